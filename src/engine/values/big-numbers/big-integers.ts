import { ArithmeticException, NumberFormatException } from '../../errors/java-exceptions.js';
import { boxBytes, BoxedNumber, unboxBytes, type BoxedByte } from '../boxes.js';
import { registerClass } from '../class-registry.js';
import { equalsPrimitives } from '../equality.js';
import { anyHash } from '../hashing.js';
import { comparePlain } from '../ordering.js';
import { Tuple2 } from '../tuples.js';
import { BigNumber } from './big-number.js';
import { absolute } from './rounding.js';

/** These witnesses settle primality for every number below 3 × 10^24. */
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** Undefined unless the text is an optional sign and digits of the radix. */
export function parseWhole(text: string, radix: number): bigint | undefined {
  const digits = /^[+-]?([\da-z]+)$/i.exec(text)?.[1];
  if (digits === undefined) return undefined;
  let value = 0n;
  if (radix === 10 && /^\d+$/.test(digits)) value = BigInt(digits);
  else {
    for (const digit of digits) {
      const digitValue = parseInt(digit, radix);
      if (Number.isNaN(digitValue)) return undefined;
      value = value * BigInt(radix) + BigInt(digitValue);
    }
  }
  return text.startsWith('-') ? -value : value;
}

export function parseBigInteger(text: string, radix = 10): bigint {
  const value = parseWhole(text, radix);
  if (value !== undefined) return value;
  throw new NumberFormatException(text ? `For input string: "${text}"` : 'Zero length BigInteger');
}

/** The arguments of `new BigInteger`, or the value itself. */
type Source = bigint | number | string | BoxedByte[];

function valueFrom(source: Source, detail?: number | BoxedByte[]): bigint {
  if (typeof source === 'string') return parseBigInteger(source, detail as number | undefined);
  if (Array.isArray(source)) return BigInt.asIntN(8 * source.length, magnitudeOf(source));
  return Array.isArray(detail) ? BigInt(source) * magnitudeOf(detail) : BigInt(source);
}

function magnitudeOf(bytes: readonly BoxedByte[]): bigint {
  return BigInt(`0x0${unboxBytes(bytes).toString('hex')}`);
}

function powerModulo(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n % modulus;
  for (let square = base, bits = exponent; bits > 0n; bits >>= 1n) {
    if (bits & 1n) result = (result * square) % modulus;
    square = (square * square) % modulus;
  }
  return result;
}

function isPrime(value: bigint): boolean {
  if (value < 2n) return false;
  const factor = WITNESSES.find((prime) => value % prime === 0n);
  if (factor !== undefined) return factor === value;
  return WITNESSES.every((witness) => {
    for (let exponent = value - 1n; ; exponent /= 2n) {
      const power = powerModulo(witness, exponent, value);
      if (power !== 1n) return power === value - 1n && exponent !== value - 1n;
      if (exponent % 2n === 1n) return true;
    }
  });
}

/** Java's names; Scala's operators are declared as their aliases. */
abstract class WholeNumber extends BigNumber {
  readonly value: bigint;

  constructor(source: Source, detail?: number | BoxedByte[]) {
    super();
    this.value = valueFrom(source, detail);
  }

  protected of(value: bigint): this {
    return new (this.constructor as new (value: bigint) => this)(value);
  }

  truncated(): bigint {
    return this.value;
  }

  doubleValue(): number {
    return Number(this.value);
  }

  isWhole(): boolean {
    return true;
  }

  compare(other: WholeNumber): number {
    return comparePlain(this.value, other.value);
  }

  signum(): number {
    return comparePlain(this.value, 0n);
  }

  negate(): this {
    return this.of(-this.value);
  }

  add(other: WholeNumber): this {
    return this.of(this.value + other.value);
  }

  subtract(other: WholeNumber): this {
    return this.of(this.value - other.value);
  }

  multiply(other: WholeNumber): this {
    return this.of(this.value * other.value);
  }

  divide(other: WholeNumber): this {
    if (other.value === 0n) throw new ArithmeticException('BigInteger divide by zero');
    return this.of(this.value / other.value);
  }

  remainder(other: WholeNumber): this {
    return this.of(this.value - this.divide(other).value * other.value);
  }

  divideAndRemainder(other: WholeNumber): this[] {
    return [this.divide(other), this.remainder(other)];
  }

  mod({ value: modulus }: WholeNumber): this {
    if (modulus <= 0n) throw new ArithmeticException('BigInteger: modulus not positive');
    return this.of(((this.value % modulus) + modulus) % modulus);
  }

  pow(exponent: number): this {
    if (exponent < 0) throw new ArithmeticException('Negative exponent');
    return this.of(this.value ** BigInt(exponent));
  }

  modPow(exponent: WholeNumber, modulus: WholeNumber): this {
    const base = exponent.value < 0n ? this.modInverse(modulus) : this.mod(modulus);
    return this.of(powerModulo(base.value, absolute(exponent.value), modulus.value));
  }

