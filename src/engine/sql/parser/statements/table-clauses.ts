import type {
  Bucketing,
  ColumnDefinition,
  HiveStorage,
  TableClauses,
} from '../../commands/command.js';
import { collation } from '../data-types.js';
import { integer } from '../expressions/numbers.js';
import { stringLiteral } from '../expressions/strings.js';
import type { SqlToken } from '../lexer.js';
import { atItemEnd } from '../lookahead.js';
import { declaredName, identifier, multipartName, nameList } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { columnDefinition } from './columns.js';
import { properties, tableProperties } from './properties.js';

const DELIMITER_KEYS = {
  'FIELDS TERMINATED BY': 'field.delim',
  'ESCAPED BY': 'escape.delim',
  'COLLECTION ITEMS TERMINATED BY': 'collection.delim',
  'MAP KEYS TERMINATED BY': 'mapkey.delim',
  'LINES TERMINATED BY': 'line.delim',
  'NULL DEFINED AS': 'serialization.null.format',
};

function delimited(p: SqlParser): HiveStorage {
  const start = p.peek();
  const delimiters: Record<string, string> = {};
  for (const [phrase, key] of Object.entries(DELIMITER_KEYS)) {
    p.after(phrase, () => (delimiters[key] = stringLiteral(p)));
  }
  if ((delimiters['line.delim'] ?? '\n') !== '\n') {
    p.reject('UNSUPPORTED_ROW_FORMAT_LINES_TERMINATED_BY', "Lines can end only in '\\n'.", start);
  }
  return { properties: delimiters };
}

/** What follows ROW FORMAT. */
export const rowFormat: Rule<HiveStorage> = rule('rowFormat', (p) =>
  p.choose<HiveStorage>({
    DELIMITED: delimited,
    SERDE: () => ({
      serde: stringLiteral(p),
      properties: p.after('WITH SERDEPROPERTIES', properties),
    }),
  }),
);

/** What follows STORED AS. */
export function fileFormat(p: SqlParser): HiveStorage {
  const classes = (): HiveStorage => {
    const inputFormat = stringLiteral(p);
    p.expect('OUTPUTFORMAT');
    return { inputFormat, outputFormat: stringLiteral(p) };
  };
  return p.choose({ INPUTFORMAT: classes }, () => ({ storedAs: identifier(p) }));
}

export function provider(p: SqlParser): string {
  return multipartName(p).join('.');
}

function bucketing(p: SqlParser): Bucketing {
  const start = p.peek();
  const columns = nameList(p);
  const sortColumn = (): string => {
    const name = declaredName(p);
    if (p.acceptWord('ASC|DESC') !== 'DESC') return name;
    return p.reject('INVALID_STATEMENT_OR_CLAUSE', 'Buckets sort only in ascending order.', start);
  };
  const sortColumns = p.after('SORTED BY', () => p.tuple(sortColumn)) ?? [];
  p.expect('INTO');
  const count = integer(p);
  p.expect('BUCKETS');
  return { count, columns, sortColumns };
}

type PartitionField = string | ColumnDefinition | Bucketing;

function bucketTransform(p: SqlParser): Bucketing {
  const count = integer(p);
  p.expect(',');
  return { count, columns: p.list(declaredName), sortColumns: [] };
}

function partitionTransform(p: SqlParser): PartitionField {
  const start = p.peek();
  const name = identifier(p);
  const kind = p.action(() => name.toLowerCase());
  if (kind === 'bucket') return p.parenthesized(bucketTransform);
  if (kind === 'identity') return p.parenthesized(declaredName);
  const message = 'As in Spark, a table of files is partitioned by columns and buckets only.';
  return p.reject('UNSUPPORTED_PARTITION_TRANSFORM', message, start);
}

function partitioning(p: SqlParser): TableClauses {
  const fields = p.tuple(() =>
    p.first<PartitionField>(
      [
        [() => atItemEnd(p, 2), declaredName],
        [() => p.at('(', 2), partitionTransform],
      ],
      columnDefinition,
    ),
  );
  const isBucketing = (field: PartitionField): field is Bucketing =>
    typeof field === 'object' && 'count' in field;
  const bucketing = fields.find(isBucketing);
  const partitionBy = fields.flatMap((field) => (isBucketing(field) ? [] : [field]));
  return bucketing ? { partitionBy, bucketing } : { partitionBy };
}

/** Joins clauses that may come in any order, but each only once. */
export function mergeClauses<T extends object>(p: SqlParser, clauses: T[], start: SqlToken): T {
  const keys = clauses.flatMap(Object.keys);
  if (new Set(keys).size < keys.length) {
    p.reject('DUPLICATE_CLAUSES', 'This statement has the same clause twice.', start);
  }
  return Object.assign({}, ...clauses) as T;
}

export function defaultCollation(p: SqlParser): Record<string, never> {
  collation(p);
  return {};
}

type Clause = TableClauses & { readonly row?: HiveStorage; readonly file?: HiveStorage };

export const tableClauses: Rule<TableClauses> = rule('tableClauses', (p) => {
  const start = p.peek();
  const notAllowed = (message: string): never =>
    p.reject('INVALID_STATEMENT_OR_CLAUSE', message, start);
  const all = p.chooseMany<Clause>({
    USING: () => ({ provider: provider(p) }),
    OPTIONS: () => ({ options: properties(p) }),
    'PARTITIONED BY': partitioning,
    'CLUSTERED BY': () => ({ bucketing: bucketing(p) }),
    'CLUSTER BY': () => ({ clusterBy: nameList(p) }),
    'ROW FORMAT': () => ({ row: rowFormat(p) }),
    'STORED AS': () => ({ file: fileFormat(p) }),
    'STORED BY': () => notAllowed('Spark has no storage handlers (STORED BY).'),
    'SKEWED BY': () => notAllowed('Spark has no skewed tables (SKEWED BY).'),
    LOCATION: () => ({ location: stringLiteral(p) }),
    COMMENT: () => ({ comment: stringLiteral(p) }),
    TBLPROPERTIES: () => ({ properties: tableProperties(p) }),
    'DEFAULT COLLATION': defaultCollation,
  });
  const { row, file, ...clauses } = mergeClauses(p, all, start);
  if (!row && !file) return clauses;
  if (clauses.provider !== undefined) notAllowed('USING cannot go with ROW FORMAT or STORED AS.');
  return { ...clauses, hive: { ...row, ...file } };
});
