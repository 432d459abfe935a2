import { CURRENT_DEFAULT } from '../../catalog/column-defaults.js';
import { isTable, notATable, requireRelation, type Relation } from '../../catalog/lookup.js';
import { databaseName, requireDatabase } from '../../catalog/names.js';
import { CATALOG_NAME } from '../../catalog/records.js';
import { partitionFields } from '../../catalog/table-source.js';
import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import { toUri } from '../../io/paths.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { analyze } from '../analyzer/analyze.js';
import { schemaOf } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import {
  STRING,
  structField,
  structType,
  type StructField,
  type StructType,
} from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import { catalogString, quoteIdentifier } from '../types/type-names.js';
import { partsOf, type CommandContext } from './command-context.js';
import {
  textResult,
  type CommandResult,
  type DescribeDatabase,
  type DescribeTable,
} from './command.js';
import { requirePartitions, resolveWholeSpec } from './partition-specs.js';
import {
  partitionDetails,
  relationDetails,
  sortedEntries,
  type Details,
} from './relation-details.js';

const COLUMN_STATISTICS = [
  'min',
  'max',
  'num_nulls',
  'distinct_count',
  'avg_col_len',
  'max_col_len',
  'histogram',
];
const BLANK_ROW = ['', '', ''];

export function relationSchema(session: SessionState, relation: Relation): StructType {
  if (relation.kind !== 'temporary') return relation.schema;
  return relation.view.schema ?? schemaOf(analyze(relation.view.query, session));
}

export function commentOf({ metadata }: StructField): string | null {
  return (metadata?.comment as string | undefined) ?? null;
}

export function requireColumn(
  session: SessionState,
  { fields }: StructType,
  name: string,
): StructField {
  const field = fields[indexOfField(fields, name, session.conf.caseSensitive)];
  if (!field)
    throw analysisError('COLUMN_NOT_FOUND', `There is no column ${quoteIdentifier(name)}.`);
  return field;
}

function describeColumn(
  session: SessionState,
  relation: Relation,
  command: DescribeTable,
): CommandResult {
  const [name, ...nested] = command.column!;
  if (nested.length > 0)
    throw new AnalysisException('DESCRIBE takes a column, not a field inside one.');
  const field = requireColumn(session, relationSchema(session, relation), name);
  const statistics = isTable(relation) ? relation.statistics?.columns?.[field.name] : undefined;
  const rows = [
    ['col_name', field.name],
    ['data_type', catalogString(field.type)],
    ['comment', commentOf(field) ?? 'NULL'],
    ...(command.extended ? COLUMN_STATISTICS.map((key) => [key, statistics?.[key] ?? 'NULL']) : []),
  ];
  return textResult(['info_name', 'info_value'], rows);
}

function columnRow(field: StructField): DatumRow {
  return [field.name, catalogString(field.type), commentOf(field)];
}

function section(title: string, details: Details): DatumRow[] {
  return [BLANK_ROW, [title, '', ''], ...details.map((pair) => [...pair, ''])];
}

export function describeTable(command: DescribeTable, context: CommandContext): CommandResult {
  const { session } = context;
  const name = partsOf(command.name, context);
  const relation = requireRelation(session, name);
  if (command.column) return describeColumn(session, relation, command);
  const { fields } = relationSchema(session, relation);
  const rows = fields.map(columnRow);
  if (isTable(relation) && relation.partitionBy.length > 0) {
    rows.push(['# Partition Information', '', ''], ['# col_name', 'data_type', 'comment']);
    rows.push(...partitionFields(relation).map(columnRow));
  }
  if (command.partition) {
    if (!isTable(relation)) throw notATable(name, 'DESCRIBE PARTITION');
    const [partition] = requirePartitions(
      relation,
      resolveWholeSpec(session, relation, command.partition).values,
    );
    const owner: Details = [
      ['Database', relation.database],
      ['Table', relation.name],
    ];
    const details = [...owner, ...partitionDetails(relation, partition)];
    if (command.extended) rows.push(...section('# Detailed Partition Information', details));
  } else if (command.extended && relation.kind !== 'temporary') {
    rows.push(...section('# Detailed Table Information', relationDetails(relation)));
  }
  const defaults = fields.flatMap(({ name, type, metadata }) =>
    metadata?.[CURRENT_DEFAULT]
      ? [[name, catalogString(type), String(metadata[CURRENT_DEFAULT])]]
      : [],
  );
  if (isTable(relation) && defaults.length > 0)
    rows.push(...section('# Column Default Values', []), ...defaults);
  const columns = ['col_name', 'data_type', 'comment'].map((column) =>
    structField(column, STRING, column === 'comment'),
  );
  return { schema: structType(columns), rows };
}

export function describeDatabase(
  command: DescribeDatabase,
  context: CommandContext,
): CommandResult {
  const database = requireDatabase(context.session, databaseName(partsOf(command.name, context)));
  const properties = sortedEntries(database.properties).map(([key, value]) => `(${key},${value})`);
  const rows = [
    ['Catalog Name', CATALOG_NAME],
    ['Namespace Name', database.name],
    ['Comment', database.comment ?? ''],
    ['Location', toUri(database.location)],
    ['Owner', database.owner],
  ];
  if (command.extended)
    rows.push(['Properties', properties.length > 0 ? `(${properties.join(', ')})` : '']);
  return {
    schema: structType([
      structField('info_name', STRING, false),
      structField('info_value', STRING),
    ]),
    rows,
  };
}
