import type { LogicalType, Type } from '@duckdb/node-bindings';
import { physicalFieldName, physicalType } from '../../sql/lowering/physical-types.js';
import { INT, type DataType, type StructType } from '../../sql/types/data-type.js';
import { duckdb } from '../database/bindings.js';

/** An empty struct is stored with one field that is always NULL. */
export function storedFieldTypes(type: StructType): DataType[] {
  return type.fields.length > 0 ? type.fields.map((field) => field.type) : [INT];
}

/** `physicalType`, as an object of DuckDB's API. */
export function logicalType(type: DataType): LogicalType {
  const api = duckdb();
  switch (type.kind) {
    case 'decimal':
      return api.create_decimal_type(type.precision, type.scale);
    case 'array':
      return api.create_list_type(logicalType(type.element));
    case 'map':
      return api.create_map_type(logicalType(type.key), logicalType(type.value));
    case 'struct': {
      const fields = storedFieldTypes(type).map(logicalType);
      const names = fields.map((_, index) => physicalFieldName(index));
      return api.create_struct_type(fields, names);
    }
    default:
      return api.create_logical_type(api.Type[physicalType(type) as keyof typeof Type]);
  }
}
