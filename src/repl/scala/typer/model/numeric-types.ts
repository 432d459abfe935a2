import { builtin } from './builtins.js';
import { primitiveOf } from './erasure.js';
import type { Type } from './types.js';

const ranks: Partial<Record<string, number>> = {
  Byte: 1,
  Short: 2,
  Char: 2,
  Int: 3,
  Long: 4,
  Float: 5,
  Double: 6,
};

function rankOf(type: Type): number {
  return ranks[primitiveOf(type) ?? ''] ?? 0;
}

export function isNumeric(type: Type): boolean {
  return rankOf(type) > 0;
}

/** Whether a number of one type is silently taken as another: Int as Long, but nothing as Char. */
export function widensTo(from: Type, to: Type): boolean {
  const rank = rankOf(from);
  return rank > 0 && rank < rankOf(to) && primitiveOf(to) !== 'Char';
}

/** The narrowest numeric type that all of these widen to. */
export function widestNumeric(types: readonly Type[]): Type {
  return types.reduce((widest, type) => {
    if (primitiveOf(widest) === primitiveOf(type) || widensTo(type, widest)) return widest;
    return widensTo(widest, type) ? type : builtin('scala.Int');
  });
}
