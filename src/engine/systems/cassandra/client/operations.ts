import { types, type Client, type metadata, type QueryOptions } from 'cassandra-driver';
import { IllegalArgumentException, IOException } from '../../../errors/java-exceptions.js';
import { rowsOf, type ColumnBatch } from '../../../host/column-batch.js';
import { lazyModule } from '../../../runtime/lazy-module.js';
import { castFunction } from '../../../sql/functions/casts/cast-function.js';
import { settingsFrom } from '../../../sql/functions/settings.js';
import type { Datum, DatumRow } from '../../../sql/types/datum.js';
import { sameType } from '../../../sql/types/type-relations.js';
import type { Task } from '../../bridge/protocol.js';
import { BatchBuilder } from '../../bridge/row-batches.js';
import { eachAtOnce } from '../../bridge/each-at-once.js';
import type { Cluster, WriteSettings } from '../cluster.js';
import { exactTypeOf, quoteCql, type CqlColumn } from '../cql-types.js';
import type { CassandraTable, CqlStatement, Read } from '../tables.js';
import { consistencyNamed, withClient } from './session.js';
import { cqlTypeOf, fromDatum, toDatum, type TypeInfo } from './values.js';

export interface Write {
  readonly cluster: Cluster;
  readonly table: CassandraTable;
  readonly columns: readonly CqlColumn[];
  readonly settings: WriteSettings;
}

export interface Result {
  readonly columns: readonly CqlColumn[];
  readonly rows: readonly DatumRow[];
}

type Described = readonly { readonly name: string; readonly type: TypeInfo }[];

/** The parts of the driver that its typings leave out. */
interface Internals {
  readonly profileManager: { getDefault(): { loadBalancing: unknown } };
  _getEncoder(): { encode(value: unknown, type: unknown): unknown };
}

interface Views {
  getMaterializedView(keyspace: string, name: string): Promise<metadata.MaterializedView | null>;
}

interface Preparer {
  getPrepared(
    client: Client,
    policy: unknown,
    cql: string,
    keyspace: string,
  ): Promise<{ meta: { columns: Described } }>;
}

const preparer = lazyModule<Preparer>('cassandra-driver/lib/prepare-handler.js');
const WRITES_AT_ONCE = 64;
const SIZE_ESTIMATES =
  'SELECT partitions_count, mean_partition_size FROM system.size_estimates WHERE keyspace_name = ? AND table_name = ?';

function columnsOf(described: Described | null): CqlColumn[] {
  return (described ?? []).map(({ name, type }) => ({ name, type: cqlTypeOf(type) }));
}

/** The driver's public interface prepares a statement only to run it, and tells nothing of its marks. */
async function markersOf(client: Client, cql: string): Promise<Described> {
  const { loadBalancing } = (client as unknown as Internals).profileManager.getDefault();
  return (await preparer().getPrepared(client, loadBalancing, cql, client.keyspace)).meta.columns;
}

/** The types of the `?` marks in a statement. */
export function parameterTypes(
  { signal }: Task,
  cluster: Cluster,
  cql: string,
): Promise<CqlColumn[]> {
  return withClient(cluster, signal, async (client) => columnsOf(await markersOf(client, cql)));
}

async function* pages(
  cluster: Cluster,
  signal: AbortSignal,
  { cql, values }: CqlStatement,
  options: QueryOptions,
): AsyncGenerator<Result> {
  const markers =
    values.length > 0
      ? columnsOf(await withClient(cluster, signal, (client) => markersOf(client, cql)))
      : [];
  const parameters = values.map((value, index) => fromDatum(value, markers[index].type));
  let pageState: string | undefined;
  do {
    const paging = { ...options, prepare: values.length > 0, pageState };
    const page = await withClient(cluster, signal, (client) =>
      client.execute(cql, parameters, paging),
    );
    const columns = columnsOf(page.columns);
    yield {
      columns,
      rows: (page.rows ?? []).map((row) =>
        columns.map(({ name, type }) => toDatum(row[name], type)),
      ),
    };
    pageState = page.pageState;
  } while (pageState);
}

export async function execute(
  { signal }: Task,
  cluster: Cluster,
  statement: CqlStatement,
): Promise<Result> {
  const all: Result[] = [];
  for await (const page of pages(cluster, signal, statement, {})) all.push(page);
  return { columns: all[0].columns, rows: all.flatMap(({ rows }) => rows) };
}

export async function* read(
  { signal }: Task,
  { cluster, settings, types }: Read,
  statement: CqlStatement,
): AsyncGenerator<ColumnBatch> {
  const builder = new BatchBuilder(types);
  const options = {
    fetchSize: settings.pageSize,
    consistency: consistencyNamed(settings.consistency),
    isIdempotent: true,
  };
  for await (const { columns, rows } of pages(cluster, signal, statement, options)) {
    const casts = types.map((type, index) => {
      const exact = exactTypeOf(columns[index].type);
      return sameType(exact, type)
        ? (value: Datum) => value
        : castFunction(exact, type, 'ansi', settingsFrom([]));
    });
    for (const row of rows) {
      if (builder.add(casts.map((cast, index) => cast(row[index])))) yield builder.take();
    }
  }
  yield builder.take();
}

