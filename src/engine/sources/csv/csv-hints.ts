/** What the first lines of a CSV file say of options that the user has not given. */
import { flagOption, mergeOptions, textOption } from '../options.js';
import type { FormatContext, Options } from '../options.js';
import { optionCalls, skipRowsOption, type Finder, type Finding } from '../records/hints.js';
import { parseDoubleText } from '../records/number-text.js';
import { excerpt } from '../records/parse-mode.js';
import { csvDialect } from './csv-dialect.js';
import { CsvRecords } from './csv-records.js';
import {
  findDateSpelling,
  findNumberSpelling,
  findStrayText,
  findTimestampSpelling,
} from './spelling-hints.js';

const SEPARATORS = { ';': 'semicolons', '\t': 'tabs', '|': 'bars' };
const MOST_TITLE_LINES = 10;

interface SampleRecord {
  readonly fields: readonly string[];
  readonly text: string;
  readonly lineNumber: number;
  readonly endedInQuotes: boolean;
}

function recordsOf(lines: readonly string[], options: Options): SampleRecord[] {
  const tolerant = { unescapedQuoteHandling: 'STOP_AT_DELIMITER', maxCharsPerColumn: '-1' };
  const records = new CsvRecords([lines], mergeOptions(options, tolerant, { maxColumns: '99999' }));
  const found: SampleRecord[] = [];
  while (records.next()) {
    const { fields, text, lineNumber, endedInQuotes } = records;
    found.push({ fields, text, lineNumber, endedInQuotes });
  }
  return found;
}

function isGiven({ options }: FormatContext, ...names: string[]): boolean {
  return textOption(options, ...names) !== undefined;
}

/** The number of fields that most records have, and the share of them that do. */
function usualWidth(records: readonly SampleRecord[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { fields } of records) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  const [[width, count] = [0, 0]] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]);
  return { width, share: count / records.length };
}

const findSeparatorLine: Finder = (lines, context) => {
  const sep = /^"?sep=(.)"?$/i.exec(lines[0] ?? '')?.[1];
  if (sep === undefined || isGiven(context, 'skipRows')) return undefined;
  const remedy: Finding['remedy'] = isGiven(context, 'sep', 'delimiter')
    ? { skipRows: 1 }
    : { sep, skipRows: 1 };
  return { cause: 'starts with a line that names its separator', remedy };
};

const findSeparator: Finder = (lines, context) => {
  if (isGiven(context, 'sep', 'delimiter')) return undefined;
  const fit = (sep: string): { width: number; share: number } =>
    usualWidth(recordsOf(lines, mergeOptions({ multiLine: 'true' }, context.options, { sep })));
  const commas = fit(',');
  for (const [sep, name] of Object.entries(SEPARATORS)) {
    if (!lines.some((line) => line.includes(sep))) continue;
    const { width, share } = fit(sep);
    const beatsCommas = commas.width < 2 || share > commas.share;
    if (width > 1 && share >= 0.5 && beatsCommas) {
      return { cause: `has ${name} between its fields`, remedy: { sep } };
    }
  }
  return undefined;
};

const findDoubledQuotes: Finder = (lines, context) => {
  if (isGiven(context, 'escape', 'quote')) return undefined;
  const { delimiter } = csvDialect(context.options);
  const withoutEmpty = (line: string): string[] =>
    line.split(delimiter).filter((piece) => piece !== '""');
  const doubles = lines.some((line) => withoutEmpty(line).some((piece) => /(?<!\\)""/.test(piece)));
  return doubles
    ? { cause: 'doubles the quotes inside quotes', remedy: { escape: '"' } }
    : undefined;
};

const findQuotedLineBreaks: Finder = (lines, context) => {
  if (isGiven(context, 'multiLine')) return undefined;
  const open = recordsOf(lines, context.options).find(({ endedInQuotes }) => endedInQuotes);
  if (!open) return undefined;
  const joined = recordsOf(lines, mergeOptions(context.options, { multiLine: 'true' }));
  if (joined.find(({ lineNumber }) => lineNumber >= open.lineNumber)?.endedInQuotes) {
    return undefined;
  }
  const line = open.lineNumber + skipRowsOption(context.options);
  return { cause: `has a line break inside quotes, at line ${line}`, remedy: { multiLine: true } };
};

