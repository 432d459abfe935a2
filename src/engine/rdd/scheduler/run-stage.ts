import { isSparkThrowable, SparkException } from '../../errors/spark-errors.js';
import type { Throwable } from '../../errors/throwable.js';
import { publish, tracked, type Start } from '../../runtime/activity.js';
import { flushOutput } from '../../runtime/output.js';
import { clearProgress, reportProgress } from '../../runtime/progress.js';
import { fromBytes } from '../../values/serialization/copy.js';
import { pack } from '../../values/serialization/shipment.js';
import { mergeUpdates } from '../accumulators/updates.js';
import type { ShuffleDependency } from '../dependencies.js';
import type { RDD } from '../rdd.js';
import type { Pair } from '../shuffle/external-combiner.js';
import { writeShuffle } from '../shuffle/shuffle-writer.js';
import { totalBytes, type Block } from '../storage/blocks.js';
import { describeStage } from './describe-activity.js';
import type { StageSpec, TaskFailure, TaskSuccess } from './messages.js';
import type { Action } from './run-task.js';
import { runTasks } from './run-tasks.js';
import { TaskPlan } from './task-plan.js';

/** A stage that reads less than this starts on the driver. */
const SMALL_STAGE_BYTES = 1 << 19;

/**
 * Runs `action` on some partitions, after the map stages of the shuffles that they read. A map
 * stage also gives `shuffleBytesOf`, which measures a task's result.
 */
export function runStage<T, U>(
  rdd: RDD<T>,
  action: Action<T, U>,
  partitions: readonly number[],
  shuffleBytesOf?: (result: U) => number,
): U[] {
  const plans = partitions.map((index) => new TaskPlan(rdd, index, runMapStage));
  const inputCode = plans.flatMap((plan) => plan.inputCode());
  const work = pack({ rdd, action, partitionCount: rdd.splits.length }, inputCode);
  const stage = rdd.sc.newStage(work, partitions.length);
  const results = new Array<U>(partitions.length);
  let done = 0;

  function accept({
    position,
    value,
    stored,
    accumulators,
    milliseconds,
    spilledBytes,
  }: TaskSuccess): void {
    const plan = plans[position];
    results[position] = fromBytes(value);
    plan.keepCached(stored);
    mergeUpdates(accumulators);
    reportProgress({ stageId: stage.id, done: ++done, total: plans.length });
    publish(() => {
      const read = {
        inputBytes: plan.bytes - plan.shuffleBytes,
        shuffleReadBytes: plan.shuffleBytes,
      };
      const written = { shuffleWriteBytes: shuffleBytesOf?.(results[position]) ?? 0, spilledBytes };
      return {
        kind: 'task',
        stageId: stage.id,
        figures: { index: plan.index, milliseconds, ...read, ...written },
      };
    });
  }

  const describe = (): Start => describeStage(rdd, plans.length, shuffleBytesOf !== undefined);
  tracked(stage.id, describe, () => execute(stage, plans, accept));
  return results;
}

function execute(
  stage: StageSpec,
  plans: readonly TaskPlan[],
  accept: (success: TaskSuccess) => void,
): void {
  const tasks = plans.map(({ partition, inputs }, position) => ({
    position,
    partition: pack(partition),
    inputs,
  }));
  const isSmall = plans.reduce((sum, plan) => sum + plan.bytes, 0) < SMALL_STAGE_BYTES;
  flushOutput();
  reportProgress({ stageId: stage.id, done: 0, total: tasks.length });
  try {
    const failed = runTasks(stage, tasks, isSmall, accept);
    if (failed) throw stageFailure(stage, plans[failed.position].index, failed);
  } finally {
    clearProgress();
  }
}

export function allPartitions(rdd: RDD): number[] {
  return rdd.splits.map((_, index) => index);
}

function runMapStage({ parent, partitioner, mapSideCombiner }: ShuffleDependency): Block[][] {
  const output = Array.from({ length: partitioner.numPartitions() }, (): Block[] => []);
  const write = writeShuffle(partitioner, mapSideCombiner);
  const measure = (written: Map<number, Block[]>): number =>
    totalBytes([...written.values()].flat());
  for (const written of runStage(parent as RDD<Pair>, write, allPartitions(parent), measure)) {
    for (const [index, blocks] of written) output[index].push(...blocks);
  }
  return output;
}

function stageFailure(stage: StageSpec, partition: number, failed: TaskFailure): Throwable {
  const cause = fromBytes<Throwable>(failed.error);

  // Like Spark, pass on an error that has a condition of its own.
  if (isSparkThrowable(cause) && cause.condition !== null) return cause;
  const attempt = failed.attempts - 1;
  const taskId = stage.firstTaskId + failed.position * stage.maxFailures + attempt;
  const place = failed.place ? `\n\tat ${failed.place}` : '';
  return new SparkException(
    `Job aborted due to stage failure: Task ${partition} in stage ${stage.id}.0 failed ` +
      `${failed.attempts} times, most recent failure: Lost task ${partition}.${attempt} in stage ` +
      `${stage.id}.0 (TID ${taskId}) (localhost executor driver): ${cause.toString()}${place}`,
    cause,
  );
}
