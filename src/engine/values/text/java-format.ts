/** `java.util.Formatter`, on generic values. */
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { unsupported } from '../../errors/spark-errors.js';
import { exceptionClass } from '../../errors/throwable.js';
import { JavaBigInteger, ScalaBigInt } from '../big-numbers/big-integers.js';
import { JavaBigDecimal } from '../big-numbers/java-big-decimal.js';
import { absolute } from '../big-numbers/rounding.js';
import { ScalaBigDecimal } from '../big-numbers/scala-big-decimal.js';
import { BoxedByte, BoxedChar, BoxedFloat, BoxedShort, isDouble, isInt } from '../boxes.js';
import { hashCode } from '../hashing.js';
import { doubleValueOf, intValueOf, longValueOf } from '../numbers.js';
import { formatTimeField } from '../time/format-time-field.js';
import { classNameOf, toText } from '../to-text.js';
import {
  fixedNotation,
  generalNotation,
  groupDigits,
  plainFixedNotation,
  scientificNotation,
} from './format-numbers.js';

export const IllegalFormatException = exceptionClass(
  'java.util.IllegalFormatException',
  IllegalArgumentException,
);
const formatError = (name: string): typeof IllegalFormatException =>
  exceptionClass(`java.util.${name}Exception`, IllegalFormatException);
const IllegalFormatConversion = formatError('IllegalFormatConversion');
const IllegalFormatFlags = formatError('IllegalFormatFlags');
const IllegalFormatPrecision = formatError('IllegalFormatPrecision');
const UnknownFormatConversion = formatError('UnknownFormatConversion');
const MissingFormatArgument = formatError('MissingFormatArgument');
const MissingFormatWidth = formatError('MissingFormatWidth');
const FlagsConversionMismatch = formatError('FormatFlagsConversionMismatch');

export interface NumberSymbols {
  readonly grouping: string;
  readonly decimal: string;
}

export const ENGLISH_SYMBOLS: NumberSymbols = { grouping: ',', decimal: '.' };

interface Specifier {
  readonly text: string;
  /** From 1; 0 for the next argument. */
  readonly index: number;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case; `t` has its suffix in `timeField`. */
  readonly conversion: string;
  readonly timeField: string;
  readonly isUpperCase: boolean;
}

const SPECIFIER = /(%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?)([a-zA-Z%]))|%|[^%]+/g;
const MOST_CACHED = 200;

const ALLOWED_FLAGS: Readonly<Record<string, string>> = {
  b: '-',
  h: '-',
  s: '-',
  c: '-',
  t: '-',
  '%': '-',
  n: '',
  d: '-+ 0,(',
  o: '-#+ 0(',
  x: '-#+ 0(',
  e: '-#+ 0(',
  f: '-#+ 0,(',
  g: '-+ 0,(',
  a: '-#+ 0',
};

const parsedFormats = new Map<string, (Specifier | string)[]>();

function parsePart(match: RegExpExecArray): Specifier | string {
  const [whole, text, index, flags, width, precision, time, letter] = match;
  if (whole === '%') {
    throw new UnknownFormatConversion(`Conversion = '${match.input[match.index + 1] ?? '%'}'`);
  }
  if (text === undefined) return whole;
  const kind = time || letter;
  return validated({
    text,
    index: Number(index ?? 0),
    flags,
    width: Number(width ?? 0),
    precision: precision === undefined ? undefined : Number(precision),
    conversion: 'DOFN'.includes(kind) ? kind : kind.toLowerCase(),
    timeField: letter,
    isUpperCase: kind !== kind.toLowerCase(),
  });
}

function validated(specifier: Specifier): Specifier {
  const { conversion, flags, precision } = specifier;
  const allowed = ALLOWED_FLAGS[conversion];
  if (allowed === undefined) throw new UnknownFormatConversion(`Conversion = '${conversion}'`);
  if (precision !== undefined && 'cdoxtn%'.includes(conversion)) {
    throw new IllegalFormatPrecision(String(precision));
  }
  const stray = [...flags].find((flag) => flag !== '<' && !allowed.includes(flag));
  if (stray) throw flagMismatch(conversion, stray);
  if (/[-0]/.test(flags) && specifier.width === 0) throw new MissingFormatWidth(specifier.text);
  if (/-.*0|0.*-|\+.* | .*\+/.test(flags)) throw new IllegalFormatFlags(`Flags = '${flags}'`);
  return specifier;
}

function flagMismatch(conversion: string, flag: string): Error {
  return new FlagsConversionMismatch(`Conversion = ${conversion}, Flags = ${flag}`);
}

export function javaFormat(
  pattern: string,
  args: readonly unknown[],
  symbols = ENGLISH_SYMBOLS,
): string {
  let parts = parsedFormats.get(pattern);
  if (!parts) {
    if (parsedFormats.size >= MOST_CACHED) parsedFormats.clear();
    parsedFormats.set(pattern, (parts = Array.from(pattern.matchAll(SPECIFIER), parsePart)));
  }
  let result = '';
  let [ordinary, current] = [0, 0];
  for (const part of parts) {
    if (typeof part === 'string') result += part;
    else if (part.conversion === 'n') result += '\n';
    else if (part.conversion === '%') result += justify(part, '%');
    else {
      if (!part.flags.includes('<')) current = part.index || ++ordinary;
      if (current < 1 || current > args.length) {
        throw new MissingFormatArgument(`Format specifier '${part.text}'`);
      }
      result += justify(part, convert(part, unwrapped(args[current - 1]), symbols));
    }
  }
  return result;
}

