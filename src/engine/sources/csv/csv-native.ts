/** Lets DuckDB read the CSV files for which it is proven to give Spark's rows. */
import { explicitCast } from '../../sql/functions/casts/cast.js';
import { lowerExpression } from '../../sql/lowering/expressions/lower-expression.js';
import { physicalType } from '../../sql/lowering/physical-types.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import { newAttribute } from '../../sql/plan/expression.js';
import { TIMESTAMP, TIMESTAMP_NTZ, type DataType } from '../../sql/types/data-type.js';
import type { FileRead } from '../files/file-format.js';
import { withCharsets, type InputFile } from '../files/file-rows.js';
import { suitsNativeRead } from '../files/line-blocks.js';
import { currentFiles, FileMemo, pathListSql } from '../files/native-files.js';
import { flagOption, textOption, type FormatContext } from '../options.js';
import { parseFieldSql } from '../records/field-kernel.js';
import { skipRowsOption } from '../records/hints.js';
import { corruptColumnIn, parseMode } from '../records/parse-mode.js';
import { isTimeKind, patternOption, zoneOption } from '../records/time-text.js';
import { csvDialect } from './csv-dialect.js';
import { LineEnds, profileRanges, type CsvProfile, type ProfileRequest } from './csv-profile.js';
import { CsvTypes } from './csv-types.js';
import { Shape, shapesOfType } from './value-shapes.js';

/** With any of these, a value or a line may mean something else than it does to DuckDB. */
const SPECIAL_OPTIONS = [
  'charToEscapeQuoteEscaping',
  'comment',
  'decimalMark',
  'emptyValue',
  'groupingMark',
  'lineSep',
  'locale',
  'maxCharsPerColumn',
  'nanValue',
  'negativeInf',
  'positiveInf',
];

/** Null for a file that is not regular. */
const knownProfiles = new FileMemo<CsvProfile | null>();

