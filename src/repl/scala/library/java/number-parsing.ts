import {
  NullPointerException,
  NumberFormatException,
} from '../../../../engine/errors/java-exceptions.js';
import { parseWhole } from '../../../../engine/values/big-numbers/big-integers.js';
import { routineError } from '../../../../engine/values/try.js';
import { characters } from './characters.js';

/** A double holds any number of this many digits, and each power of ten up to it, exactly. */
const EXACT_DIGITS = 15;
const POWERS_OF_TEN = Array.from({ length: EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
const [MINUS, POINT, ZERO] = Array.from('-.0', (character) => character.charCodeAt(0));
const HEXADECIMAL = /^([+-]?)0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[df]?$/i;
const DECIMAL =
  /^[\0- ]*([+-]?(?:(?:NaN|Infinity)(?![dDfF])|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?[\0- ]*$/;

/** The quick way to read the usual number: a few ASCII digits. NaN for any other text. */
function plainNumber(text: string | null, allowsPoint: boolean): number {
  if (text === null || text.length === 0 || text.length > EXACT_DIGITS) return NaN;
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let value = 0;
  let point = -1;
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= ZERO && code < ZERO + 10) value = value * 10 + (code - ZERO);
    else if (code === POINT && allowsPoint && point < 0 && i > start) point = i;
    else return NaN;
  }
  if (point >= 0) value /= POWERS_OF_TEN[text.length - point - 1];
  if (start === 0) return value;
  return text.length > 1 ? -value : NaN;
}

/** Java reads the digits of every script. */
function asciiDigit(character: string): string {
  const value = characters.digit(character.charCodeAt(0), 36);
  return value < 0 ? character : value.toString(36);
}

export function badNumber(text: string | null, radix = 10): Error {
  if (text === null) return new NumberFormatException('Cannot parse null string');
  const base = radix === 10 ? '' : ` under radix ${radix}`;
  return routineError(() => new NumberFormatException(`For input string: "${text}"${base}`));
}

/** Undefined unless the text is a whole number that fits in that many bits. */
export function wholeOf(text: string, bits: number, radix = 10): bigint | undefined {
  if (text === null) throw new NullPointerException();
  const plain = radix === 10 ? plainNumber(text, false) : NaN;
  if (bits === 64 && !Number.isNaN(plain)) return BigInt(plain);
  const value = Number.isNaN(plain)
    ? parseWhole(text.replace(/[^\0-\x7f]/g, asciiDigit), radix)
    : BigInt(plain);
  return value !== undefined && BigInt.asIntN(bits, value) === value ? value : undefined;
}

export function parseLong(text: string | null, radix = 10, bits = 64): bigint {
  const value = text === null ? undefined : wholeOf(text, bits, radix);
  if (value === undefined) throw badNumber(text, radix);
  return value;
}

export function parseInteger(text: string, radix = 10): number {
  const plain = radix === 10 ? plainNumber(text, false) : NaN;
  if ((plain | 0) === plain) return plain | 0;
  return Number(parseLong(text, radix, 32));
}

/** A Byte or a Short. */
export function parseNarrow(text: string, bits: number, radix = 10): number {
  const value = parseInteger(text, radix);
  if (value >> (bits - 1) === value >> 31) return value;
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

export function doubleOf(text: string): number | undefined {
  if (text === null) throw new NullPointerException();
  const plain = plainNumber(text, true);
  if (!Number.isNaN(plain)) return plain;
  const digits = DECIMAL.exec(text)?.[1];
  if (digits !== undefined) return Number(digits);
  const [, sign, whole, fraction, exponent] = HEXADECIMAL.exec(text.trim()) ?? [];
  if (!whole && !fraction) return undefined;
  return parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
}

export function parseDouble(text: string): number {
  const value = doubleOf(text);
  if (value !== undefined) return value;
  if (/^[\d+-]*\.\d*\./.test(text)) throw new NumberFormatException('multiple points');
  throw text.trim() === '' ? new NumberFormatException('empty String') : badNumber(text.trim());
}
