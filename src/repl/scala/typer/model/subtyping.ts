/** Conformance. Comparing with a type variable records a bound, which `tentatively` can undo. */
import { anyRefType, anyType, isClass } from './builtins.js';
import { primitiveOf } from './erasure.js';
import {
  ancestorsOf,
  baseType,
  boundsOf,
  classParts,
  dealias,
  followSolution,
  memberSignature,
  normalize,
  widen,
} from './members.js';
import { isNumeric, widensTo } from './numeric-types.js';
import { applyConstructor } from './substitution.js';
import type { ClassSymbol, TypeSymbol } from './symbols.js';
import { findTermMembers, haveSameParameters } from './term-members.js';
import type { ClassType, InferenceState, Type, TypeVariable } from './types.js';

const maxDepth = 60;
const trail: (() => void)[] = [];
let openAttempts = 0;
let depth = 0;

function record(undo: () => void): void {
  if (openAttempts > 0) trail.push(undo);
}

function withTrail<T>(body: () => T, keep: (result: T) => boolean): T {
  const mark = trail.length;
  let kept = false;
  openAttempts++;
  try {
    const result = body();
    kept = keep(result);
    return result;
  } finally {
    if (!kept) while (trail.length > mark) trail.pop()?.();
    if (--openAttempts === 0) trail.length = 0;
  }
}

/** Keeps what the body learnt about type variables only if it succeeds. */
export function attempt<T>(body: () => T): T {
  return withTrail(body, Boolean);
}

/** Forgets what the body learnt about type variables. */
export function tentatively<T>(body: () => T): T {
  return withTrail(body, () => false);
}

export function setSolution(state: InferenceState, solution: Type): void {
  state.solution = solution;
  record(() => (state.solution = undefined));
}

function addBound(bounds: Type[], bound: Type): void {
  bounds.push(bound);
  record(() => bounds.pop());
}

function addLowerBound(state: InferenceState, type: Type): boolean {
  if (state.lower.includes(type)) return true;
  addBound(state.lower, type);
  return [...state.upper].every((upper) => isSubtype(type, upper));
}

function addUpperBound(state: InferenceState, type: Type): boolean {
  if (state.upper.includes(type)) return true;
  addBound(state.upper, type);
  return (
    [...state.lower].every((lower) => isSubtype(lower, type)) &&
    state.numeric.every((lower) => widensTo(lower, type) || isSubtype(lower, type))
  );
}

/** Solves `F[A]` against `Either[String, Int]` as `F = Either[String, *]`, as scalac does. */
function unifyConstructor(
  variable: TypeVariable,
  other: Type,
  compare: (applied: Type) => boolean,
): boolean {
  const arity = variable.args.length;
  const bases = ancestorsOf(other).map((ancestor) => baseType(other, ancestor));
  return [widen(other), normalize(other), ...bases].some((candidate) => {
    if (!candidate || !('args' in candidate) || candidate.args.length < arity) return false;
    const constructor = { ...candidate, args: candidate.args.slice(0, -arity) };
    return attempt(() => {
      setSolution(variable.state, constructor);
      return compare(applyConstructor(constructor, variable.args));
    });
  });
}

function compareWithVariable(left: Type, right: Type): boolean {
  if (left.kind === 'variable' && right.kind === 'variable') {
    if (left.state === right.state)
      return left.args.every((arg, index) => isSameType(arg, right.args[index]));
    if (left.args.length + right.args.length === 0) {
      return addLowerBound(right.state, left) && addUpperBound(left.state, right);
    }
  }
  if (
    right.kind === 'variable' &&
    (right.args.length === 0 || left.kind !== 'variable' || left.args.length > 0)
  ) {
    if (right.args.length === 0) return addLowerBound(right.state, left);
    return isNothing(left) || unifyConstructor(right, left, (applied) => isSubtype(left, applied));
  }
  const variable = left as TypeVariable;
  if (isClass(right, 'scala.Any') && variable.args.length > 0) return true;
  if (variable.args.length === 0) return addUpperBound(variable.state, right);
  return unifyConstructor(variable, right, (applied) => isSubtype(applied, right));
}

export function isNothing(type: Type): boolean {
  return isClass(normalize(type), 'scala.Nothing');
}

function argumentConforms(left: Type, right: Type, variance: number): boolean {
  if (right.kind === 'wildcard' && left.kind !== 'variable') {
    const underUpper = variance < 0 || !right.upper || isSubtype(left, right.upper);
    return underUpper && (variance > 0 || !right.lower || isSubtype(right.lower, left));
  }
  if (right.kind === 'wildcard') return !right.upper || isSubtype(left, right.upper);
  if (variance > 0) return isSubtype(left, right);
  return variance < 0 ? isSubtype(right, left) : isSameType(left, right);
}

function argumentsConform(
  left: readonly Type[],
  right: readonly Type[],
  params: readonly TypeSymbol[],
): boolean {
  return left.every(
    (arg, index) =>
      index >= right.length || argumentConforms(arg, right[index], params[index]?.variance ?? 0),
  );
}

