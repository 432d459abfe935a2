export type Rounding = 'halfUp' | 'halfEven' | 'floor' | 'ceiling' | 'down';

/** `unscaled` × 10^-`scale`. */
export interface ScaledDecimal {
  readonly unscaled: bigint;
  readonly scale: number;
}

const powers = [1n];

export function powerOfTen(exponent: number): bigint {
  if (exponent > 400) return 10n ** BigInt(exponent);
  while (powers.length <= exponent) powers.push(powers[powers.length - 1] * 10n);
  return powers[exponent];
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function digitCount(value: bigint): number {
  return magnitude(value).toString().length;
}

export function fitsPrecision(unscaled: bigint, precision: number): boolean {
  return magnitude(unscaled) < powerOfTen(precision);
}

export function divideRounded(
  dividend: bigint,
  divisor: bigint,
  rounding: Rounding = 'halfUp',
): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n || rounding === 'down') return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const awayFromZero = negative ? quotient - 1n : quotient + 1n;
  if (rounding === 'floor') return negative ? awayFromZero : quotient;
  if (rounding === 'ceiling') return negative ? quotient : awayFromZero;
  const pastHalf = 2n * magnitude(remainder) - magnitude(divisor);
  if (pastHalf === 0n && rounding === 'halfEven' && quotient % 2n === 0n) return quotient;
  return pastHalf >= 0n ? awayFromZero : quotient;
}

export function rescale(
  unscaled: bigint,
  from: number,
  to: number,
  rounding: Rounding = 'halfUp',
): bigint {
  if (unscaled === 0n) return 0n;
  if (to >= from) return unscaled * powerOfTen(to - from);
  // Dropping more digits than there are gives the same result however many more they are.
  const dropped = from - to > 400 ? Math.min(from - to, digitCount(unscaled) + 1) : from - to;
  return divideRounded(unscaled, powerOfTen(dropped), rounding);
}

/** Plain notation, with every digit of the scale. */
export function unscaledToText(unscaled: bigint, scale: number): string {
  if (scale <= 0) return rescale(unscaled, scale, 0).toString();
  const digits = magnitude(unscaled)
    .toString()
    .padStart(scale + 1, '0');
  return `${unscaled < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** `BigDecimal.toString`, which turns to an exponent below 0.000001. */
export function unscaledToJavaText(unscaled: bigint, scale: number): string {
  const digits = digitCount(unscaled);
  const exponent = digits - 1 - scale;
  if (scale >= 0 && exponent >= -6) return unscaledToText(unscaled, scale);
  return `${unscaledToText(unscaled, digits - 1)}E${exponent > 0 ? '+' : ''}${exponent}`;
}

const DECIMAL_TEXT = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;

export function parseDecimal(text: string): ScaledDecimal | undefined {
  const match = DECIMAL_TEXT.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const scale = fraction.length - Number(exponent);
  if (scale !== (scale | 0)) return undefined;
  const unscaled = BigInt(whole + fraction);
  return { unscaled: sign === '-' ? -unscaled : unscaled, scale };
}

/** The decimal that a finite double prints as. */
export function numberToDecimal(value: number): ScaledDecimal {
  return parseDecimal(String(value))!;
}

export function unscaledToNumber(unscaled: bigint, scale: number): number {
  return Number(`${unscaled}e${-scale}`);
}
