import { NullPointerException, OutOfMemoryError, StackOverflowError } from './java-exceptions.js';
import { sparkError, SparkException } from './spark-errors.js';
import { Throwable } from './throwable.js';

const NULL_ACCESS = /\bnull\b/;
const TOO_LARGE =
  /Invalid (array|string|typed array) length|allocation failed|maximum size exceeded|string longer than/i;

/** Gives what the JVM would have thrown in place of a JavaScript error. */
export function toThrowable(error: unknown): Throwable {
  if (error instanceof Throwable) return error;
  const throwable = translate(error);
  // The stack tells which line of the user's code failed.
  if (error instanceof Error) throwable.stack = error.stack;
  return throwable;
}

function translate(error: unknown): Throwable {
  const message = error instanceof Error ? error.message : String(error);
  if (error instanceof RangeError && message.includes('call stack'))
    return new StackOverflowError();
  if (error instanceof Error && TOO_LARGE.test(message)) {
    return new OutOfMemoryError('A string or a collection grew past the largest size that fits.');
  }
  if (error instanceof TypeError && NULL_ACCESS.test(message)) return new NullPointerException();
  const detail =
    process.env.SPARKLET_DEBUG && error instanceof Error
      ? error.stack
      : 'Set SPARKLET_DEBUG=1 to see the details for a report.';
  return sparkError(
    SparkException,
    'SPARKLET_INTERNAL_ERROR',
    `Sparklet hit a fault of its own. ${detail}`,
  );
}
