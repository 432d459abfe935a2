/** Hash codes that agree with the JVM's, so that keys land in the partitions Spark would pick. */
import { BoxedDouble, BoxedFloat, BoxedNumber } from './boxes.js';
import { floatBits } from './numbers.js';

export interface Product {
  productArity(): number;
  productElement(index: number): unknown;
  productPrefix(): string;
}

export const PRODUCT_SEED = 0xcafebabe | 0;

const scratch = new DataView(new ArrayBuffer(8));
const identityHashes = new WeakMap<object, number>();
let identityCount = 0;

/** Java's `hashCode` of a generic value; null gives 0. */
export function hashCode(value: unknown): number {
  if (typeof value === 'string') return stringHash(value);
  if (typeof value === 'number') return (value | 0) === value ? value | 0 : doubleHash(value);
  if (typeof value === 'bigint') return longHash(value);
  if (typeof value === 'boolean') return value ? 1231 : 1237;
  if (value === null || value === undefined) return 0;
  if (value instanceof BoxedNumber) {
    if (value instanceof BoxedDouble) return doubleHash(value.value);
    return value instanceof BoxedFloat ? floatBits(value.value) : value.value;
  }
  return (value as { hashCode?(): number }).hashCode?.() ?? identityHash(value);
}

/** Scala's `##`: numbers that are `==` hash alike. */
export function anyHash(value: unknown): number {
  if (typeof value === 'string') return stringHash(value);
  if (typeof value === 'number') return numberHash(value);
  if (typeof value === 'bigint') {
    const number = Number(value);
    return (number | 0) === number ? number : longHash(value);
  }
  return value instanceof BoxedNumber ? numberHash(value.value) : hashCode(value);
}

function numberHash(value: number): number {
  if ((value | 0) === value) return value | 0;
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 63) return longHash(BigInt(value));
  return Math.fround(value) === value ? floatBits(value) : doubleHash(value);
}

export function stringHash(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

export function longHash(value: bigint): number {
  scratch.setBigInt64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

export function doubleHash(value: number): number {
  if (Number.isNaN(value)) return 0x7ff80000;
  scratch.setFloat64(0, value);
  return scratch.getInt32(0) ^ scratch.getInt32(4);
}

export function identityHash(value: object): number {
  let hash = identityHashes.get(value);
  if (hash === undefined) {
    hash = (avalanche(++identityCount) >>> 1) | 0x10000000;
    identityHashes.set(value, hash);
  }
  return hash;
}

/** The hash of a Java list or array. */
export function javaListHash(values: Iterable<unknown>): number {
  let hash = 1;
  for (const value of values) hash = (Math.imul(hash, 31) + hashCode(value)) | 0;
  return hash;
}

/** One round of Scala's MurmurHash3. */
export function mix(hash: number, data: number): number {
  const mixed = mixLast(hash, data);
  return (Math.imul((mixed << 13) | (mixed >>> 19), 5) + 0xe6546b64) | 0;
}

export function mixLast(hash: number, data: number): number {
  const scrambled = Math.imul(data, 0xcc9e2d51);
  return hash ^ Math.imul((scrambled << 15) | (scrambled >>> 17), 0x1b873593);
}

export function finalizeHash(hash: number, length: number): number {
  return avalanche(hash ^ length);
}

function avalanche(hash: number): number {
  const first = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function productHash(product: Product): number {
  const arity = product.productArity();
  const prefixHash = stringHash(product.productPrefix());
  if (arity === 0) return prefixHash;
  let hash = mix(PRODUCT_SEED, prefixHash);
  for (let i = 0; i < arity; i++) hash = mix(hash, anyHash(product.productElement(i)));
  return finalizeHash(hash, arity);
}

export function rangeHash(first: number, step: number, last: number, seed: number): number {
  return avalanche(mix(mix(mix(seed, first), step), last));
}

/** Evenly spaced elements hash as the Range that they equal. */
export function orderedHash(values: readonly unknown[], seed: number): number {
  let [hash, first, previous, step] = [seed, 0, 0, 0];
  let isEvenlySpaced = values.length > 1;
  for (let i = 0; i < values.length; i++) {
    const next = anyHash(values[i]);
    const gap = (next - previous) | 0;
    if (i === 0) first = next;
    else if (i === 1) step = gap;
    else if (gap !== step || step === 0) isEvenlySpaced = false;
    hash = mix(hash, next);
    previous = next;
  }
  return isEvenlySpaced
    ? rangeHash(first, step, previous, seed)
    : finalizeHash(hash, values.length);
}

export function unorderedHash(values: readonly unknown[], seed: number): number {
  let sum = 0;
  let xor = 0;
  let product = 1;
  for (const value of values) {
    const hash = anyHash(value);
    sum = (sum + hash) | 0;
    xor ^= hash;
    product = Math.imul(product, hash | 1);
  }
  return finalizeHash(mixLast(mix(mix(seed, sum), xor), product), values.length);
}
