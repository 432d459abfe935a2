import { unsupported } from '../../errors/spark-errors.js';
import type { Throwable } from '../../errors/throwable.js';
import { isCancelled } from '../../runtime/cancellation.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { totalBytes, type Block } from '../storage/blocks.js';
import type { StageSpec, StoredPartition, TaskSpec } from './messages.js';

type CompletionListener =
  ((task: TaskContext) => unknown) | { onTaskCompletion(task: TaskContext): void };
type FailureListener = (task: TaskContext, error: Throwable) => unknown;

export const cacheKey = (rddId: number, index: number): string => `rdd ${rddId} ${index}`;
export const shuffleKey = (shuffleId: number, index: number): string =>
  `shuffle ${shuffleId} ${index}`;

let current: TaskContext | null = null;

export function currentTask(): TaskContext | null {
  return current;
}

/** One attempt at one task: Spark's `TaskContext`, and the task's way to its stored inputs. */
export class TaskContext {
  readonly stored: StoredPartition[] = [];
  spilledBytes = 0;
  private readonly endActions: (() => unknown)[] = [];
  private readonly failureListeners: FailureListener[] = [];
  private completed = false;
  private failed = false;

  constructor(
    readonly stage: StageSpec,
    private readonly spec: TaskSpec,
    private readonly partitionIndex: number,
    private readonly partitionCount: number,
    private readonly attempt: number,
  ) {}

  /** Runs `body` as the current task, then the listeners, latest first. */
  run<T>(body: () => T, asThrowable: (error: unknown) => Throwable): T {
    const outer = current;
    setCurrent(this);
    try {
      return body();
    } catch (error) {
      this.failed = true;
      for (const listener of this.failureListeners.reverse()) listener(this, asThrowable(error));
      throw error;
    } finally {
      this.completed = true;
      try {
        for (const action of this.endActions.reverse()) action();
      } finally {
        setCurrent(outer);
      }
    }
  }

  onEnd(action: () => unknown): void {
    this.endActions.push(action);
  }

  shuffleInput(shuffleId: number, index: number): readonly Block[] {
    return this.spec.inputs.get(shuffleKey(shuffleId, index))!;
  }

  storedPartition(rddId: number, index: number): readonly Block[] | undefined {
    const own = this.stored.find((part) => part.rddId === rddId && part.index === index);
    return own?.blocks ?? this.spec.inputs.get(cacheKey(rddId, index));
  }

  storePartition(rddId: number, index: number, blocks: Block[]): void {
    this.stored.push({ rddId, index, blocks });
  }

  recordSpill(blocks: readonly Block[]): void {
    this.spilledBytes += totalBytes(blocks);
  }

  partitionId(): number {
    return this.partitionIndex;
  }

  numPartitions(): number {
    return this.partitionCount;
  }

  stageId(): number {
    return this.stage.id;
  }

  stageAttemptNumber(): number {
    return 0;
  }

  attemptNumber(): number {
    return this.attempt;
  }

  taskAttemptId(): bigint {
    return BigInt(
      this.stage.firstTaskId + this.spec.position * this.stage.maxFailures + this.attempt,
    );
  }

  cpus(): number {
    return 1;
  }

  isCompleted(): boolean {
    return this.completed;
  }

  isFailed(): boolean {
    return this.failed;
  }

  isInterrupted(): boolean {
    return isCancelled();
  }

  getLocalProperty(key: string): string | null {
    return this.stage.localProperties.get(key) ?? null;
  }

  addTaskCompletionListener(listener: CompletionListener): this {
    this.onEnd(() =>
      typeof listener === 'function' ? listener(this) : listener.onTaskCompletion(this),
    );
    return this;
  }

  addTaskFailureListener(listener: FailureListener): this {
    this.failureListeners.push(listener);
    return this;
  }
}

function setCurrent(task: TaskContext | null): void {
  current = task;
}

let isInQuery = false;

/** Runs a query's lambda or UDF, which meets rows outside any task. */
export function withoutPartition<T>(body: () => T): T {
  const outer = isInQuery;
  isInQuery = true;
  try {
    return body();
  } finally {
    isInQuery = outer;
  }
}

function visibleTask(): TaskContext | null {
  if (current || !isInQuery) return current;
  throw unsupported(
    'TaskContext in a UDF, a typed filter or a function of groups',
    'Use mapPartitions or spark_partition_id().',
  );
}

registerClass('org.apache.spark.TaskContext', TaskContext, { serializable: false });
registerObject('org.apache.spark.TaskContext', {
  get: visibleTask,
  getPartitionId: (): number => visibleTask()?.partitionId() ?? 0,
});
