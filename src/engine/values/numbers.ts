/** The JVM's conversions between numbers. */
import { BoxedNumber } from './boxes.js';

export const INT_MAX = 2147483647;
export const INT_MIN = -2147483648;
export const LONG_MAX = 9223372036854775807n;
export const LONG_MIN = -9223372036854775808n;

const scratch = new DataView(new ArrayBuffer(8));

export function wrapLong(value: bigint): bigint {
  return BigInt.asIntN(64, value);
}

export function longToInt(value: bigint): number {
  return Number(BigInt.asIntN(32, value));
}

export function doubleToInt(value: number): number {
  if (value >= INT_MAX) return INT_MAX;
  return value <= INT_MIN ? INT_MIN : value | 0;
}

export function doubleToLong(value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (value >= 2 ** 63) return LONG_MAX;
  return value <= -(2 ** 63) ? LONG_MIN : BigInt(Math.trunc(value));
}

export function doubleBits(value: number): bigint {
  if (Number.isNaN(value)) return 0x7ff8000000000000n;
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function doubleFromBits(bits: bigint): number {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function floatBits(value: number): number {
  if (Number.isNaN(value)) return 0x7fc00000;
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function floatFromBits(bits: number): number {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

/** `doubleValue` of any number in generic form, big numbers included. */
export function doubleValueOf(value: unknown): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  if (value instanceof BoxedNumber) return value.value;
  return (value as { doubleValue(): number }).doubleValue();
}

export function longValueOf(value: unknown): bigint {
  if (typeof value === 'bigint') return value;
  if (typeof value === 'number' || value instanceof BoxedNumber) {
    return doubleToLong(doubleValueOf(value));
  }
  return (value as { longValue(): bigint }).longValue();
}

export function intValueOf(value: unknown): number {
  const isPlain = typeof value === 'number' || value instanceof BoxedNumber;
  return isPlain ? doubleToInt(doubleValueOf(value)) : longToInt(longValueOf(value));
}
