/** What a pattern's class and the scrutinee's type tell about one another. */
import { fail } from '../errors.js';
import { anyType } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { baseType, classParts, normalize } from '../model/members.js';
import { attempt, conforms, isNothing, isSubtype, setSolution } from '../model/subtyping.js';
import type { ClassSymbol, TypeSymbol } from '../model/symbols.js';
import { typeText } from '../model/type-text.js';
import {
  lowerBoundOf,
  resolved,
  unsolved,
  upperBoundOf,
  varianceIn,
} from '../model/type-variables.js';
import type { Type, TypeVariable } from '../model/types.js';

/** Solves the variables in a pattern's type from the scrutinee's. What stays open may be anything. */
export function narrow(
  patternType: Type,
  variables: readonly TypeVariable[],
  scrutinee: Type,
): Type {
  if (variables.length === 0) return patternType;
  const target = normalize(scrutinee);
  const fitsWhole = target.kind === 'class' && attempt(() => isSubtype(patternType, target));
  if (!fitsWhole && !attempt(() => isSubtype(scrutinee, patternType))) {
    for (const part of classParts(scrutinee)) attempt(() => isSubtype(patternType, part));
  }
  for (const variable of unsolved(variables)) {
    const [lower, upper] = [lowerBoundOf(variable), upperBoundOf(variable)];
    const variance = varianceIn(variable, [patternType]);
    const known = fitsWhole && variance === 1 ? (upper ?? lower) : (lower ?? upper);
    const isExact = known && (variance !== 0 || lower);
    setSolution(
      variable.state,
      isExact ? known : variance === 1 ? anyType() : { kind: 'wildcard', upper },
    );
  }
  return resolved(patternType);
}

function isClosed(symbol: ClassSymbol): boolean {
  return (
    symbol.is('final') ||
    symbol.form === 'object' ||
    symbol.qualifiedName === 'java.lang.String' ||
    primitiveOf(symbol.ownType) !== undefined
  );
}

function mayOverlap(one: ClassSymbol, other: ClassSymbol): boolean {
  if (one.derivesFrom(other) || other.derivesFrom(one)) return true;
  if (isClosed(one) || isClosed(other)) {
    // Every trait is implemented by objects, even one that extends Any.
    return (
      [one, other].some((symbol) => symbol.qualifiedName === 'java.lang.Object') &&
      !primitiveOf(one.ownType) &&
      !primitiveOf(other.ownType)
    );
  }
  return one.form === 'trait' || other.form === 'trait' || one.linearization.length <= 2;
}

export function checkMayMatch(patternType: Type, scrutinee: Type, position: number): void {
  const [tested, actual] = [normalize(patternType), normalize(scrutinee)];
  if (
    tested.kind !== 'class' ||
    actual.kind !== 'class' ||
    isNothing(actual) ||
    conforms(actual, tested)
  )
    return;
  if (mayOverlap(actual.symbol, tested.symbol)) return;
  fail(
    `a pattern of type ${typeText(patternType)} can never match a value of type ${typeText(scrutinee)}`,
    position,
  );
}

/** Matching an `Expr[T]` with a class that extends `Expr[Int]` shows, for that case, what T is. */
export function withRefinedParameters<T>(patternType: Type, scrutinee: Type, body: () => T): T {
  const actual = normalize(scrutinee);
  const base =
    actual.kind === 'class' && actual.args.length > 0
      ? baseType(patternType, actual.symbol)
      : undefined;
  if (!base || actual.kind !== 'class') return body();
  const refined: TypeSymbol[] = [];
  actual.args.forEach((arg, index) => {
    const learnt = normalize(base.args[index]);
    if (
      arg.kind !== 'named' ||
      arg.symbol.form !== 'parameter' ||
      arg.symbol.refined ||
      learnt.kind !== 'class' ||
      isNothing(learnt)
    )
      return;
    const { variance } = actual.symbol.typeParams[index];
    arg.symbol.refined = {
      lower: variance >= 0 ? learnt : undefined,
      upper: variance <= 0 ? learnt : arg.symbol.info.upper,
    };
    refined.push(arg.symbol);
  });
  try {
    return body();
  } finally {
    for (const symbol of refined) symbol.refined = undefined;
  }
}
