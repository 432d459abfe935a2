import { SparkException } from '../../errors/spark-errors.js';
import type { Datum } from '../../sql/types/datum.js';
import { containsType } from '../../sql/types/type-relations.js';
import type { FileFormat } from '../files/file-format.js';
import { lineSeparatorOption } from '../options.js';
import { inspectText } from '../records/hints.js';
import { checkCorruptColumn, refuseOnlyCorruptColumn } from '../records/parse-mode.js';
import { writeTextFiles } from '../writing/row-files.js';
import { jsonFinders } from './json-hints.js';
import { inferJsonFiles, inferJsonRecords } from './json-inference.js';
import { jsonLineSql } from './json-line-sql.js';
import { scanJsonNatively } from './json-native.js';
import { jsonRowParser, scanJsonRows } from './json-rows.js';
import { jsonWriter } from './json-text.js';

export const jsonFormat: FileFormat = {
  name: 'json',
  supports: () => true,
  inspect: (files, context) => inspectText(files, context, jsonFinders),
  inferSchema: inferJsonFiles,
  checkSchema: checkCorruptColumn,

  scan(read, inputs) {
    refuseOnlyCorruptColumn(read);
    if (containsType(read.schema, (type) => type.kind === 'map' && type.key.kind !== 'string')) {
      throw new SparkException('The keys of a JSON object are strings, so those of a map must be.');
    }
    return scanJsonNatively(read) ?? scanJsonRows(read, inputs);
  },

  write(write) {
    const lineEnd = lineSeparatorOption(write.options) ?? '\n';
    const lineOf = jsonWriter(write.schema, write);
    writeTextFiles(write, {
      extension: '.json',
      textOf: (row) => lineOf(row) + lineEnd,
      lineSql: jsonLineSql(write),
    });
  },

  records: {
    infer: inferJsonRecords,
    *parse(records, schema, context) {
      const parse = jsonRowParser(schema.fields, context);
      for (const record of records) {
        const rows: Datum[][] = [];
        if (record === null) rows.push(schema.fields.map(() => null));
        else parse(record, rows);
        yield* rows;
      }
    },
  },
};
