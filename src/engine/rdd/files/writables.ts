/** Hadoop's boxes for the keys and values of its files, with their stored forms. */
import { unsupported } from '../../errors/spark-errors.js';
import {
  boxBytes,
  boxDouble,
  boxFloat,
  unboxBytes,
  unboxDouble,
  type BoxedByte,
} from '../../values/boxes.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { javaEquals } from '../../values/equality.js';
import { hashCode } from '../../values/hashing.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { toText } from '../../values/to-text.js';
import { lengthPrefixed, readVariableInt } from './variable-int.js';

export interface WritableKind {
  readonly className: string;
  /** The Scala type that it holds. */
  readonly scalaType: string;
  readonly empty: unknown;
  encode(value: unknown): Buffer;
  decode(bytes: Buffer): unknown;
  /** Between the generic form and what `get` and `set` use, where those differ. */
  readonly box?: (value: number) => unknown;
}

function fixed(length: number, write: (bytes: Buffer) => unknown): Buffer {
  const bytes = Buffer.alloc(length);
  write(bytes);
  return bytes;
}

const PACKAGE = 'org.apache.hadoop.io.';

const KINDS: readonly WritableKind[] = [
  {
    className: `${PACKAGE}Text`,
    scalaType: 'java.lang.String',
    empty: '',
    encode: (value) => lengthPrefixed(Buffer.from(value as string)),
    decode: (bytes) => bytes.toString('utf8', readVariableInt(bytes, 0).end),
  },
  {
    className: `${PACKAGE}IntWritable`,
    scalaType: 'scala.Int',
    empty: 0,
    encode: (value) => fixed(4, (bytes) => bytes.writeInt32BE(value as number)),
    decode: (bytes) => bytes.readInt32BE(),
  },
  {
    className: `${PACKAGE}LongWritable`,
    scalaType: 'scala.Long',
    empty: 0n,
    encode: (value) => fixed(8, (bytes) => bytes.writeBigInt64BE(value as bigint)),
    decode: (bytes) => bytes.readBigInt64BE(),
  },
  {
    className: `${PACKAGE}DoubleWritable`,
    scalaType: 'scala.Double',
    empty: 0,
    encode: (value) => fixed(8, (bytes) => bytes.writeDoubleBE(unboxDouble(value))),
    decode: (bytes) => boxDouble(bytes.readDoubleBE()),
    box: boxDouble,
  },
  {
    className: `${PACKAGE}FloatWritable`,
    scalaType: 'scala.Float',
    empty: 0,
    encode: (value) => fixed(4, (bytes) => bytes.writeFloatBE(unboxDouble(value))),
    decode: (bytes) => boxFloat(bytes.readFloatBE()),
    box: boxFloat,
  },
  {
    className: `${PACKAGE}BooleanWritable`,
    scalaType: 'scala.Boolean',
    empty: false,
    encode: (value) => Buffer.of(Number(value)),
    decode: (bytes) => bytes[0] !== 0,
  },
  {
    className: `${PACKAGE}BytesWritable`,
    scalaType: 'scala.Array',
    empty: [],
    encode(value) {
      const bytes = unboxBytes(value as BoxedByte[]);
      return Buffer.concat([fixed(4, (header) => header.writeInt32BE(bytes.length)), bytes]);
    },
    decode: (bytes) => boxBytes(bytes.subarray(4)),
  },
  {
    className: `${PACKAGE}NullWritable`,
    scalaType: 'scala.Null',
    empty: null,
    encode: () => Buffer.alloc(0),
    decode: () => null,
  },
];

export abstract class Writable {
  /** In the generic form. */
  contents: unknown;

  constructor(kind: WritableKind, value: unknown = kind.empty) {
    this.set(value);
  }

  abstract kind(): WritableKind;

  get(): unknown {
    return this.kind().box ? unboxDouble(this.contents) : this.contents;
  }

  set(value: unknown): void {
    this.contents = this.kind().box?.(unboxDouble(value)) ?? value;
  }

  getLength(): number {
    const { contents } = this;
    return typeof contents === 'string'
      ? Buffer.byteLength(contents)
      : (contents as unknown[]).length;
  }

  getBytes(): unknown[] {
    const { contents } = this;
    return typeof contents === 'string'
      ? boxBytes(Buffer.from(contents))
      : [...(contents as unknown[])];
  }

  equals(other: unknown): boolean {
    return other instanceof Writable && javaEquals(other.contents, this.contents);
  }

  hashCode(): number {
    return hashCode(this.contents);
  }

  toString(): string {
    return this.contents === null ? '(null)' : toText(this.contents);
  }
}
registerClass(`${PACKAGE}Writable`, Writable, { serializable: false });

const constructors = new Map(
  KINDS.map((kind) => {
    class OfKind extends Writable {
      constructor(value?: unknown) {
        super(kind, value);
      }

      kind(): WritableKind {
        return kind;
      }
    }
    registerClass(kind.className, OfKind, { serializable: false });
    return [kind.className, OfKind];
  }),
);

export function writableOf(className: string, value: unknown): Writable {
  return new (constructors.get(className)!)(value);
}

const NULL_WRITABLE = writableOf(`${PACKAGE}NullWritable`, null);
registerObject(`${PACKAGE}NullWritable`, { get: () => NULL_WRITABLE });

/** The Writable that is, or that holds, a type. */
export function writableKind({
  name,
  args,
}: Pick<RuntimeType, 'name'> & Partial<RuntimeType>): WritableKind {
  const kind = KINDS.find(({ className, scalaType }) => name === className || name === scalaType);
  if (kind && (name !== 'scala.Array' || args?.[0].name === 'scala.Byte')) return kind;
  const types = 'String, Int, Long, Double, Float, Boolean and Array[Byte]';
  throw unsupported(`${name} in a SequenceFile`, `Keys and values may be ${types}.`);
}
