import { basename, join } from 'node:path';
import { changeTable } from '../../catalog/change-table.js';
import { storageOf } from '../../catalog/hive-formats.js';
import { requireTable } from '../../catalog/lookup.js';
import { quoteStored } from '../../catalog/names.js';
import type { PartitionRecord, TableRecord } from '../../catalog/records.js';
import { isSystemTable } from '../../catalog/system-tables.js';
import { dataFields } from '../../catalog/table-source.js';
import { AnalysisException, analysisError, unsupported } from '../../errors/spark-errors.js';
import { readHead } from '../../io/byte-chunks.js';
import { makeFolder } from '../../io/commit/lock.js';
import type { FileStatus } from '../../io/file-system.js';
import { unusedName } from '../../io/commit/unused-name.js';
import { copyToDisk, removeFile } from '../../io/folders.js';
import { expandGlob, listFolder } from '../../io/listing.js';
import { isWithin, resolvePath } from '../../io/paths.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { FileSource } from '../../sources/files/file-source.js';
import { formatContext } from '../../sources/files/load-files.js';
import {
  hiveTextFormat,
  warnOfMissingDelimiter,
} from '../../sources/hive-text/hive-text-format.js';
import { parquetFormat } from '../../sources/parquet/parquet-format.js';
import { structType } from '../types/data-type.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { LoadData, TruncateTable } from './command.js';
import { insertIntoTable } from './insert.js';
import * as specs from './partition-specs.js';
import { requireOwnFolder, writeTable } from './write-table.js';

function filesToLoad({ path, local }: LoadData): FileStatus[] {
  const matches = expandGlob(resolvePath(path, local ? '.' : undefined));
  if (matches.length === 0) {
    throw analysisError('LOAD_DATA_PATH_NOT_EXISTS', `There is nothing to load at ${path}.`);
  }
  return matches.flatMap((match) => (match.isFolder ? listFolder(match.path, true) : match));
}

/** Older releases made such a table one of Hive's text, and tutorials load text into it. */
function convertInto(
  table: TableRecord,
  files: FileStatus[],
  command: LoadData,
  context: CommandContext,
): void {
  const isParquet = files.some(({ path }) => readHead(path, 4).toString('latin1', 0, 4) === 'PAR1');
  const read = formatContext(context.session, new Map());
  if (!isParquet) warnOfMissingDelimiter(files, dataFields(table).length, read);
  const source = new FileSource({
    format: isParquet ? parquetFormat : hiveTextFormat,
    context: read,
    roots: [],
    dataSchema: structType(dataFields(table)),
    partitionFields: [],
    keepsListingOrder: true,
    list: () => [{ values: [], files }],
  });
  const { overwrite, partition } = command;
  insertIntoTable(table, { overwrite, partition, query: { kind: 'source', source } }, context);
}

export function loadData(command: LoadData, context: CommandContext): void {
  const { session } = context;
  const table = requireTable(session, partsOf(command.name, context), 'LOAD DATA');
  if (!table.hive && !table.isPlain) {
    const advice = 'Use INSERT INTO … SELECT, from a view of the files.';
    throw new AnalysisException(
      `${quoteStored(table)} was made with USING, so it takes no LOAD DATA. ${advice}`,
    );
  }
  const partition = specs.resolveWholeSpec(session, table, command.partition);
  const files = filesToLoad(command);
  if (table.hive) copyInto(table, partition, files, command, context);
  else convertInto(table, files, command, context);
  // Without LOCAL the files are moved. They go only once the table has them.
  const moved = command.local ? [] : files.filter(({ path }) => !isWithin(path, table.location));
  for (const { path } of moved) removeFile(path);
}

function copyInto(
  table: TableRecord,
  partition: PartitionRecord,
  files: readonly FileStatus[],
  { overwrite }: LoadData,
  { session }: CommandContext,
): void {
  const { format, options } = storageOf(table);
  if (format === hiveTextFormat) {
    warnOfMissingDelimiter(files, dataFields(table).length, formatContext(session, options));
  }
  const folder = specs.partitionName(table, partition);
  writeTable(session, table, {
    filter: partition.values,
    replaces: overwrite ? 'written' : undefined,
    stage(staging) {
      makeFolder(join(staging, folder));
      const taken = new Set<string>();
      for (const { path } of files) {
        checkCancelled();
        const name = unusedName(basename(path), (other) => taken.has(other));
        const copy = join(staging, folder, name);
        taken.add(name);
        copyToDisk(path, copy);
      }
      return [partition.values];
    },
  });
}

export function truncateTable(command: TruncateTable, context: CommandContext): void {
  const { session } = context;
  const table = requireTable(session, partsOf(command.name, context), 'TRUNCATE TABLE');
  if (isSystemTable(table)) throw unsupported(`TRUNCATE on a ${table.provider} table`);
  if (table.kind === 'external') {
    const message = `${quoteStored(table)} is external, so its files are not the warehouse's to delete.`;
    throw analysisError('CANNOT_TRUNCATE_EXTERNAL_TABLE', message);
  }
  const filter = specs.resolveSpec(session, table, command.partition);
  changeTable(session, table, {
    commit(change, current) {
      if (command.partition && specs.isComplete(filter)) specs.requirePartitions(current, filter);
      const emptied = current.partitions.filter((partition) =>
        specs.matchesFilter(filter, partition),
      );
      const folders = emptied.map((partition) => requireOwnFolder(current, partition));
      for (const folder of command.partition ? folders : ['']) change.remove(folder);
      for (const folder of folders) makeFolder(join(change.staging, folder));
      change.addStaged();
      return { ...current, statistics: undefined };
    },
  });
}
