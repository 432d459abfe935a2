import { encoderFor, isUtf8Charset, requireCharset } from '../../io/charsets.js';
import { codecNamed } from '../../io/codecs/codecs.js';
import { FileWriter } from '../../io/file-writer.js';
import { streamSql } from '../../sql/execution/run-sql.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import { STRING, structField, structType } from '../../sql/types/data-type.js';
import type { DatumRow } from '../../sql/types/datum.js';
import type { FileWrite } from '../files/file-format.js';
import { charsetOption, lineSeparatorOption, textOption } from '../options.js';
import { copyTo } from './copy-to.js';
import { numberedNames } from './numbered-names.js';

/** One output file. A row may have more values than the schema has fields. */
export interface RowSink {
  write(row: DatumRow): void;
  close(): void;
}

/** Sorted by file, so that one is open at a time however many there are. */
function sortedSql({ sql, keyCount }: FileWrite): string {
  if (keyCount === 0) return sql;
  const keys = numberedNames('k', keyCount).join(', ');
  return `SELECT * FROM (SELECT *, row_number() OVER () AS place FROM (${sql})) ORDER BY ${keys}, place`;
}

export function writeRowFiles(
  write: FileWrite,
  extension: string,
  open: (path: string) => RowSink,
): void {
  const width = write.schema.fields.length;
  let keys: (string | null)[] = [];
  // Without keys there is a file even for no rows, so that its header or schema survives.
  let sink = write.keyCount === 0 ? open(write.pathOf([], extension)) : undefined;
  for (const row of streamSql(sortedSql(write))) {
    if (!sink || keys.some((key, index) => key !== row[width + index])) {
      sink?.close();
      keys = row.slice(width, width + write.keyCount) as (string | null)[];
      sink = open(write.pathOf(keys, extension));
    }
    sink.write(row);
  }
  sink?.close();
}

export interface TextLayout {
  readonly extension: string;
  readonly header?: string;
  readonly footer?: string;
  /** A row's text with its line end. */
  textOf(row: DatumRow): string;
  /** The same without its line feed, as SQL over c0, c1…, which is several times faster. */
  readonly lineSql?: string;
}

const RAW_LINES = ['FORMAT csv', 'HEADER false', "QUOTE ''", "ESCAPE ''", 'COMPRESSION none'];

function copyLines(write: FileWrite, { extension, header, lineSql }: TextLayout): void {
  const first = header ? `SELECT ${sqlString(header.slice(0, -1))} UNION ALL ` : '';
  copyTo(write.pathOf([], extension), `${first}SELECT ${lineSql} FROM (${write.sql})`, RAW_LINES);
}

/** The same write, of rows that are their lines. */
function asLines(write: FileWrite, lineSql: string): FileWrite {
  const columns = [lineSql, ...numberedNames('k', write.keyCount)].join(', ');
  const schema = structType([structField('line', STRING)]);
  return { ...write, sql: `SELECT ${columns} FROM (${write.sql})`, schema };
}

/** Writes with the options `compression` and `encoding`. */
export function writeTextFiles(write: FileWrite, layout: TextLayout): void {
  const codec = codecNamed(textOption(write.options, 'compression', 'codec') ?? 'none');
  const charset = requireCharset(charsetOption(write.options) ?? 'UTF-8');
  const usesSql = layout.lineSql && (lineSeparatorOption(write.options) ?? '\n') === '\n';
  const lineSql = usesSql ? layout.lineSql : undefined;
  const isOnePlainFile = write.keyCount === 0 && !codec && isUtf8Charset(charset);
  if (lineSql && isOnePlainFile) return copyLines(write, layout);
  const rows = lineSql ? asLines(write, lineSql) : write;
  const textOf = lineSql ? (row: DatumRow) => `${row[0] as string}\n` : layout.textOf;
  writeRowFiles(rows, layout.extension + (codec?.extension ?? ''), (path) => {
    const file = new FileWriter(path, codec);
    const encode = isUtf8Charset(charset) ? undefined : encoderFor(charset);
    const put = (text = ''): void => (encode ? file.write(encode(text)) : file.writeText(text));
    put(layout.header);
    return {
      write: (row) => put(textOf(row)),
      close() {
        put(layout.footer);
        file.close();
      },
    };
  });
}
