import type { Metadata } from '../../sql/plan/expression.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import type { Constructor } from '../../values/class-registry.js';
import { FEATURE_VECTOR } from './feature-vector.js';

/** A value of one of the classes in `leaves.ts`. */
export interface LeafCodec {
  readonly kind: 'leaf';
  readonly className: string;
  readonly type: DataType;
  /** A Scala primitive, which cannot be null. */
  readonly primitive?: boolean;
  /** Set for a case class's field of a value class, which is stored as the value inside. */
  readonly wrapper?: Constructor;
  /** Set for the values of a Scala Enumeration, which are stored by name. */
  readonly enumeration?: { withName(name: string): unknown };
}

export interface FieldCodec {
  readonly name: string;
  readonly codec: Codec;
  readonly nullable: boolean;
  readonly metadata?: Metadata;
  /** Declared with a type parameter, so that its value stays boxed. */
  readonly generic?: boolean;
}

/** Tuples and rows bind to a struct's fields by position, case classes and beans by name. */
export interface RecordCodec {
  readonly kind: 'tuple' | 'row' | 'caseClass' | 'bean';
  readonly fields: readonly FieldCodec[];
  readonly className: string;
  readonly implementation?: Constructor;
}

export interface SequenceCodec {
  readonly kind: 'sequence';
  readonly className: string;
  readonly element: Codec;
  readonly containsNull: boolean;
}

export interface MapCodec {
  readonly kind: 'map';
  readonly className: string;
  readonly key: Codec;
  readonly value: Codec;
  readonly valueContainsNull: boolean;
}

export interface OptionCodec {
  readonly kind: 'option';
  readonly className: 'scala.Option';
  readonly inner: Codec;
}

/** How the values of one Scala type map to SQL values. It is plain data, so it travels. */
export type Codec = LeafCodec | RecordCodec | SequenceCodec | MapCodec | OptionCodec;

export const ROW_CLASS = 'org.apache.spark.sql.Row';

export function isRecord(codec: Codec): codec is RecordCodec {
  return 'fields' in codec;
}

export function isNullable(codec: Codec): boolean {
  return codec.kind !== 'leaf' || !codec.primitive;
}

export function structOf({ fields }: RecordCodec): StructType {
  return types.structType(
    fields.map(({ name, codec, nullable, metadata }) => ({
      ...types.structField(name, typeOf(codec), nullable),
      ...(metadata && { metadata }),
    })),
  );
}

export function typeOf(codec: Codec): DataType {
  switch (codec.kind) {
    case 'leaf':
      return codec.type;
    case 'option':
      return typeOf(codec.inner);
    case 'sequence':
      return types.arrayType(typeOf(codec.element), codec.containsNull);
    case 'map':
      return types.mapType(typeOf(codec.key), typeOf(codec.value), codec.valueContainsNull);
    default:
      return structOf(codec);
  }
}

export function tupleCodec(elements: readonly Codec[]): RecordCodec {
  const fields = elements.map((codec, index) => ({
    name: `_${index + 1}`,
    codec,
    nullable: isNullable(codec),
  }));
  return { kind: 'tuple', className: `scala.Tuple${fields.length}`, fields };
}

const ROW_VALUE_CLASSES = {
  null: 'scala.Null',
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  string: 'java.lang.String',
  binary: '[B',
  decimal: 'java.math.BigDecimal',
  date: 'java.sql.Date',
  timestamp: 'java.sql.Timestamp',
  timestampNtz: 'java.time.LocalDateTime',
  yearMonthInterval: 'java.time.Period',
  dayTimeInterval: 'java.time.Duration',
  calendarInterval: 'org.apache.spark.unsafe.types.CalendarInterval',
};

/** The classes that a Row holds for a SQL type. `javaTime` is `spark.sql.datetime.java8API.enabled`. */
export function codecOfDataType(type: DataType, javaTime = false): Codec {
  const inner = (part: DataType): Codec => codecOfDataType(part, javaTime);
  switch (type.kind) {
    case 'struct': {
      if (type.userType) return { kind: 'leaf', className: FEATURE_VECTOR, type };
      const fields = type.fields.map(({ type: part, ...field }) => ({
        ...field,
        codec: inner(part),
      }));
      return { kind: 'row', className: ROW_CLASS, fields };
    }
    case 'array': {
      const className = 'scala.collection.mutable.ArraySeq';
      return {
        kind: 'sequence',
        className,
        element: inner(type.element),
        containsNull: type.containsNull,
      };
    }
    case 'map': {
      const { key, value, valueContainsNull } = type;
      const className = 'scala.collection.Map';
      return { kind: 'map', className, key: inner(key), value: inner(value), valueContainsNull };
    }
    default:
      if (javaTime && type.kind === 'date')
        return { kind: 'leaf', className: 'java.time.LocalDate', type };
      if (javaTime && type.kind === 'timestamp')
        return { kind: 'leaf', className: 'java.time.Instant', type };
      return { kind: 'leaf', className: ROW_VALUE_CLASSES[type.kind], type };
  }
}
