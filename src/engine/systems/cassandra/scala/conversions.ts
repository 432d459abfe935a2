/** Between exact datums and Scala values. Like the connector, it converts wherever that makes sense. */
import { LEAVES } from '../../../api/encoders/leaves.js';
import { entriesOf, type AnyMap } from '../../../api/scala-values.js';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import { exceptionClass, Throwable } from '../../../errors/throwable.js';
import { castFunction } from '../../../sql/functions/casts/cast-function.js';
import { parseDecimal, rescale } from '../../../sql/functions/casts/decimal-math.js';
import { settingsFrom } from '../../../sql/functions/settings.js';
import { formatTimestampNtz } from '../../../sql/functions/time/format-text.js';
import { offsetText, zoneOf } from '../../../sql/functions/time/zones.js';
import { STRING, type DataType } from '../../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../../sql/types/datum.js';
import * as big from '../../../values/big-numbers/index.js';
import * as boxes from '../../../values/boxes.js';
import { findObject, registeredClassOf } from '../../../values/class-registry.js';
import * as collections from '../../../values/collections/index.js';
import type { Product } from '../../../values/hashing.js';
import { Option, optionOf } from '../../../values/option.js';
import { productElements } from '../../../values/product.js';
import type { RuntimeType } from '../../../values/runtime-type.js';
import { localDateFromDays } from '../../../values/time/index.js';
import { JavaDate } from '../../../values/time/legacy-dates.js';
import { toText } from '../../../values/to-text.js';
import { Tuple, Tuple2, tupleOf } from '../../../values/tuples.js';
import { leafCodec } from '../../../api/encoders/reflection.js';
import { exactTypeOf, type CqlColumn, type CqlType } from '../cql-types.js';
import { GettableData, TupleValue, UdtValue, unboxed, valueText } from './rows.js';

const TypeConversionException = exceptionClass(
  'com.datastax.spark.connector.types.TypeConversionException',
  IllegalArgumentException,
);

const SEQUENCES: readonly [RegExp, (items: unknown[]) => unknown][] = [
  [/^scala\.Array$/, (items) => items],
  [/^scala\.collection\.immutable\.List$/, collections.listOf],
  [/^scala\.collection\.(immutable\.)?Set$/, collections.setOf],
  [/^scala\.collection\.(immutable\.)?(Vector|Seq|IndexedSeq|Iterable)$/, collections.vectorOf],
];

const textParsers = new Map<string, (text: Datum) => Datum>();

function uuidOf(text: string): unknown {
  return (findObject('java.util.UUID') as { fromString(text: string): unknown }).fromString(text);
}

function classOf(value: unknown): string | undefined {
  return typeof value === 'object' ? registeredClassOf(value!)?.name : undefined;
}

export function dateText(date: JavaDate): string {
  const [zone, micros] = [zoneOf(settingsFrom([]).timeZone), BigInt(date.getTime()) * 1000n];
  const offset = offsetText(zone.offsetAt(micros)).replace(':', '').replace('Z', '+0000');
  return formatTimestampNtz(zone.toLocal(micros)).replace(/\.\d+$/, '') + offset;
}

function decimalOf(text: string): big.JavaBigDecimal {
  const decimal = parseDecimal(text);
  if (!decimal) throw new IllegalArgumentException(`"${text}" is not a number.`);
  return new big.JavaBigDecimal(decimal.unscaled, decimal.scale);
}

/** The value in its natural class. */
function scalaValueOf(datum: Datum, type: CqlType): unknown {
  if (datum === null) return null;
  const part = (index: number) => (item: Datum) => scalaValueOf(item, type.parts[index].type);
  const builders: Readonly<Record<string, (datum: never) => unknown>> = {
    tinyint: boxes.boxByte,
    smallint: boxes.boxShort,
    float: boxes.boxFloat,
    double: boxes.boxDouble,
    blob: boxes.boxBytes,
    uuid: uuidOf,
    timeuuid: uuidOf,
    decimal: decimalOf,
    date: localDateFromDays,
  };
  switch (type.name) {
    case 'varint':
      return new big.JavaBigInteger(BigInt(datum as string));
    case 'timestamp':
      return new JavaDate((datum as bigint) / 1000n);
    case 'list':
    case 'vector':
    case 'set':
      return (type.name === 'set' ? collections.setOf : collections.vectorOf)(
        (datum as Datum[]).map(part(0)),
      );
    case 'map': {
      const { keys, values } = datum as MapDatum;
      return collections.mapOf(
        keys.map((key, index) => new Tuple2(part(0)(key), part(1)(values[index]))),
      );
    }
    case 'tuple':
    case 'udt':
      return new (type.name === 'udt' ? UdtValue : TupleValue)(
        ...namedValues(datum as Datum[], type.parts),
      );
    default:
      return builders[type.name]?.(datum as never) ?? datum;
  }
}

