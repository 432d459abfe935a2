/** Spark's sets come out in the order of a JVM hash table, and tutorials show that order. */
import { doubleHash, longHash } from '../../../../values/hashing.js';
import type { DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { powerOfTen, unscaledToNumber } from '../../casts/decimal-math.js';
import { murmur3 } from '../digests/murmur3.js';
import { HASH_SEED } from '../digests/hash-values.js';

const LOAD_FACTOR = 0.75;
const OPEN_LOAD_FACTOR = 0.7;

function wholeNumberHash(value: bigint): number {
  return BigInt.asIntN(32, value) === value ? Number(value) : longHash(value);
}

function decimalHash(unscaled: bigint, scale: number): number {
  if (unscaled % powerOfTen(scale) === 0n) return wholeNumberHash(unscaled / powerOfTen(scale));
  const value = unscaledToNumber(unscaled, scale);
  return Math.fround(value) === value ? floatHash(value) : doubleHash(value);
}

function floatHash(value: number): number {
  return new Int32Array(Float32Array.of(value).buffer)[0];
}

/** Scala's `##` of the value that Spark holds. Nested values all hash alike, and keep their order. */
function jvmHash(value: Datum, type: DataType): number {
  if (type.kind === 'decimal' && value !== null) return decimalHash(value as bigint, type.scale);
  switch (typeof value) {
    case 'boolean':
      return value ? 1231 : 1237;
    case 'string':
      return murmur3.bytes(Buffer.from(value), HASH_SEED);
    case 'bigint':
      return wholeNumberHash(value);
    case 'number':
      if (type.kind === 'double') return doubleHash(value);
      return type.kind === 'float' ? floatHash(value) : value;
    default:
      return 0;
  }
}

/** The distinct values as a `mutable.HashSet` lists them. Only the largest part merged into it sizes its table. */
export function inHashSetOrder(
  values: readonly Datum[],
  type: DataType,
  largestPart = values.length,
): Datum[] {
  let capacity = 16;
  while (largestPart >= capacity * LOAD_FACTOR) capacity *= 2;
  const entries = values.map((value) => {
    const hash = jvmHash(value, type);
    return { value, hash: hash ^ (hash >>> 16) };
  });
  const bucket = (hash: number) => hash & (capacity - 1);
  entries.sort((left, right) => bucket(left.hash) - bucket(right.hash) || left.hash - right.hash);
  return entries.map((entry) => entry.value);
}

/** The positions of the distinct values, in the order that Spark's `OpenHashMap` lists them. */
export function openHashOrder(values: readonly Datum[], type: DataType): number[] {
  let capacity = 64;
  while (values.length > capacity * OPEN_LOAD_FACTOR) capacity *= 2;
  const slots = new Array<number | undefined>(capacity);
  values.forEach((value, position) => {
    const isLong = typeof value === 'bigint' && type.kind !== 'decimal';
    const hash =
      typeof value === 'object' ? position : isLong ? longHash(value) : jvmHash(value, type);
    let slot = murmur3.int(hash, 0) & (capacity - 1);
    for (let step = 1; slots[slot] !== undefined; step++) slot = (slot + step) & (capacity - 1);
    slots[slot] = position;
  });
  return slots.filter((position) => position !== undefined);
}
