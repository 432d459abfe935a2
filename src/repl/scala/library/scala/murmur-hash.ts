import { unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { elementsOf, type Seq } from '../../../../engine/values/collections/index.js';
import * as hashing from '../../../../engine/values/hashing.js';

const { finalizeHash, mix, mixLast, productHash } = hashing;
const STRING_SEED = 0xf7ca7fd2 | 0;
const ARRAY_SEED = 0x3c074a61;
const SYMMETRIC_SEED = 0xb592f7ae | 0;
const TRAVERSABLE_SEED = 0xe73a8b15 | 0;

function stringHash(text: string, seed = STRING_SEED): number {
  let hash = seed;
  let index = 0;
  for (; index + 1 < text.length; index += 2) {
    hash = mix(hash, (text.charCodeAt(index) << 16) + text.charCodeAt(index + 1));
  }
  if (index < text.length) hash = mixLast(hash, text.charCodeAt(index));
  return finalizeHash(hash, text.length);
}

function bytesHash(data: BoxedByte[], seed = ARRAY_SEED): number {
  const bytes = unboxBytes(data);
  const left = bytes.length % 4;
  let hash = seed;
  for (let index = 0; index + 4 <= bytes.length; index += 4)
    hash = mix(hash, bytes.readInt32LE(index));
  if (left > 0) hash = mixLast(hash, bytes.readUIntLE(bytes.length - left, left));
  return finalizeHash(hash, bytes.length);
}

registerObject('scala.util.hashing.MurmurHash3', {
  ...{ stringHash, bytesHash, productHash, mix, mixLast, finalizeHash },
  stringSeed: () => STRING_SEED,
  arraySeed: () => ARRAY_SEED,
  productSeed: () => hashing.PRODUCT_SEED,
  seqHash: (collection: Seq) => collection.hashCode(),
  arrayHash: (array: unknown[], seed = ARRAY_SEED) => hashing.orderedHash(array, seed),
  orderedHash: (values: Iterable<unknown>, seed = SYMMETRIC_SEED) =>
    hashing.orderedHash(elementsOf(values), seed),
  unorderedHash: (values: Iterable<unknown>, seed = TRAVERSABLE_SEED) =>
    hashing.unorderedHash(elementsOf(values), seed),
});
