import { existsSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { changeTable, ownFolderOf } from '../../catalog/change-table.js';
import { quoteStored } from '../../catalog/names.js';
import type { PartitionRecord, TableRecord } from '../../catalog/records.js';
import { unsupported } from '../../errors/spark-errors.js';
import { requireReplaceable } from '../../io/commit/folder-change.js';
import { makeFolder } from '../../io/commit/lock.js';
import type { SessionState } from '../session/session-state.js';
import * as specs from './partition-specs.js';

export interface TableWrite {
  /** The partition values that the statement fixes. */
  readonly filter: specs.PartitionFilter;
  /** `written` replaces just the partitions that get rows; `matching`, all that fit the filter. */
  readonly replaces?: 'written' | 'matching';
  /** Writes files under `name=value` folders, and tells which. */
  stage(staging: string): readonly PartitionRecord['values'][];
}

export function requireOwnFolder(table: TableRecord, partition: PartitionRecord): string {
  const folder = ownFolderOf(table, partition);
  if (folder !== undefined) return folder;
  const place = `${specs.partitionName(table, partition)} of ${quoteStored(table)}`;
  throw unsupported(`changing the partition ${place}, which lies outside the table's folder`);
}

/** Adds or replaces rows, and registers their partitions, in one commit. */
export function writeTable(session: SessionState, table: TableRecord, write: TableWrite): void {
  const { filter, replaces } = write;
  if (table.unwritable) throw unsupported(`writing to a table with ${table.unwritable}`);
  if (replaces) requireReplaceable(table.location);
  changeTable(session, table, {
    stage: write.stage,
    commit(change, current, staged) {
      const statistics = undefined;
      if (current.partitionBy.length === 0) {
        if (replaces) change.remove();
        change.addStaged();
        return current.statistics ? { ...current, statistics } : current;
      }
      const nameOf = (partition: PartitionRecord): string =>
        specs.partitionName(current, partition);
      const known = new Map(current.partitions.map((partition) => [nameOf(partition), partition]));
      const written = (specs.isComplete(filter) ? [filter] : staged).map(
        (values) => known.get(nameOf({ values })) ?? { values },
      );
      for (const partition of written) {
        const [usual, own] = [nameOf(partition), requireOwnFolder(current, partition)];
        const [from, to] = [usual, own].map((folder) => join(change.staging, folder));
        makeFolder(existsSync(from) ? dirname(to) : to);
        if (usual !== own && existsSync(from)) renameSync(from, to);
      }
      const matching = current.partitions.filter((partition) =>
        specs.matchesFilter(filter, partition),
      );
      const dropped = new Set(replaces === 'matching' ? matching : []);
      for (const partition of new Set(replaces ? [...written, ...dropped] : [])) {
        change.remove(requireOwnFolder(current, partition));
      }
      change.addStaged();
      const kept = current.partitions.filter((partition) => !dropped.has(partition));
      return {
        ...current,
        statistics,
        partitions: specs.sortedPartitions(current, [...written, ...kept]),
      };
    },
  });
}
