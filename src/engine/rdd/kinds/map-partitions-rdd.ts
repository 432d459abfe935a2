import { registerClass } from '../../values/class-registry.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { pack } from '../../values/serialization/shipment.js';
import type { Cursor } from '../cursor.js';
import { OneToOneDependency } from '../dependencies.js';
import { RDD, type Partition } from '../rdd.js';
import type { TaskContext } from '../scheduler/task-context.js';

/** One narrow operator's work on a partition. */
export type Step<T = unknown, U = unknown> = (
  input: Cursor<T>,
  index: number,
  task: TaskContext,
) => Cursor<U>;

export class MapPartitionsRDD<T, U> extends RDD<U> {
  constructor(
    parent: RDD<T>,
    private readonly step: Step<T, U>,
    preservesPartitioning = false,
  ) {
    super(parent.sc, [new OneToOneDependency(parent)]);
    if (preservesPartitioning) this.keyPartitioner = parent.keyPartitioner;
  }

  protected listPartitions(): readonly Partition[] {
    return this.parent().splits;
  }

  protected computePartition(partition: Partition, task: TaskContext): Cursor<U> {
    return this.step(this.parent<T>().open(partition, task), partition.index, task);
  }
}
registerClass('org.apache.spark.rdd.MapPartitionsRDD', MapPartitionsRDD);

/** As in Spark, a closure that cannot travel fails where it is given, not when a job runs. */
export function checked<F>(closure: F): F {
  pack(closure);
  return closure;
}

/** Defines an operator that works on each partition alone, from a maker of its step. */
export function narrowOperator<A extends unknown[], T, U>(
  name: string,
  makeStep: (...args: A) => Step<T, U>,
  { keepsKeys = false } = {},
): (rdd: RDD<T>, ...args: A) => RDD<U> {
  const portable = portableFunction(`rdd.${name}`, makeStep as (...args: unknown[]) => Step<T, U>);
  return (rdd, ...args) => new MapPartitionsRDD(rdd, checked(portable(...args)), keepsKeys);
}
