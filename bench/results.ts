/** What a benchmark gives, and the table that shows it. */
import type { Engine } from './engines.js';

export interface Settings {
  /** Sparklet, then Spark if there is one. */
  readonly engines: readonly Engine[];
  /** How many timed runs follow the warm-up. */
  readonly runs: number;
  /** Multiplies the size of the data. */
  readonly scale: number;
}

export interface Figure {
  readonly seconds: number;
  readonly mebibytes?: number;
  /** Rows end in \u0001 and cells in a tab. */
  readonly answer?: string;
}

export interface Result {
  readonly work: string;
  /** One for each engine. */
  readonly figures: readonly Figure[];
  readonly note?: string;
}

export type Benchmark = (settings: Settings) => Promise<Result[]>;

/** Sums of doubles depend on the order of the additions. */
const RELATIVE_TOLERANCE = 1e-9;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Measures one engine after the other, so that they never share the machine. */
export async function onEachEngine<T>(
  { engines }: Settings,
  measure: (engine: Engine) => Promise<T>,
): Promise<T[]> {
  const measured: T[] = [];
  for (const engine of engines) measured.push(await measure(engine));
  return measured;
}

export function sameAnswers([ours, theirs]: readonly Figure[]): boolean {
  if (!theirs) return true;
  const cells = ({ answer = '' }: Figure): string[] =>
    answer.split('\u0001').sort().join('\t').split('\t');
  const [left, right] = [cells(ours), cells(theirs)];
  const isClose = (a: number, b: number): boolean =>
    !Number.isInteger(a) && Math.abs(a - b) <= RELATIVE_TOLERANCE * Math.abs(a);
  return (
    left.length === right.length &&
    left.every((cell, i) => cell === right[i] || isClose(Number(cell), Number(right[i])))
  );
}

export function duration(seconds: number): string {
  return seconds < 0.1 ? `${(1000 * seconds).toFixed(1)} ms` : `${seconds.toFixed(2)} s`;
}

export function ratio(value: number): string {
  return `${value.toFixed(value < 10 ? 2 : 0)}×`;
}

export const TABLE_HEAD = [
  '| Work | Sparklet | Spark | Times as fast | Peak MiB | Notes |',
  '| --- | --: | --: | --: | --: | --- |',
].join('\n');

export function tableRow({ work, figures, note }: Result): string {
  const [ours, theirs] = figures;
  const memory = figures.flatMap(({ mebibytes }) => (mebibytes ? Math.round(mebibytes) : []));
  const cells = [
    work,
    duration(ours.seconds),
    theirs ? duration(theirs.seconds) : '',
    theirs ? ratio(theirs.seconds / ours.seconds) : '',
    memory.join(' / '),
    [sameAnswers(figures) ? '' : 'THE ANSWERS DIFFER', note].filter(Boolean).join('; '),
  ];
  return `| ${cells.join(' | ')} |`;
}
