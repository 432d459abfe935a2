import { registerClass } from '../values/class-registry.js';
import { equals } from '../values/equality.js';
import { hashCode } from '../values/hashing.js';
import type { Comparator } from '../values/ordering.js';
import { portableFunction } from '../values/serialization/portable-function.js';
import { drain, type Cursor } from './cursor.js';
import { keys, type PairRDD } from './operators/pair-transformations.js';
import { Partitioner } from './partitioner.js';
import { requireThat } from './require.js';
import { XorShiftRandom } from './sampling/xor-shift-random.js';
import { runJob } from './scheduler/run-job.js';
import type { TaskContext } from './scheduler/task-context.js';

interface Sketch {
  readonly count: number;
  readonly sample: unknown[];
}

const SAMPLES_PER_PARTITION = 20;

/** Cuts the keys into ranges of about equal size, judging by a sample of them. */
export class RangePartitioner extends Partitioner {
  private readonly bounds: readonly unknown[];
  private readonly ascending: boolean;

  constructor(
    partitions: number,
    rdd: PairRDD,
    ascending: boolean | undefined,
    private readonly ordering: Comparator<unknown>,
  ) {
    super();
    requireThat(
      partitions >= 0,
      `Number of partitions cannot be negative but found ${partitions}.`,
    );
    this.ascending = ascending ?? true;
    this.bounds =
      partitions <= 1 ? [] : chooseBounds(sketch(rdd, partitions), partitions, ordering);
  }

  numPartitions(): number {
    return this.bounds.length + 1;
  }

  getPartition(key: unknown): number {
    let low = 0;
    for (let high = this.bounds.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.ordering.compare(key, this.bounds[middle]) > 0) low = middle + 1;
      else high = middle;
    }
    return this.ascending ? low : this.bounds.length - low;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof RangePartitioner) || other.ascending !== this.ascending) return false;
    const { bounds } = other;
    return (
      bounds.length === this.bounds.length &&
      bounds.every((bound, i) => equals(bound, this.bounds[i]))
    );
  }

  hashCode(): number {
    const parts = [...this.bounds, this.ascending];
    return parts.reduce((hash: number, part) => (31 * hash + hashCode(part)) | 0, 1);
  }
}
registerClass('org.apache.spark.RangePartitioner', RangePartitioner);

function byteswap32(value: number): number {
  const mixed = Math.imul(value, 0x9e3775cd);
  const swapped =
    (mixed << 24) | ((mixed & 0xff00) << 8) | ((mixed >>> 8) & 0xff00) | (mixed >>> 24);
  return Math.imul(swapped, 0x9e3775cd);
}

const sampleReservoir = portableFunction(
  'rdd.sampleReservoir',
  (size: number, rddId: number) =>
    (input: Cursor, task: TaskContext): Sketch => {
      const random = new XorShiftRandom(BigInt(byteswap32(task.partitionId() ^ (rddId << 16))));
      const sample: unknown[] = [];
      let count = 0;
      drain(input, (key) => {
        const slot = count++ < size ? sample.length : Math.floor(random.nextDouble() * count);
        if (slot < size) sample[slot] = key;
      });
      return { count, sample };
    },
);

function sketch(rdd: PairRDD, partitions: number): Sketch[] {
  const total = Math.min(SAMPLES_PER_PARTITION * partitions, 1e6);
  const allKeys = keys(rdd);
  return runJob(
    allKeys,
    sampleReservoir(Math.ceil((3 * total) / rdd.splits.length), allKeys.rddId),
  );
}

function chooseBounds(
  sketches: Sketch[],
  partitions: number,
  ordering: Comparator<unknown>,
): unknown[] {
  const candidates = sketches
    .flatMap(({ count, sample }) =>
      sample.map((key) => ({ key, weight: Math.fround(count / sample.length) })),
    )
    .sort((a, b) => ordering.compare(a.key, b.key));
  const ranges = Math.min(partitions, candidates.length);
  const step = candidates.reduce((sum, { weight }) => sum + weight, 0) / ranges;
  const bounds: unknown[] = [];
  let seen = 0;
  let target = step;
  for (const { key, weight } of candidates) {
    if (bounds.length >= ranges - 1) break;
    seen += weight;
    if (seen >= target && (bounds.length === 0 || ordering.compare(key, bounds.at(-1)) > 0)) {
      bounds.push(key);
      target += step;
    }
  }
  return bounds;
}
