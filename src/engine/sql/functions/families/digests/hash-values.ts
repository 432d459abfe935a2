import type { DataType } from '../../../types/data-type.js';
import type { CalendarIntervalDatum, Datum, MapDatum } from '../../../types/datum.js';

export const HASH_SEED = 42;
const LONGEST_COMPACT_DECIMAL = 18;

export interface Hasher<Hash> {
  int(value: number, seed: Hash): Hash;
  long(value: bigint, seed: Hash): Hash;
  bytes(value: Buffer, seed: Hash): Hash;
  /** Saves encoding a text. It gives nothing for one that is not ASCII. */
  ascii?(value: string, seed: Hash): Hash | undefined;
}

export type ValueHasher<Hash> = (value: Datum, seed: Hash) => Hash;

const bits = new DataView(new ArrayBuffer(8));

/** Zero loses its sign, and every NaN is the same one. */
function floatBits(value: number): number {
  bits.setFloat32(0, value + 0);
  return Number.isNaN(value) ? 0x7fc00000 : bits.getInt32(0);
}

function doubleBits(value: number): bigint {
  bits.setFloat64(0, value + 0);
  return Number.isNaN(value) ? 0x7ff8000000000000n : bits.getBigInt64(0);
}

/** The shortest two's complement form, most significant byte first. */
function signedBytes(value: bigint): Buffer {
  let length = 1;
  while (BigInt.asIntN(8 * length, value) !== value) length++;
  const digits = BigInt.asUintN(8 * length, value).toString(16);
  return Buffer.from(digits.padStart(2 * length, '0'), 'hex');
}

function presentHasher<Hash>(
  hasher: Hasher<Hash>,
  type: DataType,
): (value: never, seed: Hash) => Hash {
  switch (type.kind) {
    case 'float':
      return (value: number, seed) => hasher.int(floatBits(value), seed);
    case 'double':
      return (value: number, seed) => hasher.long(doubleBits(value), seed);
    case 'string':
      return (value: string, seed) =>
        hasher.ascii?.(value, seed) ?? hasher.bytes(Buffer.from(value), seed);
    case 'binary':
      return (value: Uint8Array, seed) => hasher.bytes(Buffer.from(value), seed);
    case 'decimal':
      if (type.precision <= LONGEST_COMPACT_DECIMAL) return hasher.long;
      return (value: bigint, seed) => hasher.bytes(signedBytes(value), seed);
    case 'calendarInterval':
      return ({ months, days, micros }: CalendarIntervalDatum, seed) =>
        hasher.int(months, hasher.int(days, hasher.long(micros, seed)));
    case 'array': {
      const element = valueHasher(hasher, type.element);
      return (values: Datum[], seed) =>
        values.reduce<Hash>((hash, value) => element(value, hash), seed);
    }
    case 'map': {
      const [key, value] = [valueHasher(hasher, type.key), valueHasher(hasher, type.value)];
      return ({ keys, values }: MapDatum, seed) =>
        keys.reduce<Hash>((hash, each, index) => value(values[index], key(each, hash)), seed);
    }
    case 'struct': {
      const fields = type.fields.map((field) => valueHasher(hasher, field.type));
      return (values: Datum[], seed) =>
        fields.reduce((hash, field, index) => field(values[index], hash), seed);
    }
    default:
      return (value: number | bigint | boolean, seed) =>
        typeof value === 'bigint' ? hasher.long(value, seed) : hasher.int(Number(value), seed);
  }
}

/** Hashes a value of the type as Spark does: each part seeds the next, and NULL changes nothing. */
export function valueHasher<Hash>(hasher: Hasher<Hash>, type: DataType): ValueHasher<Hash> {
  const hash = presentHasher(hasher, type) as ValueHasher<Hash>;
  return (value, seed) => (value === null ? seed : hash(value, seed));
}
