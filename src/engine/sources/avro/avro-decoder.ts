/** From an Avro schema to its Spark type, and to what reads its values. */
import { unsupported } from '../../errors/spark-errors.js';
import { parseDataType } from '../../sql/parser/parse.js';
import * as types from '../../sql/types/data-type.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import type { ByteCursor } from '../files/byte-cursor.js';

export const SPARK_TYPE_PROPERTY = 'spark.sql.catalyst.type';

export type AvroSchema = string | readonly AvroSchema[] | AvroObject;

export interface AvroObject {
  readonly type: AvroSchema;
  readonly name?: string;
  readonly namespace?: string;
  readonly logicalType?: string;
  readonly fields?: readonly { readonly name: string; readonly type: AvroSchema }[];
  readonly symbols?: readonly string[];
  readonly items?: AvroSchema;
  readonly values?: AvroSchema;
  readonly size?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly [SPARK_TYPE_PROPERTY]?: string;
}

export interface AvroDecoder {
  readonly type: DataType;
  read(input: ByteCursor): Datum;
}

const readBytes = (input: ByteCursor): Buffer => input.take(input.zigzag());

const PRIMITIVES = new Map<unknown, AvroDecoder>([
  ['null', { type: types.NULL, read: () => null }],
  ['boolean', { type: types.BOOLEAN, read: (input) => input.byte() !== 0 }],
  ['int', { type: types.INT, read: (input) => input.zigzag() }],
  ['long', { type: types.LONG, read: (input) => input.bigZigzag() }],
  ['float', { type: types.FLOAT, read: (input) => input.take(4).readFloatLE() }],
  ['double', { type: types.DOUBLE, read: (input) => input.take(8).readDoubleLE() }],
  ['bytes', { type: types.BINARY, read: readBytes }],
  ['string', { type: types.STRING, read: (input) => readBytes(input).toString() }],
]);

function readItems(input: ByteCursor, readItem: () => void): void {
  for (let count = input.zigzag(); count !== 0; count = input.zigzag()) {
    // A negative count is followed by the block's size.
    if (count < 0) input.zigzag();
    for (let left = Math.abs(count); left > 0; left--) readItem();
  }
}

function withLogicalType(schema: AvroObject, plain: AvroDecoder): AvroDecoder {
  const { logicalType = '', precision = 0, scale = 0 } = schema;
  const { kind } = plain.type;
  if (logicalType === 'date' && kind === 'int') return { ...plain, type: types.DATE };
  if (logicalType === 'decimal' && kind === 'binary') {
    if (precision > 38) throw unsupported(`Avro decimals of ${precision} digits`);
    const read = (input: ByteCursor): bigint => {
      const bytes = plain.read(input) as Buffer;
      return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${bytes.toString('hex')}`));
    };
    return { type: types.decimalType(precision, scale), read };
  }
  const [time, local, unit] = /^(local-)?timestamp-(millis|micros)$/.exec(logicalType) ?? [];
  if (time && kind === 'long') {
    const factor = unit === 'millis' ? 1000n : 1n;
    return {
      type: local ? types.TIMESTAMP_NTZ : types.TIMESTAMP,
      read: (input) => input.bigZigzag() * factor,
    };
  }
  const noted = schema[SPARK_TYPE_PROPERTY];
  return noted && (kind === 'int' || kind === 'long')
    ? { ...plain, type: parseDataType(noted) }
    : plain;
}

/** Several types besides null become the wider number, or a struct with one member set. */
function unionOf(branches: readonly AvroDecoder[]): AvroDecoder {
  const members = branches.filter(({ type }) => type.kind !== 'null');
  const readBranch = (input: ByteCursor): Datum => branches[input.zigzag()].read(input);
  const kinds = members
    .map(({ type }) => type.kind)
    .sort()
    .join();
  if (members.length <= 1) return { type: members[0]?.type ?? types.NULL, read: readBranch };
  if (kinds === 'double,float') return { type: types.DOUBLE, read: readBranch };
  const isLong = kinds === 'int,long';
  const fields = members.map(({ type }, index) => types.structField(`member${index}`, type));
  return {
    type: isLong ? types.LONG : types.structType(fields),
    read(input) {
      const branch = branches[input.zigzag()];
      const value = branch.read(input);
      if (value === null) return null;
      return isLong
        ? BigInt(value as number)
        : members.map((member) => (member === branch ? value : null));
    },
  };
}

export class AvroDecoders {
  /** By name without namespace. Null while the type is being built. */
  private readonly named = new Map<string, AvroDecoder | null>();

  of(schema: AvroSchema): AvroDecoder {
    if (Array.isArray(schema)) return unionOf(schema.map((branch) => ({ ...this.of(branch) })));
    if (typeof schema === 'string') return PRIMITIVES.get(schema) ?? this.lookUp(schema);
    const object = schema as AvroObject;
    const names =
      object.name === undefined
        ? []
        : [object.name.split('.').at(-1)!, [object.namespace ?? [], object.name].flat().join('.')];
    for (const name of names) this.named.set(name, null);
    const decoder = withLogicalType(object, this.ofObject(object));
    for (const name of names) this.named.set(name, decoder);
    return decoder;
  }

  private lookUp(name: string): AvroDecoder {
    const decoder = this.named.get(this.named.has(name) ? name : name.split('.').at(-1)!);
    if (decoder) return decoder;
    throw unsupported(
      decoder === null ? `Avro records that hold themselves (${name})` : `the Avro type ${name}`,
    );
  }

  private ofObject(schema: AvroObject): AvroDecoder {
    switch (schema.type) {
      case 'record':
      case 'error': {
        const fields = schema.fields!.map(({ name, type }) => ({ name, ...this.of(type) }));
        const type = types.structType(
          fields.map(({ name, type }) => types.structField(name, type)),
        );
        return { type, read: (input) => fields.map(({ read }) => read(input)) };
      }
      case 'enum':
        return { type: types.STRING, read: (input) => schema.symbols![input.zigzag()] };
      case 'fixed':
        return { type: types.BINARY, read: (input) => input.take(schema.size!) };
      case 'array': {
        const item = this.of(schema.items!);
        const read = (input: ByteCursor): Datum => {
          const items: Datum[] = [];
          readItems(input, () => items.push(item.read(input)));
          return items;
        };
        return { type: types.arrayType(item.type), read };
      }
      case 'map': {
        const item = this.of(schema.values!);
        const read = (input: ByteCursor): Datum => {
          const entries = new Map<string, Datum>();
          readItems(input, () => entries.set(readBytes(input).toString(), item.read(input)));
          return { keys: [...entries.keys()], values: [...entries.values()] };
        };
        return { type: types.mapType(types.STRING, item.type), read };
      }
      default:
        return this.of(schema.type);
    }
  }
}
