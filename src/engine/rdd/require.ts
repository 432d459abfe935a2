import { IllegalArgumentException } from '../errors/java-exceptions.js';

/** Scala's `require`. */
export function requireThat(condition: boolean, message: string): void {
  if (!condition) throw new IllegalArgumentException(`requirement failed: ${message}`);
}
