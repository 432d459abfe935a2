/** Percentiles and histograms compute on doubles, whatever the type of their input. */
import type { DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { numberToDecimal, rescale, unscaledToNumber } from '../../casts/decimal-math.js';

export function toDoubles(values: readonly Datum[], type: DataType): Float64Array {
  if (type.kind !== 'decimal') return Float64Array.from(values, Number);
  return Float64Array.from(values, (value) => unscaledToNumber(value as bigint, type.scale));
}

export function fromDouble(value: number, type: DataType): Datum {
  switch (type.kind) {
    case 'double':
      return value;
    case 'float':
      return Math.fround(value);
    case 'decimal': {
      const { unscaled, scale } = numberToDecimal(value);
      return rescale(unscaled, scale, type.scale);
    }
    case 'long':
    case 'timestamp':
    case 'timestampNtz':
    case 'dayTimeInterval':
      return BigInt(Math.trunc(value));
    default:
      return value | 0;
  }
}
