import type { Worker } from 'node:worker_threads';
import type { OutputChannel } from '../../engine/runtime/output-channel.js';
import type { Progress } from '../../engine/runtime/progress.js';
import type { Invocation } from '../cli/invocation.js';

/** What the editor's bundle gets from the main one; the two share no module state. */
export interface TerminalHost {
  readonly invocation: Invocation;
  readonly version: string;
  readonly webUi: string | undefined;
  /** The Connect server or the cluster that the queries run on, without any token. */
  readonly remote: string | undefined;
  readonly driver: Worker;
  readonly output: OutputChannel;
  requestCancel(): void;
  clearCancel(): void;
  currentProgress(): Progress | undefined;
  exit(status: number): never;
}
