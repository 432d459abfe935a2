/** Which casts exist, and which of them can give NULL. */
import type { DataType } from '../../types/data-type.js';
import { isFloating, isIntegral, isNumeric, typesEqual } from '../../types/type-relations.js';
import { decimalFor, holdsExactly, wholeDigits } from '../coercion/decimal-types.js';
import { isAtomic, isDatetime, isTimestamp, numericRank } from '../coercion/type-groups.js';
import type { CastMode } from '../nodes.js';
import { isAnsiInterval } from '../time/interval-fields.js';

type Rule = (from: DataType, to: DataType) => boolean;

/** Applies a rule for simple types through arrays, maps and structs. */
function holdsThroughout(from: DataType, to: DataType, rule: Rule, addsNulls?: Rule): boolean {
  const holds = (inner: DataType, target: DataType, hasNulls: boolean, takesNulls: boolean) =>
    holdsThroughout(inner, target, rule, addsNulls) &&
    (takesNulls || !(hasNulls || addsNulls?.(inner, target)));
  if (from.kind === 'array' && to.kind === 'array') {
    return holds(from.element, to.element, from.containsNull, to.containsNull);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    return (
      holds(from.key, to.key, false, false) &&
      holds(from.value, to.value, from.valueContainsNull, to.valueContainsNull)
    );
  }
  if (from.kind === 'struct' && to.kind === 'struct') {
    if (from.fields.length !== to.fields.length) return false;
    return from.fields.every((field, index) =>
      holds(field.type, to.fields[index].type, field.nullable, to.fields[index].nullable),
    );
  }
  return from.kind === 'null' || typesEqual(from, to) || rule(from, to);
}

function isExactNumber(type: DataType): boolean {
  return isIntegral(type) || type.kind === 'decimal';
}

function isAnsiCast(from: DataType, to: DataType): boolean {
  if (to.kind === 'string' || from.kind === to.kind) return true;
  if (from.kind === 'string') return isAtomic(to) || to.kind === 'calendarInterval';
  if (isAnsiInterval(from)) return isExactNumber(to);
  if (isAnsiInterval(to)) return isExactNumber(from);
  if (isNumeric(from)) return isNumeric(to) || to.kind === 'boolean' || to.kind === 'timestamp';
  if (isNumeric(to)) return from.kind === 'boolean' || from.kind === 'timestamp';
  return isDatetime(from) && isDatetime(to);
}

function isLegacyCast(from: DataType, to: DataType): boolean {
  if (isAnsiCast(from, to)) return true;
  if (to.kind === 'binary') return isIntegral(from);
  if (to.kind === 'boolean') return from.kind === 'date' || from.kind === 'timestamp';
  if (from.kind === 'date') return isNumeric(to);
  return from.kind === 'boolean' && to.kind === 'timestamp';
}

export function canCast(from: DataType, to: DataType, mode: CastMode): boolean {
  if (mode === 'legacy') return holdsThroughout(from, to, isLegacyCast, castMayGiveNull);
  return holdsThroughout(from, to, isAnsiCast, mode === 'try' ? castMayGiveNull : undefined);
}

function isUpCast(from: DataType, to: DataType): boolean {
  if (to.kind === 'string') return isAtomic(from) || from.kind === 'calendarInterval';
  if (to.kind === 'decimal') return isNumeric(from) && holdsExactly(to, from);
  if (from.kind === 'decimal') {
    return isIntegral(to) && from.scale === 0 && from.precision < decimalFor(to).precision;
  }
  if (isNumeric(from) && isNumeric(to)) return numericRank(from) < numericRank(to);
  if (isAnsiInterval(from)) return from.kind === to.kind;
  if (isDatetime(from) && isTimestamp(to)) return true;
  const kinds = [from.kind, to.kind];
  return kinds.includes('timestamp') && kinds.includes('long');
}

/** A cast that loses nothing, as encoders and the STRICT store policy require. */
export function canUpCast(from: DataType, to: DataType): boolean {
  return holdsThroughout(from, to, isUpCast);
}

function isStoreAssignment(from: DataType, to: DataType): boolean {
  if (to.kind === 'string') return isAtomic(from) || from.kind === 'calendarInterval';
  return (isNumeric(from) && isNumeric(to)) || (isDatetime(from) && isDatetime(to));
}

/** What the ANSI store policy lets INSERT convert. */
export function canStoreAssign(from: DataType, to: DataType): boolean {
  return holdsThroughout(from, to, isStoreAssignment);
}

/** Whether the schema marks the result nullable although the input is not, in every mode. */
export function castMayGiveNull(from: DataType, to: DataType): boolean {
  if (from.kind === 'null' || to.kind === 'string' || typesEqual(from, to)) return false;
  if (from.kind === 'string') return to.kind !== 'binary';
  if (to.kind === 'date') return from.kind !== 'timestamp';
  if (from.kind === 'date') return to.kind !== 'timestamp';
  if (to.kind === 'timestamp') return isFloating(from);
  if (to.kind === 'decimal') {
    if (holdsExactly(to, from)) return false;
    return from.kind !== 'decimal' || wholeDigits(to) <= wholeDigits(from);
  }
  if (!isIntegral(to)) return false;
  if (from.kind === 'timestamp') return to.kind !== 'long';
  return isFloating(from) || from.kind === 'decimal';
}
