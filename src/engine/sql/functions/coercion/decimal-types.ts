import { decimalType, type DataType, type DecimalType } from '../../types/data-type.js';
import { isIntegral } from '../../types/type-relations.js';
import { isEnabled, type SqlSettings } from '../settings.js';

export const MAX_PRECISION = 38;
const MINIMUM_ADJUSTED_SCALE = 6;

const DECIMALS_BY_KIND: Partial<Record<DataType['kind'], DecimalType>> = {
  boolean: decimalType(1, 0),
  byte: decimalType(3, 0),
  short: decimalType(5, 0),
  int: decimalType(10, 0),
  long: decimalType(20, 0),
  float: decimalType(14, 7),
  double: decimalType(30, 15),
};

/** The decimal that stands for a numeric type. */
export function decimalFor(type: DataType): DecimalType {
  return type.kind === 'decimal' ? type : DECIMALS_BY_KIND[type.kind]!;
}

export function wholeDigits({ precision, scale }: DecimalType): number {
  return precision - scale;
}

/** Whether `wide` holds every value of `narrow` exactly. */
export function holdsExactly(wide: DecimalType, narrow: DataType): boolean {
  if (narrow.kind !== 'decimal' && narrow.kind !== 'boolean' && !isIntegral(narrow)) return false;
  const inner = decimalFor(narrow);
  return wholeDigits(wide) >= wholeDigits(inner) && wide.scale >= inner.scale;
}

export function boundedDecimal(precision: number, scale: number): DecimalType {
  return decimalType(Math.min(precision, MAX_PRECISION), Math.min(scale, MAX_PRECISION));
}

/** Past 38 digits it gives up fraction digits. */
export function widerDecimal(
  left: DecimalType,
  right: DecimalType,
  settings: SqlSettings,
): DecimalType {
  const scale = Math.max(left.scale, right.scale);
  const whole = Math.max(wholeDigits(left), wholeDigits(right));
  if (isEnabled(settings, 'spark.sql.legacy.decimal.retainFractionDigitsOnTruncate')) {
    return boundedDecimal(whole + scale, scale);
  }
  return boundedDecimal(whole + scale, Math.min(scale, MAX_PRECISION - whole));
}

export type DecimalOperator = '+' | '-' | '*' | '/' | '%';

export function decimalResult(
  operator: DecimalOperator,
  left: DecimalType,
  right: DecimalType,
  settings: SqlSettings,
): DecimalType {
  const [whole, scale] = exactDigits(operator, left, right);
  if (whole + scale <= MAX_PRECISION) return decimalType(whole + scale, scale);
  if (isEnabled(settings, 'spark.sql.decimalOperations.allowPrecisionLoss', true)) {
    const kept = Math.max(MAX_PRECISION - whole, Math.min(scale, MINIMUM_ADJUSTED_SCALE));
    return decimalType(MAX_PRECISION, kept);
  }
  if (operator !== '/') return boundedDecimal(whole + scale, scale);
  const fraction = Math.min(scale, MAX_PRECISION);
  const excess = Math.min(whole, MAX_PRECISION) + fraction - MAX_PRECISION;
  return decimalType(MAX_PRECISION, excess > 0 ? fraction - Math.floor(excess / 2) - 1 : fraction);
}

function exactDigits(
  operator: DecimalOperator,
  left: DecimalType,
  right: DecimalType,
): [whole: number, scale: number] {
  const largerScale = Math.max(left.scale, right.scale);
  switch (operator) {
    case '*':
      return [wholeDigits(left) + wholeDigits(right) + 1, left.scale + right.scale];
    case '/':
      return [
        wholeDigits(left) + right.scale,
        Math.max(MINIMUM_ADJUSTED_SCALE, left.scale + right.precision + 1),
      ];
    case '%':
      return [Math.min(wholeDigits(left), wholeDigits(right)), largerScale];
    default:
      return [Math.max(wholeDigits(left), wholeDigits(right)) + 1, largerScale];
  }
}
