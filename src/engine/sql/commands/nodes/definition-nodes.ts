import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import type { DataType } from '../../types/data-type.js';
import type {
  ColumnDefinition,
  Name,
  PartitionSpec,
  Properties,
  TableClauses,
  WrittenExpression,
  WrittenQuery,
} from './parts.js';

export interface CreateDatabase {
  readonly kind: 'createDatabase';
  readonly name: Name;
  readonly ifNotExists: boolean;
  readonly comment?: string;
  readonly location?: string;
  readonly properties?: Properties;
}

/** SET or UNSET DBPROPERTIES, SET LOCATION, and COMMENT ON DATABASE. */
export interface AlterDatabase {
  readonly kind: 'alterDatabase';
  readonly name: Name;
  readonly set?: Properties;
  readonly unset?: readonly string[];
  readonly location?: string;
  readonly comment?: string;
}

export interface DropDatabase {
  readonly kind: 'dropDatabase';
  readonly name: Name;
  readonly ifExists: boolean;
  readonly cascade: boolean;
}

export interface CreateTable extends TableClauses {
  readonly kind: 'createTable';
  readonly name: Name;
  readonly columns?: readonly ColumnDefinition[];
  readonly external?: boolean;
  readonly ifNotExists?: boolean;
  /** REPLACE TABLE, and CREATE OR REPLACE TABLE. */
  readonly replace?: boolean;
  readonly like?: Name;
  readonly query?: UnresolvedRelation;
}

export type ViewScope = 'persistent' | 'temporary' | 'global';

export interface CreateView {
  readonly kind: 'createView';
  readonly name: Name;
  readonly scope: ViewScope;
  readonly replace: boolean;
  readonly ifNotExists: boolean;
  readonly columns?: readonly { readonly name: string; readonly comment?: string }[];
  readonly comment?: string;
  readonly properties?: Properties;
  /** WITH SCHEMA BINDING and the like, in upper case: `TYPE EVOLUTION`. */
  readonly schemaMode?: string;
  readonly as: WrittenQuery;
}

/** `CREATE TEMPORARY VIEW name USING provider`, and the older CREATE TEMPORARY TABLE. */
export interface CreateSourceView {
  readonly kind: 'createSourceView';
  readonly name: Name;
  readonly scope: 'temporary' | 'global';
  readonly replace: boolean;
  readonly columns?: readonly ColumnDefinition[];
  readonly provider: string;
  readonly options?: Properties;
}

export interface DropRelation {
  readonly kind: 'dropTable' | 'dropView';
  readonly name: Name;
  readonly ifExists: boolean;
}

export interface ColumnChange {
  readonly column: readonly string[];
  /** Hive's CHANGE COLUMN gives the name and the type again. */
  readonly newName?: string;
  readonly type?: DataType;
  readonly comment?: string;
  readonly nullable?: boolean;
  /** Null for DROP DEFAULT. */
  readonly default?: WrittenExpression | null;
  /** FIRST or AFTER. */
  readonly moves?: boolean;
}

export type TableChange =
  | { readonly kind: 'rename'; readonly to: Name }
  | { readonly kind: 'setProperties'; readonly properties: Properties }
  | { readonly kind: 'unsetProperties'; readonly keys: readonly string[] }
  | { readonly kind: 'addColumns'; readonly columns: readonly ColumnDefinition[] }
  | { readonly kind: 'changeColumns'; readonly changes: readonly ColumnChange[] }
  | { readonly kind: 'setLocation'; readonly location: string; readonly partition?: PartitionSpec }
  | { readonly kind: 'setSerde'; readonly serde?: string; readonly properties?: Properties }
  | { readonly kind: 'setClustering'; readonly columns: readonly string[] }
  | { readonly kind: 'setSchemaMode'; readonly mode: string }
  | { readonly kind: 'setQuery'; readonly as: WrittenQuery }
  | {
      readonly kind: 'addPartitions';
      readonly ifNotExists: boolean;
      readonly partitions: readonly { readonly spec: PartitionSpec; readonly location?: string }[];
    }
  | {
      readonly kind: 'dropPartitions';
      readonly ifExists: boolean;
      readonly specs: readonly PartitionSpec[];
    }
  | { readonly kind: 'renamePartition'; readonly from: PartitionSpec; readonly to: PartitionSpec };

/** COMMENT ON TABLE sets the property `comment`. */
export interface AlterRelation {
  readonly kind: 'alterTable' | 'alterView';
  readonly name: Name;
  readonly change: TableChange;
}

/** MSCK REPAIR TABLE, and ALTER TABLE … RECOVER PARTITIONS. */
export interface RepairTable {
  readonly kind: 'repairTable';
  readonly name: Name;
  readonly add: boolean;
  readonly drop: boolean;
}

export interface AnalyzeTable {
  readonly kind: 'analyzeTable';
  /** Left out for ANALYZE TABLES. */
  readonly name?: Name;
  readonly database?: Name;
  readonly partition?: PartitionSpec;
  readonly columns?: readonly string[] | 'all';
  readonly noScan?: boolean;
}

/** What Spark parses but only other catalogs do: DELETE, UPDATE, MERGE, DROP COLUMN… */
export interface OtherTableOperation {
  readonly kind: 'otherTableOperation';
  readonly name: Name;
  /** In upper case: `DELETE`, `UPDATE`, `MERGE INTO`, `RENAME COLUMN`, `REPLACE COLUMNS`. */
  readonly operation: string;
}

export type DefinitionCommand =
  | CreateDatabase
  | AlterDatabase
  | DropDatabase
  | CreateTable
  | CreateView
  | CreateSourceView
  | DropRelation
  | AlterRelation
  | RepairTable
  | AnalyzeTable
  | OtherTableOperation;
