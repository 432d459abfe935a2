import { SparkException } from '../../errors/spark-errors.js';
import { applyIfDefined, NO_MATCH, type PartialFunction } from '../../values/partial-function.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import {
  arrayCursor,
  cursorOf,
  END,
  filterCursor,
  flatMapCursor,
  mapCursor,
  toArray,
  type Cursor,
} from '../cursor.js';
import {
  checked,
  MapPartitionsRDD,
  narrowOperator,
  type Step,
} from '../kinds/map-partitions-rdd.js';
import { CartesianRDD, ZippedPartitionsRDD } from '../kinds/paired-rdds.js';
import { CoalescedRDD, unionOf } from '../kinds/regrouped-rdds.js';
import { ShuffledRDD } from '../kinds/shuffled-rdd.js';
import { HashPartitioner } from '../partitioner.js';
import type { RDD } from '../rdd.js';
import { requireThat } from '../require.js';
import { XorShiftRandom } from '../sampling/xor-shift-random.js';
import { CursorIterator } from '../scala-iterator.js';
import { runJob } from '../scheduler/run-job.js';
import { countValues } from './actions.js';

export type Mapper<U = unknown> = (value: unknown) => U;
type PartitionMapper = (...args: unknown[]) => Iterable<unknown>;

export const unchanged = portableFunction('rdd.unchanged', (): Step => (input) => input);

export const map = narrowOperator(
  'map',
  (f: Mapper): Step =>
    (input) =>
      mapCursor(input, f),
);

export const filter = narrowOperator(
  'filter',
  (keep: Mapper<boolean>): Step =>
    (input) =>
      filterCursor(input, keep),
  { keepsKeys: true },
);

export const flatMap = narrowOperator(
  'flatMap',
  (f: Mapper<Iterable<unknown>>): Step =>
    (input) =>
      flatMapCursor(input, (value) => cursorOf(f(value))),
);

export const collectDefined = narrowOperator(
  'collect',
  (f: PartialFunction<unknown, unknown>): Step =>
    (input) => {
      const results = mapCursor(input, (value) => applyIfDefined(f, value));
      return filterCursor(results, (result) => result !== NO_MATCH);
    },
);

export const glom = narrowOperator('glom', (): Step => (input) => arrayCursor([toArray(input)]));

export const keyBy = narrowOperator(
  'keyBy',
  (f: Mapper): Step<unknown, Tuple2> =>
    (input) =>
      mapCursor(input, (value) => new Tuple2(f(value), value)),
);

export const secondOfEach = narrowOperator(
  'values',
  (): Step<Tuple2> => (input) => mapCursor(input, (pair) => pair._2),
);

const partitionStep = portableFunction(
  'rdd.mapPartitions',
  (f: PartitionMapper, withIndex: boolean): Step =>
    (input, index) => {
      const iterator = new CursorIterator(input);
      return cursorOf(withIndex ? f(index, iterator) : f(iterator));
    },
);

export function mapPartitions(rdd: RDD, f: PartitionMapper, preservesPartitioning?: boolean): RDD {
  return new MapPartitionsRDD(rdd, partitionStep(checked(f), false), preservesPartitioning);
}

export function mapPartitionsWithIndex(
  rdd: RDD,
  f: PartitionMapper,
  preservesPartitioning?: boolean,
): RDD {
  return new MapPartitionsRDD(rdd, partitionStep(checked(f), true), preservesPartitioning);
}

export function union(rdd: RDD, other: RDD): RDD {
  return unionOf(rdd.sc, [rdd, other]);
}

export function cartesian(rdd: RDD, other: RDD): RDD {
  return new CartesianRDD(rdd, other);
}

const dealOut = narrowOperator(
  'dealOut',
  (count: number): Step<unknown, Tuple2> =>
    (input, index) => {
      let position = new XorShiftRandom(BigInt(index)).nextInt(count);
      return mapCursor(input, (value) => new Tuple2((position = (position + 1) | 0), value));
    },
);

export function coalesce(rdd: RDD, count: number, shuffle = false): RDD {
  requireThat(count > 0, `Number of partitions (${count}) must be positive.`);
  if (!shuffle) return new CoalescedRDD(rdd, count);
  const shuffled = new ShuffledRDD(dealOut(rdd, count), new HashPartitioner(count));
  return secondOfEach(new CoalescedRDD(shuffled, count));
}

export function repartition(rdd: RDD, count: number): RDD {
  return coalesce(rdd, count, true);
}

const zipValues = portableFunction('rdd.zip', () => ([left, right]: Cursor[]): Cursor => () => {
  const [first, second] = [left(), right()];
  if ((first === END) !== (second === END)) {
    throw new SparkException('Can only zip RDDs with same number of elements in each partition');
  }
  return first === END ? END : new Tuple2(first, second);
});

export function zip(rdd: RDD, other: RDD): RDD {
  return new ZippedPartitionsRDD([rdd, other], zipValues(), false);
}

const zipIterators = portableFunction(
  'rdd.zipPartitions',
  (f: PartitionMapper) =>
    (cursors: Cursor[]): Cursor =>
      cursorOf(f(...cursors.map((cursor) => new CursorIterator(cursor)))),
);

/** The other RDDs, perhaps `preservesPartitioning`, then the function. */
export function zipPartitions(rdd: RDD, ...args: (RDD | boolean | PartitionMapper)[]): RDD {
  const f = checked(args.pop() as PartitionMapper);
  const preservesPartitioning = typeof args.at(-1) === 'boolean' && (args.pop() as boolean);
  return new ZippedPartitionsRDD([rdd, ...(args as RDD[])], zipIterators(f), preservesPartitioning);
}

const numberFrom = narrowOperator(
  'number',
  (starts: number[], step: number): Step =>
    (input, index) => {
      let number = starts[index] - step;
      return mapCursor(input, (value) => new Tuple2(value, BigInt((number += step))));
    },
);

export function zipWithIndex(rdd: RDD): RDD {
  const allButLast = [...rdd.splits.keys()].slice(0, -1);
  const starts = [0];
  for (const count of runJob(rdd, countValues(), allButLast)) starts.push(starts.at(-1)! + count);
  return numberFrom(rdd, starts, 1);
}

export function zipWithUniqueId(rdd: RDD): RDD {
  return numberFrom(rdd, [...rdd.splits.keys()], rdd.splits.length);
}
