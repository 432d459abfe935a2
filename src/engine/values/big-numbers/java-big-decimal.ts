import type * as Library from 'bigdecimal.js';
import { ArithmeticException, NumberFormatException } from '../../errors/java-exceptions.js';
import { lazyModule } from '../../runtime/lazy-module.js';
import { registerClass } from '../class-registry.js';
import { comparePlain } from '../ordering.js';
import { doubleToText } from '../text/floating-point.js';
import { bigIntegerHash, JavaBigInteger } from './big-integers.js';
import { BigNumber } from './big-number.js';
import {
  absolute,
  divideRounding,
  MathContext,
  powerOfTen,
  Rounding,
  roundingOf,
  type RoundingMode,
} from './rounding.js';

/** Does the operations whose result has a preferred scale, such as division. */
const library = lazyModule<typeof Library>('bigdecimal.js');

type Parts = readonly [unscaled: bigint, scale: number];

function parse(text: string): Parts {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i.exec(text);
  if (!match) {
    const stray = /[^\d.e+-]/i.exec(text)?.[0];
    const expected = 'a decimal digit number, decimal point, nor "e" notation exponential mark';
    throw new NumberFormatException(stray ? `Character ${stray} is neither ${expected}.` : null);
  }
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  return [BigInt(sign + whole + fraction), fraction.length - Number(exponent)];
}

function requireFinite(value: number): void {
  if (!Number.isFinite(value)) throw new NumberFormatException('Infinite or NaN');
}

/** Every binary digit of the double, as `new BigDecimal(0.1)` keeps them. */
function exactParts(value: number): Parts {
  requireFinite(value);
  let [whole, scale] = [value, 0];
  while (!Number.isInteger(whole)) [whole, scale] = [whole * 2, scale + 1];
  return [BigInt(whole) * 5n ** BigInt(scale), scale];
}

function partsOf(source: bigint | number | string | JavaBigInteger, scale: number): Parts {
  if (typeof source === 'string') return parse(source);
  if (typeof source === 'number') return exactParts(source);
  return [typeof source === 'bigint' ? source : source.value, scale];
}

export class JavaBigDecimal extends BigNumber {
  readonly unscaled: bigint;
  private readonly places: number;

  /** Takes an unscaled value and a scale, or the arguments of one of Java's constructors. */
  constructor(source: bigint | number | string | JavaBigInteger, detail: number | MathContext = 0) {
    super();
    [this.unscaled, this.places] = partsOf(source, typeof detail === 'number' ? detail : 0);
    if (detail instanceof MathContext) return this.round(detail);
  }

  /** The digits that the double prints with. */
  static ofDouble(value: number): JavaBigDecimal {
    requireFinite(value);
    return new JavaBigDecimal(doubleToText(value));
  }

  scale(): number {
    return this.places;
  }

  precision(): number {
    return absolute(this.unscaled).toString().length;
  }

  unscaledValue(): JavaBigInteger {
    return new JavaBigInteger(this.unscaled);
  }

  truncated(): bigint {
    return this.setScale(0, Rounding.DOWN).unscaled;
  }

  toBigInteger(): JavaBigInteger {
    return new JavaBigInteger(this.truncated());
  }

  toBigIntegerExact(): JavaBigInteger {
    return this.setScale(0).unscaledValue();
  }

  doubleValue(): number {
    return Number(`${this.unscaled}e${-this.places}`);
  }

  isWhole(): boolean {
    return this.places <= 0 || this.unscaled % powerOfTen(this.places) === 0n;
  }

  signum(): number {
    return comparePlain(this.unscaled, 0n);
  }

  compare(other: JavaBigDecimal): number {
    return this.subtract(other).signum();
  }

  negate(): JavaBigDecimal {
    return new JavaBigDecimal(-this.unscaled, this.places);
  }

  setScale(scale: number, mode: RoundingMode = Rounding.UNNECESSARY): JavaBigDecimal {
    if (scale === this.places) return this;
    const factor = powerOfTen(Math.abs(scale - this.places));
    if (scale > this.places) return new JavaBigDecimal(this.unscaled * factor, scale);
    return new JavaBigDecimal(divideRounding(this.unscaled, factor, roundingOf(mode)), scale);
  }

  round(context?: MathContext): JavaBigDecimal {
    const excess = context?.digits ? this.precision() - context.digits : 0;
    if (excess <= 0) return this;
    return this.setScale(this.places - excess, context!.rounding).round(context);
  }

  add(other: JavaBigDecimal, context?: MathContext): JavaBigDecimal {
    const scale = Math.max(this.places, other.places);
    const sum = this.setScale(scale).unscaled + other.setScale(scale).unscaled;
    return new JavaBigDecimal(sum, scale).round(context);
  }

