import { checkCancelled } from '../../runtime/cancellation.js';
import type { Comparator } from '../../values/ordering.js';
import type { Column } from './column.js';
import { prefixOf, type SortPrefix } from './sort-prefix.js';

/** A record is the two words of a key's prefix, then the key's position. */
const RECORD_WORDS = 3;
const POSITION = 2;
const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;
/** A radix pass costs more than comparing this few keys. */
const FEWEST_BY_PREFIX = 128;

/** The positions of the keys, in a stable sorted order. */
export function sortedOrder(keys: Column, ordering: Comparator<unknown>): Int32Array {
  const compare = (a: number, b: number): number => ordering.compare(keys.get(a), keys.get(b));

  function sort(positions: Int32Array, prefix: SortPrefix | undefined): void {
    const unsorted = prefix && recordsOf(keys, positions, prefix);
    if (!unsorted) return positions.set(Array.from(positions).sort(compare));
    const records = radixSort(unsorted);
    for (let i = 0; i < positions.length; i++) positions[i] = records[RECORD_WORDS * i + POSITION];
    if (prefix.isWhole) return;
    forEachTie(records, (start, end) => {
      const isLong = end - start >= FEWEST_BY_PREFIX;
      const next = isLong ? prefix.after?.(keys.get(positions[start])) : undefined;
      sort(positions.subarray(start, end), next);
    });
  }

  const order = new Int32Array(keys.length);
  for (let position = 0; position < order.length; position++) order[position] = position;
  sort(order, prefixOf(ordering));
  return order;
}

/** Undefined if a key is null: what that means is for the ordering to say. */
function recordsOf(
  keys: Column,
  positions: Int32Array,
  prefix: SortPrefix,
): Uint32Array | undefined {
  const records = new Uint32Array(RECORD_WORDS * positions.length);
  for (let i = 0; i < positions.length; i++) {
    const key = keys.get(positions[i]);
    if (key === null) return undefined;
    prefix.write(key, records, RECORD_WORDS * i);
    records[RECORD_WORDS * i + POSITION] = positions[i];
  }
  return records;
}

function radixSort(records: Uint32Array): Uint32Array {
  let spare: Uint32Array = new Uint32Array(records.length);
  for (const word of [1, 0]) {
    let varying = 0;
    for (let at = word; at < records.length; at += RECORD_WORDS)
      varying |= records[at] ^ records[word];
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
      checkCancelled();
      moveByDigit(records, spare, word, shift);
      [records, spare] = [spare, records];
    }
  }
  return records;
}

function moveByDigit(from: Uint32Array, to: Uint32Array, word: number, shift: number): void {
  const next = new Int32Array(DIGIT_MASK + 2);
  for (let at = word; at < from.length; at += RECORD_WORDS) {
    next[((from[at] >>> shift) & DIGIT_MASK) + 1] += RECORD_WORDS;
  }
  for (let digit = 1; digit < next.length; digit++) next[digit] += next[digit - 1];
  for (let at = 0; at < from.length; at += RECORD_WORDS) {
    const digit = (from[at + word] >>> shift) & DIGIT_MASK;
    const target = next[digit];
    next[digit] += RECORD_WORDS;
    to[target] = from[at];
    to[target + 1] = from[at + 1];
    to[target + POSITION] = from[at + POSITION];
  }
}

function forEachTie(records: Uint32Array, visit: (start: number, end: number) => void): void {
  const count = records.length / RECORD_WORDS;
  const ties = (a: number, b: number): boolean =>
    records[RECORD_WORDS * a] === records[RECORD_WORDS * b] &&
    records[RECORD_WORDS * a + 1] === records[RECORD_WORDS * b + 1];
  for (let start = 0, end = 1; start < count; start = end++) {
    while (end < count && ties(start, end)) end++;
    if (end - start > 1) visit(start, end);
  }
}
