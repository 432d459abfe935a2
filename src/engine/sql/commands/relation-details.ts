/** The labelled facts that DESCRIBE EXTENDED and SHOW TABLE EXTENDED print. */
import { HIVE_FORMATS, PLACEHOLDER_FORMAT } from '../../catalog/hive-formats.js';
import { CATALOG_NAME } from '../../catalog/records.js';
import type {
  PartitionRecord,
  RelationRecord,
  TableRecord,
  ViewRecord,
} from '../../catalog/records.js';
import { partitionFolder } from '../../catalog/table-source.js';
import { toUri } from '../../io/paths.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { settingsFrom } from '../functions/settings.js';
import { timestampFormatter } from '../functions/time/patterns/index.js';
import { zoneOf } from '../functions/time/zones.js';
import { quoteIdentifier } from '../types/type-names.js';
import type { Properties } from './command.js';
import { redacted } from './settings.js';

export type Details = [label: string, value: string][];
type Facts = Readonly<Record<string, string | number | false | undefined>>;

function present(facts: Facts): Details {
  return Object.entries(facts).flatMap(([label, value]): Details =>
    value === undefined || value === false ? [] : [[label, String(value)]],
  );
}

export function sortedEntries(properties: Properties): [string, string][] {
  const keys = Object.keys(properties).sort();
  return keys.map((key) => [key, redacted(key, properties[key])]);
}

function propertyList(properties: Properties): string | false {
  const pairs = sortedEntries(properties).map(([key, value]) => `${key}=${value}`);
  return pairs.length > 0 && `[${pairs.join(', ')}]`;
}

export function nameList(names: readonly string[]): string {
  return `[${names.map(quoteIdentifier).join(', ')}]`;
}

function timeText(milliseconds: number): string {
  const settings = settingsFrom([]);
  const format = timestampFormatter(
    'EEE MMM dd HH:mm:ss zzz yyyy',
    zoneOf(settings.timeZone),
    settings,
  );
  return format(BigInt(milliseconds) * 1000n);
}

function storageFacts(table: TableRecord, location: string): Facts {
  const provider = table.provider.toLowerCase();
  const isShared = provider === 'parquet' || provider === 'orc';
  const format = table.hive ?? (isShared ? HIVE_FORMATS[provider] : PLACEHOLDER_FORMAT);
  return {
    Location: toUri(location),
    'Serde Library': format.serde,
    InputFormat: format.inputFormat,
    OutputFormat: format.outputFormat,
    'Storage Properties': propertyList(table.options),
  };
}

function bucketFacts({ bucketing }: TableRecord): Facts {
  return {
    'Num Buckets': bucketing?.count,
    'Bucket Columns': bucketing && nameList(bucketing.columns),
    'Sort Columns': bucketing && nameList(bucketing.sortColumns),
  };
}

export function storageDetails(table: TableRecord): Details {
  return present({ ...bucketFacts(table), ...storageFacts(table, table.location) });
}

function tableFacts(table: TableRecord): Facts {
  const { statistics } = table;
  const rows = statistics?.rows === undefined ? '' : `, ${statistics.rows} rows`;
  return {
    Provider: table.provider,
    ...bucketFacts(table),
    Comment: table.comment,
    'Table Properties': propertyList(table.properties),
    Statistics: statistics && `${statistics.bytes} bytes${rows}`,
    ...storageFacts(table, table.location),
    'Partition Provider': (table.partitionBy.length > 0 || !!table.hive) && 'Catalog',
  };
}

function viewFacts(view: ViewRecord): Facts {
  return {
    Comment: view.comment,
    'View Text': view.text,
    'View Original Text': view.text,
    'View Schema Mode': view.schemaMode,
    'View Catalog and Namespace': `${CATALOG_NAME}.${view.currentDatabase}`,
    'View Query Output Columns': nameList(view.queryColumns),
    'Table Properties': propertyList(view.properties),
  };
}

export function relationDetails(record: RelationRecord): Details {
  return present({
    Catalog: CATALOG_NAME,
    Database: record.database,
    Table: record.name,
    Owner: record.owner,
    'Created Time': timeText(record.created),
    'Last Access': 'UNKNOWN',
    'Created By': `Spark ${SPARK_VERSION}`,
    Type: record.kind.toUpperCase(),
    ...(record.kind === 'view' ? viewFacts(record) : tableFacts(record)),
  });
}

export function partitionDetails(table: TableRecord, partition: PartitionRecord): Details {
  const values = table.partitionBy.map((name, index) => `${name}=${partition.values[index]}`);
  return present({
    'Partition Values': `[${values.join(', ')}]`,
    ...storageFacts(table, partitionFolder(table, partition)),
  });
}
