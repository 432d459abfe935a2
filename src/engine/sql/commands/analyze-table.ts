import { changeRecord } from '../../catalog/change-table.js';
import { isTable, requireRelation, requireTable } from '../../catalog/lookup.js';
import { qualifiedName, type TableRecord } from '../../catalog/records.js';
import { tableSource } from '../../catalog/table-source.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { analysisError } from '../../errors/spark-errors.js';
import { totalSize } from '../../sources/files/native-files.js';
import { collectRows } from '../execution/execute.js';
import type { UnresolvedExpression } from '../plan/unresolved-expression.js';
import type { SessionState } from '../session/session-state.js';
import { STRING, type DataType, type StructField } from '../types/data-type.js';
import { quotedTypeName, quoteIdentifier } from '../types/type-names.js';
import { isComplex } from '../types/type-relations.js';
import { listedDatabase, partsOf, planOf, type CommandContext } from './command-context.js';
import type { AnalyzeTable, Properties } from './command.js';
import { requireColumn } from './describe.js';
import { requirePartitions, resolveSpec } from './partition-specs.js';

const VALUE_BYTES: Readonly<Record<string, number>> = {
  boolean: 1,
  byte: 1,
  short: 2,
  int: 4,
  float: 4,
  date: 4,
};

function call(name: string, ...args: UnresolvedExpression[]): UnresolvedExpression {
  return { kind: 'call', name: [name], args, builtin: true };
}

function aggregate(
  session: SessionState,
  table: TableRecord,
  values: UnresolvedExpression[],
): string[] {
  const expressions = values.map((child) => ({ kind: 'cast', child, type: STRING }) as const);
  const input = { kind: 'table', name: qualifiedName(table) } as const;
  const plan = planOf({ kind: 'aggregate', input, grouping: [], expressions }, { session });
  return collectRows(plan, session)[0].map((text) => String(text ?? 'NULL'));
}

function valueBytes(type: DataType): number {
  return type.kind === 'decimal' && type.precision > 18 ? 16 : (VALUE_BYTES[type.kind] ?? 8);
}

function shown(value: UnresolvedExpression, { kind }: DataType): UnresolvedExpression {
  if (kind !== 'timestamp' && kind !== 'timestampNtz') return value;
  const pattern = `yyyy-MM-dd HH:mm:ss.SSSSSS${kind === 'timestamp' ? ' Z' : ''}`;
  return call('date_format', value, { kind: 'literal', value: pattern, type: STRING });
}

function columnStatistics(
  session: SessionState,
  table: TableRecord,
  { name, type }: StructField,
): Properties {
  const column: UnresolvedExpression = { kind: 'column', name: [name] };
  if (isComplex(type)) {
    const message = `ANALYZE TABLE cannot measure ${quoteIdentifier(name)}, which is ${quotedTypeName(type)}.`;
    throw analysisError('UNSUPPORTED_FEATURE.ANALYZE_UNSUPPORTED_COLUMN_TYPE', message);
  }
  const length = call('length', column);
  const hasLength = type.kind === 'string' || type.kind === 'binary';
  const measures: Record<string, UnresolvedExpression> = {
    num_nulls: call('count_if', call('isnull', column)),
    distinct_count: { kind: 'call', name: ['count'], args: [column], distinct: true },
    ...(hasLength
      ? { avg_col_len: call('ceil', call('avg', length)), max_col_len: call('max', length) }
      : { min: shown(call('min', column), type), max: shown(call('max', column), type) }),
  };
  const values = aggregate(session, table, Object.values(measures));
  const size = String(valueBytes(type));
  const measured = Object.keys(measures).map((key, index) => [key, values[index]]);
  return { avg_col_len: size, max_col_len: size, ...Object.fromEntries(measured) };
}

/** The figures are for DESCRIBE. DuckDB plans from what it sees in the files. */
function measure(session: SessionState, table: TableRecord, command: AnalyzeTable): void {
  if (command.partition) requirePartitions(table, resolveSpec(session, table, command.partition));
  const fields =
    command.columns === 'all'
      ? table.schema.fields.filter(({ type }) => !isComplex(type))
      : (command.columns ?? []).map((name) => requireColumn(session, table.schema, name));
  const columns = fields.map((field) => [field.name, columnStatistics(session, table, field)]);
  const statistics = {
    bytes: totalSize(tableSource(session, table).files()),
    rows: command.noScan
      ? undefined
      : Number(aggregate(session, table, [call('count', { kind: 'star' })])[0]),
    columns: { ...table.statistics?.columns, ...Object.fromEntries(columns) },
  };
  changeRecord(session, table, (current) => ({ ...current, statistics }));
}

export function analyzeTable(command: AnalyzeTable, context: CommandContext): void {
  const { session } = context;
  const name = command.name && partsOf(command.name, context);
  if (name && !isTable(requireRelation(session, name))) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.ANALYZE_VIEW',
      'ANALYZE TABLE needs a table, not a view.',
    );
  }
  const tables = name
    ? [requireTable(session, name, 'ANALYZE TABLE')]
    : warehouseOf(session).relations(listedDatabase(command.database, context)).filter(isTable);
  for (const table of tables) measure(session, table, command);
}
