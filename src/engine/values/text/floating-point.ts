/** Doubles and floats as Java 17 prints them, which is not always the shortest form. */

/** The value 0.`digits` × 10^`point`; the digits have no zero at either end. */
export interface DecimalDigits {
  readonly digits: string;
  readonly point: number;
}

interface BinaryFormat {
  readonly precision: number;
  readonly smallestExponent: number;
}

const DOUBLE: BinaryFormat = { precision: 53, smallestExponent: -1074 };
const FLOAT: BinaryFormat = { precision: 24, smallestExponent: -149 };

export function doubleToText(value: number): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) {
    return Number.isInteger(value) ? `${value}.0` : String(value);
  }
  return layOut(value, doubleDigits);
}

export function floatToText(value: number): string {
  return layOut(value, floatDigits);
}

/** The digits of a positive, finite double. */
export function doubleDigits(magnitude: number): DecimalDigits {
  const isOrdinary = magnitude < 2 ** 53 && magnitude > 1e-300 && !isPowerOfTwo(magnitude);
  return isOrdinary ? parseExponential(magnitude.toExponential()) : javaDigits(magnitude, DOUBLE);
}

function floatDigits(magnitude: number): DecimalDigits {
  if (magnitude < 2 ** 24 && magnitude > 1e-30 && !isPowerOfTwo(magnitude)) {
    for (let fractionDigits = 0; fractionDigits < 6; fractionDigits++) {
      const text = magnitude.toExponential(fractionDigits);
      if (Math.fround(Number(text)) === magnitude) return parseExponential(text);
    }
  }
  return javaDigits(magnitude, FLOAT);
}

function layOut(value: number, digitsOf: (magnitude: number) => DecimalDigits): string {
  if (!Number.isFinite(value)) return String(value);
  if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
  const sign = value < 0 ? '-' : '';
  const { digits, point } = digitsOf(Math.abs(value));
  if (point > 7 || point < -2) return `${sign}${digits[0]}.${digits.slice(1) || '0'}E${point - 1}`;
  if (point <= 0) return `${sign}0.${'0'.repeat(-point)}${digits}`;
  return `${sign}${digits.slice(0, point).padEnd(point, '0')}.${digits.slice(point) || '0'}`;
}

function isPowerOfTwo(magnitude: number): boolean {
  return 2 ** Math.round(Math.log2(magnitude)) === magnitude;
}

function parseExponential(text: string): DecimalDigits {
  const [mantissa, exponent] = text.split('e');
  return trimmed(mantissa.replace('.', ''), Number(exponent) + 1);
}

function trimmed(digits: string, point: number): DecimalDigits {
  return { digits: digits.replace(/0+$/, ''), point };
}

function javaDigits(magnitude: number, format: BinaryFormat): DecimalDigits {
  let topBit = Math.min(Math.floor(Math.log2(magnitude)), 1023);
  if (2 ** topBit > magnitude) topBit--;
  if (Number.isInteger(magnitude) && topBit <= 62) {
    return integerDigits(BigInt(magnitude), topBit - format.precision - 1);
  }
  const exponent = Math.max(topBit - format.precision + 1, format.smallestExponent);
  return generateDigits(magnitude, exponent);
}

/** An integer that fits a Long loses only the digits that lie wholly below its precision. */
function integerDigits(value: bigint, spareBits: number): DecimalDigits {
  const dropped = spareBits > 1 ? String(1n << BigInt(spareBits)).length - 1 : 0;
  const unit = 10n ** BigInt(dropped);
  const digits = String((value + unit / 2n) / unit);
  return trimmed(digits, digits.length + dropped);
}

/** Steele and White's loop, for a value whose last bit is worth 2^`exponent`. */
function generateDigits(magnitude: number, exponent: number): DecimalDigits {
  const point = parseExponential(magnitude.toExponential(20)).point;
  const scaleUp = 2n ** BigInt(Math.max(exponent, 0)) * 10n ** BigInt(Math.max(-point, 0));
  const unit = 4n * 2n ** BigInt(Math.max(-exponent, 0)) * 10n ** BigInt(Math.max(point, 0));
  let remainder = 4n * BigInt(magnitude / 2 ** exponent) * scaleUp;
  let margin = (isPowerOfTwo(magnitude) ? 1n : 2n) * scaleUp;
  const fewestDigits = point < -2 || point > 8 ? 2 : 1;
  let digits = 0n;
  for (let count = 1; ; count++) {
    digits = digits * 10n + (remainder * 10n) / unit;
    remainder = (remainder * 10n) % unit;
    margin *= 10n;
    const canStopLow = remainder < margin;
    const canStopHigh = remainder + margin > unit;
    if (count < fewestDigits || !(canStopLow || canStopHigh)) continue;
    const excess = 2n * remainder - unit;
    const isNearerHigh = excess > 0n || (excess === 0n && digits % 2n === 1n);
    const text = String(canStopHigh && (!canStopLow || isNearerHigh) ? digits + 1n : digits);
    return trimmed(text, point + text.length - count);
  }
}
