/** The spellings of values that DuckDB reads exactly as Spark does, told from their bytes. */
import { daysInMonth } from '../../sql/functions/time/calendar.js';
import type { DataType } from '../../sql/types/data-type.js';

/** A column's shapes are a set of these bits. */
export const Shape = {
  int: 1,
  long: 2,
  fraction: 4,
  exponent: 8,
  boolean: 16,
  date: 32,
  localTime: 64,
  zonedTime: 128,
  other: 256,
} as const;

const [PLUS, MINUS, POINT, ZERO, COLON] = [43, 45, 46, 48, 58];
const [LETTER_E, LETTER_T, LETTER_Z, SPACE, LOWER_CASE] = [101, 84, 90, 32, 32];
const [TRUE, FALSE] = [Buffer.from('true'), Buffer.from('false')];
const NUMBERS = Shape.int | Shape.long | Shape.fraction;

/** The shapes that are surely values of a type, under the default options. */
export function shapesOfType({ kind }: DataType): number {
  switch (kind) {
    case 'int':
      return Shape.int;
    case 'long':
      return Shape.int | Shape.long;
    case 'double':
    case 'float':
      return NUMBERS | Shape.exponent;
    case 'boolean':
    case 'date':
      return Shape[kind];
    case 'timestamp':
      return Shape.date | Shape.localTime | Shape.zonedTime;
    case 'timestampNtz':
      return Shape.date | Shape.localTime;
    case 'string':
      return -1;
    default:
      return 0;
  }
}

function skipDigits(bytes: Buffer, start: number, end: number): number {
  let position = start;
  while (position < end && (bytes[position] - ZERO) >>> 0 < 10) position++;
  return position;
}

/** Two digits as a number, or 100. */
function pairAt(bytes: Buffer, at: number): number {
  const [tens, units] = [bytes[at] - ZERO, bytes[at + 1] - ZERO];
  return tens >>> 0 < 10 && units >>> 0 < 10 ? tens * 10 + units : 100;
}

function isClock(bytes: Buffer, at: number, hours: number): boolean {
  return pairAt(bytes, at) < hours && bytes[at + 2] === COLON && pairAt(bytes, at + 3) < 60;
}

function timeShape(bytes: Buffer, start: number, end: number): number {
  const year = pairAt(bytes, start) * 100 + pairAt(bytes, start + 2);
  const month = pairAt(bytes, start + 5);
  const day = pairAt(bytes, start + 8);
  if (end - start < 10 || bytes[start + 7] !== MINUS || year < 1 || month < 1) return Shape.other;
  if (month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return Shape.other;
  if (end - start === 10) return Shape.date;
  const between = bytes[start + 10];
  if (end - start < 19 || (between !== SPACE && between !== LETTER_T)) return Shape.other;
  const hasSeconds = bytes[start + 16] === COLON && pairAt(bytes, start + 17) < 60;
  if (!isClock(bytes, start + 11, 24) || !hasSeconds) return Shape.other;
  let position = start + 19;
  if (position < end && bytes[position] === POINT) {
    position = skipDigits(bytes, position + 1, end);
    if (position === start + 20 || position > start + 29) return Shape.other;
  }
  if (position === end) return Shape.localTime;
  const sign = bytes[position];
  if (sign === LETTER_Z) return position + 1 === end ? Shape.zonedTime : Shape.other;
  const isOffset = (sign === PLUS || sign === MINUS) && isClock(bytes, position + 1, 18);
  return isOffset && position + 6 === end ? Shape.zonedTime : Shape.other;
}

function isWord(bytes: Buffer, start: number, end: number, word: Buffer): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++)
    if ((bytes[start + i] | LOWER_CASE) !== word[i]) return false;
  return true;
}

function integerShape(bytes: Buffer, first: number, end: number): number {
  const digits = end - first;
  if (digits < 10) return Shape.int;
  if (digits > 10) return digits <= 18 && bytes[first] !== ZERO ? Shape.long : Shape.other;
  let value = 0;
  for (let position = first; position < end; position++)
    value = value * 10 + bytes[position] - ZERO;
  return value < 2 ** 31 ? Shape.int : Shape.long;
}

/** The value is not empty. */
export function shapeOf(bytes: Buffer, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  const whole = skipDigits(bytes, first, end);
  if (whole === first) {
    const isBoolean = isWord(bytes, start, end, TRUE) || isWord(bytes, start, end, FALSE);
    return isBoolean ? Shape.boolean : Shape.other;
  }
  if (whole === end) return integerShape(bytes, first, end);
  if (bytes[whole] === MINUS) {
    return whole === start + 4 && first === start ? timeShape(bytes, start, end) : Shape.other;
  }
  const fraction = bytes[whole] === POINT ? skipDigits(bytes, whole + 1, end) : whole;
  if (fraction <= whole + 1 || fraction - first > 30) return Shape.other;
  if (fraction === end) return Shape.fraction;
  // One digit of exponent, or two that stay within a float's range.
  const power = bytes[fraction + 1] === MINUS ? fraction + 2 : fraction + 1;
  const isSmall = end - power === 1 || (end - power === 2 && pairAt(bytes, power) < 30);
  const isExponent = (bytes[fraction] | LOWER_CASE) === LETTER_E && whole - first === 1;
  return isExponent && isSmall && skipDigits(bytes, power, end) === end
    ? Shape.exponent
    : Shape.other;
}
