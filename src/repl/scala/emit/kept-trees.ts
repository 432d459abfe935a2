/** The typed trees that are kept beside their code, so that a lambda can become SQL. */
import { describeClosure } from '../runtime/closures.js';
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import type { DefDef, Lambda } from '../typer/model/tree.js';
import type { Variable } from './frames.js';

export interface LambdaTree {
  readonly tree: Lambda;
  /** The value of each variable that the lambda captures; a `var` is a cell, `{ value }`. */
  readonly captured: ReadonlyMap<Variable, unknown>;
}

const lambdas = new Map<string, { tree: Lambda; variables: readonly Variable[] }>();

/** Those that belong to no class. */
export const topLevelMethods = new WeakMap<TermSymbol, DefDef>();
/** The classes whose construction runs no code. */
export const plainClasses = new WeakSet<ClassSymbol>();

export function rememberLambda(site: string, tree: Lambda, variables: readonly Variable[]): void {
  lambdas.set(site, { tree, variables });
}

/** The typed tree behind a function value, on the thread that compiled it. */
export function lambdaTreeOf(closure: object): LambdaTree | undefined {
  const parts = describeClosure(closure);
  const known = parts && lambdas.get(parts.site);
  if (!known) return undefined;
  const captured = new Map(
    known.variables.map((variable, index) => [variable, parts.captured[index]]),
  );
  return { tree: known.tree, captured };
}
