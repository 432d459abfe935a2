import { analysisError } from '../../../errors/spark-errors.js';
import { isCorrelatedScalar, isGenerator, withoutName } from '../../plan/expression-traits.js';
import type { Expression } from '../../plan/expression.js';
import { childrenOf, containsKind, findIn } from '../../plan/traversal.js';
import { quotedTypeName } from '../../types/type-names.js';
import { quoteExpression, unsupportedSubquery } from '../errors.js';

export function rejectGenerators(expression: Expression): void {
  const generator = findIn(expression, isGenerator);
  if (!generator) return;
  const message = `The generator ${quoteExpression(generator)} can stand only in a SELECT list or in FROM.`;
  throw analysisError('UNSUPPORTED_GENERATOR.OUTSIDE_SELECT', message);
}

/** Allows a generator as the whole expression. */
export function rejectNestedGenerators(expression: Expression): void {
  if (!childrenOf(withoutName(expression)).some((child) => findIn(child, isGenerator))) return;
  const message = `${quoteExpression(expression)} holds a generator, which must be a column of its own.`;
  throw analysisError('UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS', message);
}

export function rejectGrouping(expression: Expression): void {
  if (!containsKind(expression, 'grouping')) return;
  const message = 'grouping() and grouping_id() need GROUPING SETS, CUBE or ROLLUP.';
  throw analysisError('UNSUPPORTED_GROUPING_EXPRESSION', message);
}

export function rejectWindows(expression: Expression, clause: string): void {
  if (!containsKind(expression, 'window')) return;
  const message = `${clause} cannot hold a window function. Use QUALIFY or a subquery.`;
  throw analysisError('WINDOW_FUNCTION_NOT_ALLOWED_IN_CLAUSE', message);
}

/** For the clauses that work on one row at a time. */
export function requireRowWise(expression: Expression, clause: string): void {
  rejectGrouping(expression);
  rejectGenerators(expression);
  const misplaced = findIn(expression, ({ kind }) => kind === 'aggregate' || kind === 'window');
  if (!misplaced) return;
  throw analysisError(
    'UNSUPPORTED_EXPR_FOR_OPERATOR',
    `${quoteExpression(misplaced)} cannot stand in ${clause}.`,
  );
}

export function requireCondition(condition: Expression): void {
  if (condition.type.kind === 'boolean') return;
  const message = `The condition ${quoteExpression(condition)} is of type ${quotedTypeName(condition.type)}, not "BOOLEAN".`;
  throw analysisError('DATATYPE_MISMATCH.FILTER_NOT_BOOLEAN', message);
}

export function rejectCorrelatedScalars(expression: Expression, clause: string): void {
  if (!findIn(expression, isCorrelatedScalar)) return;
  throw unsupportedSubquery(
    'UNSUPPORTED_CORRELATED_SCALAR_SUBQUERY',
    `${clause} cannot hold a correlated scalar subquery.`,
  );
}

/** For the clauses that take no subquery but an uncorrelated scalar one. */
export function rejectRowSubqueries(expression: Expression, clause: string): void {
  rejectCorrelatedScalars(expression, clause);
  if (!findIn(expression, (node) => node.kind === 'subquery' && node.form !== 'scalar')) return;
  throw unsupportedSubquery(
    'UNSUPPORTED_IN_EXISTS_SUBQUERY',
    `${clause} cannot hold an IN or EXISTS subquery.`,
  );
}

export function rejectSqlFunctions(expression: Expression, clause: string): void {
  const call = findIn(expression, (node) => node.kind === 'named' && !!node.sqlFunction);
  if (!call) return;
  const message = `${clause} cannot call a SQL function. Make ${quoteExpression(call)} a column first.`;
  throw analysisError('UNSUPPORTED_SQL_UDF_USAGE', message);
}
