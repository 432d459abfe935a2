import { RuntimeException } from '../errors/java-exceptions.js';
import { registerClass } from './class-registry.js';
import { classNameOf, toText } from './to-text.js';

export interface PartialFunction<A, B> {
  (argument: A): B;
  isDefinedAt(argument: A): boolean;
  /** Where present, it tests the guards once instead of twice. */
  applyOrElse?<C>(argument: A, fallback: (argument: unknown) => C): B | C;
}

export class MatchError extends RuntimeException {
  constructor(value: unknown) {
    super(value === null ? 'null' : `${toText(value)} (of class ${classNameOf(value)})`);
  }
}
registerClass('scala.MatchError', MatchError);

export const NO_MATCH = Symbol('no match');
const noMatch = (): typeof NO_MATCH => NO_MATCH;

export function applyIfDefined<A, B>(
  partial: PartialFunction<A, B>,
  argument: A,
): B | typeof NO_MATCH {
  if (partial.applyOrElse) return partial.applyOrElse(argument, noMatch);
  return partial.isDefinedAt(argument) ? partial(argument) : NO_MATCH;
}

export function partialFunction<A, B>(
  isDefinedAt: (argument: A) => boolean,
  apply: (argument: A) => B,
): PartialFunction<A, B> {
  return Object.assign((argument: A) => apply(argument), { isDefinedAt });
}
