import type { Name, PartitionSpec } from './parts.js';

export interface ShowInDatabase {
  readonly kind: 'showDatabases' | 'showTables' | 'showViews' | 'showCatalogs';
  readonly database?: Name;
  readonly pattern?: string;
}

export interface ShowTableExtended {
  readonly kind: 'showTableExtended';
  readonly database?: Name;
  readonly pattern: string;
  readonly partition?: PartitionSpec;
}

export interface ShowCurrentDatabase {
  readonly kind: 'showCurrentDatabase';
}

export interface ShowColumns {
  readonly kind: 'showColumns';
  readonly name: Name;
  readonly database?: Name;
}

export interface ShowPartitions {
  readonly kind: 'showPartitions';
  readonly name: Name;
  readonly partition?: PartitionSpec;
}

export interface ShowProperties {
  readonly kind: 'showProperties';
  readonly name: Name;
  readonly key?: string;
}

export interface ShowCreateTable {
  readonly kind: 'showCreateTable';
  readonly name: Name;
  readonly asSerde?: boolean;
}

export interface DescribeDatabase {
  readonly kind: 'describeDatabase';
  readonly name: Name;
  readonly extended: boolean;
}

/** FORMATTED is the same as EXTENDED. */
export interface DescribeTable {
  readonly kind: 'describeTable';
  readonly name: Name;
  readonly extended: boolean;
  readonly partition?: PartitionSpec;
  readonly column?: readonly string[];
  readonly asJson?: boolean;
}

export type ListingCommand =
  | ShowInDatabase
  | ShowTableExtended
  | ShowCurrentDatabase
  | ShowColumns
  | ShowPartitions
  | ShowProperties
  | ShowCreateTable
  | DescribeDatabase
  | DescribeTable;
