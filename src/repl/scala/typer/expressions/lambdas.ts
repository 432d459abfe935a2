/** Function literals, `{ case … }` among them. */
import type * as ast from '../../syntax/ast.js';
import { implementSam } from '../definitions/anonymous-classes.js';
import { resolveType } from '../definitions/type-trees.js';
import { fail, unlessItFails } from '../errors.js';
import { builtin, maxArity } from '../model/builtins.js';
import { memberSignature, widen } from '../model/members.js';
import { attempt, isSubtype } from '../model/subtyping.js';
import { localValue } from '../model/symbols.js';
import type { TermSymbol } from '../model/symbols.js';
import { lambda, lambdaParameter, ref } from '../model/tree-builders.js';
import type { Case, Expr, Lambda } from '../model/tree.js';
import { freshVariables, isFullyDefined, resolved, solveAll } from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { ClassType, Type } from '../model/types.js';
import { typeCases } from '../patterns/cases.js';
import { scopeWith } from '../scopes/block-scope.js';
import { type Members, termIn } from '../scopes/meaning.js';
import type { Scope } from '../scopes/scope.js';
import { buildTuple } from './build-call.js';
import { typeExpr } from './expressions.js';
import { functionShape } from './function-types.js';
import type { FunctionShape } from './function-types.js';
import { findMember, typeQualifier } from './selection.js';

/** The trait's type, with what was left open filled in from the function. */
function samTypeFor(implementation: Lambda, shape: FunctionShape): ClassType {
  if (isFullyDefined(shape.type)) return resolved(shape.type) as ClassType;
  const variables = freshVariables(shape.type.symbol.typeParams);
  const open = {
    ...shape.type,
    args: shape.type.args.map((arg, index) => (isFullyDefined(arg) ? arg : variables[index])),
  };
  const { params, result } = functionShape(open) as FunctionShape;
  params.forEach((param, index) =>
    attempt(() => isSubtype(implementation.params[index].type, param)),
  );
  attempt(() => isSubtype(implementation.body.type, result));
  solveAll(variables, open);
  return resolved(open) as ClassType;
}

function partialLambda(
  param: TermSymbol,
  cases: readonly Case[],
  result: Type,
  position: number,
): Expr {
  return {
    kind: 'PartialLambda',
    param,
    cases,
    type: builtin('scala.PartialFunction', param.type, widen(result)),
    position,
  };
}

/** The lambda as a partial function or as an instance of a trait, if that is what is expected. */
export function lambdaAs(implementation: Lambda, shape: FunctionShape | undefined): Expr {
  const { params, body, position } = implementation;
  if (shape?.form === 'partial') {
    const matchesParam =
      body.kind === 'Match' && body.scrutinee.kind === 'Ref' && body.scrutinee.symbol === params[0];
    return partialLambda(
      params[0],
      matchesParam ? body.cases : [{ pattern: { kind: 'Wildcard' }, body }],
      body.type,
      position,
    );
  }
  if (!shape?.method) return implementation;
  const type = samTypeFor(implementation, shape);
  if (!type.symbol.is('library')) return implementSam(type, shape.method, implementation);
  return {
    kind: 'SamInstance',
    classSymbol: type.symbol,
    method: shape.method,
    implementation,
    type,
    position,
  };
}

function calleeOf(source: ast.Expr, scope: Scope): Members | undefined {
  if (source.kind === 'Ident') {
    const meaning = scope.findTerm(source.name);
    return meaning?.kind === 'members' ? meaning : undefined;
  }
  if (source.kind !== 'Select') return undefined;
  const qualifier = unlessItFails(() => typeQualifier(source.qualifier, scope));
  if (qualifier?.kind === 'value')
    return findMember(qualifier.expr, source.name, { scope, position: source.pos });
  const meaning = qualifier && termIn(qualifier, source.name);
  return meaning?.kind === 'members' ? meaning : undefined;
}

/** In `add(1, _)`, the parameter takes its type from the method that it is passed to. */
function typeFromCallee(name: string, body: ast.Expr, scope: Scope): Type | undefined {
  if (body.kind !== 'Apply') return undefined;
  const index = body.args.findIndex((arg) => arg.kind === 'Ident' && arg.name === name);
  let [callee, listIndex] = [body.fun, 0];
  for (; callee.kind === 'Apply'; callee = callee.fun) listIndex++;
  const members = index < 0 ? undefined : calleeOf(callee, scope);
  if (members?.symbols.length !== 1) return undefined;
  const { typeParams, paramLists, result } = memberSignature(
    members.receiver?.type,
    members.symbols[0],
  );
  if (paramLists.length === 0) return functionShape(result)?.params[index];
  return typeParams.length === 0 ? paramLists[listIndex]?.params[index]?.type : undefined;
}

function failUntyped(param: ast.Param, count: number, shape: FunctionShape | undefined): never {
  const name = param.name.includes('$') ? '_' : param.name;
  if (shape && shape.params.length !== count) {
    const hint =
      shape.params.length === 1 ? '; to take a tuple apart, write { case (a, b) => … }' : '';
    fail(
      `this function has ${count} parameter${count === 1 ? '' : 's'} where one of ${shape.params.length} is expected${hint}`,
      param.pos,
    );
  }
  fail(
    `missing parameter type: nothing here tells the type of ${name}, so write (${name}: Type)`,
    param.pos,
  );
}

export function typeLambda(source: ast.ExprOf<'Lambda'>, expected: Type, scope: Scope): Expr {
  if (source.params.length > maxArity)
    fail(`a function takes at most ${maxArity} parameters`, source.pos);
  const anyShape = functionShape(expected);
  const shape = anyShape?.params.length === source.params.length ? anyShape : undefined;
  const params = source.params.map((param, index) => {
    const known = shape && isFullyDefined(shape.params[index]) ? shape.params[index] : undefined;
    const type =
      (param.type && resolveType(param.type, scope)) ??
      known ??
      typeFromCallee(param.name, source.body, scope);
    const flags = param.modifiers.filter((modifier) => modifier === 'implicit');
    return lambdaParameter(
      param.name,
      type ?? failUntyped(param, source.params.length, anyShape),
      flags,
    );
  });
  const body = typeExpr(source.body, shape?.result ?? unknownType, scopeWith(scope, params));
  return lambdaAs(lambda(params, body, source.pos), shape);
}

export function typeCaseFunction(source: ast.ExprOf<'Cases'>, expected: Type, scope: Scope): Expr {
  const position = source.pos;
  const shape = functionShape(expected);
  if (!shape || shape.params.length === 0 || !shape.params.every(isFullyDefined)) {
    fail(
      'missing parameter type: a function made of cases needs an expected type that says what it takes',
      position,
    );
  }
  const params = shape.params.map((type, index) =>
    localValue(`x$${index + 1}`, type, 'param', ['synthetic']),
  );
  const refs = params.map((param) => ref(param, position));
  const scrutinee = refs.length === 1 ? refs[0] : buildTuple(refs, position);
  const { cases, type } = typeCases(source.cases, scrutinee.type, shape.result, scope);
  return lambdaAs(
    lambda(params, { kind: 'Match', scrutinee, cases, type, position }, position),
    shape,
  );
}
