import { sparkError, SparkException } from '../errors/spark-errors.js';
import { registerClass } from '../values/class-registry.js';
import { fromBytes, toBytes } from '../values/serialization/copy.js';
import { hiddenCode } from '../values/serialization/tags.js';
import { blockBytes, BlockStore, removeBlocks, type Block } from './storage/blocks.js';

/** Each thread reads a broadcast once, and its tasks share the value. */
const valuesOnThread = new Map<number, unknown>();
let nextId = 0;

export class Broadcast<T = unknown> {
  private readonly number = nextId++;
  private block: Block | undefined;

  constructor(value: T) {
    const codeUsed = new Set<string>();
    const bytes = toBytes(value, { codeUsed });
    this.block = new BlockStore().add(bytes, [...codeUsed]);
    valuesOnThread.set(this.number, value);
  }

  id(): bigint {
    return BigInt(this.number);
  }

  value(): T {
    const block = this.validBlock();
    const known = valuesOnThread.get(this.number);
    if (known !== undefined) return known as T;
    const value = fromBytes<T>(blockBytes(block));
    valuesOnThread.set(this.number, value);
    return value;
  }

  /** As in Spark's local mode, the value stays available. */
  unpersist(): void {
    this.validBlock();
  }

  destroy(): void {
    removeBlocks([this.validBlock()]);
    valuesOnThread.delete(this.number);
    this.block = undefined;
  }

  toString(): string {
    return `Broadcast(${this.number})`;
  }

  [hiddenCode](): Iterable<string> {
    return this.validBlock().code;
  }

  private validBlock(): Block {
    if (this.block) return this.block;
    throw sparkError(
      SparkException,
      'INTERNAL_ERROR_BROADCAST',
      `${this.toString()} has been destroyed.`,
    );
  }
}
registerClass('org.apache.spark.broadcast.Broadcast', Broadcast);
