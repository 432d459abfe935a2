import type * as flechette from '@uwdata/flechette';
import { lazyModule } from '../../runtime/lazy-module.js';

export const arrow = lazyModule<typeof flechette>('@uwdata/flechette');

/**
 * One column's buffers, as Arrow lays them out. The library frames them, but its own conversions
 * lose microseconds, decimal digits and repeated field names, so values go in and out directly.
 */
export interface Vector {
  readonly type: flechette.DataType;
  readonly length: number;
  readonly nullCount: number;
  readonly validity: Uint8Array;
  readonly values?: ArrayBufferView;
  readonly offsets?: Int32Array | BigInt64Array;
  readonly children?: readonly Vector[];
}

export const NANOS_PER_MICRO = 1000n;
/** Months, days and nanoseconds. */
export const INTERVAL_BYTES = 16;
