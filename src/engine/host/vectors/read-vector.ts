import type { LogicalType, Vector } from '@duckdb/node-bindings';
import type { Datum } from '../../sql/types/datum.js';
import { rowsOf } from '../column-batch.js';
import { duckdb } from '../database/bindings.js';
import { numbersIn } from './number-arrays.js';
import { readStrings } from './read-strings.js';

/** Only the rows that `wanted` marks are touched: the others may hold stale pointers. */
export type VectorReader = (vector: Vector, count: number, wanted?: Uint8Array) => Datum[];

interface ArrayClass<T> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): ArrayLike<T>;
  readonly BYTES_PER_ELEMENT: number;
}

const NUMBER_ARRAYS: Readonly<Record<string, ArrayClass<number | bigint>>> = {
  TINYINT: Int8Array,
  SMALLINT: Int16Array,
  INTEGER: Int32Array,
  BIGINT: BigInt64Array,
  UTINYINT: Uint8Array,
  USMALLINT: Uint16Array,
  UINTEGER: Uint32Array,
  UBIGINT: BigUint64Array,
  FLOAT: Float32Array,
  DOUBLE: Float64Array,
  DATE: Int32Array,
  TIMESTAMP: BigInt64Array,
  TIMESTAMP_TZ: BigInt64Array,
};

/** Reads vectors of a DuckDB type as the datums of the Spark type that it holds. */
export function vectorReader(type: LogicalType): VectorReader {
  const read = valueReader(type);
  return (vector, count, wanted) =>
    count === 0 ? [] : read(vector, count, presentRows(vector, count, wanted));
}

function valueReader(type: LogicalType): VectorReader {
  const api = duckdb();
  const name = api.Type[api.get_type_id(type)];
  switch (name) {
    case 'BOOLEAN':
      return fixedWidth(Uint8Array, 1, (data, row) => data[row] !== 0);
    case 'VARCHAR':
      return (vector, count, present) => readStrings(vector, count, present, 'text');
    case 'BLOB':
      return (vector, count, present) => readStrings(vector, count, present, 'bytes');
    case 'HUGEINT':
      return readHugeIntegers;
    case 'DECIMAL':
      return decimalReader(api.Type[api.decimal_internal_type(type)]);
    case 'INTERVAL':
      return fixedWidth(Int32Array, 4, (data, row) => ({
        months: data[4 * row],
        days: data[4 * row + 1],
        micros: (BigInt(data[4 * row + 3]) << 32n) + BigInt(data[4 * row + 2] >>> 0),
      }));
    case 'LIST':
      return listReader(vectorReader(api.list_type_child_type(type)));
    case 'MAP':
      return mapReader(type);
    case 'STRUCT':
      return fieldsReader(fieldTypesOf(type));
    case 'SQLNULL':
      return (_, count) => new Array<Datum>(count).fill(null);
    default:
      if (name in NUMBER_ARRAYS) return numberReader(NUMBER_ARRAYS[name]);
      throw new Error(`No datum holds DuckDB's ${name}`);
  }
}

/** Undefined when every row is present. */
export function presentRows(
  vector: Vector,
  count: number,
  wanted?: Uint8Array,
): Uint8Array | undefined {
  const validity = duckdb().vector_get_validity(vector, Math.ceil(count / 64) * 8);
  if (!validity || allAreValid(validity, count)) return wanted;
  const present = new Uint8Array(count);
  for (let row = 0; row < count; row++) {
    present[row] = (validity[row >> 3] >> (row & 7)) & (wanted ? wanted[row] : 1);
  }
  return present;
}

function allAreValid(validity: Uint8Array, count: number): boolean {
  const whole = count >> 3;
  for (let at = 0; at < whole; at++) if (validity[at] !== 0xff) return false;
  const rest = (1 << (count & 7)) - 1;
  return rest === 0 || (validity[whole] & rest) === rest;
}

function view<T>(vector: Vector, arrayClass: ArrayClass<T>, length: number): ArrayLike<T> {
  const bytes = duckdb().vector_get_data(vector, length * arrayClass.BYTES_PER_ELEMENT);
  return new arrayClass(bytes.buffer, bytes.byteOffset, length);
}

function withNulls(values: Datum[], present: Uint8Array | undefined): Datum[] {
  if (!present) return values;
  for (let row = 0; row < values.length; row++) if (present[row] === 0) values[row] = null;
  return values;
}

function numberReader(arrayClass: ArrayClass<number | bigint>): VectorReader {
  return (vector, count, present) => withNulls(numbersIn(view(vector, arrayClass, count)), present);
}

function fixedWidth<T>(
  arrayClass: ArrayClass<T>,
  elementsPerRow: number,
  valueAt: (data: ArrayLike<T>, row: number) => Datum,
): VectorReader {
  return (vector, count, present) => {
    const data = view(vector, arrayClass, count * elementsPerRow);
    const values: Datum[] = [];
    for (let row = 0; row < count; row++) {
      values.push(present?.[row] === 0 ? null : valueAt(data, row));
    }
    return values;
  };
}

const readHugeIntegers = fixedWidth(BigInt64Array, 2, (data, row) => {
  const low = data[2 * row];
  const high = data[2 * row + 1];
  return high === low >> 63n ? low : (high << 64n) + BigInt.asUintN(64, low);
});

function decimalReader(storage: string): VectorReader {
  if (storage === 'HUGEINT') return readHugeIntegers;
  return fixedWidth(NUMBER_ARRAYS[storage], 1, (data, row) => BigInt(data[row]));
}

function listReader(readElements: VectorReader): VectorReader {
  return (vector, count, present) => {
    // Each entry is a 64-bit offset and a 64-bit length, and both fit in their low halves.
    const entries = view(vector, Uint32Array, count * 4);
    const referenced = new Uint8Array(duckdb().list_vector_get_size(vector));
    let elementCount = 0;
    for (let row = 0; row < count; row++) {
      if (present?.[row] === 0 || entries[4 * row + 2] === 0) continue;
      const end = entries[4 * row] + entries[4 * row + 2];
      referenced.fill(1, entries[4 * row], end);
      elementCount = Math.max(elementCount, end);
    }
    const elements = readElements(duckdb().list_vector_get_child(vector), elementCount, referenced);
    const lists = new Array<Datum>(count);
    for (let row = 0; row < count; row++) {
      const start = entries[4 * row];
      lists[row] =
        present?.[row] === 0 ? null : elements.slice(start, start + entries[4 * row + 2]);
    }
    return lists;
  };
}

function fieldsReader(fieldTypes: readonly LogicalType[]): VectorReader {
  const readers = fieldTypes.map(vectorReader);
  return (vector, count, present) => {
    const fields = readers.map((read, index) =>
      read(duckdb().struct_vector_get_child(vector, index), count, present),
    );
    return withNulls(rowsOf({ rowCount: count, columns: fields }), present);
  };
}

export function fieldTypesOf(struct: LogicalType): LogicalType[] {
  const length = duckdb().struct_type_child_count(struct);
  return Array.from({ length }, (_, index) => duckdb().struct_type_child_type(struct, index));
}

function mapReader(type: LogicalType): VectorReader {
  const entryTypes = [duckdb().map_type_key_type(type), duckdb().map_type_value_type(type)];
  const readEntries = listReader(fieldsReader(entryTypes));
  return (vector, count, present) =>
    (readEntries(vector, count, present) as (Datum[][] | null)[]).map(
      (entries) =>
        entries && {
          keys: entries.map((entry) => entry[0]),
          values: entries.map((entry) => entry[1]),
        },
    );
}
