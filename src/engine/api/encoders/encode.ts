import {
  sparkError,
  SparkArithmeticException,
  SparkRuntimeException,
} from '../../errors/spark-errors.js';
import { specialised } from '../../runtime/specialised.js';
import { fitsPrecision } from '../../sql/functions/casts/decimal-math.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { isDouble, isInt, unboxDouble } from '../../values/boxes.js';
import type { Product } from '../../values/hashing.js';
import { Option } from '../../values/option.js';
import { classNameOf, toText } from '../../values/to-text.js';
import { Row } from '../row.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { typeOf, type Codec, type FieldCodec, type LeafCodec, type RecordCodec } from './codec.js';
import { LEAVES, SERIALIZED } from './leaves.js';

export type Encode = (value: unknown) => Datum;

function encodingFailure(problem: string): Error {
  const message = `A value does not fit the schema: ${problem}.`;
  return sparkError(SparkRuntimeException, 'EXPRESSION_ENCODING_FAILED', message);
}

function wrongClass(value: unknown, type: DataType): Error {
  return encodingFailure(`a ${classNameOf(value)} cannot be stored as ${catalogString(type)}`);
}

/** Each gives the datum of its own kind of value at once, and undefined for any other. */
const SHORT_CUTS: Partial<Record<DataType['kind'], (value: unknown) => Datum | undefined>> = {
  string: (value) => (typeof value === 'string' ? value : undefined),
  int: (value) => (isInt(value) ? value : undefined),
  long: (value) => (typeof value === 'bigint' ? value : undefined),
  double: (value) => (isDouble(value) ? unboxDouble(value) : undefined),
  boolean: (value) => (typeof value === 'boolean' ? value : undefined),
};

function shortCutOf(codec: Codec): (value: unknown) => Datum | undefined {
  const isPlain = codec.kind === 'leaf' && !codec.wrapper && !codec.enumeration;
  return (isPlain && SHORT_CUTS[codec.type.kind]) || (() => undefined);
}

/** A Row may hold any class of the right SQL type: either kind of date, any big number. */
function leafEncoder({ className, type }: LeafCodec): Encode {
  const own = LEAVES.get(className)!;
  return (value) => {
    const isOwn = className === SERIALIZED || (type.kind === 'binary' && Array.isArray(value));
    const leaf = isOwn ? own : LEAVES.get(classNameOf(value));
    if (leaf?.type.kind !== type.kind) throw wrongClass(value, type);
    const datum = leaf.encode(value as never, type as never);
    if (type.kind !== 'decimal' || fitsPrecision(datum as bigint, type.precision)) return datum;
    const message = `${String(value)} does not fit in ${catalogString(type)}.`;
    throw sparkError(
      SparkArithmeticException,
      'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION',
      message,
    );
  };
}

export function accessorName(prefix: string, property: string): string {
  return prefix + property[0].toUpperCase() + property.slice(1);
}

function beanGetter({ name, codec: field }: FieldCodec): (bean: never) => unknown {
  const [getter, test] = [accessorName('get', name), accessorName('is', name)];
  const box =
    field.kind === 'leaf' && field.primitive ? LEAVES.get(field.className)!.decode : undefined;
  return (bean: Record<string, () => never>) => {
    const value = (bean[getter] ?? bean[test]).call(bean);
    return box ? box(value, value) : value;
  };
}

function fieldEncoder({ name, codec, nullable }: FieldCodec): Encode {
  const encode = encoderOf(codec);
  return (value) => {
    const datum = encode(value);
    if (datum === null && !nullable) throw encodingFailure(`the field ${name} cannot be null`);
    return datum;
  };
}

/** Encodes the fields of a value, as `element` reads them from it in generated code. */
function structEncoder(
  fields: readonly FieldCodec[],
  element: (index: number) => string,
  bindings: Record<string, unknown> = {},
): (value: unknown) => DatumRow {
  const steps = fields.map((_, index) => `const field${index} = ${element(index)};`);
  const datums = fields.map((_, at) => `shortCut${at}(field${at}) ?? encoders[${at}](field${at})`);
  const shortCuts = fields.map(({ codec }, index) => [`shortCut${index}`, shortCutOf(codec)]);
  return specialised(`(value) => { ${steps.join('')} return [${datums.join()}]; }`, {
    ...bindings,
    ...Object.fromEntries(shortCuts),
    encoders: fields.map(fieldEncoder),
  });
}

/** Takes a record that is not null. */
function recordEncoder(codec: RecordCodec): (record: unknown) => DatumRow {
  const { kind, fields } = codec;
  if (kind === 'bean') {
    return structEncoder(fields, (at) => `getters[${at}](value)`, {
      getters: fields.map(beanGetter),
    });
  }
  if (kind !== 'row') return structEncoder(fields, (at) => `value.productElement(${at})`);
  const encode = structEncoder(fields, (at) => `value.get(${at})`);
  return (row) => {
    if (!(row instanceof Row)) throw wrongClass(row, typeOf(codec));
    if (row.values.length >= fields.length) return encode(row);
    throw encodingFailure(`${toText(row)} has fewer than its ${fields.length} fields`);
  };
}

function unwrapping(encode: Encode): Encode {
  return (value) => encode((value as Product).productElement(0));
}

/** Several times as fast as `Array.from` with a function. */
export function encodeAll(items: Iterable<unknown>, encode: Encode): Datum[] {
  const datums: Datum[] = [];
  for (const item of items) datums.push(encode(item));
  return datums;
}

function presentEncoder(codec: Codec): Encode {
  const requireCollection = (value: unknown): object => {
    const isCollection =
      typeof value === 'object' && (Symbol.iterator in value! || 'entrySet' in value!);
    if (!isCollection) throw wrongClass(value, typeOf(codec));
    return value!;
  };
  switch (codec.kind) {
    case 'leaf':
      if (!codec.wrapper) return codec.enumeration ? toText : leafEncoder(codec);
      return unwrapping(encoderOf({ ...codec, wrapper: undefined }));
    case 'option':
      return encoderOf(codec.inner);
    case 'sequence': {
      const element = encoderOf(codec.element);
      return (items) => encodeAll(requireCollection(items) as Iterable<unknown>, element);
    }
    case 'map': {
      const [key, value] = [encoderOf(codec.key), encoderOf(codec.value)];
      return (map) => {
        const entries = entriesOf(requireCollection(map) as AnyMap);
        return { keys: entries.map(([k]) => key(k)), values: entries.map(([, v]) => value(v)) };
      };
    }
    default:
      return recordEncoder(codec);
  }
}

/** Turns generic Scala values into datums. An Option stands for its value or null. */
export function encoderOf(codec: Codec): Encode {
  const encode = presentEncoder(codec);
  const keepsOptions = codec.className === SERIALIZED;
  const shortCut = shortCutOf(codec);
  return (value) => {
    const datum = shortCut(value);
    if (datum !== undefined) return datum;
    const present = value instanceof Option && !keepsOptions ? value.orNull() : value;
    return present === null || present === undefined ? null : encode(present);
  };
}
