import { analysisError, sparkError, SparkException } from '../../errors/spark-errors.js';
import type { StructField, StructType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import type { FileRead } from '../files/file-format.js';
import { flagOption, property, textOption, type FormatContext } from '../options.js';

export type ParseMode = 'PERMISSIVE' | 'DROPMALFORMED' | 'FAILFAST';

const EXCERPT_LENGTH = 100;

/** As in Spark, an unknown mode is PERMISSIVE. */
export function parseMode({ options }: FormatContext): ParseMode {
  const mode = textOption(options, 'mode')?.toUpperCase();
  return mode === 'DROPMALFORMED' || mode === 'FAILFAST' ? mode : 'PERMISSIVE';
}

export function corruptColumnName({ options, settings }: FormatContext): string {
  const name = textOption(options, 'columnNameOfCorruptRecord');
  return name ?? property(settings, 'spark.sql.columnNameOfCorruptRecord', '_corrupt_record');
}

export function corruptColumnIn(fields: readonly StructField[], context: FormatContext): number {
  const name = corruptColumnName(context);
  return fields.findIndex((field) => field.name === name);
}

export function checkCorruptColumn({ fields }: StructType, context: FormatContext): void {
  const field = fields[corruptColumnIn(fields, context)];
  if (!field || field.type.kind === 'string') return;
  const column = `${quoteIdentifier(field.name)} holds malformed records`;
  const message = `The column ${column}, so it must be a string, not ${quotedTypeName(field.type)}.`;
  throw analysisError('INVALID_CORRUPT_RECORD_TYPE', message);
}

export function refuseOnlyCorruptColumn(read: FileRead): void {
  const { columns, schema } = read;
  if (columns.length !== 1 || columns[0] !== corruptColumnIn(schema.fields, read)) return;
  const problem = `A query cannot read just ${quoteIdentifier(corruptColumnName(read))} from files.`;
  const advice =
    schema.fields.length === 1
      ? `The files hold no well-formed record.${flagOption(read.options, 'multiLine') ? '' : ' If one spans several lines, add .option("multiLine", true).'}`
      : 'Read another column too, or cache the DataFrame first.';
  throw analysisError(
    'UNSUPPORTED_FEATURE.QUERY_ONLY_CORRUPT_RECORD_COLUMN',
    `${problem} ${advice}`,
  );
}

export function excerpt(text: string): string {
  const short = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}…` : text;
  return short.replace(/\p{Cc}/gu, (control) => JSON.stringify(control).slice(1, -1));
}

export function malformedRecord(record: string): Error {
  const advice = 'The mode PERMISSIVE reads such records as NULL, where FAILFAST stops.';
  const message = `This record is malformed, or does not fit the schema: ${excerpt(record)} ${advice}`;
  return sparkError(SparkException, 'MALFORMED_RECORD_IN_PARSING.WITHOUT_SUGGESTION', message);
}

/** Gives the row for a malformed record, from what could be read of it; undefined drops it. */
export type Recovery = (record: string, partial?: Datum[]) => Datum[] | undefined;

export function recoveryFor(fields: readonly StructField[], context: FormatContext): Recovery {
  const mode = parseMode(context);
  const corrupt = corruptColumnIn(fields, context);
  return (record, row = fields.map(() => null)) => {
    if (mode === 'FAILFAST') throw malformedRecord(record);
    if (corrupt >= 0) row[corrupt] = record;
    return mode === 'PERMISSIVE' ? row : undefined;
  };
}