export function namedValues(
  row: readonly Datum[],
  columns: readonly CqlColumn[],
): [string[], unknown[]] {
  return [
    columns.map(({ name }) => name),
    columns.map(({ type }, index) => scalaValueOf(row[index], type)),
  ];
}

/** The datum of a simple SQL type that a Scala value stands for. */
function simpleDatum(value: unknown, type: DataType): Datum {
  const leaf = LEAVES.get(classOf(value) ?? '');
  if (leaf?.type.kind === type.kind) return leaf.encode(value as never, type as never);
  if (type.kind === 'binary' && Array.isArray(value)) return boxes.unboxBytes(value);
  if (type.kind === 'string') return valueText(value);
  const millis =
    value instanceof JavaDate
      ? BigInt(value.getTime())
      : typeof value === 'bigint'
        ? value
        : undefined;
  if (millis !== undefined && type.kind === 'long') return millis;
  if (millis !== undefined && type.kind === 'timestamp') return millis * 1000n;
  if (
    typeof value === 'number' &&
    (type.kind === 'double' || (type.kind === 'int' && boxes.isInt(value)))
  ) {
    return value;
  }
  if (!textParsers.has(type.kind)) {
    textParsers.set(type.kind, castFunction(STRING, type, 'ansi', settingsFrom([])));
  }
  const text = value instanceof JavaDate ? dateText(value) : toText(value);
  // A number with a fraction loses it, as in Scala's toInt.
  const isWhole = typeof value !== 'string' && /^(byte|short|int|long)$/.test(type.kind);
  return textParsers.get(type.kind)!(isWhole ? String(wholeOf(text)) : text);
}

function wholeOf(text: string): bigint {
  const decimal = decimalOf(text);
  return rescale(decimal.unscaled, decimal.scale(), 0, 'down');
}

/** `userName` in a class is `user_name` or `username` in a table. */
export function indexOfProperty(names: readonly string[], name: string): number {
  const plain = (text: string): string => text.replaceAll('_', '').toLowerCase();
  return names.includes(name)
    ? names.indexOf(name)
    : names.findIndex((each) => plain(each) === plain(name));
}

function recordOf({ names, values }: GettableData, type: RuntimeType, place: string): unknown {
  if (!type.fields) {
    if (values.length < type.args.length) {
      throw new IllegalArgumentException(`It has only ${values.length} values.`);
    }
    return tupleOf(
      type.args.map((arg, index) => convertTo(values[index], arg, `${names[index]} in ${place}`)),
    );
  }
  const args = type.fields.map(({ name, type: fieldType, generic }) => {
    const index = indexOfProperty(names, name);
    if (index < 0) throw new IllegalArgumentException(`No column matches the field ${name}.`);
    const value = convertTo(values[index], fieldType, `the column ${names[index]}`);
    return generic || !/^scala\.\w+$/.test(fieldType.name) || fieldType.name === 'scala.Any'
      ? value
      : unboxed(value);
  });
  return new (type.implementation as unknown as new (...args: unknown[]) => object)(...args);
}

function convertPresent(value: unknown, type: RuntimeType, place: string): unknown {
  const { name, args } = type;
  if (/^scala\.Any(Ref)?$/.test(name) || classOf(value) === name) return value;
  if (value instanceof GettableData && (type.fields || /^scala\.Tuple/.test(name))) {
    return recordOf(value, type, place);
  }
  const items = (): unknown[] => [...(value as Iterable<unknown>)];
  const sequence = SEQUENCES.find(([pattern]) => pattern.test(name));
  if (sequence && Symbol.iterator in Object(value)) {
    return sequence[1](items().map((item) => convertTo(item, args[0], place)));
  }
  if (
    value instanceof collections.ScalaMap &&
    /^scala\.collection\.(immutable\.)?Map$/.test(name)
  ) {
    const pairs = entriesOf(value).map(
      ([key, item]) => new Tuple2(convertTo(key, args[0], place), convertTo(item, args[1], place)),
    );
    return collections.mapOf(pairs);
  }
  switch (name) {
    case 'java.util.UUID':
      return uuidOf(toText(value));
    case 'java.util.Date':
      return new JavaDate((simpleDatum(value, { kind: 'timestamp' }) as bigint) / 1000n);
    case 'java.math.BigDecimal':
      return decimalOf(toText(value));
    case 'scala.math.BigDecimal':
      return new big.ScalaBigDecimal(decimalOf(toText(value)));
    case 'java.math.BigInteger':
      return new big.JavaBigInteger(wholeOf(toText(value)));
    case 'scala.math.BigInt':
      return new big.ScalaBigInt(wholeOf(toText(value)));
  }
  if (!LEAVES.has(name) && !isPrimitive(name)) {
    throw new IllegalArgumentException('There is no such conversion.');
  }
  const leaf = LEAVES.get(leafCodec(name).className)!;
  return leaf.decode(simpleDatum(value, leaf.type) as never, leaf.type as never);
}

