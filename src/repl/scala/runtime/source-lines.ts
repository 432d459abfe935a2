/** A line of the user's source. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

/** From this line and column of the JavaScript on, the code comes from that source line. */
export type SourceMark = readonly [line: number, column: number, source: SourceLine];

const marksByUnit = new Map<number, readonly SourceMark[]>();
const FRAME = /scala-unit-(\d+):(\d+):(\d+)/g;
const LONGEST_QUOTE = 100;

/** The name that V8 shows for a unit in stack traces. */
export function unitFileName(unit: number): string {
  return `scala-unit-${unit}`;
}

export function addSourceMarks(unit: number, marks: readonly SourceMark[]): void {
  marksByUnit.set(unit, marks);
}

/** The innermost line of the user's code on the error's stack, as `file:line: text`. */
export function locate(error: Error): string | undefined {
  for (const frame of String(error.stack).matchAll(FRAME)) {
    const [unit, line, column] = frame.slice(1).map(Number);
    const mark = marksByUnit.get(unit)?.findLast((at) => at[0] === line && at[1] <= column);
    if (!mark) continue;
    const text = mark[2].text.trim();
    const quote = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text;
    return `${mark[2].file}:${mark[2].line}: ${quote}`;
  }
  return undefined;
}
