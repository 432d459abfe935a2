/** The forms that primitives take in a generic position, where a value must know its class. */
import { registerClass } from './class-registry.js';
import { doubleToText, floatToText } from './text/floating-point.js';

export abstract class BoxedNumber {
  constructor(readonly value: number) {}

  toString(): string {
    return String(this.value);
  }
}

/** Only a Double that would pass for an Int is boxed; any other is a plain number. */
export class BoxedDouble extends BoxedNumber {
  override toString(): string {
    return doubleToText(this.value);
  }
}

export class BoxedFloat extends BoxedNumber {
  override toString(): string {
    return floatToText(this.value);
  }
}

export class BoxedShort extends BoxedNumber {}

export class BoxedByte extends BoxedNumber {}

export class BoxedChar extends BoxedNumber {
  override toString(): string {
    return String.fromCharCode(this.value);
  }
}

registerClass('java.lang.Double', BoxedDouble);
registerClass('java.lang.Float', BoxedFloat);
registerClass('java.lang.Short', BoxedShort);
registerClass('java.lang.Byte', BoxedByte);
registerClass('java.lang.Character', BoxedChar);

export type GenericDouble = number | BoxedDouble;

const BYTES = Array.from({ length: 256 }, (_, index) => new BoxedByte((index << 24) >> 24));
const LATIN_CHARS = Array.from({ length: 256 }, (_, code) => new BoxedChar(code));

export function boxDouble(value: number): GenericDouble {
  return (value | 0) === value ? new BoxedDouble(value) : value;
}

export function boxFloat(value: number): BoxedFloat {
  return new BoxedFloat(value);
}

export function boxShort(value: number): BoxedShort {
  return new BoxedShort(value);
}

export function boxByte(value: number): BoxedByte {
  return BYTES[value & 0xff];
}

export function boxChar(code: number): BoxedChar {
  return code < 256 ? LATIN_CHARS[code] : new BoxedChar(code);
}

/** As in Scala, null unboxes to zero. */
export function unboxDouble(boxed: unknown): number {
  if (typeof boxed === 'number') return boxed;
  return boxed === null ? 0 : (boxed as BoxedNumber).value;
}

export const unboxFloat = unboxDouble;
export const unboxShort = unboxDouble;
export const unboxByte = unboxDouble;
export const unboxChar = unboxDouble;

export function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

export function isDouble(value: unknown): value is GenericDouble {
  return typeof value === 'number' ? (value | 0) !== value : value instanceof BoxedDouble;
}

/** A bigint may be wider: the digits of a decimal are one too. */
export function isLong(value: unknown): value is bigint {
  return typeof value === 'bigint' && BigInt.asIntN(64, value) === value;
}

/** An `Array[Byte]` with these contents. */
export function boxBytes(bytes: Uint8Array): BoxedByte[] {
  return Array.from(bytes, boxByte);
}

export function unboxBytes(bytes: readonly BoxedByte[]): Buffer {
  const buffer = Buffer.allocUnsafe(bytes.length);
  for (let i = 0; i < bytes.length; i++) buffer[i] = bytes[i].value;
  return buffer;
}

/** An `Array[Char]` with this text's UTF-16 units. */
export function boxChars(text: string): BoxedChar[] {
  const chars: BoxedChar[] = [];
  for (let i = 0; i < text.length; i++) chars.push(boxChar(text.charCodeAt(i)));
  return chars;
}

export function textOfChars(chars: readonly BoxedChar[]): string {
  let text = '';
  for (let i = 0; i < chars.length; i++) text += String.fromCharCode(chars[i].value);
  return text;
}
