/** The messages between the main thread and the driver. */
import type { MessagePort } from 'node:worker_threads';
import type { TimedActivity } from '../../engine/runtime/activity.js';
import type { Invocation } from '../cli/invocation.js';
import type { Completions } from './interpreter.js';

export type Language = 'scala' | 'sql';

export interface DriverPayload {
  readonly invocation: Invocation;
  readonly interactive: boolean;
}

export interface TableColumn {
  readonly name: string;
  readonly type: string;
  readonly isNumeric: boolean;
}

export interface RowBatch {
  readonly rows: readonly (readonly string[])[];
  readonly isLast: boolean;
  /** Why the rows ended early. */
  readonly failure?: string;
}

export interface ViewAction {
  readonly kind: 'view';
  readonly columns: readonly TableColumn[];
  readonly first: RowBatch;
}

/** Something that a command leaves to the terminal. */
export type TerminalAction =
  | { readonly kind: 'paste'; readonly terminator?: string }
  | ViewAction
  | { readonly kind: 'edit'; readonly text: string }
  | { readonly kind: 'sh'; readonly command: string }
  | { readonly kind: 'history'; readonly count: number };

export interface Outcome {
  readonly language: Language;
  readonly action?: TerminalAction;
}

export interface DriverCalls {
  start(columns: number): Outcome;
  submit(text: string, columns: number, asOneEntry: boolean): Outcome;
  isComplete(text: string): boolean;
  complete(text: string, cursor: number): Completions;
  /** More rows for the table that `:view` opened. */
  fetchRows(count: number): RowBatch;
  closeView(): void;
}

export interface DriverRequest {
  readonly call: keyof DriverCalls;
  readonly args: unknown[];
}

export type DriverEvent =
  /** Answers come in the order of the requests. */
  | { readonly kind: 'answer'; readonly value: unknown }
  | { readonly kind: 'activity'; readonly activity: TimedActivity }
  | { readonly kind: 'exit'; readonly status: number }
  /** The program reads standard input: post the line to `port`, then set and notify `arrived`. */
  | { readonly kind: 'readLine'; readonly port: MessagePort; readonly arrived: Int32Array };
