import { relative } from 'node:path';
import { analysisError } from '../errors/spark-errors.js';
import { changeFolder, type FolderChange } from '../io/commit/folder-change.js';
import { isWithin } from '../io/paths.js';
import { refreshPath } from '../sources/writing/stale-reads.js';
import type { SessionState } from '../sql/session/session-state.js';
import { isTable } from './lookup.js';
import { quoteStored } from './names.js';
import type { PartitionRecord, RelationRecord, TableRecord } from './records.js';
import { partitionFolder } from './table-source.js';
import { warehouseOf, type Warehouse } from './warehouse.js';

/** The record as it is now, under the lock. Another shell may have changed it, but not replaced it. */
export function reread<R extends RelationRecord>(warehouse: Warehouse, record: R): R {
  const current = warehouse.relation(record);
  const hasMoved =
    current && isTable(current) && isTable(record) && current.location !== record.location;
  if (current?.created === record.created && !hasMoved) return current as R;
  const message = `Another shell has dropped or replaced ${quoteStored(record)}. Nothing was changed.`;
  throw analysisError('SPARKLET_CONCURRENT_CHANGE', message);
}

/** Changes a record, and no files. */
export function changeRecord<R extends RelationRecord>(
  session: SessionState,
  record: R,
  alter: (current: R) => R,
): void {
  const warehouse = warehouseOf(session);
  warehouse.update(() => warehouse.putRelation(alter(reread(warehouse, record))));
  if (isTable(record)) refreshPath(record.location);
}

export interface TableChange<T> {
  /** Writes the new files. It holds no lock, so it may take long. */
  stage?(staging: string): T;
  /** Plans the change to the folder, and gives the new record: `current` if that stays as it is. */
  commit(change: FolderChange, current: TableRecord, staged: T): TableRecord | undefined;
}

/** Changes a table's files and its record as one. Without a new record, the table is dropped. */
export function changeTable<T>(
  session: SessionState,
  table: TableRecord,
  steps: TableChange<T>,
): void {
  const warehouse = warehouseOf(session);
  changeFolder(table.location, (change) => {
    const staged = steps.stage?.(change.staging) as T;
    warehouse.update(() =>
      change.commit(() => {
        const current = reread(warehouse, table);
        const next = steps.commit(change, current, staged);
        if (next && next !== current) warehouse.putRelation(next, change);
        if (next?.name !== current.name) warehouse.removeRelation(current, change);
      }),
    );
  });
  refreshPath(table.location);
}

/** A partition's folder relative to the table's; undefined if it lies elsewhere. */
export function ownFolderOf(table: TableRecord, partition: PartitionRecord): string | undefined {
  const folder = partitionFolder(table, partition);
  const isOwn = folder !== table.location && isWithin(folder, table.location);
  return isOwn ? relative(table.location, folder) : undefined;
}
