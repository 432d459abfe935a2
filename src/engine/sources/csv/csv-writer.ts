import { datumToText } from '../../sql/functions/casts/to-text.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../../sql/types/datum.js';
import { flagOption, lineSeparatorOption, type FormatContext, type Options } from '../options.js';
import { fieldFormatter, type FieldFormatter } from '../records/field-text.js';
import { csvDialect } from './csv-dialect.js';
import { trimEnd } from './csv-tokenizer.js';

/** Quotes a field as univocity does for Spark. */
export function csvFieldWriter(options: Options): (field: string | null, index: number) => string {
  const dialect = csvDialect(options, true);
  const { delimiter, quote, escape, escapeEscape, nullValue, emptyValue } = dialect;
  const lineEnd = lineSeparatorOption(options);
  const quotesAll = flagOption(options, 'quoteAll');
  const escapesQuotes = flagOption(options, 'escapeQuotes', true);
  const comment = dialect.comment || '#';
  // With quoting turned off, univocity writes NUL in the quote's place.
  const mark = quote || '\0';
  const quoted = (text: string): string => {
    const safe = escapeEscape === '' ? text : text.replaceAll(escape, () => escapeEscape + escape);
    const lines = lineEnd === undefined ? safe : safe.replaceAll('\n', () => lineEnd);
    return mark + lines.replaceAll(mark, () => escape + mark) + mark;
  };
  return (field, index) => {
    let text = field ?? nullValue;
    if (dialect.trimsStart && text.charCodeAt(0) <= 32) text = text.replace(/^[\0- ]+/, '');
    if (dialect.trimsEnd) text = trimEnd(text);
    if (text === '' && field !== null) {
      if (emptyValue === '""') return emptyValue;
      text = emptyValue;
    }
    const needsQuotes =
      quotesAll ||
      text.includes(delimiter) ||
      text.includes('\n') ||
      text.includes('\r') ||
      (escapesQuotes ? text.includes(mark) : text[0] === mark) ||
      (index === 0 && text[0] === comment);
    return needsQuotes ? quoted(text) : text;
  };
}

export function csvLineWriter(options: Options): (fields: readonly (string | null)[]) => string {
  const { delimiter } = csvDialect(options, true);
  const fieldText = csvFieldWriter(options);
  return (fields) => fields.map(fieldText).join(delimiter);
}

/** Only `to_csv` takes nested values. A NULL inside one is written as nothing. */
export function valueFormatter(type: DataType, context: FormatContext): FieldFormatter {
  const { nullValue } = csvDialect(context.options);
  const inner = (of: DataType): ((value: Datum, prefix: string) => string) => {
    const format = valueFormatter(of, context);
    return (value, prefix) => {
      if (value !== null) return prefix + format(value);
      return nullValue === '' ? '' : prefix + nullValue;
    };
  };
  const spaced = (index: number): string => (index > 0 ? ' ' : '');
  if (type.kind === 'binary') return (value) => datumToText(value, type, 'UTC', 'show');
  if (type.kind === 'array') {
    const element = inner(type.element);
    return (value) => `[${(value as Datum[]).map((item, i) => element(item, spaced(i)))}]`;
  }
  if (type.kind === 'struct') {
    const fields = type.fields.map((field) => inner(field.type));
    return (value) => `{${fields.map((field, i) => field((value as Datum[])[i], spaced(i)))}}`;
  }
  if (type.kind !== 'map') return fieldFormatter(type, context);
  const [key, item] = [inner(type.key), inner(type.value)];
  return (value) => {
    const { keys, values } = value as MapDatum;
    return `{${keys.map((name, i) => `${key(name, spaced(i))} ->${item(values[i], ' ')}`)}}`;
  };
}

export function csvRowWriter(
  schema: StructType,
  context: FormatContext,
): (row: DatumRow) => string {
  const join = csvLineWriter(context.options);
  const formatters = schema.fields.map(({ type }) => valueFormatter(type, context));
  return (row) => join(formatters.map((format, i) => (row[i] === null ? null : format(row[i]))));
}
