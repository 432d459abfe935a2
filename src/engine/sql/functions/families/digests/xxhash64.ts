/** V8 keeps a BigInt in a register while each step is cut to 64 bits, and no step is a shift. */
import type { Hasher } from './hash-values.js';

const PRIME_1 = BigInt.asIntN(64, 0x9e3779b185ebca87n);
const PRIME_2 = BigInt.asIntN(64, 0xc2b2ae3d27d4eb4fn);
const PRIME_3 = 0x165667b19e3779f9n;
const PRIME_4 = BigInt.asIntN(64, 0x85ebca77c2b2ae63n);
const PRIME_5 = 0x27d4eb2f165667c5n;
const STRIPE_BYTES = 32;

const word = new BigInt64Array(1);
const halves = new Int32Array(word.buffer);

function plus(left: bigint, right: bigint): bigint {
  return BigInt.asIntN(64, left + right);
}

function times(left: bigint, right: bigint): bigint {
  return BigInt.asIntN(64, left * right);
}

function xor(left: bigint, right: bigint): bigint {
  return BigInt.asIntN(64, left ^ right);
}

function joined(low: number, high: number): bigint {
  halves[0] = low;
  halves[1] = high;
  return word[0];
}

/** By 1 to 31 bits. */
function rotate(value: bigint, bits: number): bigint {
  word[0] = value;
  const low = halves[0];
  const high = halves[1];
  return joined((low << bits) | (high >>> (32 - bits)), (high << bits) | (low >>> (32 - bits)));
}

/** `value ^ (value >>> bits)`, for 1 to 63 bits. */
function folded(value: bigint, bits: number): bigint {
  word[0] = value;
  const low = halves[0];
  const high = halves[1];
  if (bits >= 32) return joined(low ^ (high >>> (bits - 32)), high);
  return joined(low ^ ((low >>> bits) | (high << (32 - bits))), high ^ (high >>> bits));
}

function round(accumulator: bigint, input: bigint): bigint {
  return times(rotate(plus(accumulator, times(input, PRIME_2)), 31), PRIME_1);
}

function absorbLong(hash: bigint, input: bigint): bigint {
  return plus(times(rotate(xor(hash, round(0n, input)), 27), PRIME_1), PRIME_4);
}

function absorbInt(hash: bigint, input: number): bigint {
  return plus(times(rotate(xor(hash, times(joined(input, 0), PRIME_1)), 23), PRIME_2), PRIME_3);
}

function absorbByte(hash: bigint, input: number): bigint {
  return times(rotate(xor(hash, times(joined(input, 0), PRIME_5)), 11), PRIME_1);
}

function avalanche(hash: bigint): bigint {
  return folded(times(folded(times(folded(hash, 33), PRIME_2), 29), PRIME_3), 32);
}

function longAt(bytes: Buffer, offset: number): bigint {
  return joined(bytes.readInt32LE(offset), bytes.readInt32LE(offset + 4));
}

function absorbStripes(bytes: Buffer, end: number, seed: bigint): bigint {
  const lanes = BigInt64Array.of(seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1);
  for (let at = 0; at < end / 8; at++) lanes[at % 4] = round(lanes[at % 4], longAt(bytes, 8 * at));
  const front = plus(rotate(lanes[0], 1), rotate(lanes[1], 7));
  let hash = plus(front, plus(rotate(lanes[2], 12), rotate(lanes[3], 18)));
  for (const lane of lanes) hash = plus(times(xor(hash, round(0n, lane)), PRIME_1), PRIME_4);
  return hash;
}

function hashBytes(bytes: Buffer, length: number, seed: bigint): bigint {
  let offset = length - (length % STRIPE_BYTES);
  const start = offset > 0 ? absorbStripes(bytes, offset, seed) : plus(seed, PRIME_5);
  let hash = plus(start, joined(length, 0));
  for (; offset + 8 <= length; offset += 8) hash = absorbLong(hash, longAt(bytes, offset));
  for (; offset + 4 <= length; offset += 4) hash = absorbInt(hash, bytes.readInt32LE(offset));
  for (; offset < length; offset++) hash = absorbByte(hash, bytes[offset]);
  return avalanche(hash);
}

const shortText = Buffer.alloc(256);

export const xxHash64: Hasher<bigint> = {
  int: (value, seed) => avalanche(absorbInt(plus(plus(seed, PRIME_5), 4n), value)),
  long: (value, seed) => avalanche(absorbLong(plus(plus(seed, PRIME_5), 8n), value)),
  bytes: (bytes, seed) => hashBytes(bytes, bytes.length, seed),
  ascii(text, seed) {
    if (text.length > shortText.length) return undefined;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return undefined;
      shortText[index] = code;
    }
    return hashBytes(shortText, text.length, seed);
  },
};
