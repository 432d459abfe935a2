import type { Worker } from 'node:worker_threads';
import { toThrowable } from '../../errors/to-throwable.js';
import { driverMemory, MEGABYTE, outOfMemory } from '../../runtime/memory.js';
import { startThread } from '../../runtime/threads.js';
import type { CodeUnit } from '../../values/serialization/code-linker.js';
import type { SupervisorPayload } from './executor-pool.js';
import type {
  ExecutorRequest,
  SupervisorReply,
  SupervisorRequest,
  TaskOutcome,
} from './messages.js';
import { failure } from './run-task.js';

type Run = Extract<SupervisorRequest, { kind: 'run' }>;

interface Executor {
  readonly worker: Worker;
  isReady: boolean;
  unitsSent: number;
  stageId?: number;
  /** The position of the task that it is running. */
  task?: number;
}

/** Most of a task's values die young; a large nursery keeps them from being copied. */
const YOUNG_GENERATION_MB = 96;

/** Starts executors on first need, hands them tasks, and reports the ones that die. */
export class Supervisor {
  private readonly executors = new Set<Executor>();
  private readonly units: CodeUnit[] = [];
  private run: Run | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly driver: SupervisorPayload) {}

  handle(request: SupervisorRequest): void {
    clearTimeout(this.timer);
    this.run = undefined;
    if (request.kind === 'abort') return void this.abort();
    for (const unit of request.units) this.units.push(unit);
    if (request.delayMs === 0) this.begin(request);
    else this.timer = setTimeout(() => this.begin(request), request.delayMs);
  }

  private begin(run: Run): void {
    this.run = run;
    const unclaimed = run.tasks.length - Atomics.load(run.nextTask, 0);
    while (this.executors.size < Math.min(run.executors, unclaimed)) this.startExecutor();
    this.assignTasks();
  }

  private assignTasks(): void {
    if (!this.run) return;
    const { stage, tasks, nextTask, executors } = this.run;
    for (const executor of [...this.executors].slice(0, executors)) {
      if (!executor.isReady || executor.task !== undefined) continue;
      const task = tasks.at(Atomics.add(nextTask, 0, 1));
      if (!task) return;
      const units = this.units.slice(executor.unitsSent);
      const request: ExecutorRequest = {
        units,
        task,
        stage: executor.stageId === stage.id ? undefined : stage,
      };
      executor.worker.postMessage(request);
      Object.assign(executor, {
        unitsSent: this.units.length,
        stageId: stage.id,
        task: task.position,
      });
    }
  }

  private startExecutor(): void {
    const resourceLimits = {
      maxOldGenerationSizeMb: driverMemory() / MEGABYTE,
      maxYoungGenerationSizeMb: YOUNG_GENERATION_MB,
    };
    const worker = startThread('executor', undefined, { resourceLimits });
    const executor: Executor = { worker, isReady: false, unitsSent: 0 };
    this.executors.add(executor);
    // An executor's first message, and its answer to a cancelled task, hold no outcome.
    worker.on('message', (outcome: TaskOutcome | null) => {
      if (outcome) this.reply({ kind: 'outcome', stageId: executor.stageId!, outcome });
      Object.assign(executor, { isReady: true, task: undefined });
      if (outcome && 'error' in outcome) this.run = undefined;
      this.assignTasks();
    });
    worker.on('error', (error) => this.reportDeath(executor, error));
  }

  private reportDeath(executor: Executor, error: NodeJS.ErrnoException): void {
    this.executors.delete(executor);
    if (!this.run) return;
    const advice = 'Use more partitions, or reduceByKey in place of groupByKey';
    const cause =
      error.code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? outOfMemory('A task', advice)
        : toThrowable(error);
    this.reply({
      kind: 'outcome',
      stageId: this.run.stage.id,
      outcome: failure(executor.task ?? 0, 1, cause),
    });
  }

  private async abort(): Promise<void> {
    const busy = [...this.executors].filter(({ task }) => task !== undefined);
    for (const executor of busy) this.executors.delete(executor);
    await Promise.all(busy.map(({ worker }) => worker.terminate()));
    this.reply({ kind: 'aborted' });
  }

  private reply(reply: SupervisorReply): void {
    this.driver.port.postMessage(reply);
    Atomics.add(this.driver.replyCount, 0, 1);
    Atomics.notify(this.driver.replyCount, 0);
  }
}
