import { registerObject } from '../../../../engine/values/class-registry.js';
import type { Seq } from '../../../../engine/values/collections/index.js';
import { finalizeHash, mix, mixLast, productHash } from '../../../../engine/values/hashing.js';

const STRING_SEED = 0xf7ca7fd2 | 0;

function stringHash(text: string, seed = STRING_SEED): number {
  let hash = seed;
  let index = 0;
  for (; index + 1 < text.length; index += 2) {
    hash = mix(hash, (text.charCodeAt(index) << 16) + text.charCodeAt(index + 1));
  }
  if (index < text.length) hash = mixLast(hash, text.charCodeAt(index));
  return finalizeHash(hash, text.length);
}

registerObject('scala.util.hashing.MurmurHash3', {
  ...{ stringHash, productHash, mix, mixLast, finalizeHash },
  seqHash: (sequence: Seq) => sequence.hashCode(),
});
