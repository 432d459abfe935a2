/**
 * Futures and threads without threads. Their tasks wait in a queue, and run one at a time whenever
 * the program waits for something or an entry ends: one of the orders that real threads could take.
 */
import { sleep } from '../../../../engine/runtime/cancellation.js';
import { flushOutput, printErr } from '../../../../engine/runtime/output.js';
import { attempt } from '../../../../engine/values/try.js';
import { stackTraceText } from '../java/throwables.js';

interface Task {
  readonly body: () => unknown;
  /** How far it would have got in time, had it started when it was queued. */
  clock: number;
}

const tasks: Task[] = [];
let running: Task | undefined;

export function enqueue(body: () => unknown): void {
  tasks.push({ body, clock: performance.now() });
}

/** As an uncaught exception ends a thread, a failure is printed and goes no further. */
export function reportingFailure(body: () => unknown): void {
  const outcome = attempt(body);
  if (outcome.isFailure()) printErr(stackTraceText(outcome.failed().get()));
}

/** Tells whether the condition came true before the tasks ran out. */
export function runTasksUntil(condition: () => boolean): boolean {
  const waiting = running;
  try {
    while (!condition() && tasks.length > 0) reportingFailure((running = tasks.shift()!).body);
  } catch (error) {
    // Ctrl-C stops the tasks that have not started, too.
    tasks.length = 0;
    throw error;
  } finally {
    running = waiting;
  }
  return condition();
}

export function runPendingTasks(): void {
  if (!running) runTasksUntil(() => false);
}

/** A task keeps its turn, but its sleep overlaps with those of the tasks queued beside it. */
export function sleepFor(millis: number): void {
  const wakeTime = running ? (running.clock += millis) : performance.now() + millis;
  runPendingTasks();
  flushOutput();
  sleep(Math.max(wakeTime - performance.now(), 0));
}
