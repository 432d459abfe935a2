/** RDDs whose partitions each read one partition of every parent. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { registerClass } from '../../values/class-registry.js';
import { Tuple2 } from '../../values/tuples.js';
import { flatMapCursor, mapCursor, type Cursor } from '../cursor.js';
import { NarrowDependency, OneToOneDependency } from '../dependencies.js';
import { RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';

interface PairedPartition extends Partition {
  readonly parents: readonly Partition[];
}

export class CartesianRDD extends RDD<Tuple2, PairedPartition> {
  constructor(left: RDD, right: RDD) {
    super(left.sc, [
      new NarrowDependency(left, (index) => [Math.floor(index / right.splits.length)]),
      new NarrowDependency(right, (index) => [index % right.splits.length]),
    ]);
  }

  protected listPartitions(): PairedPartition[] {
    const pairs = this.parent(0).splits.flatMap((left) =>
      this.parent(1).splits.map((right) => [left, right]),
    );
    return pairs.map((parents, index) => ({ index, parents }));
  }

  protected computePartition({ parents }: PairedPartition, task: TaskContext): Cursor<Tuple2> {
    return flatMapCursor(this.parent(0).open(parents[0], task), (left) =>
      mapCursor(this.parent(1).open(parents[1], task), (right) => new Tuple2(left, right)),
    );
  }
}

export class ZippedPartitionsRDD extends RDD<unknown, PairedPartition> {
  constructor(
    inputs: readonly RDD[],
    private readonly combine: (cursors: Cursor[]) => Cursor,
    preservesPartitioning: boolean,
  ) {
    super(
      inputs[0].sc,
      inputs.map((rdd) => new OneToOneDependency(rdd)),
    );
    if (preservesPartitioning) this.keyPartitioner = inputs[0].keyPartitioner;
  }

  protected listPartitions(): PairedPartition[] {
    const all = this.deps.map(({ parent }) => parent.splits);
    if (all.some((splits) => splits.length !== all[0].length)) {
      const counts = all.map((splits) => splits.length).join(', ');
      throw new IllegalArgumentException(
        `Can't zip RDDs with unequal numbers of partitions: List(${counts})`,
      );
    }
    return all[0].map((_, index) => ({ index, parents: all.map((splits) => splits[index]) }));
  }

  protected computePartition({ parents }: PairedPartition, task: TaskContext): Cursor {
    return this.combine(parents.map((partition, i) => this.parent(i).open(partition, task)));
  }
}

registerClass('org.apache.spark.rdd.CartesianRDD', CartesianRDD);
registerClass('org.apache.spark.rdd.ZippedPartitionsRDD2', ZippedPartitionsRDD);
