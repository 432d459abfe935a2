/** Operators on RDDs of numbers. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { SparkUnsupportedOperationException } from '../../errors/spark-errors.js';
import { boxDouble, unboxDouble } from '../../values/boxes.js';
import { doubleValueOf } from '../../values/numbers.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { Tuple2 } from '../../values/tuples.js';
import { drain, foldCursor, type Cursor } from '../cursor.js';
import type { RDD } from '../rdd.js';
import { runJob } from '../scheduler/run-job.js';
import { StatCounter } from '../stat-counter.js';

const sumValues = portableFunction(
  'rdd.sum',
  () =>
    (values: Cursor): number =>
      foldCursor(values, 0, (total, value) => total + doubleValueOf(value)),
);

export function sum(rdd: RDD): number {
  return runJob(rdd, sumValues()).reduce((total, part) => total + part, 0);
}

const measureValues = portableFunction(
  'rdd.stats',
  () =>
    (values: Cursor): StatCounter =>
      foldCursor(values, new StatCounter(), (counter, value) =>
        counter.merge(doubleValueOf(value)),
      ),
);

export function stats(rdd: RDD): StatCounter {
  const parts = runJob(rdd, measureValues());
  if (parts.length === 0) throw new SparkUnsupportedOperationException('empty collection');
  return parts.reduce((all, part) => all.merge(part));
}

/** A bucket holds its lower bound; the last one holds its upper bound too. -1 for none. */
function bucketOf(value: number, bounds: readonly number[], areEven: boolean): number {
  const [low, high] = [bounds[0], bounds[bounds.length - 1]];
  const last = bounds.length - 2;
  if (!(value >= low && value <= high)) return -1;
  if (areEven) return Math.min(last, Math.trunc(((value - low) / (high - low)) * (last + 1)) || 0);
  return Math.min(
    last,
    bounds.findLastIndex((bound) => bound <= value),
  );
}

const countBuckets = portableFunction(
  'rdd.histogram',
  (bounds: number[], areEven: boolean) =>
    (values: Cursor): number[] => {
      const counts = new Array<number>(bounds.length - 1).fill(0);
      drain(values, (value) => {
        const bucket = bucketOf(doubleValueOf(value), bounds, areEven);
        if (bucket >= 0) counts[bucket]++;
      });
      return counts;
    },
);

export function histogramOver(
  rdd: RDD,
  boxedBounds: readonly unknown[],
  areEven = false,
): bigint[] {
  if (boxedBounds.length < 2)
    throw new IllegalArgumentException('buckets array must have at least two elements');
  const parts = runJob(rdd, countBuckets(boxedBounds.map(unboxDouble), areEven));
  return boxedBounds
    .slice(1)
    .map((_, i) => BigInt(parts.reduce((total, part) => total + part[i], 0)));
}

export function histogram(rdd: RDD, bucketCount: number): Tuple2 {
  const counter = stats(rdd);
  const [low, high] = [counter.min(), counter.max()];
  if (!Number.isFinite(low) || !Number.isFinite(high)) {
    throw new SparkUnsupportedOperationException(
      'A histogram needs at least one value, and no infinity or NaN.',
    );
  }
  const length = low === high ? 1 : bucketCount;
  const starts = Array.from({ length }, (_, i) => low + (i * (high - low)) / length);
  const bounds = [...starts, high].map(boxDouble);
  return new Tuple2(bounds, histogramOver(rdd, bounds, true));
}
