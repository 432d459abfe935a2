/** The text forms of types that only the Scala API shows. */
import type { TreeNode } from '../../../render/trees.js';
import type { DataType, SimpleKind, StructField } from '../../sql/types/data-type.js';
import { quoteIfNeeded, simpleString, sqlTypeName, typeName } from '../../sql/types/type-names.js';

export const CLASS_NAMES: Readonly<Record<SimpleKind | 'string', string>> = {
  null: 'NullType',
  boolean: 'BooleanType',
  byte: 'ByteType',
  short: 'ShortType',
  int: 'IntegerType',
  long: 'LongType',
  float: 'FloatType',
  double: 'DoubleType',
  string: 'StringType',
  binary: 'BinaryType',
  date: 'DateType',
  timestamp: 'TimestampType',
  timestampNtz: 'TimestampNTZType',
  calendarInterval: 'CalendarIntervalType',
};

export const YEAR_MONTH_FIELDS = ['year', 'month'] as const;
export const DAY_TIME_FIELDS = ['day', 'hour', 'minute', 'second'] as const;

export function fieldText({ name, type, nullable }: StructField): string {
  return `StructField(${name},${constructorText(type)},${nullable})`;
}

/** A type's `toString`: `ArrayType(IntegerType,true)`. */
export function constructorText(type: DataType): string {
  switch (type.kind) {
    case 'decimal':
      return `DecimalType(${type.precision},${type.scale})`;
    case 'yearMonthInterval':
      return `YearMonthIntervalType(${[type.start, type.end].map((end) => YEAR_MONTH_FIELDS.indexOf(end))})`;
    case 'dayTimeInterval':
      return `DayTimeIntervalType(${[type.start, type.end].map((end) => DAY_TIME_FIELDS.indexOf(end))})`;
    case 'array':
      return `ArrayType(${constructorText(type.element)},${type.containsNull})`;
    case 'map':
      return `MapType(${constructorText(type.key)},${constructorText(type.value)},${type.valueContainsNull})`;
    case 'struct':
      return `StructType(${type.fields.map(fieldText).join(',')})`;
    case 'string':
      if (!type.constraint) return CLASS_NAMES.string;
      return `${type.constraint.kind === 'char' ? 'Char' : 'Varchar'}Type(${type.constraint.length})`;
    default:
      return CLASS_NAMES[type.kind];
  }
}

export function fieldDdl({ name, type, nullable, metadata }: StructField): string {
  const comment = metadata?.comment as string | undefined;
  const suffix = comment === undefined ? '' : ` COMMENT '${comment.replaceAll("'", "\\'")}'`;
  return `${quoteIfNeeded(name)} ${sqlTypeName(type)}${nullable ? '' : ' NOT NULL'}${suffix}`;
}

/** The lines below a type in `printSchema`. */
export function schemaNodes(type: DataType): TreeNode[] {
  const node = (name: string, part: DataType, note = ''): TreeNode => ({
    label: `${name}: ${typeName(part)}${note && ` (${note})`}`,
    children: schemaNodes(part),
  });
  switch (type.kind) {
    case 'struct':
      if (type.userType) return [];
      return type.fields.map((field) =>
        node(field.name.replaceAll('\n', '\\n'), field.type, `nullable = ${field.nullable}`),
      );
    case 'array':
      return [node('element', type.element, `containsNull = ${type.containsNull}`)];
    case 'map':
      return [
        node('key', type.key),
        node('value', type.value, `valueContainsNull = ${type.valueContainsNull}`),
      ];
    default:
      return [];
  }
}

/** Up to two fields, as a Dataset's `toString` shows them; `more` words how many are left out. */
export function briefFields(fields: readonly StructField[], more = moreFields): string {
  const shown = fields.slice(0, 2).map(({ name, type }) => `${name}: ${briefType(type)}`);
  return shown.join(', ') + (fields.length > 2 ? ` ... ${more(fields.length - 2)}` : '');
}

function moreFields(count: number): string {
  return count === 1 ? '1 more field' : `${count} more fields`;
}

function briefType(type: DataType): string {
  return type.kind === 'struct' ? `struct<${briefFields(type.fields)}>` : simpleString(type);
}

/** JSON as Jackson's pretty printer lays it out. */
export function prettyJson(value: unknown, indent = ''): string {
  if (Array.isArray(value)) {
    const items = value.map((item) => prettyJson(item, indent));
    return items.length === 0 ? '[ ]' : `[ ${items.join(', ')} ]`;
  }
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = `${indent}  `;
  const members = Object.entries(value).map(
    ([key, item]) => `${inner}${JSON.stringify(key)} : ${prettyJson(item, inner)}`,
  );
  return members.length === 0 ? '{ }' : `{\n${members.join(',\n')}\n${indent}}`;
}
