/** Types one list of arguments, and infers the type arguments that it determines. */
import { fail, failMismatch, unlessItFails } from '../errors.js';
import { builtin, functionType, isClass, seqType } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { followSolution, normalize } from '../model/members.js';
import { someType } from '../model/substitution.js';
import { attempt, conforms, isSubtype, tentatively, weaklyConforms } from '../model/subtyping.js';
import { evaluateOnce } from '../model/tree-builders.js';
import type { Argument, Expr, Statement } from '../model/tree.js';
import {
  asExpectation,
  lowerBoundOf,
  resolved,
  solveConstrained,
  unsolved,
  varianceIn,
  withParameterNames,
} from '../model/type-variables.js';
import type { Parameter, Type, TypeVariable } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import type { Actual, Pairing } from './actuals.js';
import { adapt, tryAdapt } from './adapt.js';
import { typeExpr } from './expressions.js';

export interface ListContext {
  readonly variables: readonly TypeVariable[];
  /** The parameters of the lists that follow. */
  readonly later: readonly Parameter[];
  readonly result: Type;
  /** Unknown unless this is the last list written. */
  readonly expected: Type;
  readonly scope: Scope;
  readonly position: number;
}

/** Lets the variables in a method's result learn from what is expected of it, if that can fit. */
export function constrainResult(result: Type, expected: Type): boolean {
  if (expected.kind === 'unknown' || primitiveOf(expected) === 'Unit') return false;
  return attempt(() => isSubtype(result, expected));
}

/** What each variable is expected to be before the arguments are seen. */
function hintsFor(
  formals: readonly Type[],
  { variables, result, expected }: ListContext,
): Map<object, Type> {
  const open = unsolved(variables);
  const declaredBounds = open.map(({ state }) => state.upper.length);
  return tentatively(() => {
    constrainResult(result, expected);
    const hints = new Map<object, Type>();
    open.forEach((variable, index) => {
      const upper = variable.state.upper
        .slice(declaredBounds[index])
        .find((bound) => bound.kind !== 'variable');
      const isCovariant = (varianceIn(variable, formals) ?? 1) === 1;
      const hint = isCovariant ? upper : lowerBoundOf(variable);
      if (hint) hints.set(variable.state, asExpectation(hint));
    });
    return hints;
  });
}

export function isArray(type: Type): boolean {
  return isClass(normalize(type), 'scala.Array');
}

/** The type that the argument as a whole must have. */
export function formalFor({ actual, param }: Pairing, typed?: Expr): Type {
  if (!actual.isSplat) return param.type;
  if (!typed || !isArray(typed.type)) return seqType(param.type);
  return builtin('scala.Array', { kind: 'wildcard', upper: param.type });
}

function typeActual({ source, typed, isSplat }: Actual, expectation: Type, scope: Scope): Expr {
  if (typed || !source) return typed as Expr;
  // An array is spread as it is, so it must not be converted to the Seq that is expected.
  return typeExpr(source, isSplat ? { kind: 'unknown' } : expectation, scope);
}

/** In `map.getOrElse(key, Set())`, the empty set takes its element type from the map's values. */
function retypeAtLowerBound(typed: Expr, { actual, param }: Pairing, scope: Scope): Expr {
  const formal = followSolution(param.type);
  const lower =
    formal.kind === 'variable' && formal.state.parameter.declared.lower && lowerBoundOf(formal);
  const { source } = actual;
  if (
    !lower ||
    !source ||
    !someType(typed.type, (part) => isClass(part, 'scala.Nothing')) ||
    conforms(typed.type, lower)
  )
    return typed;
  const retyped = unlessItFails(() => typeExpr(source, lower, scope));
  return retyped?.kind === typed.kind && sameHead(retyped.type, typed.type) ? retyped : typed;
}

function sameHead(one: Type, other: Type): boolean {
  const [left, right] = [normalize(one), normalize(other)];
  return left.kind === 'class' && right.kind === 'class' && left.symbol === right.symbol;
}

function constrainBy(typed: Expr, formal: Type, scope: Scope): Expr {
  if (attempt(() => weaklyConforms(typed.type, formal))) return typed;
  // No conversion is tried merely to meet the bound of a type parameter.
  const isBounded = followSolution(formal).kind === 'variable';
  const adapted =
    (isBounded ? undefined : tryAdapt(typed, formal, scope)) ??
    failMismatch(typed, describeFormal(formal));
  attempt(() => isSubtype(adapted.type, formal));
  return adapted;
}

function describeFormal(formal: Type): Type {
  const followed = followSolution(formal);
  const bound = followed.kind === 'variable' ? followed.state.upper[0] : undefined;
  return withParameterNames(bound ?? formal);
}

function inferFromArguments(pairings: readonly Pairing[], context: ListContext): Expr[] {
  const { variables, later, result, expected, scope } = context;
  const formals = [...new Set(pairings.map(({ param }) => param.type))];
  const hints = hintsFor(formals, context);
  const typed = pairings.map((pairing) => {
    const expr = typeActual(pairing.actual, asExpectation(pairing.param.type, hints), scope);
    return retypeAtLowerBound(expr, pairing, scope);
  });
  const constrained = typed.map((expr, index) =>
    constrainBy(expr, formalFor(pairings[index], expr), scope),
  );
  const rest = later.reduceRight<Type>((type, param) => functionType([param.type], type), result);
  const solve = (): boolean => solveConstrained(variables, formals, rest);
  if (!attempt(() => constrainResult(result, expected) && solve()) && !solve()) {
    fail(
      'the type arguments that these arguments imply are not within their bounds',
      context.position,
    );
  }
  return constrained;
}

export function typeArguments(pairings: readonly Pairing[], context: ListContext): Expr[] {
  const { scope } = context;
  const typed =
    unsolved(context.variables).length > 0
      ? inferFromArguments(pairings, context)
      : pairings.map(({ actual, param }) => typeActual(actual, resolved(param.type), scope));
  return typed.map((expr, index) =>
    adapt(expr, asExpectation(formalFor(pairings[index], expr)), scope),
  );
}

export function isInParameterOrder(
  params: readonly Parameter[],
  pairings: readonly Pairing[],
): boolean {
  if (pairings.every(({ actual }) => actual.name === undefined)) return true;
  const indexes = pairings.map(({ param }) => params.indexOf(param));
  return indexes.every((index, at) => at === 0 || index >= indexes[at - 1]);
}

/** One argument for each parameter. With a `prelude`, each is evaluated there, in written order. */
export function arrangeArguments(
  params: readonly Parameter[],
  pairings: readonly Pairing[],
  typed: readonly Expr[],
  prelude?: Statement[],
): Argument[] {
  const values = typed.map((expr, index) =>
    prelude && !pairings[index].param.symbol.is('byName') ? evaluateOnce(expr, prelude) : expr,
  );
  return params.map((param): Argument => {
    const first = pairings.findIndex((pairing) => pairing.param === param);
    if (param.symbol.is('repeated')) {
      if (first >= 0 && pairings[first].actual.isSplat)
        return { kind: 'Spread', sequence: values[first] };
      return {
        kind: 'Repeated',
        elements: values.filter((_, index) => pairings[index].param === param),
      };
    }
    if (first < 0) return { kind: 'Default' };
    return param.symbol.is('byName') ? { kind: 'ByName', body: values[first] } : values[first];
  });
}
