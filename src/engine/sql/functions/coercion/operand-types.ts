/** The implicit casts of the two sides of an operator. */
import { decimalType, DOUBLE, STRING, type DataType } from '../../types/data-type.js';
import { isFloating, isIntegral, isNumeric, sameStructure } from '../../types/type-relations.js';
import type { Accepts } from '../accepts.js';
import { digitCount } from '../casts/decimal-math.js';
import type { Call } from '../definition.js';
import { quoteType, typeMismatch } from '../errors.js';
import { isEnabled } from '../settings.js';
import { isAnsiInterval } from '../time/interval-fields.js';
import { isAccepted } from './argument-types.js';
import { ansiStringPartner, tightestCommonType } from './common-type.js';
import { decimalFor, widerDecimal } from './decimal-types.js';
import { isAtomic, isDatetime } from './type-groups.js';

export type TypePair = readonly [DataType, DataType];

function both(type: DataType | undefined, otherwise: TypePair): TypePair {
  return type ? [type, type] : otherwise;
}

/** An integer literal beside a decimal takes only as many digits as it has. */
function asDecimal(call: Call, index: number): DataType {
  const type = call.types[index];
  const isLiteral = call.args[index].kind === 'literal' && call.constants[index] !== null;
  const picksDigits = isEnabled(
    call.settings,
    'spark.sql.legacy.literal.pickMinimumPrecision',
    true,
  );
  if (!isLiteral || !picksDigits || !isIntegral(type) || type.kind === 'byte')
    return decimalFor(type);
  return decimalType(digitCount(BigInt(call.constants[index] as number | bigint)), 0);
}

function widened(call: Call, [left, right]: TypePair): TypePair {
  const hasDecimal = left.kind === 'decimal' || right.kind === 'decimal';
  if (!hasDecimal || !isNumeric(left) || !isNumeric(right)) {
    return both(tightestCommonType(left, right, call.settings), [left, right]);
  }
  if (isFloating(left) || isFloating(right)) return [DOUBLE, DOUBLE];
  return [asDecimal(call, 0), asDecimal(call, 1)];
}

/** Two decimals keep their own types; anything else that fits becomes one type. */
export function arithmeticOperands(call: Call): TypePair {
  const [left, right] = call.types;
  if (call.settings.ansi) return widened(call, both(ansiStringPartner(left, right), [left, right]));
  if (isAnsiInterval(left) || isAnsiInterval(right)) return widened(call, [left, right]);
  const promote = (type: DataType) => (type.kind === 'string' ? DOUBLE : type);
  return widened(call, [promote(left), promote(right)]);
}

function legacyComparisonType(call: Call, isEquality: boolean): DataType | undefined {
  const [left, right] = call.types;
  if (isEquality && left.kind === 'boolean' && isNumeric(right)) return right;
  if (isEquality && right.kind === 'boolean' && isNumeric(left)) return left;
  if (left.kind !== 'string' && right.kind !== 'string') return undefined;
  const other = left.kind === 'string' ? right : left;
  if (other.kind === 'decimal') return DOUBLE;
  const comparesText = isEnabled(
    call.settings,
    'spark.sql.legacy.typeCoercion.datetimeToString.enabled',
  );
  if (isDatetime(other) && comparesText && !(isEquality && other.kind === 'timestamp'))
    return STRING;
  return isAtomic(other) && !isAnsiInterval(other) ? other : undefined;
}

export function comparisonOperands(call: Call, isEquality: boolean): TypePair {
  const given: TypePair = [call.types[0], call.types[1]];
  const promoted = call.settings.ansi
    ? ansiStringPartner(...given)
    : legacyComparisonType(call, isEquality);
  if (promoted) return [promoted, promoted];
  const [left, right] = widened(call, given);
  if (left.kind !== 'decimal' || right.kind !== 'decimal') return [left, right];
  return both(widerDecimal(left, right, call.settings), given);
}

/** Throws unless both sides have one type, and the operator takes it. */
export function checkOperands(call: Call, accepts: Accepts): void {
  const [left, right] = call.types;
  if (!sameStructure(left, right) && (left.kind !== 'decimal' || right.kind !== 'decimal')) {
    const problem = `the two sides have different types, ${quoteType(left)} and ${quoteType(right)}`;
    throw typeMismatch(call, 'BINARY_OP_DIFF_TYPES', problem);
  }
  if (!isAccepted(left, accepts)) {
    throw typeMismatch(
      call,
      'BINARY_OP_WRONG_TYPE',
      `the operands cannot be of type ${quoteType(left)}`,
    );
  }
}
