/** Makes cast expressions. */
import { analysisError, type SourcePosition } from '../../../errors/spark-errors.js';
import type { Expression } from '../../plan/expression.js';
import type { DataType } from '../../types/data-type.js';
import { isNumeric, typesEqual, withoutCharTypes } from '../../types/type-relations.js';
import type { CastMode, CastNode } from '../nodes.js';
import { quoteType } from '../errors.js';
import type { SqlSettings } from '../settings.js';
import { canCast, canUpCast, castMayGiveNull } from './cast-rules.js';

export function sessionCastMode(settings: SqlSettings): CastMode {
  if (settings.nullOnError && settings.ansi) return 'try';
  return settings.ansi ? 'ansi' : 'legacy';
}

function castNode(
  child: Expression,
  type: DataType,
  mode: CastMode,
  implicit: boolean,
  settings: SqlSettings,
): CastNode {
  const from = child.type;
  const neverFails = canUpCast(from, type) || (from.kind === 'string' && type.kind === 'binary');
  const addsNulls = mode === 'try' ? !neverFails : castMayGiveNull(from, type);
  return {
    kind: 'cast',
    child,
    type,
    mode,
    implicit,
    settings,
    nullable: child.nullable || addsNulls,
  };
}

/** A cast that coercion has chosen. It adds nothing when the type is already right. */
export function implicitCast(
  child: Expression,
  type: DataType,
  settings: SqlSettings,
  mode = sessionCastMode(settings),
): Expression {
  if (typesEqual(child.type, type)) return child;
  if (child.kind !== 'lambda') return castNode(child, type, mode, true, settings);
  const body = implicitCast(child.body, type, settings, mode);
  return { ...child, body, type, nullable: body.nullable };
}

/** The cast of a value that goes into a table's column under the ANSI or the STRICT policy. */
export function storeCast(child: Expression, type: DataType, settings: SqlSettings): Expression {
  return implicitCast(child, type, settings, 'store');
}

/** CAST or TRY_CAST as the user wrote it. */
export function explicitCast(
  child: Expression,
  target: DataType,
  settings: SqlSettings,
  isTry = false,
  position?: SourcePosition,
): CastNode {
  const type = withoutCharTypes(target);
  const mode = isTry ? 'try' : sessionCastMode(settings);
  requireCastable(child.type, type, mode, position);
  return castNode(child, type, mode, false, settings);
}

export function requireCastable(
  from: DataType,
  to: DataType,
  mode: CastMode,
  position?: SourcePosition,
): void {
  if (canCast(from, to, mode)) return;
  const [subCondition, advice] = adviceFor(from, to, mode);
  const message = `There is no cast from ${quoteType(from)} to ${quoteType(to)}.${advice}`;
  throw analysisError(`DATATYPE_MISMATCH.${subCondition}`, message, position);
}

function adviceFor(from: DataType, to: DataType, mode: CastMode): [string, string] {
  if (isNumeric(from) && to.kind === 'date') {
    return ['CAST_WITH_FUNC_SUGGESTION', ' Use `date_from_unix_date`.'];
  }
  if (from.kind === 'date' && isNumeric(to))
    return ['CAST_WITH_FUNC_SUGGESTION', ' Use `unix_date`.'];
  if (mode === 'ansi' && canCast(from, to, 'legacy')) {
    return ['CAST_WITH_CONF_SUGGESTION', ' It exists with spark.sql.ansi.enabled=false.'];
  }
  return ['CAST_WITHOUT_SUGGESTION', ''];
}
