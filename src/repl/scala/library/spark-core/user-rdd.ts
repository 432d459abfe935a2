/** Lets users see partitions, and write RDD classes of their own with `compute` and `getPartitions`. */
import { cursorOf, type Cursor } from '../../../../engine/rdd/cursor.js';
import { OneToOneDependency, type Dependency } from '../../../../engine/rdd/dependencies.js';
import { RDD, type Partition } from '../../../../engine/rdd/rdd.js';
import { CursorIterator } from '../../../../engine/rdd/scala-iterator.js';
import type { TaskContext } from '../../../../engine/rdd/scheduler/task-context.js';
import type { SparkContext } from '../../../../engine/rdd/spark-context.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { classNameOf } from '../../../../engine/values/to-text.js';
import { addMethods } from './bind.js';

abstract class VisiblePartition {
  abstract index(): number;
}

const PARTITION_CLASSES: Readonly<Record<string, string>> = {
  CartesianRDD: 'CartesianPartition',
  CoGroupedRDD: 'CoGroupPartition',
  HadoopRDD: 'HadoopPartition',
  NewHadoopRDD: 'NewHadoopPartition',
  ParallelCollectionRDD: 'ParallelCollectionPartition',
  UnionRDD: 'UnionPartition',
};

class BuiltInPartition extends VisiblePartition {
  constructor(
    readonly partition: Partition,
    private readonly rddClass: string,
    private readonly rddId: number,
  ) {
    super();
  }

  index(): number {
    return this.partition.index;
  }

  runtimeClassName(): string {
    return `org.apache.spark.rdd.${PARTITION_CLASSES[this.rddClass] ?? `${this.rddClass}Partition`}`;
  }

  hashCode(): number {
    if (this.rddClass === 'ParallelCollectionRDD') return 41 * (41 + this.rddId) + this.index();
    return this.rddClass.endsWith('HadoopRDD')
      ? 31 * (31 + this.rddId) + this.index()
      : this.index();
  }
}

interface UserPartition extends Partition {
  readonly visible: VisiblePartition;
}

/** What `extends RDD[T](…)` extends. Every RDD counts as an instance of it. */
abstract class UserRDD extends RDD<unknown, UserPartition> {
  constructor(owner: SparkContext | RDD, dependencies: Iterable<Dependency> = []) {
    if (owner instanceof RDD) super(owner.sc, [new OneToOneDependency(owner)]);
    else super(owner, [...dependencies]);
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    const { prototype } = this === UserRDD ? RDD : this;
    return Object.prototype.isPrototypeOf.call(prototype, value as object);
  }

  abstract getPartitions(): VisiblePartition[];
  abstract compute(partition: VisiblePartition, task: TaskContext): Iterable<unknown>;

  protected listPartitions(): UserPartition[] {
    return this.getPartitions().map((visible, index) => ({ index, visible }));
  }

  protected computePartition({ visible }: UserPartition, task: TaskContext): Cursor {
    return cursorOf(this.compute(visible, task));
  }
}

export function partitionsOf(rdd: RDD): VisiblePartition[] {
  const classOf = (of: RDD): string => classNameOf(of).split('.').at(-1)!;
  let owner = rdd;
  while (classOf(owner) === 'MapPartitionsRDD' && owner.deps.length > 0)
    owner = owner.deps[0].parent;
  return rdd.splits.map(
    (split) =>
      (split as Partial<UserPartition>).visible ??
      new BuiltInPartition(split, classOf(owner), owner.rddId),
  );
}

addMethods<RDD>(RDD, {
  firstParent: (rdd) => rdd.deps[0].parent,
  iterator(rdd, visible: VisiblePartition, task: TaskContext) {
    const partition =
      visible instanceof BuiltInPartition ? visible.partition : { index: visible.index(), visible };
    return new CursorIterator(rdd.open(partition, task));
  },
});

registerClass('org.apache.spark.rdd.RDD', UserRDD);
registerClass('org.apache.spark.Partition', VisiblePartition);
registerClass('sparklet.BuiltInPartition', BuiltInPartition);
