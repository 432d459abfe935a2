import { analysisError } from '../../errors/spark-errors.js';
import { castFunction } from '../../sql/functions/casts/cast-function.js';
import { unscaledToJavaText } from '../../sql/functions/casts/decimal-math.js';
import { datumToText } from '../../sql/functions/casts/to-text.js';
import { STRING, type DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { quotedTypeName } from '../../sql/types/type-names.js';
import { textOption, type FormatContext, type Options } from '../options.js';
import { integralParser, parseDecimalText, parseDoubleText } from './number-text.js';
import { isTimeKind, timeFormatter, timeParser } from './time-text.js';

/** Undefined means that the text is not a value of the type. */
export type FieldParser = (text: string) => Datum | undefined;
export type FieldFormatter = (value: Datum) => string;

export function parseBooleanText(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : undefined;
}

/** A pattern that repeated a group of four would overflow the stack on a few megabytes. */
export function isBase64(text: string): boolean {
  return text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);
}

function escapeForRegex(text: string): string {
  return text.replace(/[^\w\s]/g, '\\$&');
}

/** Rewrites `1.234,5` as `1234.5`, by the options `decimalMark` and `groupingMark`. */
export function numberNormalizer(options: Options): ((text: string) => string) | undefined {
  const decimal = textOption(options, 'decimalMark') ?? '.';
  const grouping = textOption(options, 'groupingMark') ?? '';
  if (decimal === '.' && grouping === '') return undefined;
  const whole = `(?:\\d+|\\d{1,3}(?:${escapeForRegex(grouping)}\\d{3})+)`;
  const marked = new RegExp(`^[+-]?${whole}(?:${escapeForRegex(decimal)}\\d+)?$`);
  return (text) => (marked.test(text) ? text.replaceAll(grouping, '').replace(decimal, '.') : text);
}

/** As in Java, a name that is no language tag stands for the default. */
function numberParts(locale: string | undefined): Intl.NumberFormatPart[] {
  try {
    return locale ? new Intl.NumberFormat(locale.replace('_', '-')).formatToParts(12345.6) : [];
  } catch {
    return [];
  }
}

/** Spark heeds the option `locale` for decimals alone. */
function localeNormalizer(options: Options): (text: string) => string {
  const parts = numberParts(textOption(options, 'locale'));
  const markOf = (type: string): string | undefined =>
    parts.find((part) => part.type === type)?.value;
  const [grouping, decimal] = [markOf('group') ?? ',', markOf('decimal') ?? '.'];
  return (text) => text.replaceAll(grouping, '').replace(decimal, '.');
}

export function specialDoubles(options: Options): Map<string, number> {
  return new Map([
    [textOption(options, 'nanValue') ?? 'NaN', NaN],
    [textOption(options, 'positiveInf') ?? 'Inf', Infinity],
    [textOption(options, 'negativeInf') ?? '-Inf', -Infinity],
  ]);
}

function numberParser(type: DataType, { options }: FormatContext): FieldParser {
  if (type.kind === 'decimal') {
    const normalize = localeNormalizer(options);
    return (text) => parseDecimalText(normalize(text), type);
  }
  if (type.kind !== 'float' && type.kind !== 'double') return integralParser(type);
  const special = specialDoubles(options);
  return (text) => {
    const value = special.get(text) ?? parseDoubleText(text);
    return value !== undefined && type.kind === 'float' ? Math.fround(value) : value;
  };
}

/** How CSV reads one value that is not NULL. The other text formats start from it. */
export function fieldParser(type: DataType, context: FormatContext): FieldParser {
  if (isTimeKind(type.kind)) return timeParser(type.kind, context);
  switch (type.kind) {
    case 'string':
      return (text) => text;
    case 'binary':
      return (text) => Buffer.from(text);
    case 'null':
      return () => null;
    case 'boolean':
      return parseBooleanText;
    case 'calendarInterval':
    case 'yearMonthInterval':
    case 'dayTimeInterval': {
      const cast = castFunction(STRING, type, 'try', context.settings);
      return (text) => cast(text) ?? undefined;
    }
    case 'array':
    case 'map':
    case 'struct':
      throw analysisError(
        'UNSUPPORTED_DATATYPE',
        `A text field cannot be ${quotedTypeName(type)}.`,
      );
    default: {
      const parse = numberParser(type, context);
      const normalize = numberNormalizer(context.options);
      return normalize ? (text) => parse(normalize(text)) : parse;
    }
  }
}

/** How the text formats write one simple value that is not NULL. */
export function fieldFormatter(type: DataType, context: FormatContext): FieldFormatter {
  if (isTimeKind(type.kind)) return timeFormatter(type.kind, context) as FieldFormatter;
  if (type.kind === 'decimal') return (value) => unscaledToJavaText(value as bigint, type.scale);
  if (['string', 'int', 'long', 'boolean'].includes(type.kind)) return String;
  return (value) => datumToText(value, type, context.settings.timeZone, 'cast');
}
