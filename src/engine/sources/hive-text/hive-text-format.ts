import type { FileStatus } from '../../io/file-system.js';
import { readLineBatches } from '../../io/lines.js';
import { warn } from '../../runtime/output.js';
import type { FileFormat } from '../files/file-format.js';
import { defineTextScan, type FileScan } from '../files/file-rows.js';
import { mergeOptions, textOption, type FormatContext } from '../options.js';
import { writeTextFiles } from '../writing/row-files.js';
import { LazySimple } from './lazy-simple.js';

function withEncoding<C extends FormatContext>(context: C): C {
  const encoding = textOption(context.options, 'serialization.encoding');
  return encoding ? { ...context, options: mergeOptions(context.options, { encoding }) } : context;
}

const scanLines: FileScan = defineTextScan('hive-text', (read) => {
  const serde = new LazySimple(read);
  const parsers = read.columns.map((column) => serde.parser(read.schema.fields[column].type, 1));
  return function* ({ path, charset }) {
    for (const lines of readLineBatches(path, { charset })) {
      yield lines.map((line) => {
        const fields = serde.split(line, 0);
        return parsers.map((parse, place) => parse(fields[read.columns[place]]));
      });
    }
  };
});

/** Loading such a file is allowed, and gives rows of NULLs. */
export function warnOfMissingDelimiter(
  files: readonly FileStatus[],
  width: number,
  context: FormatContext,
): void {
  if (files.length === 0 || width < 2) return;
  const [[line] = []] = readLineBatches(files[0].path);
  if (line === undefined || line.includes(new LazySimple(context).separators[0])) return;
  const likely =
    ['\t', ',', '|', ';', ' '].find((mark) => line.split(mark).length === width) ?? ',';
  const clause = `ROW FORMAT DELIMITED FIELDS TERMINATED BY '${JSON.stringify(likely).slice(1, -1)}'`;
  warn(
    `${files[0].path} lacks the table's field separator, so columns will be NULL. Create the table with ${clause}.`,
  );
}

export const hiveTextFormat: FileFormat = {
  name: 'Hive text',
  supports: () => true,
  inferSchema: () => undefined,
  scan: (read, inputs) => scanLines(withEncoding(read), inputs),

  write(write) {
    const lineOf = new LazySimple(write).formatter(write.schema, 0);
    writeTextFiles(withEncoding(write), { extension: '', textOf: (row) => `${lineOf(row)}\n` });
  },
};
