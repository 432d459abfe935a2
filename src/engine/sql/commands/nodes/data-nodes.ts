import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import type { HiveStorage, Name, PartitionSpec, Properties } from './parts.js';

/** DEFAULT in the query is the column `default`. A leading WITH goes around the query. */
export interface Insert {
  readonly kind: 'insert';
  readonly name: Name;
  readonly overwrite: boolean;
  readonly partition?: PartitionSpec;
  /** `PARTITION (…) IF NOT EXISTS`. */
  readonly ifNotExists?: boolean;
  readonly columns?: readonly string[];
  readonly byName?: boolean;
  readonly options?: Properties;
  readonly query: UnresolvedRelation;
}

/** INSERT OVERWRITE [LOCAL] DIRECTORY; without a provider it writes a Hive format. */
export interface InsertDirectory {
  readonly kind: 'insertDirectory';
  readonly path?: string;
  readonly provider?: string;
  readonly options?: Properties;
  readonly hive?: HiveStorage;
  readonly query: UnresolvedRelation;
}

/** `FROM t INSERT … INSERT …`. */
export interface MultiInsert {
  readonly kind: 'multiInsert';
  readonly inserts: readonly (Insert | InsertDirectory)[];
}

export interface LoadData {
  readonly kind: 'loadData';
  readonly name: Name;
  readonly path: string;
  readonly local: boolean;
  readonly overwrite: boolean;
  readonly partition?: PartitionSpec;
}

export interface TruncateTable {
  readonly kind: 'truncateTable';
  readonly name: Name;
  readonly partition?: PartitionSpec;
}

export type DataCommand = Insert | InsertDirectory | MultiInsert | LoadData | TruncateTable;
