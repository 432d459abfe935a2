import { isControlFlow } from '../runtime/control-flow.js';
import { isSparkThrowable, SparkException } from './spark-errors.js';
import { toThrowable } from './to-throwable.js';

/** What a query throws when the user's code does. Like Spark, it passes on an error with a condition. */
export function taskFailure(error: unknown): unknown {
  if (isControlFlow(error)) return error;
  const cause = toThrowable(error);
  if (cause instanceof SparkException) return cause;
  if (isSparkThrowable(cause) && cause.condition !== null) return cause;
  const failure = new SparkException(
    `Job aborted due to stage failure: ${cause.toString()}`,
    cause,
  );
  failure.stack = cause.stack;
  return failure;
}
