/** The text of the values that DuckDB spells as Spark does, so that it can build most lines. */
import type { Operand } from '../../sql/functions/definition.js';
import type { Kernel } from '../../sql/functions/kernel.js';
import { callKernel } from '../../sql/lowering/expressions/kernel-calls.js';
import { sqlStruct } from '../../sql/lowering/physical-types.js';
import { STRING, type DataType } from '../../sql/types/data-type.js';
import type { FileWrite } from '../files/file-format.js';
import type { FormatContext } from '../options.js';
import { isTimeKind, patternOption, zoneOption } from '../records/time-text.js';
import { numberedNames } from './numbered-names.js';

/** SQL for a text, which is right for the rows where `isPlain` holds. NULL gives NULL in both. */
export interface PlainText {
  readonly text: string;
  readonly isPlain?: string;
}

/** Java writes a smaller decimal with an exponent. */
const LARGEST_PLAIN_SCALE = 6;
const PLAIN_YEARS = `BETWEEN DATE '1600-01-01' AND DATE '9999-12-31'`;

function plainTime(value: string, type: DataType, context: FormatContext): PlainText | undefined {
  const isPlain = `${value} ${PLAIN_YEARS}`;
  if (type.kind === 'date') return { text: `CAST(${value} AS VARCHAR)`, isPlain };
  const isInstant = type.kind === 'timestamp';
  if (isInstant && zoneOption(context).fixedOffset !== 0) return undefined;
  return { text: `strftime(${value}, '%Y-%m-%dT%H:%M:%S.%g${isInstant ? 'Z' : ''}')`, isPlain };
}

/** For a number, a boolean or a time. Undefined if only `fieldFormatter` can spell it. */
export function plainValue(
  value: string,
  type: DataType,
  context: FormatContext,
): PlainText | undefined {
  if (isTimeKind(type.kind)) {
    const hasPattern = patternOption(type.kind, context) !== undefined;
    return hasPattern ? undefined : plainTime(value, type, context);
  }
  const text = `CAST(${value} AS VARCHAR)`;
  switch (type.kind) {
    case 'boolean':
    case 'byte':
    case 'short':
    case 'int':
    case 'long':
      return { text };
    case 'double':
      return { text, isPlain: `${value} = 0 OR (abs(${value}) >= 1e-3 AND abs(${value}) < 1e7)` };
    case 'decimal':
      // DuckDB leaves out the zero before the point where the type has no room for it.
      return type.scale <= LARGEST_PLAIN_SCALE && type.precision > type.scale
        ? { text }
        : undefined;
    default:
      return undefined;
  }
}

/** Whether a string is free of control characters, double quotes and backslashes. */
export function needsNoEscape(value: string): string {
  return String.raw`NOT regexp_matches(${value}, '[\x00-\x1f"\\]')`;
}

export function kernelText(
  kernel: Kernel,
  operands: readonly Operand[],
  { options, settings }: FormatContext,
): string {
  return callKernel(kernel, operands, { name: kernel.name, options, settings, resultType: STRING })
    .sql;
}

/** SQL for what `kernel` makes of a whole row. */
export function kernelLineSql(write: FileWrite, kernel: Kernel): string {
  const { schema } = write;
  const row = sqlStruct(numberedNames('c', schema.fields.length));
  return kernelText(kernel, [{ sql: row, type: schema }], write);
}

/** SQL for a row's line: its fields joined if all are plain, and else what `kernel` makes of it. */
export function lineSql(
  write: FileWrite,
  fields: readonly PlainText[],
  join: (texts: string[]) => string,
  kernel: Kernel,
): string {
  const plain = join(fields.map(({ text }) => text));
  const tests = fields.flatMap(({ isPlain }) => (isPlain ? `(${isPlain}) IS NOT FALSE` : []));
  if (tests.length === 0) return plain;
  return `CASE WHEN ${tests.join(' AND ')} THEN ${plain} ELSE ${kernelLineSql(write, kernel)} END`;
}
