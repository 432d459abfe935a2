import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { ParallelCollectionRDD } from '../../../src/engine/rdd/kinds/collection-rdd.js';
import { collect } from '../../../src/engine/rdd/operators/actions.js';
import {
  cogroup,
  distinct,
  intersection,
  join,
  subtractByKey,
} from '../../../src/engine/rdd/operators/joins.js';
import {
  aggregateByKey,
  groupByKey,
  reduceByKey,
} from '../../../src/engine/rdd/operators/pair-transformations.js';
import { sortByKey } from '../../../src/engine/rdd/operators/sorting.js';
import { repartition } from '../../../src/engine/rdd/operators/transformations.js';
import { SparkConf } from '../../../src/engine/rdd/spark-conf.js';
import { SparkContext } from '../../../src/engine/rdd/spark-context.js';
import { listenToActivity } from '../../../src/engine/runtime/activity.js';
import { stringOrdering } from '../../../src/engine/values/ordering.js';
import { portableFunction } from '../../../src/engine/values/serialization/portable-function.js';
import { toText } from '../../../src/engine/values/to-text.js';
import { Tuple2 } from '../../../src/engine/values/tuples.js';

type Pairs = [string, number][];

const add = portableFunction('test.add', () => (a: any, b: any) => a + b)();
// "Aa" and "BB" have the same hash code.
const key = fc.oneof(fc.constantFrom('Aa', 'BB', '', '雪'), fc.nat(40).map(String));
const pairs = fc.array(fc.tuple(key, fc.integer({ min: -9, max: 9 })), {
  maxLength: 60,
  size: 'max',
});
const partitions = fc.integer({ min: 1, max: 5 });

const texts = (rdd: any) => collect(rdd).map(toText).sort();
const keysOf = (...all: Pairs[]) => [...new Set(all.flat().map(([k]) => k))];
const valuesOf = (all: Pairs, wanted: string) =>
  all.filter(([k]) => k === wanted).map(([, v]) => v);
const seq = (values: number[]) => `Seq(${values.join(', ')})`;

afterEach(() => SparkContext.active?.stop());

describe.each([
  ['in memory', 1e9],
  ['spilling', 4],
])('shuffle operators, %s', (_, spillAfter) => {
  function check(
    property: (left: Pairs, right: Pairs, rdd: (of: Pairs) => any, count: number) => void,
  ) {
    const conf = new SparkConf()
      .setMaster('local')
      .set('spark.shuffle.spill.numElementsForceSpillThreshold', `${spillAfter}`);
    const sc = new SparkContext(conf);
    let spilled = 0;
    listenToActivity(
      (activity) => (spilled += activity.kind === 'task' ? activity.figures.spilledBytes : 0),
    );
    const run = (left: Pairs, right: Pairs, slices: number, count: number) => {
      const rdd = (of: Pairs) =>
        new ParallelCollectionRDD(
          sc,
          of.map(([k, v]) => new Tuple2(k, v)),
          slices,
        );
      property(left, right, rdd, count);
    };
    fc.assert(fc.property(pairs, pairs, partitions, partitions, run), { seed: 20, numRuns: 25 });
    expect(spilled > 0).toBe(spillAfter === 4);
  }

  test('combine like a map of sums and groups', () =>
    check((all, _, rdd, count) => {
      const sums = keysOf(all)
        .map((k) => `(${k},${valuesOf(all, k).reduce(add)})`)
        .sort();
      expect(texts(reduceByKey(rdd(all), add, count))).toEqual(sums);
      expect(texts(aggregateByKey(rdd(all), 0, add, add, count))).toEqual(sums);
      expect(texts(groupByKey(rdd(all), count))).toEqual(
        keysOf(all)
          .map((k) => `(${k},${seq(valuesOf(all, k))})`)
          .sort(),
      );
    }));

  test('sort like a stable sort', () =>
    check((all, _, rdd, count) => {
      for (const sign of [1, -1]) {
        const sorted = all.toSorted(([a], [b]) => sign * stringOrdering.compare(a, b));
        const result = collect(sortByKey(rdd(all), sign > 0, count, stringOrdering));
        expect(result.map((pair) => [pair._1, pair._2])).toEqual(sorted);
      }
    }));

  test('join like nested loops', () =>
    check((left, right, rdd, count) => {
      const matches = left.flatMap(([k, v]) => valuesOf(right, k).map((w) => `(${k},(${v},${w}))`));
      const inner = { optionalLeft: false, optionalRight: false };
      expect(texts(join(rdd(left), rdd(right), inner, count))).toEqual(matches.sort());
      const groups = keysOf(left, right).map(
        (k) => `(${k},(${seq(valuesOf(left, k))},${seq(valuesOf(right, k))}))`,
      );
      expect(texts(cogroup([rdd(left), rdd(right)], count))).toEqual(groups.sort());
      const unmatched = left.filter(([k]) => !keysOf(right).includes(k)).map((pair) => `(${pair})`);
      expect(texts(subtractByKey(rdd(left), rdd(right), count))).toEqual(unmatched.sort());
    }));

  test('act like sets', () =>
    check((left, right, rdd, count) => {
      const [lefts, rights] = [left, right].map((all) => all.map((pair) => `(${pair})`).sort());
      expect(texts(repartition(rdd(left), count))).toEqual(lefts);
      expect(texts(distinct(rdd(left), count))).toEqual([...new Set(lefts)]);
      expect(texts(intersection(rdd(left), rdd(right), count))).toEqual(
        [...new Set(lefts)].filter((it) => rights.includes(it)),
      );
    }));
});
