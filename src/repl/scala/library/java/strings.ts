import {
  IllegalArgumentException,
  StringIndexOutOfBoundsException,
} from '../../../../engine/errors/java-exceptions.js';
import {
  boxBytes,
  boxChars,
  unboxBytes,
  type BoxedByte,
  type BoxedChar,
} from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { JavaStream } from '../../../../engine/values/java-collections/stream.js';
import { compareStrings, ComparingOrdering } from '../../../../engine/values/ordering.js';
import { javaFormat } from '../../../../engine/values/text/java-format.js';
import { compileJavaRegex, type JavaRegex } from '../../../../engine/values/text/java-regex.js';
import { toText } from '../../../../engine/values/to-text.js';
import { notNull } from '../../runtime/operations.js';
import { characters } from './characters.js';
import { charsetOf, type Charset } from './charsets.js';
import { formatIn, type Locale } from './locale.js';

interface CharSequence {
  toString(): string;
}

export function charAt(text: string, index: number): number {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  throw new StringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

export function substring(text: string, start: number, end = text.length): string {
  if (start >= 0 && start <= end && end <= text.length) return text.slice(start, end);
  throw new StringIndexOutOfBoundsException(`begin ${start}, end ${end}, length ${text.length}`);
}

export function linesOf(text: string): string[] {
  const lines = text.split(/\r\n?|\n/);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}

/** A Char, as its code, or any CharSequence. */
function textOf(value: number | CharSequence): string {
  return typeof value === 'number' ? String.fromCodePoint(value) : value.toString();
}

function stripping(isBlank: (code: number) => boolean, sides: 'start' | 'end' | 'both') {
  return (text: string): string => {
    let [start, end] = [0, text.length];
    if (sides !== 'end') while (start < end && isBlank(text.charCodeAt(start))) start++;
    if (sides !== 'start') while (end > start && isBlank(text.charCodeAt(end - 1))) end--;
    return text.slice(start, end);
  };
}

function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

const strip = stripping(characters.isWhitespace, 'both');
const stripLeading = stripping(characters.isWhitespace, 'start');
const stripTrailing = stripping(characters.isWhitespace, 'end');
const indentationOf = (line: string): number => line.length - stripLeading(line).length;

function stripIndent(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  const counted = lines.filter((line, index) => strip(line) !== '' || index === lines.length - 1);
  const common = Math.min(...counted.map(indentationOf));
  return lines.map((line) => stripTrailing(line.slice(common))).join('\n');
}

function indent(text: string, count: number): string {
  const shift = (line: string): string =>
    count >= 0 ? ' '.repeat(count) + line : line.slice(Math.min(-count, indentationOf(line)));
  return linesOf(text)
    .map((line) => `${shift(line)}\n`)
    .join('');
}

function foldCase(text: string): string {
  return text.replace(/[^ -@a-z]/gu, (letter) =>
    String.fromCodePoint(characters.toLowerCase(characters.toUpperCase(letter.codePointAt(0)!))),
  );
}

function compareToIgnoreCase(left: string, right: string): number {
  return compareStrings(foldCase(left), foldCase(right));
}

function regionMatches(
  text: string,
  start: number,
  other: string,
  otherStart: number,
  length: number,
): boolean {
  const isInside = Math.min(start, otherStart, other.length - otherStart - length) >= 0;
  return isInside && text.startsWith(other.slice(otherStart, otherStart + length), start);
}

const ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  t: '\t',
  n: '\n',
  f: '\f',
  r: '\r',
  s: ' ',
  '\n': '',
};

function translateEscapes(text: string): string {
  return text.replace(
    /\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]?))/g,
    (escape, octal?: string, letter = '') => {
      if (octal) return String.fromCharCode(parseInt(octal, 8));
      if (/['"\\]/.test(letter)) return letter;
      if (letter in ESCAPES) return ESCAPES[letter];
      throw new IllegalArgumentException(`Invalid escape sequence: ${escape}`);
    },
  );
}

const charSplitters: JavaRegex[] = [];

function splitterOf(codes: readonly number[]): JavaRegex {
  const isPlain = codes.length === 1 && !characters.isLetterOrDigit(codes[0]);
  const members = codes.map((code) => `\\x{${code.toString(16)}}`).join('');
  return compileJavaRegex(isPlain ? `\\${textOf(codes[0])}` : `[${members}]`);
}

function splitAtChars(text: string, separators: number | BoxedChar[]): string[] {
  if (typeof separators !== 'number')
    return splitterOf(separators.map(({ value }) => value)).split(text);
  return (charSplitters[separators] ??= splitterOf([separators])).split(text);
}

function decode(bytes: readonly BoxedByte[], charset?: Charset | string): string {
  return charsetOf(charset).decode(unboxBytes(bytes));
}

