/** `if`, loops, `match`, `try`, `throw` and `return`. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { booleanType, nothingType, throwableType, unitType } from '../model/builtins.js';
import { weakLeastUpperBound } from '../model/least-upper-bound.js';
import { widen } from '../model/members.js';
import { isNumeric } from '../model/numeric-types.js';
import { isNothing } from '../model/subtyping.js';
import { convertNumber, throwing, unitLiteral } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { isFullyDefined } from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { typeCases, typeClauses } from '../patterns/cases.js';
import type { Scope } from '../scopes/scope.js';
import { bindingPattern, callOn, identifier } from '../syntax-builders.js';
import { adapt } from './adapt.js';
import { typeExpr } from './expressions.js';

export interface Branches {
  readonly type: Type;
  readonly branches: readonly Expr[];
}

/** Gives branches their common type, widening numbers unless the expected type settles it. */
export function joinBranches(branches: readonly Expr[], expected: Type): Branches {
  const types = branches.map((branch) => branch.type);
  if (types.every((type) => type === types[0]))
    return { type: types[0] ?? nothingType(), branches };
  if (isFullyDefined(expected)) return { type: expected, branches };
  const type = weakLeastUpperBound(types);
  if (!isNumeric(type)) return { type, branches };
  return {
    type,
    branches: branches.map((branch) =>
      isNothing(branch.type) ? branch : convertNumber(branch, type),
    ),
  };
}

export function typeIf(source: ast.ExprOf<'If'>, expected: Type, scope: Scope): Expr {
  const position = source.pos;
  const condition = typeExpr(source.condition, booleanType(), scope);
  const whenTrue = typeExpr(source.then, expected, scope);
  const whenFalse = source.else
    ? typeExpr(source.else, expected, scope)
    : adapt(unitLiteral(position), expected, scope);
  const { type, branches } = joinBranches([whenTrue, whenFalse], expected);
  return { kind: 'If', condition, whenTrue: branches[0], whenFalse: branches[1], type, position };
}

export function typeLoop(source: ast.ExprOf<'While' | 'DoWhile'>, scope: Scope): Expr {
  const condition = typeExpr(source.condition, booleanType(), scope);
  const body = typeExpr(source.body, unitType(), scope);
  return {
    kind: 'While',
    condition,
    body,
    bodyFirst: source.kind === 'DoWhile',
    type: unitType(),
    position: source.pos,
  };
}

export function typeMatch(source: ast.ExprOf<'Match'>, expected: Type, scope: Scope): Expr {
  const scrutinee = typeExpr(source.selector, unknownType, scope);
  const { cases, type } = typeCases(source.cases, widen(scrutinee.type), expected, scope);
  return { kind: 'Match', scrutinee, cases, type, position: source.pos };
}

function handlerClauses(handler: ast.Expr | undefined): ast.CaseClause[] {
  if (!handler || handler.kind === 'Cases') return handler?.cases ?? [];
  const { pos } = handler;
  const thrown = [identifier('thrown$', pos)];
  const pattern = bindingPattern('thrown$', { kind: 'Wildcard', pos });
  return [
    {
      pattern,
      guard: callOn(handler, 'isDefinedAt', thrown, pos),
      body: callOn(handler, 'apply', thrown, pos),
      pos,
    },
  ];
}

export function typeTry(source: ast.ExprOf<'Try'>, expected: Type, scope: Scope): Expr {
  const attempted = typeExpr(source.body, expected, scope);
  const clauses = typeClauses(handlerClauses(source.handler), throwableType(), expected, scope);
  const { type, branches } = joinBranches(
    [attempted, ...clauses.map((clause) => clause.body)],
    expected,
  );
  const cases = clauses.map((clause, index) => ({ ...clause, body: branches[index + 1] }));
  const finalizer = source.finalizer && typeExpr(source.finalizer, unitType(), scope);
  return { kind: 'Try', body: branches[0], cases, finalizer, type, position: source.pos };
}

export function typeThrow(source: ast.ExprOf<'Throw'>, scope: Scope): Expr {
  return throwing(typeExpr(source.value, throwableType(), scope), source.pos);
}

export function typeReturn(source: ast.ExprOf<'Return'>, scope: Scope): Expr {
  const { method } = scope;
  const position = source.pos;
  if (!method) fail('return is only allowed inside a method', position);
  if (method.hasInferredType)
    fail(`method ${method.name} uses return, so it needs a result type`, position);
  const value = source.value
    ? typeExpr(source.value, method.type, scope)
    : adapt(unitLiteral(position), method.type, scope);
  return { kind: 'Return', method, value, type: nothingType(), position };
}
