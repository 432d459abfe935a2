import {
  IllegalArgumentException,
  NullPointerException,
} from '../../../../engine/errors/java-exceptions.js';
import {
  boxByte,
  boxChar,
  boxChars,
  boxDouble,
  boxFloat,
  boxShort,
  textOfChars,
  type BoxedChar,
} from '../../../../engine/values/boxes.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import {
  ArrayBackedSeq,
  elementsOf,
  iteratorOf,
  mapOf,
  seqOf,
  Vector,
  type ScalaIterable,
  type ScalaMap,
  type Seq,
} from '../../../../engine/values/collections/index.js';
import { WrappedString } from '../../../../engine/values/collections/indexed-seqs.js';
import { None, optionOf, Some, type Option } from '../../../../engine/values/option.js';
import { compareStrings } from '../../../../engine/values/ordering.js';
import type { PartialFunction } from '../../../../engine/values/partial-function.js';
import { javaFormat } from '../../../../engine/values/text/java-format.js';
import { notNull } from '../../runtime/operations.js';
import { formatIn, type Locale } from '../java/locale.js';
import * as parsing from '../java/number-parsing.js';
import { charAt, linesOf } from '../java/strings.js';
import { receiverFirst } from './receiver-first.js';
import { Regex } from './regex.js';

/** A string's characters for the length of one operation. */
class CharOperations extends ArrayBackedSeq<BoxedChar> {
  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return new Vector(elements);
  }

  override buildSame(chars: BoxedChar[]): ScalaIterable<BoxedChar> {
    return textOfChars(chars) as never;
  }

  override className(): string {
    return 'String';
  }

  override map<B>(transform: (char: BoxedChar) => B): ScalaIterable<B> {
    return seqOf(this.mapped(transform));
  }

  override groupBy<K>(key: (char: BoxedChar) => K): ScalaMap<K> {
    return mapOf(super.groupBy(key));
  }

  override toSeq(): Seq<BoxedChar> {
    return new WrappedString(this.items.join(''));
  }

  override toIndexedSeq(): Seq<BoxedChar> {
    return this.toSeq();
  }
}

/** The guard of a `for` passes its own object where the types say String. */
type Text = string | ScalaIterable<BoxedChar>;

function charsOf(text: Text): ScalaIterable<BoxedChar> {
  if (text === null) throw new NullPointerException();
  return typeof text === 'string' ? new CharOperations(boxChars(text)) : text;
}

const generic = receiverFirst(CharOperations.prototype, charsOf);
const char = String.fromCharCode;

function slice(text: string, from: number, until: number): string {
  return text.slice(Math.max(from, 0), Math.max(until, 0));
}

function stripMargin(text: string, margin = '|'.charCodeAt(0)): string {
  const stripLine = (line: string): string => {
    let start = 0;
    while (line.charCodeAt(start) <= 0x20) start++;
    return line.charCodeAt(start) === margin ? line.slice(start + 1) : line;
  };
  return linesWithSeparators(text).map(stripLine).join('');
}

