import { analysisError } from '../../errors/spark-errors.js';
import type { FileStatus } from '../../io/file-system.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import type { DataType, StructType } from '../../sql/types/data-type.js';
import type { Datum, DatumRow } from '../../sql/types/datum.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { containsType } from '../../sql/types/type-relations.js';
import type { FormatContext, Options } from '../options.js';

/** One query's read of some files. Plain data. */
export interface FileRead extends FormatContext {
  readonly files: readonly FileStatus[];
  /** What the files hold: no partition columns. */
  readonly schema: StructType;
  readonly columns: readonly number[];
  /** By field: its value in the files that were written before the column was added. */
  readonly defaults?: readonly Datum[];
  readonly limit?: number;
  readonly mostRows?: number;
}

export interface FileWrite extends FormatContext {
  /** Gives the data as c0, c1… and then, as k0, k1…, the texts that choose a row's file. */
  readonly sql: string;
  readonly schema: StructType;
  readonly keyCount: number;
  /** Has room for temporary files, which the writer must remove. */
  readonly staging: string;
  pathOf(keys: readonly (string | null)[], extension: string): string;
}

/** A format whose records can come from a Dataset of strings too. */
export interface RecordFormat {
  infer(records: Iterable<string>, context: FormatContext): StructType;
  parse(
    records: Iterable<string | null>,
    schema: StructType,
    context: FormatContext,
  ): Iterable<DatumRow>;
}

export interface FileFormat {
  readonly name: string;
  /** Asked of a column's type, and of each type inside it. */
  supports(type: DataType): boolean;
  /** Checks the options, warns of what the files seem to need, and gives the options to use. */
  inspect?(files: readonly FileStatus[], context: FormatContext, schema?: StructType): Options;
  inferSchema(files: readonly FileStatus[], context: FormatContext): StructType | undefined;
  checkSchema?(schema: StructType, context: FormatContext): void;
  /** SQL for the columns as c0, c1…, then the index of the row's file, then its index in it. */
  scan(read: FileRead, inputs: QueryInputs): string;
  /** Without this, `scan` leaves out the row's index in its file. */
  readonly numbersRows?: boolean;
  write?(write: FileWrite): void;
  readonly records?: RecordFormat;
}

export function requireSupportedTypes(format: FileFormat, schema: StructType): void {
  const field = schema.fields.find(({ type }) =>
    containsType(type, (inner) => inner.kind === 'calendarInterval' || !format.supports(inner)),
  );
  if (!field) return;
  const column = `the column ${quoteIdentifier(field.name)} of type ${quotedTypeName(field.type)}`;
  const message = `The ${format.name} format cannot hold ${column}.`;
  throw analysisError('UNSUPPORTED_DATA_TYPE_FOR_DATASOURCE', message);
}

export function requireDistinctNames(names: readonly string[], caseSensitive: boolean): void {
  const seen = new Set<string>();
  for (const name of names) {
    const key = caseSensitive ? name : name.toLowerCase();
    if (seen.has(key)) {
      const message = `Two columns are named ${quoteIdentifier(key)}. Rename or drop one.`;
      throw analysisError('COLUMN_ALREADY_EXISTS', message);
    }
    seen.add(key);
  }
}

/** Looks inside nested structs too. */
export function requireDistinctFields(schema: StructType, caseSensitive: boolean): void {
  containsType(schema, (type) => {
    const names = type.kind === 'struct' ? type.fields.map(({ name }) => name) : [];
    requireDistinctNames(names, caseSensitive);
    return false;
  });
}

/** The field that a name means, by the session's rule for letter case. */
export function indexOfField(
  fields: readonly { readonly name: string }[],
  name: string,
  caseSensitive = false,
): number {
  const exact = fields.findIndex((field) => field.name === name);
  if (exact >= 0 || caseSensitive) return exact;
  return fields.findIndex((field) => field.name.toLowerCase() === name.toLowerCase());
}
