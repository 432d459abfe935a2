/** Commons Lang's `StringUtils`. A null text gives null, false or zero, and never an exception. */
import { unboxChar, type BoxedChar } from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { toText } from '../../../../engine/values/to-text.js';
import { characters } from '../java/characters.js';

/** A CharSequence. */
type Text = { toString(): string } | null;
/** A Char arrives as its code, or boxed. */
type Part = string | number | BoxedChar | null;

function partText(part: Part): string {
  if (part === null) return '';
  return typeof part === 'string' ? part : String.fromCharCode(unboxChar(part));
}

/** Applies `body` to a text that is not null. */
function unlessNull<A extends unknown[], R, N>(forNull: N, body: (text: string, ...args: A) => R) {
  return (text: Text, ...args: A): R | N => (text === null ? forNull : body(String(text), ...args));
}

const isSpace = (character: string): boolean => characters.isWhitespace(character.charCodeAt(0));
const isEmpty = (text: Text): boolean => text === null || String(text) === '';
const isBlank = (text: Text): boolean => text === null || [...String(text)].every(isSpace);
const trim = (text: string): string => text.replace(/^[\0- ]+|[\0- ]+$/g, '');
const matching = (pattern: RegExp) => unlessNull(false, (text) => pattern.test(text));
const lower = (text: Text): string | null => text && String(text).toLowerCase();

function among(listed: Part | undefined = null): (character: string) => boolean {
  return listed === null ? isSpace : (character) => partText(listed).includes(character);
}

function stripStart(text: string, listed?: Part): string {
  const isListed = among(listed);
  const start = text.split('').findIndex((character) => !isListed(character));
  return start < 0 ? '' : text.slice(start);
}

function stripEnd(text: string, listed?: Part): string {
  const isListed = among(listed);
  return text.slice(0, text.split('').findLastIndex((character) => !isListed(character)) + 1);
}

function splitKeepingEmpty(text: string, separators?: Part): string[] {
  const isSeparator = among(separators);
  const tokens = text === '' ? [] : [''];
  for (const character of text.split('')) {
    if (isSeparator(character)) tokens.push('');
    else tokens[tokens.length - 1] += character;
  }
  return tokens;
}

function split(text: string, separators?: Part): string[] {
  return splitKeepingEmpty(text, separators).filter((token) => token !== '');
}

function replace(text: string, search: Part, replacement: string | null): string {
  const sought = partText(search);
  return sought === '' || replacement === null ? text : text.split(sought).join(replacement);
}

function substringBetween(text: string, open: string | null, close = open): string | null {
  if (open === null || close === null || !text.includes(open)) return null;
  const start = text.indexOf(open) + open.length;
  const end = text.indexOf(close, start);
  return end < 0 ? null : text.slice(start, end);
}

function comparing(test: (text: string, other: string) => boolean, ignoresCase = false) {
  return (text: Text, other: Text): boolean => {
    if (text === null || other === null) return text === other;
    return ignoresCase ? test(lower(text)!, lower(other)!) : test(String(text), String(other));
  };
}

function contains(text: Text, sought: Text): boolean {
  return text !== null && sought !== null && String(text).includes(String(sought));
}

const padding = (pad: Part = ' '): string => partText(pad) || ' ';

