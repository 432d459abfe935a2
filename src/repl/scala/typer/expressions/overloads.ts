/** Chooses among the overloads of a method: by the shape of the arguments, then by their types. */
import { CompileError } from '../../syntax/compile-error.js';
import { fail, refuseIfMissing, unlessItFails } from '../errors.js';
import { hasView } from '../implicits/views.js';
import { functionType, isClass } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { normalize, widen } from '../model/members.js';
import { explicitParameters, mostSpecific } from '../model/specificity.js';
import { instantiateSignature, someType } from '../model/substitution.js';
import { attempt, conforms, isSameType, tentatively, weaklyConforms } from '../model/subtyping.js';
import { ref, temporary } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { signatureText, typeText } from '../model/type-text.js';
import {
  asExpectation,
  isFullyDefined,
  lowerBoundOf,
  openSignature,
  solveConstrained,
} from '../model/type-variables.js';
import type { OpenSignature } from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import { asOneTuple, functionLiteralOf, pairArguments, typedActual } from './actuals.js';
import type { Actual, Pairing } from './actuals.js';
import { tryAdapt } from './adapt.js';
import type { Application } from './application.js';
import { formalFor } from './argument-lists.js';
import { typeExpr } from './expressions.js';
import { functionShape } from './function-types.js';
import { callMethod, methodName } from './method-call.js';
import type { Method } from './method-call.js';

/** An overload whose parameters suit the number, names and shapes of the arguments. */
interface Candidate extends Method {
  readonly open: OpenSignature;
  readonly pairings: readonly Pairing[];
}

function fitsShape({ actual, param }: Pairing): boolean {
  const literal = functionLiteralOf(actual.source);
  const formal = normalize(param.type);
  if (
    !literal ||
    formal.kind !== 'class' ||
    (formal.symbol.linearization.length <= 2 && formal.symbol.form !== 'trait')
  )
    return true;
  const shape = functionShape(formal);
  if (!shape) return false;
  return literal.kind === 'Cases'
    ? shape.params.length > 0
    : shape.params.length === literal.params.length;
}

function candidatesFor(
  methods: readonly Method[],
  actuals: readonly Actual[],
  { typeArgs, scope }: Application,
): Candidate[] {
  return methods.flatMap((method) => {
    const signature = typeArgs
      ? instantiateSignature(method.signature, typeArgs)
      : method.signature;
    const open = openSignature(signature);
    const list = open.signature.paramLists[0];
    const pairings = list && pairArguments(list.params, actuals, scope);
    return Array.isArray(pairings) && pairings.every(fitsShape)
      ? [{ ...method, open, pairings }]
      : [];
  });
}

function agreed(types: readonly Type[]): Type {
  const [first, ...others] = types;
  return first && types.every(isFullyDefined) && others.every((other) => isSameType(first, other))
    ? first
    : unknownType;
}

/** What every candidate expects of the argument, as far as they agree. */
function commonExpectation(formals: readonly Type[], isLiteral: boolean): Type {
  const common = agreed(formals.map((formal) => asExpectation(formal)));
  if (common.kind !== 'unknown') return common;
  const shapes = formals
    .map(functionShape)
    .filter((shape) => shape && (isLiteral || shape.form !== 'sam'));
  if (!shapes[0] || shapes.some((shape) => shape?.params.length !== shapes[0]?.params.length))
    return unknownType;
  const known = (type: Type): Type =>
    type.kind === 'variable' ? (lowerBoundOf(type) ?? unknownType) : asExpectation(type);
  const params = shapes[0].params.map((_, index) =>
    agreed(shapes.map((shape) => known(shape?.params[index] ?? unknownType))),
  );
  const isPartial = shapes.every((shape) => shape?.form === 'partial');
  return isPartial
    ? { ...shapes[0].type, args: [params[0], unknownType] }
    : functionType(params, unknownType);
}

function pretype(actual: Actual, formals: readonly Type[], scope: Scope): Actual {
  const { source } = actual;
  if (actual.typed || !source) return actual;
  const isLiteral = functionLiteralOf(source) !== undefined;
  const expected = actual.isSplat ? unknownType : commonExpectation(formals, isLiteral);
  if (isLiteral || expected.kind === 'unknown')
    return { ...actual, typed: typeExpr(source, expected, scope) };
  // Only a method's name needs a function type to be expected of it.
  const plain =
    functionShape(expected) && unlessItFails(() => typeExpr(source, unknownType, scope));
  return { ...actual, typed: plain || typeExpr(source, expected, scope) };
}

