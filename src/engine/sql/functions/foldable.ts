import { Throwable } from '../../errors/throwable.js';
import type { Expression } from '../plan/expression.js';
import type { Datum } from '../types/datum.js';
import { castFunction } from './casts/cast-function.js';

/** Whether the expression has one value that needs no row. */
export function isFoldable(expression: Expression): boolean {
  switch (expression.kind) {
    case 'literal':
      return true;
    case 'named':
      return !expression.sqlFunction && isFoldable(expression.child);
    case 'cast':
    case 'field':
      return isFoldable(expression.child);
    case 'call': {
      const { kind, volatile } = expression.function.definition;
      return (
        (kind === 'scalar' || kind === 'derived') && !volatile && expression.args.every(isFoldable)
      );
    }
    default:
      return false;
  }
}

/** The value of a literal, or of a cast of one that succeeds. It runs no query. */
export function knownConstant(expression: Expression): Datum | undefined {
  if (expression.kind === 'literal') return expression.value;
  if (expression.kind === 'named') return knownConstant(expression.child);
  if (expression.kind !== 'cast') return undefined;
  const { child, type, mode, settings } = expression;
  const value = knownConstant(child);
  if (value === undefined) return undefined;
  try {
    // A string that gives NULL may still be `today`, which only lowering reads.
    const result = castFunction(child.type, type, mode, settings)(value);
    return result === null && value !== null ? undefined : result;
  } catch (error) {
    if (error instanceof Throwable) return undefined;
    throw error;
  }
}