function isPrimitive(name: string): boolean {
  return /^scala\.(Boolean|Byte|Short|Int|Long|Float|Double)$/.test(name);
}

function converting<T>(problem: () => string, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof Throwable) || classOf(error)?.endsWith('TypeConversionException')) {
      throw error;
    }
    throw new TypeConversionException(`${problem()} ${(error as Throwable).getMessage()}`);
  }
}

/** Gives a value of the Scala type, in generic form. */
export function convertTo(value: unknown, type: RuntimeType, place: string): unknown {
  if (type.name === 'scala.Option') {
    return optionOf(value === null ? null : convertTo(value, type.args[0], place));
  }
  if (value === null && !isPrimitive(type.name)) return null;
  return converting(
    () => `Cannot read ${place} as ${type.name}.`,
    () => {
      if (value === null) throw new IllegalArgumentException('It is NULL, which needs an Option.');
      return convertPresent(value, type, place);
    },
  );
}

/** An object's values for these columns: a tuple's by position, any other's by name. */
export function fieldsOf(
  record: unknown,
  columns: readonly CqlColumn[],
  mayLack = false,
): unknown[] {
  if (record instanceof Tuple || record instanceof TupleValue) {
    const values = record instanceof Tuple ? productElements(record) : [...record.values];
    if (values.length === columns.length) return values;
    throw new IllegalArgumentException(
      `A tuple of ${values.length} does not fit the columns ${columns.map(({ name }) => name).join(', ')}.`,
    );
  }
  const [names, values] = propertiesOf(record);
  return columns.map(({ name }) => {
    const index = indexOfProperty(names, name);
    if (index >= 0 || mayLack) return values[index] ?? null;
    throw new IllegalArgumentException(
      `${toText(record)} has no field for the column ${name}. Name the columns with SomeColumns.`,
    );
  });
}

function propertiesOf(record: unknown): [readonly string[], readonly unknown[]] {
  if (record instanceof GettableData) return [record.names, record.values];
  if (typeof record !== 'object' || record === null) return [[], []];
  if (!('productElementNames' in record)) return [Object.keys(record), Object.values(record)];
  const product = record as Product & { productElementNames(): Iterable<string> };
  return [[...product.productElementNames()], productElements(product)];
}

function presentDatum(value: unknown, { name, type }: CqlColumn): Datum {
  const exact = exactTypeOf(type);
  const part = (index: number) => (item: unknown) =>
    datumOf(item, { name, type: type.parts[index].type });
  if (exact.kind === 'struct') {
    return fieldsOf(value, type.parts, true).map((item, index) => part(index)(item));
  }
  if (exact.kind !== 'array' && exact.kind !== 'map') return simpleDatum(value, exact);
  const isMap = value instanceof collections.ScalaMap || 'entrySet' in Object(value);
  if (exact.kind === 'array' && typeof value === 'object' && Symbol.iterator in value!) {
    return Array.from(value as Iterable<unknown>, part(0));
  }
  if (exact.kind === 'array' || !isMap) {
    throw new IllegalArgumentException('It is not such a collection.');
  }
  const entries = entriesOf(value as AnyMap);
  return {
    keys: entries.map(([key]) => part(0)(key)),
    values: entries.map(([, item]) => part(1)(item)),
  };
}

export function datumOf(given: unknown, column: CqlColumn): Datum {
  const value = given instanceof Option ? ([...given][0] ?? null) : given;
  if (value === null) return null;
  return converting(
    () => `Cannot store ${valueText(value)} in the ${column.type.name} column ${column.name}.`,
    () => presentDatum(value, column),
  );
}
