import type { DataType, DayTimeIntervalType, YearMonthIntervalType } from './data-type.js';

const SIMPLE_NAMES = {
  null: 'void',
  boolean: 'boolean',
  byte: 'tinyint',
  short: 'smallint',
  int: 'int',
  long: 'bigint',
  float: 'float',
  double: 'double',
  binary: 'binary',
  date: 'date',
  timestamp: 'timestamp',
  timestampNtz: 'timestamp_ntz',
  calendarInterval: 'interval',
} as const;

function intervalName({ start, end }: YearMonthIntervalType | DayTimeIntervalType): string {
  return start === end ? `interval ${start}` : `interval ${start} to ${end}`;
}

/** Spark's `catalogString`, and its `simpleString` for all but wide structs: `array<bigint>`. */
export function catalogString(type: DataType): string {
  switch (type.kind) {
    case 'string':
      return type.constraint ? `${type.constraint.kind}(${type.constraint.length})` : 'string';
    case 'decimal':
      return `decimal(${type.precision},${type.scale})`;
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return intervalName(type);
    case 'array':
      return `array<${catalogString(type.element)}>`;
    case 'map':
      return `map<${catalogString(type.key)},${catalogString(type.value)}>`;
    case 'struct':
      return `struct<${type.fields.map((field) => `${field.name}:${catalogString(field.type)}`).join(',')}>`;
    default:
      return SIMPLE_NAMES[type.kind];
  }
}

/** Like `catalogString`, but it cuts a struct off after `maxFields` fields. */
export function simpleString(type: DataType, maxFields = 25): string {
  if (type.kind === 'array') return `array<${simpleString(type.element, maxFields)}>`;
  if (type.kind === 'map') {
    return `map<${simpleString(type.key, maxFields)},${simpleString(type.value, maxFields)}>`;
  }
  if (type.kind !== 'struct') return catalogString(type);
  if (type.userType) return type.userType;
  const shown = type.fields.slice(0, maxFields);
  const parts = shown.map((field) => `${field.name}:${simpleString(field.type, maxFields)}`);
  const omitted = type.fields.length - shown.length;
  if (omitted > 0) parts.push(`... ${omitted} more fields`);
  return `struct<${parts.join(',')}>`;
}

/** Spark's `sql`: `ARRAY<BIGINT>`, `STRUCT<a: INT NOT NULL>`. */
export function sqlTypeName(type: DataType): string {
  if (type.kind === 'array') return `ARRAY<${sqlTypeName(type.element)}>`;
  if (type.kind === 'map') return `MAP<${sqlTypeName(type.key)}, ${sqlTypeName(type.value)}>`;
  if (type.kind !== 'struct') return catalogString(type).toUpperCase();
  const fields = type.fields.map(
    ({ name, type, nullable }) =>
      `${quoteIfNeeded(name)}: ${sqlTypeName(type)}${nullable ? '' : ' NOT NULL'}`,
  );
  return `STRUCT<${fields.join(', ')}>`;
}

/** Spark's `typeName`, which `printSchema` and JSON schemas use: `long`, `integer`, `array`. */
export function typeName(type: DataType): string {
  switch (type.kind) {
    case 'int':
      return 'integer';
    case 'byte':
    case 'short':
    case 'long':
    case 'array':
    case 'map':
      return type.kind;
    case 'struct':
      return type.userType ?? 'struct';
    default:
      return catalogString(type);
  }
}

/** A type as error messages show it: `"INT"`. */
export function quotedTypeName(type: DataType): string {
  return `"${sqlTypeName(type)}"`;
}

export function quoteIdentifier(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function quoteIfNeeded(name: string): string {
  return /^[a-zA-Z_]\w*$/.test(name) ? name : quoteIdentifier(name);
}

/** A qualified name as error messages show it. */
export function quoteName(parts: readonly string[]): string {
  return parts.map(quoteIdentifier).join('.');
}
