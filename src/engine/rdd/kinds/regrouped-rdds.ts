/** RDDs whose partitions are their parents' partitions, arranged anew. */
import { registerClass } from '../../values/class-registry.js';
import { arrayCursor, flatMapCursor, type Cursor } from '../cursor.js';
import { NarrowDependency, OneToOneDependency, RangeDependency } from '../dependencies.js';
import { isPartitionedBy } from '../partitioner.js';
import { RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';
import type { SparkContext } from '../spark-context.js';

interface Source {
  readonly parent: number;
  readonly partition: Partition;
}

interface Concatenation extends Partition {
  readonly sources: readonly Source[];
}

abstract class ConcatenatingRDD<T> extends RDD<T, Concatenation> {
  protected abstract listSources(): Source[][];

  protected listPartitions(): Concatenation[] {
    return this.listSources().map((sources, index) => ({ index, sources }));
  }

  protected computePartition({ sources }: Concatenation, task: TaskContext): Cursor<T> {
    const open = ({ parent, partition }: Source): Cursor<T> =>
      this.parent<T>(parent).open(partition, task);
    return sources.length === 1 ? open(sources[0]) : flatMapCursor(arrayCursor(sources), open);
  }
}

class UnionRDD<T> extends ConcatenatingRDD<T> {
  constructor(sc: SparkContext, inputs: readonly RDD<T>[]) {
    const startOf = (position: number): number =>
      inputs.slice(0, position).reduce((sum, rdd) => sum + rdd.splits.length, 0);
    super(
      sc,
      inputs.map((rdd, position) => new RangeDependency(rdd, () => startOf(position))),
    );
  }

  protected listSources(): Source[][] {
    return this.deps.flatMap((dep, parent) =>
      dep.parent.splits.map((partition) => [{ parent, partition }]),
    );
  }
}

class PartitionerAwareUnionRDD<T> extends ConcatenatingRDD<T> {
  constructor(sc: SparkContext, inputs: readonly RDD<T>[]) {
    super(
      sc,
      inputs.map((rdd) => new OneToOneDependency(rdd)),
    );
    this.keyPartitioner = inputs[0].keyPartitioner;
  }

  protected listSources(): Source[][] {
    return this.parent().splits.map((_, index) =>
      this.deps.map((dep, parent) => ({ parent, partition: dep.parent.splits[index] })),
    );
  }
}

export function unionOf<T>(sc: SparkContext, all: readonly RDD<T>[]): RDD<T> {
  const partitioner = all.find((rdd) => rdd.keyPartitioner)?.keyPartitioner;
  const inputs = partitioner ? all.filter((rdd) => rdd.splits.length > 0) : all;
  const isAligned =
    partitioner && inputs.length > 0 && inputs.every((rdd) => isPartitionedBy(rdd, partitioner));
  return isAligned ? new PartitionerAwareUnionRDD(sc, inputs) : new UnionRDD(sc, inputs);
}

/** `choose` gives, for a parent of so many partitions, the ones that make up each of the child's. */
abstract class ChoosingRDD<T> extends ConcatenatingRDD<T> {
  constructor(
    parent: RDD<T>,
    private readonly choose: (parentCount: number) => number[][],
  ) {
    const parentsOf = (index: number): number[] =>
      this.splits[index].sources.map(({ partition }) => partition.index);
    super(parent.sc, [new NarrowDependency(parent, parentsOf)]);
  }

  protected listSources(): Source[][] {
    const { splits } = this.parent();
    return this.choose(splits.length).map((group) =>
      group.map((index) => ({ parent: 0, partition: splits[index] })),
    );
  }
}

function range(from: number, until: number): number[] {
  return Array.from({ length: until - from }, (_, i) => from + i);
}

export class CoalescedRDD<T> extends ChoosingRDD<T> {
  constructor(parent: RDD<T>, mostPartitions: number) {
    super(parent, (parentCount) => {
      const count = Math.min(parentCount, mostPartitions);
      const boundary = (index: number): number => Math.floor((index * parentCount) / count);
      return range(0, count).map((index) => range(boundary(index), boundary(index + 1)));
    });
  }
}

export class PartitionPruningRDD<T> extends ChoosingRDD<T> {
  constructor(parent: RDD<T>, first: number, last: number) {
    super(parent, () => range(first, last + 1).map((index) => [index]));
  }
}

registerClass('sparklet.ChoosingRDD', ChoosingRDD, { transient: { choose: undefined } });
registerClass('org.apache.spark.rdd.UnionRDD', UnionRDD);
registerClass('org.apache.spark.rdd.PartitionerAwareUnionRDD', PartitionerAwareUnionRDD);
registerClass('org.apache.spark.rdd.CoalescedRDD', CoalescedRDD);
registerClass('org.apache.spark.rdd.PartitionPruningRDD', PartitionPruningRDD);
