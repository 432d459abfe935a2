/** What CREATE FUNCTION refuses. */
import { analysisError } from '../../errors/spark-errors.js';
import { findNodes } from '../plan/find-nodes.js';
import type { Plan } from '../plan/plan.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import { quoteIdentifier } from '../types/type-names.js';
import { withoutCharTypes } from '../types/type-relations.js';
import type { ColumnDefinition, CreateFunction } from './command.js';
import { generatedName } from './views.js';

function invalid(subCondition: string, message: string): Error {
  return analysisError(`USER_DEFINED_FUNCTIONS.${subCondition}`, message);
}

function requireDistinct(columns: readonly ColumnDefinition[], condition: string): void {
  const names = columns.map(({ name }) => name.toLowerCase());
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined)
    throw analysisError(condition, `The name ${quoteIdentifier(repeated)} comes twice.`);
}

export function checkSignature({ parameters, body }: CreateFunction): void {
  const columns = ('query' in body && body.columns) || [];
  requireDistinct(parameters, 'DUPLICATE_ROUTINE_PARAMETER_NAMES');
  requireDistinct(columns, 'DUPLICATE_ROUTINE_RETURNS_COLUMNS');
  if ([...parameters, ...columns].some(({ nullable }) => !nullable)) {
    throw invalid('NOT_NULL_ON_FUNCTION_PARAMETERS', 'A parameter or a result cannot be NOT NULL.');
  }
  const types = [...parameters, ...columns, ...('type' in body ? [body] : [])].map(
    ({ type }) => type,
  );
  if (types.some((type) => type && withoutCharTypes(type) !== type)) {
    throw analysisError(
      'UNSUPPORTED_CHAR_OR_VARCHAR_AS_STRING',
      'CHAR and VARCHAR are for tables. Use STRING.',
    );
  }
  if (parameters.some((parameter, index) => !parameter.default && parameters[index - 1]?.default)) {
    throw invalid(
      'NOT_A_VALID_DEFAULT_PARAMETER_POSITION',
      'After a parameter with a default, every parameter needs one.',
    );
  }
  if (findNodes(parameters, 'subquery').length > 0) {
    throw invalid('NOT_A_VALID_DEFAULT_EXPRESSION', "A parameter's default cannot be a subquery.");
  }
}

/** `plan` is that of a call which leaves out the declared result type. */
export function checkBody({ body, readsData }: CreateFunction, plan: Plan): void {
  if (readsData === false && findNodes(plan, 'scan').length > 0) {
    throw analysisError(
      'INVALID_SQL_FUNCTION_DATA_ACCESS',
      'A function that reads a table is READS SQL DATA, not CONTAINS SQL.',
    );
  }
  if (!('query' in body)) return checkScalarBody(plan);
  if (body.columns && body.columns.length !== plan.output.length) {
    throw invalid(
      'RETURN_COLUMN_COUNT_MISMATCH',
      `RETURNS names ${body.columns.length} columns, and the query has ${plan.output.length}.`,
    );
  }
  const isLiteral = (item: UnresolvedExpression): boolean => item.kind === 'literal';
  const hasBareConstant = body.query.kind === 'project' && body.query.expressions.some(isLiteral);
  if (!body.columns && (hasBareConstant || generatedName(body.query, plan) !== undefined)) {
    throw invalid(
      'SQL_TABLE_UDF_MISSING_COLUMN_NAMES',
      'Name each column, in RETURNS TABLE (…) or by an alias.',
    );
  }
}

function checkScalarBody(plan: Plan): void {
  if (plan.kind === 'aggregate' || plan.kind === 'window') {
    throw invalid(
      'CANNOT_CONTAIN_COMPLEX_FUNCTIONS',
      'A scalar function can aggregate only inside a subquery.',
    );
  }
  if (plan.kind === 'project') checkScalarBody(plan.input);
}
