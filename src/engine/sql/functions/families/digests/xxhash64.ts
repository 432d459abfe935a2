import type { Hasher } from './hash-values.js';

const PRIME_1 = 0x9e3779b185ebca87n;
const PRIME_2 = 0xc2b2ae3d27d4eb4fn;
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = 0x85ebca77c2b2ae63n;
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE_BYTES = 32;

function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function rotate(value: bigint, bits: bigint): bigint {
  const word = wrap(value);
  return wrap(word << bits) | (word >> (64n - bits));
}

function round(accumulator: bigint, word: bigint): bigint {
  return wrap(rotate(accumulator + word * PRIME_2, 31n) * PRIME_1);
}

function absorbLong(hash: bigint, word: bigint): bigint {
  return wrap(rotate(hash ^ round(0n, word), 27n) * PRIME_1 + PRIME_4);
}

function absorbInt(hash: bigint, word: number): bigint {
  return wrap(rotate(hash ^ (BigInt(word >>> 0) * PRIME_1), 23n) * PRIME_2 + PRIME_3);
}

function avalanche(hash: bigint): bigint {
  const first = wrap((hash ^ (hash >> 33n)) * PRIME_2);
  const second = wrap((first ^ (first >> 29n)) * PRIME_3);
  return BigInt.asIntN(64, second ^ (second >> 32n));
}

function absorbStripes(bytes: Buffer, end: number, seed: bigint): bigint {
  let lanes = [seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1];
  for (let offset = 0; offset < end; offset += STRIPE_BYTES) {
    lanes = lanes.map((lane, index) => round(lane, bytes.readBigUInt64LE(offset + 8 * index)));
  }
  const joined =
    rotate(lanes[0], 1n) + rotate(lanes[1], 7n) + rotate(lanes[2], 12n) + rotate(lanes[3], 18n);
  return lanes.reduce((hash, lane) => wrap((hash ^ round(0n, lane)) * PRIME_1 + PRIME_4), joined);
}

export const xxHash64: Hasher<bigint> = {
  int: (value, seed) => avalanche(absorbInt(seed + PRIME_5 + 4n, value)),
  long: (value, seed) => avalanche(absorbLong(seed + PRIME_5 + 8n, value)),
  bytes(bytes, seed) {
    let offset = bytes.length - (bytes.length % STRIPE_BYTES);
    const start = offset > 0 ? absorbStripes(bytes, offset, seed) : seed + PRIME_5;
    let hash = wrap(start + BigInt(bytes.length));
    for (; offset + 8 <= bytes.length; offset += 8)
      hash = absorbLong(hash, bytes.readBigUInt64LE(offset));
    for (; offset + 4 <= bytes.length; offset += 4)
      hash = absorbInt(hash, bytes.readInt32LE(offset));
    for (const byte of bytes.subarray(offset)) {
      hash = wrap(rotate(hash ^ (BigInt(byte) * PRIME_5), 11n) * PRIME_1);
    }
    return avalanche(hash);
  },
};
