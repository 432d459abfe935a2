import { finalizeHash, mix } from '../../../../values/hashing.js';
import type { Hasher } from './hash-values.js';

/** Murmur3 in 32 bits. Unlike the standard one, Spark's mixes each trailing byte as a whole word. */
export const murmur3: Hasher<number> = {
  int: (value, seed) => finalizeHash(mix(seed, value), 4),
  long(value, seed) {
    const [low, high] = [Number(BigInt.asIntN(32, value)), Number(value >> 32n)];
    return finalizeHash(mix(mix(seed, low), high), 8);
  },
  ascii(text, seed) {
    const wholeWords = text.length & ~3;
    let [hash, word] = [seed, 0];
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80) return undefined;
      word = (word >>> 8) | (code << 24);
      if (index >= wholeWords) hash = mix(hash, code);
      else if (index % 4 === 3) hash = mix(hash, word);
    }
    return finalizeHash(hash, text.length);
  },
  bytes(bytes, seed) {
    let hash = seed;
    let offset = 0;
    for (; offset + 4 <= bytes.length; offset += 4) hash = mix(hash, bytes.readInt32LE(offset));
    for (; offset < bytes.length; offset++) hash = mix(hash, bytes.readInt8(offset));
    return finalizeHash(hash, bytes.length);
  },
};
