import { defaultValue, evaluateAs } from '../../catalog/column-defaults.js';
import { temporaryName } from '../../catalog/temporary-views.js';
import { analysisError, sparkError, SparkException } from '../../errors/spark-errors.js';
import { collectRows } from '../execution/execute.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { Variable } from '../session/session-state.js';
import { quoteIdentifier } from '../types/type-names.js';
import { withoutCharTypes } from '../types/type-relations.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { DeclareVariable, DropVariable, Name, SetVariables } from './command.js';

const NO_VALUE: UnresolvedExpression = { kind: 'literal', value: null, type: { kind: 'null' } };

function nameOf(name: Name, context: CommandContext): string {
  return temporaryName(partsOf(name, context)).toLowerCase();
}

export function declareVariable(command: DeclareVariable, context: CommandContext): void {
  const { session } = context;
  const expression = command.default ?? NO_VALUE;
  const query = { kind: 'project', input: { kind: 'oneRow' }, expressions: [expression] } as const;
  const type = withoutCharTypes(command.type ?? planOf(query, context).output[0].type);
  const names = command.names.map((name) => nameOf(name, context));
  const taken = names.find(
    (name, index) => session.variables.has(name) || names.indexOf(name) < index,
  );
  if (taken !== undefined && !command.replace) {
    throw analysisError(
      'VARIABLE_ALREADY_EXISTS',
      `The variable ${quoteIdentifier(taken)} exists already.`,
    );
  }
  const value = defaultValue({ name: names[0], type }, expression, session);
  for (const name of names) session.variables.set(name, { type, value, default: command.default });
}

export function setVariables(command: SetVariables, context: CommandContext): void {
  const { session } = context;
  const names = command.names.map((name) => nameOf(name, context));
  const variables = names.map((name, index): Variable => {
    if (names.indexOf(name) < index) {
      throw analysisError('DUPLICATE_ASSIGNMENTS', `${quoteIdentifier(name)} is set twice.`);
    }
    const variable = session.variables.get(name);
    if (variable) return variable;
    throw analysisError(
      'UNRESOLVED_VARIABLE',
      `There is no variable ${quoteIdentifier(name)}. DECLARE it.`,
    );
  });
  const expressions = (command.values ?? []).map((value, index) => {
    const isDefault = value.kind === 'column' && String(value.name).toLowerCase() === 'default';
    return isDefault ? (variables[index].default ?? NO_VALUE) : value;
  });
  const input = command.query ?? { kind: 'project', input: { kind: 'oneRow' }, expressions };
  const two = { kind: 'literal', value: 2, type: { kind: 'int' } } as const;
  const plan = planOf({ kind: 'limit', input, count: two }, context);
  if (plan.output.length !== names.length) {
    const message = `${names.length} variables cannot take ${plan.output.length} values.`;
    throw analysisError('ASSIGNMENT_ARITY_MISMATCH', message);
  }
  const [row, another] = collectRows(plan, session);
  if (another) {
    throw sparkError(
      SparkException,
      'ROW_SUBQUERY_TOO_MANY_ROWS',
      'The query gave more than one row.',
    );
  }
  const values = plan.output.map(({ type }, index) =>
    evaluateAs(
      { kind: 'literal', value: row?.[index] ?? null, type },
      variables[index].type,
      session,
    ),
  );
  names.forEach((name, index) =>
    session.variables.set(name, { ...variables[index], value: values[index] }),
  );
}

export function dropVariable(command: DropVariable, context: CommandContext): void {
  const name = nameOf(command.name, context);
  if (context.session.variables.delete(name) || command.ifExists) return;
  throw analysisError('VARIABLE_NOT_FOUND', `There is no variable ${quoteIdentifier(name)}.`);
}
