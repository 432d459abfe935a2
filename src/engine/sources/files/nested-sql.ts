/** SQL that rebuilds a nested value part by part. */
import { freshName } from '../../sql/lowering/expressions/sharing.js';
import { asPhysical, sqlStruct } from '../../sql/lowering/physical-types.js';
import type { DataType } from '../../sql/types/data-type.js';
import { containsType } from '../../sql/types/type-relations.js';

type Convert = (sql: string) => string;

export function eachElement(list: string, convert: Convert): string {
  const item = freshName();
  const converted = convert(item);
  return converted === item ? list : `list_transform(${list}, lambda ${item}: ${converted})`;
}

export function eachEntry(map: string, convertKey: Convert, convertValue: Convert): string {
  const [keys, values] = [`map_keys(${map})`, `map_values(${map})`];
  const [newKeys, newValues] = [eachElement(keys, convertKey), eachElement(values, convertValue)];
  return newKeys === keys && newValues === values ? map : `map(${newKeys}, ${newValues})`;
}

export function unlessNull(value: string, rebuilt: string): string {
  return `CASE WHEN ${value} IS NULL THEN NULL ELSE ${rebuilt} END`;
}

/** By position, since the field's name is the user's text. */
export function fieldAt(struct: string, index: number): string {
  return `struct_extract_at(${struct}, ${index + 1})`;
}

/** A value whose structs have the user's field names, as one with our physical ones. */
export function withPhysicalNames(sql: string, type: DataType): string {
  if (!containsType(type, ({ kind }) => kind === 'struct')) return sql;
  if (type.kind === 'array') {
    return eachElement(sql, (item) => withPhysicalNames(item, type.element));
  }
  if (type.kind !== 'struct') return sql;
  const fields = type.fields.map((field, index) =>
    withPhysicalNames(fieldAt(sql, index), field.type),
  );
  return asPhysical(unlessNull(sql, sqlStruct(fields)), type);
}

/** Where a file's own field names must appear in SQL. */
export function quotedName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

export function isQuotable(name: string): boolean {
  return /^[ -\uffff]+$/.test(name);
}
