import type { DataType } from '../../types/data-type.js';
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
  const fields = type.fields.map((field, index) => nullsFirst(sqlField(sql, index), field.type, field.nullable));
  return `CASE WHEN ${sql} IS NOT NULL THEN ${sqlStruct(fields)} END`;
}
