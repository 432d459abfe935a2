import { SparkException, SparkUnsupportedOperationException } from '../../errors/spark-errors.js';
import { checkHeap, parseByteSize } from '../../runtime/memory.js';
import { ReverseOrdering, type Comparator, type Ordering } from '../../values/ordering.js';
import { copier } from '../../values/serialization/copy.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { drain, END, foldCursor, takeCursor, valuesOf, type Cursor } from '../cursor.js';
import type { RDD } from '../rdd.js';
import { CursorIterator } from '../scala-iterator.js';
import { runJob } from '../scheduler/run-job.js';
import {
  readBlocks,
  removeBlocks,
  totalBytes,
  writeBlocks,
  type Block,
} from '../storage/blocks.js';

type Reducer = (a: unknown, b: unknown) => unknown;

/** How many more partitions each round of `take` tries. */
const TAKE_GROWTH = 4;

const storeValues = portableFunction(
  'rdd.storeValues',
  (most: number) =>
    (values: Cursor): Block[] =>
      writeBlocks(most === Infinity ? values : takeCursor(values, most)),
);

export const countValues = portableFunction('rdd.count', () => (values: Cursor): number => {
  let count = 0;
  while (values() !== END) count++;
  return count;
});

function checkResultSize(rdd: RDD, bytes: number): void {
  const setting = rdd.sc.settings.get('spark.driver.maxResultSize') ?? '1g';
  const limit = parseByteSize(setting);
  if (limit === 0 || bytes <= limit) return;
  throw new SparkException(
    `The result (${bytes} bytes) is bigger than spark.driver.maxResultSize (${setting}). ` +
      'Use take or save it to files, or raise that limit.',
  );
}

function fetchResults<T>(rdd: RDD<T>, blocks: Block[]): T[] {
  try {
    checkResultSize(rdd, totalBytes(blocks));
    const values: T[] = [];
    for (const block of blocks) {
      drain(readBlocks<T>([block]), (value) => values.push(value));
      if ('file' in block) checkHeap();
    }
    return values;
  } finally {
    removeBlocks(blocks);
  }
}

export function collect<T>(rdd: RDD<T>, partitions?: readonly number[]): T[] {
  return fetchResults(rdd, runJob(rdd, storeValues(Infinity), partitions).flat());
}

/** Runs one job, and then reads each partition's values without holding them all. */
export function streamPartitions<T>(rdd: RDD<T>): Iterable<T>[] {
  return runJob(rdd, storeValues(Infinity)).map(streamBlocks<T>);
}

function* streamBlocks<T>(blocks: Block[]): Generator<T, void> {
  try {
    yield* valuesOf(readBlocks<T>(blocks));
  } finally {
    removeBlocks(blocks);
  }
}

export function* streamRdd<T>(rdd: RDD<T>): Generator<T, void> {
  for (const partition of streamPartitions(rdd)) yield* partition;
}

/** Runs a job for each partition, when the iterator gets to it. */
export function* localValues<T>(rdd: RDD<T>): Generator<T, void> {
  for (const index of rdd.splits.keys())
    yield* streamBlocks<T>(runJob(rdd, storeValues(Infinity), [index])[0]);
}

export function count(rdd: RDD): bigint {
  return BigInt(runJob(rdd, countValues()).reduce((sum, part) => sum + part, 0));
}

/** Tries the first partition, and then as many more as the values so far suggest. */
export function take<T>(rdd: RDD<T>, wanted: number): T[] {
  let values: T[] = [];
  const indexes = [...rdd.splits.keys()];
  for (let scanned = 0; values.length < wanted && scanned < indexes.length;) {
    const left = wanted - values.length;
    const estimate =
      values.length === 0 ? Infinity : Math.ceil((1.5 * left * scanned) / values.length);
    const round = indexes.slice(
      scanned,
      scanned + Math.max(1, Math.min(estimate, scanned * TAKE_GROWTH)),
    );
    values = values.concat(
      fetchResults(rdd, runJob(rdd, storeValues(left), round).flat()).slice(0, left),
    );
    scanned += round.length;
  }
  return values;
}

function nonEmpty<T>(values: T[]): T[] {
  if (values.length === 0) throw new SparkUnsupportedOperationException('empty collection');
  return values;
}

export function first<T>(rdd: RDD<T>): T {
  return nonEmpty(take(rdd, 1))[0];
}

export function isEmpty(rdd: RDD): boolean {
  return take(rdd, 1).length === 0;
}

const reduceValues = portableFunction('rdd.reduce', (f: Reducer) => (values: Cursor): unknown[] => {
  const head = values();
  return head === END ? [] : [foldCursor(values, head, f)];
});

export function reduce(rdd: RDD, f: Reducer): unknown {
  return nonEmpty(runJob(rdd, reduceValues(f)).flat()).reduce((a, b) => f(a, b));
}

export const foldValues = portableFunction(
  'rdd.fold',
  (zero: unknown, add: Reducer) =>
    (values: Cursor): unknown =>
      foldCursor(values, zero, add),
);

export function aggregate(rdd: RDD, zero: unknown, add: Reducer, merge: Reducer): unknown {
  const start = copier(zero)();
  return runJob(rdd, foldValues(zero, add)).reduce((sum, part) => merge(sum, part), start);
}

export function fold(rdd: RDD, zero: unknown, f: Reducer): unknown {
  return aggregate(rdd, zero, f, f);
}

const lesser = portableFunction(
  'rdd.lesser',
  (ordering: Comparator<unknown>): Reducer =>
    (a, b) =>
      ordering.compare(a, b) <= 0 ? a : b,
);

export function min(rdd: RDD, ordering: Ordering): unknown {
  return reduce(rdd, lesser(ordering));
}

export function max(rdd: RDD, ordering: Ordering): unknown {
  return min(rdd, new ReverseOrdering(ordering));
}

const leastValues = portableFunction(
  'rdd.leastValues',
  (wanted: number, ordering: Comparator<unknown>) =>
    (values: Cursor): unknown[] => {
      const trimAt = Math.max(2 * wanted, 64);
      let kept: unknown[] = [];
      let threshold: unknown = END;
      drain(values, (value) => {
        if (threshold !== END && ordering.compare(value, threshold) >= 0) return;
        if (kept.push(value) < trimAt) return;
        kept = least(kept, wanted, ordering);
        threshold = kept.at(-1);
      });
      return least(kept, wanted, ordering);
    },
);

function least(values: unknown[], wanted: number, ordering: Comparator<unknown>): unknown[] {
  return values.sort((a, b) => ordering.compare(a, b)).slice(0, wanted);
}

export function takeOrdered(rdd: RDD, wanted: number, ordering: Ordering): unknown[] {
  return wanted <= 0
    ? []
    : least(runJob(rdd, leastValues(wanted, ordering)).flat(), wanted, ordering);
}

export function top(rdd: RDD, wanted: number, ordering: Ordering): unknown[] {
  return takeOrdered(rdd, wanted, new ReverseOrdering(ordering));
}

const consumeValues = portableFunction(
  'rdd.foreach',
  (f: (value: unknown) => unknown) =>
    (values: Cursor): void =>
      drain(values, f),
);

export function foreach(rdd: RDD, f: (value: unknown) => unknown): void {
  runJob(rdd, consumeValues(f));
}

const consumePartition = portableFunction(
  'rdd.foreachPartition',
  (f: (values: unknown) => unknown) =>
    (values: Cursor): void => {
      f(new CursorIterator(values));
    },
);

export function foreachPartition(rdd: RDD, f: (values: unknown) => unknown): void {
  runJob(rdd, consumePartition(f));
}
