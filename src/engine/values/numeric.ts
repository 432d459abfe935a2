import { ArithmeticException } from '../errors/java-exceptions.js';
import {
  boxByte,
  boxChar,
  boxDouble,
  boxFloat,
  boxShort,
  unboxDouble,
  type BoxedFloat,
  type GenericDouble,
} from './boxes.js';
import { registerClass, registerObject } from './class-registry.js';
import { doubleValueOf, intValueOf, longValueOf, wrapLong } from './numbers.js';
import { compareDoubles, comparePlain, Ordering } from './ordering.js';

/** Serves as `Integral` and `Fractional` too. */
export abstract class Numeric<T = unknown> extends Ordering<T> {
  abstract fromInt(value: number): T;
  abstract plus(left: T, right: T): T;
  abstract minus(left: T, right: T): T;
  abstract times(left: T, right: T): T;
  abstract quot(left: T, right: T): T;

  total(values: readonly T[]): T {
    let total = this.zero();
    for (let i = 0; i < values.length; i++) total = this.plus(total, values[i]);
    return total;
  }

  div(left: T, right: T): T {
    return this.quot(left, right);
  }

  rem(left: T, right: T): T {
    return this.minus(left, this.times(this.quot(left, right), right));
  }

  zero(): T {
    return this.fromInt(0);
  }

  one(): T {
    return this.fromInt(1);
  }

  negate(value: T): T {
    return this.times(value, this.fromInt(-1));
  }

  abs(value: T): T {
    return this.lt(value, this.zero()) ? this.negate(value) : value;
  }

  signum(value: T): number {
    return Math.sign(this.compare(value, this.zero()));
  }

  sign(value: T): T {
    return this.fromInt(this.signum(value));
  }

  toInt(value: T): number {
    return intValueOf(value);
  }

  toLong(value: T): bigint {
    return longValueOf(value);
  }

  toFloat(value: T): number {
    return Math.fround(this.toDouble(value));
  }

  toDouble(value: T): number {
    return doubleValueOf(value);
  }
}

export function divisor<T extends number | bigint>(value: T): T {
  if (Number(value) === 0) throw new ArithmeticException('/ by zero');
  return value;
}

class IntNumeric extends Numeric<number> {
  fromInt(value: number): number {
    return value;
  }

  plus(left: number, right: number): number {
    return (left + right) | 0;
  }

  minus(left: number, right: number): number {
    return (left - right) | 0;
  }

  times(left: number, right: number): number {
    return Math.imul(left, right);
  }

  quot(left: number, right: number): number {
    return (left / divisor(right)) | 0;
  }

  compare(left: number, right: number): number {
    return comparePlain(left, right);
  }
}

/** Long, and with another `box`, BigInt. */
export class WideNumeric<T> extends Numeric<T> {
  constructor(
    private readonly box: (value: bigint) => T,
    private readonly unbox: (value: T) => bigint,
  ) {
    super();
  }

  fromInt(value: number): T {
    return this.box(BigInt(value));
  }

  plus(left: T, right: T): T {
    return this.box(this.unbox(left) + this.unbox(right));
  }

  minus(left: T, right: T): T {
    return this.box(this.unbox(left) - this.unbox(right));
  }

  times(left: T, right: T): T {
    return this.box(this.unbox(left) * this.unbox(right));
  }

  quot(left: T, right: T): T {
    return this.box(this.unbox(left) / divisor(this.unbox(right)));
  }

  compare(left: T, right: T): number {
    return comparePlain(this.unbox(left), this.unbox(right));
  }
}

/** A type whose arithmetic is a double's, narrowed by `box`. */
class BoxingNumeric<T> extends Numeric<T> {
  constructor(
    private readonly box: (value: number) => T,
    private readonly isIntegral: boolean,
  ) {
    super();
  }

  fromInt(value: number): T {
    return this.box(value);
  }

  plus(left: T, right: T): T {
    return this.box(unboxDouble(left) + unboxDouble(right));
  }

  minus(left: T, right: T): T {
    return this.box(unboxDouble(left) - unboxDouble(right));
  }

  times(left: T, right: T): T {
    return this.box(unboxDouble(left) * unboxDouble(right));
  }

  quot(left: T, right: T): T {
    const denominator = unboxDouble(right);
    return this.box(unboxDouble(left) / (this.isIntegral ? divisor(denominator) : denominator));
  }

  compare(left: T, right: T): number {
    return compareDoubles(unboxDouble(left), unboxDouble(right));
  }
}

class LongNumeric extends WideNumeric<bigint> {
  override plus(left: bigint, right: bigint): bigint {
    return BigInt.asIntN(64, left + right);
  }
}

class DoubleNumeric extends BoxingNumeric<GenericDouble> {
  override total(values: readonly GenericDouble[]): GenericDouble {
    let total = values.length === 0 ? 0 : -0;
    for (let i = 0; i < values.length; i++) total += unboxDouble(values[i]);
    return boxDouble(total);
  }
}

export function namedNumeric<T>(name: string, numeric: Numeric<T>): Numeric<T> {
  return registerObject(`scala.math.Numeric.${name}`, numeric);
}

export const intNumeric = namedNumeric('IntIsIntegral', new IntNumeric());
export const longNumeric = namedNumeric('LongIsIntegral', new LongNumeric(wrapLong, BigInt));
export const doubleNumeric = namedNumeric<GenericDouble>(
  'DoubleIsFractional',
  new DoubleNumeric(boxDouble, false),
);
export const charNumeric = namedNumeric(
  'CharIsIntegral',
  new BoxingNumeric((value) => boxChar(value & 0xffff), true),
);
namedNumeric<BoxedFloat>(
  'FloatIsFractional',
  new BoxingNumeric((value) => boxFloat(Math.fround(value)), false),
);
namedNumeric('ShortIsIntegral', new BoxingNumeric((value) => boxShort((value << 16) >> 16), true));
namedNumeric('ByteIsIntegral', new BoxingNumeric(boxByte, true));

for (const name of ['Numeric', 'Integral', 'Fractional']) {
  registerClass(`scala.math.${name}`, Numeric);
}