function lambdaFits(typed: Expr, formal: Type): boolean {
  const shape = functionShape(formal);
  const own = functionShape(typed.type);
  if (!shape || !own || shape.params.length !== own.params.length) return false;
  const result = primitiveOf(shape.result) === 'Unit' || weaklyConforms(own.result, shape.result);
  return result && shape.params.every((param, index) => weaklyConforms(param, own.params[index]));
}

function isApplicable(
  { open, pairings }: Candidate,
  actuals: readonly Actual[],
  scope: Scope,
  converts: boolean,
): boolean {
  const fits = (pairing: Pairing, index: number): boolean => {
    const typed = actuals[index].typed as Expr;
    const formal = formalFor(pairing, typed);
    if (attempt(() => weaklyConforms(typed.type, formal))) return true;
    if (functionLiteralOf(actuals[index].source) && attempt(() => lambdaFits(typed, formal)))
      return true;
    return (
      converts &&
      primitiveOf(formal) !== 'Unit' &&
      !(primitiveOf(formal) && primitiveOf(typed.type)) &&
      tryAdapt(typed, formal, scope) !== undefined
    );
  };
  const formals = pairings.map(({ param }) => param.type);
  return tentatively(
    () => pairings.every(fits) && solveConstrained(open.variables, formals, open.signature.result),
  );
}

function preferring<T>(items: readonly T[], test: (item: T) => boolean): readonly T[] {
  if (items.length <= 1) return items;
  const preferred = items.filter(test);
  return preferred.length > 0 ? preferred : items;
}

function bestOf(
  applicable: readonly Candidate[],
  { argLists, expected, scope, position }: Application,
): readonly Candidate[] {
  let best = preferring(applicable, ({ signature }) => explicitParameters(signature) !== undefined);
  if (expected.kind !== 'unknown' && primitiveOf(expected) !== 'Unit' && argLists.length === 1) {
    best = preferring(best, ({ open }) =>
      tentatively(() => weaklyConforms(open.signature.result, expected)),
    );
  }
  best = preferring(best, ({ open, pairings }) =>
    open.signature.paramLists[0].params.every(
      (param) =>
        !param.symbol.is('hasDefault') || pairings.some((pairing) => pairing.param === param),
    ),
  );
  best = preferring(best, ({ pairings }) =>
    pairings.every(
      ({ actual, param }) =>
        !functionLiteralOf(actual.source) || functionShape(param.type)?.form !== 'sam',
    ),
  );
  best = mostSpecific(best);
  if (best.length > 1)
    best = mostSpecific(best, (from, to) =>
      hasView(ref(temporary(from), position), to, { scope, position }),
    );
  return preferring(best, ({ symbol }) => !symbol.is('synthetic'));
}

function listed(methods: readonly Method[]): string {
  return methods.map(({ signature }) => `\n  ${signatureText(signature)}`).join('');
}

function failNoneFits(
  methods: readonly Method[],
  actuals: readonly Actual[],
  position: number,
): never {
  for (const { symbol } of methods) if (symbol.isMissingName) refuseIfMissing(symbol);
  const types = actuals.map(({ typed }) => (typed ? typeText(widen(typed.type)) : '?')).join(', ');
  fail(
    `no overload of ${methodName(methods[0])} takes (${types}); it takes one of:${listed(methods)}`,
    position,
  );
}

/** A function literal is typed again when its place asks for more than was assumed. */
function reusable(actual: Actual, { param }: Pairing): Actual {
  if (!functionLiteralOf(actual.source) || !actual.typed) return actual;
  return conforms(actual.typed.type, param.type) ? actual : { ...actual, typed: undefined };
}

function withFirstList(application: Application, actuals: readonly Actual[]): Application {
  return { ...application, argLists: [actuals, ...application.argLists.slice(1)] };
}

function firstThatTypes(
  candidates: readonly Candidate[],
  application: Application,
): Expr | undefined {
  const best = mostSpecific(candidates);
  for (const candidate of new Set([...best, ...candidates])) {
    const call = unlessItFails(() => callMethod(candidate, application));
    if (call) return call;
  }
  return undefined;
}

function applicableAmong(
  candidates: readonly Candidate[],
  actuals: readonly Actual[],
  scope: Scope,
): Candidate[] {
  const direct = candidates.filter((candidate) => isApplicable(candidate, actuals, scope, false));
  return direct.length > 0
    ? direct
    : candidates.filter((candidate) => isApplicable(candidate, actuals, scope, true));
}

