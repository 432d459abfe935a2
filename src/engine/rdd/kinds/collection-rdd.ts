import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { cancelFlag, checkCancelled } from '../../runtime/cancellation.js';
import { registerClass } from '../../values/class-registry.js';
import { elementsOf, NumericRange, Range } from '../../values/collections/index.js';
import { arrayCursor, emptyCursor, END, type Cursor } from '../cursor.js';
import { RDD, type Partition } from '../rdd.js';
import type { SparkContext } from '../spark-context.js';
import { estimateSize } from '../storage/size-estimate.js';

/** Evenly spaced Ints or Longs, which are never held in memory. */
export type Progression =
  | { readonly start: number; readonly step: number; readonly count: number }
  | { readonly start: bigint; readonly step: bigint; readonly count: number };

interface Slice extends Partition {
  readonly values: readonly unknown[] | Progression;
}

const BYTES_PER_NUMBER = 4;

export class ParallelCollectionRDD extends RDD<unknown, Slice> {
  constructor(
    sc: SparkContext,
    private readonly source: Iterable<unknown> | Progression,
    private readonly sliceCount: number,
  ) {
    super(sc, []);
  }

  protected listPartitions(): Slice[] {
    const { sliceCount } = this;
    if (sliceCount < 1)
      throw new IllegalArgumentException('Positive number of partitions required');
    const values = contentsOf(this.source);
    const count = 'step' in values ? values.count : values.length;
    const boundary = (index: number): number =>
      Number((BigInt(index) * BigInt(count)) / BigInt(sliceCount));
    return Array.from({ length: sliceCount }, (_, index) =>
      slice(values, index, boundary(index), boundary(index + 1)),
    );
  }

  protected computePartition({ values }: Slice): Cursor {
    if (!('step' in values)) return arrayCursor(values);
    const { start, step, count } = values;
    return typeof start === 'number'
      ? intCursor(start, step as number, count)
      : longCursor(start, step as bigint, count);
  }
}

function contentsOf(source: Iterable<unknown> | Progression): Slice['values'] {
  const isLongRange = source instanceof NumericRange && typeof source.start() === 'bigint';
  if (source instanceof Range || isLongRange) {
    return { start: source.start(), step: source.step(), count: source.length() } as Progression;
  }
  return Symbol.iterator in source ? elementsOf(source) : source;
}

function slice(all: Slice['values'], index: number, from: number, until: number): Slice {
  if (!('step' in all)) {
    const values = all.slice(from, until);
    return { index, values, bytes: estimateSize(values) / 4 };
  }
  const count = until - from;
  const values =
    typeof all.start === 'number'
      ? { start: all.start + from * (all.step as number), step: all.step as number, count }
      : { start: all.start + BigInt(from) * (all.step as bigint), step: all.step as bigint, count };
  return { index, values, bytes: BYTES_PER_NUMBER * count };
}

// The two loops are apart so that V8 compiles each for one kind of number.
function intCursor(start: number, step: number, count: number): Cursor<number> {
  let index = 0;
  return () => {
    if (cancelFlag[0] !== 0) checkCancelled();
    return index < count ? (start + step * index++) | 0 : END;
  };
}

function longCursor(start: bigint, step: bigint, count: number): Cursor<bigint> {
  let value = start - step;
  let index = 0;
  return () => {
    if (cancelFlag[0] !== 0) checkCancelled();
    return index++ < count ? (value = BigInt.asIntN(64, value + step)) : END;
  };
}

export class EmptyRDD extends RDD {
  protected listPartitions(): Partition[] {
    return [];
  }

  protected computePartition(): Cursor {
    return emptyCursor;
  }
}

registerClass('org.apache.spark.rdd.ParallelCollectionRDD', ParallelCollectionRDD, {
  transient: { source: undefined },
});
registerClass('org.apache.spark.rdd.EmptyRDD', EmptyRDD);
