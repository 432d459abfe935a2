import { ArrayIndexOutOfBoundsException } from '../../errors/java-exceptions.js';
import { hashCode } from '../../values/hashing.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { END, type Cursor } from '../cursor.js';
import type { Partitioner } from '../partitioner.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { BLOCK_BYTES, BlockStore, BlockWriter, type Block } from '../storage/blocks.js';
import { aggregationOf, combineInMemory, type Combiner, type Pair } from './external-combiner.js';
import type { Table } from './tables.js';

/** The most that one map task buffers over all of its output partitions. */
const BUFFERED_BYTES = 1 << 24;

/** The work of a map task. It gives the blocks for each output partition that got any. */
export const writeShuffle = portableFunction(
  'rdd.writeShuffle',
  (partitioner: Partitioner, combiner: Combiner | undefined) =>
    (input: Cursor<Pair>, task: TaskContext): Map<number, Block[]> => {
      const output = new PartitionedWriter(partitioner);
      if (combiner) {
        const flush = (table: Table): void => writeTable(table, output);
        flush(combineInMemory(input, aggregationOf(combiner), task, flush));
      } else {
        for (let pair = input(); pair !== END; pair = input()) output.add(pair._1, pair._2);
      }
      return output.finish();
    },
);

/** Spark sends keys in the order of their hash codes, which shows in the order of the result. */
function writeTable(table: Table, output: PartitionedWriter): void {
  const { keys } = table.index;
  const order = table.index.tableOrder();
  if (order) {
    const codes = Array.from(order, (_, entry) => hashCode(keys.get(entry)));
    order.sort((a, b) => codes[a] - codes[b]);
  }
  for (let i = 0; i < keys.length; i++) {
    const entry = order ? order[i] : i;
    output.add(keys.get(entry), table.resultOf(entry));
  }
}

class PartitionedWriter {
  private readonly store = new BlockStore();
  private readonly writers: (BlockWriter | undefined)[];

  constructor(private readonly partitioner: Partitioner) {
    this.writers = new Array<undefined>(partitioner.numPartitions()).fill(undefined);
  }

  add(key: unknown, value: unknown): void {
    const index = this.writers.length === 1 ? 0 : this.partitioner.getPartition(key);
    (this.writers[index] ?? this.openWriter(index)).addPair(key, value);
  }

  finish(): Map<number, Block[]> {
    const blocks = new Map<number, Block[]>();
    this.writers.forEach((writer, index) => writer && blocks.set(index, writer.finish()));
    return blocks;
  }

  private openWriter(index: number): BlockWriter {
    const { length } = this.writers;
    if (!(index >= 0 && index < length)) {
      throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
    }
    const blockBytes = Math.min(BLOCK_BYTES, BUFFERED_BYTES / length);
    return (this.writers[index] = new BlockWriter({ store: this.store, blockBytes }));
  }
}
