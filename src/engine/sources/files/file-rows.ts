import { defineRowReader } from '../../host/row-reader.js';
import { chooseCharset } from '../../io/charsets.js';
import type { FileStatus } from '../../io/file-system.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import { INT, type StructField } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { charsetOption, type FormatContext } from '../options.js';
import type { FileRead } from './file-format.js';
import { acrossFiles } from './read-errors.js';

export interface InputFile extends FileStatus {
  readonly charset?: string;
}

/** Makes, once for a query, what reads one file into batches of new rows. */
export type FileRowReader = (read: FileRead) => (file: InputFile) => Iterable<Datum[][]>;

export type FileScan = (read: FileRead, inputs: QueryInputs) => string;

export function requestedFields({ schema, columns }: FileRead): StructField[] {
  return columns.map((column) => schema.fields[column]);
}

/** Done on the driver, so that a guess is announced once. */
export function withCharsets(files: readonly FileStatus[], context: FormatContext): InputFile[] {
  const given = charsetOption(context.options);
  const withCharset = (file: FileStatus): InputFile[] => [
    { ...file, charset: chooseCharset(file.path, given) },
  ];
  return [...acrossFiles(files, context, withCharset)];
}

/** Defines a scan whose parser runs on the host thread, as the query pulls rows. */
export function defineFileScan(name: string, open: FileRowReader): FileScan {
  const reader = defineRowReader(name, function* (read: FileRead) {
    const readFile = open(read);
    const batches = acrossFiles(read.files, read, function* (file, index) {
      for (const rows of readFile(file)) {
        for (const row of rows) row.push(index);
        yield rows;
      }
    });
    for (const rows of batches) yield* rows;
  });
  return (read, inputs) => {
    const types = [...requestedFields(read).map(({ type }) => type), INT];
    return `SELECT * FROM ${inputs.read(reader, read, types)}`;
  };
}

/** The same for a format of text, whose reader gets each file's charset. */
export function defineTextScan(name: string, open: FileRowReader): FileScan {
  const scan = defineFileScan(name, open);
  return (read, inputs) => {
    // A file that cannot be opened keeps its place, and fails when its turn comes.
    const files = read.files.map((file) => withCharsets([file], read)[0] ?? file);
    return scan({ ...read, files }, inputs);
  };
}
