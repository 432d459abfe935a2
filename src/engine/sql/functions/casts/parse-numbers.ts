/** The spellings of numbers and booleans that CAST reads. */

function trimWhere(text: string, isBlank: (code: number) => boolean): string {
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text.charCodeAt(start))) start++;
  while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
  return text.slice(start, end);
}

/** Drops spaces and ASCII control characters from both ends. */
export function trimAll(text: string): string {
  return trimWhere(text, (code) => code <= 0x20 || code === 0x7f);
}

export function javaTrim(text: string): string {
  return trimWhere(text, (code) => code <= 0x20);
}

const INTEGER = /^([+-]?)(\d+)$/;
const INTEGER_WITH_FRACTION = /^([+-]?)(?=.)(\d*)(?:\.\d*)?$/;

/** With `dropFraction`, as outside ANSI mode, `1.9` is 1. */
export function parseInteger(text: string, dropFraction = false): bigint | undefined {
  const match = (dropFraction ? INTEGER_WITH_FRACTION : INTEGER).exec(trimAll(text));
  if (!match) return undefined;
  return match[1] === '-' ? -BigInt(match[2]) : BigInt(match[2]);
}

const DECIMAL_FLOAT = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[df]?$/i;
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[df]?$/i;

export function parseDouble(text: string): number | undefined {
  const trimmed = javaTrim(text);
  const decimal = DECIMAL_FLOAT.exec(trimmed);
  if (decimal) return Number(decimal[1]);
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return trimmed[0] === '-' ? -Infinity : Infinity;
  if (/^nan$/i.test(trimmed) || /^[+-]NaN$/.test(trimmed)) return NaN;
  const hex = HEX_FLOAT.exec(trimmed);
  if (!hex) return undefined;
  const [, sign, whole, fraction = '', exponent] = hex;
  const value = Number(`0x${whole}${fraction}`) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -value : value;
}

export function parseBoolean(text: string): boolean | undefined {
  const word = trimAll(text);
  if (/^(t|true|y|yes|1)$/i.test(word)) return true;
  return /^(f|false|n|no|0)$/i.test(word) ? false : undefined;
}
