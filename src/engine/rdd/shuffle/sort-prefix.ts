/** Orders keys by 64 bits of each, so that most of a sort needs no comparisons. */
import { unboxDouble } from '../../values/boxes.js';
import {
  doubleOrdering,
  intOrdering,
  longOrdering,
  ReverseOrdering,
  stringOrdering,
  TupleOrdering,
  type Comparator,
} from '../../values/ordering.js';
import type { Product } from '../../values/hashing.js';

export interface SortPrefix {
  /** Whether keys with equal prefixes are equal. */
  readonly isWhole: boolean;
  /** Writes the high word at `at` and the low word after it; they compare without signs. */
  write(key: unknown, words: Uint32Array, at: number): void;
}

const SIGN = 1 << 31;
const PREFIX_BYTES = 8;
const bits = new DataView(new ArrayBuffer(PREFIX_BYTES));

function writeInt(key: unknown, words: Uint32Array, at: number): void {
  words[at] = (key as number) ^ SIGN;
}

function writeLong(key: unknown, words: Uint32Array, at: number): void {
  bits.setBigInt64(0, key as bigint);
  words[at] = bits.getInt32(0) ^ SIGN;
  words[at + 1] = bits.getInt32(4);
}

function writeDouble(key: unknown, words: Uint32Array, at: number): void {
  const value = unboxDouble(key);
  if (Number.isNaN(value)) return void words.fill(-1, at, at + 2);
  bits.setFloat64(0, value);
  const flip = bits.getInt32(0) >> 31;
  words[at] = bits.getInt32(0) ^ (flip | SIGN);
  words[at + 1] = bits.getInt32(4) ^ flip;
}

/** A character beyond Latin-1 takes the rest of the prefix, and leaves the order to the comparison. */
function writeText(key: unknown, words: Uint32Array, at: number): void {
  const text = key as string;
  let isWide = false;
  for (let i = 0; i < PREFIX_BYTES; i++) {
    const code = i < text.length ? text.charCodeAt(i) : 0;
    isWide ||= code >= 0xff;
    words[at + (i >> 2)] = (words[at + (i >> 2)] << 8) | (isWide ? 0xff : code);
  }
}

const PREFIXES = new Map<unknown, SortPrefix>([
  [intOrdering, { isWhole: true, write: writeInt }],
  [longOrdering, { isWhole: true, write: writeLong }],
  [doubleOrdering, { isWhole: true, write: writeDouble }],
  [stringOrdering, { isWhole: false, write: writeText }],
]);

function reversed({ isWhole, write }: SortPrefix): SortPrefix {
  return {
    isWhole,
    write(key, words, at) {
      write(key, words, at);
      words[at] = ~words[at];
      words[at + 1] = ~words[at + 1];
    },
  };
}

function ofFirstElement({ write }: SortPrefix): SortPrefix {
  return {
    isWhole: false,
    write: (key, words, at) => write((key as Product).productElement(0), words, at),
  };
}

export function prefixOf(ordering: Comparator<unknown>): SortPrefix | undefined {
  if (ordering instanceof ReverseOrdering) {
    const forward = prefixOf(ordering.reverse());
    return forward && reversed(forward);
  }
  if (!(ordering instanceof TupleOrdering)) return PREFIXES.get(ordering);
  const first = prefixOf(ordering.elements[0]);
  return first && ofFirstElement(first);
}