const stringUtils = {
  EMPTY: () => '',
  SPACE: () => ' ',
  isEmpty,
  isBlank,
  isNotEmpty: (text: Text) => !isEmpty(text),
  isNotBlank: (text: Text) => !isBlank(text),
  isAnyEmpty: (texts: Text[]) => texts.some(isEmpty),
  isAnyBlank: (texts: Text[]) => texts.some(isBlank),
  isNoneEmpty: (texts: Text[]) => !texts.some(isEmpty),
  isNoneBlank: (texts: Text[]) => !texts.some(isBlank),
  isNumeric: matching(/^\p{Nd}+$/u),
  isAlpha: matching(/^\p{L}+$/u),
  isAlphanumeric: matching(/^[\p{L}\p{Nd}]+$/u),
  length: unlessNull(0, (text) => text.length),
  defaultString: (text: string | null, fallback: string | null = '') => text ?? fallback,
  defaultIfEmpty: (text: Text, fallback: Text) => (isEmpty(text) ? fallback : text),
  defaultIfBlank: (text: Text, fallback: Text) => (isBlank(text) ? fallback : text),
  trim: unlessNull(null, trim),
  trimToEmpty: unlessNull('', trim),
  trimToNull: unlessNull(null, (text) => trim(text) || null),
  strip: unlessNull(null, (text, listed?: Part) => stripEnd(stripStart(text, listed), listed)),
  stripStart: unlessNull(null, stripStart),
  stripEnd: unlessNull(null, stripEnd),
  deleteWhitespace: unlessNull(null, (text) => split(text).join('')),
  normalizeSpace: unlessNull(null, (text) => trim(split(text).join(' ').replaceAll('\xa0', ' '))),
  upperCase: unlessNull(null, (text) => text.toUpperCase()),
  lowerCase: lower,
  capitalize: unlessNull(null, (text) => text.replace(/^[^ß]/u, (first) => first.toUpperCase())),
  uncapitalize: unlessNull(null, (text) => text.replace(/^./u, (first) => first.toLowerCase())),
  reverse: unlessNull(null, (text) => [...text].reverse().join('')),
  repeat: unlessNull(null, (text, count: number) => text.repeat(Math.max(count, 0))),
  leftPad: unlessNull(null, (text, size: number, pad?: Part) => text.padStart(size, padding(pad))),
  rightPad: unlessNull(null, (text, size: number, pad?: Part) => text.padEnd(size, padding(pad))),
  left: unlessNull(null, (text, length: number) => text.slice(0, Math.max(length, 0))),
  right: unlessNull(null, (text, length: number) => (length > 0 ? text.slice(-length) : '')),
  substring: unlessNull(null, (text, start: number, end?: number) => text.slice(start, end)),
  substringBefore: unlessNull(null, (text, mark: string | null) =>
    mark !== null && text.includes(mark) ? text.slice(0, text.indexOf(mark)) : text,
  ),
  substringAfter: unlessNull(null, (text, mark: string | null) =>
    mark !== null && text.includes(mark) ? text.slice(text.indexOf(mark) + mark.length) : '',
  ),
  substringBeforeLast: unlessNull(null, (text, mark: string | null) =>
    mark && text.includes(mark) ? text.slice(0, text.lastIndexOf(mark)) : text,
  ),
  substringAfterLast: unlessNull(null, (text, mark: string | null) =>
    mark && text.includes(mark) ? text.slice(text.lastIndexOf(mark) + mark.length) : '',
  ),
  substringBetween: unlessNull(null, substringBetween),
  split: unlessNull(null, split),
  splitPreserveAllTokens: unlessNull(null, splitKeepingEmpty),
  replace: unlessNull(null, replace),
  remove: unlessNull(null, (text, part: Part) => replace(text, part, '')),
  removeStart: unlessNull(null, (text, start: string | null) =>
    start && text.startsWith(start) ? text.slice(start.length) : text,
  ),
  removeEnd: unlessNull(null, (text, end: string | null) =>
    end && text.endsWith(end) ? text.slice(0, -end.length) : text,
  ),
  countMatches: unlessNull(0, (text, part: Part) =>
    partText(part) === '' ? 0 : text.split(partText(part)).length - 1,
  ),
  contains,
  containsIgnoreCase: (text: Text, sought: Text) => contains(lower(text), lower(sought)),
  areEqual: comparing((text, other) => text === other),
  equalsIgnoreCase: comparing((text, other) => text === other, true),
  startsWith: comparing((text, prefix) => text.startsWith(prefix)),
  endsWith: comparing((text, suffix) => text.endsWith(suffix)),
  join: (items: Iterable<unknown> | null, separator: Part) =>
    items && Array.from(items, (item) => toText(item ?? '')).join(partText(separator)),
  stripAccents: unlessNull(null, (text) => {
    const plain = text.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
    return plain.replace(/[ŁłĐđ]/g, (letter) => 'LlDd'['ŁłĐđ'.indexOf(letter)]);
  }),
};

registerObject('org.apache.commons.lang3.StringUtils', stringUtils);
