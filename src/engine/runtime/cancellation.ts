import { workerData } from 'node:worker_threads';

/** Thrown on Ctrl-C. Not a Throwable: compiled `catch` blocks must let it pass. */
export class Cancelled extends Error {}

const inherited = (workerData as { cancelFlag?: Int32Array } | null)?.cancelFlag;

/** Shared by every thread. Element 0 is non-zero while the running entry should stop. */
export const cancelFlag: Int32Array = inherited ?? new Int32Array(new SharedArrayBuffer(4));

export function isCancelled(): boolean {
  return Atomics.load(cancelFlag, 0) !== 0;
}

export function checkCancelled(): void {
  if (isCancelled()) throw new Cancelled();
}

export function requestCancel(): void {
  Atomics.store(cancelFlag, 0, 1);
  Atomics.notify(cancelFlag, 0);
}

export function clearCancel(): void {
  Atomics.store(cancelFlag, 0, 0);
}

/** Blocks the thread, but wakes for Ctrl-C. */
export function sleep(milliseconds: number): void {
  Atomics.wait(cancelFlag, 0, 0, milliseconds);
  checkCancelled();
}
