import { csvLine } from '../../sql/functions/families/formats/line-kernels.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import type { FileWrite } from '../files/file-format.js';
import { flagOption } from '../options.js';
import { needsNoEscape, lineSql, plainValue, type PlainText } from '../writing/plain-values.js';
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

/** Undefined for an unusual dialect or type. */
export function csvLineSql(write: FileWrite): string | undefined {
  const { fields } = write.schema;
  const dialect = csvDialect(write.options, true);
  const isUsual =
    PLAIN_DELIMITERS.includes(dialect.delimiter) &&
    dialect.quote === '"' &&
    ['\\', '"'].includes(dialect.escape) &&
    dialect.comment === '' &&
    dialect.nullValue === '' &&
    !flagOption(write.options, 'quoteAll');
  // The line of a single NULL is left out altogether.
  if (!isUsual || fields.length < 2) return undefined;
  const delimiter = sqlString(dialect.delimiter);
  const texts = fields.map(({ type }, index) =>
    type.kind === 'string'
      ? plainString(`c${index}`, delimiter, index === 0)
      : plainValue(`c${index}`, type, write),
  );
  return lineSql(write, texts, (all) => `concat(${all.join(`, ${delimiter}, `)})`, csvLine);
}