function unwrapped(value: unknown): unknown {
  if (value instanceof ScalaBigDecimal) return value.bigDecimal;
  return value instanceof ScalaBigInt ? value.bigInteger() : value;
}

function justify({ flags, width, isUpperCase }: Specifier, text: string): string {
  const cased = isUpperCase ? text.toUpperCase() : text;
  return flags.includes('-') ? cased.padEnd(width) : cased.padStart(width);
}

function convert(specifier: Specifier, value: unknown, symbols: NumberSymbols): string {
  const { conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false).slice(0, precision);
  if (conversion === 's' || value === null) return toText(value).slice(0, precision);
  if (conversion === 'h') return (hashCode(value) >>> 0).toString(16).slice(0, precision);
  let text: string | undefined;
  if (conversion === 'c') text = convertCharacter(value);
  else if (conversion === 't') text = formatTimeField(value, specifier.timeField);
  else if ('dox'.includes(conversion)) text = convertInteger(specifier, value, symbols);
  else text = convertFraction(specifier, value, symbols);
  if (text !== undefined) return text;
  const letter = conversion === 't' ? specifier.timeField : conversion;
  throw new IllegalFormatConversion(`${letter} != ${classNameOf(value)}`);
}

function bitWidthOf(value: unknown): number | undefined {
  if (isInt(value)) return 32;
  if (typeof value === 'bigint') return 64;
  if (value instanceof BoxedShort) return 16;
  return value instanceof BoxedByte ? 8 : undefined;
}

function convertCharacter(value: unknown): string | undefined {
  const isCodePoint = value instanceof BoxedChar || (bitWidthOf(value) ?? 64) < 64;
  if (!isCodePoint) return undefined;
  const code = intValueOf(value);
  if (code >= 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new IllegalFormatException(`Code point = 0x${(code >>> 0).toString(16)}`);
}

function convertInteger(
  specifier: Specifier,
  value: unknown,
  symbols: NumberSymbols,
): string | undefined {
  const { conversion, flags } = specifier;
  const bits = bitWidthOf(value);
  if (bits === undefined && !(value instanceof JavaBigInteger)) return undefined;
  let whole = value instanceof JavaBigInteger ? value.value : longValueOf(value);
  if (conversion === 'd') return signed(specifier, whole < 0n, String(absolute(whole)), symbols);
  if (bits !== undefined) {
    const stray = /[+ (]/.exec(flags)?.[0];
    if (stray) throw flagMismatch(conversion, stray);
    whole = BigInt.asUintN(bits, whole);
  }
  const [radix, prefix] = conversion === 'x' ? [16, '0x'] : [8, '0'];
  const digits = absolute(whole).toString(radix);
  return signed(specifier, whole < 0n, digits, symbols, flags.includes('#') ? prefix : '');
}

function convertFraction(
  specifier: Specifier,
  value: unknown,
  symbols: NumberSymbols,
): string | undefined {
  const { conversion, flags, precision = 6 } = specifier;
  const isBig = value instanceof JavaBigDecimal;
  if (!isBig && !isDouble(value) && !(value instanceof BoxedFloat)) return undefined;
  if (conversion === 'a') throw unsupported('the hexadecimal floating-point conversion %a');
  const double = isBig ? value.signum() : doubleValueOf(value);
  const isNegative = double < 0 || Object.is(double, -0);
  if (Number.isNaN(double)) return 'NaN';
  if (!Number.isFinite(double)) {
    return signed(
      { ...specifier, flags: flags.replace(/[0,]/g, '') },
      isNegative,
      'Infinity',
      symbols,
    );
  }
  const decimal = (): JavaBigDecimal =>
    (isBig ? value : JavaBigDecimal.ofDouble(double)).abs() as JavaBigDecimal;
  const plain =
    conversion === 'f' && !isBig ? plainFixedNotation(Math.abs(double), precision) : undefined;
  const notation = { f: fixedNotation, e: scientificNotation }[conversion] ?? generalNotation;
  let digits = plain ?? notation(decimal(), precision);
  if (flags.includes('#') && precision === 0) digits = digits.replace(/^\d+/, '$&.');
  return signed(specifier, isNegative, digits.replace('.', symbols.decimal), symbols);
}

/** Adds grouping, the sign and leading zeros. */
function signed(
  { flags, width }: Specifier,
  isNegative: boolean,
  digits: string,
  symbols: NumberSymbols,
  radixPrefix = '',
): string {
  const grouped = flags.includes(',')
    ? digits.replace(/^\d+/, (whole) => groupDigits(whole, symbols.grouping))
    : digits;
  const negativeMarks = flags.includes('(') ? ['(', ')'] : ['-', ''];
  const [sign, closing] = isNegative ? negativeMarks : [/[+ ]/.exec(flags)?.[0] ?? '', ''];
  const room = flags.includes('0') ? width - sign.length - radixPrefix.length - closing.length : 0;
  return sign + radixPrefix + grouped.padStart(room, '0') + closing;
}
