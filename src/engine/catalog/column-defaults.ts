import { analysisError, isSparkThrowable } from '../errors/spark-errors.js';
import { analyze, analyzeExpression } from '../sql/analyzer/analyze.js';
import type { ColumnDefinition } from '../sql/commands/command.js';
import { collectRows } from '../sql/execution/execute.js';
import { castFunction } from '../sql/functions/casts/cast-function.js';
import { canCast, canUpCast } from '../sql/functions/casts/cast-rules.js';
import { datumToText } from '../sql/functions/casts/to-text.js';
import { settingsFrom } from '../sql/functions/settings.js';
import { parseExpression } from '../sql/parser/parse.js';
import { isVolatile } from '../sql/plan/expression-traits.js';
import type { Expression } from '../sql/plan/expression.js';
import { findNodes } from '../sql/plan/find-nodes.js';
import type { Plan } from '../sql/plan/plan.js';
import type { UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import type { SessionState } from '../sql/session/session-state.js';
import { STRING, type DataType, type StructField } from '../sql/types/data-type.js';
import type { Datum } from '../sql/types/datum.js';
import { typeToJson } from '../sql/types/type-json.js';
import { quotedTypeName, quoteIdentifier } from '../sql/types/type-names.js';
import { isComplex, withoutCharTypes } from '../sql/types/type-relations.js';
import type { TableRecord } from './records.js';

/** Spark's keys: what INSERT fills in now, and what stands in files older than the column. */
export const CURRENT_DEFAULT = 'CURRENT_DEFAULT';
const EXISTS_DEFAULT = 'EXISTS_DEFAULT';

function constantPlan(expression: UnresolvedExpression, session: SessionState): Plan {
  return analyze(
    { kind: 'project', input: { kind: 'oneRow' }, expressions: [expression] },
    session,
  );
}

/** Checks and pads a string for the CHAR or VARCHAR in `declared`. */
function fittedTo(declared: DataType, value: UnresolvedExpression): UnresolvedExpression {
  if (withoutCharTypes(declared) === declared) return value;
  const type = {
    kind: 'literal',
    value: JSON.stringify(typeToJson(declared)),
    type: STRING,
  } as const;
  return { kind: 'call', name: ['fit_declared_length'], args: [value, type], builtin: true };
}

export function evaluateAs(
  child: UnresolvedExpression,
  type: DataType,
  session: SessionState,
): Datum {
  const value = fittedTo(type, { kind: 'cast', child, type: withoutCharTypes(type) });
  return collectRows(constantPlan(value, session), session)[0][0];
}

type Holder = Pick<StructField, 'name' | 'type'>;

function invalidDefault({ name }: Holder, subCondition: string, problem: string): Error {
  return analysisError(
    `INVALID_DEFAULT_VALUE.${subCondition}`,
    `The default of ${quoteIdentifier(name)} ${problem}`,
  );
}

function resolveDefault(
  holder: Holder,
  expression: UnresolvedExpression,
  session: SessionState,
): Expression {
  if (findNodes(expression, 'subquery').length > 0) {
    throw invalidDefault(holder, 'SUBQUERY_EXPRESSION', 'is a subquery.');
  }
  try {
    return analyzeExpression(expression, session);
  } catch (error) {
    if (!isSparkThrowable(error)) throw error;
    throw invalidDefault(holder, 'NOT_CONSTANT', `is not a constant. ${error.getMessage()}`);
  }
}

/** A column's default now. A constant of a wider type will do, if its value fits. */
export function defaultValue(
  column: Holder,
  expression: UnresolvedExpression,
  session: SessionState,
): Datum {
  const type = withoutCharTypes(column.type);
  const resolved = resolveDefault(column, expression, session);
  const misfit = (): Error =>
    invalidDefault(column, 'DATA_TYPE', `cannot be stored as ${quotedTypeName(type)}.`);
  if (canUpCast(resolved.type, type)) return evaluateAs(expression, column.type, session);
  const isPlain = (side: DataType): boolean => !isComplex(side) && side.kind !== 'boolean';
  if (
    isVolatile(resolved) ||
    ![resolved.type, type].every(isPlain) ||
    !canCast(resolved.type, type, 'try')
  ) {
    throw misfit();
  }
  const convert = castFunction(resolved.type, type, 'try', settingsFrom(session.conf.entries()));
  const value = convert(evaluateAs(expression, resolved.type, session));
  if (value === null) throw misfit();
  return value;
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

export function isDefaultWord(expression: UnresolvedExpression): boolean {
  return expression.kind === 'column' && String(expression.name).toLowerCase() === 'default';
}

export function requireDefaultsAllowed(
  table: Pick<TableRecord, 'provider'>,
  fields: readonly StructField[],
): void {
  const hasDefault = fields.some(({ metadata }) => metadata?.[CURRENT_DEFAULT] !== undefined);
  if (!hasDefault || /^(csv|json|orc|parquet|avro|hive)$/i.test(table.provider)) return;
  throw analysisError('DEFAULT_UNSUPPORTED', `A ${table.provider} table takes no DEFAULT values.`);
}
