/** The syntax of calls: `f[T](a)(b)`, `x.f`, `a op b`, `-x` and `f _`. */
import type * as ast from '../../syntax/ast.js';
import { resolveTypeArgument } from '../definitions/type-trees.js';
import { unlessItFails } from '../errors.js';
import { block, evaluateOnce, isStable } from '../model/tree-builders.js';
import type { Expr, Statement } from '../model/tree.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { valueMeaning } from '../scopes/meaning.js';
import type { Scope } from '../scopes/scope.js';
import { actualOf, positionalActual } from './actuals.js';
import type { Actual } from './actuals.js';
import { applyMeaning, applySelection } from './application.js';
import type { Application } from './application.js';
import { isAssignmentOperator, typeAssignmentOperator } from './assignments.js';
import { typeExpr } from './expressions.js';
import {
  lookUp,
  printingPrintf,
  selectInPackage,
  selectSuper,
  typeQualifier,
} from './selection.js';

function applyCallee(callee: ast.Expr, application: Application): Expr {
  const { scope } = application;
  if (callee.kind === 'Ident') {
    const meaning = lookUp(callee.name, application);
    const printing = printingPrintf(meaning, callee.pos);
    return (
      (printing && unlessItFails(() => applyMeaning(printing, application))) ??
      applyMeaning(meaning, application)
    );
  }
  if (callee.kind !== 'Select')
    return applyMeaning(valueMeaning(typeExpr(callee, unknownType, scope)), application);
  if (callee.qualifier.kind === 'Super')
    return applyMeaning(selectSuper(callee.qualifier, callee.name, application), application);
  if (isAssignmentOperator(callee.name) && application.argLists.length > 0)
    return typeAssignmentOperator(callee.qualifier, callee.name, application);
  const qualifier = typeQualifier(callee.qualifier, scope);
  if (qualifier.kind === 'value') return applySelection(qualifier.expr, callee.name, application);
  return applyMeaning(selectInPackage(qualifier, callee.name, application), application);
}

export function typeCall(source: ast.Expr, expected: Type, scope: Scope): Expr {
  const isEta = source.kind === 'Eta';
  let callee = isEta ? source.method : source;
  const argLists: Actual[][] = [];
  for (; callee.kind === 'Apply'; callee = callee.fun) argLists.unshift(callee.args.map(actualOf));
  let typeArgs: Type[] | undefined;
  if (callee.kind === 'TypeApply') {
    typeArgs = callee.args.map((arg) => resolveTypeArgument(arg, scope));
    callee = callee.fun;
  }
  if (callee.kind === 'Infix' && !typeArgs && argLists.length > 0)
    return typeInfix(callee, expected, scope, argLists);
  return applyCallee(callee, { typeArgs, argLists, expected, isEta, scope, position: callee.pos });
}

function operandActuals(operand: ast.Expr): Actual[] {
  return operand.kind === 'Tuple' ? operand.elements.map(actualOf) : [positionalActual(operand)];
}

/** In `a :: b` the left operand is the argument, yet it is evaluated first. */
function evaluatingArgumentFirst(call: Expr): Expr {
  if (call.kind !== 'Call' || !call.receiver || isStable(call.receiver)) return call;
  const [first, ...others] = call.args;
  if (!first || !('type' in first)) return call;
  const prelude: Statement[] = [];
  const args = [evaluateOnce(first, prelude), ...others];
  return block(prelude, { ...call, args });
}

/** `(z /: xs)(f)` gives the operator `later` lists of arguments. */
export function typeInfix(
  source: ast.ExprOf<'Infix'>,
  expected: Type,
  scope: Scope,
  later: Application['argLists'] = [],
): Expr {
  const { left, op, right, pos: position } = source;
  const typeArgs = source.typeArgs?.map((arg) => resolveTypeArgument(arg, scope));
  if (op.endsWith(':')) {
    const application = {
      typeArgs,
      argLists: [[positionalActual(left)], ...later],
      expected,
      scope,
      position,
    };
    return evaluatingArgumentFirst(
      applySelection(typeExpr(right, unknownType, scope), op, application),
    );
  }
  const application = {
    typeArgs,
    argLists: [operandActuals(right), ...later],
    expected,
    scope,
    position,
  };
  if (isAssignmentOperator(op)) return typeAssignmentOperator(left, op, application);
  const qualifier = typeQualifier(left, scope);
  if (qualifier.kind === 'package')
    return applyMeaning(selectInPackage(qualifier, op, application), application);
  const hasNoArguments = right.kind === 'Literal' && right.type === 'Unit';
  const withoutArguments = hasNoArguments
    ? unlessItFails(() => applySelection(qualifier.expr, op, { ...application, argLists: [[]] }))
    : undefined;
  return withoutArguments ?? applySelection(qualifier.expr, op, application);
}
