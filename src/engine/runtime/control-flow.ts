import { Cancelled } from './cancellation.js';
import { OutputClosed } from './output.js';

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
