import { registerClass } from '../../values/class-registry.js';
import { hiddenCode } from '../../values/serialization/tags.js';
import { cursorOf, type Cursor } from '../cursor.js';
import { RDD, type Partition } from '../rdd.js';
import type { SparkContext } from '../spark-context.js';
import { BlockStore, readBlocks, totalBytes, writeBlocks, type Block } from '../storage/blocks.js';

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

/** Gives the partitions, or, where a number comes with them, pieces to be joined into that many. */
type Producer<T> = () => [pieces: Iterable<Iterable<T>>, count?: number];

class DriverRDD<T> extends RDD<T, StoredPartition> {
  constructor(
    sc: SparkContext,
    private readonly produce: Producer<T>,
  ) {
    super(sc, []);
  }

  protected listPartitions(): StoredPartition[] {
    const [pieces, wanted] = this.produce();
    const options = { lenient: true, store: new BlockStore() };
    const stored = Array.from(pieces, (values) => writeBlocks(cursorOf(values), options));
    const count = wanted ?? stored.length;
    const boundary = (index: number): number => Math.floor((index * stored.length) / count);
    return Array.from({ length: count }, (_, index) => {
      return new StoredPartition(index, stored.slice(boundary(index), boundary(index + 1)).flat());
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
export function driverRdd<T>(sc: SparkContext, produce: Producer<T>): RDD<T> {
  return new DriverRDD(sc, produce);
}