const charSequences = {
  length: (text: CharSequence) => text.toString().length,
  charAt: (text: CharSequence, index: number) => charAt(text.toString(), index),
  subSequence: (text: CharSequence, start: number, end: number) =>
    substring(text.toString(), start, end),
};
registerObject('java.lang.CharSequenceOps', charSequences);

registerObject('java.lang.StringValue', {
  new: (source: string | BoxedChar[] = '') =>
    typeof source === 'string' ? source : source.join(''),
  ofChars: (chars: BoxedChar[], start: number, count: number) =>
    substring(chars.join(''), start, start + count),
  ofBytes: decode,
  ofByteRange: (bytes: BoxedByte[], start: number, count: number, charset?: Charset | string) =>
    decode(bytes.slice(start, start + count), charset),
  length: (text: string) => text.length,
  isEmpty: (text: string) => text.length === 0,
  isBlank: (text: string) => strip(text) === '',
  charAt,
  subSequence: substring,
  substring,
  codePointAt: (text: string, index: number) => text.codePointAt(index) ?? charAt(text, index),
  codePointCount: (text: string, start: number, end: number) =>
    [...substring(text, start, end)].length,
  compareTo: compareStrings,
  compareToIgnoreCase,
  equalsIgnoreCase: (text: string, other: string | null) =>
    text.length === other?.length && compareToIgnoreCase(text, other) === 0,
  contentEquals: (text: string, other: CharSequence) => notNull(text) === other.toString(),
  regionMatches,
  regionMatchesCased(
    text: string,
    ignoresCase: boolean,
    start: number,
    other: string,
    ...rest: [number, number]
  ) {
    const fold = ignoresCase ? foldCase : String;
    return regionMatches(fold(text), start, fold(other), ...rest);
  },
  contains: (text: string, part: number | CharSequence) => text.includes(textOf(part)),
  startsWith: (text: string, prefix: string, start = 0) =>
    start >= 0 && start <= text.length && text.startsWith(notNull(prefix), start),
  endsWith: (text: string, suffix: string) => text.endsWith(notNull(suffix)),
  indexOf: (text: string, part: number | string, from?: number) => text.indexOf(textOf(part), from),
  lastIndexOf: (text: string, part: number | string, from = text.length) =>
    from < 0 ? -1 : text.lastIndexOf(textOf(part), from),
  concat: (text: string, suffix: string) => notNull(text) + notNull(suffix),
  repeat(text: string, count: number) {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    return text.repeat(count);
  },
  replace(text: string, from: number | CharSequence, to: number | CharSequence) {
    const replacement = textOf(to);
    return text.replaceAll(textOf(from), () => replacement);
  },
  replaceAll: (text: string, regex: string, by: string) =>
    compileJavaRegex(regex).replaceAll(text, by),
  replaceFirst: (text: string, regex: string, by: string) =>
    compileJavaRegex(regex).replaceFirst(notNull(text), by),
  matches: (text: string, regex: string) => compileJavaRegex(regex).matches(notNull(text)),
  split: (text: string, regex: string, limit?: number) =>
    compileJavaRegex(regex).split(text, limit),
  splitAtChars,
  toLowerCase: (text: string, locale?: Locale) =>
    locale ? text.toLocaleLowerCase(locale.intlTag()) : text.toLowerCase(),
  toUpperCase: (text: string, locale?: Locale) =>
    locale ? text.toLocaleUpperCase(locale.intlTag()) : text.toUpperCase(),
  trim,
  ...{ strip, stripLeading, stripTrailing, stripIndent, indent },
  formatted: (text: string, args: unknown[]) => javaFormat(text, args),
  intern: notNull,
  toCharArray: boxChars,
  getBytes: (text: string, charset?: Charset | string) =>
    boxBytes(charsetOf(charset).encoder()(text)),
  translateEscapes,
  chars: (text: string) => new JavaStream(text.split('').map((unit) => unit.charCodeAt(0))),
  codePoints: (text: string) => new JavaStream(Array.from(text, (each) => each.codePointAt(0))),
  lines: (text: string) => new JavaStream(linesOf(text)),
});

const ignoringCase = registerObject(
  'java.lang.String.CASE_INSENSITIVE_ORDER',
  new ComparingOrdering(compareToIgnoreCase),
);

registerObject('java.lang.String', {
  valueOf: toText,
  copyValueOf: (chars: BoxedChar[]) => chars.join(''),
  format: (format: string, args: unknown[]) => javaFormat(format, args),
  formatIn,
  join: (separator: CharSequence, parts: Iterable<unknown>) =>
    Array.from(parts, toText).join(separator.toString()),
  CASE_INSENSITIVE_ORDER: () => ignoringCase,
});
