import type { FileStatus } from '../../io/file-system.js';
import { NULL, type DataType, type StructType } from '../../sql/types/data-type.js';
import { withCharsets, type InputFile } from '../files/file-rows.js';
import { acrossFiles } from '../files/read-errors.js';
import { flagOption, type FormatContext } from '../options.js';
import { announce, fileLines, skipRowsOption } from '../records/hints.js';
import { raggedRow } from './csv-hints.js';
import { profileFiles } from './csv-native.js';
import { CsvRecords } from './csv-records.js';
import { columnNames, csvSchema, CsvTypes } from './csv-types.js';

interface FirstRecord {
  readonly fields: readonly string[];
  readonly text: string;
}

function firstRecord(lines: Iterable<readonly string[]>, context: FormatContext): FirstRecord[] {
  const records = new CsvRecords(lines, context.options);
  try {
    return records.next() ? [{ fields: records.fields, text: records.text }] : [];
  } finally {
    records.close();
  }
}

/** Every line that equals the header is left out, as in Spark. */
function typesIn(
  lines: Iterable<readonly string[]>,
  first: FirstRecord,
  context: FormatContext,
  onRagged?: (records: CsvRecords) => void,
): DataType[] {
  const rules = new CsvTypes(context);
  const found = first.fields.map(() => NULL);
  const header = flagOption(context.options, 'header') ? first.text : undefined;
  const records = new CsvRecords(lines, context.options);
  try {
    while (records.next()) {
      const { fields, text } = records;
      if (text === header) continue;
      if (fields.length !== found.length) onRagged?.(records);
      const width = Math.min(fields.length, found.length);
      for (let column = 0; column < width; column++) {
        found[column] = rules.widen(found[column], fields[column]);
      }
    }
  } finally {
    records.close();
  }
  return found;
}

function typesInFile(file: InputFile, first: FirstRecord, context: FormatContext): DataType[] {
  let isAnnounced = false;
  return typesIn(fileLines(file, context.options), first, context, (records) => {
    if (isAnnounced) return;
    isAnnounced = true;
    const skipped = skipRowsOption(context.options);
    announce(file.path, raggedRow(records, skipped, first.fields.length));
  });
}

export function inferCsvFiles(
  statuses: readonly FileStatus[],
  context: FormatContext,
): StructType | undefined {
  if (statuses.length === 0) return undefined;
  const [first] = acrossFiles(statuses, context, (status) =>
    withCharsets([status], context).flatMap((file) =>
      firstRecord(fileLines(file, context.options), context),
    ),
  );
  if (!first) return csvSchema([]);
  const names = columnNames(first.fields, context);
  if (!flagOption(context.options, 'inferSchema')) return csvSchema(names);
  const files = withCharsets(statuses, context);
  const inference = { header: flagOption(context.options, 'header') ? first.fields : undefined };
  const profiles = profileFiles(files, { ...context, width: names.length, inference });
  const hasSameHeaders = profiles?.every(
    ({ header }) => header === undefined || header === first.text,
  );
  const byFile =
    profiles && hasSameHeaders
      ? profiles.map((profile) => profile.types)
      : [...acrossFiles(files, context, (file) => [typesInFile(file, first, context)])];
  const rules = new CsvTypes(context);
  const merged = names.map((_, column) =>
    byFile.reduce((type, found) => rules.merge(type, found[column]), NULL),
  );
  return csvSchema(names, merged);
}

export function inferCsvRecords(lines: Iterable<string>, context: FormatContext): StructType {
  const batches = [[...lines]];
  const [first] = firstRecord(batches, context);
  if (!first) return csvSchema([]);
  const infers = flagOption(context.options, 'inferSchema');
  return csvSchema(
    columnNames(first.fields, context),
    infers ? typesIn(batches, first, context) : [],
  );
}
