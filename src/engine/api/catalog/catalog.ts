import * as cached from '../../catalog/cached-relations.js';
import { findRelation, isTable, listRelations, requireRelation } from '../../catalog/lookup.js';
import { databaseName, matchesPattern, requireDatabase } from '../../catalog/names.js';
import { CATALOG_NAME } from '../../catalog/records.js';
import { dropTemporaryView } from '../../catalog/temporary-views.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { StorageLevel } from '../../rdd/storage/storage-level.js';
import { newContext } from '../../sql/analyzer/context.js';
import { unresolvedFunction } from '../../sql/analyzer/expressions/function-lookup.js';
import { listedDatabase } from '../../sql/commands/command-context.js';
import type { Command } from '../../sql/commands/command.js';
import { commentOf } from '../../sql/commands/describe.js';
import { builtinFunctionNames } from '../../sql/commands/function-listing.js';
import { runCommand } from '../../sql/commands/run-command.js';
import { parseTableName } from '../../sql/parser/parse.js';
import type { NameParts } from '../../sql/plan/unresolved-expression.js';
import type { SessionState } from '../../sql/session/session-state.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { registerClass } from '../../values/class-registry.js';
import type { Dataset } from '../dataset.js';
import { entriesOf, javaMapOf, type AnyMap } from '../scala-values.js';
import type { SparkSession } from '../spark-session.js';
import { StructType } from '../types/struct-type.js';
import { CATALOGS, COLUMNS, DATABASES, FUNCTIONS, PARTITIONS, TABLES } from './catalog-entries.js';
import { columnRows, databaseRow, functionRow, tableRow } from './catalog-rows.js';

type Names = [name: string] | [database: string, name: string];
type TextMap = AnyMap<string, string>;

/** `spark.catalog`. */
export class Catalog {
  private readonly state: SessionState;

  constructor(private readonly session: SparkSession) {
    this.state = session.state;
  }

  currentCatalog(): string {
    return CATALOG_NAME;
  }

  setCurrentCatalog(name: string): void {
    this.run({ kind: 'setCatalog', name: [name] });
  }

  listCatalogs(pattern?: string): Dataset {
    return CATALOGS.dataset(
      this.session,
      matchesPattern(CATALOG_NAME, pattern) ? [[CATALOG_NAME, null]] : [],
    );
  }

  currentDatabase(): string {
    return this.state.currentDatabase;
  }

  setCurrentDatabase(name: string): void {
    this.run({ kind: 'use', name: this.parts(name) });
  }

  listDatabases(pattern?: string): Dataset {
    const names = warehouseOf(this.state)
      .databaseNames()
      .filter((name) => matchesPattern(name, pattern));
    return DATABASES.dataset(
      this.session,
      names.map((name) => databaseRow(requireDatabase(this.state, name))),
    );
  }

  getDatabase(name: string): object {
    return DATABASES.of(databaseRow(requireDatabase(this.state, databaseName(this.parts(name)))));
  }

  databaseExists(name: string): boolean {
    return warehouseOf(this.state).database(databaseName(this.parts(name))) !== undefined;
  }

  createDatabase(name: string, ifNotExists = false, properties: TextMap = []): void {
    const own = Object.fromEntries(entriesOf(properties));
    this.run({ kind: 'createDatabase', name: this.parts(name), ifNotExists, properties: own });
  }

  dropDatabase(name: string, ifExists = false, cascade = false): void {
    this.run({ kind: 'dropDatabase', name: this.parts(name), ifExists, cascade });
  }

  listTables(database?: string, pattern?: string, onlyViews = false): Dataset {
    const relations = listRelations(this.state, this.databaseOrCurrent(database)).filter(
      (relation) => matchesPattern(relation.name, pattern) && !(onlyViews && isTable(relation)),
    );
    return TABLES.dataset(
      this.session,
      relations.map((relation) => tableRow(this.state, relation)),
    );
  }

  listViews(database?: string, pattern?: string): Dataset {
    return this.listTables(database, pattern, true);
  }

  getTable(...names: Names): object {
    return TABLES.of(tableRow(this.state, requireRelation(this.state, this.parts(...names))));
  }

  tableExists(...names: Names): boolean {
    return findRelation(this.state, this.parts(...names)) !== undefined;
  }

  listColumns(...names: Names): Dataset {
    return COLUMNS.dataset(
      this.session,
      columnRows(this.state, requireRelation(this.state, this.parts(...names))),
    );
  }

  listPartitions(table: string): Dataset {
    return PARTITIONS.dataset(
      this.session,
      this.run({ kind: 'showPartitions', name: this.parts(table) }),
    );
  }

