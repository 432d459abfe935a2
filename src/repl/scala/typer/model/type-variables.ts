/** Local type inference: variables gather bounds from comparisons, and are then solved. */
import { anyType, nothingType } from './builtins.js';
import { greatestLowerBound, leastUpperBound } from './least-upper-bound.js';
import { dealias, followSolution, widen } from './members.js';
import { isNumeric, widensTo, widestNumeric } from './numeric-types.js';
import { bind, instantiateSignature, mapChildren, someType, substitute } from './substitution.js';
import { isNothing, isSubtype, setSolution } from './subtyping.js';
import type { TypeSymbol } from './symbols.js';
import { unknownType } from './types.js';
import type { Signature, Type, TypeVariable } from './types.js';

/** 1 covariant, -1 contravariant, 0 invariant; undefined where the variable does not occur. */
export type Variance = number | undefined;

export function freshVariables(params: readonly TypeSymbol[]): TypeVariable[] {
  const variables = params.map((parameter): TypeVariable => ({
    kind: 'variable',
    state: { parameter, lower: [], upper: [], numeric: [] },
    args: [],
  }));
  params.forEach((param, index) => {
    const { lower, upper } = param.declared;
    if ((!lower && !upper) || param.typeParams.length > 0) return;
    const substitution = bind(params, variables);
    if (lower) isSubtype(substitute(lower, substitution), variables[index]);
    if (upper) isSubtype(variables[index], substitute(upper, substitution));
  });
  return variables;
}

export interface OpenSignature {
  readonly variables: readonly TypeVariable[];
  readonly signature: Signature;
}

export function openSignature(signature: Signature): OpenSignature {
  const variables = freshVariables(signature.typeParams);
  return { variables, signature: instantiateSignature(signature, variables) };
}

function replaceVariables(type: Type, unsolved: (variable: TypeVariable) => Type): Type {
  const change = (part: Type): Type => {
    const followed = followSolution(part);
    const mapped = mapChildren(followed, change);
    return mapped.kind === 'variable' ? unsolved(mapped) : mapped;
  };
  return change(type);
}

/** Puts in every solution found so far. */
export function resolved(type: Type): Type {
  return replaceVariables(type, (variable) => variable);
}

/** The type as an expectation for an expression: what is unsolved is left open. */
export function asExpectation(type: Type, hints?: ReadonlyMap<object, Type>): Type {
  return replaceVariables(
    type,
    (variable) => (variable.args.length === 0 && hints?.get(variable.state)) || unknownType,
  );
}

/** The type for a message: an unsolved variable shows as the parameter that it stands for. */
export function withParameterNames(type: Type): Type {
  return replaceVariables(type, ({ state, args }) => ({ ...state.parameter.ownType, args }));
}

export function isFullyDefined(type: Type): boolean {
  return !someType(resolved(type), (part) => part.kind === 'unknown' || part.kind === 'variable');
}

function combine(one: Variance, other: Variance): Variance {
  if (one === undefined || other === undefined) return one ?? other;
  return one === other ? one : 0;
}

function varianceInType(variable: TypeVariable, written: Type): Variance {
  const type = dealias(written);
  if (type.kind === 'variable' && type.state === variable.state) return 1;
  if (type.kind === 'compound') return varianceIn(variable, type.parts);
  if (type.kind === 'wildcard') return type.upper && varianceInType(variable, type.upper);
  if (!('args' in type)) return undefined;
  const params = type.kind === 'variable' ? [] : type.symbol.typeParams;
  return type.args.reduce<Variance>((variance, arg, index) => {
    const inner = varianceInType(variable, arg);
    return combine(
      variance,
      inner === undefined ? undefined : inner * (params[index]?.variance ?? 0),
    );
  }, undefined);
}

export function varianceIn(variable: TypeVariable, types: readonly Type[]): Variance {
  return types.reduce<Variance>(
    (variance, type) => combine(variance, varianceInType(variable, type)),
    undefined,
  );
}

function definedBounds(bounds: readonly Type[]): Type[] {
  return bounds.map(resolved).filter(isFullyDefined);
}

