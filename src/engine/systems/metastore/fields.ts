/** Field numbers in the metastore's Thrift interface, and the names that Spark stores there. */
export enum Database {
  Name = 1,
  Description = 2,
  Location = 3,
  Parameters = 4,
  Owner = 6,
  OwnerType = 7,
}

export enum Table {
  Name = 1,
  Database = 2,
  Owner = 3,
  Created = 4,
  Storage = 7,
  PartitionKeys = 8,
  Parameters = 9,
  OriginalText = 10,
  ExpandedText = 11,
  Type = 12,
}

export enum Storage {
  Columns = 1,
  Location = 2,
  InputFormat = 3,
  OutputFormat = 4,
  BucketCount = 6,
  Serde = 7,
  BucketColumns = 8,
  SortColumns = 9,
  Parameters = 10,
}

export enum Serde {
  Library = 2,
  Parameters = 3,
}

export enum Column {
  Name = 1,
  Type = 2,
  Comment = 3,
}

export enum Partition {
  Values = 1,
  Database = 2,
  Table = 3,
  Storage = 6,
  Parameters = 7,
}

export const PROVIDER = 'spark.sql.sources.provider';
export const SCHEMA = 'spark.sql.sources.schema';
export const PARTITION_PROVIDER = 'spark.sql.partitionProvider';
export const STATISTICS = 'spark.sql.statistics';
export const CLUSTER_BY = 'clusteringColumns';
export const VIEW_SETTING = 'view.sqlConfig.';
/** What Hive itself counts. */
export const HIVE_STATISTICS = [
  'COLUMN_STATS_ACCURATE',
  'numFiles',
  'numRows',
  'rawDataSize',
  'totalSize',
];

/** The keys under which a list's length and its items are stored. */
export const LISTS = {
  schemaParts: [`${SCHEMA}.numParts`, `${SCHEMA}.part.`],
  partitionColumns: [`${SCHEMA}.numPartCols`, `${SCHEMA}.partCol.`],
  bucketColumns: [`${SCHEMA}.numBucketCols`, `${SCHEMA}.bucketCol.`],
  sortColumns: [`${SCHEMA}.numSortCols`, `${SCHEMA}.sortCol.`],
  viewColumns: ['view.query.out.numCols', 'view.query.out.col.'],
  viewNamespace: ['view.catalogAndNamespace.numParts', 'view.catalogAndNamespace.part.'],
} as const;
