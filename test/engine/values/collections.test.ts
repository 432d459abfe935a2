import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ArrayDeque } from '../../../src/engine/values/collections/deques.js';
import { HashTable, ScalaHashTable } from '../../../src/engine/values/collections/hash-table.js';
import { listOf, rangeOf, Vector, type Seq } from '../../../src/engine/values/collections/index.js';
import { MutableSortedTable } from '../../../src/engine/values/collections/sorted-table.js';
import { TrieTable } from '../../../src/engine/values/collections/trie-table.js';
import { intNumeric } from '../../../src/engine/values/numeric.js';
import { intOrdering } from '../../../src/engine/values/ordering.js';
import { Tuple2 } from '../../../src/engine/values/tuples.js';

const SEEDED = { seed: 1, numRuns: 60 };
const small = fc.integer({ min: -40, max: 40 });
const steps = (kinds: number) =>
  fc.array(fc.tuple(fc.nat(kinds - 1), small), { maxLength: 300, size: 'max' });

test('a deque behaves as an array at both ends', () => {
  const property = fc.property(steps(6), (changes) => {
    const deque = new ArrayDeque<number>();
    const model: number[] = [];
    for (const [kind, value] of changes) {
      if (kind === 0) expect(deque.addOne(value).size()).toBe(model.push(value));
      if (kind === 1) expect(deque.prepend(value).size()).toBe(model.unshift(value));
      if (kind === 2) expect(deque.removeHeadOption().orNull()).toBe(model.shift() ?? null);
      if (kind === 3) expect(deque.removeLastOption().orNull()).toBe(model.pop() ?? null);
      if (kind === 4) expect(deque.liftAt(value % 4).orNull()).toBe(model[value % 4] ?? null);
      if (kind === 5 && value > 30) expect(deque.toArray()).toEqual(model);
    }
    expect([...deque]).toEqual(model);
  });
  fc.assert(property, SEEDED);
});

test('no change to a vector shows in the vectors that share its storage', () => {
  const property = fc.property(steps(8), (changes) => {
    const start = Array.from({ length: 300 }, (_, index) => index);
    const versions: [Seq<number>, number[]][] = [[new Vector(start.slice()), start]];
    for (const [kind, value] of changes.slice(0, 80)) {
      const [vector, model] = versions.at(value > 30 ? value % versions.length : -1)!;
      const index = Math.abs(value);
      if (kind === 0) versions.push([vector.appended(value) as Seq<number>, [...model, value]]);
      else if (kind === 1) versions.push([vector.drop(1) as Seq<number>, model.slice(1)]);
      else versions.push([vector.updated(index, kind) as Seq<number>, model.with(index, kind)]);
    }
    for (const [vector, model] of versions) {
      expect(vector.apply(7)).toBe(model[7]);
      expect(vector.mkString(',')).toBe(model.join());
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 20 });
});

test('every table holds what a native Map would', () => {
  const property = fc.property(steps(3), (changes) => {
    const model = new Map<number, number>();
    const sorted = new MutableSortedTable<number, number>(intOrdering);
    const tables = [new HashTable<number, number>(), new ScalaHashTable<number, number>(), sorted];
    let trie = TrieTable.of<number, number>([]);
    for (const [index, [kind, key]] of changes.entries()) {
      const entry = new Tuple2(key, index);
      trie = kind === 0 ? trie.without(key) : trie.with(entry);
      tables.forEach((table) => (kind === 0 ? table.delete(key) : table.put(entry)));
      if (kind === 0) model.delete(key);
      else model.set(key, index);
    }
    for (const table of [...tables, trie]) {
      expect(new Map(table.entries().map(({ _1, _2 }) => [_1, _2]))).toEqual(model);
      expect(table.size).toBe(model.size);
    }
    expect(sorted.entries().map(({ _1 }) => _1)).toEqual([...model.keys()].sort((a, b) => a - b));
    // The order of a hash trie depends on its keys alone.
    expect(trie.entries()).toEqual(TrieTable.of(sorted.entries()).entries());
  });
  fc.assert(property, SEEDED);
});

test("a range's closed forms agree with its elements", () => {
  const step = small.filter((value) => value !== 0);
  const property = fc.property(small, small, step, fc.boolean(), small, (...args) => {
    const [start, end, stride, inclusive, value] = args;
    const range = rangeOf(start, end, stride % 4 || 1, inclusive);
    const list = listOf(range.toArray());
    const windows = (seq: Seq<number>) =>
      [...seq.sliding(Math.abs(stride), (value & 7) + 1)].map((window) => window.toArray());
    expect(range.sum(intNumeric)).toBe(list.sum(intNumeric));
    expect(range.hashCode()).toBe(list.hashCode());
    expect(range.indexOf(value)).toBe(list.indexOf(value));
    expect(range.takeRight(value).toArray()).toEqual(list.takeRight(value).toArray());
    expect(range.dropRight(value).toArray()).toEqual(list.dropRight(value).toArray());
    expect(windows(range)).toEqual(windows(list));
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});
