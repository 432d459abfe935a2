import type { DataType } from '../types/data-type.js';

/** DuckDB never sees a struct's own field names. */
export function physicalFieldName(index: number): string {
  return `f${index}`;
}

/**
 * The DuckDB type that holds a Spark type. Both kinds of timestamp are a plain TIMESTAMP with the
 * datum's microseconds, so DuckDB's own time zone never matters.
 */
export function physicalType(type: DataType): string {
  switch (type.kind) {
    case 'boolean':
      return 'BOOLEAN';
    case 'byte':
      return 'TINYINT';
    case 'short':
      return 'SMALLINT';
    case 'null':
    case 'int':
    case 'yearMonthInterval':
      return 'INTEGER';
    case 'long':
    case 'dayTimeInterval':
      return 'BIGINT';
    case 'float':
      return 'FLOAT';
    case 'double':
      return 'DOUBLE';
    case 'decimal':
      return `DECIMAL(${type.precision},${type.scale})`;
    case 'string':
      return 'VARCHAR';
    case 'binary':
      return 'BLOB';
    case 'date':
      return 'DATE';
    case 'timestamp':
    case 'timestampNtz':
      return 'TIMESTAMP';
    case 'calendarInterval':
      return 'INTERVAL';
    case 'array':
      return `${physicalType(type.element)}[]`;
    case 'map':
      return `MAP(${physicalType(type.key)}, ${physicalType(type.value)})`;
    case 'struct': {
      // DuckDB has no empty struct, so that one gets a field that is always NULL.
      const fields = type.fields.map((field) => physicalType(field.type));
      const named = (fields.length > 0 ? fields : ['INTEGER']).map(
        (field, index) => `${physicalFieldName(index)} ${field}`,
      );
      return `STRUCT(${named.join(', ')})`;
    }
  }
}

/** DuckDB's own cast, which it drops when the value already has the type. */
export function asPhysical(sql: string, type: DataType): string {
  return `CAST(${sql} AS ${physicalType(type)})`;
}

/** A struct of these values, in order. */
export function sqlStruct(values: readonly string[]): string {
  const fields = values.length > 0 ? values : ['CAST(NULL AS INTEGER)'];
  return `struct_pack(${fields.map((sql, index) => `${physicalFieldName(index)} := ${sql}`).join(', ')})`;
}

export function sqlField(struct: string, index: number): string {
  return `struct_extract(${struct}, '${physicalFieldName(index)}')`;
}
