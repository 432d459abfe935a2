import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Column } from '../../../src/engine/rdd/shuffle/column.js';
import { KeyIndex } from '../../../src/engine/rdd/shuffle/key-index.js';
import { sortedOrder } from '../../../src/engine/rdd/shuffle/sorted-order.js';
import { boxDouble } from '../../../src/engine/values/boxes.js';
import { javaEquals } from '../../../src/engine/values/equality.js';
import * as orderings from '../../../src/engine/values/ordering.js';
import { Tuple2 } from '../../../src/engine/values/tuples.js';

const RUNS = { seed: 11, numRuns: 150 };
const int = fc.oneof(fc.integer(), fc.integer({ min: -3, max: 3 }));
const long = fc.oneof(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), int.map(BigInt));
const double = fc.oneof(fc.double(), int, fc.constantFrom(NaN, -0, Infinity)).map(boxDouble);
const letter = fc.constantFrom('\0', 'a', 'A', 'B', 'þ', 'ÿ', 'Ā', '雪', 'aaaaaaa');
const text = fc.array(letter, { maxLength: 4 }).map((letters) => letters.join(''));
const pair = fc.tuple(int, text).map(([first, second]) => new Tuple2(first, second));
const many = (value: fc.Arbitrary<unknown>) => fc.array(value, { maxLength: 120, size: 'max' });

test.each<[string, fc.Arbitrary<unknown>, any]>([
  ['Ints', int, orderings.intOrdering],
  ['Longs', long, orderings.longOrdering],
  ['Doubles', double, orderings.doubleOrdering],
  ['Strings', text, orderings.stringOrdering],
  [
    'pairs',
    pair,
    new orderings.TupleOrdering([orderings.intOrdering, orderings.stringOrdering] as any),
  ],
])('sorting %s by prefix agrees with their ordering', (_, key, forward) => {
  const agrees = (keys: unknown[], isReversed: boolean) => {
    const ordering = isReversed ? forward.reverse() : forward;
    const column = new Column();
    for (const each of keys) column.push(each);
    const expected = [...keys.keys()].sort((a, b) => ordering.compare(keys[a], keys[b]));
    expect(Array.from(sortedOrder(column, ordering))).toEqual(expected);
  };
  fc.assert(fc.property(many(key), fc.boolean(), agrees), RUNS);
});

test('many strings with a long start in common sort as their ordering says', () => {
  const starts = ['', 'https://example/', 'https://exa\0\0\0\0\0', 'http雪//example/', 'httpÿ//e'];
  const parts = fc.sample(fc.tuple(fc.constantFrom(...starts), text), { seed: 3, numRuns: 4000 });
  const keys = parts.map((each) => each.join(''));
  const column = new Column();
  for (const key of keys) column.push(key);
  for (const ordering of [orderings.stringOrdering, orderings.stringOrdering.reverse()] as any[]) {
    const expected = [...keys.keys()].sort((a, b) => ordering.compare(keys[a], keys[b]));
    expect(Array.from(sortedOrder(column, ordering))).toEqual(expected);
  }
});

test('equal keys share an entry, and come back as they went in', () => {
  const agrees = (...batches: unknown[][]) => {
    const index = new KeyIndex();
    const distinct: unknown[] = [];
    for (const key of batches.flat()) {
      const known = distinct.findIndex((other) => javaEquals(other, key));
      expect(index.entryOf(key)).toBe(known < 0 ? distinct.push(key) - 1 : known);
    }
    expect(distinct.map((_, entry) => index.keys.get(entry))).toEqual(distinct);
  };
  const unboxed = fc.oneof(many(long), many(double));
  fc.assert(fc.property(unboxed, many(fc.oneof(text, pair, fc.constant(null))), agrees), RUNS);
});
