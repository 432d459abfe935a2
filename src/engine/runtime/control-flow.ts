import { Cancelled } from './cancellation.js';
import { flushOutput, OutputClosed } from './output.js';

/** Thrown by `sys.exit` and its kin. */
export class ExitRequest extends Error {
  constructor(readonly status: number) {
    super(`exit ${status}`);
  }
}

/** Ctrl-C, a closed pipe or the end of the program: nothing may catch these as failures. */
export function isControlFlow(error: unknown): boolean {
  return (
    error instanceof Cancelled || error instanceof OutputClosed || error instanceof ExitRequest
  );
}

const exitActions: (() => void)[] = [];

/** For a program's shutdown hooks, which run on the driver while it can still print and query. */
export function atExit(action: () => void): void {
  exitActions.push(action);
}

export function runExitActions(): void {
  try {
    for (const action of exitActions.splice(0)) action();
    flushOutput();
  } catch (error) {
    if (!isControlFlow(error)) throw error;
  }
}
