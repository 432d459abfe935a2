import { SparkException } from '../../errors/spark-errors.js';
import type { Comparator } from '../../values/ordering.js';
import type { RuntimeType } from '../../values/runtime-type.js';
import { copier } from '../../values/serialization/copy.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import { cursorOf, flatMapCursor, mapCursor } from '../cursor.js';
import { checked, narrowOperator, type Step } from '../kinds/map-partitions-rdd.js';
import { ShuffledRDD } from '../kinds/shuffled-rdd.js';
import {
  choosePartitioner,
  HashPartitioner,
  isPartitionedBy,
  type Partitioner,
  type Partitioning,
} from '../partitioner.js';
import type { RDD } from '../rdd.js';
import { combineByKey, GROUPING, type Combining, type Pair } from '../shuffle/external-combiner.js';
import { sortByKey } from '../shuffle/external-sort.js';
import { keyBy, type Mapper } from './transformations.js';

export type PairRDD<V = unknown> = RDD<Pair<unknown, V>>;
export type Reducer = (a: unknown, b: unknown) => unknown;
type PairStep = Step<Pair, Pair>;

const KEEPS_KEYS = { keepsKeys: true };

export const keys = narrowOperator(
  'keys',
  (): Step<Pair> => (input) => mapCursor(input, (pair) => pair._1),
);

export const mapValues = narrowOperator(
  'mapValues',
  (f: Mapper): PairStep =>
    (input) =>
      mapCursor(input, (pair) => new Tuple2(pair._1, f(pair._2))),
  KEEPS_KEYS,
);

export const flatMapValues = narrowOperator(
  'flatMapValues',
  (f: Mapper<Iterable<unknown>>): PairStep =>
    (input) =>
      flatMapCursor(input, ({ _1: key, _2: value }) =>
        mapCursor(cursorOf(f(value)), (item) => new Tuple2(key, item)),
      ),
  KEEPS_KEYS,
);

const combineInPlace = narrowOperator(
  'combine',
  (combining: Combining): PairStep =>
    (input, _index, task) =>
      combineByKey(input, combining, task),
  KEEPS_KEYS,
);

const sortInPlace = narrowOperator(
  'sort',
  (ordering: Comparator<unknown>): PairStep =>
    (input, _index, task) =>
      sortByKey(input, ordering, task),
  KEEPS_KEYS,
);

/** Arrays hash by identity, so equal ones would not meet. */
export function refuseArrayKeys(keyType: RuntimeType, partitioning: Partitioning): void {
  const hashes = typeof partitioning !== 'object' || partitioning instanceof HashPartitioner;
  if (keyType.name === 'scala.Array' && hashes) {
    throw new SparkException(
      'Cannot partition or combine by array keys. Turn them into a Seq first.',
    );
  }
}

export function combine(
  rdd: PairRDD,
  combining: Combining,
  partitioning: Partitioning,
  combinesOnMapSide = true,
): PairRDD {
  const partitioner = choosePartitioner(partitioning, rdd);
  if (isPartitionedBy(rdd, partitioner)) return combineInPlace(rdd, combining);
  const isMapSide = combinesOnMapSide && combining !== GROUPING;
  return new ShuffledRDD(
    rdd,
    partitioner,
    checked(isMapSide ? { mapSideCombiner: combining } : { combining }),
  );
}

export const identity = portableFunction('rdd.identity', (): Mapper => (value) => value);

export function reduceByKey(rdd: PairRDD, f: Reducer, partitioning?: Partitioning): PairRDD {
  return combine(rdd, { create: identity(), add: f, merge: f }, partitioning);
}

const startFrom = portableFunction('rdd.startFrom', (zero: unknown, add: Reducer): Mapper => {
  const freshZero = copier(zero);
  return (value) => add(freshZero(), value);
});

export function aggregateByKey(
  rdd: PairRDD,
  zero: unknown,
  add: Reducer,
  merge: Reducer,
  partitioning?: Partitioning,
): PairRDD {
  return combine(rdd, { create: startFrom(copier(zero)(), add), add, merge }, partitioning);
}

export function groupByKey(rdd: PairRDD, partitioning?: Partitioning): PairRDD {
  return combine(rdd, GROUPING, partitioning);
}

export function groupBy(rdd: RDD, f: Mapper, partitioning?: Partitioning): PairRDD {
  return groupByKey(keyBy(rdd, f), choosePartitioner(partitioning, rdd));
}

export function partitionBy(rdd: PairRDD, partitioner: Partitioner): PairRDD {
  return isPartitionedBy(rdd, partitioner) ? rdd : new ShuffledRDD(rdd, partitioner);
}

export function repartitionAndSort(
  rdd: PairRDD,
  partitioner: Partitioner,
  keyOrdering: Comparator<unknown>,
): PairRDD {
  if (isPartitionedBy(rdd, partitioner)) return sortInPlace(rdd, keyOrdering);
  return new ShuffledRDD(rdd, partitioner, { keyOrdering });
}
