import { analysisError, isSparkThrowable } from '../errors/spark-errors.js';
import { analyze } from '../sql/analyzer/analyze.js';
import type { ColumnDefinition } from '../sql/commands/command.js';
import { collectRows } from '../sql/execution/execute.js';
import { canStoreAssign } from '../sql/functions/casts/cast-rules.js';
import { datumToText } from '../sql/functions/casts/to-text.js';
import { parseExpression } from '../sql/parser/parse.js';
import { findNodes } from '../sql/plan/find-nodes.js';
import type { Plan } from '../sql/plan/plan.js';
import type { UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import type { SessionState } from '../sql/session/session-state.js';
import type { DataType, StructField } from '../sql/types/data-type.js';
import type { Datum } from '../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../sql/types/type-names.js';
import { isComplex } from '../sql/types/type-relations.js';

/** Spark's keys: what INSERT fills in now, and what stands in files older than the column. */
export const CURRENT_DEFAULT = 'CURRENT_DEFAULT';
const EXISTS_DEFAULT = 'EXISTS_DEFAULT';

function constantPlan(expression: UnresolvedExpression, session: SessionState): Plan {
  return analyze(
    { kind: 'project', input: { kind: 'oneRow' }, expressions: [expression] },
    session,
  );
}

export function evaluateAs(
  child: UnresolvedExpression,
  type: DataType,
  session: SessionState,
): Datum {
  return collectRows(constantPlan({ kind: 'cast', child, type }, session), session)[0][0];
}

/** Checks a DEFAULT clause, and gives its value now. */
export function defaultValue(
  { name, type }: Pick<StructField, 'name' | 'type'>,
  expression: UnresolvedExpression,
  session: SessionState,
): Datum {
  const invalid = (subCondition: string, problem: string): Error =>
    analysisError(
      `INVALID_DEFAULT_VALUE.${subCondition}`,
      `The default of ${quoteIdentifier(name)} ${problem}`,
    );
  if (findNodes(expression, 'subquery').length > 0)
    throw invalid('SUBQUERY_EXPRESSION', 'is a subquery.');
  try {
    const given = constantPlan(expression, session).output[0].type;
    if (canStoreAssign(given, type) || given.kind === 'string')
      return evaluateAs(expression, type, session);
  } catch (error) {
    if (!isSparkThrowable(error)) throw error;
    throw invalid('NOT_CONSTANT', `is not a constant of its type. ${error.getMessage()}`);
  }
  throw invalid('DATA_TYPE', `cannot be stored as ${quotedTypeName(type)}.`);
}

/** A value that will read the same later, where the expression, like `current_date()`, may not. */
function frozenText(value: Datum, type: DataType, text: string): string {
  if (value === null) return 'NULL';
  if (isComplex(type) || type.kind === 'binary') return text;
  const zone = type.kind === 'timestamp' ? 'Z' : '';
  return `'${datumToText(value, type, 'UTC', 'cast').replace(/['\\]/g, '\\$&')}${zone}'`;
}

export function fieldOf(column: ColumnDefinition, session: SessionState): StructField {
  const { name, type, nullable, comment } = column;
  const metadata: Record<string, string> = comment === undefined ? {} : { comment };
  if (column.default) {
    const { expression, text } = column.default;
    metadata[CURRENT_DEFAULT] = text;
    metadata[EXISTS_DEFAULT] = frozenText(defaultValue(column, expression, session), type, text);
  }
  return Object.keys(metadata).length > 0
    ? { name, type, nullable, metadata }
    : { name, type, nullable };
}

export function defaultExpression({ type, metadata }: StructField): UnresolvedExpression {
  const text = metadata?.[CURRENT_DEFAULT] as string | undefined;
  return { kind: 'cast', child: parseExpression(text ?? 'NULL'), type };
}

/** By field; undefined where no field has one. */
export function valuesInOlderFiles(
  fields: readonly StructField[],
  session: SessionState,
): Datum[] | undefined {
  const texts = fields.map(({ metadata }) => metadata?.[EXISTS_DEFAULT] as string | undefined);
  if (texts.every((text) => text === undefined)) return undefined;
  return texts.map((text, index) =>
    text === undefined ? null : evaluateAs(parseExpression(text), fields[index].type, session),
  );
}
