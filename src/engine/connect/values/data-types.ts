/** Data types to and from their messages. */
import { unsupported } from '../../errors/spark-errors.js';
import { checkedDecimal } from '../../sql/parser/data-types.js';
import { parseTypeOrSchema } from '../../sql/parser/parse.js';
import type { Metadata } from '../../sql/plan/expression.js';
import {
  arrayType,
  mapType,
  STRING,
  structType,
  type DataType,
  type SimpleKind,
  type StructField,
} from '../../sql/types/data-type.js';
import { invalidPlan, required } from '../protocol/invalid-plan.js';
import { dispatch, type Handlers, type Message } from '../protocol/messages.js';

type TypeMessage = Message<'DataType'>;

/** What to do about a type that Spark has and Sparklet lacks. */
export type OnForeignType = (name: string) => DataType;

const YEAR_MONTH_FIELDS = ['year', 'month'] as const;
const DAY_TIME_FIELDS = ['day', 'hour', 'minute', 'second'] as const;
const VECTOR_CLASSES = {
  jvmClass: 'org.apache.spark.ml.linalg.VectorUDT',
  pythonClass: 'pyspark.ml.linalg.VectorUDT',
};

export function refuseType(name: string): never {
  throw unsupported(`the data type ${name}`);
}

function intervalFields<F>(
  fields: readonly F[],
  { startField = 0, endField = fields.length - 1 },
): { start: F; end: F } {
  const [start, end] = [fields[startField], fields[endField]];
  return {
    start: required(start, "an interval's first field"),
    end: required(end, "an interval's last field"),
  };
}

export function metadataFromJson(json: string | undefined): Metadata | undefined {
  try {
    return json ? { ...(JSON.parse(json) as Metadata) } : undefined;
  } catch {
    throw invalidPlan("A column's metadata is not JSON.");
  }
}

function fieldFrom(message: Message<'StructField'>, onForeign: OnForeignType): StructField {
  const { name = '', dataType, nullable = false } = message;
  const field = { name, type: typeFromMessage(dataType, onForeign), nullable };
  const metadata = metadataFromJson(message.metadata);
  return metadata && Object.keys(metadata).length > 0 ? { ...field, metadata } : field;
}

const simple = (kind: SimpleKind) => (): DataType => ({ kind });

const READERS: Handlers<TypeMessage, OnForeignType, DataType> = {
  null: simple('null'),
  binary: simple('binary'),
  boolean: simple('boolean'),
  byte: simple('byte'),
  short: simple('short'),
  integer: simple('int'),
  long: simple('long'),
  float: simple('float'),
  double: simple('double'),
  date: simple('date'),
  timestamp: simple('timestamp'),
  timestampNtz: simple('timestampNtz'),
  calendarInterval: simple('calendarInterval'),
  decimal: ({ precision = 10, scale = 0 }) => checkedDecimal(precision, scale),
  string: ({ collation }, onForeign) =>
    collation && collation !== 'UTF8_BINARY' ? onForeign(`STRING COLLATE ${collation}`) : STRING,
  char: ({ length = 0 }) => ({ kind: 'string', constraint: { kind: 'char', length } }),
  varChar: ({ length = 0 }) => ({ kind: 'string', constraint: { kind: 'varchar', length } }),
  yearMonthInterval: (range) => ({
    kind: 'yearMonthInterval',
    ...intervalFields(YEAR_MONTH_FIELDS, range),
  }),
  dayTimeInterval: (range) => ({
    kind: 'dayTimeInterval',
    ...intervalFields(DAY_TIME_FIELDS, range),
  }),
  array: ({ elementType, containsNull = false }, onForeign) =>
    arrayType(typeFromMessage(elementType, onForeign), containsNull),
  map: ({ keyType, valueType, valueContainsNull = false }, onForeign) =>
    mapType(
      typeFromMessage(keyType, onForeign),
      typeFromMessage(valueType, onForeign),
      valueContainsNull,
    ),
  struct: ({ fields = [] }, onForeign) =>
    structType(fields.map((field) => fieldFrom(field, onForeign))),
  unparsed: ({ dataTypeString = '' }) => parseTypeOrSchema(dataTypeString),
  udt({ jvmClass, pythonClass, sqlType }, onForeign) {
    const stored =
      jvmClass === VECTOR_CLASSES.jvmClass && sqlType && typeFromMessage(sqlType, onForeign);
    if (stored && stored.kind === 'struct') return { ...stored, userType: 'vector' };
    return onForeign(jvmClass || pythonClass || 'UserDefinedType');
  },
};

export function typeFromMessage(
  message: TypeMessage | undefined,
  onForeign: OnForeignType = refuseType,
): DataType {
  return dispatch(required(message, 'a data type'), READERS, onForeign, (name = 'unknown') =>
    onForeign(name.replace(/[A-Z]/g, '_$&').toUpperCase()),
  );
}

function fieldToMessage({ name, type, nullable, metadata }: StructField): Message<'StructField'> {
  return {
    name,
    dataType: typeToMessage(type),
    nullable,
    metadata: metadata && JSON.stringify(metadata),
  };
}

function rangeOf<F>(
  fields: readonly F[],
  { start, end }: { start: F; end: F },
): TypeMessage['dayTimeInterval'] {
  return { startField: fields.indexOf(start), endField: fields.indexOf(end) };
}

export function typeToMessage(type: DataType): TypeMessage {
  switch (type.kind) {
    case 'int':
      return { integer: {} };
    case 'decimal':
      return { decimal: { precision: type.precision, scale: type.scale } };
    case 'string':
      if (!type.constraint) return { string: {} };
      return {
        [type.constraint.kind === 'char' ? 'char' : 'varChar']: { length: type.constraint.length },
      };
    case 'yearMonthInterval':
      return { yearMonthInterval: rangeOf(YEAR_MONTH_FIELDS, type) };
    case 'dayTimeInterval':
      return { dayTimeInterval: rangeOf(DAY_TIME_FIELDS, type) };
    case 'array':
      return {
        array: { elementType: typeToMessage(type.element), containsNull: type.containsNull },
      };
    case 'map': {
      const [keyType, valueType] = [type.key, type.value].map(typeToMessage);
      return { map: { keyType, valueType, valueContainsNull: type.valueContainsNull } };
    }
    case 'struct': {
      const sqlType = { struct: { fields: type.fields.map(fieldToMessage) } };
      return type.userType ? { udt: { type: 'udt', ...VECTOR_CLASSES, sqlType } } : sqlType;
    }
    default:
      return { [type.kind]: {} };
  }
}
