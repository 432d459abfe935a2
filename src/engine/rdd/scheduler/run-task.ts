import { SparkException } from '../../errors/spark-errors.js';
import type { Throwable } from '../../errors/throwable.js';
import { toThrowable } from '../../errors/to-throwable.js';
import { isControlFlow } from '../../runtime/control-flow.js';
import { flushOutput } from '../../runtime/output.js';
import { codeLinker } from '../../values/serialization/code-linker.js';
import { toBytes } from '../../values/serialization/copy.js';
import { unpack } from '../../values/serialization/shipment.js';
import { trackingCopies } from '../accumulators/updates.js';
import type { Cursor } from '../cursor.js';
import type { Partition, RDD } from '../rdd.js';
import type { StageSpec, TaskFailure, TaskOutcome, TaskSpec, TaskSuccess } from './messages.js';
import { TaskContext } from './task-context.js';

export type Action<T, U> = (values: Cursor<T>, task: TaskContext) => U;

export interface StageWork {
  readonly rdd: RDD;
  readonly partitionCount: number;
  readonly action: Action<unknown, unknown>;
}

/** Runs a task, on whichever thread, until it succeeds or has failed too often. */
export function runTask(stage: StageSpec, task: TaskSpec): TaskOutcome {
  for (let attempt = 0; ; attempt++) {
    try {
      return attemptTask(stage, task, attempt);
    } catch (error) {
      if (isControlFlow(error)) throw error;
      if (attempt + 1 >= stage.maxFailures)
        return failure(task.position, attempt + 1, toThrowable(error));
    } finally {
      flushOutput();
    }
  }
}

function attemptTask(stage: StageSpec, spec: TaskSpec, attempt: number): TaskSuccess {
  const start = performance.now();
  const { result, updates } = trackingCopies(() => {
    const work = unpack<StageWork>(stage.work);
    const partition = unpack<Partition>(spec.partition);
    const { rdd, action, partitionCount } = work.value;
    const task = new TaskContext(stage, spec, partition.value.index, partitionCount, attempt);
    const compute = (): Uint8Array => toBytes(action(rdd.open(partition.value, task), task));
    const value = partition.run(() => work.run(() => task.run(compute, toThrowable)));
    return { value, stored: task.stored, spilledBytes: task.spilledBytes };
  });
  return {
    ...result,
    position: spec.position,
    accumulators: updates(),
    milliseconds: performance.now() - start,
  };
}

export function failure(position: number, attempts: number, error: Throwable): TaskFailure {
  let bytes: Uint8Array;
  try {
    bytes = toBytes(error, { lenient: true });
  } catch {
    bytes = toBytes(new SparkException(error.toString()));
  }
  return { position, attempts, error: bytes, place: codeLinker()?.locate?.(error) };
}
