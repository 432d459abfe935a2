import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import { isComplex } from '../../sql/types/type-relations.js';
import type { FileFormat } from '../files/file-format.js';
import { flagOption, lineSeparatorOption, textOption } from '../options.js';
import { inspectText } from '../records/hints.js';
import { checkCorruptColumn, refuseOnlyCorruptColumn } from '../records/parse-mode.js';
import { writeTextFiles } from '../writing/row-files.js';
import { csvDialect } from './csv-dialect.js';
import { csvFinders } from './csv-hints.js';
import { inferCsvFiles, inferCsvRecords } from './csv-inference.js';
import { scanCsvNatively } from './csv-native.js';
import { CsvRecords } from './csv-records.js';
import { checkHeader, csvRowParser, scanCsvRows } from './csv-rows.js';
import { csvLineSql } from './csv-line-sql.js';
import { csvLineWriter, csvRowWriter } from './csv-writer.js';

function* inBatches(lines: Iterable<string | null>): Generator<string[]> {
  for (const line of lines) if (line !== null) yield [line];
}

export const csvFormat: FileFormat = {
  name: 'csv',
  supports: (type) => !isComplex(type) && type.kind !== 'null',

  inspect(files, context, schema) {
    csvDialect(context.options);
    const hasTypes = schema
      ? schema.fields.some(({ type }) => type.kind !== 'string')
      : flagOption(context.options, 'inferSchema');
    return inspectText(files, context, csvFinders(hasTypes, hasTypes && !schema));
  },

  inferSchema: inferCsvFiles,
  checkSchema: checkCorruptColumn,

  scan(read, inputs) {
    refuseOnlyCorruptColumn(read);
    return scanCsvNatively(read) ?? scanCsvRows(read, inputs);
  },

  write(write) {
    const { options, schema } = write;
    const extension = textOption(options, 'extension') ?? 'csv';
    if (!/^[a-zA-Z]+$/.test(extension)) {
      throw new IllegalArgumentException(`The option extension takes letters, not "${extension}".`);
    }
    const lineEnd = lineSeparatorOption(options) ?? '\n';
    const ended = (line: string): string => (line === '' ? '' : line + lineEnd);
    const names = schema.fields.map(({ name }) => name);
    const lineOf = csvRowWriter(schema, write);
    writeTextFiles(write, {
      extension: `.${extension}`,
      header: flagOption(options, 'header') ? ended(csvLineWriter(options)(names)) : '',
      textOf: (row) => ended(lineOf(row)),
      lineSql: csvLineSql(write),
    });
  },

  records: {
    infer: inferCsvRecords,
    *parse(lines, schema, context) {
      const read = { ...context, schema };
      const parse = csvRowParser(read);
      const records = new CsvRecords(inBatches(lines), context.options);
      const header = flagOption(context.options, 'header') && records.next() && records.text;
      if (header) checkHeader(records.fields, read);
      while (records.next()) {
        const row = records.text !== header && parse(records.fields, records.text);
        if (row) yield row;
      }
    },
  },
};
