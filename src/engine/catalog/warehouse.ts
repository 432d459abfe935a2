import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { analysisError } from '../errors/spark-errors.js';
import type { FolderChange } from '../io/commit/folder-change.js';
import { CATALOG_FOLDER } from '../io/commit/journal.js';
import { makeFolder, namesOrNone, removeAbandoned, withLock } from '../io/commit/lock.js';
import { newOwnerName } from '../io/commit/owner.js';
import { settle } from '../io/commit/settle.js';
import { systemErrorCode, withIoErrors } from '../io/io-errors.js';
import { isWithin, resolvePath, schemeOf, toUri } from '../io/paths.js';
import type { SessionState } from '../sql/session/session-state.js';
import type { StructType } from '../sql/types/data-type.js';
import { typeFromJson, typeToJson } from '../sql/types/type-json.js';
import { hadoopSettings } from '../systems/hadoop/settings.js';
import { metastoreAddress } from '../systems/metastore/address.js';
import { HiveMetastore } from '../systems/metastore/hive-metastore.js';
import { DEFAULT_DATABASE } from './records.js';
import type { DatabaseRecord, FunctionRecord, RelationRecord, StoredName } from './records.js';

const ROOT = 'spark.sql.warehouse.dir';
const FORMAT_VERSION = 1;
const STORABLE_NAME = /^\w{1,128}$/;

type Shelf = 'tables' | 'functions';

/** Only such names ever become paths. */
export function isStorableName(name: string): boolean {
  return STORABLE_NAME.test(name);
}

/** The catalog's files: one for each object, read anew each time so that shells can share them. */
class FileWarehouse {
  private readonly folder: string;

  constructor(readonly root: string) {
    // Its lock and journal need the local disk, so a remote warehouse's stays where Spark's does.
    this.folder = join(schemeOf(root) ? resolve('metastore_db') : root, CATALOG_FOLDER);
    const format = this.read<{ version: unknown }>(this.formatFile());
    if (!format || format.version === FORMAT_VERSION) return;
    const versions = `version ${format.version}, and this Sparklet reads version ${FORMAT_VERSION}`;
    const message = `The warehouse ${root} has format ${versions}. It is left untouched.`;
    throw analysisError('SPARKLET_WAREHOUSE_VERSION', message);
  }

  /** Every change happens in here, so what `body` reads stays true until it ends. */
  update<T>(body: () => T): T {
    return withIoErrors('update the warehouse', this.root, () =>
      withLock(this.folder, () => {
        removeAbandoned(this.folder);
        if (!existsSync(this.formatFile())) {
          this.write(this.formatFile(), { version: FORMAT_VERSION });
        }
        return body();
      }),
    );
  }

  database(name: string): DatabaseRecord | undefined {
    const stored = isStorableName(name) && this.read<DatabaseRecord>(this.databaseFile(name));
    if (stored) return { ...stored, name, location: resolvePath(stored.location, this.root) };
    if (name !== DEFAULT_DATABASE) return undefined;
    const comment = 'Default Hive database';
    return { name, location: this.root, owner: 'public', comment, properties: {} };
  }

  databaseNames(): string[] {
    const stored = namesOrNone(join(this.folder, 'databases')).filter((name) =>
      this.database(name),
    );
    return [...new Set([DEFAULT_DATABASE, ...stored])].sort();
  }

  putDatabase(record: DatabaseRecord): void {
    const stored = { ...record, name: undefined, location: this.portable(record.location) };
    this.write(this.databaseFile(record.name), stored);
  }

  removeDatabase(name: string): void {
    const discarded = join(this.folder, newOwnerName());
    renameSync(dirname(this.databaseFile(name)), discarded);
    rmSync(discarded, { recursive: true });
  }

  relation(id: StoredName): RelationRecord | undefined {
    const record = this.readRelation(id);
    // A write that was cut short may hold a newer record.
    const isLocal = record && record.kind !== 'view' && !schemeOf(record.location);
    return isLocal && settle(record.location) ? this.readRelation(id) : record;
  }

  relations(database: string): RelationRecord[] {
    const read = (name: string): RelationRecord[] =>
      [this.relation({ database, name }) ?? []].flat();
    // Reading finishes a rename that was cut short, which changes the names.
    this.names(database, 'tables').forEach(read);
    return this.names(database, 'tables').flatMap(read);
  }

