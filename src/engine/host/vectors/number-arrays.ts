/**
 * Copies between typed arrays and arrays of datums. The loops look alike, but V8 compiles one that
 * has met many kinds of array into code that is several times slower.
 */
import type { Datum } from '../../sql/types/datum.js';

function intsIn(data: Int32Array): Datum[] {
  const values = new Array<Datum>(data.length);
  for (let row = 0; row < data.length; row++) values[row] = data[row];
  return values;
}

function doublesIn(data: Float64Array): Datum[] {
  const values = new Array<Datum>(data.length);
  for (let row = 0; row < data.length; row++) values[row] = data[row];
  return values;
}

function longsIn(data: ArrayLike<number | bigint>): Datum[] {
  const values = new Array<Datum>(data.length);
  for (let row = 0; row < data.length; row++) values[row] = data[row];
  return values;
}

export function numbersIn(data: ArrayLike<number | bigint>): Datum[] {
  if (data instanceof Int32Array) return intsIn(data);
  if (data instanceof Float64Array) return doublesIn(data);
  return typeof data[0] === 'bigint'
    ? longsIn(data)
    : doublesIn(new Float64Array(data as ArrayLike<number>));
}

/** NULL becomes zero in this and the next three. */
export function booleanArray(values: readonly Datum[]): Uint8Array<ArrayBuffer> {
  const data = new Uint8Array(values.length);
  for (let row = 0; row < values.length; row++) data[row] = values[row] === true ? 1 : 0;
  return data;
}

export function intArray(values: readonly Datum[]): Int32Array<ArrayBuffer> {
  const data = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) data[row] = (values[row] ?? 0) as number;
  return data;
}

export function doubleArray(values: readonly Datum[]): Float64Array<ArrayBuffer> {
  const data = new Float64Array(values.length);
  for (let row = 0; row < values.length; row++) data[row] = (values[row] ?? 0) as number;
  return data;
}

export function longArray(values: readonly Datum[]): BigInt64Array<ArrayBuffer> {
  const data = new BigInt64Array(values.length);
  for (let row = 0; row < values.length; row++) data[row] = (values[row] ?? 0n) as bigint;
  return data;
}
