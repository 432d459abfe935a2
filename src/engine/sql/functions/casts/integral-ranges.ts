import type { DataType } from '../../types/data-type.js';

const BITS: Partial<Record<DataType['kind'], number>> = {
  byte: 8,
  short: 16,
  int: 32,
  long: 64,
  yearMonthInterval: 32,
  dayTimeInterval: 64,
};

/** The width of an integral type, or of the integer that holds an interval. */
export function bitsOf(type: DataType): number {
  return BITS[type.kind]!;
}

export function fitsBits(value: bigint, bits: number): boolean {
  return BigInt.asIntN(bits, value) === value;
}

/** The datum of that width for `value`, wrapped around as Java's integers wrap. */
export function integralDatum(value: bigint, bits: number): number | bigint {
  const wrapped = BigInt.asIntN(bits, value);
  return bits === 64 ? wrapped : Number(wrapped);
}

/** Java's `(int)` or `(long)` of a double: NaN is 0, and the rest stops at the type's limits. */
export function saturate(value: number, bits: number): bigint {
  if (Number.isNaN(value)) return 0n;
  const limit = 2 ** (bits - 1);
  if (value >= limit) return BigInt(limit) - 1n;
  return BigInt(Math.trunc(Math.max(value, -limit)));
}
