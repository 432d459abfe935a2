import { CURRENT_DEFAULT } from '../../catalog/column-defaults.js';
import { isTable, requireRelation, type Relation } from '../../catalog/lookup.js';
import { databaseName, requireDatabase } from '../../catalog/names.js';
import { CATALOG_NAME, qualifiedName } from '../../catalog/records.js';
import { storedView } from '../../catalog/stored-views.js';
import { partitionFields } from '../../catalog/table-source.js';
import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import { toUri } from '../../io/paths.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { asDeclared } from '../../sources/files/file-source.js';
import { analyze } from '../analyzer/analyze.js';
import { schemaOf } from '../plan/plan.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import type { SessionState } from '../session/session-state.js';
import {
  STRING,
  structField,
  structType,
  type StructField,
  type StructType,
} from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import { catalogString, quoteIdentifier, quoteName } from '../types/type-names.js';
import { partsOf, type CommandContext } from './command-context.js';
import {
  textResult,
  type CommandResult,
  type DescribeDatabase,
  type DescribeTable,
} from './command.js';
import { describeAsJson } from './describe-json.js';
import { requirePartitions, resolveWholeSpec } from './partition-specs.js';
import {
  partitionDetails,
  relationDetails,
  sortedEntries,
  storageDetails,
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
  if (isTable(relation)) return relation.schema;
  const view = relation.kind === 'view' ? storedView(relation) : relation.view;
  const name = relation.kind === 'view' && qualifiedName(relation);
  const current = (): StructType =>
    schemaOf(analyze(name ? { kind: 'table', name } : view.query, session));
  const schema = view.schemaMode?.endsWith('EVOLUTION') ? current() : (view.schema ?? current());
  return structType(schema.fields.map(asDeclared));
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

function withoutQualifier(column: NameParts, relation: Relation): NameParts {
  const own = relation.kind === 'temporary' ? [relation.name] : qualifiedName(relation);
  const length = column.findIndex(
    (_, count) =>
      count > 0 && own.slice(-count).join() === column.slice(0, count).join().toLowerCase(),
  );
  return column.slice(Math.max(length, 0));
}

function describeColumn(
  session: SessionState,
  relation: Relation,
  command: DescribeTable,
): CommandResult {
  if (command.partition) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.DESC_TABLE_COLUMN_PARTITION',
      'DESCRIBE takes a partition or a column, not both.',
    );
  }
  if (command.asJson) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.DESC_TABLE_COLUMN_JSON',
      'AS JSON describes a whole table, not a column.',
    );
  }
  const [name, ...nested] = withoutQualifier(command.column!, relation);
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

function columnSection(title: string, fields: readonly StructField[]): DatumRow[] {
  return fields.length === 0
    ? []
    : [[title, '', ''], ['# col_name', 'data_type', 'comment'], ...fields.map(columnRow)];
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
  if (command.partition && !isTable(relation)) {
    throw analysisError(
      'FORBIDDEN_OPERATION',
      `${quoteName(name)} is a view, which has no partitions.`,
    );
  }
  if (command.asJson && !command.extended) {
    throw analysisError('DESCRIBE_JSON_NOT_EXTENDED', 'AS JSON goes with DESCRIBE EXTENDED.');
  }
  const partition =
    command.partition && isTable(relation)
      ? requirePartitions(
          relation,
          resolveWholeSpec(session, relation, command.partition).values,
        )[0]
      : undefined;
  if (command.asJson)
    return textResult(['json_metadata'], [[describeAsJson(session, relation, fields, partition)]]);
  const rows = fields.map(columnRow);
  if (isTable(relation)) {
    const clustering = (relation.clusterBy ?? []).map((column) =>
      requireColumn(session, relation.schema, column),
    );
    rows.push(...columnSection('# Partition Information', partitionFields(relation)));
    rows.push(...columnSection('# Clustering Information', clustering));
  }
  if (partition && isTable(relation)) {
    const owner: Details = [
      ['Database', relation.database],
      ['Table', relation.name],
    ];
    const details = [...owner, ...partitionDetails(relation, partition)];
    if (command.extended)
      rows.push(
        ...section('# Detailed Partition Information', details),
        ...section('# Storage Information', storageDetails(relation)),
      );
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
