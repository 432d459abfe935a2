import { CURRENT_DEFAULT } from '../../catalog/column-defaults.js';
import { formatNameOf } from '../../catalog/hive-formats.js';
import { requireRelation } from '../../catalog/lookup.js';
import {
  qualifiedName,
  type RelationRecord,
  type TableRecord,
  type ViewRecord,
} from '../../catalog/records.js';
import { dataFields, partitionFields } from '../../catalog/table-source.js';
import { analysisError } from '../../errors/spark-errors.js';
import { toUri } from '../../io/paths.js';
import type { DataType, StructField } from '../types/data-type.js';
import { quoteIfNeeded, quoteName, sqlTypeName } from '../types/type-names.js';
import { partsOf, type CommandContext } from './command-context.js';
import {
  textResult,
  type CommandResult,
  type Properties,
  type ShowCreateTable,
} from './command.js';
import { withoutKeys } from './databases.js';
import { commentOf } from './describe.js';
import { sortedEntries } from './relation-details.js';

type Clause = string | false | undefined;

function quoted(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

function block(items: readonly string[]): string {
  return `(\n  ${items.join(',\n  ')})`;
}

function commentClause(comment: string | null | undefined): Clause {
  return typeof comment === 'string' && `COMMENT ${quoted(comment)}`;
}

function propertiesClause(keyword: string, properties: Properties): Clause {
  const pairs = sortedEntries(properties).map(
    ([key, value]) => `${quoted(key)} = ${quoted(value)}`,
  );
  return pairs.length > 0 && `${keyword} ${block(pairs)}`;
}

function collatedTypeName(type: DataType): string {
  if (type.kind === 'string') return `${sqlTypeName(type)} COLLATE UTF8_BINARY`;
  if (type.kind === 'array') return `ARRAY<${collatedTypeName(type.element)}>`;
  if (type.kind === 'map')
    return `MAP<${collatedTypeName(type.key)}, ${collatedTypeName(type.value)}>`;
  if (type.kind !== 'struct') return sqlTypeName(type);
  const fields = type.fields.map((field) =>
    [
      `${quoteIfNeeded(field.name)}: ${collatedTypeName(field.type)}`,
      commentClause(commentOf(field)),
    ]
      .filter(Boolean)
      .join(' '),
  );
  return `STRUCT<${fields.join(', ')}>`;
}

function columnText(field: StructField, typeName: (type: DataType) => Clause): string {
  const byDefault = field.metadata?.[CURRENT_DEFAULT];
  const parts = [
    quoteIfNeeded(field.name),
    typeName(field.type),
    byDefault && `DEFAULT ${byDefault}`,
  ];
  return [...parts, commentClause(commentOf(field))].filter(Boolean).join(' ');
}

function shortName({ database, name }: RelationRecord): string {
  return `${database}.${name}`;
}

function bucketClauses({ bucketing }: TableRecord): Clause[] {
  if (!bucketing) return [];
  const list = (names: readonly string[]): string => `(${names.map(quoteIfNeeded).join(', ')})`;
  return [
    `CLUSTERED BY ${list(bucketing.columns)}`,
    bucketing.sortColumns.length > 0 && `SORTED BY ${list(bucketing.sortColumns)}`,
    `INTO ${bucketing.count} BUCKETS`,
  ];
}

function closingClauses(table: TableRecord): Clause[] {
  const location = table.kind === 'external' && `LOCATION ${quoted(toUri(table.location))}`;
  return [
    location,
    propertiesClause('TBLPROPERTIES', withoutKeys(table.properties, Object.keys(table.options))),
  ];
}

function tableClauses(table: TableRecord): Clause[] {
  const { hive, partitionBy } = table;
  const columns = table.schema.fields.map((field) => columnText(field, collatedTypeName));
  return [
    `CREATE TABLE ${hive ? shortName(table) : qualifiedName(table).join('.')} ${block(columns)}`,
    `USING ${hive ? formatNameOf(hive) : table.provider}`,
    !hive && propertiesClause('OPTIONS', table.options),
    partitionBy.length > 0 && `PARTITIONED BY (${partitionBy.map(quoteIfNeeded).join(', ')})`,
    ...bucketClauses(table),
    !!table.clusterBy?.length && `CLUSTER BY (${table.clusterBy.map(quoteIfNeeded).join(', ')})`,
    commentClause(table.comment),
    ...closingClauses(table),
  ];
}

function serdeClauses(table: TableRecord): Clause[] {
  const { hive } = table;
  if (!hive) {
    const condition = 'UNSUPPORTED_SHOW_CREATE_TABLE.ON_DATA_SOURCE_TABLE_WITH_AS_SERDE';
    throw analysisError(condition, `${shortName(table)} is not a Hive table. Leave out AS SERDE.`);
  }
  const [columns, partitions] = [dataFields(table), partitionFields(table)].map((fields) =>
    fields.map((field) => columnText(field, sqlTypeName)),
  );
  return [
    `CREATE ${table.kind === 'external' ? 'EXTERNAL ' : ''}TABLE ${shortName(table)} ${block(columns)}`,
    commentClause(table.comment),
    partitions.length > 0 && `PARTITIONED BY (${partitions.join(', ')})`,
    ...bucketClauses(table),
    `ROW FORMAT SERDE ${quoted(hive.serde)}`,
    propertiesClause('WITH SERDEPROPERTIES', table.options),
    `STORED AS\n  INPUTFORMAT ${quoted(hive.inputFormat)}\n  OUTPUTFORMAT ${quoted(hive.outputFormat)}`,
    ...closingClauses(table),
  ];
}

function viewClauses(view: ViewRecord): Clause[] {
  return [
    `CREATE VIEW ${shortName(view)} ${block(view.schema.fields.map((field) => columnText(field, () => false)))}`,
    commentClause(view.comment),
    propertiesClause('TBLPROPERTIES', view.properties),
    `WITH SCHEMA ${view.schemaMode}`,
    `AS ${view.text}`,
  ];
}

export function showCreateTable(command: ShowCreateTable, context: CommandContext): CommandResult {
  const name = partsOf(command.name, context);
  const relation = requireRelation(context.session, name);
  if (relation.kind === 'temporary') {
    const message = `${quoteName(name)} is a temporary view, which keeps no statement.`;
    throw analysisError('EXPECT_PERMANENT_VIEW_NOT_TEMP', message);
  }
  const forTable = command.asSerde ? serdeClauses : tableClauses;
  const clauses = relation.kind === 'view' ? viewClauses(relation) : forTable(relation);
  return textResult(['createtab_stmt'], [[`${clauses.filter(Boolean).join('\n')}\n`]]);
}
