import { workerData } from 'node:worker_threads';

export interface Progress {
  /** The RDD stage that is running; a SQL query has none. */
  readonly stageId?: number;
  readonly done: number;
  readonly total: number;
}

const NO_STAGE = -1;
const inherited = (workerData as { progressCells?: Int32Array } | null)?.progressCells;

/** Shared by every thread, so that the terminal can draw a bar while the driver is blocked. */
export const progressCells: Int32Array = inherited ?? new Int32Array(new SharedArrayBuffer(12));

export function reportProgress({ stageId = NO_STAGE, done, total }: Progress): void {
  progressCells.set([stageId, done, total]);
}

export function clearProgress(): void {
  progressCells.fill(0);
}

export function currentProgress(): Progress | undefined {
  const [stageId, done, total] = progressCells;
  if (total === 0) return undefined;
  return { stageId: stageId === NO_STAGE ? undefined : stageId, done, total };
}
