import { isSparkThrowable, type SourcePosition } from '../../engine/errors/spark-errors.js';
import type { Throwable } from '../../engine/errors/throwable.js';
import { pointAt } from '../../render/point-at.js';

const MOST_CAUSES = 3;

/** An exception in a few lines, without a final newline: its text, its place in SQL, its causes. */
export function describeError(error: Throwable): string {
  const lines = [error.toString()];
  if (isSparkThrowable(error) && error.position) lines.push(describePosition(error.position));
  let cause = error.getCause();
  for (let shown = 0; cause && shown < MOST_CAUSES; shown++, cause = cause.getCause()) {
    const text = cause.toString();
    if (!lines.some((line) => line.includes(text))) lines.push(`Caused by: ${text}`);
  }
  return lines.join('\n');
}

export function describePosition({ text, start, end }: SourcePosition): string {
  return pointAt(text, start, end);
}
