import { AnalysisException } from '../../errors/spark-errors.js';
import { readWholeText } from '../../io/lines.js';
import { STRING, structField, structType, type StructType } from '../../sql/types/data-type.js';
import type { FileFormat } from '../files/file-format.js';
import { defineTextScan } from '../files/file-rows.js';
import { flagOption, lineSeparatorOption } from '../options.js';
import { fileLines } from '../records/hints.js';
import { writeTextFiles } from '../writing/row-files.js';

function requireOneColumn({ fields }: StructType): void {
  if (fields.length === 1) return;
  throw new AnalysisException(
    `The text format has one column, not ${fields.length}. Join them with concat_ws, or use CSV.`,
  );
}

export const textFormat: FileFormat = {
  name: 'text',
  supports: ({ kind }) => kind === 'string',
  inferSchema: () => structType([structField('value', STRING)]),
  checkSchema: requireOneColumn,

  scan: defineTextScan('text', ({ options, columns }) => {
    const toRow = (line: string): string[] => (columns.length > 0 ? [line] : []);
    return function* (file) {
      if (!flagOption(options, 'wholetext')) {
        for (const lines of fileLines(file, options)) yield lines.map(toRow);
      } else if (file.size > 0) {
        yield [toRow(readWholeText(file.path, file.charset))];
      }
    };
  }),

  write(write) {
    const lineEnd = lineSeparatorOption(write.options) ?? '\n';
    writeTextFiles(write, { extension: '.txt', textOf: ([line]) => `${line ?? ''}${lineEnd}` });
  },
};
