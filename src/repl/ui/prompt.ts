import type { Language } from '../session/protocol.js';
import type { DriverClient } from './driver-client.js';
import type { History } from './history.js';
import type { OutputPump } from './output-pump.js';
import type { TableToView } from './viewer/run-viewer.js';

export interface PromptRequest {
  readonly language: Language;
  readonly history: History;
  /** In paste mode Enter never submits: Ctrl-D, or a line with the terminator, does. */
  readonly paste?: { readonly terminator?: string };
}

export interface PromptServices {
  readonly driver: DriverClient;
  readonly pump: OutputPump;
  /** Stops the running entry. */
  interrupt(): void;
}

/** A way of reading entries from the user. */
export interface Prompt {
  /** Null at the end of input. */
  readEntry(request: PromptRequest): Promise<string | null>;
  /** A line for the running program's standard input. */
  readLine(): Promise<string | null>;
  /** Shows the table until the user closes it. */
  view(table: TableToView): Promise<void>;
  /** Hands the terminal to another program while `body` runs. */
  suspend(body: () => void): void;
}

export interface PromptKind {
  new (services: PromptServices): Prompt;
  readonly movesCursor: boolean;
}

/** The first line's prompt and the later lines', of one width. */
export function promptLabels({ language, paste }: PromptRequest): [string, string] {
  if (paste) return ['', ''];
  return language === 'scala' ? ['scala> ', '     | '] : ['spark-sql> ', '         > '];
}

/** The pasted text, once its last line is the terminator. */
export function terminatedPaste(text: string, terminator: string | undefined): string | undefined {
  const lastLine = text.lastIndexOf('\n') + 1;
  return text.slice(lastLine).trim() === terminator ? text.slice(0, lastLine) : undefined;
}
