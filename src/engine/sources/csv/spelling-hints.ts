/** Numbers and dates that are spelled another way than Spark's defaults expect. */
import { mergeOptions, textOption, type FormatContext } from '../options.js';
import { numberNormalizer, specialDoubles } from '../records/field-text.js';
import { optionCalls, type Finding } from '../records/hints.js';
import { parseDoubleText } from '../records/number-text.js';
import { excerpt } from '../records/parse-mode.js';
import { strictTimeParser } from '../records/time-text.js';

type Columns = readonly (readonly string[])[];
type Remedy = Readonly<Record<string, string>>;

const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?$/;
const GROUPING_SPACES = [' ', '\u00a0', '\u202f', "'", '\u2019'];
const NUMBER_SPELLINGS: readonly Remedy[] = [
  { decimalMark: ',' },
  { groupingMark: ',' },
  { decimalMark: ',', groupingMark: '.' },
  ...GROUPING_SPACES.flatMap((groupingMark): Remedy[] => [
    { groupingMark },
    { decimalMark: ',', groupingMark },
  ]),
];

function choiceBetween(remedies: readonly Remedy[]): string {
  return `It could be read two ways: add ${remedies.map(optionCalls).join(' or ')}.`;
}

export function findNumberSpelling(
  columns: Columns,
  { options }: FormatContext,
): Finding | undefined {
  if (textOption(options, 'decimalMark', 'groupingMark', 'locale') !== undefined) return undefined;
  const odd = columns.filter((values) => values.some((text) => !PLAIN_NUMBER.test(text)));
  const readings = NUMBER_SPELLINGS.map((remedy) => {
    const normalize = numberNormalizer(mergeOptions(remedy))!;
    const reads = (text: string): boolean => {
      // Beside a decimal comma, 1.5 is no number at all.
      if (remedy.decimalMark && normalize(text) === text) return /^[+-]?\d+$/.test(text);
      return PLAIN_NUMBER.test(normalize(text));
    };
    const fitting = odd.filter((values) => values.every(reads));
    return { remedy, fitting, meaning: fitting.flat().map(normalize).join(' ') };
  });
  const most = Math.max(...readings.map(({ fitting }) => fitting.length));
  if (most === 0) return undefined;
  const best = readings.filter(({ fitting }) => fitting.length === most);
  const rival = best.find(({ meaning }) => meaning !== best[0].meaning);
  const example = best[0].fitting[0].find((text) => !PLAIN_NUMBER.test(text));
  const cause = `has numbers written like ${example}, which read as text`;
  if (rival) return { cause, advice: choiceBetween([best[0].remedy, rival.remedy]) };
  return { cause, remedy: best[0].remedy };
}

const DATE_PATTERNS = [
  ...['/', '.', '-'].flatMap((mark) =>
    ['d M yyyy', 'M d yyyy', 'yyyy M d'].map((pattern) => pattern.replaceAll(' ', mark)),
  ),
  'd MMM yyyy',
  'd MMMM yyyy',
  'd-MMM-yyyy',
  'MMM d, yyyy',
  'MMMM d, yyyy',
].filter((pattern) => pattern !== 'yyyy-M-d');
const TIME_PATTERNS = ['H:mm', 'H:mm:ss', 'h:mm a', 'h:mm:ss a'];
const MAY_BE_DATE = /^(\d{4}[/.]\d\d?[/.]\d|\w{1,9}[/. -]\w{1,9},?[/. -]\d{4})/;
const SHORT_YEAR = /^\d\d?([/.-])(\d\d?|[A-Za-z]{3})\1\d\d$/;

