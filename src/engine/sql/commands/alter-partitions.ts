import { changeRecord, changeTable, ownFolderOf } from '../../catalog/change-table.js';
import { requireTable } from '../../catalog/lookup.js';
import { quoteStored } from '../../catalog/names.js';
import type { PartitionRecord, TableRecord } from '../../catalog/records.js';
import { partitionFields, partitionFolder, samePartition } from '../../catalog/table-source.js';
import { analysisError, isSparkThrowable } from '../../errors/spark-errors.js';
import { createFolder } from '../../io/folders.js';
import { listFolder, pathExists } from '../../io/listing.js';
import { childPath, isWithin, resolvePath, toUri } from '../../io/paths.js';
import { warn } from '../../runtime/output.js';
import { isHiddenDataName } from '../../sources/files/file-index.js';
import { parsePartitionFolder } from '../../sources/files/partition-paths.js';
import type { SessionState } from '../session/session-state.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { PartitionSpec, RepairTable, TableChange } from './command.js';
import * as specs from './partition-specs.js';

type Change<K> = Extract<TableChange, { kind: K }>;

export function requirePartitioned(
  table: TableRecord,
  condition = 'NOT_A_PARTITIONED_TABLE',
): void {
  if (table.partitionBy.length > 0) return;
  throw analysisError(condition, `${quoteStored(table)} has no partition columns.`);
}

/** The partition with its folder, in the form that the catalog keeps. */
export function placedAt(
  table: TableRecord,
  { values }: PartitionRecord,
  location: string,
): PartitionRecord {
  const folder = resolvePath(location, table.location);
  if (folder === partitionFolder(table, { values })) return { values };
  const isInside = isWithin(folder, table.location);
  return { values, location: isInside ? `.${folder.slice(table.location.length)}` : folder };
}

export function addPartitions(
  session: SessionState,
  table: TableRecord,
  change: Change<'addPartitions'>,
): void {
  requirePartitioned(table);
  const added = change.partitions.map(({ spec, location }) => {
    specs.refuseEmptyValues(spec);
    const partition = specs.resolveWholeSpec(session, table, spec);
    return location === undefined ? partition : placedAt(table, partition, location);
  });
  changeRecord(session, table, (current) => {
    const taken = added.find((own) =>
      current.partitions.some((other) => samePartition(own, other)),
    );
    if (taken && !change.ifNotExists) throw specs.partitionExists(table, taken);
    for (const partition of added) {
      if (ownFolderOf(current, partition) !== undefined)
        createFolder(partitionFolder(current, partition));
    }
    return {
      ...current,
      partitions: specs.sortedPartitions(current, [...current.partitions, ...added]),
    };
  });
}

/** Files go only where the table is managed and they lie in its folder. */
export function dropPartitions(
  session: SessionState,
  table: TableRecord,
  drop: Change<'dropPartitions'>,
): void {
  requirePartitioned(table);
  drop.specs.forEach(specs.refuseEmptyValues);
  const filters = drop.specs.map((spec) => specs.resolveSpec(session, table, spec));
  const isDropped = (partition: PartitionRecord): boolean =>
    filters.some((filter) => specs.matchesFilter(filter, partition));
  const without = (current: TableRecord): TableRecord => {
    if (!drop.ifExists) for (const filter of filters) specs.requirePartitions(current, filter);
    return {
      ...current,
      partitions: current.partitions.filter((partition) => !isDropped(partition)),
    };
  };
  if (table.kind === 'external') return changeRecord(session, table, without);
  changeTable(session, table, {
    commit(change, current) {
      const folders = current.partitions
        .filter(isDropped)
        .flatMap((part) => ownFolderOf(current, part) ?? []);
      for (const folder of folders) change.remove(folder);
      return without(current);
    },
  });
}

export function renamePartition(
  session: SessionState,
  table: TableRecord,
  rename: Change<'renamePartition'>,
): void {
  requirePartitioned(table);
  [rename.from, rename.to].forEach(specs.refuseEmptyValues);
  const [from, to] = [rename.from, rename.to].map((spec) =>
    specs.resolveWholeSpec(session, table, spec),
  );
  const renamed = (current: TableRecord, move?: (folder: string) => void): TableRecord => {
    const [old] = specs.requirePartitions(current, from.values);
    if (current.partitions.some((other) => samePartition(to, other)))
      throw specs.partitionExists(table, to);
    const folder = ownFolderOf(current, old);
    const moves = move && folder !== undefined && !pathExists(partitionFolder(current, to));
    if (moves) move(folder);
    const next = moves ? to : placedAt(current, to, toUri(partitionFolder(current, old)));
    const others = current.partitions.filter((partition) => partition !== old);
    return { ...current, partitions: specs.sortedPartitions(current, [...others, next]) };
  };
  if (table.kind === 'external') return changeRecord(session, table, renamed);
  changeTable(session, table, {
    commit: (change, current) =>
      renamed(current, (folder) =>
        change.move(folder, childPath(change.target, specs.partitionName(current, to))),
      ),
  });
}

function foldersOnDisk(session: SessionState, table: TableRecord): PartitionRecord[] {
  const fields = partitionFields(table);
  const descend = (folder: string, spec: PartitionSpec): PartitionRecord[] => {
    if (spec.length < fields.length) {
      return listFolder(folder, false, isHiddenDataName).flatMap(({ path, isFolder }) => {
        const named = isFolder ? parsePartitionFolder(path.slice(folder.length + 1)) : undefined;
        const isNext = named?.name.toLowerCase() === fields[spec.length].name.toLowerCase();
        return named && isNext ? descend(path, [...spec, named]) : [];
      });
    }
    try {
      return [placedAt(table, specs.resolveWholeSpec(session, table, spec), toUri(folder))];
    } catch (error) {
      if (!isSparkThrowable(error)) throw error;
      warn(`Skipping ${folder}, whose name does not fit the partition columns' types.`);
      return [];
    }
  };
  return descend(table.location, []);
}

export function repairTable(command: RepairTable, context: CommandContext): void {
  const { session } = context;
  const table = requireTable(session, partsOf(command.name, context), 'MSCK REPAIR TABLE');
  requirePartitioned(table);
  changeRecord(session, table, (current) => {
    const kept = current.partitions.filter(
      (part) => !command.drop || pathExists(partitionFolder(current, part)),
    );
    const found = command.add ? foldersOnDisk(session, current) : [];
    return { ...current, partitions: specs.sortedPartitions(current, [...kept, ...found]) };
  });
}
