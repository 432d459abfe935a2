import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import type { Options } from '../../sources/options.js';
import type { DataType } from '../../sql/types/data-type.js';
import type { Datum } from '../../sql/types/datum.js';
import { Client } from '../bridge/client.js';
import { definePartitionedScan } from '../partitioned-scan.js';
import type * as operations from './client/operations.js';
import { splitBytesOf, type Cluster, type ReadSettings } from './cluster.js';
import { quoteCql, type CqlColumn } from './cql-types.js';

export interface CassandraTable {
  readonly keyspace: string;
  readonly name: string;
  /** The partition key, then the clustering columns, then the rest by name. */
  readonly columns: readonly CqlColumn[];
  readonly partitionKeyCount: number;
  readonly primaryKeyCount: number;
  /** Left out where tokens are not Murmur3's 64-bit numbers. */
  readonly estimatedBytes?: number;
}

/** CQL with `?` marks, and their values as exact datums. */
export interface CqlStatement {
  readonly cql: string;
  readonly values: readonly Datum[];
}

export interface Read {
  readonly cluster: Cluster;
  readonly settings: ReadSettings;
  /** Of the leading columns of the result: those that are wanted. */
  readonly types: readonly DataType[];
}

export interface Selection {
  readonly columns: readonly CqlColumn[];
  readonly conditions: readonly CqlStatement[];
  /** The conditions name whole partitions, so the ring need not be searched. */
  readonly isByKey: boolean;
  readonly limit?: number;
}

const [FIRST_TOKEN, RING_SIZE] = [-(2n ** 63n), 2n ** 64n - 1n];

export const cassandraClient = new Client<typeof operations>('cassandra');

export const scanCassandra = definePartitionedScan(
  'cassandra',
  (read: Read, statement: CqlStatement) => cassandraClient.stream('read', read, statement),
);

export function qualifiedName({ keyspace, name }: CassandraTable): string {
  return `${quoteCql(keyspace)}.${quoteCql(name)}`;
}

export function columnNamed(table: CassandraTable, name: string): CqlColumn {
  const found = table.columns.find((column) => column.name === name);
  if (found) return found;
  const known = table.columns.map((column) => column.name).join(', ');
  throw new IllegalArgumentException(
    `${table.keyspace}.${table.name} has no column ${name}. It has ${known}.`,
  );
}

export function requirePrimaryKey(table: CassandraTable, written: readonly CqlColumn[]): void {
  const lacking = table.columns
    .slice(0, table.primaryKeyCount)
    .filter((key) => !written.some(({ name }) => name === key.name));
  if (lacking.length === 0) return;
  const names = lacking.map(({ name }) => name).join(', ');
  throw new IllegalArgumentException(
    `A write to ${table.keyspace}.${table.name} needs the key columns ${names}.`,
  );
}

export function splitCount(
  { estimatedBytes }: CassandraTable,
  settings: Options,
  atLeast: number,
): number {
  return estimatedBytes === undefined
    ? 1
    : Math.max(atLeast, Math.ceil(estimatedBytes / splitBytesOf(settings)));
}

function tokenRanges(table: CassandraTable, count: number): CqlStatement[] {
  const key = table.columns.slice(0, table.partitionKeyCount).map(({ name }) => quoteCql(name));
  const token = `token(${key.join(', ')})`;
  // No key has the first token, so the ranges may leave out their starts.
  const boundary = (index: number): bigint =>
    FIRST_TOKEN + (RING_SIZE * BigInt(index)) / BigInt(count);
  return Array.from({ length: count }, (_, index) => ({
    cql: `${token} > ? AND ${token} <= ?`,
    values: [boundary(index), boundary(index + 1)],
  }));
}

/** One SELECT for each partition of a read. */
export function selectStatements(
  table: CassandraTable,
  selection: Selection,
  count: number,
): CqlStatement[] {
  const { columns, conditions, isByKey, limit } = selection;
  const list = (columns.length > 0 ? columns : table.columns.slice(0, 1)).map(({ name }) =>
    quoteCql(name),
  );
  const parts = isByKey || count === 1 ? [[]] : tokenRanges(table, count).map((range) => [range]);
  return parts.map((range) => {
    const all = [...range, ...conditions];
    const clauses = [
      `SELECT ${list.join(', ')} FROM ${qualifiedName(table)}`,
      all.length > 0 && `WHERE ${all.map(({ cql }) => cql).join(' AND ')}`,
      limit !== undefined && `LIMIT ${limit}`,
      'ALLOW FILTERING',
    ];
    return { cql: clauses.filter(Boolean).join(' '), values: all.flatMap(({ values }) => values) };
  });
}
