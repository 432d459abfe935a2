import type { LogicalType, Vector } from '@duckdb/node-bindings';
import { FEWEST_PACKED, packColumn, type PackedColumn } from '../column-batch.js';
import { duckdb } from '../database/bindings.js';
import { listPacker, mapPacker, structPacker, type Packer } from '../nested-packers.js';
import { readJoined } from './read-strings.js';
import { fieldTypesOf, presentRows, vectorReader } from './read-vector.js';

export type VectorPacker = (vector: Vector, count: number) => PackedColumn;

type NumberClass = typeof Int32Array | typeof Float64Array | typeof BigInt64Array;

/** The types whose memory is their packed form already. */
const NUMBER_CLASSES: Readonly<Partial<Record<string, NumberClass>>> = {
  INTEGER: Int32Array,
  DATE: Int32Array,
  DOUBLE: Float64Array,
  BIGINT: BigInt64Array,
  TIMESTAMP: BigInt64Array,
  TIMESTAMP_TZ: BigInt64Array,
};

function copyNumbers(
  vector: Vector,
  count: number,
  present: Uint8Array | undefined,
  Numbers: NumberClass,
): PackedColumn {
  const bytes = duckdb().vector_get_data(vector, count * Numbers.BYTES_PER_ELEMENT);
  const nulls: number[] = [];
  for (let row = 0; present && row < count; row++) if (present[row] === 0) nulls.push(row);
  return { numbers: new Numbers(new Uint8Array(bytes).buffer), nulls };
}

function valuePacker(type: LogicalType): Packer {
  const api = duckdb();
  switch (api.Type[api.get_type_id(type)]) {
    case 'LIST':
      return listPacker(valuePacker(api.list_type_child_type(type)));
    case 'STRUCT':
      return structPacker(fieldTypesOf(type).map(valuePacker));
    case 'MAP':
      return mapPacker(
        valuePacker(api.map_type_key_type(type)),
        valuePacker(api.map_type_value_type(type)),
      );
    default:
      return packColumn;
  }
}

/** Packs vectors for another thread; the common types without making a datum of each value. */
export function vectorPacker(type: LogicalType): VectorPacker {
  const name = duckdb().Type[duckdb().get_type_id(type)];
  const Numbers = NUMBER_CLASSES[name];
  const read = vectorReader(type);
  const pack = valuePacker(type);
  return (vector, count) => {
    if (count < FEWEST_PACKED) return read(vector, count);
    const present = presentRows(vector, count);
    if (present && !present.includes(1)) return { nullCount: count };
    if (Numbers) return copyNumbers(vector, count, present, Numbers);
    const texts = name === 'VARCHAR' && readJoined(vector, count, present);
    return texts || pack(read(vector, count));
  };
}
