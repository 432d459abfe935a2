/** What a program can ask about the engine's own state. */
import { hostname } from 'node:os';
import type { RDD } from '../../../../engine/rdd/rdd.js';
import { describeCache } from '../../../../engine/rdd/scheduler/describe-activity.js';
import { SparkContext } from '../../../../engine/rdd/spark-context.js';
import type { StorageLevel } from '../../../../engine/rdd/storage/storage-level.js';
import { driverMemory } from '../../../../engine/runtime/memory.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { mapOf } from '../../../../engine/values/collections/index.js';
import { Tuple2 } from '../../../../engine/values/tuples.js';
import { defineEnumeration } from '../scala/enumeration.js';
import { addMethods } from './bind.js';

class RDDInfo {
  readonly id: number;
  readonly name: string;
  readonly storageLevel: StorageLevel;
  readonly numPartitions: number;
  readonly numCachedPartitions: number;
  readonly memSize: bigint;
  readonly diskSize: bigint;
  readonly isCached = true;

  constructor(rdd: RDD) {
    const figures = describeCache(rdd);
    this.id = figures.id;
    this.name = figures.name;
    this.storageLevel = rdd.storageLevel;
    this.numPartitions = figures.numPartitions;
    this.numCachedPartitions = figures.numCachedPartitions;
    this.memSize = BigInt(figures.memoryUsed);
    this.diskSize = BigInt(figures.diskUsed);
  }

  toString(): string {
    return (
      `RDD "${this.name}" (${this.id}) StorageLevel: ${this.storageLevel.toString()}; ` +
      `CachedPartitions: ${this.numCachedPartitions}; TotalPartitions: ${this.numPartitions}; ` +
      `MemorySize: ${this.memSize} B; DiskSize: ${this.diskSize} B`
    );
  }
}
registerClass('org.apache.spark.storage.RDDInfo', RDDInfo);

function storageInfo({ persisted }: SparkContext): RDDInfo[] {
  return [...persisted.values()]
    .filter(({ cached }) => cached.size > 0)
    .map((rdd) => new RDDInfo(rdd));
}

class ExecutorInfo {
  host(): string {
    return hostname();
  }

  numRunningTasks(): number {
    return 0;
  }
}

/** Jobs block the driver, so none is running while it asks. */
class StatusTracker {
  activeIds(): number[] {
    return [];
  }

  getExecutorInfos(): ExecutorInfo[] {
    return [new ExecutorInfo()];
  }
}

/** On one machine, Spark's only executor is the driver. */
class SparkEnv {
  executorId(): string {
    return 'driver';
  }
}

registerClass('org.apache.spark.SparkExecutorInfo', ExecutorInfo);
registerClass('org.apache.spark.SparkStatusTracker', StatusTracker, { serializable: false });
registerClass('org.apache.spark.SparkEnv', SparkEnv, { serializable: false });
registerObject('org.apache.spark.SparkEnv', { get: () => new SparkEnv() });

const schedulingModes = defineEnumeration('org.apache.spark.scheduler.SchedulingMode', [
  'FAIR',
  'FIFO',
  'NONE',
]);

addMethods(SparkContext, {
  statusTracker: () => new StatusTracker(),
  getSchedulingMode: ({ conf }) =>
    schedulingModes.withName(conf.get('spark.scheduler.mode', 'FIFO').toUpperCase()),
  getRDDStorageInfo: storageInfo,
  getExecutorMemoryStatus(sc) {
    const all = BigInt(driverMemory());
    const left = storageInfo(sc).reduce((bytes, { memSize }) => bytes - memSize, all);
    return mapOf([new Tuple2(`${hostname()}:0`, new Tuple2(all, left))]);
  },
});