  subtract(other: JavaBigDecimal, context?: MathContext): JavaBigDecimal {
    return this.add(other.negate(), context);
  }

  multiply(other: JavaBigDecimal, context?: MathContext): JavaBigDecimal {
    const product = new JavaBigDecimal(this.unscaled * other.unscaled, this.places + other.places);
    return product.round(context);
  }

  divide(other: JavaBigDecimal, context?: MathContext): JavaBigDecimal {
    return this.dividing(other, (own, divisor) =>
      own.divideWithMathContext(divisor, foreign(context)),
    );
  }

  divideToScale(other: JavaBigDecimal, scale: number, mode: RoundingMode): JavaBigDecimal {
    if (other.unscaled === 0n) throw new ArithmeticException('/ by zero');
    const shift = scale + other.places - this.places;
    const dividend = this.unscaled * powerOfTen(Math.max(shift, 0));
    const divisor = other.unscaled * powerOfTen(Math.max(-shift, 0));
    return new JavaBigDecimal(divideRounding(dividend, divisor, roundingOf(mode)), scale);
  }

  divideKeepingScale(other: JavaBigDecimal, mode: RoundingMode): JavaBigDecimal {
    return this.divideToScale(other, this.places, mode);
  }

  divideToIntegralValue(other: JavaBigDecimal): JavaBigDecimal {
    return this.dividing(other, (own, divisor) => own.divideToIntegralValue(divisor));
  }

  remainder(other: JavaBigDecimal): JavaBigDecimal {
    return this.subtract(this.divideToIntegralValue(other).multiply(other));
  }

  divideAndRemainder(other: JavaBigDecimal): JavaBigDecimal[] {
    return [this.divideToIntegralValue(other), this.remainder(other)];
  }

  pow(exponent: number, context?: MathContext): JavaBigDecimal {
    return delegated(() => this.toLibrary().pow(exponent, foreign(context)));
  }

  sqrt(context: MathContext): JavaBigDecimal {
    return delegated(() => this.toLibrary().sqrt(foreign(context)));
  }

  scaleByPowerOfTen(exponent: number): JavaBigDecimal {
    return new JavaBigDecimal(this.unscaled, this.places - exponent);
  }

  movePointRight(count: number): JavaBigDecimal {
    const moved = this.scaleByPowerOfTen(count);
    return moved.places < 0 && count !== 0 ? moved.setScale(0) : moved;
  }

  movePointLeft(count: number): JavaBigDecimal {
    return this.movePointRight(-count);
  }

  stripTrailingZeros(): JavaBigDecimal {
    if (this.unscaled === 0n) return new JavaBigDecimal(0n);
    return this.setScale(this.places - /0*$/.exec(String(this.unscaled))![0].length);
  }

  ulp(): JavaBigDecimal {
    return new JavaBigDecimal(1n, this.places);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaBigDecimal)) return false;
    return other.unscaled === this.unscaled && other.places === this.places;
  }

  hashCode(): number {
    return (Math.imul(31, bigIntegerHash(this.unscaled)) + this.places) | 0;
  }

  toPlainString(): string {
    if (this.places <= 0) return String(this.truncated());
    const digits = String(absolute(this.unscaled)).padStart(this.places + 1, '0');
    const sign = this.unscaled < 0n ? '-' : '';
    return `${sign}${digits.slice(0, -this.places)}.${digits.slice(-this.places)}`;
  }

  toEngineeringString(): string {
    return this.toLibrary().toEngineeringString();
  }

  override toString(): string {
    const exponent = this.precision() - 1 - this.places;
    if (this.places >= 0 && exponent >= -6) return this.toPlainString();
    const mantissa = this.scaleByPowerOfTen(-exponent).toPlainString();
    return `${mantissa}E${exponent > 0 ? '+' : ''}${exponent}`;
  }

  private toLibrary(): Library.BigDecimal {
    return library().Big(this.unscaled, this.places);
  }

  private dividing(
    divisor: JavaBigDecimal,
    divide: (own: Library.BigDecimal, divisor: Library.BigDecimal) => Library.BigDecimal,
  ): JavaBigDecimal {
    if (divisor.unscaled === 0n) {
      throw new ArithmeticException(`Division ${this.unscaled === 0n ? 'undefined' : 'by zero'}`);
    }
    return delegated(() => divide(this.toLibrary(), divisor.toLibrary()));
  }
}

function foreign(context = new MathContext(0)): Library.MathContext {
  return library().MC(context.digits, context.rounding as number);
}

function delegated(compute: () => Library.BigDecimal): JavaBigDecimal {
  try {
    const result = compute();
    return new JavaBigDecimal(result.unscaledValue(), result.scale());
  } catch (error) {
    throw error instanceof RangeError ? new ArithmeticException(error.message) : error;
  }
}

registerClass('java.math.BigDecimal', JavaBigDecimal);
