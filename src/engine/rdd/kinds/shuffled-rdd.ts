import { registerClass } from '../../values/class-registry.js';
import type { Comparator } from '../../values/ordering.js';
import type { Cursor } from '../cursor.js';
import { ShuffleDependency } from '../dependencies.js';
import type { Partitioner } from '../partitioner.js';
import { numberedPartitions, RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';
import {
  combineByKey,
  mergerOf,
  type Combiner,
  type Combining,
  type Pair,
} from '../shuffle/external-combiner.js';
import { sortByKey } from '../shuffle/external-sort.js';
import { readBlocks } from '../storage/blocks.js';

export interface ShuffleOptions {
  /** Either the map tasks combine and the others merge, or the others do it all. */
  readonly mapSideCombiner?: Combiner;
  readonly combining?: Combining;
  readonly keyOrdering?: Comparator<unknown>;
}

export class ShuffledRDD extends RDD<Pair> {
  constructor(
    parent: RDD<Pair>,
    partitioner: Partitioner,
    private readonly options: ShuffleOptions = {},
  ) {
    super(parent.sc, [new ShuffleDependency(parent, partitioner, options.mapSideCombiner)]);
    this.keyPartitioner = partitioner;
  }

  protected listPartitions(): Partition[] {
    return numberedPartitions(this.keyPartitioner!.numPartitions());
  }

  protected computePartition({ index }: Partition, task: TaskContext): Cursor<Pair> {
    const { mapSideCombiner, combining, keyOrdering } = this.options;
    const { shuffleId } = this.deps[0] as ShuffleDependency;
    const pairs = readBlocks<Pair>(task.shuffleInput(shuffleId, index));
    if (mapSideCombiner) return combineByKey(pairs, mergerOf(mapSideCombiner), task);
    if (combining) return combineByKey(pairs, combining, task);
    return keyOrdering ? sortByKey(pairs, keyOrdering, task) : pairs;
  }
}
registerClass('org.apache.spark.rdd.ShuffledRDD', ShuffledRDD);
