/** From the catalog's records to what Spark would store in the metastore. */
import { HIVE_FORMATS, PLACEHOLDER_FORMAT } from '../../catalog/hive-formats.js';
import * as records from '../../catalog/records.js';
import { dataFields, partitionFields, partitionFolder } from '../../catalog/table-source.js';
import { toUri } from '../../io/paths.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { NULL_PARTITION } from '../../sources/files/partition-paths.js';
import { arrayType, STRING, structField, type StructField } from '../../sql/types/data-type.js';
import { typeToJson } from '../../sql/types/type-json.js';
import { catalogString } from '../../sql/types/type-names.js';
import { containsType } from '../../sql/types/type-relations.js';
import * as keys from './fields.js';
import { Column, Database, Partition, Serde, Storage, Table } from './fields.js';
import {
  asStruct,
  int,
  struct,
  structs,
  text,
  textMap,
  texts,
  type Struct,
  type Value,
} from './thrift.js';

type Parameters = Record<string, string | undefined>;

/** The length of a parameter's column in the metastore's own database. */
const LONGEST_PARAMETER = 4000;
const USER_OWNER = 1;
const PLACEHOLDER_COLUMN = structField('col', arrayType(STRING));

function listed(list: keyof typeof keys.LISTS, items: readonly string[]): Parameters {
  const [count, prefix] = keys.LISTS[list];
  const numbered = Object.fromEntries(items.map((item, index) => [prefix + index, item]));
  return items.length > 0 ? { [count]: `${items.length}`, ...numbered } : {};
}

function columnsOf(fields: readonly StructField[]): Value {
  const columns = fields.map(({ name, type, metadata }) => ({
    [Column.Name]: text(name),
    [Column.Type]: text(catalogString(type)),
    [Column.Comment]: text(metadata?.comment as string | undefined),
  }));
  return structs(columns);
}

function isKnownToHive({ type }: StructField): boolean {
  return !containsType(type, ({ kind }) => kind === 'timestampNtz' || kind.endsWith('Interval'));
}

function storageOf(fields: readonly StructField[], table?: records.TableRecord): Struct {
  const provider = table?.provider.toLowerCase();
  const isShared = provider === 'parquet' || provider === 'orc';
  const isPlaceholder =
    (table && !table.hive && !isShared) || (!table?.hive && !fields.every(isKnownToHive));
  const format =
    table?.hive ?? (isShared && !isPlaceholder ? HIVE_FORMATS[provider] : PLACEHOLDER_FORMAT);
  const location = table && toUri(table.location);
  const options = { ...table?.options, ...(table && !table.hive && { path: location }) };
  return {
    [Storage.Columns]: columnsOf(isPlaceholder ? [PLACEHOLDER_COLUMN] : fields),
    [Storage.Location]: text(location),
    [Storage.InputFormat]: text(format.inputFormat),
    [Storage.OutputFormat]: text(format.outputFormat),
    [Storage.BucketCount]: int(-1),
    [Storage.Serde]: struct({
      [Serde.Library]: text(format.serde),
      [Serde.Parameters]: textMap(options),
    }),
    [Storage.BucketColumns]: texts([]),
    [Storage.SortColumns]: structs([]),
    [Storage.Parameters]: textMap({}),
  };
}

function schemaParameters({ schema }: records.RelationRecord): Parameters {
  const json = JSON.stringify(typeToJson(schema));
  const parts = json.match(new RegExp(`.{1,${LONGEST_PARAMETER}}`, 'gsu'))!;
  return parts.length === 1 ? { [keys.SCHEMA]: json } : listed('schemaParts', parts);
}

function tableParameters(table: records.TableRecord): Parameters {
  const { hive, partitionBy, bucketing, statistics } = table;
  return {
    EXTERNAL: table.kind === 'external' ? 'TRUE' : undefined,
    [keys.PROVIDER]: hive ? undefined : table.provider,
    [keys.PARTITION_PROVIDER]: !hive && partitionBy.length > 0 ? 'catalog' : undefined,
    [keys.CLUSTER_BY]: table.clusterBy && JSON.stringify(table.clusterBy.map((name) => [name])),
    ...listed('partitionColumns', partitionBy),
    [`${keys.SCHEMA}.numBuckets`]: bucketing?.count.toString(),
    ...listed('bucketColumns', bucketing?.columns ?? []),
    ...listed('sortColumns', bucketing?.sortColumns ?? []),
    [`${keys.STATISTICS}.totalSize`]: statistics?.bytes.toString(),
    [`${keys.STATISTICS}.numRows`]: statistics?.rows?.toString(),
  };
}

function viewParameters(view: records.ViewRecord): Parameters {
  const settings = Object.entries(view.settings).map(([key, value]) => [
    keys.VIEW_SETTING + key,
    value,
  ]);
  return {
    ...listed('viewColumns', view.queryColumns),
    ...listed('viewNamespace', [records.CATALOG_NAME, view.currentDatabase]),
    ...Object.fromEntries(settings),
    'view.schemaMode': view.schemaMode,
  };
}

export function storedTable(record: records.RelationRecord): Struct {
  const isView = record.kind === 'view';
  const parameters = {
    ...record.properties,
    comment: record.comment,
    'spark.sql.create.version': SPARK_VERSION,
    ...schemaParameters(record),
    ...(isView ? viewParameters(record) : tableParameters(record)),
  };
  const types = { view: 'VIRTUAL_VIEW', managed: 'MANAGED_TABLE', external: 'EXTERNAL_TABLE' };
  return {
    [Table.Name]: text(record.name),
    [Table.Database]: text(record.database),
    [Table.Owner]: text(record.owner),
    [Table.Storage]: struct(
      isView ? storageOf(record.schema.fields) : storageOf(dataFields(record), record),
    ),
    [Table.PartitionKeys]: columnsOf(isView ? [] : partitionFields(record)),
    [Table.Parameters]: textMap(parameters),
    [Table.OriginalText]: isView ? text(record.text) : undefined,
    [Table.ExpandedText]: isView ? text(record.text) : undefined,
    [Table.Type]: text(types[record.kind]),
  };
}

export function storedValues({ values }: records.PartitionRecord): string[] {
  return values.map((value) => value || NULL_PARTITION);
}

/** `storage` is that of the stored table, or of the partition as it was. */
export function storedPartition(
  table: records.TableRecord,
  partition: records.PartitionRecord,
  storage: Value | undefined,
): Struct {
  const location = text(toUri(partitionFolder(table, partition)));
  return {
    [Partition.Values]: texts(storedValues(partition)),
    [Partition.Database]: text(table.database),
    [Partition.Table]: text(table.name),
    [Partition.Storage]: struct({ ...asStruct(storage), [Storage.Location]: location }),
    [Partition.Parameters]: textMap({}),
  };
}

export function storedDatabase(database: records.DatabaseRecord): Struct {
  return {
    [Database.Name]: text(database.name),
    [Database.Description]: text(database.comment ?? ''),
    [Database.Location]: text(toUri(database.location)),
    [Database.Parameters]: textMap(database.properties),
    [Database.Owner]: text(database.owner),
    [Database.OwnerType]: int(USER_OWNER),
  };
}
