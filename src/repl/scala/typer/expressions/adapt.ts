/** Makes a typed expression fit the type that is expected of it. */
import { failMismatch, unlessItFails } from '../errors.js';
import { findView } from '../implicits/views.js';
import {
  builtin,
  byNameResult,
  byNameType,
  isCallableClass,
  nothingType,
} from '../model/builtins.js';
import { erasedClass, primitiveOf } from '../model/erasure.js';
import { dealias, normalize } from '../model/members.js';
import { widensTo } from '../model/numeric-types.js';
import { attempt, isSubtype } from '../model/subtyping.js';
import { localValue } from '../model/symbols.js';
import {
  block,
  convertNumber,
  evaluateOnce,
  lambda,
  lambdaOf,
  literal,
  ref,
  stableType,
  unitLiteral,
} from '../model/tree-builders.js';
import type { Expr, Lambda, Statement } from '../model/tree.js';
import { asExpectation, withParameterNames } from '../model/type-variables.js';
import type { Type } from '../model/types.js';
import { membersOf } from '../scopes/meaning.js';
import type { Scope } from '../scopes/scope.js';
import { applyMeaning, callMember } from './application.js';
import { functionShape, inheritedFunctionType } from './function-types.js';
import type { FunctionShape } from './function-types.js';
import { lambdaAs } from './lambdas.js';

const literalRanges: Partial<Record<string, [number, number]>> = {
  Byte: [-128, 127],
  Short: [-32768, 32767],
  Char: [0, 65535],
};

const constantOperators: Partial<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': Math.imul,
  '&': (left, right) => left & right,
  '|': (left, right) => left | right,
  '<<': (left, right) => left << right,
};

/** NaN unless the Int is made of literals alone. */
function constantValue(expr: Expr): number {
  if (expr.kind === 'Literal') return Number(expr.value);
  if (expr.kind === 'Convert') return Math.trunc(constantValue(expr.value));
  if (expr.kind !== 'Operator') return NaN;
  const [left, right] = expr.operands.map(constantValue);
  return Number.isNaN(left + right)
    ? NaN
    : (constantOperators[expr.operator]?.(left, right) ?? NaN);
}

function narrowLiteral(expr: Expr, expected: Type): Expr | undefined {
  const range = literalRanges[primitiveOf(expected) ?? ''];
  const value = range && primitiveOf(expr.type) === 'Int' ? constantValue(expr) : NaN;
  return range && value >= range[0] && value <= range[1]
    ? literal(value, expected, expr.position)
    : undefined;
}

function isCallable(type: Type): boolean {
  const symbol = erasedClass(type);
  return (
    !symbol ||
    isCallableClass(symbol) ||
    symbol.qualifiedName === 'scala.Null' ||
    symbol === nothingType().symbol
  );
}

/** A Map, a Seq or a user's class may be a function by its type, but is an object at run time. */
export function asCallable(expr: Expr, form: FunctionShape['form'], scope: Scope): Expr {
  const inherited = !isCallable(expr.type) && inheritedFunctionType(expr.type);
  if (!inherited) return expr;
  const { position } = expr;
  const prelude: Statement[] = [];
  const target = evaluateOnce(expr, prelude);
  const call = (name: string, args: Expr[]): Expr =>
    callMember(target, name, args, { scope, position });
  if (form !== 'partial') {
    return block(
      prelude,
      lambdaOf(inherited.args.slice(0, -1), position, (args) => call('apply', args)),
    );
  }
  const param = localValue('x$1', inherited.args[0], 'param', ['synthetic']);
  const args = [ref(param, position)];
  const cases = [
    {
      pattern: { kind: 'Wildcard' } as const,
      guard: call('isDefinedAt', args),
      body: call('apply', args),
    },
  ];
  return block(prelude, {
    kind: 'PartialLambda',
    param,
    cases,
    type: builtin('scala.PartialFunction', ...inherited.args),
    position,
  });
}

/** The companion of a case class serves as the function that constructs it. */
export function companionAsFunction(expr: Expr, expected: Type, scope: Scope): Expr | undefined {
  const companion = erasedClass(expr.type);
  if (!companion?.companionClass?.is('case')) return undefined;
  const apply = membersOf(expr, 'apply');
  return (
    apply &&
    applyMeaning(apply, { argLists: [], expected, isEta: true, scope, position: expr.position })
  );
}

/** A lambda that was typed before its place was known, as an argument of an overloaded method. */
function adaptLambda(expr: Lambda, shape: FunctionShape, scope: Scope): Expr | undefined {
  const { params, position } = expr;
  if (params.length !== shape.params.length) return undefined;
  if (!params.every((param, index) => isSubtype(shape.params[index], param.type))) return undefined;
  const body = tryAdapt(expr.body, shape.result, scope);
  return body && lambdaAs(lambda(params, body, position), shape);
}

function convert(expr: Expr, expected: Type, scope: Scope): Expr | undefined {
  if (primitiveOf(expected) === 'Unit') return block([expr], unitLiteral(expr.position));
  if (widensTo(expr.type, expected)) return convertNumber(expr, normalize(expected));
  const narrowed = narrowLiteral(expr, expected);
  if (narrowed) return narrowed;
  const shape =
    expr.kind === 'Lambda' || erasedClass(expr.type)?.form === 'object'
      ? functionShape(expected)
      : undefined;
  if (shape && expr.kind === 'Lambda') return attempt(() => adaptLambda(expr, shape, scope));
  const constructor =
    shape && unlessItFails(() => companionAsFunction(expr, asExpectation(expected), scope));
  if (constructor) return tryAdapt(constructor, expected, scope);
  return findView(expr, expected, { scope, position: expr.position });
}

/** The expected type may hold type variables, which then learn from the expression. */
export function tryAdapt(expr: Expr, expected: Type, scope: Scope): Expr | undefined {
  if (expected.kind === 'unknown' || expr.type === expected) return expr;
  const target = dealias(expected);
  const delayed = byNameResult(target);
  if (delayed && !byNameResult(expr.type)) {
    const body = tryAdapt(expr, delayed, scope);
    return body && { ...lambda([], body, expr.position), type: byNameType(body.type) };
  }
  const found =
    target.kind === 'this' || target.kind === 'singleton' ? stableType(expr) : expr.type;
  if (!attempt(() => isSubtype(found, expected))) return convert(expr, expected, scope);
  if (found !== expr.type) return { ...expr, type: found };
  if (target.kind !== 'class' || !isCallableClass(target.symbol)) return expr;
  return asCallable(expr, target.symbol.name === 'PartialFunction' ? 'partial' : 'function', scope);
}

export function adapt(expr: Expr, expected: Type, scope: Scope): Expr {
  return tryAdapt(expr, expected, scope) ?? failMismatch(expr, withParameterNames(expected));
}
