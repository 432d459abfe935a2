import { analysisError, sparkError, SparkRuntimeException } from '../../errors/spark-errors.js';
import { specialised } from '../../runtime/specialised.js';
import { castFunction } from '../../sql/functions/casts/cast-function.js';
import { canCast, canUpCast } from '../../sql/functions/casts/cast-rules.js';
import { sessionCastMode } from '../../sql/functions/casts/cast.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import { decimalType, type DataType, type StructType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { BoxedNumber } from '../../values/boxes.js';
import { findObject } from '../../values/class-registry.js';
import * as collections from '../../values/collections/index.js';
import { optionOf } from '../../values/option.js';
import { Tuple2, tupleClass } from '../../values/tuples.js';
import { Row } from '../row.js';
import { javaListOf, javaMapOf } from '../scala-values.js';
import { isNullable, typeOf, type Codec, type LeafCodec, type RecordCodec } from './codec.js';
import { accessorName } from './encode.js';
import { LEAVES } from './leaves.js';

export type Decode = (datum: Datum) => unknown;

export interface DecodeOptions {
  readonly settings: SqlSettings;
  /** A UDF's arguments take any cast; `as[T]` takes only those that lose nothing. */
  readonly anyCast?: boolean;
  /** The fields on the way here, for messages. */
  readonly path?: readonly string[];
}

function pathText({ path }: DecodeOptions): string {
  return path?.length ? path.join('.') : 'the value';
}

function cannotCast(from: DataType, to: DataType, options: DecodeOptions): Error {
  const message = `Reading ${pathText(options)}, of type ${quotedTypeName(from)}, as ${quotedTypeName(to)} could lose data. Cast the column, or widen the Scala type.`;
  return analysisError('CANNOT_UP_CAST_DATATYPE', message);
}

function unboxed(value: unknown): unknown {
  return value instanceof BoxedNumber ? value.value : value;
}

const PLAIN_KINDS: readonly DataType['kind'][] = ['null', 'boolean', 'int', 'long', 'string'];
const BOXED_KINDS: readonly DataType['kind'][] = ['byte', 'short', 'float', 'double'];

/** Whether a datum other than NULL is the Scala value as it stands. */
function isItsOwnValue(codec: Codec, { kind }: DataType, isUnboxed = false): boolean {
  if (codec.kind !== 'leaf' || codec.wrapper || codec.enumeration) return false;
  if (codec.type.kind !== kind) return false;
  return PLAIN_KINDS.includes(kind) || (isUnboxed && BOXED_KINDS.includes(kind));
}

function leafDecoder(codec: LeafCodec, from: DataType, options: DecodeOptions): Decode {
  const { enumeration, className, wrapper } = codec;
  if (wrapper) {
    const inner = leafDecoder({ ...codec, wrapper: undefined }, from, options);
    const Wrapper = wrapper as new (value: unknown) => object;
    return (datum) => new Wrapper(codec.primitive ? unboxed(inner(datum)) : inner(datum));
  }
  const byName = enumeration && ((name: string) => enumeration.withName(name));
  const decode = (byName ?? LEAVES.get(className)!.decode) as (
    datum: Datum,
    type: DataType,
  ) => unknown;
  if (from.kind === codec.type.kind) return (datum) => decode(datum, from);
  const to = codec.type.kind === 'decimal' ? decimalType(38, 18) : codec.type;
  const mode = sessionCastMode(options.settings);
  if (!(options.anyCast ? canCast(from, to, mode) : canUpCast(from, to)))
    throw cannotCast(from, to, options);
  const cast = castFunction(from, to, mode, options.settings);
  return (datum) => {
    const converted = cast(datum);
    return converted === null ? null : decode(converted, to);
  };
}

function fieldPosition(name: string, from: StructType, options: DecodeOptions): number {
  const normalize = (text: string): string =>
    options.settings.caseSensitive ? text : text.toLowerCase();
  const matches = from.fields.filter((field) => normalize(field.name) === normalize(name));
  if (matches.length === 1) return from.fields.indexOf(matches[0]);
  if (matches.length > 1) {
    throw analysisError(
      'AMBIGUOUS_REFERENCE',
      `More than one column is named ${quoteIdentifier(name)}.`,
    );
  }
  const names = from.fields.map((field) => quoteIdentifier(field.name)).join(', ');
  const condition = options.path?.length ? 'FIELD_NOT_FOUND' : 'UNRESOLVED_COLUMN.WITH_SUGGESTION';
  throw analysisError(
    condition,
    `The class needs ${quoteIdentifier(name)}, but the data has only ${names}.`,
  );
}

export function fieldCountMismatch(from: StructType, wanted: number): Error {
  const message = `The Scala type has ${wanted} field(s), but ${quotedTypeName(from)} has ${from.fields.length}.`;
  return analysisError('UNSUPPORTED_DESERIALIZER.FIELD_NUMBER_MISMATCH', message);
}

function recordClass(codec: RecordCodec): unknown {
  if (codec.kind === 'row') return Row;
  return codec.kind === 'tuple' ? tupleClass(codec.fields.length) : codec.implementation;
}

