import { registerClass } from '../values/class-registry.js';
import type { Partitioner } from './partitioner.js';
import type { RDD } from './rdd.js';
import type { Combiner } from './shuffle/external-combiner.js';
import { removeBlocks, type Block } from './storage/blocks.js';

export abstract class Dependency {
  constructor(readonly parent: RDD) {}

  rdd(): RDD {
    return this.parent;
  }
}

export class NarrowDependency extends Dependency {
  /** `parentsOf` gives the parent's partitions that one of the child's reads. */
  constructor(
    parent: RDD,
    readonly parentsOf: (partition: number) => readonly number[],
  ) {
    super(parent);
  }
}

export class OneToOneDependency extends NarrowDependency {
  constructor(parent: RDD) {
    super(parent, (partition) => [partition]);
  }
}

/** The parent's partitions stand in the child from `start()` on. */
export class RangeDependency extends NarrowDependency {
  constructor(parent: RDD, start: () => number) {
    super(parent, (partition) => {
      const index = partition - start();
      return index >= 0 && index < parent.splits.length ? [index] : [];
    });
  }
}

export class ShuffleDependency extends Dependency {
  readonly shuffleId: number;
  /** For each partition of the child, the blocks that the map tasks wrote; set once they ran. */
  output: Block[][] | undefined;

  constructor(
    parent: RDD,
    readonly partitioner: Partitioner,
    readonly mapSideCombiner?: Combiner,
  ) {
    super(parent);
    this.shuffleId = parent.sc.newShuffleId();
  }

  discardOutput(): void {
    removeBlocks(this.output?.flat() ?? []);
    this.output = undefined;
  }
}

registerClass('org.apache.spark.Dependency', Dependency);
registerClass('org.apache.spark.NarrowDependency', NarrowDependency, {
  transient: { parentsOf: undefined },
});
registerClass('org.apache.spark.OneToOneDependency', OneToOneDependency);
registerClass('org.apache.spark.RangeDependency', RangeDependency);
registerClass('org.apache.spark.ShuffleDependency', ShuffleDependency, {
  transient: { parent: undefined, output: undefined, mapSideCombiner: undefined },
});
