import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { SparkException } from '../errors/spark-errors.js';
import { registerClass } from '../values/class-registry.js';
import { portableFunction } from '../values/serialization/portable-function.js';
import type { Cursor } from './cursor.js';
import { numberedPartitions, RDD, type Partition } from './rdd.js';
import { allPartitions, runStage } from './scheduler/run-stage.js';
import type { TaskContext } from './scheduler/task-context.js';
import type { SparkContext } from './spark-context.js';
import { BlockStore, writeBlocks, type Block } from './storage/blocks.js';
import { STORAGE_LEVELS } from './storage/storage-level.js';

/** An RDD whose partitions are all stored, so that it never computes one. */
class CheckpointRDD extends RDD {
  constructor(sc: SparkContext, partitions: Block[][]) {
    super(sc, []);
    this.cached = new Map(partitions.entries());
  }

  protected listPartitions(): Partition[] {
    return numberedPartitions(this.cached.size);
  }

  protected computePartition(): never {
    throw new SparkException('The data of this checkpoint is gone.');
  }
}
class ReliableCheckpointRDD extends CheckpointRDD {}
class LocalCheckpointRDD extends CheckpointRDD {}
registerClass('org.apache.spark.rdd.ReliableCheckpointRDD', ReliableCheckpointRDD);
registerClass('org.apache.spark.rdd.LocalCheckpointRDD', LocalCheckpointRDD);

export function checkpoint(rdd: RDD): void {
  if (rdd.sc.checkpointFolder === undefined) {
    throw new SparkException('Checkpoint directory has not been set in the SparkContext');
  }
  requestCheckpoint(rdd, false);
}

export function localCheckpoint(rdd: RDD): RDD {
  if (!rdd.isPersisted) rdd.storageLevel = STORAGE_LEVELS.MEMORY_AND_DISK;
  rdd.sc.persisted.set(rdd.rddId, rdd);
  requestCheckpoint(rdd, true);
  return rdd;
}

function requestCheckpoint(rdd: RDD, isLocal: boolean): void {
  if (rdd.checkpointState) return;
  rdd.checkpointState = { isLocal };
  rdd.sc.pendingCheckpoints++;
}

/** After a job, stores the nearest RDDs of its lineage that asked for it. */
export function writeCheckpoints(root: RDD): void {
  const lineage = new Set([root]);
  for (const rdd of lineage) {
    if (!rdd.checkpointState) rdd.deps.forEach(({ parent }) => lineage.add(parent));
    else if (!rdd.checkpointState.stored) writeCheckpoint(rdd);
  }
}

const storePartition = portableFunction(
  'rdd.storePartition',
  (folder: string | undefined) =>
    (values: Cursor, task: TaskContext): Block[] => {
      const name = `part-${String(task.partitionId()).padStart(5, '0')}-${task.taskAttemptId()}`;
      return writeBlocks(values, {
        store: new BlockStore(folder && join(folder, name)),
        lenient: !folder,
      });
    },
);

function writeCheckpoint(rdd: RDD): void {
  const state = rdd.checkpointState!;
  const folder = state.isLocal ? undefined : join(rdd.sc.checkpointFolder!, `rdd-${rdd.rddId}`);
  if (folder) mkdirSync(folder, { recursive: true });
  const partitions = runStage(rdd, storePartition(folder), allPartitions(rdd));
  state.folder = folder;
  rdd.cutLineage(new (folder ? ReliableCheckpointRDD : LocalCheckpointRDD)(rdd.sc, partitions));
  rdd.sc.pendingCheckpoints--;
}
