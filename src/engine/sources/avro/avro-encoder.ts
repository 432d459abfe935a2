/** From a Spark type to the Avro schema that Spark gives it, and to what writes its values. */
import { analysisError } from '../../errors/spark-errors.js';
import type { DataType, DecimalType } from '../../sql/types/data-type.js';
import type { Datum, MapDatum } from '../../sql/types/datum.js';
import { catalogString, quoteIdentifier } from '../../sql/types/type-names.js';
import type { ByteSink } from '../files/byte-sink.js';
import { writeSized } from './avro-container.js';
import { SPARK_TYPE_PROPERTY, type AvroSchema } from './avro-decoder.js';

export interface AvroEncoder {
  readonly schema: AvroSchema;
  write(out: ByteSink, value: Datum): void;
}

/** Records and fixed types need a name that is theirs alone. */
interface Place {
  readonly name: string;
  readonly namespace: string;
}

function integer(schema: AvroSchema): AvroEncoder {
  return { schema, write: (out, value) => out.zigzag(value as number | bigint) };
}

function within({ name, namespace }: Place): string {
  return namespace === '' ? name : `${namespace}.${name}`;
}

function decimalEncoder({ precision, scale }: DecimalType, place: Place): AvroEncoder {
  const size = Math.ceil(((10n ** BigInt(precision)).toString(2).length + 1) / 8);
  return {
    schema: {
      type: 'fixed',
      name: 'fixed',
      namespace: within(place),
      size,
      logicalType: 'decimal',
      precision,
      scale,
    },
    write(out, value) {
      const digits = BigInt.asUintN(8 * size, value as bigint).toString(16);
      out.bytes(Buffer.from(digits.padStart(2 * size, '0'), 'hex'));
    },
  };
}

function nullable(type: DataType, place: Place): AvroEncoder {
  const { schema, write } = avroEncoder(type, place);
  if (type.kind === 'null') return { schema, write };
  return {
    schema: [schema, 'null'],
    write(out, value) {
      out.zigzag(value === null ? 1 : 0);
      if (value !== null) write(out, value);
    },
  };
}

function writeItems<T>(
  out: ByteSink,
  items: readonly T[],
  writeItem: (item: T, index: number) => void,
): void {
  if (items.length > 0) out.zigzag(items.length);
  items.forEach(writeItem);
  out.zigzag(0);
}

export function avroEncoder(type: DataType, place: Place): AvroEncoder {
  switch (type.kind) {
    case 'null':
      return { schema: 'null', write: () => {} };
    case 'boolean':
      return { schema: 'boolean', write: (out, value) => out.byte(Number(value)) };
    case 'float':
    case 'double':
      return { schema: type.kind, write: (out, value) => out[type.kind](value as number) };
    case 'string':
      return {
        schema: 'string',
        write: (out, value) => writeSized(out, Buffer.from(value as string)),
      };
    case 'binary':
      return { schema: 'bytes', write: (out, value) => writeSized(out, value as Uint8Array) };
    case 'decimal':
      return decimalEncoder(type, place);
    case 'date':
      return integer({ type: 'int', logicalType: 'date' });
    case 'timestamp':
      return integer({ type: 'long', logicalType: 'timestamp-micros' });
    case 'timestampNtz':
      return integer({ type: 'long', logicalType: 'local-timestamp-micros' });
    case 'yearMonthInterval':
      return integer({ type: 'int', [SPARK_TYPE_PROPERTY]: catalogString(type) });
    case 'dayTimeInterval':
      return integer({ type: 'long', [SPARK_TYPE_PROPERTY]: catalogString(type) });
    case 'array': {
      const item = nullable(type.element, place);
      return {
        schema: { type: 'array', items: item.schema },
        write: (out, value) =>
          writeItems(out, value as Datum[], (element) => item.write(out, element)),
      };
    }
    case 'map': {
      const item = nullable(type.value, place);
      const write = (out: ByteSink, { keys, values }: MapDatum): void =>
        writeItems(out, keys, (key, index) => {
          writeSized(out, Buffer.from(key as string));
          item.write(out, values[index]);
        });
      return { schema: { type: 'map', values: item.schema }, write };
    }
    case 'struct': {
      const fields = type.fields.map(({ name, type: own }) => {
        if (/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name)) {
          return { name, ...nullable(own, { name, namespace: within(place) }) };
        }
        const message = `Avro names have letters, digits and underscores. Rename ${quoteIdentifier(name)}.`;
        throw analysisError('INVALID_COLUMN_NAME_AS_PATH', message);
      });
      return {
        schema: {
          type: 'record',
          ...place,
          fields: fields.map(({ name, schema }) => ({ name, type: schema })),
        },
        write: (out, value) =>
          fields.forEach(({ write }, index) => write(out, (value as Datum[])[index])),
      };
    }
    default:
      return integer(type.kind === 'long' ? 'long' : 'int');
  }
}
