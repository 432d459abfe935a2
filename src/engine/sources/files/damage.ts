import { IOException } from '../../errors/java-exceptions.js';
import { Throwable } from '../../errors/throwable.js';
import { Cancelled } from '../../runtime/cancellation.js';

/** A decoder that meets bad bytes may fail in any way. This says what that means. */
export function* reportingDamage<T>(format: string, items: Iterable<T>): Generator<T> {
  try {
    yield* items;
  } catch (error) {
    if (error instanceof Throwable || error instanceof Cancelled || process.env.SPARKLET_DEBUG) {
      throw error;
    }
    throw new IOException(`It is ${format}, but cut short or damaged.`);
  }
}
