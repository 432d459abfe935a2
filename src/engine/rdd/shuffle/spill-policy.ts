import { isMainThread, workerData } from 'node:worker_threads';
import { driverMemory, usedHeap } from '../../runtime/memory.js';
import type { TaskContext } from '../scheduler/task-context.js';

const FIRST_CHECK = 256;
const LONGEST_GAP = 1 << 16;
const isExecutor = !isMainThread && (workerData as { kind: string }).kind === 'executor';

/** Tells a collection that grows record by record when to move to disk. */
export class SpillPolicy {
  private records = 0;
  private nextCheck: number;
  private readonly mostRecords: number;
  private readonly budget: number;

  /** `estimate` gives the collection's size in bytes; it is asked ever less often. */
  constructor(
    task: TaskContext,
    private readonly estimate: (records: number) => number,
  ) {
    this.mostRecords = task.stage.spillAfterRecords;
    this.budget = (0.4 * driverMemory()) / task.stage.threads;
    this.nextCheck = Math.min(FIRST_CHECK, this.mostRecords);
  }

  /** Counts one more record. After it says yes, it starts afresh. */
  shouldSpill(): boolean {
    if (++this.records < this.nextCheck) return false;
    const isFull = this.records >= this.mostRecords || this.isOverBudget();
    if (isFull) this.records = 0;
    const gap = Math.min(LONGEST_GAP, Math.max(FIRST_CHECK, this.records >> 3));
    this.nextCheck = Math.min(this.records + gap, this.mostRecords);
    return isFull;
  }

  private isOverBudget(): boolean {
    const bytes = this.estimate(this.records);
    // The estimate misses what a value keeps alive, such as the text that a substring was cut from.
    const heapIsFull = isExecutor && bytes > this.budget / 32 && usedHeap() > 0.9 * driverMemory();
    return bytes > this.budget || heapIsFull;
  }
}
