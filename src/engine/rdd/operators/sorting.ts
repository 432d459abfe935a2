import { ReverseOrdering, type Comparator, type Ordering } from '../../values/ordering.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { PartitionPruningRDD } from '../kinds/regrouped-rdds.js';
import { ShuffledRDD } from '../kinds/shuffled-rdd.js';
import { RangePartitioner } from '../range-partitioner.js';
import type { RDD } from '../rdd.js';
import type { Pair } from '../shuffle/external-combiner.js';
import type { PairRDD } from './pair-transformations.js';
import { filter, keyBy, secondOfEach, type Mapper } from './transformations.js';

export function sortByKey(
  rdd: PairRDD,
  ascending: boolean | undefined,
  count: number | undefined,
  ordering: Ordering,
): PairRDD {
  const partitioner = new RangePartitioner(count ?? rdd.splits.length, rdd, ascending, ordering);
  const keyOrdering = ascending === false ? new ReverseOrdering(ordering) : ordering;
  return new ShuffledRDD(rdd, partitioner, { keyOrdering });
}

export function sortBy(
  rdd: RDD,
  f: Mapper,
  ascending: boolean | undefined,
  count: number | undefined,
  ordering: Ordering,
): RDD {
  return secondOfEach(sortByKey(keyBy(rdd, f), ascending, count, ordering));
}

const keyIsWithin = portableFunction(
  'rdd.keyIsWithin',
  (lower: unknown, upper: unknown, ordering: Comparator<unknown>) =>
    (pair: unknown): boolean => {
      const key = (pair as Pair)._1;
      return ordering.compare(key, lower) >= 0 && ordering.compare(key, upper) <= 0;
    },
);

export function filterByRange(
  rdd: PairRDD,
  lower: unknown,
  upper: unknown,
  ordering: Ordering,
): RDD {
  const partitioner = rdd.keyPartitioner;
  let candidates = rdd;
  if (partitioner instanceof RangePartitioner) {
    const ends = [partitioner.getPartition(lower), partitioner.getPartition(upper)];
    candidates = new PartitionPruningRDD(rdd, Math.min(...ends), Math.max(...ends));
  }
  return filter(candidates, keyIsWithin(lower, upper, ordering));
}
