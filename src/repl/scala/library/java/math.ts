import { ArithmeticException } from '../../../../engine/errors/java-exceptions.js';
import { JavaBigDecimal, JavaBigInteger } from '../../../../engine/values/big-numbers/index.js';
import {
  absolute,
  Rounding,
  ROUNDING_NAMES,
} from '../../../../engine/values/big-numbers/rounding.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import * as elementary from '../../../../engine/values/elementary-functions.js';
import * as numbers from '../../../../engine/values/numbers.js';
import { divisor } from '../../../../engine/values/numeric.js';
import { comparePlain } from '../../../../engine/values/ordering.js';

type Whole = number | bigint;

const DEGREES_PER_RADIAN = 57.29577951308232;
const RADIANS_PER_DEGREE = 0.017453292519943295;

/** Computes on bigints, and gives an Int for Ints and a Long for Longs. */
function onWholes(compute: (left: bigint, right: bigint) => bigint, isExact = true) {
  return (left: Whole, right: Whole = 0): Whole => {
    const isLong = typeof left === 'bigint';
    const result = compute(BigInt(left), BigInt(right));
    const wrapped = BigInt.asIntN(isLong ? 64 : 32, result);
    if (isExact && wrapped !== result)
      throw new ArithmeticException(`${isLong ? 'long' : 'integer'} overflow`);
    return isLong ? wrapped : Number(wrapped);
  };
}

function floorMod<T extends Whole>(left: T, right: T): T {
  const remainder = (left as number) % divisor(right as number);
  const needsShift = Number(remainder) !== 0 && remainder < 0 !== right < 0;
  const result = needsShift ? remainder + (right as number) : remainder;
  return (typeof left === 'number' ? result | 0 : result) as T;
}

function rint(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function nextUp(value: number): number {
  if (value === 0) return Number.MIN_VALUE;
  if (!(value < Infinity)) return value;
  return numbers.doubleFromBits(numbers.doubleBits(value) + (value > 0 ? 1n : -1n));
}

/** A sum of squares that does not overflow is more exact than JavaScript's scaled one. */
function hypot(x: number, y: number): number {
  const squares = x * x + y * y;
  return squares > 1e-290 && squares < Infinity ? Math.sqrt(squares) : Math.hypot(x, y);
}

/** V8 departs from fdlibm at this one argument, so as to give `Math.E`. */
function strictExp(value: number): number {
  return value === 1 ? nextUp(Math.E) : Math.exp(value);
}

function cosh(value: number): number {
  const size = Math.abs(value);
  return size > Math.LN2 / 2 && size < 22
    ? 0.5 * strictExp(size) + 0.5 / strictExp(size)
    : Math.cosh(value);
}

const { asin, acos, atan, atan2, sinh, tanh } = Math;
const { expm1, log1p, sqrt, cbrt, ceil, floor, abs, max, min, random } = Math;
const { sin, cos, tan, exp, log, log10, pow } = elementary;

export const javaMath = {
  ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, hypot, pow },
  ...{ exp, expm1, log, log10, log1p, sqrt, cbrt, ceil, floor, rint, abs, max, min, random },
  E: (): number => Math.E,
  PI: (): number => Math.PI,
  toRadians: (degrees: number): number => degrees * RADIANS_PER_DEGREE,
  toDegrees: (radians: number): number => radians * DEGREES_PER_RADIAN,
  round: (value: number): bigint => numbers.doubleToLong(Math.round(value)),
  roundFloat: (value: number): number => numbers.doubleToInt(Math.round(value)),
  signum: Math.sign,
  signumLong: (value: bigint): bigint => BigInt(comparePlain(value, 0n)),
  absInt: (value: number): number => Math.abs(value) | 0,
  absLong: (value: bigint): bigint => numbers.wrapLong(absolute(value)),
  maxLong: (left: bigint, right: bigint): bigint => (left > right ? left : right),
  minLong: (left: bigint, right: bigint): bigint => (left < right ? left : right),
  nextUp,
  nextDown: (value: number): number => -nextUp(-value),
  nextAfter(start: number, direction: number): number {
    if (start === direction || Number.isNaN(direction)) return direction;
    return start < direction ? nextUp(start) : -nextUp(-start);
  },
  getExponent: (value: number): number =>
    Number((numbers.doubleBits(value) >> 52n) & 0x7ffn) - 1023,
  scalb: (value: number, power: number): number =>
    value * 2 ** (power >> 1) * 2 ** (power - (power >> 1)),
  ulp: (value: number): number =>
    abs(value) === Infinity ? Infinity : nextUp(abs(value)) - abs(value),
  copySign: (size: number, sign: number): number =>
    sign < 0 || Object.is(sign, -0) ? -abs(size) : abs(size),
  IEEEremainder(dividend: number, modulus: number): number {
    const rest = dividend % (2 * modulus);
    return rest - modulus * rint(rest / modulus);
  },
  floorMod,
  floorDiv: onWholes((left, right) => (left - floorMod(left, right)) / right, false),
  addExact: onWholes((left, right) => left + right),
  subtractExact: onWholes((left, right) => left - right),
  multiplyExact: onWholes((left, right) => left * right),
  incrementExact: onWholes((value) => value + 1n),
  decrementExact: onWholes((value) => value - 1n),
  negateExact: onWholes((value) => -value),
  toIntExact: (value: bigint): Whole => onWholes(() => value)(0),
};

registerObject('java.lang.Math', javaMath);
// StrictMath and V8 both follow fdlibm.
const strict = ['sin', 'cos', 'tan', 'log', 'log10'] as const;
registerObject('java.lang.StrictMath', {
  ...javaMath,
  exp: strictExp,
  ...Object.fromEntries(strict.map((name) => [name, Math[name]])),
});

function constants(make: (value: bigint) => unknown): object {
  return { ZERO: () => make(0n), ONE: () => make(1n), TWO: () => make(2n), TEN: () => make(10n) };
}

const bigInteger = (value: bigint): JavaBigInteger => new JavaBigInteger(value);

registerObject('java.math.BigInteger', { ...constants(bigInteger), valueOf: bigInteger });
registerObject('java.math.BigDecimal', {
  ...constants((value) => new JavaBigDecimal(value)),
  ...Object.fromEntries(
    ROUNDING_NAMES.map((name, mode: Rounding) => [`ROUND_${name}`, () => mode]),
  ),
  valueOf: (value: Whole, scale?: number) =>
    typeof value === 'number' ? JavaBigDecimal.ofDouble(value) : new JavaBigDecimal(value, scale),
});
