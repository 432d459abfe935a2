import {
  NullPointerException,
  NumberFormatException,
} from '../../../../engine/errors/java-exceptions.js';
import { parseWhole } from '../../../../engine/values/big-numbers/big-integers.js';

const SHORT_INTEGER = /^[+-]?\d{1,9}$/;
const DECIMAL =
  /^[\0- ]*([+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?))[dDfF]?[\0- ]*$/;

export function badNumber(text: string | null, radix = 10): Error {
  if (text === null) return new NumberFormatException('Cannot parse null string');
  const base = radix === 10 ? '' : ` under radix ${radix}`;
  return new NumberFormatException(`For input string: "${text}"${base}`);
}

/** Undefined unless the text is a whole number that fits in that many bits. */
export function wholeOf(text: string, bits: number, radix = 10): bigint | undefined {
  if (text === null) throw new NullPointerException();
  const value = parseWhole(text, radix);
  return value !== undefined && BigInt.asIntN(bits, value) === value ? value : undefined;
}

export function parseLong(text: string | null, radix = 10, bits = 64): bigint {
  const value = text === null ? undefined : wholeOf(text, bits, radix);
  if (value === undefined) throw badNumber(text, radix);
  return value;
}

export function parseInteger(text: string, radix = 10): number {
  if (radix === 10 && SHORT_INTEGER.test(text)) return Number(text) | 0;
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
  const digits = DECIMAL.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function parseDouble(text: string): number {
  const value = doubleOf(text);
  if (value !== undefined) return value;
  if (/^[\d+-]*\.\d*\./.test(text)) throw new NumberFormatException('multiple points');
  throw text.trim() === '' ? new NumberFormatException('empty String') : badNumber(text.trim());
}
