import { csvField, csvLine } from '../../sql/functions/families/formats/line-kernels.js';
import { constantOperand } from '../../sql/lowering/expressions/kernel-calls.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import { INT } from '../../sql/types/data-type.js';
import type { FileWrite } from '../files/file-format.js';
import { flagOption } from '../options.js';
import {
  kernelLineSql,
  kernelText,
  lineSql,
  needsNoEscape,
  plainValue,
  type PlainText,
} from '../writing/plain-values.js';
import { csvDialect } from './csv-dialect.js';

/** None of these can be part of a number or a time. */
const PLAIN_DELIMITERS = [',', ';', '|', '\t'];

function plainString(value: string, delimiter: string, isFirst: boolean): PlainText {
  const tests = [
    `${value} >= '!'`,
    `NOT suffix(${value}, ' ')`,
    needsNoEscape(value),
    ...(isFirst ? [`NOT prefix(${value}, '#')`] : []),
  ];
  return {
    text: `CASE WHEN contains(${value}, ${delimiter}) THEN '"' || ${value} || '"' ELSE ${value} END`,
    isPlain: tests.join(' AND '),
  };
}

/** Undefined for one column, since the line of a single NULL is left out altogether. */
export function csvLineSql(write: FileWrite): string | undefined {
  const { fields } = write.schema;
  if (fields.length < 2) return undefined;
  const dialect = csvDialect(write.options, true);
  const isUsual =
    PLAIN_DELIMITERS.includes(dialect.delimiter) &&
    dialect.quote === '"' &&
    ['\\', '"'].includes(dialect.escape) &&
    dialect.comment === '' &&
    dialect.nullValue === '' &&
    !flagOption(write.options, 'quoteAll');
  if (!isUsual) return kernelLineSql(write, csvLine);
  const delimiter = sqlString(dialect.delimiter);
  const texts = fields.map(({ type }, index): PlainText => {
    const sql = `c${index}`;
    if (type.kind === 'string') return plainString(sql, delimiter, index === 0);
    const operands = [{ sql, type }, constantOperand(index, INT)];
    return plainValue(sql, type, write) ?? { text: kernelText(csvField, operands, write) };
  });
  return lineSql(write, texts, (all) => `concat(${all.join(`, ${delimiter}, `)})`, csvLine);
}
