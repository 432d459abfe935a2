import { mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unsupported } from '../../errors/spark-errors.js';
import { unknownCodec } from '../../io/codecs/codecs.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { querySql } from '../../sql/execution/run-sql.js';
import { sqlField } from '../../sql/lowering/physical-types.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';
import type { DataType, StructField } from '../../sql/types/data-type.js';
import { typeToJson } from '../../sql/types/type-json.js';
import { asNullable } from '../../sql/types/type-relations.js';
import type { FileWrite } from '../files/file-format.js';
import { eachElement, eachEntry, isQuotable, quotedName, unlessNull } from '../files/nested-sql.js';
import { NULL_PARTITION } from '../files/partition-paths.js';
import { property, textOption } from '../options.js';
import { copyTo } from '../writing/copy-to.js';
import { numberedNames } from '../writing/numbered-names.js';

export const SPARK_SCHEMA_KEY = 'org.apache.spark.sql.parquet.row.metadata';

/** By Spark's name: DuckDB's name, and the file name's ending. */
const CODECS = new Map([
  ['none', ['uncompressed', '']],
  ['uncompressed', ['uncompressed', '']],
  ['snappy', ['snappy', '.snappy']],
  ['gzip', ['gzip', '.gz']],
  ['zstd', ['zstd', '.zstd']],
  ['brotli', ['brotli', '.br']],
  ['lz4', ['lz4_raw', '.lz4raw']],
  ['lz4_raw', ['lz4_raw', '.lz4raw']],
]);
/** DuckDB names folders by the percent-encoded key, which could pass the limit for a name. */
const LONGEST_PLAIN_KEY = 80;
const DIGEST_MARK = '\x01';

function namedValues(
  fields: readonly StructField[],
  valueOf: (index: number) => string,
): [string, string][] {
  const names = fields.map(({ name }) => name.toLowerCase());
  if (!names.every(isQuotable) || new Set(names).size < names.length) {
    throw unsupported(
      'Parquet columns whose names are empty, hold control characters, or differ only in case',
    );
  }
  return fields.map(({ name, type }, index) => [
    quotedName(name),
    storedValue(valueOf(index), type),
  ]);
}

function storedValue(sql: string, type: DataType): string {
  switch (type.kind) {
    case 'timestamp':
      return `make_timestamptz(epoch_us(${sql}))`;
    case 'array':
      return eachElement(sql, (item) => storedValue(item, type.element));
    case 'map':
      return eachEntry(
        sql,
        (key) => storedValue(key, type.key),
        (value) => storedValue(value, type.value),
      );
    case 'struct': {
      const fields = namedValues(type.fields, (index) => sqlField(sql, index));
      return unlessNull(
        sql,
        `struct_pack(${fields.map(([name, value]) => `${name} := ${value}`).join(', ')})`,
      );
    }
    default:
      return sql;
  }
}

/** The texts that were too long for a folder's name, by what stood for them. */
function longKeys({ sql }: FileWrite, key: number): Map<unknown, string> {
  const long = `SELECT DISTINCT k${key} AS text FROM (${sql}) WHERE strlen(text) > ${LONGEST_PLAIN_KEY}`;
  const rows = querySql(`SELECT chr(1) || md5(text), text FROM (${long})`);
  return new Map(rows.map(([digest, text]) => [digest, text as string]));
}

/** Moves the files of DuckDB's partitioned COPY to the places that Spark gives them. */
function rearrange(write: FileWrite, root: string, extension: string): void {
  const spelledOut: Map<unknown, string>[] = [];
  const keyOf = (folder: string, level: number): string | null => {
    const text = decodeURIComponent(folder.slice(folder.indexOf('=') + 1));
    if (text[0] !== DIGEST_MARK) return text === NULL_PARTITION ? null : text;
    return (spelledOut[level] ??= longKeys(write, level)).get(text) ?? text;
  };
  const visit = (folder: string, keys: readonly (string | null)[]): void => {
    readdirSync(folder).forEach((name, index) => {
      if (keys.length < write.keyCount) {
        return visit(join(folder, name), [...keys, keyOf(name, keys.length)]);
      }
      const path = write.pathOf(keys, index === 0 ? extension : `-${index}${extension}`);
      mkdirSync(dirname(path), { recursive: true });
      renameSync(join(folder, name), path);
    });
  };
  visit(root, []);
  rmSync(root, { recursive: true });
}

export function writeParquet(write: FileWrite): void {
  const { options, settings, schema } = write;
  const byDefault = property(settings, 'spark.sql.parquet.compression.codec', 'snappy');
  const codecName = textOption(options, 'compression', 'parquet.compression') ?? byDefault;
  const [codec, ending] = CODECS.get(codecName.toLowerCase()) ?? [];
  if (!codec) throw unknownCodec(codecName, [...CODECS.keys()]);
  const extension = `${ending}.parquet`;
  const sparkSchema = sqlString(JSON.stringify(typeToJson(asNullable(schema))));
  const properties = `{'${SPARK_SCHEMA_KEY}': ${sparkSchema}, 'org.apache.spark.version': '${SPARK_VERSION}'}`;
  const copySettings = [
    'FORMAT parquet',
    'WRITE_BLOOM_FILTER false',
    `COMPRESSION ${codec}`,
    `KV_METADATA ${properties}`,
  ];
  const values = namedValues(schema.fields, (index) => `rows.c${index}`).map(
    ([name, value]) => `${value} AS ${name}`,
  );
  const query = (columns: string[]): string =>
    `SELECT ${columns.join(', ')} FROM (${write.sql}) AS rows`;
  if (write.keyCount === 0) return copyTo(write.pathOf([], extension), query(values), copySettings);
  const keyNames = numberedNames('sparklet_key_', write.keyCount);
  const keys = keyNames.map((name, index) => {
    const key = `rows.k${index}`;
    return `CASE WHEN strlen(${key}) > ${LONGEST_PLAIN_KEY} THEN chr(1) || md5(${key}) ELSE ${key} END AS ${name}`;
  });
  const root = join(write.staging, '.unarranged');
  mkdirSync(root);
  copyTo(root, query([...values, ...keys]), [
    ...copySettings,
    `PARTITION_BY (${keyNames.join(', ')})`,
  ]);
  rearrange(write, root, extension);
}
