import { jsonLine } from '../../sql/functions/families/formats/line-kernels.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import type { StructField } from '../../sql/types/data-type.js';
import type { FileWrite } from '../files/file-format.js';
import { flagOption, type FormatContext } from '../options.js';
import { isTimeKind } from '../records/time-text.js';
import { lineSql, needsNoEscape, plainValue, type PlainText } from '../writing/plain-values.js';
import { omitsNulls, quoteJson } from './json-text.js';

const LAYOUT_OPTIONS = ['pretty', 'sortKeys', 'writeNonAsciiCharacterAsCodePoint'];

/** With a comma before it. */
function plainMember(
  value: string,
  { name, type, metadata }: StructField,
  context: FormatContext,
): PlainText | undefined {
  const isString = type.kind === 'string';
  const plain = isString
    ? { text: value, isPlain: needsNoEscape(value) }
    : plainValue(value, type, context);
  if (!plain || metadata?.EXISTS_DEFAULT !== undefined) return undefined;
  const quote = isString || isTimeKind(type.kind) ? '"' : '';
  const label = sqlString(`,${quoteJson(name)}:${quote}`);
  return { ...plain, text: `${label} || ${plain.text}${quote && ` || '"'`}` };
}

/** Undefined for an unusual layout or type. */
export function jsonLineSql(write: FileWrite): string | undefined {
  const hasOwnLayout = LAYOUT_OPTIONS.some((name) => flagOption(write.options, name));
  if (hasOwnLayout || !omitsNulls(write)) return undefined;
  const members = write.schema.fields.map((field, at) => plainMember(`c${at}`, field, write));
  const braced = (all: string[]): string => `concat('{', substr(concat(${all.join()}), 2), '}')`;
  return lineSql(write, members, braced, jsonLine);
}
