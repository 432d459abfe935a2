import { toThrowable } from '../../../engine/errors/to-throwable.js';
import { Cancelled } from '../../../engine/runtime/cancellation.js';
import { OutputClosed, printErr } from '../../../engine/runtime/output.js';
import { locate } from '../../scala/runtime/source-lines.js';
import { CompileError } from '../../scala/syntax/compile-error.js';
import { describeError } from '../error-report.js';
import { ExitRequest } from '../interpreter.js';
import type { SourceFiles } from './source-files.js';

/** Returns whether the step succeeded. Ctrl-C and the end of the program pass through. */
export function reportingFailures(sources: SourceFiles, step: () => void): boolean {
  try {
    step();
    return true;
  } catch (error) {
    if ([Cancelled, OutputClosed, ExitRequest].some((type) => error instanceof type)) throw error;
    printErr(
      `${error instanceof CompileError ? sources.describe(error) : describeThrown(error)}\n`,
    );
    return false;
  }
}

function describeThrown(error: unknown): string {
  const throwable = toThrowable(error);
  const place = locate(throwable);
  return describeError(throwable) + (place ? `\n  at ${place}` : '');
}
