import { unsupported } from '../../errors/spark-errors.js';
import type { FileStatus } from '../../io/file-system.js';
import { schemeOf } from '../../io/paths.js';
import { addFailureTranslator } from '../../sql/execution/database-errors.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import { bitsOf } from '../../sql/functions/casts/integral-ranges.js';
import { holdsExactly } from '../../sql/functions/coercion/decimal-types.js';
import { asPhysical, sqlStruct } from '../../sql/lowering/physical-types.js';
import { sqlLiteral } from '../../sql/lowering/sql-literal.js';
import {
  CALENDAR_INTERVAL,
  type DataType,
  type StructField,
  type StructType,
} from '../../sql/types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { localParquetFiles } from '../../systems/storage/parquet-copies.js';
import { isIntegral } from '../../sql/types/type-relations.js';
import { indexOfField, type FileRead } from '../files/file-format.js';
import { currentStatus, pathListSql } from '../files/native-files.js';
import { eachElement, eachEntry, fieldAt, unlessNull } from '../files/nested-sql.js';
import { acrossFiles, failedRead, missingFile } from '../files/read-errors.js';
import { parquetSchemaOf } from './parquet-footer.js';
import { ParquetTypes } from './parquet-types.js';

/** By stored type: the other types that Spark reads it as. */
const WIDENINGS: Partial<Record<DataType['kind'], readonly DataType['kind'][]>> = {
  byte: ['short', 'int', 'long', 'double'],
  short: ['int', 'long', 'double'],
  int: ['long', 'double', 'yearMonthInterval'],
  long: ['dayTimeInterval'],
  float: ['double'],
  date: ['timestampNtz'],
  timestamp: ['timestampNtz'],
  timestampNtz: ['timestamp'],
};

/** Files that follow each other and have one schema. */
interface Run {
  readonly key: string;
  readonly first: number;
  readonly files: FileStatus[];
  readonly stored: StructType;
}

class Conversion {
  constructor(
    private readonly path: string,
    private readonly column: string,
    private readonly caseSensitive: boolean,
  ) {}

  sql(value: string, from: DataType, to: DataType): string {
    if (from.kind === 'null' || to.kind === 'null') return asPhysical('NULL', to);
    if (from.kind === 'array' && to.kind === 'array') {
      return eachElement(value, (item) => this.sql(item, from.element, to.element));
    }
    if (from.kind === 'map' && to.kind === 'map') {
      return eachEntry(
        value,
        (key) => this.sql(key, from.key, to.key),
        (item) => this.sql(item, from.value, to.value),
      );
    }
    if (from.kind !== 'struct' || to.kind !== 'struct') return this.simpleSql(value, from, to);
    const fields = to.fields.map(({ name, type }) => {
      const index = indexOfField(from.fields, name, this.caseSensitive);
      return index < 0
        ? asPhysical('NULL', type)
        : this.sql(fieldAt(value, index), from.fields[index].type, type);
    });
    return unlessNull(value, sqlStruct(fields));
  }

  private simpleSql(value: string, from: DataType, to: DataType): string {
    if (from.kind === 'binary' && to.kind === 'string') return `decode(${value})`;
    if (from.kind === 'string' && to.kind === 'binary') return `encode(${value})`;
    // These share one physical type, and Spark reads its bits as they are.
    if (from.kind === 'int' && to.kind === 'date') return `(DATE '1970-01-01' + ${value})`;
    if (from.kind === 'date' && to.kind === 'int') {
      return asPhysical(`${value} - DATE '1970-01-01'`, to);
    }
    if (isIntegral(from) && from.kind !== 'long' && (to.kind === 'byte' || to.kind === 'short')) {
      const half = 2 ** (bitsOf(to) - 1);
      return asPhysical(`((CAST(${value} AS BIGINT) + ${half}) & ${2 * half - 1}) - ${half}`, to);
    }
    const fits =
      to.kind === 'decimal'
        ? holdsExactly(to, from)
        : from.kind === to.kind || WIDENINGS[from.kind]?.includes(to.kind);
    // An instant comes with a zone, which a cast would apply.
    if (fits) {
      return from.kind === 'timestamp'
        ? `make_timestamp(epoch_us(${value}))`
        : asPhysical(value, to);
    }
    const stored = from === CALENDAR_INTERVAL ? 'a type that Spark lacks' : quotedTypeName(from);
    const problem = `It has ${stored} in the column ${quoteIdentifier(this.column)}, where the schema has ${quotedTypeName(to)}.`;
    throw failedRead(this.path, 'PARQUET_COLUMN_DATA_TYPE_MISMATCH', problem);
  }
}

function runsOf(read: FileRead): Run[] {
  const types = new ParquetTypes(read.settings, (_, nearest) => nearest ?? CALENDAR_INTERVAL);
  const runs: Run[] = [];
  const found = acrossFiles(read.files, read, (listed, index) => {
    const file = currentStatus(listed);
    return file.size === 0 ? [] : [{ file, index, root: parquetSchemaOf(file) }];
  });
  for (const { file, index, root } of found) {
    const key = JSON.stringify([schemeOf(file.path), root.children]);
    const last = runs.at(-1);
    if (last?.key === key && last.first + last.files.length === index) last.files.push(file);
    else runs.push({ key, first: index, files: [file], stored: types.structOf(root) });
  }
  return runs;
}

function runSql({ first, files, stored }: Run, read: FileRead, inputs: QueryInputs): string {
  const { caseSensitive } = read.settings;
  const valueOf = ({ name, type }: StructField, column: number): string => {
    const index = indexOfField(stored.fields, name, caseSensitive);
    if (index < 0) return sqlLiteral(read.defaults?.[column] ?? null, type);
    return new Conversion(files[0].path, name, caseSensitive).sql(
      `field${index}`,
      stored.fields[index].type,
      type,
    );
  };
  const values = read.columns.map((column) => valueOf(read.schema.fields[column], column));
  const selected = [...values, `file_index + ${first}`, 'file_row_number'].map(
    (sql, index) => `${sql} AS c${index}`,
  );
  const aliases = stored.fields.map((_, index) => `field${index}`).join(', ');
  const { copies, condition } = localParquetFiles(files, read, inputs);
  const reader = `read_parquet(${pathListSql(copies)}, hive_partitioning = false)`;
  return `SELECT ${selected.join(', ')} FROM ${reader} AS files(${aliases})${condition}`;
}

export function scanParquet(read: FileRead, inputs: QueryInputs): string {
  const runs = runsOf(read).map((run) => runSql(run, read, inputs));
  if (runs.length > 0) return runs.join(' UNION ALL ');
  const nulls = [
    ...read.columns.map((column) => asPhysical('NULL', read.schema.fields[column].type)),
    '0',
    '0',
  ];
  return `SELECT ${nulls.map((sql, index) => `${sql} AS c${index}`).join(', ')} WHERE FALSE`;
}

addFailureTranslator((message) => {
  const [line] = message.split('\n');
  const path = /["'](\/[^"']+)["']/.exec(line)?.[1];
  if (/Unsupported compression codec/.test(line)) {
    return unsupported("Parquet's old LZ4 and LZO codecs", 'lz4_raw works.');
  }
  if (path && /No files found|No such file/.test(line)) return missingFile(path);
  if (
    !/parquet|thrift|TProtocol|snappy|zstd|gzip|lz4|Out of buffer|CSV Error|Malformed JSON/i.test(
      line,
    )
  ) {
    return undefined;
  }
  return failedRead(
    path ?? 'one of the input files',
    'NO_HINT',
    'It is damaged, or changed while it was read.',
  );
});
