import { ArithmeticException, IllegalArgumentException } from '../../errors/java-exceptions.js';
import { registerClass, registerObject } from '../class-registry.js';
import { defineEnum, type JavaEnum } from '../java-enum.js';

/** In the order of Java's ordinals. */
export enum Rounding {
  UP,
  DOWN,
  CEILING,
  FLOOR,
  HALF_UP,
  HALF_DOWN,
  HALF_EVEN,
  UNNECESSARY,
}

export const ROUNDING_NAMES = Object.keys(Rounding).filter((key) => /^[A-Z]/.test(key));
export const roundingModes = defineEnum('java.math.RoundingMode', ROUNDING_NAMES);

export type RoundingMode = Rounding | JavaEnum;

export function roundingOf(mode: RoundingMode): Rounding {
  return typeof mode === 'number' ? mode : mode.ordinal();
}

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

export function divideRounding(dividend: bigint, divisor: bigint, mode: Rounding): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  if (mode === Rounding.UNNECESSARY) throw new ArithmeticException('Rounding necessary');
  const isNegative = dividend < 0n !== divisor < 0n;
  const beyondHalf = 2n * absolute(remainder) - absolute(divisor);
  const goesAwayFromZero = {
    [Rounding.UP]: true,
    [Rounding.DOWN]: false,
    [Rounding.CEILING]: !isNegative,
    [Rounding.FLOOR]: isNegative,
    [Rounding.HALF_UP]: beyondHalf >= 0n,
    [Rounding.HALF_DOWN]: beyondHalf > 0n,
    [Rounding.HALF_EVEN]: beyondHalf > 0n || (beyondHalf === 0n && quotient % 2n !== 0n),
  }[mode];
  if (!goesAwayFromZero) return quotient;
  return isNegative ? quotient - 1n : quotient + 1n;
}

export class MathContext {
  readonly rounding: Rounding;

  /** Zero digits means no limit. */
  constructor(
    readonly digits: number,
    mode: RoundingMode = Rounding.HALF_UP,
  ) {
    if (digits < 0) throw new IllegalArgumentException('Digits < 0');
    this.rounding = roundingOf(mode);
  }

  getPrecision(): number {
    return this.digits;
  }

  getRoundingMode(): JavaEnum {
    return roundingModes.values()[this.rounding];
  }

  toString(): string {
    return `precision=${this.digits} roundingMode=${Rounding[this.rounding]}`;
  }
}

export const DECIMAL128 = new MathContext(34, Rounding.HALF_EVEN);

registerClass('java.math.MathContext', MathContext);
registerObject('java.math.MathContext', {
  UNLIMITED: () => new MathContext(0),
  DECIMAL32: () => new MathContext(7, Rounding.HALF_EVEN),
  DECIMAL64: () => new MathContext(16, Rounding.HALF_EVEN),
  DECIMAL128: () => DECIMAL128,
});
