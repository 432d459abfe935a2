import type { Vector } from '@duckdb/node-bindings';
import type { DataType, MapType } from '../../sql/types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../../sql/types/datum.js';
import { columnAt, elementsOfAll } from '../column-batch.js';
import { duckdb } from '../database/bindings.js';
import { storedFieldTypes } from './logical-type.js';
import { booleanArray, doubleArray, intArray, longArray } from './number-arrays.js';
import { writeStrings } from './write-strings.js';

type NumberArray = ArrayBufferView<ArrayBuffer>;
type Lists = readonly (readonly Datum[] | null)[];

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
      return writeLists(vector, type.element, values as Lists);
    case 'map':
      return writeMaps(vector, type, values as (MapDatum | null)[]);
    case 'struct':
      return storedFieldTypes(type).forEach((fieldType, index) => {
        const field = columnAt(values as (Datum[] | null)[], index);
        writeVector(duckdb().struct_vector_get_child(vector, index), fieldType, field);
      });
    default:
      return copyInto(vector, fixedWidthData(type, values));
  }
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

/** Writes where each list lies, and gives the vector of all their elements. */
function layOutLists(vector: Vector, lists: Lists): Vector {
  const entries = new Uint32Array(4 * lists.length);
  let elementCount = 0;
  for (let row = 0; row < lists.length; row++) {
    entries[4 * row] = elementCount;
    elementCount += entries[4 * row + 2] = lists[row]?.length ?? 0;
  }
  copyInto(vector, entries);
  duckdb().list_vector_reserve(vector, elementCount);
  duckdb().list_vector_set_size(vector, elementCount);
  return duckdb().list_vector_get_child(vector);
}

function writeLists(vector: Vector, elementType: DataType, lists: Lists): void {
  writeVector(layOutLists(vector, lists), elementType, elementsOfAll(lists));
}

function writeMaps(vector: Vector, type: MapType, maps: readonly (MapDatum | null)[]): void {
  const keys = maps.map((map) => map && map.keys);
  const values = maps.map((map) => map && map.values);
  const entries = layOutLists(vector, keys);
  writeVector(duckdb().struct_vector_get_child(entries, 0), type.key, elementsOfAll(keys));
  writeVector(duckdb().struct_vector_get_child(entries, 1), type.value, elementsOfAll(values));
}

function writeValidity(vector: Vector, values: readonly Datum[]): void {
  const bits = new Uint8Array(Math.ceil(values.length / 64) * 8).fill(0xff);
  for (let row = 0; row < values.length; row++) {
    if (values[row] === null) bits[row >> 3] &= ~(1 << (row & 7));
  }
  duckdb().vector_ensure_validity_writable(vector);
  duckdb().copy_data_to_vector_validity(vector, 0, bits.buffer, 0, bits.byteLength);
}
