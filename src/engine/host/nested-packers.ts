/** Packs structs, arrays and maps as columns of their parts, which cross threads far sooner. */
import type { DataType } from '../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../sql/types/datum.js';
import { columnAt, elementsOfAll, nullRows, packColumn } from './column-batch.js';
import type { PackedColumn, PackedLists } from './column-batch.js';

export type Packer = (values: readonly Datum[]) => PackedColumn;

type Rows = readonly (DatumRow | null)[];

function packLists(lists: Rows, packElements: Packer): PackedLists {
  const lengths = new Int32Array(lists.length);
  for (let row = 0; row < lists.length; row++) lengths[row] = lists[row]?.length ?? -1;
  return { elements: packElements(elementsOfAll(lists)), lengths };
}

export function listPacker(packElements: Packer): Packer {
  return (lists) => packLists(lists as Rows, packElements);
}

export function structPacker(fieldPackers: readonly Packer[]): Packer {
  if (fieldPackers.length === 0) return packColumn;
  return (structs) => ({
    fields: fieldPackers.map((pack, position) => pack(columnAt(structs as Rows, position))),
    nulls: nullRows(structs),
  });
}

export function mapPacker(packKeys: Packer, packValues: Packer): Packer {
  return (column) => {
    const maps = column as readonly (MapDatum | null)[];
    const keys = maps.map((map) => map && map.keys);
    const values = maps.map((map) => map && map.values);
    return { mapKeys: packLists(keys, packKeys), mapValues: packLists(values, packValues) };
  };
}

export function packerOf(type: DataType): Packer {
  switch (type.kind) {
    case 'array':
      return listPacker(packerOf(type.element));
    case 'struct':
      return structPacker(type.fields.map((field) => packerOf(field.type)));
    case 'map':
      return mapPacker(packerOf(type.key), packerOf(type.value));
    default:
      return packColumn;
  }
}
