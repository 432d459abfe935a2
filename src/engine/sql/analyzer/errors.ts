import {
  analysisError,
  AnalysisException,
  isSparkThrowable,
  type SourcePosition,
  type SparkThrowable,
} from '../../errors/spark-errors.js';
import type { Attribute, Expression } from '../plan/expression.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import { quoteName } from '../types/type-names.js';
import { expressionText } from './expression-text.js';

const MAX_SUGGESTIONS = 5;
const MAX_COMPARED_LENGTH = 200;

/** Runs `body`, and points any Spark error that has no place yet at `position`. */
export function at<T>(position: SourcePosition | undefined, body: () => T): T {
  if (!position) return body();
  try {
    return body();
  } catch (error) {
    if (isSparkThrowable(error)) error.position ??= position;
    throw error;
  }
}

/** For the errors to which Spark gives no condition. */
export function unnamedError(message: string): SparkThrowable {
  return new AnalysisException(message);
}

export function quoteExpression(expression: Expression): string {
  return `"${expressionText(expression)}"`;
}

function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const substitution = previous[column] + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(substitution, previous[column + 1] + 1, current[column] + 1));
    }
    previous = current;
  }
  return previous[to.length];
}

/** The few candidates that are spelled most like `name`, nearest first. */
export function nearestNames(name: string, candidates: Iterable<string>): string[] {
  const comparable = (text: string): string => text.slice(0, MAX_COMPARED_LENGTH).toLowerCase();
  return [...new Set(candidates)]
    .map((candidate) => ({
      candidate,
      distance: editDistance(comparable(name), comparable(candidate)),
    }))
    .sort((left, right) => left.distance - right.distance)
    .slice(0, MAX_SUGGESTIONS)
    .map(({ candidate }) => candidate);
}

export function unresolvedColumn(
  name: NameParts,
  candidates: readonly Attribute[],
): SparkThrowable {
  const problem = `No column, variable or parameter is named ${quoteName(name)}.`;
  if (candidates.length === 0)
    return analysisError('UNRESOLVED_COLUMN.WITHOUT_SUGGESTION', problem);
  const spelledAlike = candidates.map(({ qualifier, name: own }) => {
    const shown = qualifier.filter((part) => !part.startsWith('__auto_generated'));
    return quoteName([...shown, own].slice(-name.length));
  });
  const nearest = nearestNames(quoteName(name), spelledAlike).join(', ');
  return analysisError(
    'UNRESOLVED_COLUMN.WITH_SUGGESTION',
    `${problem} The nearest names: ${nearest}.`,
  );
}

export function missingAttribute(
  attribute: Attribute,
  available: readonly Attribute[],
): SparkThrowable {
  const problem = `The column "${attribute.name}" belongs to another Dataset or another part of the query`;
  return available.some(({ name }) => name === attribute.name)
    ? analysisError(
        'MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_APPEAR_IN_OPERATION',
        `${problem}; the one of that name here is a different column.`,
      )
    : analysisError('MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_MISSING_FROM_INPUT', `${problem}.`);
}

export function unsupportedSubquery(subCondition: string, message: string): SparkThrowable {
  return analysisError(`UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.${subCondition}`, message);
}
