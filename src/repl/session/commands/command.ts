import { printErr } from '../../../engine/runtime/output.js';
import type { LineSource } from '../line-source.js';
import type { Shell } from '../shell.js';

export interface Command {
  readonly name: string;
  /** Shown in `:help`; in angle brackets it is required. */
  readonly argument?: string;
  readonly help: string;
  /** `lines` holds the input that follows the command. Returns whether it succeeded. */
  run(shell: Shell, argument: string, lines: LineSource): boolean;
}

export function refuse(message: string): false {
  printErr(`error: ${message}\n`);
  return false;
}
