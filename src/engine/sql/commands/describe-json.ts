/** DESCRIBE EXTENDED … AS JSON. */
import { CURRENT_DEFAULT } from '../../catalog/column-defaults.js';
import { databaseOf, type Relation } from '../../catalog/lookup.js';
import {
  CATALOG_NAME,
  type PartitionRecord,
  type RelationRecord,
  type TableRecord,
} from '../../catalog/records.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { SessionState } from '../session/session-state.js';
import type { DataType, StructField } from '../types/data-type.js';
import { catalogString } from '../types/type-names.js';
import type { Properties } from './command.js';
import { partitionDetails, sortedEntries, storageDetails } from './relation-details.js';

function typeJson(type: DataType): object {
  switch (type.kind) {
    case 'array':
      return {
        name: 'array',
        element_type: typeJson(type.element),
        element_nullable: type.containsNull,
      };
    case 'map':
      return {
        name: 'map',
        key_type: typeJson(type.key),
        value_type: typeJson(type.value),
        value_nullable: type.valueContainsNull,
      };
    case 'struct':
      return { name: 'struct', fields: type.fields.map(fieldJson) };
    case 'decimal':
      return { name: 'decimal', precision: type.precision, scale: type.scale };
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return { name: 'interval', start_unit: type.start, end_unit: type.end };
    case 'string':
      return {
        name: type.constraint?.kind ?? 'string',
        length: type.constraint?.length,
        collation: 'UTF8_BINARY',
      };
    default:
      return { name: type.kind === 'timestamp' ? 'timestamp_ltz' : catalogString(type) };
  }
}

function fieldJson({ name, type, nullable, metadata }: StructField): object {
  return {
    name,
    type: typeJson(type),
    nullable,
    comment: metadata?.comment,
    default: metadata?.[CURRENT_DEFAULT],
  };
}

function unlessEmpty(properties: Properties): Properties | undefined {
  const entries = sortedEntries(properties);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function storageJson(table: TableRecord, partition?: PartitionRecord): object {
  const { bucketing } = table;
  const facts = new Map(partition ? partitionDetails(table, partition) : storageDetails(table));
  return {
    partition_values:
      partition &&
      Object.fromEntries(table.partitionBy.map((name, index) => [name, partition.values[index]])),
    num_buckets: bucketing?.count,
    bucket_columns: bucketing?.columns,
    sort_columns: bucketing?.sortColumns,
    location: facts.get('Location'),
    serde_library: facts.get('Serde Library'),
    input_format: facts.get('InputFormat'),
    output_format: facts.get('OutputFormat'),
    storage_properties: unlessEmpty(table.options),
  };
}

function recordJson(record: RelationRecord, partition?: PartitionRecord): object {
  const table = record.kind === 'view' ? undefined : record;
  const isPartitioned = !!table && table.partitionBy.length > 0;
  return {
    ...(table && storageJson(table, partition)),
    owner: record.owner,
    created_time: new Date(record.created).toISOString().replace(/\.\d+/, ''),
    last_access: 'UNKNOWN',
    created_by: `Spark ${SPARK_VERSION}`,
    type: record.kind.toUpperCase(),
    provider: table?.provider,
    comment: record.comment,
    ...(record.kind === 'view' && {
      view_text: record.text,
      view_original_text: record.text,
      view_schema_mode: record.schemaMode,
      view_catalog_and_namespace: `${CATALOG_NAME}.${record.currentDatabase}`,
      view_query_output_columns: record.queryColumns,
    }),
    table_properties: unlessEmpty(record.properties),
    ...(isPartitioned && { partition_provider: 'Catalog', partition_columns: table.partitionBy }),
    clustering_columns: table?.clusterBy,
  };
}

export function describeAsJson(
  session: SessionState,
  relation: Relation,
  fields: readonly StructField[],
  partition?: PartitionRecord,
): string {
  const database = databaseOf(session, relation);
  return JSON.stringify({
    table_name: relation.name,
    catalog_name: database ? CATALOG_NAME : 'system',
    namespace: [database || 'session'],
    schema_name: database || 'session',
    columns: fields.map(fieldJson),
    ...(relation.kind === 'temporary'
      ? { type: 'VIEW', view_text: relation.view.text }
      : recordJson(relation, partition)),
    collation: 'UTF8_BINARY',
  });
}
