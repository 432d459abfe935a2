import { registerClass } from '../../values/class-registry.js';
import { arrayCursor, flatMapCursor, type Cursor } from '../cursor.js';
import { OneToOneDependency, ShuffleDependency } from '../dependencies.js';
import { isPartitionedBy, type Partitioner } from '../partitioner.js';
import { RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { aggregateExternally, type Aggregation, type Pair } from '../shuffle/external-combiner.js';
import { GroupingTable } from '../shuffle/tables.js';
import { readBlocks } from '../storage/blocks.js';

/** One key's values: an array for each input. */
export type Groups = unknown[][];

interface CoGroupPartition extends Partition {
  /** For each input that needs no shuffle, its own partition. */
  readonly narrow: readonly (Partition | undefined)[];
}

export class CoGroupedRDD extends RDD<Pair<unknown, Groups>, CoGroupPartition> {
  constructor(inputs: readonly RDD<Pair>[], partitioner: Partitioner) {
    const dependencies = inputs.map((rdd) =>
      isPartitionedBy(rdd, partitioner)
        ? new OneToOneDependency(rdd)
        : new ShuffleDependency(rdd, partitioner),
    );
    super(inputs[0].sc, dependencies);
    this.keyPartitioner = partitioner;
  }

  protected listPartitions(): CoGroupPartition[] {
    return Array.from({ length: this.keyPartitioner!.numPartitions() }, (_, index) => ({
      index,
      narrow: this.deps.map((dep) =>
        dep instanceof ShuffleDependency ? undefined : dep.parent.splits[index],
      ),
    }));
  }

  protected computePartition(
    partition: CoGroupPartition,
    task: TaskContext,
  ): Cursor<Pair<unknown, Groups>> {
    const sides = { count: this.deps.length, current: 0 };
    const pairs = flatMapCursor(arrayCursor([...this.deps.keys()]), (position) => {
      sides.current = position;
      const dependency = this.deps[position];
      return dependency instanceof ShuffleDependency
        ? readBlocks<Pair>(task.shuffleInput(dependency.shuffleId, partition.index))
        : this.parent<Pair>(position).open(partition.narrow[position]!, task);
    });
    const aggregation: Aggregation = {
      newTable: () => new GroupingTable(sides, (groups) => groups),
      merge: (first: Groups, second: Groups) => first.map((values, i) => values.concat(second[i])),
    };
    return aggregateExternally(pairs, aggregation, task) as Cursor<Pair<unknown, Groups>>;
  }
}
registerClass('org.apache.spark.rdd.CoGroupedRDD', CoGroupedRDD);
