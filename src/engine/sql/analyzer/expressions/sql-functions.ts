import { analysisError } from '../../../errors/spark-errors.js';
import { isVolatile } from '../../plan/expression-traits.js';
import { newAttribute, type Attribute, type Expression } from '../../plan/expression.js';
import { keepColumns, ONE_ROW, project } from '../../plan/operators.js';
import type { Plan } from '../../plan/plan.js';
import { referencesOf, replaceIn } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { unsupported } from '../../../errors/spark-errors.js';
import type { SqlFunction } from '../../session/session-state.js';
import { quoteIdentifier } from '../../types/type-names.js';
import { castTo, shownAs, userCast } from '../builtins.js';
import { scopeOver, type Context, type Scope } from '../context.js';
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

function bodyContext(
  { name }: SqlFunction,
  { session, conf, settings, expanding }: Context,
): Context {
  const key = `function ${name.toLowerCase()}`;
  if (expanding.includes(key))
    throw analysisError('CYCLIC_FUNCTION_REFERENCE', `\`${name}\` calls itself.`);
  return { session, conf, settings, expanding: [...expanding, key] };
}

interface Invocation {
  /** One row, with a column for each parameter. */
  readonly parameters: Plan;
  readonly values: readonly Expression[];
  readonly text: string;
}

function invoke(definition: SqlFunction, args: Arguments, scope: Scope): Invocation {
  const { context } = scope;
  const given = arrange(definition, args).map((node) => node && resolveExpression(node, scope));
  const items = definition.parameters.map(({ name, type, default: fallback }, index) => {
    const value =
      given[index] ?? resolveExpression(fallback!, constantScope(bodyContext(definition, context)));
    const attribute: Attribute = {
      ...newAttribute(name, type, true),
      qualifier: [definition.name],
    };
    return { attribute, expression: castTo(context, userCast(context, value, type), type) };
  });
  const shown = given.flatMap((value) => (value ? [expressionText(value)] : []));
  return {
    parameters: project(ONE_ROW, items),
    values: items.map(({ expression }) => expression),
    text: `${definition.name}(${shown.join(', ')})`,
  };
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
  const { parameters, values, text } = invoke(definition, args, scope);
  const context = bodyContext(definition, scope.context);
  const body = resolveExpression(definition.body.expression, scopeOver(parameters, context));
  const valueOf = new Map(parameters.output.map(({ id }, index) => [id, values[index]]));
  const volatileUses = referencesOf([body])
    .map(({ id }) => id)
    .filter((id) => isVolatile(valueOf.get(id)!));
  if (new Set(volatileUses).size < volatileUses.length) {
    throw unsupported(
      'a non-deterministic argument that a SQL function reads twice',
      'Compute it in a subquery first.',
    );
  }
  const inlined = replaceIn(body, (node) =>
    node.kind === 'attribute' ? valueOf.get(node.id) : undefined,
  );
  const result = definition.body.type ? userCast(context, inlined, definition.body.type) : inlined;
  return shownAs(result, text);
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
  return definition.body.schema ? conformColumns(result, definition.body.schema, context) : result;
}
