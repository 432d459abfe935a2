import { analysisError } from '../../../errors/spark-errors.js';
import { literal } from '../../functions/nodes.js';
import { isGenerator, isVolatile } from '../../plan/expression-traits.js';
import { newAttribute, type Attribute, type Expression } from '../../plan/expression.js';
import { keepColumns, ONE_ROW, project, qualified } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { containsKind, mapChildren, referencesOf, replaceIn } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { unsupported } from '../../../errors/spark-errors.js';
import type { SqlFunction } from '../../session/session-state.js';
import { INT } from '../../types/data-type.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { call, castTo, shownAs, transformArray, userCast } from '../builtins.js';
import { scopeOver, settingsOf, type Context, type Scope } from '../context.js';
import { expressionText } from '../expression-text.js';
import { conformColumns } from '../relations/columns.js';
import { constantScope } from './constants.js';
import { resolveExpression } from './resolve-expression.js';
import { resolveCorrelated } from './subqueries.js';

type Arguments = readonly UnresolvedExpression[];

function arrange(
  { name, parameters }: SqlFunction,
  args: Arguments,
): (UnresolvedExpression | undefined)[] {
  const given: UnresolvedExpression[] = [];
  const subject = `\`${name}\``;
  args.forEach((argument, position) => {
    if (argument.kind !== 'namedArgument') {
      if (position > 0 && args[position - 1].kind === 'namedArgument') {
        throw analysisError(
          'UNEXPECTED_POSITIONAL_ARGUMENT',
          `In ${subject}, a positional argument follows a named one.`,
        );
      }
      given[position] = argument;
      return;
    }
    const parameter = quoteIdentifier(argument.name);
    const index = parameters.findIndex(
      (candidate) => candidate.name.toLowerCase() === argument.name.toLowerCase(),
    );
    if (index < 0)
      throw analysisError(
        'UNRECOGNIZED_PARAMETER_NAME',
        `${subject} has no parameter ${parameter}.`,
      );
    if (given[index]) {
      const form =
        args[index]?.kind === 'namedArgument' || !args[index]
          ? 'DOUBLE_NAMED_ARGUMENT_REFERENCE'
          : 'BOTH_POSITIONAL_AND_NAMED';
      throw analysisError(
        `DUPLICATE_ROUTINE_PARAMETER_ASSIGNMENT.${form}`,
        `${subject} was given ${parameter} twice.`,
      );
    }
    given[index] = argument.value;
  });
  const absent = parameters.find((parameter, index) => !given[index] && !parameter.default);
  if (absent && args.some(({ kind }) => kind === 'namedArgument')) {
    throw analysisError(
      'REQUIRED_PARAMETER_NOT_FOUND',
      `${subject} needs a value for ${quoteIdentifier(absent.name)}.`,
    );
  }
  if (absent || given.length > parameters.length) {
    const message = `${subject} takes ${parameters.length} argument(s), and was given ${args.length}.`;
    throw analysisError('WRONG_NUM_ARGS.WITHOUT_SUGGESTION', message);
  }
  return parameters.map((_, index) => given[index]);
}

function bodyContext({ name, conf }: SqlFunction, { session, expanding }: Context): Context {
  const key = `function ${name.toLowerCase()}`;
  if (expanding.includes(key))
    throw analysisError('CYCLIC_FUNCTION_REFERENCE', `\`${name}\` calls itself.`);
  return { session, conf, settings: settingsOf(session, conf), expanding: [...expanding, key] };
}

interface Invocation {
  /** One row, with a column for each parameter. */
  readonly parameters: Plan;
  readonly values: readonly Expression[];
  readonly text: string;
}

function invoke(definition: SqlFunction, args: Arguments, scope: Scope): Invocation {
  const context = bodyContext(definition, scope.context);
  const given = arrange(definition, args).map((node) => node && resolveExpression(node, scope));
  const values = definition.parameters.map(
    ({ default: fallback }, index) =>
      given[index] ?? resolveExpression(fallback!, constantScope(context)),
  );
  const items = definition.parameters.map(({ name, type }, index) => {
    const attribute: Attribute = {
      ...newAttribute(name, type, true),
      qualifier: [ownName(definition)],
    };
    return { attribute, expression: castTo(context, userCast(context, values[index], type), type) };
  });
  const shown = values
    .slice(0, given.findLastIndex(Boolean) + 1)
    .map((value) => expressionText(value));
  return {
    parameters: project(ONE_ROW, items),
    values: items.map(({ expression }) => expression),
    text: `${definition.name}(${shown.join(', ')})`,
  };
}