function findTimeSpelling(
  kind: 'date' | 'timestamp',
  patterns: readonly string[],
  columns: Columns,
  context: FormatContext,
): Finding | undefined {
  const option = `${kind}Format`;
  const candidates = columns.filter(([first]) => MAY_BE_DATE.test(first));
  if (textOption(context.options, option) !== undefined || candidates.length === 0) {
    return undefined;
  }
  const readings = patterns.map((pattern) => {
    const options = mergeOptions({ [option]: pattern });
    const parse = strictTimeParser(kind, { ...context, options });
    const fitting = candidates.filter((values) =>
      values.every((text) => parse(text) !== undefined),
    );
    return { remedy: { [option]: pattern }, fitting, meaning: fitting.flat().map(parse).join() };
  });
  const most = Math.max(...readings.map(({ fitting }) => fitting.length));
  if (most === 0) return undefined;
  const best = readings.filter(({ fitting }) => fitting.length === most);
  const rival = best.find(({ meaning }) => meaning !== best[0].meaning);
  const cause = `has ${kind}s written like ${best[0].fitting[0][0]}, which read as text`;
  if (rival) return { cause, advice: choiceBetween([best[0].remedy, rival.remedy]) };
  // One pattern serves the whole file, so it would turn the columns in the standard form to text.
  const standard = kind === 'date' ? /^\d{4}-\d\d-\d\d$/ : /^\d{4}-\d\d-\d\d[ T]\d/;
  if (columns.some(([first]) => standard.test(first))) {
    return {
      cause,
      advice: `Convert that column with to_${kind}(column, "${best[0].remedy[option]}").`,
    };
  }
  return { cause, remedy: best[0].remedy };
}

export function findDateSpelling(columns: Columns, context: FormatContext): Finding | undefined {
  const found = findTimeSpelling('date', DATE_PATTERNS, columns, context);
  const short = columns.find((values) => values.every((text) => SHORT_YEAR.test(text)));
  if (found || !short || textOption(context.options, 'dateFormat') !== undefined) return found;
  const advice = `Say which part is which, as in ${optionCalls({ dateFormat: 'dd/MM/yy' })}.`;
  return { cause: `has dates written like ${short[0]}, which read as text`, advice };
}

export function findTimestampSpelling(
  columns: Columns,
  context: FormatContext,
): Finding | undefined {
  const patterns = DATE_PATTERNS.flatMap((date) => TIME_PATTERNS.map((time) => `${date} ${time}`));
  const withTimes = columns.filter(([first]) => first.includes(':'));
  return findTimeSpelling('timestamp', patterns, withTimes, context);
}

const NO_VALUE = /^(n\/?a|null|none|nil|missing|[-?.]|\\N|#[A-Z/0]+[!?]?)$/i;
const WITH_UNIT = /^(\p{Sc} ?-?\d[\d.,]*|-?\d[\d.,]* ?(\p{Sc}|%|[°℃]C?)|-?\d[\d.,]* \p{L}{1,3})$/u;

/** A few cells that make text of a column of numbers. */
export function findStrayText(columns: Columns, { options }: FormatContext): Finding | undefined {
  const normalize = numberNormalizer(options) ?? String;
  const special = specialDoubles(options);
  for (const values of columns) {
    const odd = values.filter(
      (text) => !special.has(text) && parseDoubleText(normalize(text)) === undefined,
    );
    const example = excerpt(odd[0] ?? '');
    if (
      odd.length > 1 &&
      odd.length === values.length &&
      odd.every((text) => WITH_UNIT.test(text))
    ) {
      return {
        cause: `has numbers with a unit, like ${example}, which read as text`,
        advice: 'Remove it with regexp_replace, then cast.',
      };
    }
    if (odd.length === 0 || values.length - odd.length < 2) continue;
    const cause = `has "${example}" in a column of numbers, which therefore reads as text`;
    const isMarker = NO_VALUE.test(odd[0]) && odd.every((text) => text === odd[0]);
    if (isMarker && textOption(options, 'nullValue') === undefined) {
      return { cause, remedy: { nullValue: odd[0] } };
    }
    if (odd.length <= Math.max(1, values.length / 50)) {
      return { cause, advice: 'With a schema, such a value reads as NULL.' };
    }
  }
  return undefined;
}
