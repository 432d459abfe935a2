import { unsupported } from '../../errors/spark-errors.js';
import * as types from '../../sql/types/data-type.js';

export interface CqlType {
  /** As in CQL, but `udt` for any user-defined type. */
  readonly name: string;
  /** Of a collection, a tuple or a user-defined type. */
  readonly parts: readonly CqlColumn[];
}

export interface CqlColumn {
  readonly name: string;
  readonly type: CqlType;
}

const SQL_TYPES = new Map<string, types.DataType>([
  ...['ascii', 'text', 'varchar', 'uuid', 'timeuuid', 'inet', 'duration'].map(
    (name) => [name, types.STRING] as const,
  ),
  ...['bigint', 'counter', 'time'].map((name) => [name, types.LONG] as const),
  ['boolean', types.BOOLEAN],
  ['tinyint', types.BYTE],
  ['smallint', types.SHORT],
  ['int', types.INT],
  ['float', types.FLOAT],
  ['double', types.DOUBLE],
  ['varint', types.decimalType(38, 0)],
  ['decimal', types.decimalType(38, 18)],
  ['blob', types.BINARY],
  ['date', types.DATE],
  ['timestamp', types.TIMESTAMP],
]);

function convert(type: CqlType, isExact: boolean): types.DataType {
  const parts = type.parts.map((part) => types.structField(part.name, convert(part.type, isExact)));
  if (['list', 'set', 'vector'].includes(type.name)) return types.arrayType(parts[0].type);
  if (type.name === 'map') return types.mapType(parts[0].type, parts[1].type);
  if (type.name === 'tuple' || type.name === 'udt') return types.structType(parts);
  const simple = SQL_TYPES.get(type.name);
  if (!simple) throw unsupported(`the Cassandra type ${type.name}`);
  return isExact && simple.kind === 'decimal' ? types.STRING : simple;
}

/** The connector's type for a DataFrame's column. */
export function sqlTypeOf(type: CqlType): types.DataType {
  return convert(type, false);
}

/** The type in which values cross between threads. Numbers of any size go as text. */
export function exactTypeOf(type: CqlType): types.DataType {
  return convert(type, true);
}

export function quoteCql(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
