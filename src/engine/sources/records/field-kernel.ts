import { defineKernel } from '../../sql/functions/kernel.js';
import { callKernel } from '../../sql/lowering/expressions/kernel-calls.js';
import { STRING, type DataType } from '../../sql/types/data-type.js';
import type { FormatContext, Options } from '../options.js';
import { fieldParser } from './field-text.js';

const parseField = defineKernel('parse_field', ({ resultType, settings, options }) => {
  const parse = fieldParser(resultType, { settings, options: options as Options });
  return (text: string) => parse(text) ?? null;
});

/** SQL that reads a column of text with our own parser. What does not fit the type is NULL. */
export function parseFieldSql(
  sql: string,
  resultType: DataType,
  { options, settings }: FormatContext,
): string {
  const call = { name: parseField.name, settings, resultType, options };
  return callKernel(parseField, [{ sql, type: STRING }], call).sql;
}