  getTableProperties(table: string): unknown {
    return javaMapOf(
      this.run({ kind: 'showProperties', name: this.parts(table) }) as [string, string][],
    );
  }

  getCreateTableString(table: string, asSerde = false): string {
    return this.run({ kind: 'showCreateTable', name: this.parts(table), asSerde })[0][0] as string;
  }

  /** Takes (path), (path, source), or (source, [schema], [description], options). */
  createTable(
    table: string,
    first: string,
    ...rest: readonly (string | StructType | TextMap)[]
  ): Dataset {
    const name = this.parts(table);
    const text = rest.find((argument) => typeof argument === 'string');
    const schema = rest.find((argument): argument is StructType => argument instanceof StructType);
    const options = typeof rest.at(-1) === 'object' ? entriesOf(rest.at(-1) as TextMap) : undefined;
    const columns = schema?.type.fields.map((field) => ({
      ...field,
      comment: commentOf(field) ?? undefined,
    }));
    const clauses = options
      ? { provider: first, comment: text || undefined, options: Object.fromEntries(options) }
      : {
          provider: text ?? this.state.conf.get('spark.sql.sources.default'),
          options: { path: first },
        };
    this.run({
      kind: 'createTable',
      name,
      columns: columns?.length ? columns : undefined,
      ...clauses,
    });
    return this.session.dataFrame({ kind: 'table', name });
  }

  createExternalTable(...args: Parameters<Catalog['createTable']>): Dataset {
    return this.createTable(...args);
  }

  dropTable(table: string, ifExists = false): void {
    this.run({ kind: 'dropTable', name: this.parts(table), ifExists });
  }

  dropView(view: string, ifExists = false): void {
    this.run({ kind: 'dropView', name: this.parts(view), ifExists });
  }

  dropTempView(name: string): boolean {
    return dropTemporaryView(this.state, name);
  }

  dropGlobalTempView(name: string): boolean {
    return dropTemporaryView(this.state, name, true);
  }

  truncateTable(table: string): void {
    this.run({ kind: 'truncateTable', name: this.parts(table) });
  }

  analyzeTable(table: string, noScan = false): void {
    this.run({ kind: 'analyzeTable', name: this.parts(table), noScan });
  }

  recoverPartitions(table: string): void {
    this.run({ kind: 'repairTable', name: this.parts(table), add: true, drop: false });
  }

  listFunctions(database?: string, pattern?: string): Dataset {
    const own = this.databaseOrCurrent(database);
    const unqualified = new Set([...builtinFunctionNames(), ...this.state.functions.keys()]);
    const stored = warehouseOf(this.state).names(own, 'functions');
    const names = [
      ...[...unqualified].sort().map((name) => [name]),
      ...stored.map((name) => [own, name]),
    ];
    const matching = names.filter((parts) => matchesPattern(parts.at(-1)!, pattern));
    return FUNCTIONS.dataset(
      this.session,
      matching.map((parts) => functionRow(this.state, parts)!),
    );
  }

  getFunction(...names: Names): object {
    const row = functionRow(this.state, this.parts(...names));
    if (!row) throw unresolvedFunction(this.parts(...names), newContext(this.state));
    return FUNCTIONS.of(row);
  }

  functionExists(...names: Names): boolean {
    return functionRow(this.state, this.parts(...names)) !== undefined;
  }

  isCached(table: string): boolean {
    return cached.isRelationCached(this.state, this.parts(table));
  }

  cacheTable(table: string, level?: StorageLevel): void {
    cached.cacheRelation(this.state, this.parts(table), level);
  }

  uncacheTable(table: string): void {
    cached.uncacheRelation(this.state, this.parts(table));
  }

  clearCache(): void {
    this.run({ kind: 'clearCache' });
  }

  refreshTable(table: string): void {
    this.run({ kind: 'refreshTable', name: this.parts(table) });
  }

  refreshByPath(path: string): void {
    this.run({ kind: 'refreshPath', path });
  }

  /** A lone name may be qualified. Of two, a null database means the current one. */
  private parts(...names: Names): NameParts {
    return names.length === 1
      ? parseTableName(names[0], this.state.conf)
      : names.filter((name) => name !== null);
  }

  private databaseOrCurrent(name: string | undefined): string {
    return listedDatabase(name === undefined ? undefined : this.parts(name), {
      session: this.state,
    });
  }

  private run(command: Command): readonly DatumRow[] {
    return runCommand(command, this.state).rows;
  }
}
registerClass('org.apache.spark.sql.catalog.Catalog', Catalog, {
  serializable: false,
  displayName: 'org.apache.spark.sql.classic.Catalog',
});
