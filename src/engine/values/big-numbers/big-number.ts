import { ArithmeticException } from '../../errors/java-exceptions.js';
import { longToInt, wrapLong } from '../numbers.js';
import { Ordered } from '../ordered.js';

/** The conversions and comparisons that the four big number classes share. */
export abstract class BigNumber extends Ordered<BigNumber> {
  /** The whole part. */
  abstract truncated(): bigint;
  abstract doubleValue(): number;
  abstract isWhole(): boolean;
  abstract signum(): number;
  abstract negate(): BigNumber;

  abs(): BigNumber {
    return this.signum() < 0 ? this.negate() : this;
  }

  min(other: BigNumber): BigNumber {
    return this.compare(other) <= 0 ? this : other;
  }

  max(other: BigNumber): BigNumber {
    return this.compare(other) >= 0 ? this : other;
  }

  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  longValue(): bigint {
    return wrapLong(this.truncated());
  }

  intValue(): number {
    return longToInt(this.truncated());
  }

  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  charValue(): number {
    return this.intValue() & 0xffff;
  }

  isValidByte(): boolean {
    return this.isValidInt() && this.byteValue() === this.intValue();
  }

  isValidShort(): boolean {
    return this.isValidInt() && this.shortValue() === this.intValue();
  }

  isValidChar(): boolean {
    return this.isValidInt() && this.charValue() === this.intValue();
  }

  isValidLong(): boolean {
    return this.isWhole() && this.longValue() === this.truncated();
  }

  isValidInt(): boolean {
    return this.isWhole() && BigInt(this.intValue()) === this.truncated();
  }

  longValueExact(): bigint {
    this.requireExact(this.isValidLong(), 'long');
    return this.longValue();
  }

  intValueExact(): number {
    this.requireExact(this.isValidInt(), 'int');
    return this.intValue();
  }

  protected overflowMessage(_type: string): string {
    return 'Overflow';
  }

  private requireExact(fits: boolean, type: string): void {
    if (!fits)
      throw new ArithmeticException(
        this.isWhole() ? this.overflowMessage(type) : 'Rounding necessary',
      );
  }
}
