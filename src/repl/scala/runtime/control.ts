import { isSparkThrowable } from '../../../engine/errors/spark-errors.js';
import type { Throwable } from '../../../engine/errors/throwable.js';
import { registerClass } from '../../../engine/values/class-registry.js';
import { caughtThrowable } from '../../../engine/values/try.js';

/** One call of a method that a closure returns from. Throwing it carries the result there. */
export class ReturnPoint {
  result: unknown;

  with(result: unknown): this {
    this.result = result;
    return this;
  }
}
registerClass('scala.runtime.NonLocalReturnControl', ReturnPoint, { serializable: false });

/** What a `catch` may handle. Catching one of our refusals would turn it into a wrong answer. */
export function catchable(error: unknown): Throwable {
  const throwable = caughtThrowable(error);
  if (isSparkThrowable(throwable) && throwable.condition?.startsWith('SPARKLET_')) throw throwable;
  return throwable;
}
