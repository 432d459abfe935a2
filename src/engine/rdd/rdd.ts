import { SparkException } from '../errors/spark-errors.js';
import { registerClass, registeredClassOf } from '../values/class-registry.js';
import { callSite } from './call-site.js';
import type { Cursor } from './cursor.js';
import { OneToOneDependency, type Dependency } from './dependencies.js';
import type { Partitioner } from './partitioner.js';
import type { TaskContext } from './scheduler/task-context.js';
import type { SparkContext } from './spark-context.js';
import { readBlocks, writeBlocks, type Block } from './storage/blocks.js';
import { NO_STORAGE, type StorageLevel } from './storage/storage-level.js';

/** All that a task needs to find its share of an RDD. It travels with the task. */
export interface Partition {
  readonly index: number;
  /** Roughly how many bytes the partition reads from its source. */
  readonly bytes?: number;
}

export interface Checkpoint {
  readonly isLocal: boolean;
  /** Set once the data has been written. */
  stored?: RDD;
  folder?: string;
}

/** An RDD is its dependencies, its partitions, a way to compute one, and perhaps a partitioner. */
export abstract class RDD<T = unknown, P extends Partition = Partition> {
  readonly rddId: number;
  readonly creationSite = callSite();
  label: string | null = null;
  storageLevel: StorageLevel = NO_STORAGE;
  keyPartitioner: Partitioner | undefined;
  /** The blocks of each partition that has been cached. */
  cached = new Map<number, Block[]>();
  checkpointState: Checkpoint | undefined;
  private knownPartitions: readonly P[] | undefined;

  constructor(
    private readonly owner: SparkContext | undefined,
    public deps: readonly Dependency[],
  ) {
    this.rddId = this.sc.newRddId();
  }

  protected abstract listPartitions(): readonly P[];

  protected abstract computePartition(partition: P, task: TaskContext): Cursor<T>;

  get sc(): SparkContext {
    if (this.owner) return this.owner;
    throw new SparkException(
      'This RDD lacks a SparkContext: it is used inside a task, and only the driver can ' +
        'transform an RDD or run an action. Use a join, or collect and broadcast it first.',
    );
  }

  get splits(): readonly P[] {
    return (this.knownPartitions ??= this.listPartitions());
  }

  get isPersisted(): boolean {
    return this.storageLevel.isValid();
  }

  /** A partition's values: from its checkpoint or its cache, else computed. */
  open(partition: P, task: TaskContext): Cursor<T> {
    let blocks = task.storedPartition(this.rddId, partition.index);
    if (!blocks && this.isPersisted) {
      const values = this.computeOrRestore(partition, task);
      const written = writeBlocks(values, { lenient: true });
      task.storePartition(this.rddId, partition.index, written);
      blocks = written;
    }
    return blocks ? readBlocks(blocks) : this.computeOrRestore(partition, task);
  }

  /** From now on the RDD reads `stored`, and forgets how it was computed. */
  cutLineage(stored: RDD): void {
    this.checkpointState!.stored = stored;
    this.deps = [new OneToOneDependency(stored)];
  }

  toString(): string {
    const entry = registeredClassOf(this)!;
    const className = (entry.displayName ?? entry.name).split('.').at(-1);
    const name = this.label === null ? '' : `${this.label} `;
    return `${name}${className}[${this.rddId}] at ${this.creationSite}`;
  }

  protected parent<U>(position = 0): RDD<U> {
    return this.deps[position].parent as RDD<U>;
  }

  private computeOrRestore(partition: P, task: TaskContext): Cursor<T> {
    const stored = this.checkpointState?.stored as RDD<T> | undefined;
    return stored ? stored.open(partition, task) : this.computePartition(partition, task);
  }
}

registerClass('sparklet.RDD', RDD, {
  transient: { owner: undefined, cached: undefined, knownPartitions: undefined },
});

export function numberedPartitions(count: number): Partition[] {
  return Array.from({ length: count }, (_, index) => ({ index }));
}
