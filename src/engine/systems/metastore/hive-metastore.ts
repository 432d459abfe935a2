import type * as records from '../../catalog/records.js';
import { partitionFolder } from '../../catalog/table-source.js';
import type { Warehouse } from '../../catalog/warehouse.js';
import { unsupported } from '../../errors/spark-errors.js';
import type { FolderChange } from '../../io/commit/folder-change.js';
import { sortedPartitions } from '../../sql/commands/partition-specs.js';
import type { MetastoreAddress } from './client/operations.js';
import { HIVE_STATISTICS, Partition, STATISTICS, Table } from './fields.js';
import { MetastoreApi } from './metastore-api.js';
import { databaseRecord, StoredTable } from './read-records.js';
import {
  asStruct,
  asTextMap,
  asTexts,
  bool,
  patch,
  struct,
  structs,
  text,
  textMap,
  texts,
} from './thrift.js';
import type { Struct } from './thrift.js';
import { storedDatabase, storedPartition, storedTable, storedValues } from './write-records.js';

/** Files are only ever deleted by Sparklet's own commits. */
const KEEP_DATA = bool(false);

function withoutStatistics(table: Struct): Struct {
  const kept = Object.entries(asTextMap(table[Table.Parameters])).filter(
    ([key]) => !key.startsWith(STATISTICS) && !HIVE_STATISTICS.includes(key),
  );
  return { ...table, [Table.Parameters]: textMap(Object.fromEntries(kept)) };
}

/** The catalog, kept where Hive and Spark keep theirs. */
export class HiveMetastore implements Warehouse {
  private readonly api: MetastoreApi;

  constructor(
    readonly root: string,
    address: MetastoreAddress,
  ) {
    this.api = new MetastoreApi(address);
  }

  /** As with Spark, nothing locks the metastore: each of its calls is atomic by itself. */
  update<T>(body: () => T): T {
    return body();
  }

  database(name: string): records.DatabaseRecord | undefined {
    const stored = this.api.call('get_database', text(name));
    return stored && databaseRecord(asStruct(stored));
  }

  databaseNames(): string[] {
    return asTexts(this.api.call('get_all_databases')).sort();
  }

  putDatabase(record: records.DatabaseRecord): void {
    const found = this.api.call('get_database', text(record.name));
    if (!found) return void this.api.call('create_database', struct(storedDatabase(record)));
    const before = databaseRecord(asStruct(found));
    const altered = patch(asStruct(found), storedDatabase(before), storedDatabase(record));
    this.api.call('alter_database', text(record.name), struct(altered));
    // Older servers take the call and ignore the new location.
    if (this.database(record.name)?.location !== record.location) {
      throw unsupported("changing a database's location in this release of the Hive metastore");
    }
  }

  removeDatabase(name: string): void {
    this.api.call('drop_database', text(name), KEEP_DATA, bool(true));
  }

  relation(id: records.StoredName): records.RelationRecord | undefined {
    const stored = this.find(id);
    return stored && this.recordOf(stored);
  }

  relations(database: string): records.RelationRecord[] {
    const tables = this.api.tables(database, this.names(database, 'tables'));
    const stored = tables.map((table) => new StoredTable(table));
    const summaries = stored.map((table) => table.summary(() => this.recordOf(table)));
    return summaries.sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  putRelation(record: records.RelationRecord, change?: FolderChange): void {
    if ('hive' in record && record.hive && record.bucketing && !record.unwritable) {
      throw unsupported("creating a table with Hive's buckets", 'Create it with USING.');
    }
    if (change) return change.afterCommit(() => this.putRelation(record));
    const stored = this.find(record);
    if (!stored) return this.create(record);
    const partitions = stored.isPartitioned ? this.api.partitions(record) : [];
    const before = stored.record(partitions);
    if (before.created === record.created) return this.alter(stored, partitions, before, record);
    this.removeRelation(record);
    try {
      this.create(record);
    } catch (error) {
      if (this.find(record)) throw error;
      this.api.call('create_table', struct(stored.table));
      if (partitions.length > 0) this.api.call('add_partitions', structs(partitions));
      throw error;
    }
  }

  renameRelation(from: records.StoredName, to: records.StoredName): void {
    this.api.callOn(
      from,
      'alter_table',
      struct({ ...this.find(from)?.table, [Table.Name]: text(to.name) }),
    );
  }

  removeRelation(id: records.StoredName, change?: FolderChange): void {
    if (change) change.afterCommit(() => this.removeRelation(id));
    else this.api.callOn(id, 'drop_table', KEEP_DATA);
  }

  /** The functions there are Java classes. */
  storedFunction(): undefined {
    return undefined;
  }

  putFunction(): never {
    throw unsupported('storing a function in a Hive metastore', 'Use CREATE TEMPORARY FUNCTION.');
  }

  removeFunction(): never {
    throw unsupported('dropping a function from a Hive metastore');
  }

  names(database: string, shelf: 'tables' | 'functions'): string[] {
    const names =
      shelf === 'tables'
        ? this.api.call('get_all_tables', text(database))
        : this.api.call('get_functions', text(database), text('*'));
    return asTexts(names).sort();
  }

  private find({ database, name }: records.StoredName): StoredTable | undefined {
    // The server takes some other characters as patterns.
    const [table] = /^\w+$/.test(database + name) ? this.api.tables(database, [name]) : [];
    return table && new StoredTable(table);
  }

  private recordOf(stored: StoredTable): records.RelationRecord {
    const record = stored.record(stored.isPartitioned ? this.api.partitions(stored.id) : []);
    if (record.kind === 'view') return record;
    return { ...record, partitions: sortedPartitions(record, record.partitions) };
  }

  private create(record: records.RelationRecord): void {
    const table = storedTable(record);
    this.api.call('create_table', struct(table));
    if (record.kind !== 'view') this.addPartitions(record, record.partitions, table);
  }

  /** Whatever else the stored table holds stays as it is. */
  private alter(
    { table }: StoredTable,
    partitions: readonly Struct[],
    before: records.RelationRecord,
    after: records.RelationRecord,
  ): void {
    const isStale =
      before.kind !== 'view' && after.kind !== 'view' && before.statistics && !after.statistics;
    const [old, next] = [storedTable(before), storedTable(after)];
    const altered = patch(isStale ? withoutStatistics(table) : table, old, next);
    if (JSON.stringify(old) !== JSON.stringify(next)) {
      this.api.callOn(after, 'alter_table', struct(altered));
    }
    if (before.kind === 'view' || after.kind === 'view') return;
    const keyOf = (partition: records.PartitionRecord): string =>
      JSON.stringify(storedValues(partition));
    const added = new Map(after.partitions.map((partition) => [keyOf(partition), partition]));
    before.partitions.forEach((partition, index) => {
      const kept = added.get(keyOf(partition));
      added.delete(keyOf(partition));
      if (!kept) {
        this.api.callOn(after, 'drop_partition', texts(storedValues(partition)), KEEP_DATA);
      } else if (partitionFolder(after, kept) !== partitionFolder(before, partition)) {
        const moved = storedPartition(after, kept, partitions[index][Partition.Storage]);
        this.api.callOn(after, 'alter_partition', struct({ ...partitions[index], ...moved }));
      }
    });
    this.addPartitions(after, [...added.values()], altered);
  }

  private addPartitions(
    record: records.TableRecord,
    partitions: readonly records.PartitionRecord[],
    table: Struct,
  ): void {
    const stored = partitions.map((partition) =>
      storedPartition(record, partition, table[Table.Storage]),
    );
    if (stored.length > 0) this.api.call('add_partitions', structs(stored));
  }
}