function linesWithSeparators(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

function booleanOf(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
}

function boxed<T>(value: T | undefined, box: (value: T) => unknown): Option {
  return value === undefined ? None : new Some(box(value));
}

type CharTest = (char: BoxedChar) => boolean;

/** The length of the text if there is no such character. */
function firstWhere(text: string, test: CharTest, wanted: boolean): number {
  let index = 0;
  while (index < text.length && test(boxChar(text.charCodeAt(index))) !== wanted) index++;
  return index;
}

function charsWhere(text: string, test: CharTest, wanted: boolean): string {
  let kept = '';
  let start = 0;
  for (let i = 0; i < text.length; i++) {
    if (test(boxChar(text.charCodeAt(i))) === wanted) continue;
    kept += text.slice(start, i);
    start = i + 1;
  }
  return kept + text.slice(start);
}

/** The same results as the generic operations, without boxing every character. */
const shortcuts = {
  apply: (text: string, index: number) => boxChar(charAt(text, index)),
  head: (text: string) => (text === '' ? generic.head(text) : boxChar(text.charCodeAt(0))),
  last: (text: string) =>
    text === '' ? generic.last(text) : boxChar(text.charCodeAt(text.length - 1)),
  size: (text: string) => text.length,
  foreach(text: Text, action: (char: BoxedChar) => unknown) {
    if (typeof text !== 'string') return generic.foreach(text, action);
    for (let i = 0; i < text.length; i++) action(boxChar(text.charCodeAt(i)));
    return undefined;
  },
  exists: (text: string, test: CharTest) => firstWhere(text, test, true) < text.length,
  forall: (text: string, test: CharTest) => firstWhere(text, test, false) === text.length,
  takeWhile: (text: string, test: CharTest) => text.slice(0, firstWhere(text, test, false)),
  dropWhile: (text: string, test: CharTest) => text.slice(firstWhere(text, test, false)),
  filter: (text: string, test: CharTest) => charsWhere(text, test, true),
  filterNot: (text: string, test: CharTest) => charsWhere(text, test, false),
  count: (text: string, test: CharTest) => charsWhere(text, test, true).length,
  nonEmpty: (text: string) => text.length > 0,
  slice,
  take: (text: string, count: number) => slice(text, 0, count),
  drop: (text: string, count: number) => slice(text, count, text.length),
  takeRight: (text: string, count: number) => slice(text, text.length - count, text.length),
  dropRight: (text: string, count: number) => slice(text, 0, text.length - count),
  reverse: (text: string) => Array.from(text).reverse().join(''),
};

registerObject('scala.collection.StringOps', {
  ...generic,
  ...shortcuts,
  mapChars: (text: Text, transform: (char: BoxedChar) => unknown) =>
    charsOf(text).iterator().map(transform).mkString(),
  flatMapChars: (text: Text, transform: (char: BoxedChar) => string) =>
    charsOf(text).iterator().map(transform).mkString(),
  collectChars: (text: Text, partial: PartialFunction<BoxedChar, BoxedChar>) =>
    charsOf(text).iterator().collect(partial).mkString(),
  plus: (text: string, suffix: string) => text + suffix,
  plusChars: (text: string, suffix: Iterable<BoxedChar>) => text + elementsOf(suffix).join(''),
  after: (text: string, prefix: string) => prefix + text,
  appendedChar: (text: string, code: number) => text + char(code),
  prependedChar: (text: string, code: number) => char(code) + text,
  padToChar: (text: string, length: number, code: number) => text.padEnd(length, char(code)),
  patchText: (text: string, from: number, other: string, replaced: number) =>
    slice(text, 0, from) + other + text.slice(Math.max(from, 0) + Math.max(replaced, 0)),
  updatedChar(text: string, index: number, code: number) {
    charAt(text, index);
    return text.slice(0, index) + char(code) + text.slice(index + 1);
  },
  '*': (text: string, count: number) => text.repeat(Math.max(count, 0)),
  capitalize(text: string | null) {
    const first = text?.charAt(0).toUpperCase();
    return first?.length === 1 ? first + text!.slice(1) : text;
  },
  stripPrefix: (text: string, prefix: string) =>
    text.startsWith(prefix) ? text.slice(prefix.length) : text,
  stripSuffix: (text: string, suffix: string) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  stripLineEnd: (text: string) => text.replace(/(\r\n?|\n)$/, ''),
  stripMargin,
  linesIterator: (text: string) => iteratorOf(linesOf(text).values()),
  linesWithSeparators: (text: string) => iteratorOf(linesWithSeparators(text).values()),
  replaceAllLiterally: (text: string, from: string, to: string) => text.replaceAll(from, () => to),
  r: (text: string, groupNames: string[] = []) => new Regex(text, groupNames),
  format: (text: string, args: unknown[]) => javaFormat(text, args),
  formatLocal: (text: string, locale: Locale, args: unknown[]) => formatIn(locale, text, args),
  compare: compareStrings,
  '<': (left: string, right: string) => notNull(left) < notNull(right),
  '<=': (left: string, right: string) => notNull(left) <= notNull(right),
  '>': (left: string, right: string) => notNull(left) > notNull(right),
  '>=': (left: string, right: string) => notNull(left) >= notNull(right),
  toBoolean(text: string) {
    const value = booleanOf(text);
    if (value === undefined) throw new IllegalArgumentException(`For input string: "${text}"`);
    return value;
  },
  toByte: (text: string) => parsing.parseNarrow(text, 8),
  toShort: (text: string) => parsing.parseNarrow(text, 16),
  toInt: (text: string) => parsing.parseInteger(text),
  toLong: (text: string) => parsing.parseLong(text),
  toFloat: (text: string) => Math.fround(parsing.parseDouble(text)),
  toDouble: parsing.parseDouble,
  toBooleanOption: (text: string) => optionOf(booleanOf(text)),
  toByteOption: (text: string) =>
    boxed(parsing.wholeOf(text, 8), (whole) => boxByte(Number(whole))),
  toShortOption: (text: string) =>
    boxed(parsing.wholeOf(text, 16), (whole) => boxShort(Number(whole))),
  toIntOption: (text: string) => boxed(parsing.wholeOf(text, 32), Number),
  toLongOption: (text: string) => optionOf(parsing.wholeOf(text, 64)),
  toFloatOption: (text: string) =>
    boxed(parsing.doubleOf(text), (value) => boxFloat(Math.fround(value))),
  toDoubleOption: (text: string) => boxed(parsing.doubleOf(text), boxDouble),
});
