import { registerClass } from '../../values/class-registry.js';
import { hiddenCode } from '../../values/serialization/tags.js';
import { cursorOf, type Cursor } from '../cursor.js';
import { RDD, type Partition } from '../rdd.js';
import type { SparkContext } from '../spark-context.js';
import { readBlocks, totalBytes, writeBlocks, type Block } from '../storage/blocks.js';
import { MapPartitionsRDD } from './map-partitions-rdd.js';
import { unchanged } from '../operators/transformations.js';

class StoredPartition implements Partition {
  readonly bytes: number;

  constructor(
    readonly index: number,
    readonly blocks: readonly Block[],
  ) {
    this.bytes = totalBytes(blocks);
  }

  [hiddenCode](): string[] {
    return this.blocks.flatMap(({ code }) => code);
  }
}

class DriverRDD<T> extends RDD<T, StoredPartition> {
  constructor(
    sc: SparkContext,
    private readonly produce: () => Iterable<Iterable<T>>,
  ) {
    super(sc, []);
  }

  protected listPartitions(): StoredPartition[] {
    return Array.from(this.produce(), (values, index) => {
      return new StoredPartition(index, writeBlocks(cursorOf(values), { lenient: true }));
    });
  }

  protected computePartition({ blocks }: StoredPartition): Cursor<T> {
    return readBlocks(blocks);
  }
}

registerClass('sparklet.StoredPartition', StoredPartition);
registerClass('org.apache.spark.sql.execution.SQLExecutionRDD', DriverRDD, {
  transient: { produce: undefined },
});

/** An RDD of values that only the driver can produce, such as a query's rows. It does so once, on first need. */
export function driverRdd<T>(sc: SparkContext, produce: () => Iterable<Iterable<T>>): RDD<T> {
  return new MapPartitionsRDD(new DriverRDD(sc, produce), unchanged()) as RDD<T>;
}