const findTitle: Finder = (lines, context) => {
  if (isGiven(context, 'skipRows')) return undefined;
  const records = recordsOf(lines, context.options);
  const { width } = usualWidth(records);
  const filled = ({ fields }: SampleRecord): number =>
    fields.filter((field) => field !== '').length;
  // A spreadsheet pads its title with separators.
  const start = records.findIndex((record) => record.fields.length === width && filled(record) > 1);
  const titles = records.slice(0, Math.max(0, start));
  if (start <= 0 || start > MOST_TITLE_LINES || titles.some((record) => filled(record) > 1)) {
    return undefined;
  }
  const isPadded = titles.every(({ fields }) => fields.length === width);
  const isFull = filled(records[start]) === width;
  if (isPadded && !(isFull && flagOption(context.options, 'header'))) return undefined;
  const cause = `seems to have a title above its table (${excerpt(records[0].text)})`;
  return { cause, remedy: { skipRows: records[start].lineNumber - 1 } };
};

const findGroupNames: Finder = (lines, context) => {
  if (isGiven(context, 'skipRows') || !flagOption(context.options, 'header')) return undefined;
  const [groups, names, values] = recordsOf(lines.slice(0, MOST_TITLE_LINES), context.options);
  if (!values || !groups.fields.slice(1, -1).includes('')) return undefined;
  const isNumber = (text: string): boolean => parseDoubleText(text) !== undefined;
  if (names.fields.some((name) => name === '' || isNumber(name)) || !values.fields.some(isNumber)) {
    return undefined;
  }
  const cause = `seems to have a row above its column names (${excerpt(groups.text)})`;
  return { cause, remedy: { skipRows: names.lineNumber - 1 } };
};

const findSpaces: Finder = (lines, context) => {
  const [leading, trailing] = ['ignoreLeadingWhiteSpace', 'ignoreTrailingWhiteSpace'];
  if (!flagOption(context.options, 'header') || isGiven(context, leading, trailing)) {
    return undefined;
  }
  const name = recordsOf(lines, context.options)[0]?.fields.find((text) => /^ | $/.test(text));
  if (name === undefined) return undefined;
  const cause = `has spaces around a column's name ("${excerpt(name)}")`;
  return { cause, remedy: { [leading]: true, [trailing]: true } };
};

const findEmptyRows: Finder = (lines, context) => {
  if (isGiven(context, 'skipEmptyRows')) return undefined;
  const isEmpty = ({ fields }: SampleRecord): boolean => fields.every((field) => field === '');
  const empty = recordsOf(lines, context.options).find(isEmpty);
  if (!empty) return undefined;
  const line = empty.lineNumber + skipRowsOption(context.options);
  return { cause: `has a row with no values, at line ${line}`, remedy: { skipEmptyRows: true } };
};

export function raggedRow(record: SampleRecord, skippedLines: number, width: number): Finding {
  const { fields, lineNumber, text } = record;
  const problem = record.endedInQuotes ? 'an open quote' : `${fields.length} fields, not ${width},`;
  const choices = `${optionCalls({ mode: 'DROPMALFORMED' })} drops such rows, and "FAILFAST" stops.`;
  return {
    cause: `has ${problem} at line ${lineNumber + skippedLines} (${excerpt(text)})`,
    advice: `Missing fields read as NULL and extra ones are cut; ${choices}`,
    isSymptom: true,
  };
}

const findRaggedRow: Finder = (lines, context) => {
  if (isGiven(context, 'mode')) return undefined;
  const records = recordsOf(lines, context.options);
  const width = records[0]?.fields.length;
  const ragged = records.find(
    ({ fields, endedInQuotes }) => fields.length !== width || endedInQuotes,
  );
  // The sample's own end may cut a record of several lines.
  if (!ragged || (ragged.endedInQuotes && flagOption(context.options, 'multiLine'))) {
    return undefined;
  }
  return raggedRow(ragged, skipRowsOption(context.options), width);
};

/** A finder of spellings sees each column's values. */
function byColumns(
  find: (columns: string[][], context: FormatContext) => Finding | undefined,
): Finder {
  return (lines, context) => {
    const records = recordsOf(lines, context.options);
    const rows = records.slice(flagOption(context.options, 'header') ? 1 : 0);
    const nullValue = textOption(context.options, 'nullValue');
    const columns = (records[0]?.fields ?? []).map((_, column) =>
      rows.map(({ fields }) => fields[column] ?? '').filter((text) => text && text !== nullValue),
    );
    return find(
      columns.filter((values) => values.length > 0),
      context,
    );
  };
}

/** Each sees the file as the ones before it would have it read. */
export function csvFinders(hasTypes: boolean, infersTypes: boolean): Finder[] {
  const spellings = hasTypes ? [findNumberSpelling, findDateSpelling, findTimestampSpelling] : [];
  return [
    findSeparatorLine,
    findSeparator,
    findDoubledQuotes,
    findQuotedLineBreaks,
    findTitle,
    findGroupNames,
    findSpaces,
    findEmptyRows,
    findRaggedRow,
    ...spellings.map(byColumns),
    ...(infersTypes ? [byColumns(findStrayText)] : []),
  ];
}
