/** The spellings of values that DuckDB reads exactly as Spark does, told from their bytes. */
import { daysInMonth } from '../../sql/functions/time/calendar.js';
import type { DataType } from '../../sql/types/data-type.js';
import { Ascii } from '../files/ascii.js';

/** A column's shapes are a set of these bits. */
export const enum Shape {
  int = 1,
  long = 2,
  fraction = 4,
  exponent = 8,
  boolean = 16,
  date = 32,
  localTime = 64,
  zonedTime = 128,
  other = 256,
}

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
      return Shape.boolean;
    case 'date':
      return Shape.date;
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
  while (position < end && (bytes[position] - Ascii.Zero) >>> 0 < 10) position++;
  return position;
}

/** Two digits as a number, or 100. */
function pairAt(bytes: Buffer, at: number): number {
  const tens = bytes[at] - Ascii.Zero;
  const units = bytes[at + 1] - Ascii.Zero;
  return tens >>> 0 < 10 && units >>> 0 < 10 ? tens * 10 + units : 100;
}

function isClock(bytes: Buffer, at: number, hours: number): boolean {
  return pairAt(bytes, at) < hours && bytes[at + 2] === Ascii.Colon && pairAt(bytes, at + 3) < 60;
}

function timeShape(bytes: Buffer, start: number, end: number): number {
  const century = pairAt(bytes, start);
  const yearInCentury = pairAt(bytes, start + 2);
  if (century > 99 || yearInCentury > 99) return Shape.other;
  const year = century * 100 + yearInCentury;
  const month = pairAt(bytes, start + 5);
  const day = pairAt(bytes, start + 8);
  if (end - start < 10 || bytes[start + 7] !== Ascii.Minus || year < 1 || month < 1) {
    return Shape.other;
  }
  if (month > 12 || day < 1 || day > 31 || (day > 28 && day > daysInMonth(year, month))) {
    return Shape.other;
  }
  if (end - start === 10) return Shape.date;
  const between = bytes[start + 10];
  if (end - start < 19 || (between !== Ascii.Space && between !== Ascii.UpperT)) return Shape.other;
  const hasSeconds = bytes[start + 16] === Ascii.Colon && pairAt(bytes, start + 17) < 60;
  if (!isClock(bytes, start + 11, 24) || !hasSeconds) return Shape.other;
  let position = start + 19;
  if (position < end && bytes[position] === Ascii.Point) {
    position = skipDigits(bytes, position + 1, end);
    if (position === start + 20 || position > start + 29) return Shape.other;
  }
  if (position === end) return Shape.localTime;
  const sign = bytes[position];
  if (sign === Ascii.UpperZ) return position + 1 === end ? Shape.zonedTime : Shape.other;
  const isOffset =
    (sign === Ascii.Plus || sign === Ascii.Minus) && isClock(bytes, position + 1, 18);
  return isOffset && position + 6 === end ? Shape.zonedTime : Shape.other;
}

function isWord(bytes: Buffer, start: number, end: number, word: Buffer): boolean {
  if (end - start !== word.length) return false;
  for (let i = 0; i < word.length; i++) {
    if ((bytes[start + i] | Ascii.LowerCaseBit) !== word[i]) return false;
  }
  return true;
}

function integerShape(bytes: Buffer, first: number, end: number): number {
  const digits = end - first;
  if (digits < 10) return Shape.int;
  if (digits > 10) return digits <= 18 && bytes[first] !== Ascii.Zero ? Shape.long : Shape.other;
  let value = 0;
  for (let position = first; position < end; position++) {
    value = value * 10 + bytes[position] - Ascii.Zero;
  }
  return value < 2 ** 31 ? Shape.int : Shape.long;
}

/** The value is not empty. */
export function shapeOf(bytes: Buffer, start: number, end: number): number {
  const first = bytes[start] === Ascii.Minus ? start + 1 : start;
  const whole = skipDigits(bytes, first, end);
  if (whole === first) {
    const isBoolean = isWord(bytes, start, end, TRUE) || isWord(bytes, start, end, FALSE);
    return isBoolean ? Shape.boolean : Shape.other;
  }
  if (whole === end) return integerShape(bytes, first, end);
  if (bytes[whole] === Ascii.Minus) {
    return whole === start + 4 && first === start ? timeShape(bytes, start, end) : Shape.other;
  }
  const fraction = bytes[whole] === Ascii.Point ? skipDigits(bytes, whole + 1, end) : whole;
  if (fraction <= whole + 1 || fraction - first > 30) return Shape.other;
  if (fraction === end) return Shape.fraction;
  // One digit of exponent, or two that stay within a float's range.
  const power = bytes[fraction + 1] === Ascii.Minus ? fraction + 2 : fraction + 1;
  const isSmall = end - power === 1 || (end - power === 2 && pairAt(bytes, power) < 30);
  const isExponent = (bytes[fraction] | Ascii.LowerCaseBit) === Ascii.LowerE && whole - first === 1;
  return isExponent && isSmall && skipDigits(bytes, power, end) === end
    ? Shape.exponent
    : Shape.other;
}

export const SKIPPED_SHAPES = Shape.int | Shape.fraction | Shape.date | Shape.boolean;

/** Where a value of the shape, one of `SKIPPED_SHAPES`, ends; `start` if none is there. */
export function skipUsualValue(bytes: Buffer, start: number, shape: number): number {
  if (shape === Shape.date) {
    const isDate =
      start + 10 < bytes.length &&
      bytes[start + 4] === Ascii.Minus &&
      timeShape(bytes, start, start + 10) === shape;
    return isDate ? start + 10 : start;
  }
  if (shape === Shape.boolean) {
    const word = (bytes[start] | Ascii.LowerCaseBit) === TRUE[0] ? TRUE : FALSE;
    return isWord(bytes, start, start + word.length, word) ? start + word.length : start;
  }
  let position = start;
  while ((bytes[position] - Ascii.Zero) >>> 0 < 10) position++;
  if (shape === Shape.int) return position - start < 10 ? position : start;
  if (position === start || bytes[position] !== Ascii.Point) return start;
  const point = position++;
  while ((bytes[position] - Ascii.Zero) >>> 0 < 10) position++;
  return position > point + 1 && position - start <= 30 ? position : start;
}
