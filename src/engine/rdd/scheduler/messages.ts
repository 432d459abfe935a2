/** What passes between the driver, the supervisor and the executors. */
import type { CodeUnit } from '../../values/serialization/code-linker.js';
import type { Block } from '../storage/blocks.js';

export interface StageSpec {
  readonly id: number;
  /** The stage's RDD and what to do with a partition; each task unpacks its own copy. */
  readonly work: Uint8Array;
  readonly firstTaskId: number;
  readonly threads: number;
  readonly maxFailures: number;
  readonly spillAfterRecords: number;
  readonly localProperties: ReadonlyMap<string, string>;
}

export interface TaskSpec {
  /** The task's place in its stage. */
  readonly position: number;
  readonly partition: Uint8Array;
  /** The shuffle output and the cached partitions that it may read. */
  readonly inputs: Map<string, readonly Block[]>;
}

export interface StoredPartition {
  readonly rddId: number;
  readonly index: number;
  readonly blocks: Block[];
}

export interface TaskSuccess {
  readonly position: number;
  readonly value: Uint8Array;
  readonly accumulators: Uint8Array | undefined;
  readonly stored: readonly StoredPartition[];
  readonly milliseconds: number;
  readonly spilledBytes: number;
}

export interface TaskFailure {
  readonly position: number;
  readonly attempts: number;
  readonly error: Uint8Array;
  /** The line of the user's code that failed. */
  readonly place?: string;
}

export type TaskOutcome = TaskSuccess | TaskFailure;

export type SupervisorRequest =
  | {
      readonly kind: 'run';
      readonly stage: StageSpec;
      readonly tasks: readonly TaskSpec[];
      /** The code that the supervisor has not been sent before. */
      readonly units: readonly CodeUnit[];
      /** Element 0 is the next task to run; the driver takes tasks from it too. */
      readonly nextTask: Int32Array;
      readonly executors: number;
      readonly delayMs: number;
    }
  | { readonly kind: 'abort' };

export type SupervisorReply =
  | { readonly kind: 'outcome'; readonly stageId: number; readonly outcome: TaskOutcome }
  | { readonly kind: 'aborted' };

export interface ExecutorRequest {
  readonly units: readonly CodeUnit[];
  /** Left out when it is the stage of the executor's last task. */
  readonly stage?: StageSpec;
  readonly task: TaskSpec;
}
