import { analysisError } from '../errors/spark-errors.js';
import { analyze, type Parameters } from '../sql/analyzer/analyze.js';
import { writtenName } from '../sql/analyzer/expressions/resolve-expression.js';
import { textResult, type CommandResult } from '../sql/commands/command.js';
import { runCommand } from '../sql/commands/run-command.js';
import { collectRows } from '../sql/execution/execute.js';
import { digitCount } from '../sql/functions/casts/decimal-math.js';
import { literal } from '../sql/parser/expressions/nodes.js';
import { parseStatement } from '../sql/parser/parse.js';
import type { ExecuteImmediate, Statement } from '../sql/parser/statement.js';
import { isVolatilePlan } from '../sql/plan/expression-traits.js';
import type { Plan } from '../sql/plan/plan.js';
import { expressionsOf, nodesOfKind, operatorsOf } from '../sql/plan/traversal.js';
import type { UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import { runScript } from '../sql/scripting/run-script.js';
import type { SessionState } from '../sql/session/session-state.js';
import { decimalType, STRING, structField, structType } from '../sql/types/data-type.js';
import { quoteIdentifier, simpleString } from '../sql/types/type-names.js';
import { explainStatement } from './explain/explain.js';

function describeQuery({ output }: Plan): CommandResult {
  const schema = structType([
    structField('col_name', STRING, false),
    structField('data_type', STRING, false),
    structField('comment', STRING),
  ]);
  const rows = output.map(({ name, type, metadata }) => [
    name,
    simpleString(type),
    (metadata?.comment as string | undefined) ?? null,
  ]);
  return { schema, rows };
}

function evaluate(expression: UnresolvedExpression, state: SessionState): UnresolvedExpression {
  const plan = analyze(
    { kind: 'project', input: { kind: 'oneRow' }, expressions: [expression] },
    state,
  );
  const isRowBound = [...operatorsOf(plan)].some(
    ({ kind }) => kind !== 'project' && kind !== 'values',
  );
  if (
    isRowBound ||
    isVolatilePlan(plan) ||
    nodesOfKind(expressionsOf(plan), 'subquery').length > 0
  ) {
    const message =
      'EXECUTE IMMEDIATE takes constants and variables. Put this value in a variable first.';
    throw analysisError('UNSUPPORTED_EXPR_FOR_PARAMETER', message, expression.position);
  }
  return literal(collectRows(plan, state)[0][0], plan.output[0].type);
}

/** Spark passes a parameter as the text of a literal, so a decimal has only the digits that it needs. */
function asWritten(parameter: UnresolvedExpression): UnresolvedExpression {
  if (parameter.kind !== 'literal' || parameter.type.kind !== 'decimal') return parameter;
  const { value, type } = parameter;
  if (typeof value !== 'bigint') return parameter;
  return literal(value, decimalType(Math.max(digitCount(value), type.scale), type.scale));
}

function parametersOf(using: readonly UnresolvedExpression[], state: SessionState): Parameters {
  const positional = using.map((item) => asWritten(evaluate(item, state)));
  const named = new Map<string, UnresolvedExpression>();
  using.forEach((item, index) => {
    const name = writtenName(item);
    if (name === undefined) return;
    if (item.kind === 'alias' && named.has(name)) {
      throw analysisError(
        'EXEC_IMMEDIATE_DUPLICATE_ARGUMENT_ALIASES',
        `USING names two values ${quoteIdentifier(name)}.`,
      );
    }
    named.set(name, positional[index]);
  });
  return { named, positional, hasUnnamed: using.some((item) => writtenName(item) === undefined) };
}

/** The text that EXECUTE IMMEDIATE runs sees none of a script's variables. */
function withoutLocals<T>(state: SessionState, body: () => T): T {
  const { localVariables } = state;
  state.localVariables = [];
  try {
    return body();
  } finally {
    state.localVariables = localVariables;
  }
}

function executeImmediate({ text, into, using }: ExecuteImmediate, state: SessionState): Plan {
  const source = evaluate(text, state);
  if (source.kind !== 'literal' || typeof source.value !== 'string') {
    const isNull = source.kind === 'literal' && source.type.kind === 'string';
    const condition = isNull
      ? 'NULL_QUERY_STRING_EXECUTE_IMMEDIATE'
      : 'INVALID_EXPR_TYPE_FOR_QUERY_EXECUTE_IMMEDIATE';
    throw analysisError(condition, 'EXECUTE IMMEDIATE takes a string.');
  }
  const parameters = parametersOf(using, state);
  const inner = parseStatement(source.value, state.conf, parameters);
  if (inner.kind === 'script') {
    throw analysisError(
      'SQL_SCRIPT_IN_EXECUTE_IMMEDIATE',
      'EXECUTE IMMEDIATE cannot run a script.',
    );
  }
  if (!into) return withoutLocals(state, () => planParsed(inner, state, parameters));
  if (inner.kind !== 'query') {
    throw analysisError('INVALID_STATEMENT_FOR_EXECUTE_INTO', 'INTO needs a query.');
  }
  // INTO reads its names as expressions, so a missing variable is an unresolved column.
  for (const name of into) evaluate({ kind: 'column', name }, state);
  const plan = withoutLocals(state, () => analyze(inner.query, state, parameters));
  const command = { kind: 'setVariables', names: into, query: { kind: 'analyzed', plan } } as const;
  return planParsed({ kind: 'command', command }, state, parameters);
}

/** A query's plan. Anything else runs now, and its result becomes a plan of local rows. */
export function planParsed(
  statement: Statement,
  state: SessionState,
  parameters?: Parameters,
): Plan {
  const local = ({ schema, rows }: CommandResult): Plan =>
    analyze({ kind: 'local', schema, rows }, state);
  switch (statement.kind) {
    case 'query':
      return analyze(statement.query, state, parameters);
    case 'describeQuery':
      return local(describeQuery(analyze(statement.query, state, parameters)));
    case 'command':
      return local(runCommand(statement.command, state, parameters));
    case 'explain':
      return local(textResult(['plan'], [[explainStatement(statement, state, parameters)]]));
    case 'script':
      return runScript(statement.script, { session: state, parameters }, (inner) =>
        planParsed(inner, state, parameters),
      );
    case 'executeImmediate':
      return executeImmediate(statement, state);
  }
}

export function planStatement(text: string, state: SessionState, parameters?: Parameters): Plan {
  if (state.remote) return state.remote.sql(text, parameters);
  return planParsed(parseStatement(text, state.conf, parameters), state, parameters);
}
