import { registerClass, registerObject } from '../values/class-registry.js';
import { equals } from '../values/equality.js';
import { hashCode } from '../values/hashing.js';
import type { RDD } from './rdd.js';
import { requireThat } from './require.js';

export abstract class Partitioner {
  abstract numPartitions(): number;
  abstract getPartition(key: unknown): number;
}

export class HashPartitioner extends Partitioner {
  constructor(private readonly count: number) {
    super();
    requireThat(count >= 0, `Number of partitions (${count}) cannot be negative.`);
  }

  numPartitions(): number {
    return this.count;
  }

  getPartition(key: unknown): number {
    if (key === null) return 0;
    const remainder = (hashCode(key) % this.count) | 0;
    return remainder < 0 ? remainder + this.count : remainder;
  }

  equals(other: unknown): boolean {
    return other instanceof HashPartitioner && other.count === this.count;
  }

  hashCode(): number {
    return this.count;
  }
}

registerClass('org.apache.spark.Partitioner', Partitioner);
registerClass('org.apache.spark.HashPartitioner', HashPartitioner);

/** What the overloads of a shuffling operator take: a partitioner, a count, or nothing. */
export type Partitioning = Partitioner | number | undefined;

export function choosePartitioner(choice: Partitioning, ...inputs: RDD[]): Partitioner {
  if (choice === undefined) return defaultPartitioner(inputs);
  return typeof choice === 'number' ? new HashPartitioner(choice) : choice;
}

/** Reuses an input's partitioner unless it has under a tenth of the largest input's partitions. */
export function defaultPartitioner(inputs: readonly RDD[]): Partitioner {
  const most = Math.max(...inputs.map((rdd) => rdd.splits.length));
  const wanted = inputs[0].sc.configuredParallelism() ?? most;
  const existing = inputs.flatMap((rdd) => rdd.keyPartitioner ?? []);
  const largest = existing.sort((a, b) => b.numPartitions() - a.numPartitions()).at(0);
  const count = largest?.numPartitions() ?? 0;
  const isEligible = count > 0 && (most < 10 * count || wanted <= count);
  return isEligible ? largest! : new HashPartitioner(wanted);
}

export function isPartitionedBy(rdd: RDD, partitioner: Partitioner): boolean {
  return rdd.keyPartitioner !== undefined && equals(rdd.keyPartitioner, partitioner);
}

registerObject('org.apache.spark.Partitioner', {
  defaultPartitioner: (rdd: RDD, others: RDD[]): Partitioner =>
    defaultPartitioner([rdd, ...others]),
});
