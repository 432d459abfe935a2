import { sparkError, SparkRuntimeException } from '../../errors/spark-errors.js';
import type { SqlSettings } from '../../sql/functions/settings.js';
import { structField, structType, type StructType as Schema } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { simpleString } from '../../sql/types/type-names.js';
import { registerClass } from '../../values/class-registry.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { StructType } from '../types/struct-type.js';
import { codecOfDataType, isNullable, isRecord, structOf, typeOf, type Codec } from './codec.js';
import { decoderOf, fieldCountMismatch, recordDecoder } from './decode.js';
import { encoderOf } from './encode.js';
import { encoderText } from './encoder-text.js';
import { codecOf, leafCodec } from './reflection.js';

/** Maps a Scala type to whole rows: a record to its fields, anything else to the column `value`. */
export class Encoder {
  /** `text` is what it prints as, where the codec does not tell. */
  constructor(
    readonly codec: Codec,
    private readonly text?: string,
  ) {}

  static of(type: RuntimeType): Encoder {
    return new Encoder(codecOf(type));
  }

  static ofLeaf(className: string): Encoder {
    return new Encoder(leafCodec(className));
  }

  static ofRows(schema: Schema, javaTime = false): Encoder {
    return new Encoder(codecOfDataType(schema, javaTime));
  }

  get isRecord(): boolean {
    return isRecord(this.codec);
  }

  get columns(): Schema {
    const { codec } = this;
    if (isRecord(codec)) return structOf(codec);
    return structType([structField('value', typeOf(codec), isNullable(codec))]);
  }

  schema(): StructType {
    return StructType.of(this.columns);
  }

  writer(): (value: unknown) => DatumRow {
    const encode = encoderOf(this.codec);
    if (!this.isRecord) return (value) => [encode(value)];
    return (value) => {
      if (value !== null) return encode(value) as DatumRow;
      const message = 'A whole row cannot be null. Wrap the value in Tuple1 or an Option.';
      throw sparkError(SparkRuntimeException, 'NOT_NULL_ASSERT_VIOLATION', message);
    };
  }

  /** Reads rows that start with the columns of a schema. It throws now if they cannot be read as this type. */
  reader(schema: Schema, settings: SqlSettings): (row: DatumRow) => unknown {
    if (isRecord(this.codec)) return recordDecoder(this.codec, schema, { settings });
    if (schema.fields.length !== 1) throw fieldCountMismatch(schema, 1);
    const [{ name, type }] = schema.fields;
    const decode = decoderOf(this.codec, type, { settings, path: [name] });
    return (row) => decode(row[0]);
  }

  toString(): string {
    return this.text ?? encoderText(this.codec);
  }

  /** The same encoder, printing as an ExpressionEncoder does. */
  asExpressionEncoder(): Encoder {
    const columns = this.columns.fields.map(
      ({ name, type }) => `${name}[0]: ${simpleString(type)}`,
    );
    return new Encoder(this.codec, `class[${columns.join(', ')}]`);
  }
}
registerClass('org.apache.spark.sql.Encoder', Encoder);

/** An encoder with the rows that it reads, for code that runs on another thread. */
export interface Binding {
  readonly encoder: Encoder;
  readonly schema: Schema;
  readonly settings: SqlSettings;
}

export function readerOf({ encoder, schema, settings }: Binding): (row: DatumRow) => unknown {
  return encoder.reader(schema, settings);
}
