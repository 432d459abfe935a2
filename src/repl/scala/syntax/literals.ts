import { replaceEscapes } from '../../../engine/values/text/scala-escapes.js';
import type { Constant } from './ast.js';
import { CompileError } from './compile-error.js';

/** Replaces the backslash escapes of text that starts at `offset` in the source. */
export function unescape(text: string, offset: number): string {
  return replaceEscapes(text, (escape, index) => {
    const advice = 'write \\\\ for a backslash, or use triple quotes';
    throw new CompileError(`invalid escape character ${escape} (${advice})`, offset + index);
  });
}

/** Triple quotes keep every backslash but that of a Unicode escape. */
export function unescapeUnicode(text: string): string {
  return text.replace(/\\\\|\\u+([0-9a-fA-F]{4})/g, (whole, code?: string) =>
    code === undefined ? whole : String.fromCharCode(parseInt(code, 16)),
  );
}

/** The range of a decimal integer is checked later, once its sign is known. */
export function numberConstant(image: string, offset: number): Constant {
  const text = image.replaceAll('_', '').toLowerCase();
  const isBitPattern = /^0[xb]/.test(text);
  if (!isBitPattern && /[.efd]/.test(text)) return floatingConstant(text, offset);
  const isLong = text.endsWith('l');
  let value = BigInt(isLong ? text.slice(0, -1) : text);
  if (isBitPattern) {
    const bits = isLong ? 64 : 32;
    if (value >> BigInt(bits) !== 0n) throw tooLarge(isLong, offset);
    value = BigInt.asIntN(bits, value);
  }
  return isLong ? { type: 'Long', value: String(value) } : { type: 'Int', value: Number(value) };
}

function floatingConstant(text: string, offset: number): Constant {
  const type = text.endsWith('f') ? 'Float' : 'Double';
  const value = type === 'Float' ? Math.fround(parseFloat(text)) : parseFloat(text);
  if (value === Infinity) throw new CompileError(`this number is too large for a ${type}`, offset);
  if (value === 0 && /^[^e]*[1-9]/.test(text)) {
    throw new CompileError(`this number is too small for a ${type}`, offset);
  }
  return { type, value };
}

export function isNumeric(constant: Constant | undefined): boolean {
  return constant !== undefined && ['Int', 'Long', 'Float', 'Double'].includes(constant.type);
}

/** Applies a literal's sign, and checks that the result fits its type. */
export function signed(constant: Constant, negative: boolean, offset: number): Constant {
  switch (constant.type) {
    case 'Int': {
      const value = negative ? 0 - constant.value : constant.value;
      if ((value | 0) !== value) throw tooLarge(false, offset);
      return { type: 'Int', value };
    }
    case 'Long': {
      const value = negative ? -BigInt(constant.value) : BigInt(constant.value);
      if (BigInt.asIntN(64, value) !== value) throw tooLarge(true, offset);
      return { type: 'Long', value: String(value) };
    }
    case 'Float':
    case 'Double':
      return negative ? { type: constant.type, value: -constant.value } : constant;
    default:
      return constant;
  }
}

function tooLarge(isLong: boolean, offset: number): CompileError {
  const advice = isLong ? 'a Long (use BigInt("…"))' : 'an Int (end it with L for a Long)';
  return new CompileError(`integer number too large for ${advice}`, offset);
}
