import { anyType, isClass, nothingType } from './builtins.js';
import { ancestorsOf, baseType, widen } from './members.js';
import { isNumeric, widestNumeric } from './numeric-types.js';
import { conforms, isNothing, isSameType } from './subtyping.js';
import type { ClassSymbol } from './symbols.js';
import { classType } from './types.js';
import type { ClassType, Type } from './types.js';

/** Ends the recursion of types such as `Comparable[_ >: String with Integer <: Comparable[…]]`. */
const maxDepth = 3;

function withoutRedundant(
  types: readonly Type[],
  implies: (kept: Type, dropped: Type) => boolean,
): Type[] {
  let kept: Type[] = [];
  for (const type of types) {
    if (kept.some((other) => implies(other, type))) continue;
    kept = [...kept.filter((other) => !implies(type, other)), type];
  }
  return kept;
}

export function greatestLowerBound(types: readonly Type[]): Type {
  const parts = withoutRedundant(types, conforms);
  return parts.length <= 1 ? (parts[0] ?? anyType()) : { kind: 'compound', parts };
}

function mergeArguments(args: readonly Type[], variance: number, depth: number): Type {
  if (variance > 0) return depth < maxDepth ? leastUpperBound(args, depth + 1) : anyType();
  if (variance < 0) return greatestLowerBound(args);
  if (args.every((arg) => isSameType(arg, args[0]))) return args[0];
  if (depth > 0 || args.some((arg) => arg.kind === 'wildcard')) return { kind: 'wildcard' };
  const lower = greatestLowerBound(args.toReversed());
  const upper = leastUpperBound(args, depth + 1);
  return {
    kind: 'wildcard',
    lower: isNothing(lower) ? undefined : lower,
    upper: isClass(upper, 'scala.Any') ? undefined : upper,
  };
}

function commonBaseType(types: readonly Type[], symbol: ClassSymbol, depth: number): Type {
  const bases = types.map((type) => baseType(type, symbol) as ClassType);
  const args = symbol.typeParams.map((param, index) =>
    mergeArguments(
      bases.map((base) => base.args[index] ?? anyType()),
      param.variance,
      depth,
    ),
  );
  return classType(symbol, args, bases[0].prefix);
}

/** scalac lists the parts by their number of ancestors, and then the library's before the user's. */
function byDepth(one: ClassSymbol, other: ClassSymbol): number {
  const rank = (symbol: ClassSymbol): number => {
    if (symbol.qualifiedName === 'scala.Product') return 3.5;
    return symbol.qualifiedName === 'java.io.Serializable' ? 1.5 : symbol.linearization.length;
  };
  return rank(other) - rank(one) || one.id - other.id;
}

export function leastUpperBound(types: readonly Type[], depth = 0): Type {
  if (types.length === 1) return types[0];
  const distinct = withoutRedundant(types, (kept, dropped) => conforms(dropped, kept));
  if (distinct.length <= 1) return distinct[0] ?? nothingType();
  const widened = distinct.map(widen);
  if (widened.some((type, index) => type !== distinct[index]))
    return leastUpperBound(widened, depth);
  const ancestors = distinct.map(ancestorsOf);
  const common = ancestors[0].filter(
    (symbol) =>
      !symbol.annotations.has('hidden') && ancestors.every((others) => others.includes(symbol)),
  );
  const nearest = common.filter(
    (symbol) => !common.some((other) => other !== symbol && other.derivesFrom(symbol)),
  );
  const informative = nearest.filter(
    (symbol) => nearest.length === 1 || symbol.qualifiedName !== 'java.lang.Object',
  );
  const parts = informative.sort(byDepth).map((symbol) => commonBaseType(distinct, symbol, depth));
  return parts.length <= 1 ? (parts[0] ?? anyType()) : { kind: 'compound', parts };
}

/** The type of the branches of an `if` or a `match`: numbers widen to the widest among them. */
export function weakLeastUpperBound(types: readonly Type[]): Type {
  const values = types.filter((type) => !isNothing(type));
  return values.length > 0 && values.every(isNumeric)
    ? widestNumeric(values.map(widen))
    : leastUpperBound(types);
}