function ownName({ name }: SqlFunction): string {
  return name.split('.').at(-1)!;
}

function rejectGeneratorBody(body: Expression): void {
  if (!isGenerator(body)) return;
  throw analysisError(
    'UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS',
    'A scalar function cannot be a generator.',
  );
}

function withOrigins(body: Expression, { name }: SqlFunction): Expression {
  let count = 0;
  const mark = (node: Expression): Expression => {
    const marked = mapChildren(node, mark);
    return marked.kind === 'subquery' ? { ...marked, origin: `${name} ${count++}` } : marked;
  };
  return mark(body);
}

/** Puts the values in place of the parameters. A lambda holds one that must be computed once. */
function withValues(
  body: Expression,
  parameters: readonly Attribute[],
  values: readonly Expression[],
  context: Context,
): Expression {
  const uses = referencesOf([body]);
  const held = parameters.findIndex(
    ({ id }, index) => isVolatile(values[index]) && uses.filter((use) => use.id === id).length > 1,
  );
  if (held < 0) {
    const valueOf = new Map(parameters.map(({ id }, index) => [id, values[index]]));
    return replaceIn(body, (node) =>
      node.kind === 'attribute' ? valueOf.get(node.id) : undefined,
    );
  }
  if (containsKind(body, 'subquery')) {
    throw unsupported(
      'a non-deterministic argument that a SQL function with a subquery reads twice',
      'Compute it in a subquery first.',
    );
  }
  const results = transformArray(context, call(context, 'array', values[held]), (value) =>
    withValues(body, parameters, values.with(held, value), context),
  );
  return call(context, 'get', results, literal(0, INT));
}

/** A call of a scalar SQL function is its body, with the arguments in place of the parameters. */
export function expandScalarFunction(
  definition: SqlFunction,
  args: Arguments,
  scope: Scope,
): Expression {
  if ('query' in definition.body) {
    throw analysisError(
      'NOT_A_SCALAR_FUNCTION',
      `\`${definition.name}\` gives a table, so it belongs in FROM.`,
    );
  }
  if (scope.lambdaVariables) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.LAMBDA_FUNCTION_WITH_SQL_UDF',
      `A lambda cannot call the SQL function \`${definition.name}\`.`,
    );
  }
  const { parameters, values, text } = invoke(definition, args, scope);
  const context = bodyContext(definition, scope.context);
  const body = resolveExpression(definition.body.expression, scopeOver(parameters, context));
  rejectGeneratorBody(body);
  const inlined = withValues(withOrigins(body, definition), parameters.output, values, context);
  const result = definition.body.type ? userCast(context, inlined, definition.body.type) : inlined;
  return { ...shownAs(result, text), sqlFunction: definition.name };
}

export function expandTableFunction(
  definition: SqlFunction,
  args: Arguments,
  context: Context,
): Plan {
  if (!('query' in definition.body)) {
    throw analysisError(
      'NOT_A_TABLE_FUNCTION',
      `\`${definition.name}\` gives a value, so it cannot stand in FROM.`,
    );
  }
  const { parameters } = invoke(definition, args, constantScope(context));
  const inner = bodyContext(definition, context);
  const { plan, correlated } = resolveCorrelated(
    definition.body.query,
    scopeOver(parameters, inner),
    true,
  );
  const output = [...parameters.output, ...plan.output];
  const joined: Plan = {
    kind: 'join',
    type: 'inner',
    left: parameters,
    right: plan,
    correlated,
    output,
  };
  const result = keepColumns(joined, plan.output);
  const { schema } = definition.body;
  return qualified(schema ? conformColumns(result, schema, inner) : result, [ownName(definition)]);
}
