import { JavaBigDecimal } from '../../../../values/big-numbers/java-big-decimal.js';
import { boxDouble, BoxedByte, BoxedFloat, BoxedShort } from '../../../../values/boxes.js';
import { DecimalFormat } from '../../../../values/text/decimal-format.js';
import { groupDigits } from '../../../../values/text/format-numbers.js';
import { ENGLISH_SYMBOLS, javaFormat } from '../../../../values/text/java-format.js';
import { analysisError } from '../../../../errors/spark-errors.js';
import { arrayType, BOOLEAN, INT, STRING, type DataType } from '../../../types/data-type.js';
import type { Datum } from '../../../types/datum.js';
import { isFloating } from '../../../types/type-relations.js';
import { ANY, NUMERIC } from '../../accepts.js';
import {
  magnitude,
  numberToDecimal,
  parseDecimal,
  rescale,
  unscaledToJavaText,
  unscaledToText,
  type ScaledDecimal,
} from '../../casts/decimal-math.js';
import { datumToText } from '../../casts/to-text.js';
import { scalar, type FunctionDefinition } from '../../definition.js';
import { literal } from '../../nodes.js';

const MOST_EXACT_DIGITS = 100;
const MOST_PLACES = 340;
const SENTENCE_END =
  /(?<=[!?。！？]["')\]]*\s*)(?=[^\s"')\]!?.])|(?<=\.["')\]]*\s+)(?=[^\s\p{Ll}\d])/u;
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{N}\p{M}]|(?<=\p{L})[-_'."](?=\p{L})|(?<=\d)[.,'](?=\d))*/gu;

/** Spark formats its own form of a value, so a date is a number, and a decimal only suits `%s`. */
function formatArgument(value: Datum, type: DataType): unknown {
  if (value === null) return null;
  switch (type.kind) {
    case 'double':
      return boxDouble(value as number);
    case 'float':
      return new BoxedFloat(value as number);
    case 'short':
      return new BoxedShort(value as number);
    case 'byte':
      return new BoxedByte(value as number);
    case 'decimal':
      return unscaledToJavaText(value as bigint, type.scale);
    case 'array':
      return `[${(value as Datum[]).map((element) => datumToText(element, type.element, 'UTC', 'cast')).join(',')}]`;
    default:
      return typeof value === 'object' ? datumToText(value, type, 'UTC', 'cast') : value;
  }
}

/** A double's shortest digits, or its exact ones where those decide the rounding. */
function digitsOf(value: number | bigint, type: DataType, places: number): ScaledDecimal {
  if (!isFloating(type))
    return { unscaled: BigInt(value), scale: type.kind === 'decimal' ? type.scale : 0 };
  const shortest = numberToDecimal(value as number);
  return shortest.scale === places + 1
    ? parseDecimal((value as number).toFixed(MOST_EXACT_DIGITS))!
    : shortest;
}

function withThousands(value: number | bigint, type: DataType, places: number): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? 'NaN' : `${sign}∞`;
  const { unscaled, scale } = digitsOf(value, type, places);
  const [whole, fraction] = unscaledToText(
    magnitude(rescale(unscaled, scale, places, 'halfEven')),
    places,
  ).split('.');
  return `${sign}${groupDigits(whole, ',')}${fraction ? `.${fraction}` : ''}`;
}

function patternFormatter(type: DataType): (value: number | bigint, pattern: string) => string {
  const symbols = { ...ENGLISH_SYMBOLS, currency: '$' };
  let last: DecimalFormat | undefined;
  return (value, given) => {
    const pattern = given || '#,##0';
    if (last?.toPattern() !== pattern) last = new DecimalFormat(pattern, symbols);
    if (isFloating(type)) return last.format(boxDouble(value as number));
    return last.format(new JavaBigDecimal(BigInt(value), type.kind === 'decimal' ? type.scale : 0));
  };
}

function passesLuhnCheck(text: string): boolean {
  if (!/^\d+$/.test(text)) return false;
  const terms = [...text].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
  return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
}

export const formattingFunctions: readonly FunctionDefinition[] = [
  scalar({
    name: 'format_string',
    aliases: ['printf'],
    help: "Fills in a format of Java's `printf`.",
    parameters: { strfmt: STRING, '...objs': ANY },
    returns: STRING,
    nullable: ({ args }) => args[0].nullable,
    check({ constants: [format] }) {
      if (typeof format !== 'string' || !format.includes('%0$')) return;
      throw analysisError(
        'INVALID_PARAMETER_VALUE.ZERO_INDEX',
        'In a format, the first argument is %1$, not %0$.',
      );
    },
    kernelSeesNulls: true,
    kernel:
      ({ types }) =>
      (format: string | null, ...values: Datum[]) =>
        format &&
        javaFormat(
          format,
          values.map((value, index) => formatArgument(value, types[index + 1])),
        ),
  }),
  scalar({
    name: 'format_number',
    help: 'The number with commas and that many decimal places, or in a DecimalFormat pattern.',
    parameters: { expr: NUMERIC, format: [INT, STRING] },
    strict: true,
    returns: STRING,
    nullable: true,
    kernel({ types: [type, formatType] }) {
      if (formatType.kind === 'string') return patternFormatter(type);
      return (value: number | bigint, places: number) =>
        places < 0 ? null : withThousands(value, type, Math.min(places, MOST_PLACES));
    },
  }),
  scalar({
    name: 'sentences',
    help: 'The words of each sentence of the text.',
    parameters: { str: STRING, 'lang?': STRING, 'country?': STRING },
    defaults: { lang: literal('', STRING), country: literal('', STRING) },
    returns: arrayType(arrayType(STRING, false), false),
    nullable: true,
    kernelSeesNulls: true,
    kernel: () => (text: string | null) => {
      if (text === null) return null;
      return text === ''
        ? []
        : text.split(SENTENCE_END).map((sentence) => sentence.match(WORD) ?? []);
    },
  }),
  scalar({
    name: 'luhn_check',
    help: 'Whether a text of digits has a valid Luhn check digit.',
    parameters: { str: STRING },
    returns: BOOLEAN,
    nullable: true,
    kernel: () => passesLuhnCheck,
  }),
];
