import { type DataType, type StructType } from '../../types/data-type.js';
import { containsType } from '../../types/type-relations.js';
import { freshName } from '../expressions/sharing.js';
import { sqlField, sqlStruct } from '../physical-types.js';

function nullsFirst(sql: string, type: DataType, nullable: boolean): string {
  const value = sortableSql(sql, type);
  return nullable ? sqlStruct([`${sql} IS NOT NULL`, value]) : value;
}

/** A value that DuckDB sorts as Spark sorts `sql`: inside an array or a struct, NULL comes first. */
export function sortableSql(sql: string, type: DataType): string {
  if (type.kind === 'array') {
    const element = freshName();
    const key = nullsFirst(element, type.element, type.containsNull);
    return key === element ? sql : `list_transform(${sql}, lambda ${element}: ${key})`;
  }
  if (type.kind !== 'struct') return sql;
  const fields = type.fields.map((field, index) =>
    nullsFirst(sqlField(sql, index), field.type, field.nullable),
  );
  return `CASE WHEN ${sql} IS NOT NULL THEN ${sqlStruct(fields)} END`;
}

/** The same value with each map's entries in the order of their keys, so that equal maps group together. */
export function groupableSql(sql: string, type: DataType): string {
  if (!containsType(type, ({ kind }) => kind === 'map')) return sql;
  const item = freshName();
  if (type.kind === 'array')
    return `list_transform(${sql}, lambda ${item}: ${groupableSql(item, type.element)})`;
  if (type.kind === 'map') {
    const value = groupableSql(`struct_extract(${item}, 'value')`, type.value);
    const entry = `struct_pack(key := struct_extract(${item}, 'key'), value := ${value})`;
    return `map_from_entries(list_sort(list_transform(map_entries(${sql}), lambda ${item}: ${entry})))`;
  }
  const fields = (type as StructType).fields.map((field, index) =>
    groupableSql(sqlField(sql, index), field.type),
  );
  return `CASE WHEN ${sql} IS NOT NULL THEN ${sqlStruct(fields)} END`;
}
