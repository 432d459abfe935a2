/**
 * Decimal arithmetic in 64 bits. DuckDB holds a decimal of more than 18 digits in 128 bits, where
 * it is many times slower, and Spark's result types are that wide although the values rarely are.
 */
import { asPhysical } from '../../lowering/physical-types.js';
import { sqlLiteral } from '../../lowering/sql-literal.js';
import { decimalType, LONG, type DecimalType } from '../../types/data-type.js';
import { decimalFor, wholeDigits } from '../coercion/decimal-types.js';
import type { Operand } from '../definition.js';
import { powerOfTen } from './decimal-math.js';

export const NARROW_PRECISION = 18;
/** The whole digits below which a guard would hold too seldom to be worth its test. */
const LEAST_USEFUL_DIGITS = 2;
/** A double prints as any decimal of up to 15 digits that it is the nearest double to. */
const LARGEST_PLAIN_SCALED = 1e14;

/** `sql` gives Spark's value for the rows in which `guard` is true. */
export interface Guarded {
  readonly guard: string;
  readonly sql: string;
}

function scaleOf({ type }: Operand): number {
  return decimalFor(type).scale;
}

function hasAtMost(digits: number, operand: Operand): string {
  if (wholeDigits(decimalFor(operand.type)) <= digits) return 'TRUE';
  const limit = powerOfTen(digits) - 1n;
  return `${operand.sql} BETWEEN -${limit} AND ${limit}`;
}

function narrowed(operand: Operand): string {
  if (decimalFor(operand.type).precision <= NARROW_PRECISION) return operand.sql;
  return asPhysical(operand.sql, decimalType(NARROW_PRECISION, scaleOf(operand)));
}

function unscaledSql(operand: Operand): string {
  const scale = scaleOf(operand);
  if (scale === 0) return asPhysical(operand.sql, LONG);
  const wide = asPhysical(operand.sql, decimalType(NARROW_PRECISION, scale));
  const factor = sqlLiteral(powerOfTen(scale), decimalType(scale + 1, 0));
  return asPhysical(`${wide} * ${factor}`, LONG);
}

/** The decimal whose digits are those of a whole number of up to 18 digits. */
export function fromUnscaledSql(unscaled: string, scale: number): string {
  const whole = asPhysical(unscaled, decimalType(NARROW_PRECISION, 0));
  return `(${whole} * ${sqlLiteral(1n, decimalType(scale + 1, scale))})`;
}

/** Divides two integers, away from zero at a tie. */
export function roundedQuotientSql(dividend: string, divisor: string): string {
  return `((2 * ${dividend} + sign(${dividend}) * abs(${divisor})) // (2 * ${divisor}))`;
}

/** The operands are decimals or integers. A zero divisor fails the guard. */
export function narrowQuotient(
  dividend: Operand,
  divisor: Operand,
  result: DecimalType,
): Guarded | undefined {
  const shift = result.scale - scaleOf(dividend) + scaleOf(divisor);
  const dividendDigits = NARROW_PRECISION - scaleOf(dividend) - Math.max(shift, scaleOf(dividend));
  const divisorDigits = NARROW_PRECISION - 2 * scaleOf(divisor);
  const isUseful = Math.min(dividendDigits, divisorDigits) >= LEAST_USEFUL_DIGITS;
  if (!isUseful || shift < 0 || result.scale >= NARROW_PRECISION) return undefined;
  const shifted = `(${unscaledSql(dividend)} * ${powerOfTen(shift)})`;
  const quotient = roundedQuotientSql(shifted, unscaledSql(divisor));
  return {
    guard: [
      hasAtMost(dividendDigits, dividend),
      hasAtMost(divisorDigits, divisor),
      `${divisor.sql} <> 0`,
    ].join(' AND '),
    sql: asPhysical(fromUnscaledSql(quotient, result.scale), result),
  };
}

/** Two factors share the digits. Of more, the first is taken for an amount and the rest for rates. */
export function narrowProduct(factors: readonly Operand[]): Guarded | undefined {
  const spare = factors.reduce((rest, factor) => rest - scaleOf(factor), NARROW_PRECISION);
  const laterDigits = factors.length === 2 ? Math.floor(spare / 2) : LEAST_USEFUL_DIGITS;
  const firstDigits = spare - laterDigits * (factors.length - 1);
  if (Math.min(firstDigits, laterDigits) < LEAST_USEFUL_DIGITS) return undefined;
  return {
    guard: factors
      .map((factor, index) => hasAtMost(index === 0 ? firstDigits : laterDigits, factor))
      .join(' AND '),
    sql: factors.map(narrowed).join(' * '),
  };
}

/**
 * A double times 10^`scale`, rounded to a whole double. Spark rounds the digits that the value
 * prints as, and those reach a tie just when the value reaches the double nearest to the tie.
 */
export function roundedDigits(value: string, scale: number): Guarded {
  const below = `floor(abs(${value}) * 1e${scale})`;
  const roundsUp = `abs(${value}) >= (${below} + 0.5e0) / 1e${scale}`;
  return {
    guard: `abs(${value}) < ${LARGEST_PLAIN_SCALED / 10 ** scale}e0`,
    sql: `(sign(${value}) * (${below} + CAST(${roundsUp} AS DOUBLE)))`,
  };
}