export function describe(
  { signal }: Task,
  cluster: Cluster,
  keyspace: string,
  name: string,
): Promise<CassandraTable> {
  return withClient(cluster, signal, async (client) => {
    await client.metadata.refreshKeyspace(keyspace);
    const table =
      (await client.metadata.getTable(keyspace, name)) ??
      (await (client.metadata as unknown as Views).getMaterializedView(keyspace, name));
    if (!table) {
      throw new IOException(
        `Cassandra at ${cluster.contactPoints.join(',')} has no table ${keyspace}.${name}.`,
      );
    }
    const keys = [...table.partitionKeys, ...table.clusteringKeys];
    const others = table.columns.filter((column) => !keys.some((key) => key.name === column.name));
    const [{ partitioner }] = (await client.execute('SELECT partitioner FROM system.local')).rows;
    // The estimates are of one node's share, and some services keep none.
    const sizes = await client.execute(SIZE_ESTIMATES, [keyspace, name]).then(
      ({ rows }) => rows,
      () => [],
    );
    const ownBytes = sizes.reduce(
      (sum, row) => sum + Number(row.partitions_count * row.mean_partition_size),
      0,
    );
    return {
      keyspace,
      name,
      partitionKeyCount: table.partitionKeys.length,
      primaryKeyCount: keys.length,
      columns: columnsOf([
        ...keys,
        ...others.sort((left, right) => (left.name < right.name ? -1 : 1)),
      ]),
      estimatedBytes: partitioner.endsWith('Murmur3Partitioner')
        ? ownBytes * client.hosts.length
        : undefined,
    };
  });
}

/** The statement, and which of a row's values each of its marks takes. */
function writeStatement({ table, columns, settings }: Write): { cql: string; order: number[] } {
  const target = `${quoteCql(table.keyspace)}.${quoteCql(table.name)}`;
  const names = columns.map(({ name }) => quoteCql(name));
  const all = [...columns.keys()];
  const counters = all.filter((index) => columns[index].type.name === 'counter');
  if (counters.length > 0) {
    const keys = all.filter((index) => !counters.includes(index));
    const additions = counters.map((index) => `${names[index]} = ${names[index]} + ?`).join(', ');
    const cql = `UPDATE ${target} SET ${additions} WHERE ${keys.map((index) => `${names[index]} = ?`).join(' AND ')}`;
    return { cql, order: [...counters, ...keys] };
  }
  const usings = [
    settings.ttl > 0 && `TTL ${settings.ttl}`,
    settings.timestamp && `TIMESTAMP ${settings.timestamp}`,
  ].filter(Boolean);
  const clauses = [
    `INSERT INTO ${target} (${names.join(', ')}) VALUES (${names.map(() => '?').join(', ')})`,
    settings.ifNotExists && 'IF NOT EXISTS',
    usings.length > 0 && `USING ${usings.join(' AND ')}`,
  ];
  return { cql: clauses.filter(Boolean).join(' '), order: all };
}

function parametersOf(
  row: DatumRow,
  order: readonly number[],
  { table, columns, settings }: Write,
): unknown[] {
  return order.map((index) => {
    const { name, type } = columns[index];
    if (row[index] !== null) return fromDatum(row[index], type);
    if (table.columns.findIndex((column) => column.name === name) < table.primaryKeyCount) {
      throw new IllegalArgumentException(
        `The key column ${name} of ${table.keyspace}.${table.name} cannot be NULL.`,
      );
    }
    return settings.ignoresNulls || type.name === 'counter' ? types.unset : null;
  });
}

/** Encodes the rows as a write would, and sends none. */
export function checkRows({ signal, input }: Task<ColumnBatch>, request: Write): Promise<void> {
  const { cql, order } = writeStatement(request);
  return withClient(request.cluster, signal, async (client) => {
    const markers = await markersOf(client, cql);
    const encoder = (client as unknown as Internals)._getEncoder();
    for await (const batch of input) {
      for (const row of rowsOf(batch)) {
        parametersOf(row, order, request).forEach((value, index) =>
          encoder.encode(value, markers[index].type),
        );
      }
    }
  });
}

export function write({ signal, input }: Task<ColumnBatch>, request: Write): Promise<void> {
  const { cql, order } = writeStatement(request);
  const options = { prepare: true, consistency: consistencyNamed(request.settings.consistency) };
  return withClient(request.cluster, signal, async (client) => {
    const send = async (row: DatumRow): Promise<unknown> => {
      signal.throwIfAborted();
      return client.execute(cql, parametersOf(row, order, request), options);
    };
    for await (const batch of input) await eachAtOnce(rowsOf(batch), send, WRITES_AT_ONCE);
  });
}
