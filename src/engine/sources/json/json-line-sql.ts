import { jsonText } from '../../sql/functions/families/formats/line-kernels.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { FileWrite } from '../files/file-format.js';
import { flagOption, type FormatContext } from '../options.js';
import { isTimeKind } from '../records/time-text.js';
import {
  kernelLineSql,
  kernelText,
  lineSql,
  needsNoEscape,
  plainValue,
  type PlainText,
} from '../writing/plain-values.js';
import { omitsNulls, quoteJson } from './json-text.js';

const LAYOUT_OPTIONS = ['pretty', 'sortKeys', 'writeNonAsciiCharacterAsCodePoint'];

function valueText(sql: string, type: DataType, context: FormatContext): PlainText {
  const isString = type.kind === 'string';
  const plain = isString
    ? { text: sql, isPlain: needsNoEscape(sql) }
    : plainValue(sql, type, context);
  if (!plain) return { text: kernelText(jsonText, [{ sql, type }], context) };
  return isString || isTimeKind(type.kind)
    ? { ...plain, text: `'"' || ${plain.text} || '"'` }
    : plain;
}

export function jsonLineSql(write: FileWrite): string {
  const { fields } = write.schema;
  const hasOwnLayout = LAYOUT_OPTIONS.some((name) => flagOption(write.options, name));
  const hasDefaults = fields.some(({ metadata }) => metadata?.EXISTS_DEFAULT !== undefined);
  if (hasOwnLayout || hasDefaults || !omitsNulls(write)) return kernelLineSql(write, jsonText);
  const members = fields.map(({ name, type }, index): PlainText => {
    const value = valueText(`c${index}`, type, write);
    return { ...value, text: `${sqlString(`,${quoteJson(name)}:`)} || ${value.text}` };
  });
  const braced = (all: string[]): string => `concat('{', substr(concat(${all.join()}), 2), '}')`;
  return lineSql(write, members, braced, jsonText);
}
