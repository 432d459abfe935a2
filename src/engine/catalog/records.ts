import { userInfo } from 'node:os';
import type { Bucketing, Properties } from '../sql/commands/command.js';
import type { StructType } from '../sql/types/data-type.js';

export const CATALOG_NAME = 'spark_catalog';
export const DEFAULT_DATABASE = 'default';

/** Both parts are in lower case. */
export interface StoredName {
  readonly database: string;
  readonly name: string;
}

export interface DatabaseRecord {
  readonly name: string;
  readonly location: string;
  readonly owner: string;
  readonly comment?: string;
  readonly properties: Properties;
}

export interface PartitionRecord {
  readonly values: readonly (string | null)[];
  /** Absolute, or relative to the table's folder. Left out for the usual `name=value` folders. */
  readonly location?: string;
}

export interface HiveFormat {
  readonly serde: string;
  readonly inputFormat: string;
  readonly outputFormat: string;
}

export interface Statistics {
  readonly bytes: number;
  readonly rows?: number;
  /** By column, what DESCRIBE EXTENDED shows. */
  readonly columns?: Readonly<Record<string, Properties>>;
}

interface RelationFacts extends StoredName {
  /** Milliseconds since 1970. */
  readonly created: number;
  readonly owner: string;
  /** A table's partition columns come last. */
  readonly schema: StructType;
  readonly comment?: string;
  readonly properties: Properties;
}

export interface TableRecord extends RelationFacts {
  readonly kind: 'managed' | 'external';
  readonly provider: string;
  /** CREATE TABLE named no format, so LOAD DATA may convert text for it. */
  readonly isPlain?: boolean;
  readonly hive?: HiveFormat;
  /** The format's options, or a Hive table's SerDe properties. */
  readonly options: Properties;
  readonly location: string;
  readonly partitionBy: readonly string[];
  readonly partitions: readonly PartitionRecord[];
  readonly bucketing?: Bucketing;
  /** CLUSTER BY. As in Spark, it is kept and shown, and changes no file. */
  readonly clusterBy?: readonly string[];
  readonly statistics?: Statistics;
  /** In a Hive metastore: the feature, which Sparklet lacks, that reading or writing would need. */
  readonly unreadable?: string;
  readonly unwritable?: string;
}

export interface ViewRecord extends RelationFacts {
  readonly kind: 'view';
  readonly text: string;
  /** The names of the query's columns when the view was made. */
  readonly queryColumns: readonly string[];
  readonly currentDatabase: string;
  readonly settings: Properties;
  readonly schemaMode: string;
}

export type RelationRecord = TableRecord | ViewRecord;

export interface FunctionRecord extends StoredName {
  /** The CREATE FUNCTION statement. */
  readonly text: string;
  readonly settings?: Properties;
}

export function currentUser(): string {
  try {
    return process.env.SPARK_USER ?? userInfo().username;
  } catch {
    return process.env.USER ?? 'unknown';
  }
}

export function qualifiedName({ database, name }: StoredName): string[] {
  return [CATALOG_NAME, database, name];
}
