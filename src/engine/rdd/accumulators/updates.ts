import { fromBytes, toBytes } from '../../values/serialization/copy.js';
import type { AccumulatorV2 } from './accumulator.js';

const registered = new Map<number, AccumulatorV2>();
let copiesInTask: AccumulatorV2[] | undefined;

/** Gives the accumulator's id. */
export function registerOnDriver(accumulator: AccumulatorV2): number {
  registered.set(registered.size, accumulator);
  return registered.size - 1;
}

export function trackCopy(copy: AccumulatorV2): void {
  copiesInTask?.push(copy);
}

/** Runs `body`; `updates` then gives what has been added to the accumulators that it unpacked. */
export function trackingCopies<T>(body: () => T): {
  result: T;
  updates: () => Uint8Array | undefined;
} {
  const copies: AccumulatorV2[] = [];
  const outer = copiesInTask;
  copiesInTask = copies;
  try {
    const result = body();
    return { result, updates: () => (copies.length > 0 ? toBytes(copies) : undefined) };
  } finally {
    copiesInTask = outer;
  }
}

/** Called on the driver, once for each task that succeeded. */
export function mergeUpdates(updates: Uint8Array | undefined): void {
  for (const copy of updates ? fromBytes<AccumulatorV2[]>(updates) : []) {
    registered.get(copy.registration!.id)?.merge(copy);
  }
}
