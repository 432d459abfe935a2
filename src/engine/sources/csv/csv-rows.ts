import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { isEnabled } from '../../sql/functions/settings.js';
import type { StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { defineTextScan } from '../files/file-rows.js';
import { flagOption, type FormatContext } from '../options.js';
import { fieldParser } from '../records/field-text.js';
import { fileLines } from '../records/hints.js';
import { corruptColumnIn, recoveryFor } from '../records/parse-mode.js';
import { csvDialect } from './csv-dialect.js';
import { CsvRecords } from './csv-records.js';

const BATCH_ROWS = 1024;

export interface CsvRead extends FormatContext {
  readonly schema: StructType;
  /** All of them if left out. */
  readonly columns?: readonly number[];
  readonly defaults?: readonly Datum[];
}

/** Undefined drops the record. */
export type CsvRowParser = (fields: readonly string[], record: string) => Datum[] | undefined;

/** As in Spark, only the columns that are read can make a record malformed. */
export function csvRowParser(read: CsvRead): CsvRowParser {
  const { schema, options, settings, defaults } = read;
  const { nullValue } = csvDialect(options);
  const everyColumn = schema.fields.map((_, column) => column);
  const wanted = read.columns ?? everyColumn;
  const corrupt = corruptColumnIn(schema.fields, read);
  const width = schema.fields.length - (corrupt < 0 ? 0 : 1);
  const byDefault = isEnabled(settings, 'spark.sql.csv.parser.columnPruning.enabled', true);
  const prunes = flagOption(
    options,
    'columnPruning',
    byDefault && !flagOption(options, 'multiLine'),
  );
  const steps = wanted.flatMap((column, place) => {
    if (column === corrupt) return [];
    const field = corrupt >= 0 && column > corrupt ? column - 1 : column;
    const parse = fieldParser(schema.fields[column].type, read);
    return { place, field, parse, missing: defaults?.[column] ?? null };
  });
  const checksWidth = !prunes || steps.length === width;
  const recover = recoveryFor(
    wanted.map((column) => schema.fields[column]),
    read,
  );
  const blank: Datum[] = wanted.map(() => null);
  return (fields, record) => {
    const row = blank.slice();
    let isMalformed = checksWidth && fields.length !== width;
    for (const { place, field, parse, missing } of steps) {
      const text = fields[field];
      if (text === nullValue) continue;
      const value = text === undefined ? missing : parse(text);
      if (value === undefined) isMalformed = true;
      else row[place] = value;
    }
    return isMalformed ? recover(record, row) : row;
  };
}

export function checkHeader(header: readonly string[], read: CsvRead): void {
  if (flagOption(read.options, 'enforceSchema', true)) return;
  const corrupt = corruptColumnIn(read.schema.fields, read);
  const names = read.schema.fields.filter((_, index) => index !== corrupt).map(({ name }) => name);
  const key = (list: readonly string[]): string =>
    read.settings.caseSensitive ? list.join('\0') : list.join('\0').toLowerCase();
  if (key(header) === key(names)) return;
  const message = `The header has ${header.join(', ')} where the schema has ${names.join(', ')}.`;
  throw sparkError(SparkIllegalArgumentException, 'CSV_HEADER_MISMATCH', message);
}

export const scanCsvRows = defineTextScan('csv', (read) => {
  const parse = csvRowParser(read);
  const { header } = csvDialect(read.options);
  return function* (file) {
    const records = new CsvRecords(fileLines(file, read.options), read.options);
    try {
      if (header && records.next()) checkHeader(records.fields, read);
      let rows: Datum[][] = [];
      while (records.next()) {
        const row = parse(records.fields, records.text);
        if (!row || rows.push(row) < BATCH_ROWS) continue;
        yield rows;
        rows = [];
      }
      yield rows;
    } finally {
      records.close();
    }
  };
});
