import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import { warmHost } from '../../engine/host/bridge.js';
import { Cancelled, checkCancelled } from '../../engine/runtime/cancellation.js';
import { useInputSource } from '../../engine/runtime/input.js';
import { flushOutput, printErr } from '../../engine/runtime/output.js';
import type { Invocation } from '../cli/invocation.js';
import { isCommand } from './commands/run-command.js';
import { closeView, fetchRows } from './commands/view.js';
import { complete } from './completion/complete.js';
import { linesOf } from './line-source.js';
import type { DriverCalls, DriverEvent, Outcome } from './protocol.js';
import { createShell, runStartup } from './start-shell.js';
import { stripPrompts } from './strip-prompts.js';

type Post = (event: DriverEvent, transfer?: [MessageChannel['port1']]) => void;

/** Long enough for the prompt to be drawn first. */
const WARM_DELAY_MS = 100;

/** The driver's answers to the line editor. */
export function createTerminalSession(invocation: Invocation, post: Post): DriverCalls {
  const shell = createShell(invocation, true);
  useInputSource(() => readLineFromEditor(post));

  function perform(columns: number, work: () => unknown): Outcome {
    shell.columns = columns;
    shell.action = undefined;
    try {
      work();
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
      printErr('Interrupted.\n');
    }
    flushOutput();
    return { language: shell.language, action: shell.action };
  }

  return {
    start: (columns) =>
      perform(columns, () => {
        runStartup(shell, invocation);
        setTimeout(warmHost, WARM_DELAY_MS);
      }),
    submit: (text, columns, asOneEntry) =>
      perform(columns, () => {
        if (asOneEntry) shell.attempt(() => shell.runEntry(stripPrompts(text)));
        else shell.runLines(linesOf(text));
      }),
    isComplete(text) {
      const typed = stripPrompts(text);
      return typed.split('\n').some(isCommand) || shell.interpreter.isComplete(typed);
    },
    complete: (text, cursor) => complete(shell, text, cursor),
    fetchRows,
    closeView,
  };
}

function readLineFromEditor(post: Post): string | null {
  const { port1, port2 } = new MessageChannel();
  const arrived = new Int32Array(new SharedArrayBuffer(4));
  post({ kind: 'readLine', port: port2, arrived }, [port2]);
  while (Atomics.wait(arrived, 0, 0, 50) === 'timed-out') checkCancelled();
  const line = receiveMessageOnPort(port1)!.message as string | null;
  port1.close();
  return line;
}
