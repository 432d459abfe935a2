import { listOf, mapOf, mutableMapOf, seqOf } from '../../values/collections/index.js';
import { equals } from '../../values/equality.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import { arrayCursor, filterCursor, mapCursor } from '../cursor.js';
import { narrowOperator, type Step } from '../kinds/map-partitions-rdd.js';
import type { Partitioning } from '../partitioner.js';
import type { RDD } from '../rdd.js';
import { requireThat } from '../require.js';
import type { Pair } from '../shuffle/external-combiner.js';
import { aggregate, collect, foldValues } from './actions.js';
import {
  aggregateByKey,
  keys,
  mapValues,
  reduceByKey,
  type PairRDD,
  type Reducer,
} from './pair-transformations.js';
import { copier } from '../../values/serialization/copy.js';
import { secondOfEach } from './transformations.js';

const withOne = narrowOperator(
  'withOne',
  (): Step<unknown, Pair> => (input) => mapCursor(input, (value) => new Tuple2(value, 1)),
);
const addCounts = portableFunction(
  'rdd.addCounts',
  (): Reducer => (a, b) => (a as number) + (b as number),
);
const countAsLong = portableFunction(
  'rdd.countAsLong',
  () => (count: unknown) => BigInt(count as number),
);

function counts(rdd: RDD, partitioning: Partitioning): PairRDD {
  return mapValues(reduceByKey(withOne(rdd), addCounts(), partitioning), countAsLong());
}

export function countByValue(rdd: RDD): unknown {
  return mapOf(collect(counts(rdd, undefined)));
}

export function countByKey(rdd: PairRDD): unknown {
  return mapOf(collect(counts(keys(rdd), rdd.keyPartitioner)));
}

export function collectAsMap(rdd: PairRDD): unknown {
  return mutableMapOf(collect(rdd));
}

const valuesOfKey = narrowOperator(
  'valuesOfKey',
  (key: unknown): Step<Pair> =>
    (input) =>
      mapCursor(
        filterCursor(input, (pair) => equals(pair._1, key)),
        (pair) => pair._2,
      ),
);

export function lookup(rdd: PairRDD, key: unknown): unknown {
  const partitioner = rdd.keyPartitioner;
  const values = valuesOfKey(rdd, key);
  return partitioner
    ? listOf(collect(values, [partitioner.getPartition(key)]))
    : seqOf(collect(values));
}

const foldedPartitions = narrowOperator(
  'foldPartitions',
  (zero: unknown, add: Reducer): Step =>
    (input) =>
      arrayCursor([foldValues(zero, add)(input)]),
);
const keyedByIndex = narrowOperator(
  'keyByIndex',
  (count: number): Step<unknown, Pair> =>
    (input, index) =>
      mapCursor(input, (value) => new Tuple2(index % count, value)),
);

/** Merges in the levels that Spark would: each one starts from the zero again, which can show. */
export function treeAggregate(
  rdd: RDD,
  zero: unknown,
  add: Reducer,
  merge: Reducer,
  depth = 2,
): unknown {
  requireThat(depth >= 1, `Depth must be greater than or equal to 1 but got ${depth}.`);
  let count = rdd.splits.length;
  if (count === 0) return copier(zero)();
  let partial = foldedPartitions(rdd, zero, add);
  const scale = Math.max(Math.ceil(count ** (1 / depth)), 2);
  while (count > scale + Math.ceil(count / scale)) {
    count = Math.floor(count / scale);
    partial = secondOfEach(aggregateByKey(keyedByIndex(partial, count), zero, merge, merge, count));
  }
  return aggregate(partial, zero, merge, merge);
}
