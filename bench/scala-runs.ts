/** Pipes Scala into a shell, and reads the times that `measure.scala` prints. */
import { readFileSync } from 'node:fs';
import { runProcess } from './processes.js';
import { median, type Figure } from './results.js';

export const scalaText = (text: string): string => JSON.stringify(text);

/** For each measured name, the median of its runs after the warm-up, or the warm-up if it is alone. */
export async function runMeasured(
  shell: readonly string[],
  entries: readonly string[],
): Promise<Map<string, Figure>> {
  const input = [readFileSync('bench/measure.scala', 'utf8'), ...entries, ''].join('\n');
  const { output, mebibytes } = await runProcess(shell, input);
  const lines = output.split('\n').map((line) => line.split('\u0002'));
  const all = lines.filter(([mark]) => mark.endsWith('@@'));
  const later = all.filter(([, , run]) => Number(run) > 0);
  const warm = later.length > 0 ? later : all;
  if (warm.length === 0) throw new Error(`${shell[0]} measured nothing:\n${output.slice(-2000)}`);
  const figures = new Map<string, Figure>();
  for (const [, name, , , answer] of warm) {
    const times = warm.filter((line) => line[1] === name).map((line) => Number(line[3]));
    figures.set(name, { seconds: median(times), mebibytes, answer });
  }
  return figures;
}
