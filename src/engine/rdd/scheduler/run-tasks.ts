import { executorPool } from './executor-pool.js';
import type { StageSpec, TaskFailure, TaskOutcome, TaskSpec, TaskSuccess } from './messages.js';
import { runTask } from './run-task.js';

/** How long the driver works alone on a small stage before executors start to help it. */
const HELP_DELAY_MS = 50;

/**
 * Runs every task, or gives the first failure. A small stage starts on the driver at once, and
 * waits for no thread; if it turns out to be slow, executors take the tasks that are left.
 */
export function runTasks(
  stage: StageSpec,
  tasks: readonly TaskSpec[],
  isSmall: boolean,
  onSuccess: (success: TaskSuccess) => void,
): TaskFailure | undefined {
  const nextTask = new Int32Array(new SharedArrayBuffer(4));
  const executors = Math.min(stage.threads, tasks.length) - Number(isSmall);
  let claimedHere = 0;
  const runOrAwait = (): TaskOutcome => {
    const task = isSmall ? tasks.at(Atomics.add(nextTask, 0, 1)) : undefined;
    if (!task) return executorPool().nextOutcome(stage.id);
    claimedHere++;
    return runTask(stage, task);
  };
  if (executors > 0) {
    executorPool().offer({
      stage,
      tasks,
      nextTask,
      executors,
      delayMs: isSmall ? HELP_DELAY_MS : 0,
    });
  }
  let finished = 0;
  try {
    for (; finished < tasks.length; finished++) {
      const outcome = runOrAwait();
      if ('error' in outcome) return outcome;
      onSuccess(outcome);
    }
    return undefined;
  } finally {
    const claimed = Math.min(tasks.length, Atomics.exchange(nextTask, 0, tasks.length));
    if (finished < tasks.length && claimed > claimedHere) executorPool().abort();
  }
}
