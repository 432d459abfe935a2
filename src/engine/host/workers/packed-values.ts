/** One column on its way to or from a worker. Nested values go as columns of their parts. */
import type { DataType, MapType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../../sql/types/datum.js';
import { fromBytes, toBytes } from '../../values/serialization/copy.js';
import { columnAt, elementsOfAll, packColumn, rowsOf, unpackColumn, type PackedColumn } from '../column-batch.js';

interface Structs {
  readonly fields: readonly Values[];
  readonly nulls: readonly number[];
}

interface Lists {
  readonly elements: Values;
  /** -1 stands for NULL. */
  readonly lengths: Int32Array;
}

interface Maps {
  readonly keys: Lists;
  readonly mapped: Lists;
}

export type Values = PackedColumn | Uint8Array | Structs | Lists | Maps;

function packLists(lists: readonly (DatumRow | null)[], type: DataType): Lists {
  const lengths = new Int32Array(lists.length);
  for (let row = 0; row < lists.length; row++) lengths[row] = lists[row]?.length ?? -1;
  return { elements: packValues(elementsOfAll(lists), type), lengths };
}

function packStructs(structs: readonly (DatumRow | null)[], types: readonly DataType[]): Structs {
  const nulls: number[] = [];
  structs.forEach((struct, row) => struct ?? nulls.push(row));
  return { fields: types.map((type, at) => packValues(columnAt(structs, at), type)), nulls };
}

function packMaps(maps: readonly (MapDatum | null)[], type: MapType): Maps {
  const keys = maps.map((map) => map && map.keys);
  const values = maps.map((map) => map && map.values);
  return { keys: packLists(keys, type.key), mapped: packLists(values, type.value) };
}

export function packValues(values: readonly Datum[], type: DataType): Values {
  const nested = values as readonly (DatumRow | null)[];
  if (type.kind === 'array') return packLists(nested, type.element);
  if (type.kind === 'map') return packMaps(values as readonly (MapDatum | null)[], type);
  if (type.kind === 'struct' && type.fields.length > 0) {
    return packStructs(nested, type.fields.map((field) => field.type));
  }
  const packed = packColumn(values);
  // Bytes cross several times as fast as objects do by `postMessage` alone.
  return Array.isArray(packed) ? toBytes(packed, { keepsIdentity: false }) : packed;
}

function unpackLists({ elements, lengths }: Lists): (DatumRow | null)[] {
  const all = unpackValues(elements);
  const lists = new Array<DatumRow | null>(lengths.length);
  for (let row = 0, start = 0; row < lengths.length; row++) {
    lists[row] = lengths[row] < 0 ? null : all.slice(start, (start += lengths[row]));
  }
  return lists;
}

function unpackStructs({ fields, nulls }: Structs): Datum[] {
  const columns = fields.map(unpackValues);
  const structs: Datum[] = rowsOf({ rowCount: columns[0].length, columns });
  for (const row of nulls) structs[row] = null;
  return structs;
}

function unpackMaps(maps: Maps): Datum[] {
  const values = unpackLists(maps.mapped);
  return unpackLists(maps.keys).map((keys, row) => keys && { keys, values: values[row]! });
}

export function unpackValues(values: Values): readonly Datum[] {
  if (values instanceof Uint8Array) return fromBytes<Datum[]>(values);
  if ('mapped' in values) return unpackMaps(values);
  if ('elements' in values) return unpackLists(values);
  return 'fields' in values ? unpackStructs(values) : unpackColumn(values);
}
