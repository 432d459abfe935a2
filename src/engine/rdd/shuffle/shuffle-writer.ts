import { ArrayIndexOutOfBoundsException } from '../../errors/java-exceptions.js';
import { portableFunction } from '../../values/serialization/portable-function.js';
import { drain, type Cursor } from '../cursor.js';
import type { Partitioner } from '../partitioner.js';
import type { TaskContext } from '../scheduler/task-context.js';
import { BLOCK_BYTES, BlockStore, BlockWriter, type Block } from '../storage/blocks.js';
import { combineInMemory, type Combiner, type Pair } from './external-combiner.js';
import type { KeyTable } from './key-table.js';

/** The most that one map task buffers over all of its output partitions. */
const BUFFERED_BYTES = 1 << 24;

/** The work of a map task. It gives the blocks for each output partition that got any. */
export const writeShuffle = portableFunction(
  'rdd.writeShuffle',
  (partitioner: Partitioner, combiner: Combiner | undefined) =>
    (input: Cursor<Pair>, task: TaskContext): Map<number, Block[]> => {
      const output = new PartitionedWriter(partitioner);
      if (combiner) {
        const flush = (table: KeyTable): void => {
          drain(table.order(), (entry) => output.add(table.keys[entry], table.values[entry]));
        };
        flush(combineInMemory(input, combiner, task, flush));
      } else {
        drain(input, (pair) => output.add(pair._1, pair._2));
      }
      return output.finish();
    },
);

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
