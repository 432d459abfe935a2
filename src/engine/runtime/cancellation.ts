import { workerData } from 'node:worker_threads';
import { checkHeap } from './memory.js';

/** Thrown on Ctrl-C. Not a Throwable: compiled `catch` blocks must let it pass. */
export class Cancelled extends Error {}

const inherited = (workerData as { cancelFlag?: Int32Array } | null)?.cancelFlag;

const CANCEL = 1;
const CHECK_HEAP = 2;
const isDriver = (workerData as { kind?: string } | null)?.kind === 'driver';

/** Shared by every thread. A hot loop calls `checkCancelled` when element 0 is not zero. */
export const cancelFlag: Int32Array = inherited ?? new Int32Array(new SharedArrayBuffer(4));

export function isCancelled(): boolean {
  return (Atomics.load(cancelFlag, 0) & CANCEL) !== 0;
}

export function checkCancelled(): void {
  const requests = Atomics.load(cancelFlag, 0);
  if (requests === 0) return;
  if (requests & CANCEL) throw new Cancelled();
  Atomics.and(cancelFlag, 0, ~CHECK_HEAP);
  if (isDriver) checkHeap();
}

/** V8 kills a thread whose heap is full. Asked in time, the driver throws and keeps its state. */
export function requestHeapCheck(): void {
  Atomics.or(cancelFlag, 0, CHECK_HEAP);
}

export function requestCancel(): void {
  Atomics.or(cancelFlag, 0, CANCEL);
  Atomics.notify(cancelFlag, 0);
}

export function clearCancel(): void {
  Atomics.store(cancelFlag, 0, 0);
}

/** Blocks the thread, but wakes for Ctrl-C. */
export function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  do {
    Atomics.wait(cancelFlag, 0, 0, end - performance.now());
    checkCancelled();
  } while (performance.now() < end);
}
