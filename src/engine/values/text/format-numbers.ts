/** The digits of `%f`, `%e` and `%g`, for a value that is not negative. */
import { JavaBigDecimal } from '../big-numbers/java-big-decimal.js';
import { MathContext, Rounding } from '../big-numbers/rounding.js';

export function fixedNotation(value: JavaBigDecimal, places: number): string {
  return value.setScale(places, Rounding.HALF_UP).toPlainString();
}

function exponentOf(value: JavaBigDecimal): number {
  return value.signum() === 0 ? 0 : value.precision() - 1 - value.scale();
}

export function scientificNotation(value: JavaBigDecimal, places: number): string {
  const rounded = value.round(new MathContext(places + 1));
  const exponent = exponentOf(rounded);
  const mantissa = fixedNotation(rounded.scaleByPowerOfTen(-exponent), places);
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

export function generalNotation(value: JavaBigDecimal, precision: number): string {
  const digits = Math.max(precision, 1);
  const exponent = exponentOf(value.round(new MathContext(digits)));
  if (exponent < -4 || exponent >= digits) return scientificNotation(value, digits - 1);
  return fixedNotation(value, digits - 1 - exponent);
}

export function groupDigits(digits: string, separator = ',', size = 3): string {
  let grouped = '';
  let end = digits.length;
  for (; end > size; end -= size) grouped = separator + digits.slice(end - size, end) + grouped;
  return digits.slice(0, end) + grouped;
}
