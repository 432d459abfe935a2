/** How the methods of `spark.catalog` travel. Each has a message of its own name. */
import {
  CATALOGS,
  COLUMNS,
  DATABASES,
  FUNCTIONS,
  PARTITIONS,
  TABLES,
  type EntryKind,
} from '../../api/catalog/catalog-entries.js';
import type { Message } from './messages.js';

export interface CatalogCall {
  /** The message's fields, in the order of the method's arguments. */
  readonly fields: readonly string[];
  /** The first field is a database that may be left out, so that the name comes first. */
  readonly isQualified?: boolean;
  readonly lists?: EntryKind;
  readonly gets?: EntryKind;
}

const takes = (...fields: string[]): CatalogCall => ({ fields });
const qualified = (name: string): CatalogCall => ({ fields: ['dbName', name], isQualified: true });

export const CATALOG_CALLS = {
  currentCatalog: takes(),
  setCurrentCatalog: takes('catalogName'),
  listCatalogs: { ...takes('pattern'), lists: CATALOGS },
  currentDatabase: takes(),
  setCurrentDatabase: takes('dbName'),
  listDatabases: { ...takes('pattern'), lists: DATABASES },
  getDatabase: { ...takes('dbName'), gets: DATABASES },
  databaseExists: takes('dbName'),
  dropDatabase: takes('dbName', 'ifExists', 'cascade'),
  listTables: { ...takes('dbName', 'pattern'), lists: TABLES },
  listViews: { ...takes('dbName', 'pattern'), lists: TABLES },
  getTable: { ...qualified('tableName'), gets: TABLES },
  tableExists: qualified('tableName'),
  listColumns: { ...qualified('tableName'), lists: COLUMNS },
  listPartitions: { ...takes('tableName'), lists: PARTITIONS },
  getCreateTableString: takes('tableName', 'asSerde'),
  dropTable: takes('tableName', 'ifExists', 'purge'),
  dropView: takes('viewName', 'ifExists'),
  dropTempView: takes('viewName'),
  dropGlobalTempView: takes('viewName'),
  truncateTable: takes('tableName'),
  analyzeTable: takes('tableName', 'noScan'),
  recoverPartitions: takes('tableName'),
  listFunctions: { ...takes('dbName', 'pattern'), lists: FUNCTIONS },
  getFunction: { ...qualified('functionName'), gets: FUNCTIONS },
  functionExists: qualified('functionName'),
  isCached: takes('tableName'),
  cacheTable: takes('tableName'),
  uncacheTable: takes('tableName'),
  clearCache: takes(),
  refreshTable: takes('tableName'),
  refreshByPath: takes('path'),
} satisfies Partial<Record<keyof Message<'Catalog'>, CatalogCall>>;

export type CatalogMethod = keyof typeof CATALOG_CALLS;
