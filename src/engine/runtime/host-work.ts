/** Node aborts the process if a thread is stopped while native work is pending, so it is counted. */
import { workerData } from 'node:worker_threads';

const IN_FLIGHT = 0;
const LEAVING = 1;
const LONGEST_SETTLING_MS = 2000;

type AsyncWait = (cells: Int32Array, index: number, value: number) => { value: unknown };

/** Shared by every thread. */
export const hostWorkCells: Int32Array =
  (workerData as { hostWorkCells?: Int32Array } | null)?.hostWorkCells ??
  new Int32Array(new SharedArrayBuffer(8));

export function countHostWork(change: 1 | -1): void {
  Atomics.add(hostWorkCells, IN_FLIGHT, change);
  Atomics.notify(hostWorkCells, IN_FLIGHT);
}

/** For a host that died, whose work will never end. */
export function forgetHostWork(): void {
  Atomics.store(hostWorkCells, IN_FLIGHT, 0);
}

export function isLeaving(): boolean {
  return Atomics.load(hostWorkCells, LEAVING) !== 0;
}

export async function whenLeaving(): Promise<void> {
  const { waitAsync } = Atomics as unknown as { waitAsync: AsyncWait };
  await waitAsync(hostWorkCells, LEAVING, 0).value;
}

/** Call it before the process exits: it stops the host's work, and waits until that has ended. */
export function settleHost(): void {
  Atomics.store(hostWorkCells, LEAVING, 1);
  Atomics.notify(hostWorkCells, LEAVING);
  const deadline = performance.now() + LONGEST_SETTLING_MS;
  for (;;) {
    const count = Atomics.load(hostWorkCells, IN_FLIGHT);
    if (count === 0 || performance.now() > deadline) return;
    Atomics.wait(hostWorkCells, IN_FLIGHT, count, deadline - performance.now());
  }
}