function beanBuilder(codec: RecordCodec): (values: unknown[]) => unknown {
  const Bean = codec.implementation as unknown as new () => Record<
    string,
    (value: unknown) => void
  >;
  const setters = codec.fields.map(({ name }) => accessorName('set', name));
  return (values) => {
    const bean = new Bean();
    values.forEach((value, index) => bean[setters[index]](value));
    return bean;
  };
}

/** Takes a struct that is not NULL. */
export function recordDecoder(
  codec: RecordCodec,
  from: StructType,
  options: DecodeOptions,
): Decode {
  const byPosition = codec.kind === 'tuple' || codec.kind === 'row';
  if (byPosition && codec.fields.length !== from.fields.length) {
    throw fieldCountMismatch(from, codec.fields.length);
  }
  const decoders: Decode[] = [];
  const values = codec.fields.map(({ name, codec: field, generic }, index) => {
    const position = byPosition ? index : fieldPosition(name, from, options);
    const { name: column, type } = from.fields[position];
    const decode = decoderOf(field, type, { ...options, path: [...(options.path ?? []), column] });
    // A constructor or a setter takes a primitive as it is, outside its box.
    const isUnboxed = !byPosition && !generic && !isNullable(field);
    decoders.push(isUnboxed ? (datum) => unboxed(decode(datum)) : decode);
    const datum = `struct[${position}]`;
    if (!isItsOwnValue(field, type, isUnboxed)) return `decoders[${index}](${datum})`;
    return isNullable(field) ? datum : `${datum} ?? decoders[${index}](null)`;
  });
  const list = values.join();
  if (codec.kind === 'bean') {
    return specialised(`(struct) => build([${list}])`, { build: beanBuilder(codec), decoders });
  }
  const args = codec.kind === 'row' ? `[${list}], from` : list;
  const bindings = { Class: recordClass(codec), decoders, from };
  return specialised(`(struct) => new Class(${args})`, bindings);
}

/** Makes the named collection, by its companion where no plainer way is known. */
function collectionBuilder(className: string): (items: unknown[]) => unknown {
  if (className === 'scala.Array') return (items) => items;
  if (className === 'java.util.List') return javaListOf;
  if (className === 'scala.collection.mutable.ArraySeq') return collections.mutableArraySeqOf;
  if (/^scala\.collection\.(immutable\.)?(Seq|List)$/.test(className)) return collections.listOf;
  if (/^scala\.collection\.(immutable\.)?Map$/.test(className)) {
    return (pairs) => collections.mapOf(pairs as Tuple2[]);
  }
  if (/^java\.util\..*Map$/.test(className)) {
    return (pairs) => javaMapOf((pairs as Tuple2[]).map((pair) => [pair._1, pair._2]));
  }
  return (items) => (findObject(className) as { apply(items: unknown[]): unknown }).apply(items);
}

function presentDecoder(codec: Codec, from: DataType, options: DecodeOptions): Decode {
  if (codec.kind === 'leaf') return leafDecoder(codec, from, options);
  if (from.kind === 'null') return () => null;
  if (codec.kind === 'sequence' && from.kind === 'array') {
    const element = decoderOf(codec.element, from.element, options);
    const build = collectionBuilder(codec.className);
    return (items) => build((items as DatumRow).map(element));
  }
  if (codec.kind === 'map' && from.kind === 'map') {
    const key = decoderOf(codec.key, from.key, options);
    const value = decoderOf(codec.value, from.value, options);
    const build = collectionBuilder(codec.className);
    return (map) => {
      const { keys, values } = map as MapDatum;
      return build(keys.map((item, index) => new Tuple2(key(item), value(values[index]))));
    };
  }
  if ('fields' in codec && from.kind === 'struct') return recordDecoder(codec, from, options);
  if ('fields' in codec) throw cannotCast(from, typeOf(codec), options);
  const message = `${pathText(options)} is ${quotedTypeName(from)}, but the Scala type needs ${quotedTypeName(typeOf(codec))}.`;
  throw analysisError('UNSUPPORTED_DESERIALIZER.DATA_TYPE_MISMATCH', message);
}

/** Turns datums of the type `from` into generic Scala values. It throws now if the two cannot fit. */
export function decoderOf(codec: Codec, from: DataType, options: DecodeOptions): Decode {
  if (codec.kind === 'option') {
    const decodeInner = decoderOf(codec.inner, from, options);
    return (datum) => optionOf(datum === null ? null : decodeInner(datum));
  }
  const decode = presentDecoder(codec, from, options);
  const keepsValue = isItsOwnValue(codec, from);
  const keepsNull = isNullable(codec);
  return (datum) => {
    if (datum !== null) return keepsValue ? datum : decode(datum);
    if (keepsNull) return null;
    const message = `NULL came in ${pathText(options)}, whose Scala type cannot hold it. Use an Option.`;
    throw sparkError(SparkRuntimeException, 'NOT_NULL_ASSERT_VIOLATION', message);
  };
}
