import { registerClass } from '../../values/class-registry.js';
import type { Comparator } from '../../values/ordering.js';
import type { Cursor } from '../cursor.js';
import { ShuffleDependency } from '../dependencies.js';
import type { Partitioner } from '../partitioner.js';
import { numberedPartitions, RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { combineByKey, mergerOf, type Combiner, type Pair } from '../shuffle/external-combiner.js';
import { sortByKey } from '../shuffle/external-sort.js';
import { readBlocks } from '../storage/blocks.js';

export interface ShuffleOptions {
  readonly combiner?: Combiner;
  readonly combinesOnMapSide?: boolean;
  readonly keyOrdering?: Comparator<unknown>;
}

export class ShuffledRDD extends RDD<Pair> {
  constructor(
    parent: RDD<Pair>,
    partitioner: Partitioner,
    private readonly options: ShuffleOptions = {},
  ) {
    const mapSideCombiner = options.combinesOnMapSide ? options.combiner : undefined;
    super(parent.sc, [new ShuffleDependency(parent, partitioner, mapSideCombiner)]);
    this.keyPartitioner = partitioner;
  }

  protected listPartitions(): Partition[] {
    return numberedPartitions(this.keyPartitioner!.numPartitions());
  }

  protected computePartition({ index }: Partition, task: TaskContext): Cursor<Pair> {
    const { combiner, combinesOnMapSide, keyOrdering } = this.options;
    const { shuffleId } = this.deps[0] as ShuffleDependency;
    const pairs = readBlocks<Pair>(task.shuffleInput(shuffleId, index));
    if (combiner)
      return combineByKey(pairs, combinesOnMapSide ? mergerOf(combiner) : combiner, task);
    return keyOrdering ? sortByKey(pairs, keyOrdering, task) : pairs;
  }
}
registerClass('org.apache.spark.rdd.ShuffledRDD', ShuffledRDD);
