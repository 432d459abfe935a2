import { evaluateAs, isDefaultWord } from '../../catalog/column-defaults.js';
import { analysisError, sparkError, SparkException } from '../../errors/spark-errors.js';
import { collectRows } from '../execution/execute.js';
import { findNodes } from '../plan/find-nodes.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { Variable } from '../session/session-state.js';
import {
  isSessionQualifier,
  lookUpVariable,
  type FoundVariable,
} from '../session/variable-lookup.js';
import { quoteIdentifier, quoteName } from '../types/type-names.js';
import { withoutCharTypes } from '../types/type-relations.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { DeclareVariable, DropVariable, Name, SetVariables } from './command.js';

const NO_VALUE: UnresolvedExpression = { kind: 'literal', value: null, type: { kind: 'null' } };

function nameOf(name: Name, context: CommandContext): string {
  const parts = partsOf(name, context);
  if (isSessionQualifier(parts.slice(0, -1))) return parts.at(-1)!.toLowerCase();
  throw analysisError(
    'UNRESOLVED_VARIABLE',
    `${quoteName(parts)} names no variable: those live in system.session.`,
  );
}

export function declareVariable(
  command: DeclareVariable,
  context: CommandContext,
  owner = context.session.variables,
): void {
  const { session } = context;
  const expression = command.default ?? NO_VALUE;
  const query = { kind: 'project', input: { kind: 'oneRow' }, expressions: [expression] } as const;
  const declared = command.type ?? planOf(query, context).output[0].type;
  const type = withoutCharTypes(declared);
  const names = command.names.map((name) => nameOf(name, context));
  if (new Set(names).size < names.length) {
    throw analysisError(
      'DUPLICATE_VARIABLE_NAME_INSIDE_DECLARE',
      'DECLARE names a variable twice.',
    );
  }
  const taken = names.find((name) => owner.has(name));
  if (taken !== undefined && !command.replace) {
    throw analysisError(
      'VARIABLE_ALREADY_EXISTS',
      `The variable ${quoteIdentifier(taken)} exists already.`,
    );
  }
  if (findNodes(expression, 'subquery').length > 0) {
    throw analysisError(
      'INVALID_DEFAULT_VALUE.SUBQUERY_EXPRESSION',
      'A default cannot be a subquery. Use SET VAR.',
    );
  }
  const cast = { kind: 'cast', child: expression, type } as const;
  const [[given]] = collectRows(planOf({ ...query, expressions: [cast] }, context), session);
  const value =
    declared === type
      ? given
      : evaluateAs({ kind: 'literal', value: given, type }, declared, session);
  for (const name of names) owner.set(name, { type, value, default: command.default });
}

function targetOf(name: Name, context: CommandContext): FoundVariable {
  const parts = partsOf(name, context);
  const found = lookUpVariable(parts, context.session);
  if (found) return found;
  throw analysisError(
    'UNRESOLVED_VARIABLE',
    `There is no variable ${quoteName(parts)}. DECLARE it.`,
  );
}

export function setVariables(command: SetVariables, context: CommandContext): void {
  const { session } = context;
  const targets = command.names.map((name) => targetOf(name, context));
  const names = targets.map(({ name }) => name.toLowerCase());
  const variables = targets.map(({ owner, name }, index): Variable => {
    if (
      targets
        .slice(0, index)
        .some((other, place) => other.owner === owner && names[place] === names[index])
    ) {
      throw analysisError('DUPLICATE_ASSIGNMENTS', `${quoteIdentifier(name)} is set twice.`);
    }
    return owner.get(name)!;
  });
  // Each value has its variable's name, so that a later one reads what an earlier one assigns.
  const expressions = (command.values ?? []).map((value, index): UnresolvedExpression => ({
    kind: 'alias',
    child: isDefaultWord(value) ? (variables[index].default ?? NO_VALUE) : value,
    names: [names[index]],
  }));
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
  targets.forEach(({ owner, name }, index) =>
    owner.set(name, { ...variables[index], value: values[index] }),
  );
}

export function dropVariable(command: DropVariable, context: CommandContext): void {
  const name = nameOf(command.name, context);
  if (context.session.variables.delete(name) || command.ifExists) return;
  throw analysisError('VARIABLE_NOT_FOUND', `There is no variable ${quoteIdentifier(name)}.`);
}
