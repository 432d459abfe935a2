import { BoxedNumber } from '../boxes.js';
import { registerClass } from '../class-registry.js';
import { equalsPrimitives } from '../equality.js';
import { anyHash, mixLast } from '../hashing.js';
import { None, Some, type Option } from '../option.js';
import { Tuple2 } from '../tuples.js';
import { bigIntegerHash, ScalaBigInt } from './big-integers.js';
import { BigNumber } from './big-number.js';
import { JavaBigDecimal } from './java-big-decimal.js';
import { DECIMAL128, MathContext, Rounding, type RoundingMode } from './rounding.js';

export class ScalaBigDecimal extends BigNumber {
  constructor(
    readonly bigDecimal: JavaBigDecimal,
    readonly mc: MathContext = DECIMAL128,
  ) {
    super();
  }

  /** With enough precision to lose none of the digits. */
  static exact(value: JavaBigDecimal): ScalaBigDecimal {
    const digits = value.precision();
    if (digits <= DECIMAL128.digits) return new ScalaBigDecimal(value);
    return new ScalaBigDecimal(value, new MathContext(digits, Rounding.HALF_EVEN));
  }

  [equalsPrimitives](): void {}

  underlying(): JavaBigDecimal {
    return this.bigDecimal;
  }

  scale(): number {
    return this.bigDecimal.scale();
  }

  precision(): number {
    return this.bigDecimal.precision();
  }

  truncated(): bigint {
    return this.bigDecimal.truncated();
  }

  doubleValue(): number {
    return this.bigDecimal.doubleValue();
  }

  isWhole(): boolean {
    return this.bigDecimal.isWhole();
  }

  signum(): number {
    return this.bigDecimal.signum();
  }

  sign(): ScalaBigDecimal {
    return this.of(new JavaBigDecimal(this.signum()));
  }

  compare(other: ScalaBigDecimal): number {
    return this.bigDecimal.compare(other.bigDecimal);
  }

  negate(): ScalaBigDecimal {
    return this.of(this.bigDecimal.negate().round(this.mc));
  }

  add(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.add(other.bigDecimal, this.mc));
  }

  subtract(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.subtract(other.bigDecimal, this.mc));
  }

  multiply(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.multiply(other.bigDecimal, this.mc));
  }

  divide(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.divide(other.bigDecimal, this.mc));
  }

  quot(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.divideToIntegralValue(other.bigDecimal));
  }

  remainder(other: ScalaBigDecimal): ScalaBigDecimal {
    return this.of(this.bigDecimal.remainder(other.bigDecimal));
  }

  quotientAndRemainder(other: ScalaBigDecimal): Tuple2 {
    return new Tuple2(this.quot(other), this.remainder(other));
  }

  pow(exponent: number): ScalaBigDecimal {
    return this.of(this.bigDecimal.pow(exponent, this.mc));
  }

  setScale(scale: number, mode?: RoundingMode): ScalaBigDecimal {
    return this.of(this.bigDecimal.setScale(scale, mode));
  }

  round(context: MathContext = this.mc): ScalaBigDecimal {
    return this.of(this.bigDecimal.round(context));
  }

  apply(context: MathContext): ScalaBigDecimal {
    return new ScalaBigDecimal(this.bigDecimal.round(context), context);
  }

  ulp(): ScalaBigDecimal {
    return this.of(this.bigDecimal.ulp());
  }

  toBigInt(): ScalaBigInt {
    return new ScalaBigInt(this.truncated());
  }

  toBigIntExact(): Option<ScalaBigInt> {
    return this.isWhole() ? new Some(this.toBigInt()) : None;
  }

  isDecimalDouble(): boolean {
    return this.equals(this.doubleValue());
  }

  equals(other: unknown): boolean {
    if (other instanceof ScalaBigDecimal) return this.compare(other) === 0;
    const number = other instanceof BoxedNumber ? other.value : other;
    if (typeof number !== 'number') return this.isWhole() && this.toBigInt().equals(other);
    return (
      Number.isFinite(number) && this.bigDecimal.compare(JavaBigDecimal.ofDouble(number)) === 0
    );
  }

  hashCode(): number {
    if (this.isWhole()) return this.toBigInt().hashCode();
    if (this.isDecimalDouble()) return anyHash(this.doubleValue());
    const stripped = this.bigDecimal.stripTrailingZeros();
    return mixLast(bigIntegerHash(stripped.unscaled), stripped.scale());
  }

  override toString(): string {
    return this.bigDecimal.toString();
  }

  private of(value: JavaBigDecimal): ScalaBigDecimal {
    return new ScalaBigDecimal(value, this.mc);
  }
}

registerClass('scala.math.BigDecimal', ScalaBigDecimal);
