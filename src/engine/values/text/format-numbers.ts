/** The digits of `%f`, `%e` and `%g`, for a value that is not negative. */
import { JavaBigDecimal } from '../big-numbers/java-big-decimal.js';
import { MathContext, Rounding } from '../big-numbers/rounding.js';

export function fixedNotation(value: JavaBigDecimal, places: number): string {
  return value.setScale(places, Rounding.HALF_UP).toPlainString();
}

/**
 * The usual case, without big numbers. Java rounds a double's shortest digits and `toFixed` its
 * exact value, which differ only where those digits end in a tie.
 */
export function plainFixedNotation(value: number, places: number): string | undefined {
  if (value < 1e-3 || value >= 1e7) return undefined;
  const text = String(value);
  const point = text.indexOf('.');
  const fractionLength = point < 0 ? 0 : text.length - point - 1;
  if (fractionLength <= places)
    return text + (point < 0 && places > 0 ? '.' : '') + '0'.repeat(places - fractionLength);
  return fractionLength === places + 1 && text.endsWith('5') ? undefined : value.toFixed(places);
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
