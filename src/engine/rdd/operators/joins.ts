/** Operators that bring the values of equal keys from several RDDs together. */
import { None, Some } from '../../values/option.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2, tupleOf } from '../../values/tuples.js';
import { CompactBuffer } from '../compact-buffer.js';
import { arrayCursor, emptyCursor, END, flatMapCursor, mapCursor, type Cursor } from '../cursor.js';
import { CoGroupedRDD, type Groups } from '../kinds/cogrouped-rdd.js';
import { MapPartitionsRDD, narrowOperator, type Step } from '../kinds/map-partitions-rdd.js';
import { choosePartitioner, type Partitioning } from '../partitioner.js';
import type { RDD } from '../rdd.js';
import { combineByKey, type Pair } from '../shuffle/external-combiner.js';
import { keys, mapValues, reduceByKey, type PairRDD } from './pair-transformations.js';
import { unchanged } from './transformations.js';

type GroupStep = Step<Pair<unknown, Groups>, Pair>;

const KEEPS_KEYS = { keepsKeys: true };

function grouped(inputs: PairRDD[], partitioning: Partitioning): PairRDD<Groups> {
  return new CoGroupedRDD(inputs, choosePartitioner(partitioning, ...inputs));
}

const asTupleOfGroups = portableFunction(
  'rdd.asTupleOfGroups',
  () => (groups: unknown) => tupleOf((groups as Groups).map((values) => new CompactBuffer(values))),
);

export function cogroup(inputs: PairRDD[], partitioning: Partitioning): PairRDD {
  return mapValues(grouped(inputs, partitioning), asTupleOfGroups());
}

/** Which sides of a join are wrapped in an Option, and so may be absent. */
export interface JoinKind {
  readonly optionalLeft: boolean;
  readonly optionalRight: boolean;
}

function side(values: unknown[], isOptional: boolean): unknown[] {
  if (!isOptional) return values;
  return values.length === 0 ? [None] : values.map((value) => new Some(value));
}

function everyPairing(key: unknown, left: unknown[], right: unknown[]): Cursor<Pair> {
  let position = 0;
  return () => {
    if (position >= left.length * right.length) return END;
    const pairing = new Tuple2(
      left[Math.floor(position / right.length)],
      right[position % right.length],
    );
    position++;
    return new Tuple2(key, pairing);
  };
}

const joinGroups = narrowOperator(
  'join',
  ({ optionalLeft, optionalRight }: JoinKind): GroupStep =>
    (input) =>
      flatMapCursor(input, ({ _1: key, _2: groups }) =>
        everyPairing(key, side(groups[0], optionalLeft), side(groups[1], optionalRight)),
      ),
  KEEPS_KEYS,
);

export function join(
  left: PairRDD,
  right: PairRDD,
  kind: JoinKind,
  partitioning: Partitioning,
): PairRDD {
  // Spark's lineage has one more RDD here, which toDebugString shows.
  const groups = new MapPartitionsRDD(grouped([left, right], partitioning), unchanged(), true);
  return joinGroups(groups as PairRDD<Groups>, kind);
}

const leftOnly = narrowOperator(
  'leftOnly',
  (): GroupStep => (input) =>
    flatMapCursor(input, ({ _1: key, _2: [left, right] }) =>
      right.length > 0
        ? emptyCursor
        : mapCursor(arrayCursor(left), (value) => new Tuple2(key, value)),
    ),
  KEEPS_KEYS,
);

export function subtractByKey(rdd: PairRDD, other: PairRDD, partitioning: Partitioning): PairRDD {
  return leftOnly(grouped([rdd, other], partitioning ?? rdd.keyPartitioner ?? rdd.splits.length));
}

const asKeys = narrowOperator(
  'asKeys',
  (): Step<unknown, Pair> => (input) => mapCursor(input, (value) => new Tuple2(value, null)),
);

export function subtract(rdd: RDD, other: RDD, partitioning?: Partitioning): RDD {
  return keys(subtractByKey(asKeys(rdd), asKeys(other), partitioning));
}

const keysOfBoth = narrowOperator(
  'keysOfBoth',
  (): Step<Pair<unknown, Groups>> => (input) =>
    flatMapCursor(input, ({ _1: key, _2: [left, right] }) =>
      left.length > 0 && right.length > 0 ? arrayCursor([key]) : emptyCursor,
    ),
);

export function intersection(rdd: RDD, other: RDD, partitioning?: Partitioning): RDD {
  return keysOfBoth(grouped([asKeys(rdd), asKeys(other)], partitioning));
}

const keepFirst = portableFunction('rdd.keepFirst', () => (first: unknown) => first)();

const distinctInPlace = narrowOperator(
  'distinct',
  (): Step => (input, _index, task) => {
    const pairs = mapCursor(input, (value) => new Tuple2(value, null));
    const unique = combineByKey(
      pairs,
      { create: keepFirst, add: keepFirst, merge: keepFirst },
      task,
    );
    return mapCursor(unique, (pair) => pair._1);
  },
  KEEPS_KEYS,
);

export function distinct(rdd: RDD, count: number = rdd.splits.length): RDD {
  if (rdd.keyPartitioner && count === rdd.splits.length) return distinctInPlace(rdd);
  return keys(reduceByKey(asKeys(rdd), keepFirst, count));
}
