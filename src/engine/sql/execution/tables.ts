import { VECTOR_SIZE } from '../../host/database/bindings.js';
import { batchOf, type ColumnBatch } from '../../host/column-batch.js';
import { appendBatches, runStatement } from '../../host/database/services.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { physicalType } from '../lowering/physical-types.js';
import { INT, type DataType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import { translatingFailures } from './database-errors.js';
import { querySql, runSql } from './run-sql.js';

const VALUES_PER_CALL = 1 << 17;

let lastTableId = 0;

export function newTableName(): string {
  return `stored_${++lastTableId}`;
}

export function dropTable(table: string): void {
  runStatement.notify(`DROP TABLE IF EXISTS ${table}`);
}

export function storeQuery(table: string, sql: string): void {
  runSql(`CREATE TABLE ${table} AS ${sql}`);
}

/** About how much the table's values take. */
export function storedBytes(table: string): number {
  const sample = `(FROM ${table} LIMIT ${VECTOR_SIZE}) AS sampled`;
  const rowBytes = `(SELECT avg(strlen(CAST(sampled AS VARCHAR))) FROM ${sample})`;
  return Math.round(Number(querySql(`SELECT count(*) * ${rowBytes} FROM ${table}`)[0][0]));
}

export function storeBatches(
  table: string,
  types: readonly DataType[],
  batches: Iterable<ColumnBatch>,
): void {
  const storedTypes = types.length > 0 ? types : [INT];
  const columns = storedTypes.map((type, index) => `c${index} ${physicalType(type)}`);
  const definition = `CREATE TABLE ${table} (${columns.join(', ')})`;
  runSql(definition);
  const batchesPerCall = VALUES_PER_CALL / VECTOR_SIZE / storedTypes.length;
  for (const group of groupsOf(batches, batchesPerCall)) {
    checkCancelled();
    translatingFailures(definition, () => appendBatches(table, storedTypes, group));
  }
}

export function* batchesOf(rows: Iterable<DatumRow>, width: number): Generator<ColumnBatch> {
  for (const group of groupsOf(rows, VECTOR_SIZE)) yield batchOf(group, width);
}

function* groupsOf<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let group: T[] = [];
  for (const item of items) {
    if (group.push(item) < size) continue;
    yield group;
    group = [];
  }
  if (group.length > 0) yield group;
}
