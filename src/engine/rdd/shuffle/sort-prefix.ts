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
  /** The prefix that goes on to order the keys that tie with this one, if there is any. */
  after?(key: unknown): SortPrefix | undefined;
}

const SIGN = 1 << 31;
const PREFIX_BYTES = 8;
const LONGEST_TEXT_PREFIX = 128;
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
function writeText(text: string, start: number, words: Uint32Array, at: number): void {
  let isWide = false;
  for (let i = 0; i < PREFIX_BYTES; i++) {
    const code = start + i < text.length ? text.charCodeAt(start + i) : 0;
    isWide ||= code >= 0xff;
    words[at + (i >> 2)] = (words[at + (i >> 2)] << 8) | (isWide ? 0xff : code);
  }
}

function textPrefix(start: number): SortPrefix {
  const end = start + PREFIX_BYTES;
  return {
    isWhole: false,
    write: (key, words, at) => writeText(key as string, start, words, at),
    after(key) {
      const part = (key as string).slice(start, end);
      const isExact = part.length === PREFIX_BYTES && !/[\xff-\uffff]/.test(part);
      return isExact && end < LONGEST_TEXT_PREFIX ? textPrefix(end) : undefined;
    },
  };
}

const PREFIXES = new Map<unknown, SortPrefix>([
  [intOrdering, { isWhole: true, write: writeInt }],
  [longOrdering, { isWhole: true, write: writeLong }],
  [doubleOrdering, { isWhole: true, write: writeDouble }],
  [stringOrdering, textPrefix(0)],
]);

function reversed({ isWhole, write, after }: SortPrefix): SortPrefix {
  return {
    isWhole,
    write(key, words, at) {
      write(key, words, at);
      words[at] = ~words[at];
      words[at + 1] = ~words[at + 1];
    },
    after(key) {
      const next = after?.(key);
      return next && reversed(next);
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
