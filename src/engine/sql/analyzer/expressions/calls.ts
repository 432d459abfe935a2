import { analysisError, unsupported } from '../../../errors/spark-errors.js';
import { lambda, lambdaVariable, literal } from '../../functions/nodes.js';
import { definitionsOf } from '../../functions/registry.js';
import type { DeferredLambda, FunctionArgument } from '../../functions/resolve.js';
import { isGenerator } from '../../plan/expression-traits.js';
import type { Expression, Named, UserCall } from '../../plan/expression.js';
import { containsKind, findIn } from '../../plan/traversal.js';
import type {
  UnresolvedCall,
  UnresolvedExpression,
  UnresolvedLambda,
  UnresolvedUserCall,
} from '../../plan/unresolved-expression.js';
import { INT } from '../../types/data-type.js';
import { quotedTypeName } from '../../types/type-names.js';
import { argumentType } from '../../functions/coercion/argument-types.js';
import { callWith, castTo, named, shownAs, structOf } from '../builtins.js';
import type { Scope } from '../context.js';
import { quoteExpression, unsupportedSubquery } from '../errors.js';
import { expressionText, ownName } from '../expression-text.js';
import { expandStar } from '../names/stars.js';
import {
  checkGroupAggregate,
  insideAggregate,
  rejectClauses,
  withClauses,
  withinGroupArguments,
  type Clauses,
} from './aggregate-calls.js';
import { resolveName } from './constants.js';
import { builtinName, findUserFunction, isBuiltin, unresolvedFunction } from './function-lookup.js';
import { resolveExpression, writtenName } from './resolve-expression.js';
import { resolveSpecialCall } from './special-calls.js';
import { expandScalarFunction } from './sql-functions.js';

/** An operator's operand cannot be a star, as a function's argument can. */
const OPERATOR = /^(\W+|and|or|not|div|when)$/;

const SUBQUERIES_IN_LAMBDAS =
  'spark.sql.analyzer.allowSubqueryExpressionsInLambdasOrHigherOrderFunctions';

function defer({ parameters: names, body }: UnresolvedLambda, scope: Scope): DeferredLambda {
  const keys = names.map((name) => scope.context.conf.normalize(name));
  if (new Set(keys).size < keys.length) {
    throw analysisError(
      'INVALID_LAMBDA_FUNCTION_CALL.DUPLICATE_ARG_NAMES',
      `The lambda's parameters (${names.join(', ')}) repeat a name.`,
    );
  }
  return {
    kind: 'deferredLambda',
    parameterCount: names.length,
    bind(types) {
      const variables = names.map((name, index) => lambdaVariable(name, types[index]));
      const lambdaVariables = new Map(scope.lambdaVariables);
      variables.forEach((variable, index) => lambdaVariables.set(keys[index], variable));
      return lambda(variables, resolveExpression(body, { ...scope, lambdaVariables }));
    },
  };
}

export function resolveValues(nodes: readonly UnresolvedExpression[], scope: Scope): Expression[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'star' || node.kind === 'regex') {
      if (!scope.starless) return expandStar(node, scope);
      throw analysisError(
        'INVALID_USAGE_OF_STAR_OR_REGEX',
        `${scope.starless} cannot hold a star.`,
        node.position,
      );
    }
    const value = resolveExpression(node, scope);
    if (!isGenerator(value)) return value;
    const message = `The generator ${quoteExpression(value)} must be a column of its own, not an argument.`;
    throw analysisError('UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS', message, node.position);
  });
}

function rejectSubqueryBesideLambda(argument: Expression): void {
  if (!containsKind(argument, 'subquery')) return;
  throw unsupportedSubquery(
    'HIGHER_ORDER_FUNCTION',
    'A function that takes a lambda cannot take a subquery. Make it a column first.',
  );
}

function resolveArguments(
  nodes: readonly UnresolvedExpression[],
  scope: Scope,
): FunctionArgument[] {
  const args = nodes.flatMap((node): FunctionArgument | FunctionArgument[] => {
    if (node.kind === 'lambda') return defer(node, scope);
    if (node.kind !== 'namedArgument') return resolveValues([node], scope);
    return { kind: 'namedArgument', name: node.name, value: resolveExpression(node.value, scope) };
  });
  if (
    args.some(({ kind }) => kind === 'deferredLambda') &&
    !scope.context.conf.getBoolean(SUBQUERIES_IN_LAMBDAS)
  ) {
    for (const argument of args) if ('type' in argument) rejectSubqueryBesideLambda(argument);
  }
  return args;
}

function structFields(nodes: readonly UnresolvedExpression[], scope: Scope): Named[] {
  const fields = nodes.flatMap((node) =>
    resolveValues([node], scope).map((value) => ({ value, node })),
  );
  return fields.map(({ value, node }, index) => {
    if (value.kind === 'named' && value.name !== value.text) return value;
    const key =
      node.kind === 'extract' && node.extraction.kind === 'literal'
        ? node.extraction.value
        : undefined;
    const own = value.kind === 'named' ? undefined : ownName(value);
    return named(
      value,
      writtenName(node) ?? own ?? (typeof key === 'string' ? key : `col${index + 1}`),
    );
  });
}

function resolveStruct({ args, isRow }: UnresolvedCall, scope: Scope): Expression {
  const fields = structFields(args, scope);
  const struct = structOf(scope.context, fields);
  if (!isRow) return struct;
  return shownAs(
    struct,
    `named_struct(${fields.map((field) => `${field.name}, ${expressionText(field)}`).join(', ')})`,
  );
}