export function lowerBoundOf({ state }: TypeVariable): Type | undefined {
  const bounds = definedBounds(state.lower).map(widen);
  if (state.numeric.length > 0) {
    const widest = widestNumeric(state.numeric);
    const target = [...bounds, ...definedBounds(state.upper)].find(
      (bound) => isNumeric(bound) && widensTo(widest, bound),
    );
    // A number widens to fit an exact type, but not to meet another lower bound.
    const isExact = target && state.upper.some((upper) => isNumeric(upper));
    bounds.push(isExact ? target : widest);
  }
  return bounds.length === 0 ? undefined : leastUpperBound(bounds);
}

export function upperBoundOf({ state }: TypeVariable): Type | undefined {
  const bounds = definedBounds(state.upper);
  return bounds.length === 0 ? undefined : greatestLowerBound(bounds);
}

export function unsolved(variables: readonly TypeVariable[]): TypeVariable[] {
  return variables.filter((variable) => !variable.state.solution);
}

/** Fixes the variable, and passes what follows from that on to the variables in its bounds. */
function fix(variable: TypeVariable, solution: Type): boolean {
  const { lower, upper } = variable.state;
  setSolution(variable.state, solution);
  return (
    [...upper].every((bound) => isSubtype(solution, bound)) &&
    [...lower].every((bound) => isSubtype(bound, solution))
  );
}

function dependsOn(variable: TypeVariable, other: TypeVariable): boolean {
  const mentions = (part: Type): boolean => part.kind === 'variable' && part.state === other.state;
  return (
    variable !== other && variable.state.lower.some((bound) => someType(resolved(bound), mentions))
  );
}

/** Lower bounds are solved before the variables that they bound. */
function inDependencyOrder(variables: readonly TypeVariable[]): TypeVariable[] {
  const ordered = new Set<TypeVariable>();
  const seen = new Set<TypeVariable>();
  const visit = (variable: TypeVariable): void => {
    if (seen.has(variable)) return;
    seen.add(variable);
    variables.filter((other) => dependsOn(variable, other)).forEach(visit);
    ordered.add(variable);
  };
  variables.forEach(visit);
  return [...ordered];
}

/**
 * Solves the variables that the types in `evidence` told something about. One that would be
 * Nothing stays open, unless Nothing is the best choice for `result`. False if bounds conflict.
 */
export function solveConstrained(
  variables: readonly TypeVariable[],
  evidence: readonly Type[],
  result: Type,
): boolean {
  const open = unsolved(variables);
  const variances = new Map(open.map((variable) => [variable, varianceIn(variable, evidence)]));
  return inDependencyOrder(open).every((variable) => {
    if (variable.state.solution) return true;
    const variance = variances.get(variable);
    const lower = lowerBoundOf(variable);
    if (variance === -1) {
      const upper = upperBoundOf(variable) ?? lower;
      return !upper || fix(variable, upper);
    }
    if (!lower || (variance === undefined && variable.state.parameter.declared.lower)) return true;
    const isExactlyNothing = variable.state.upper.some(isNothing);
    if (isNothing(lower) && !isExactlyNothing && varianceIn(variable, [result]) !== 1) return true;
    return fix(variable, lower);
  });
}

/** Solves what is left, for the most specific `result`. False if bounds conflict. */
export function solveAll(variables: readonly TypeVariable[], result: Type): boolean {
  const verdicts = inDependencyOrder(unsolved(variables)).map((variable) => {
    if (variable.state.solution) return true;
    const lower = lowerBoundOf(variable);
    // `val name: String = row.getAs(0)` means a String, though Nothing would conform.
    const isWholeResult = result.kind === 'variable' && result.state === variable.state;
    const upper = isWholeResult ? upperBoundOf(variable) : undefined;
    if (!lower && upper) return fix(variable, upper);
    if (!lower && varianceIn(variable, [result]) === -1)
      return fix(variable, upperBoundOf(variable) ?? anyType());
    return fix(variable, lower ?? nothingType());
  });
  return verdicts.every(Boolean);
}

/** Solves only those variables that have a lower bound other than Nothing. */
export function solveBounded(variables: readonly TypeVariable[]): void {
  for (const variable of inDependencyOrder(unsolved(variables))) {
    const lower = lowerBoundOf(variable);
    if (lower && !isNothing(lower) && !variable.state.solution) fix(variable, lower);
  }
}

export function variablesIn(type: Type): TypeVariable[] {
  const found = new Map<object, TypeVariable>();
  replaceVariables(type, (variable) => {
    found.set(variable.state, variable.args.length === 0 ? variable : { ...variable, args: [] });
    return variable;
  });
  return [...found.values()];
}