  /** With a `change`, the record is written by that change's commit. */
  putRelation(record: RelationRecord, change?: FolderChange): void {
    const location = record.kind === 'view' ? undefined : this.portable(record.location);
    const unnamed = { ...record, database: undefined, name: undefined };
    const stored = { ...unnamed, location, schema: typeToJson(record.schema) };
    if (change) change.record(this.fileOf(record, 'tables'), FileWarehouse.textOf(stored));
    else this.write(this.fileOf(record, 'tables'), stored);
  }

  renameRelation(from: StoredName, to: StoredName): void {
    renameSync(this.fileOf(from, 'tables'), this.fileOf(to, 'tables'));
  }

  removeRelation(id: StoredName, change?: FolderChange): void {
    if (change) change.record(this.fileOf(id, 'tables'), undefined);
    else rmSync(this.fileOf(id, 'tables'));
  }

  storedFunction(id: StoredName): FunctionRecord | undefined {
    const stored = this.readFrom<FunctionRecord>(id, 'functions');
    return stored && { ...id, text: stored.text, settings: stored.settings };
  }

  putFunction(record: FunctionRecord): void {
    this.write(this.fileOf(record, 'functions'), { text: record.text, settings: record.settings });
  }

  removeFunction(id: StoredName): void {
    rmSync(this.fileOf(id, 'functions'));
  }

  names(database: string, shelf: Shelf): string[] {
    const files = namesOrNone(join(this.folder, 'databases', database, shelf));
    return files.flatMap((file) => /^(\w+)\.json$/.exec(file)?.[1] ?? []).sort();
  }

  private readRelation(id: StoredName): RelationRecord | undefined {
    const stored = this.readFrom<RelationRecord>(id, 'tables');
    if (!stored) return undefined;
    const schema = typeFromJson(stored.schema) as StructType;
    const facts = { database: id.database, name: id.name, schema };
    if (stored.kind === 'view') return { ...stored, ...facts };
    return { ...stored, ...facts, location: resolvePath(stored.location, this.root) };
  }

  private readFrom<T>(id: StoredName, shelf: Shelf): T | undefined {
    const isStorable = isStorableName(id.database) && isStorableName(id.name);
    return isStorable ? this.read<T>(this.fileOf(id, shelf)) : undefined;
  }

  /** Relative to the root where it can be, so that the warehouse may be moved. */
  private portable(location: string): string {
    if (isWithin(location, this.root)) return `./${relative(this.root, location)}`;
    return schemeOf(this.root) ? toUri(location) : location;
  }

  private formatFile(): string {
    return join(this.folder, 'format.json');
  }

  private databaseFile(name: string): string {
    return join(this.folder, 'databases', name, 'database.json');
  }

  private fileOf({ database, name }: StoredName, shelf: Shelf): string {
    return join(this.folder, 'databases', database, shelf, `${name}.json`);
  }

  private read<T>(path: string): T | undefined {
    if (!existsSync(path)) return undefined;
    return withIoErrors('read', path, () => {
      try {
        return JSON.parse(readFileSync(path, 'utf8')) as T;
      } catch (error) {
        if (systemErrorCode(error) === 'ENOENT') return undefined;
        if (!(error instanceof SyntaxError)) throw error;
        const message = `${path} is not valid JSON. Repair it, or restore it from a backup.`;
        throw analysisError('SPARKLET_WAREHOUSE_DAMAGED', message);
      }
    });
  }

  private write(path: string, value: object): void {
    const draft = join(this.folder, newOwnerName());
    try {
      writeFileSync(draft, FileWarehouse.textOf(value), { flush: true });
      makeFolder(dirname(path));
      renameSync(draft, path);
    } finally {
      rmSync(draft, { force: true });
    }
  }

  private static textOf(value: object): string {
    return `${JSON.stringify(value, undefined, 2)}\n`;
  }
}

export type Warehouse = Pick<FileWarehouse, keyof FileWarehouse>;

export function warehouseOf({ conf }: SessionState): Warehouse {
  const hadoop = hadoopSettings(conf.entries());
  const folder = conf.entries().get(ROOT) ?? hadoop.get('hive.metastore.warehouse.dir');
  const root = resolvePath(folder ?? conf.get(ROOT)!);
  const isOwn = conf.entries().get('spark.sql.catalogImplementation') === 'in-memory';
  const address = isOwn ? undefined : metastoreAddress(hadoop);
  return address ? new HiveMetastore(root, address) : new FileWarehouse(root);
}