function countArguments({ args, distinct }: UnresolvedCall, scope: Scope): FunctionArgument[] {
  const [star] = args;
  if (args.length !== 1 || star.kind !== 'star' || distinct || star.except)
    return resolveArguments(args, scope);
  if (!star.target) return [literal(1, INT)];
  const columns = resolveValues(args, scope);
  const isTable = columns.every(({ kind }) => kind === 'attribute');
  if (
    !isTable ||
    scope.context.conf.getBoolean('spark.sql.legacy.allowStarWithSingleTableIdentifierInCount')
  )
    return columns;
  throw analysisError(
    'INVALID_USAGE_OF_STAR_WITH_TABLE_IDENTIFIER_IN_COUNT',
    'count takes * or a list of columns, not table.*.',
  );
}

function asAggregate(
  call: Expression,
  clauses: Clauses,
  scope: Scope,
  hasWindow: boolean,
): Expression {
  if (call.kind !== 'call' && call.kind !== 'userCall') return call;
  const aggregate = withClauses(call, clauses, scope);
  const variables = new Set(scope.lambdaVariables?.values());
  if (
    variables.size > 0 &&
    findIn(aggregate, (node) => node.kind === 'lambdaVariable' && variables.has(node))
  ) {
    throw unsupported(
      "an aggregate of a lambda's parameter",
      'Use aggregate() to sum up an array.',
    );
  }
  if (!hasWindow) checkGroupAggregate(aggregate);
  return aggregate;
}

function resolveBuiltin(
  name: string,
  node: UnresolvedCall,
  outside: Scope,
  hasWindow: boolean,
): Expression {
  const [definition] = definitionsOf(name);
  const star = OPERATOR.test(name)
    ? node.args.find(({ kind }) => kind === 'star' || kind === 'regex')
    : undefined;
  if (star) return resolveExpression(star, outside);
  if (definition?.kind !== 'aggregate' && definition?.kind !== 'window') {
    const resolved =
      resolveSpecialCall(name, node, outside) ??
      (name === 'struct'
        ? resolveStruct(node, outside)
        : callWith(outside.context, name, resolveArguments(node.args, outside)));
    rejectClauses(name, node);
    return resolved;
  }
  const scope = hasWindow ? outside : insideAggregate(outside);
  const args = name === 'count' ? countArguments(node, scope) : resolveArguments(node.args, scope);
  const sortKeys = withinGroupArguments(definition, node, scope);
  return asAggregate(callWith(scope.context, name, [...args, ...sortKeys]), node, scope, hasWindow);
}

export function resolveCall(node: UnresolvedCall, scope: Scope, hasWindow = false): Expression {
  const { context } = scope;
  const name = resolveName(node.name, context, scope);
  const userFunction = node.builtin ? undefined : findUserFunction(name, context);
  if (userFunction?.kind === 'sql') {
    rejectClauses(userFunction.name, node);
    return expandScalarFunction(userFunction, node.args, scope);
  }
  if (userFunction)
    return resolveUserCall({ ...node, kind: 'userCall', function: userFunction }, scope, hasWindow);
  const builtin = builtinName(name);
  if (!isBuiltin(builtin)) throw unresolvedFunction(name, context);
  const resolved = resolveBuiltin(builtin, node, scope, hasWindow);
  if (!node.shown) return resolved;
  const { name: shownName, argument } = node.shown;
  return shownAs(resolved, `${shownName}(${expressionText(resolveExpression(argument, scope))})`);
}

function coerceUserArguments(
  { name, parameterTypes }: UserCall['function'],
  args: Expression[],
  { context }: Scope,
): Expression[] {
  if (!parameterTypes) return args;
  if (parameterTypes.length !== args.length) {
    const message = `\`${name}\` takes ${parameterTypes.length} argument(s), and was given ${args.length}.`;
    throw analysisError('WRONG_NUM_ARGS.WITHOUT_SUGGESTION', message);
  }
  return args.map((argument, index) => {
    const wanted = parameterTypes[index];
    if (!wanted) return argument;
    const type = argumentType(argument.type, wanted, context.settings);
    if (type) return castTo(context, argument, type);
    const found = `${quoteExpression(argument)} of type ${quotedTypeName(argument.type)}`;
    const message = `In \`${name}\`, argument ${index + 1} must be ${quotedTypeName(wanted)}, not ${found}.`;
    throw analysisError('CANNOT_UP_CAST_DATATYPE', message);
  });
}

export function resolveUserCall(
  node: UnresolvedUserCall & Clauses,
  outside: Scope,
  hasWindow = false,
): Expression {
  const { kind, name, type, primitiveParameters } = node.function;
  const scope = kind === 'aggregate' && !hasWindow ? insideAggregate(outside) : outside;
  const given = node.args ? resolveValues(node.args, scope) : [...scope.input.output];
  const args = coerceUserArguments(node.function, given, scope);
  // A function of a primitive is not called on NULL: the result is NULL.
  const nullable =
    node.function.nullable ||
    args.some((argument, index) => argument.nullable && primitiveParameters?.[index]);
  const call: UserCall = {
    kind: 'userCall',
    function: node.function,
    args,
    type,
    nullable,
  };
  if (kind === 'aggregate') return asAggregate(call, node, scope, hasWindow);
  rejectClauses(name, node);
  return call;
}
