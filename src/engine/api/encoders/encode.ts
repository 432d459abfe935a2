import {
  sparkError,
  SparkArithmeticException,
  SparkRuntimeException,
} from '../../errors/spark-errors.js';
import { fitsPrecision } from '../../sql/functions/casts/decimal-math.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { isDouble, isInt } from '../../values/boxes.js';
import type { Product } from '../../values/hashing.js';
import { Option } from '../../values/option.js';
import { classNameOf, toText } from '../../values/to-text.js';
import { Row } from '../row.js';
import { entriesOf, type AnyMap } from '../scala-values.js';
import { typeOf, type Codec, type LeafCodec, type RecordCodec } from './codec.js';
import { LEAVES, SERIALIZED } from './leaves.js';

export type Encode = (value: unknown) => Datum;

function encodingFailure(problem: string): Error {
  const message = `A value does not fit the schema: ${problem}.`;
  return sparkError(SparkRuntimeException, 'EXPRESSION_ENCODING_FAILED', message);
}

function wrongClass(value: unknown, type: DataType): Error {
  return encodingFailure(`a ${classNameOf(value)} cannot be stored as ${catalogString(type)}`);
}

const QUICK_TESTS: Partial<Record<DataType['kind'], (value: unknown) => boolean>> = {
  string: (value) => typeof value === 'string',
  int: isInt,
  long: (value) => typeof value === 'bigint',
  double: isDouble,
  boolean: (value) => typeof value === 'boolean',
  binary: Array.isArray,
};

/** A Row may hold any class of the right SQL type: either kind of date, any big number. */
function leafEncoder({ className, type }: LeafCodec): Encode {
  const own = LEAVES.get(className)!;
  const isOwn = className === SERIALIZED ? () => true : QUICK_TESTS[type.kind];
  return (value) => {
    const leaf = isOwn?.(value) ? own : LEAVES.get(classNameOf(value));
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

function fieldReader(codec: RecordCodec, index: number): (record: never) => unknown {
  if (codec.kind === 'row') return (row: Row) => row.get(index);
  if (codec.kind !== 'bean') return (product: Product) => product.productElement(index);
  const { name, codec: field } = codec.fields[index];
  const [getter, test] = [accessorName('get', name), accessorName('is', name)];
  const box =
    field.kind === 'leaf' && field.primitive ? LEAVES.get(field.className)!.decode : undefined;
  return (bean: Record<string, () => never>) => {
    const value = (bean[getter] ?? bean[test]).call(bean);
    return box ? box(value, value) : value;
  };
}

function recordEncoder(codec: RecordCodec): Encode {
  const fields = codec.fields.map(({ name, codec: field, nullable }, index): Encode => {
    const read = fieldReader(codec, index);
    const encode = encoderOf(field);
    return (record) => {
      const datum = encode(read(record as never));
      if (datum === null && !nullable) throw encodingFailure(`the field ${name} cannot be null`);
      return datum;
    };
  });
  return (record) => {
    if (codec.kind === 'row' && !(record instanceof Row)) throw wrongClass(record, typeOf(codec));
    if (codec.kind === 'row' && (record as Row).values.length < fields.length) {
      throw encodingFailure(`${toText(record)} has fewer than its ${fields.length} fields`);
    }
    return fields.map((field) => field(record));
  };
}

function unwrapping(encode: Encode): Encode {
  return (value) => encode((value as Product).productElement(0));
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
      return (items) => Array.from(requireCollection(items) as Iterable<unknown>, element);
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
  return (value) => {
    const present = value instanceof Option && !keepsOptions ? value.orNull() : value;
    return present === null || present === undefined ? null : encode(present);
  };
}
