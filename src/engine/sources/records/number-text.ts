/** Numbers as Java's own parsers read them, which is stricter than CAST. */
import { digitCount, fitsPrecision, parseDecimal } from '../../sql/functions/casts/decimal-math.js';
import { rescale, type ScaledDecimal } from '../../sql/functions/casts/decimal-math.js';
import { bitsOf } from '../../sql/functions/casts/integral-ranges.js';
import { parseDouble } from '../../sql/functions/casts/parse-numbers.js';
import { decimalType, DOUBLE, INT, LONG } from '../../sql/types/data-type.js';
import type { DataType, DecimalType } from '../../sql/types/data-type.js';

const INTEGER = /^[+-]?\d+$/;
const PLAIN_DOUBLE = /^-?\d+(?:\.\d+)?$/;
const BIG_DECIMAL = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,9})?$/i;
const MAX_PRECISION = 38;

export function parseLongText(text: string): bigint | undefined {
  if (!INTEGER.test(text)) return undefined;
  const value = BigInt(text);
  return text.length < 19 || value === BigInt.asIntN(64, value) ? value : undefined;
}

export function integralParser(type: DataType): (text: string) => number | bigint | undefined {
  if (type.kind === 'long') return parseLongText;
  const limit = 2 ** (bitsOf(type) - 1);
  return (text) => {
    const value = INTEGER.test(text) ? Number(text) : NaN;
    return value >= -limit && value < limit ? value | 0 : undefined;
  };
}

export function parseDoubleText(text: string): number | undefined {
  if (PLAIN_DOUBLE.test(text)) return Number(text);
  const isWord = /[in]/i.test(text);
  return isWord && !/^\s*[+-]?(NaN|Infinity)\s*$/.test(text) ? undefined : parseDouble(text);
}

export function parseBigDecimal(text: string): ScaledDecimal | undefined {
  return BIG_DECIMAL.test(text) ? parseDecimal(text) : undefined;
}

/** Rounds half up. Undefined where the whole part does not fit. */
export function parseDecimalText(text: string, type: DecimalType): bigint | undefined {
  const parsed = parseBigDecimal(text);
  if (!parsed) return undefined;
  const wholeDigits = digitCount(parsed.unscaled) - parsed.scale;
  if (parsed.unscaled === 0n || wholeDigits < -MAX_PRECISION) return 0n;
  if (wholeDigits > MAX_PRECISION) return undefined;
  const unscaled = rescale(parsed.unscaled, parsed.scale, type.scale);
  return fitsPrecision(unscaled, type.precision) ? unscaled : undefined;
}

/** The decimal type that holds exactly this number, if there is one. */
export function decimalTypeOf(text: string): DecimalType | undefined {
  const parsed = parseBigDecimal(text);
  if (!parsed || parsed.scale < 0) return undefined;
  const precision = Math.max(digitCount(parsed.unscaled), parsed.scale, 1);
  return precision <= MAX_PRECISION ? decimalType(precision, parsed.scale) : undefined;
}

export function inferNumberType(text: string): DataType | undefined {
  const long = parseLongText(text);
  if (long !== undefined) return long === BigInt.asIntN(32, long) ? INT : LONG;
  const decimal = decimalTypeOf(text);
  if (decimal?.scale === 0) return decimal;
  return parseDoubleText(text) === undefined ? undefined : DOUBLE;
}

/** The type that holds the values of two inferred numeric types. */
export function mergeNumberTypes(left: DataType, right: DataType): DataType {
  if (left.kind === 'double' || right.kind === 'double') return DOUBLE;
  if (left.kind !== 'decimal' && right.kind !== 'decimal') {
    return left.kind === 'int' ? right : left;
  }
  const [first, second] = [left, right].map((type) =>
    type.kind === 'decimal' ? type : decimalType(type.kind === 'int' ? 10 : 20, 0),
  );
  const scale = Math.max(first.scale, second.scale);
  const whole = Math.max(first.precision - first.scale, second.precision - second.scale);
  return whole + scale > MAX_PRECISION ? DOUBLE : decimalType(whole + scale, scale);
}