/** Only prefixes that are surely different count: those of two objects, as with enumerations. */
function prefixesDiffer(left: Type | undefined, right: Type | undefined): boolean {
  if (!left || !right) return false;
  const [one, other] = [normalize(left), normalize(right)];
  if (one.kind !== 'class' || other.kind !== 'class') return false;
  return (
    one.symbol.form === 'object' && other.symbol.form === 'object' && one.symbol !== other.symbol
  );
}

function isValueClass(symbol: ClassSymbol): boolean {
  return symbol.linearization.some((base) => base.qualifiedName === 'scala.AnyVal');
}

function conformsToClass(left: Type, right: ClassType): boolean {
  const name = right.symbol.qualifiedName;
  if (name === 'scala.Any') return true;
  if (isClass(left, 'scala.Null')) return name !== 'scala.Nothing' && !isValueClass(right.symbol);
  if (left.kind === 'compound') return left.parts.some((part) => isSubtype(part, right));
  if (left.kind === 'named' || left.kind === 'wildcard') {
    const upper = left.kind === 'named' ? boundsOf(left).upper : left.upper;
    return upper !== undefined && isSubtype(upper, right);
  }
  const base = baseType(left, right.symbol);
  if (!base) {
    // A trait that extends Any, such as Product, still has only objects for values here.
    return right.symbol === anyRefType().symbol && classParts(left)[0].symbol.form === 'trait';
  }
  return (
    !prefixesDiffer(base.prefix, right.prefix) &&
    argumentsConform(base.args, right.args, right.symbol.typeParams)
  );
}

function hasMembersOf(type: Type, refinement: ClassSymbol): boolean {
  return refinement.declarations.terms
    .values()
    .flat()
    .every((wanted) =>
      findTermMembers(type, wanted.name).some(
        (member) =>
          member === wanted ||
          (haveSameParameters(type, member, wanted) &&
            isSubtype(memberSignature(type, member).result, wanted.type)),
      ),
    );
}

function conformsToSingleton(left: Type, right: Type): boolean {
  if (left.kind === 'singleton') {
    return (
      (right.kind === 'singleton' && left.symbol === right.symbol) ||
      isSubtype(left.underlying, right)
    );
  }
  if (left.kind === 'this') return right.kind === 'this' && left.symbol.derivesFrom(right.symbol);
  const target = normalize(right);
  const isObject = target.kind === 'class' && target.symbol.form === 'object';
  return isClass(left, 'scala.Null') || (isObject && isSubtype(left, target));
}

function compare(written: Type, expected: Type): boolean {
  if (written.kind === 'variable' || expected.kind === 'variable')
    return compareWithVariable(written, expected);
  const left = dealias(written);
  const right = dealias(expected);
  if (left.kind === 'variable' || right.kind === 'variable') return isSubtype(left, right);
  if (left.kind === 'unknown' || right.kind === 'unknown' || isClass(left, 'scala.Nothing'))
    return true;
  switch (right.kind) {
    case 'this':
    case 'singleton':
      return conformsToSingleton(left, right);
    case 'compound':
      return (
        right.parts.every((part) => isSubtype(left, part)) &&
        (!right.refinement || hasMembersOf(left, right.refinement))
      );
    case 'wildcard':
      return isSubtype(left, right.upper ?? anyType());
  }
  if (left.kind === 'singleton' || left.kind === 'this') return isSubtype(widen(left), right);
  if (right.kind === 'class') return conformsToClass(left, right);
  if (left.kind === 'named' && left.symbol === right.symbol) {
    return argumentsConform(left.args, right.args, right.symbol.typeParams);
  }
  const lower = boundsOf(right).lower;
  if (lower && attempt(() => isSubtype(left, lower))) return true;
  if (left.kind === 'compound') return left.parts.some((part) => isSubtype(part, right));
  const upper =
    left.kind === 'named'
      ? boundsOf(left).upper
      : left.kind === 'wildcard'
        ? left.upper
        : undefined;
  return upper !== undefined && isSubtype(upper, right);
}

export function isSubtype(left: Type, right: Type): boolean {
  if (left === right || left.kind === 'unknown' || right.kind === 'unknown') return true;
  if (depth > maxDepth) return false;
  depth++;
  try {
    return compare(followSolution(left), followSolution(right));
  } finally {
    depth--;
  }
}

export function isSameType(left: Type, right: Type): boolean {
  if (left === right) return true;
  const [one, other] = [followSolution(left), followSolution(right)];
  if (one.kind === 'wildcard' && (other.kind === 'class' || other.kind === 'named')) return false;
  return isSubtype(one, other) && isSubtype(other, one);
}

/** Conformance that also lets a number widen, as an argument may. */
export function weaklyConforms(left: Type, right: Type): boolean {
  const target = followSolution(right);
  if (target.kind !== 'variable' || target.args.length > 0 || !isNumeric(left)) {
    return widensTo(left, target) || isSubtype(left, target);
  }
  const number = widen(left);
  addBound(target.state.numeric, number);
  return [...target.state.upper].every((upper) =>
    primitiveOf(upper) ? weaklyConforms(number, upper) : isSubtype(number, upper),
  );
}

/** A test that leaves type variables as they were. */
export function conforms(left: Type, right: Type): boolean {
  return left === right || tentatively(() => isSubtype(left, right));
}
