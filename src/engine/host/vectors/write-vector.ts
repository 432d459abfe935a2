import type { Vector } from '@duckdb/node-bindings';
import { structField, structType, type DataType } from '../../sql/types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../../sql/types/datum.js';
import { columnAt } from '../column-batch.js';
import { duckdb } from '../database/bindings.js';
import { storedFieldTypes } from './logical-type.js';
import { booleanArray, doubleArray, intArray, longArray } from './number-arrays.js';
import { writeStrings } from './write-strings.js';

type NumberArray = ArrayBufferView<ArrayBuffer>;

/** Fills a vector of the physical type of `type`. */
export function writeVector(vector: Vector, type: DataType, values: readonly Datum[]): void {
  if (values.length === 0) return;
  writeValues(vector, type, values);
  if (values.includes(null)) writeValidity(vector, values);
}

function writeValues(vector: Vector, type: DataType, values: readonly Datum[]): void {
  switch (type.kind) {
    case 'string':
    case 'binary':
      return writeStrings(vector, values as (string | Uint8Array | null)[]);
    case 'array':
      return writeLists(vector, type.element, values as (Datum[] | null)[]);
    case 'map': {
      const entry = structType([structField('key', type.key), structField('value', type.value)]);
      return writeLists(vector, entry, (values as (MapDatum | null)[]).map(entriesOf));
    }
    case 'struct':
      return storedFieldTypes(type).forEach((fieldType, index) => {
        const field = columnAt(values as (Datum[] | null)[], index);
        writeVector(duckdb().struct_vector_get_child(vector, index), fieldType, field);
      });
    default:
      return copyInto(vector, fixedWidthData(type, values));
  }
}

function entriesOf(map: MapDatum | null): Datum[] | null {
  return map && map.keys.map((key, index) => [key, map.values[index]]);
}

function copyInto(vector: Vector, data: ArrayBufferView<ArrayBuffer>): void {
  duckdb().copy_data_to_vector(vector, 0, data.buffer, 0, data.byteLength);
}

function fixedWidthData(type: DataType, values: readonly Datum[]): NumberArray {
  switch (type.kind) {
    case 'boolean':
      return booleanArray(values);
    case 'byte':
      return new Int8Array(intArray(values));
    case 'short':
      return new Int16Array(intArray(values));
    case 'float':
      return new Float32Array(doubleArray(values));
    case 'double':
      return doubleArray(values);
    case 'long':
    case 'timestamp':
    case 'timestampNtz':
    case 'dayTimeInterval':
      return longArray(values);
    case 'decimal':
      return decimalData(type.precision, values as (bigint | null)[]);
    case 'calendarInterval':
      return intervalData(values as (CalendarIntervalDatum | null)[]);
    default:
      return intArray(values);
  }
}

/** DuckDB keeps a decimal in the narrowest integer that holds its precision. */
function decimalData(precision: number, values: readonly (bigint | null)[]): NumberArray {
  if (precision <= 4) return Int16Array.from(values, Number);
  if (precision <= 9) return Int32Array.from(values, Number);
  if (precision <= 18) return longArray(values);
  const halves = new BigInt64Array(2 * values.length);
  values.forEach((value, row) => {
    if (value === null) return;
    halves[2 * row] = value;
    halves[2 * row + 1] = value >> 64n;
  });
  return halves;
}

function intervalData(values: readonly (CalendarIntervalDatum | null)[]): NumberArray {
  const words = new Int32Array(4 * values.length);
  const longs = new BigInt64Array(words.buffer);
  values.forEach((value, row) => {
    if (value === null) return;
    words[4 * row] = value.months;
    words[4 * row + 1] = value.days;
    longs[2 * row + 1] = value.micros;
  });
  return words;
}

function writeLists(
  vector: Vector,
  elementType: DataType,
  lists: readonly (Datum[] | null)[],
): void {
  const entries = new Uint32Array(4 * lists.length);
  const elements: Datum[] = [];
  lists.forEach((list, row) => {
    entries[4 * row] = elements.length;
    entries[4 * row + 2] = list?.length ?? 0;
    for (const element of list ?? []) elements.push(element);
  });
  copyInto(vector, entries);
  duckdb().list_vector_reserve(vector, elements.length);
  duckdb().list_vector_set_size(vector, elements.length);
  writeVector(duckdb().list_vector_get_child(vector), elementType, elements);
}

function writeValidity(vector: Vector, values: readonly Datum[]): void {
  const bits = new Uint8Array(Math.ceil(values.length / 64) * 8).fill(0xff);
  for (let row = 0; row < values.length; row++) {
    if (values[row] === null) bits[row >> 3] &= ~(1 << (row & 7));
  }
  duckdb().vector_ensure_validity_writable(vector);
  duckdb().copy_data_to_vector_validity(vector, 0, bits.buffer, 0, bits.byteLength);
}
