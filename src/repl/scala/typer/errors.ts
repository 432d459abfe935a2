import { unsupported } from '../../../engine/errors/spark-errors.js';
import { CompileError } from '../syntax/compile-error.js';
import { widen } from './model/members.js';
import type { AnySymbol } from './model/symbols.js';
import type { Expr } from './model/tree.js';
import { typeText } from './model/type-text.js';
import type { Type } from './model/types.js';

export function fail(message: string, position: number): never {
  throw new CompileError(message, position);
}

export function failMismatch(found: Expr, required: Type): never {
  const [foundText, requiredText] = [typeText(widen(found.type)), typeText(required)];
  const note = foundText === requiredText ? ' (another definition of the same name)' : '';
  fail(`type mismatch: found ${foundText}, but ${requiredText} is required${note}`, found.position);
}

/** Undefined where the code has a compile error, so that another reading of it can be tried. */
export function unlessItFails<T>(body: () => T): T | undefined {
  try {
    return body();
  } catch (error) {
    if (error instanceof CompileError) return undefined;
    throw error;
  }
}

export function refuseIfMissing(symbol: AnySymbol): void {
  if (symbol.annotations.has('missing'))
    throw unsupported(symbol.qualifiedName.replace('.package.', '.'));
}

/** Swapping two neighbours counts as one edit. */
function editDistance(one: string, other: string): number {
  const rows = [Array.from({ length: other.length + 1 }, (_, index) => index)];
  for (let row = 0; row < one.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < other.length; column++) {
      const replaced = rows[row][column] + (one[row] === other[column] ? 0 : 1);
      const isSwap =
        row > 0 && column > 0 && one[row] === other[column - 1] && one[row - 1] === other[column];
      const swapped = isSwap ? rows[row - 1][column - 1] + 1 : Infinity;
      current.push(Math.min(replaced, swapped, rows[row][column + 1] + 1, current[column] + 1));
    }
    rows.push(current);
  }
  return rows[one.length][other.length];
}

/** The end of a message that suggests the nearest of these names, if any is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  let limit = name.length < 3 ? -1 : name.length < 5 ? 1 : 2;
  let nearest: string | undefined;
  for (const candidate of known) {
    if (candidate === name || Math.abs(candidate.length - name.length) > limit) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest ? `; did you mean ${nearest}?` : '';
}
