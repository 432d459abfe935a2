import { randomBytes } from 'node:crypto';
import { IllegalArgumentException } from '../errors/java-exceptions.js';
import { boxByte, type BoxedByte } from './boxes.js';
import { registerClass } from './class-registry.js';
import { INT_MAX, longToInt, wrapLong } from './numbers.js';

const MULTIPLIER = 0x5deece66dn;
const HALF = 2 ** 24;
const MULTIPLIER_HIGH = Number(MULTIPLIER >> 24n);
const MULTIPLIER_LOW = Number(MULTIPLIER) % HALF;
const INCREMENT = 11;

/** `java.util.Random`: the same seed gives the same numbers as on the JVM. */
export class JavaRandom {
  // The 48-bit state, in halves whose products a double holds exactly.
  private high = 0;
  private low = 0;
  private spareGaussian: number | null = null;

  constructor(seed: bigint | number = randomBytes(8).readBigInt64LE()) {
    JavaRandom.prototype.setSeed.call(this, BigInt(seed));
  }

  setSeed(seed: bigint): void {
    const state = Number(BigInt.asUintN(48, seed ^ MULTIPLIER));
    this.high = Math.floor(state / HALF);
    this.low = state % HALF;
    this.spareGaussian = null;
  }

  /** A subclass may replace the generator by overriding this. */
  next(bits: number): number {
    const low = this.low * MULTIPLIER_LOW + INCREMENT;
    const high = this.high * MULTIPLIER_LOW + this.low * MULTIPLIER_HIGH + Math.floor(low / HALF);
    this.low = low & (HALF - 1);
    this.high = high & (HALF - 1);
    return (((this.high << 8) | (this.low >>> 16)) >>> (32 - bits)) | 0;
  }

  nextInt(bound?: number): number {
    if (bound === undefined) return this.next(32);
    if (bound <= 0) throw new IllegalArgumentException('bound must be positive');
    if ((bound & (bound - 1)) === 0) return Math.floor((bound / 2 ** 31) * this.next(31));
    for (;;) {
      const bits = this.next(31);
      const value = bits % bound;
      if (bits - value + (bound - 1) <= INT_MAX) return value;
    }
  }

  nextIntBetween(origin: number, bound: number): number {
    return longToInt(this.bounded(BigInt(origin), BigInt(bound), 32, () => BigInt(this.nextInt())));
  }

  nextLong(bound?: bigint): bigint {
    if (bound !== undefined) return this.nextLongBetween(0n, bound);
    return wrapLong((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextLongBetween(origin: bigint, bound: bigint): bigint {
    return this.bounded(origin, bound, 64, () => this.nextLong());
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): number {
    return this.next(24) / HALF;
  }

  nextDouble(bound = 1): number {
    return ((this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53) * bound;
  }

  nextDoubleBetween(origin: number, bound: number): number {
    return this.nextDouble(bound - origin) + origin;
  }

  nextGaussian(): number {
    const spare = this.spareGaussian;
    this.spareGaussian = null;
    if (spare !== null) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spareGaussian = y * factor;
      return x * factor;
    }
  }

  nextBytes(bytes: BoxedByte[]): void {
    for (let i = 0, bits = 0; i < bytes.length; i++, bits >>= 8) {
      if (i % 4 === 0) bits = this.nextInt();
      bytes[i] = boxByte(bits);
    }
  }

  private bounded(origin: bigint, bound: bigint, width: number, draw: () => bigint): bigint {
    if (origin >= bound) throw new IllegalArgumentException('bound must be greater than origin');
    const size = bound - origin;
    const half = 1n << BigInt(width - 1);
    if ((size & (size - 1n)) === 0n) return (draw() & (size - 1n)) + origin;
    for (;;) {
      const drawn = draw();
      if (size >= half) {
        if (drawn >= origin && drawn < bound) return drawn;
        continue;
      }
      const bits = BigInt.asUintN(width, drawn) >> 1n;
      if (bits + size - 1n - (bits % size) < half) return (bits % size) + origin;
    }
  }
}

registerClass('java.util.Random', JavaRandom);
