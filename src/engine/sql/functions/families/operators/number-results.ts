/** What the arithmetic operators share: overflow, decimal results and their column names. */
import type { DataType, DecimalType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { fitsPrecision } from '../../casts/decimal-math.js';
import { bitsOf, fitsBits, integralDatum } from '../../casts/integral-ranges.js';
import { decimalResult, type DecimalOperator } from '../../coercion/decimal-types.js';
import type { Call } from '../../definition.js';
import { quoteType, runtimeError } from '../../errors.js';
import type { KernelCall } from '../../kernel.js';
import { isStrict } from '../../settings.js';
import { isAnsiInterval } from '../../time/interval-fields.js';
import { intervalOverflow } from '../../time/limits.js';

export function infix(symbol: string): (args: readonly string[]) => string {
  return ([left, right]) => `(${left} ${symbol} ${right})`;
}

/** The low bits of `wide`, which is SQL of a larger integer type, as a signed number. */
export function wrapped(wide: string, type: DataType): string {
  const half = 1n << BigInt(bitsOf(type) - 1);
  return `(((${wide} + ${half}) & ${2n * half - 1n}) - ${half})`;
}

export function widened(value: string, type: DataType): string {
  return `CAST(${value} AS ${bitsOf(type) === 64 ? 'HUGEINT' : 'BIGINT'})`;
}

/** Makes the datum of an integral or interval result, or fails or wraps as the mode says. */
export function integralResult({ resultType, settings }: KernelCall): (value: bigint) => Datum {
  const bits = bitsOf(resultType);
  return (value) => {
    if (fitsBits(value, bits)) return integralDatum(value, bits);
    if (isAnsiInterval(resultType)) throw intervalOverflow();
    if (!isStrict(settings)) return integralDatum(value, bits);
    throw runtimeError(
      'arithmetic',
      'ARITHMETIC_OVERFLOW',
      `${value} does not fit ${quoteType(resultType)}.`,
    );
  };
}

export function decimalDatum(
  { resultType, settings }: KernelCall,
  alwaysFails = false,
): (unscaled: bigint) => Datum {
  const { precision } = resultType as DecimalType;
  return (unscaled) => {
    if (fitsPrecision(unscaled, precision)) return unscaled;
    if (!settings.ansi && !alwaysFails) return null;
    const message = `The result does not fit ${quoteType(resultType)}.`;
    throw runtimeError('arithmetic', 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION', message);
  };
}

export function operatorResult(operator: DecimalOperator): (call: Call) => DataType {
  return ({ types: [left, right], settings }) =>
    left.kind === 'decimal' && right.kind === 'decimal'
      ? decimalResult(operator, left, right, settings)
      : left;
}