  modInverse(modulus: WholeNumber): this {
    let [previous, current] = [modulus.value, this.mod(modulus).value];
    let [previousFactor, factor] = [0n, 1n];
    while (current !== 0n) {
      [previousFactor, factor] = [factor, previousFactor - (previous / current) * factor];
      [previous, current] = [current, previous % current];
    }
    if (previous !== 1n) throw new ArithmeticException('BigInteger not invertible.');
    return this.of(previousFactor).mod(modulus);
  }

  gcd(other: WholeNumber): this {
    let [left, right] = [this.value, other.value];
    while (right !== 0n) [left, right] = [right, left % right];
    return this.of(absolute(left));
  }

  sqrt(): this {
    if (this.value < 0n) throw new ArithmeticException('Negative BigInteger');
    let root = 1n << BigInt(Math.ceil(this.bitLength() / 2));
    while (root * root > this.value) root = (root + this.value / root) / 2n;
    return this.of(root);
  }

  isProbablePrime(certainty: number): boolean {
    return certainty <= 0 || isPrime(absolute(this.value));
  }

  nextProbablePrime(): this {
    let candidate = this.value + 1n;
    while (!isPrime(candidate)) candidate++;
    return this.of(candidate);
  }

  shiftLeft(count: number): this {
    return this.of(this.value << BigInt(count));
  }

  shiftRight(count: number): this {
    return this.shiftLeft(-count);
  }

  and(other: WholeNumber): this {
    return this.of(this.value & other.value);
  }

  or(other: WholeNumber): this {
    return this.of(this.value | other.value);
  }

  xor(other: WholeNumber): this {
    return this.of(this.value ^ other.value);
  }

  not(): this {
    return this.of(~this.value);
  }

  andNot(other: WholeNumber): this {
    return this.and(other.not());
  }

  testBit(index: number): boolean {
    return (this.shiftRight(index).value & 1n) === 1n;
  }

  setBit(index: number): this {
    return this.or(this.of(1n).shiftLeft(index));
  }

  clearBit(index: number): this {
    return this.andNot(this.of(1n).shiftLeft(index));
  }

  flipBit(index: number): this {
    return this.xor(this.of(1n).shiftLeft(index));
  }

  bitLength(): number {
    return this.significantBits().length;
  }

  bitCount(): number {
    return this.significantBits().replaceAll('0', '').length;
  }

  getLowestSetBit(): number {
    return this.of(this.value & -this.value).bitLength() - 1;
  }

  toByteArray(): BoxedByte[] {
    const length = (this.bitLength() >> 3) + 1;
    const hex = BigInt.asUintN(8 * length, this.value).toString(16);
    return boxBytes(Buffer.from(hex.padStart(2 * length, '0'), 'hex'));
  }

  override toString(radix = 10): string {
    return this.value.toString(radix >= 2 && radix <= 36 ? radix : 10);
  }

  private significantBits(): string {
    return (this.value < 0n ? ~this.value : this.value).toString(2).replace(/^0$/, '');
  }
}

export function bigIntegerHash(value: bigint): number {
  const hex = absolute(value).toString(16);
  const words = hex.padStart(8 * Math.ceil(hex.length / 8), '0').match(/.{8}/g)!;
  const hash = words.reduce((sum, word) => (Math.imul(sum, 31) + parseInt(word, 16)) | 0, 0);
  return value < 0n ? -hash | 0 : hash;
}

export class JavaBigInteger extends WholeNumber {
  protected override overflowMessage(type: string): string {
    return `BigInteger out of ${type} range`;
  }

  equals(other: unknown): boolean {
    return other instanceof JavaBigInteger && other.value === this.value;
  }

  hashCode(): number {
    return bigIntegerHash(this.value);
  }
}

export class ScalaBigInt extends WholeNumber {
  [equalsPrimitives](): void {}

  bigInteger(): JavaBigInteger {
    return new JavaBigInteger(this.value);
  }

  sign(): this {
    return this.of(BigInt(this.signum()));
  }

  quotientAndRemainder(other: WholeNumber): Tuple2 {
    return new Tuple2(this.divide(other), this.remainder(other));
  }

  equals(other: unknown): boolean {
    if (other instanceof BigNumber) {
      return equalsPrimitives in other && other.isWhole() && other.truncated() === this.value;
    }
    const number = other instanceof BoxedNumber ? other.value : other;
    if (typeof number === 'number')
      return Number.isInteger(number) && BigInt(number) === this.value;
    return number === this.value;
  }

  hashCode(): number {
    return this.isValidLong() ? anyHash(this.value) : bigIntegerHash(this.value);
  }
}

registerClass('java.math.BigInteger', JavaBigInteger);
registerClass('scala.math.BigInt', ScalaBigInt);