function hasPlainOptions({ options, width }: ProfileRequest): boolean {
  const { delimiter, quote, escape, trimsStart, trimsEnd, maxColumns } = csvDialect(options);
  return (
    /^[^\0\r\n \x80-\uffff]["']["'\\]$/.test(delimiter + quote + escape) &&
    delimiter !== quote &&
    delimiter !== escape &&
    textOption(options, ...SPECIAL_OPTIONS) === undefined &&
    !/["'\\\r\n]/.test(textOption(options, 'nullValue') ?? '') &&
    !textOption(options, 'nullValue')?.includes(delimiter) &&
    !(trimsStart || trimsEnd || flagOption(options, 'skipEmptyRows')) &&
    skipRowsOption(options) === 0 &&
    width > 1 &&
    width <= maxColumns
  );
}

function joinProfiles(parts: readonly CsvProfile[], rules: CsvTypes): CsvProfile {
  return parts.reduce((left, right) => ({
    header: left.header,
    lineEnds: left.lineEnds | right.lineEnds,
    hasQuotes: left.hasQuotes || right.hasQuotes,
    shapes: left.shapes.map((shapes, column) => shapes | right.shapes[column]),
    types: left.types.map((type, column) => rules.merge(type, right.types[column])),
  }));
}

/** The files' profiles, if all are regular. With `onlyKnown` it reads nothing. */
export function profileFiles(
  files: readonly InputFile[],
  request: ProfileRequest,
  onlyKnown = false,
): CsvProfile[] | undefined {
  if (!suitsNativeRead(files) || !hasPlainOptions(request)) return undefined;
  const { delimiter, quote, escape, header, nullValue } = csvDialect(request.options);
  const variant = JSON.stringify([delimiter, quote, escape, header, nullValue, request.width]);
  // Types depend on many more options, and on the session's settings.
  const { inference, options, settings } = request;
  const wanted = inference ? JSON.stringify([variant, inference, [...options], settings]) : variant;
  if (files.some((file) => knownProfiles.get(file, variant) === null)) return undefined;
  const known = files.map((file) => knownProfiles.get(file, wanted));
  if (known.every((profile) => profile)) return known as CsvProfile[];
  if (onlyKnown) return undefined;
  const rules = new CsvTypes(request);
  const profiles = profileRanges(files, request)?.map((parts) => joinProfiles(parts, rules));
  for (const key of [variant, wanted]) {
    files.forEach((file, index) => knownProfiles.set(file, profiles?.[index] ?? null, key));
  }
  return profiles;
}

function instantSql(local: string, context: FormatContext): string {
  const settings = { ...context.settings, timeZone: zoneOption(context).id };
  const cast = explicitCast(newAttribute('local', TIMESTAMP_NTZ, true), TIMESTAMP, settings);
  return lowerExpression(cast, {
    override: ({ kind }) => (kind === 'attribute' ? local : undefined),
  });
}

interface NativeColumn {
  readonly readAs: string;
  readonly value: string;
}

function nativeColumn(
  name: string,
  type: DataType,
  shapes: number,
  read: FileRead,
): NativeColumn | undefined {
  const hasPattern = isTimeKind(type.kind) && patternOption(type.kind, read) !== undefined;
  if (!hasPattern && (shapes & ~shapesOfType(type)) === 0) {
    if (type.kind !== 'timestamp') return { readAs: physicalType(type), value: name };
    if (shapes === Shape.zonedTime) {
      return { readAs: 'TIMESTAMPTZ', value: `make_timestamp(epoch_us(${name}))` };
    }
    if ((shapes & Shape.zonedTime) === 0) {
      return { readAs: 'TIMESTAMP', value: instantSql(name, read) };
    }
  }
  // What is left may not fit its type, which only the permissive mode takes as a plain NULL.
  if (parseMode(read) !== 'PERMISSIVE') return undefined;
  const isPlainNumber = (shapes & ~(Shape.int | Shape.long | Shape.fraction)) === 0;
  const value =
    type.kind === 'decimal' && isPlainNumber
      ? `TRY_CAST(${name} AS ${physicalType(type)})`
      : parseFieldSql(name, type, read);
  return { readAs: 'VARCHAR', value };
}

export function scanCsvNatively(read: FileRead): string | undefined {
  const { schema, options, settings, columns } = read;
  const checksHeader = !flagOption(options, 'enforceSchema', true);
  const files = currentFiles(read.files);
  if (!files || checksHeader || corruptColumnIn(schema.fields, read) >= 0) return undefined;
  const request = { options, settings, width: schema.fields.length };
  // For a few rows, reading from the start is quicker than checking everything first.
  const profiles = profileFiles(withCharsets(files, read), request, read.limit !== undefined);
  const profile = profiles && joinProfiles(profiles, new CsvTypes(read));
  if (!profile || profile.lineEnds === LineEnds.mixed) return undefined;
  const wanted = columns.map((column) =>
    nativeColumn(`field${column}`, schema.fields[column].type, profile.shapes[column], read),
  );
  if (!wanted.every((column) => column !== undefined)) return undefined;
  const dialect = csvDialect(options);
  const { delimiter, header, nullValue } = dialect;
  const { quote, escape } = profile.hasQuotes ? dialect : { quote: '', escape: '' };
  const declared = schema.fields.map(
    (_, column) => `'field${column}': '${wanted[columns.indexOf(column)]?.readAs ?? 'VARCHAR'}'`,
  );
  const parameters = [
    pathListSql(files),
    `columns = {${declared.join(', ')}}`,
    `delim = ${sqlString(delimiter)}, quote = ${sqlString(quote)}, escape = ${sqlString(escape)}`,
    `nullstr = [${[...new Set(['', nullValue])].map(sqlString).join(', ')}]`,
    `header = ${header}, new_line = '${profile.lineEnds === LineEnds.crlf ? '\\r\\n' : '\\n'}'`,
    'auto_detect = false, hive_partitioning = false',
  ];
  const values = [...wanted.map(({ value }) => value), 'file_index'];
  const selected = values.map((value, index) => `${value} AS c${index}`);
  return `SELECT ${selected.join(', ')} FROM read_csv(${parameters.join(', ')})`;
}
