import { analysisError, sparkError, SparkRuntimeException } from '../../errors/spark-errors.js';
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

function recordBuilder(codec: RecordCodec, from: StructType): (values: unknown[]) => unknown {
  if (codec.kind === 'row') return (values) => new Row(values, from);
  if (codec.kind === 'tuple') {
    const TupleN = tupleClass(codec.fields.length);
    return (values) => new TupleN(...values);
  }
  const Class = codec.implementation as unknown as new (
    ...args: unknown[]
  ) => Record<string, (value: unknown) => void>;
  if (codec.kind === 'caseClass') return (values) => new Class(...values);
  const setters = codec.fields.map(({ name }) => accessorName('set', name));
  return (values) => {
    const bean = new Class();
    values.forEach((value, index) => bean[setters[index]](value));
    return bean;
  };
}

function recordDecoder(codec: RecordCodec, from: StructType, options: DecodeOptions): Decode {
  const byPosition = codec.kind === 'tuple' || codec.kind === 'row';
  if (byPosition && codec.fields.length !== from.fields.length) {
    throw fieldCountMismatch(from, codec.fields.length);
  }
  const readers = codec.fields.map(({ name, codec: field, generic }, index) => {
    const position = byPosition ? index : fieldPosition(name, from, options);
    const path = [...(options.path ?? []), from.fields[position].name];
    const decode = decoderOf(field, from.fields[position].type, { ...options, path });
    if (byPosition || generic || isNullable(field)) return { position, decode };
    // A constructor or a setter takes a primitive as it is, outside its box.
    return { position, decode: (datum: Datum) => unboxed(decode(datum)) };
  });
  const build = recordBuilder(codec, from);
  return (struct) => {
    const values = new Array<unknown>(readers.length);
    for (let index = 0; index < readers.length; index++) {
      const { position, decode } = readers[index];
      values[index] = decode((struct as DatumRow)[position]);
    }
    return build(values);
  };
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
  if (isNullable(codec)) return (datum) => (datum === null ? null : decode(datum));
  return (datum) => {
    if (datum !== null) return decode(datum);
    const message = `NULL came in ${pathText(options)}, whose Scala type cannot hold it. Use an Option.`;
    throw sparkError(SparkRuntimeException, 'NOT_NULL_ASSERT_VIOLATION', message);
  };
}
