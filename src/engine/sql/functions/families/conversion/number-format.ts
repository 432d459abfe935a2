/** The formats of `to_number` and `to_char`, such as `S$999,990.00`. */
import { analysisError } from '../../../../errors/spark-errors.js';
import { decimalType, type DecimalType } from '../../../types/data-type.js';
import { magnitude, unscaledToText } from '../../casts/decimal-math.js';
import { runtimeError } from '../../errors.js';

export interface NumberFormat {
  readonly leadingSign?: string;
  readonly currency: boolean;
  /** The groups before the point. In one that starts with `0`, every digit must be there. */
  readonly groups: readonly string[];
  readonly hasPoint: boolean;
  readonly type: DecimalType;
  readonly trailingSign?: string;
  readonly brackets: boolean;
}

const SHAPE = /^(S|MI)?(\$)?([09,]*)(?:(\.)([09,]*))?(?:(S|MI)|(PR))?$/;

function problemWith(format: string): [subCondition: string, problem: string] | undefined {
  if (format === '') return ['EMPTY', 'it is empty'];
  if (!/[09]/.test(format)) return ['WRONG_NUM_DIGIT', 'it needs a digit'];
  if (/(\.|\$|S|MI|PR).*\1/.test(format))
    return ['WRONG_NUM_TOKEN', 'a sign or a point comes twice'];
  if (/[09].*\$/.test(format)) return ['CUR_MUST_BEFORE_DIGIT', '$ must come before the digits'];
  if (/\..*\$/.test(format)) return ['CUR_MUST_BEFORE_DEC', '$ must come before the point'];
  if (/\..*,/.test(format))
    return ['THOUSANDS_SEPS_MUST_BEFORE_DEC', 'a separator follows the point'];
  if (/(?<![09]),|,(?![09])/.test(format))
    return ['CONT_THOUSANDS_SEPS', 'a separator needs digits on both sides'];
  return SHAPE.test(format) ? undefined : ['UNEXPECTED_TOKEN', 'a part is unknown or out of order'];
}

export function parseNumberFormat(text: string): NumberFormat {
  const format = text.toUpperCase().replaceAll('G', ',').replaceAll('D', '.');
  const problem = problemWith(format);
  if (problem) {
    throw analysisError(
      `INVALID_FORMAT.${problem[0]}`,
      `'${text}' is not a number format: ${problem[1]}.`,
    );
  }
  const [, leadingSign, currency, whole, point, fraction = '', trailingSign, brackets] =
    SHAPE.exec(format)!;
  const groups = whole === '' ? [] : whole.split(',');
  const type = decimalType(groups.join('').length + fraction.length, fraction.length);
  if (type.precision > 38) {
    throw analysisError(
      'DECIMAL_PRECISION_EXCEEDS_MAX_PRECISION',
      `The format '${text}' has more than 38 digits.`,
    );
  }
  return {
    leadingSign,
    currency: !!currency,
    groups,
    hasPoint: !!point,
    type,
    trailingSign,
    brackets: !!brackets,
  };
}

function signPattern(sign: string | undefined): string {
  if (sign === undefined) return '()';
  return sign === 'S' ? '([+-]?)' : '(-?)';
}

function fitsGroups(text: string, groups: readonly string[]): boolean {
  const actual = text === '' ? [] : text.split(',').reverse();
  if (actual.length > groups.length) return false;
  return groups.toReversed().every((group, index) => {
    const length = actual[index]?.length ?? 0;
    return group.startsWith('0') ? length === group.length : length <= group.length;
  });
}

/** Gives the unscaled value, or nothing for text that does not match. */
export function numberParser(format: NumberFormat): (text: string) => bigint | undefined {
  const { scale } = format.type;
  const pattern = new RegExp(
    `^(${format.brackets ? '<?' : ''})${signPattern(format.leadingSign)}${format.currency ? '\\$' : ''}` +
      `(${format.groups.length > 0 ? '[\\d,\\s]*' : ''})${format.hasPoint ? '\\.?' : ''}(${scale > 0 ? '[\\d\\s]*' : ''})` +
      `${signPattern(format.trailingSign)}(${format.brackets ? '>?' : ''})\\s*$`,
  );
  return (text) => {
    const match = pattern.exec(text)?.map((part) => part.replace(/\s/g, ''));
    if (!match) return undefined;
    const [, opening, leadingSign, whole, fraction, trailingSign, closing] = match;
    const digits = whole.replaceAll(',', '');
    if (opening.length !== closing.length || digits + fraction === '') return undefined;
    if (!fitsGroups(whole, format.groups) || fraction.length > scale) return undefined;
    if (!text.includes('.') && /[1-9]/.test(fraction)) {
      const message = `'${text}' has a whole part, and its format has only a fraction.`;
      throw runtimeError('arithmetic', 'NUMERIC_VALUE_OUT_OF_RANGE.WITH_SUGGESTION', message);
    }
    const negations = [leadingSign, trailingSign, closing].filter(
      (mark) => mark === '-' || mark === '>',
    );
    return BigInt(digits + fraction.padEnd(scale, '0')) * (negations.length % 2 === 1 ? -1n : 1n);
  };
}

function groupedDigits(digits: string, groups: readonly string[]): string {
  let [text, start] = ['', 0];
  for (const [index, group] of groups.entries()) {
    if (index > 0) text += /\d$/.test(text) ? ',' : ' ';
    const part = digits.slice(start, (start += group.length));
    text += group.startsWith('0') ? part.replaceAll(' ', '0') : part;
  }
  return text;
}

function signText(sign: string | undefined, isNegative: boolean): string {
  if (sign === undefined) return '';
  if (isNegative) return '-';
  return sign === 'S' ? '+' : ' ';
}

/** A number that does not fit the format comes out as `#` signs. */
export function formatNumber(unscaled: bigint, scale: number, format: NumberFormat): string {
  const isNegative = unscaled < 0n;
  const { precision, scale: fractionWidth } = format.type;
  const wholeWidth = precision - fractionWidth;
  const [wholeText, fractionText = ''] = unscaledToText(magnitude(unscaled), scale).split('.');
  const [whole, fraction] = [wholeText.replace(/^0/, ''), fractionText.replace(/0+$/, '')];
  const fits = whole.length <= wholeWidth && fraction.length <= fractionWidth;
  const digits = groupedDigits(
    fits ? whole.padStart(wholeWidth) : '#'.repeat(wholeWidth),
    format.groups,
  );
  const prefix =
    (format.brackets && isNegative ? '<' : '') +
    signText(format.leadingSign, isNegative) +
    (format.currency ? '$' : '');
  // The padding goes in front of a sign, unless the currency stands between them.
  const padding = format.currency ? 0 : digits.length - digits.trimStart().length;
  let text = ' '.repeat(padding) + prefix + digits.slice(padding);
  if (format.hasPoint) {
    text = `${text.replace(/ $/, '0')}.${fits ? fraction.padEnd(fractionWidth, '0') : '#'.repeat(fractionWidth)}`;
  }
  const closing = isNegative ? '>' : '  ';
  const suffix = signText(format.trailingSign, isNegative) + (format.brackets ? closing : '');
  const result = text.endsWith('.') ? `${text.slice(0, -1)}${suffix} ` : text + suffix;
  return result;
}