/** Whether some overload takes these arguments, which are typed. */
export function someOverloadApplies(methods: readonly Method[], application: Application): boolean {
  const [actuals] = application.argLists;
  const candidates = candidatesFor(methods, actuals, application);
  return applicableAmong(candidates, actuals, application.scope).length > 0;
}

function callWithTuple(methods: readonly Method[], application: Application): Expr | undefined {
  const tupled = asOneTuple(application.argLists[0]);
  return (
    tupled && unlessItFails(() => callWithArguments(methods, withFirstList(application, tupled)))
  );
}

/** In `pairs += (1, "a")`, the two may be meant as one tuple. */
function mayBeTupled(methods: readonly Method[], actuals: readonly Actual[]): boolean {
  return (
    actuals.length > 1 &&
    methods.some(({ symbol }) => symbol.arity === 1 && !/^\w/.test(symbol.name))
  );
}

function callWithArguments(methods: readonly Method[], application: Application): Expr {
  const { scope, position } = application;
  const [written] = application.argLists;
  const candidates = candidatesFor(methods, written, application);
  if (candidates.length === 1 && !mayBeTupled(methods, written)) {
    return callMethod(candidates[0], application);
  }
  let actuals: readonly Actual[] = written;
  try {
    actuals = written.map((actual, index) =>
      pretype(
        candidates[0]?.pairings[index].actual ?? actual,
        candidates.map(({ pairings }) => pairings[index].param.type),
        scope,
      ),
    );
  } catch (error) {
    const call =
      error instanceof CompileError &&
      (firstThatTypes(candidates, application) ?? callWithTuple(methods, application));
    if (call) return call;
    if (candidates.length > 0 || !(error instanceof CompileError)) throw error;
  }
  const best = bestOf(applicableAmong(candidates, actuals, scope), application);
  if (best.length > 1 && !best[0].symbol.is('library')) {
    fail(`the call of ${methodName(best[0])} is ambiguous between:${listed(best)}`, position);
  }
  if (best.length > 0) {
    return callMethod(
      best[0],
      withFirstList(
        application,
        actuals.map((actual, index) => reusable(actual, best[0].pairings[index])),
      ),
    );
  }

  const parameterless = methods.find(
    ({ signature, symbol }) => signature.paramLists.length === 0 && !symbol.isMissingName,
  );
  return (
    callWithTuple(methods, application) ??
    (actuals.some(hasOpenType) ? firstThatTypes(candidates, application) : undefined) ??
    (parameterless && unlessItFails(() => callMethod(parameterless, application))) ??
    failNoneFits(methods, actuals, position)
  );
}

/** `Map()` and `None` alone are typed with Nothing where their place might have said more. */
function hasOpenType({ typed }: Actual): boolean {
  return !typed || someType(typed.type, (part) => isClass(part, 'scala.Nothing'));
}

function callWithoutArguments(methods: readonly Method[], application: Application): Expr {
  const { expected, scope, position } = application;
  const shape = functionShape(expected);
  if (shape && shape.params.length > 0) {
    const actuals = shape.params.map((type) => typedActual(ref(temporary(type), position)));
    const asCall = { ...application, argLists: [actuals], expected: shape.result };
    const candidates = candidatesFor(methods, actuals, asCall).filter(({ signature }) =>
      explicitParameters(signature),
    );
    const [best] = bestOf(applicableAmong(candidates, actuals, scope), asCall);
    if (best) return callMethod(best, application);
  }
  const plain =
    methods.find(({ signature }) => !explicitParameters(signature)) ??
    methods.find(({ signature }) => explicitParameters(signature)?.length === 0);
  if (plain) return callMethod(plain, application);
  const [narrowest, ...rivals] = application.isEta ? mostSpecific(methods) : [];
  if (narrowest && rivals.length === 0) return callMethod(narrowest, application);
  return fail(
    `missing argument list for ${methodName(methods[0])}, which takes one of:${listed(methods)}`,
    position,
  );
}

export function callOverloaded(overloads: readonly Method[], application: Application): Expr {
  const { typeArgs, argLists } = application;
  const methods = typeArgs
    ? preferring(overloads, ({ signature }) => signature.typeParams.length === typeArgs.length)
    : overloads;
  if (methods.length === 1) return callMethod(methods[0], application);
  return argLists.length > 0
    ? callWithArguments(methods, application)
    : callWithoutArguments(methods, application);
}
