import { basename, dirname } from 'node:path';
import { AnalysisException } from '../errors/spark-errors.js';
import type { FileStatus } from '../io/file-system.js';
import { expandGlob, listFolder } from '../io/listing.js';
import { isWithin, resolvePath } from '../io/paths.js';
import { addToList } from '../runtime/multimap.js';
import { indexFiles, isHiddenDataName, type Partition } from '../sources/files/file-index.js';
import { FileSource } from '../sources/files/file-source.js';
import { formatContext } from '../sources/files/load-files.js';
import { partitionPath } from '../sources/files/partition-paths.js';
import { mergeOptions, type FormatContext } from '../sources/options.js';
import type { Properties } from '../sql/commands/command.js';
import type { SessionState } from '../sql/session/session-state.js';
import { structType, type StructField } from '../sql/types/data-type.js';
import { valuesInOlderFiles } from './column-defaults.js';
import { storageOf } from './hive-formats.js';
import { isTable } from './lookup.js';
import { quoteStored, relationNotFound } from './names.js';
import { qualifiedName, type PartitionRecord, type TableRecord } from './records.js';
import { warehouseOf, type Warehouse } from './warehouse.js';

export function dataFields({ schema, partitionBy }: TableRecord): readonly StructField[] {
  return schema.fields.slice(0, schema.fields.length - partitionBy.length);
}

export function partitionFields({ schema, partitionBy }: TableRecord): readonly StructField[] {
  return schema.fields.slice(schema.fields.length - partitionBy.length);
}

export function partitionFolder(table: TableRecord, { values, location }: PartitionRecord): string {
  return location?.startsWith('/')
    ? location
    : resolvePath(location ?? `./${partitionPath(table.partitionBy, values)}`, table.location);
}

export function samePartition(left: PartitionRecord, right: PartitionRecord): boolean {
  return left.values.every((value, index) => value === right.values[index]);
}

function filesBelow(folder: string): FileStatus[] {
  const isData = ({ path }: FileStatus): boolean => !isHiddenDataName(basename(path));
  return expandGlob(folder).flatMap((root) =>
    root.isFolder ? listFolder(root.path, true, isHiddenDataName) : [root].filter(isData),
  );
}

function oldestFirst(files: readonly FileStatus[] = []): FileStatus[] {
  return [...files].sort((left, right) => left.modified - right.modified);
}

function listPartitions(table: TableRecord, context: FormatContext): Partition[] {
  if (table.partitionBy.length === 0) {
    if (expandGlob(table.location).length === 0) return [];
    const index = indexFiles([table.location], context);
    return [{ values: [], files: oldestFirst(index.partitions.flatMap(({ files }) => files)) }];
  }
  const byFolder = new Map<string, FileStatus[]>();
  const folders = table.partitions.map((partition) => partitionFolder(table, partition));
  const outside = folders.filter((folder) => !isWithin(folder, table.location));
  for (const file of [table.location, ...new Set(outside)].flatMap(filesBelow)) {
    addToList(byFolder, dirname(file.path), file);
  }
  return table.partitions.map(({ values }, index) => ({
    values,
    files: oldestFirst(byFolder.get(folders[index])),
  }));
}

/** The files as they are now. The record is read on both sides, so the two belong together. */
function currentPartitions(
  warehouse: Warehouse,
  id: TableRecord,
  context: FormatContext,
): Partition[] {
  for (let table = warehouse.relation(id); ;) {
    if (!table || !isTable(table)) throw relationNotFound(qualifiedName(id));
    const partitions = listPartitions(table, context);
    const after = warehouse.relation(id);
    if (JSON.stringify(after) === JSON.stringify(table)) return partitions;
    table = after;
  }
}

function requireNoClash(table: TableRecord, extra: Properties = {}): void {
  const own = mergeOptions(table.options);
  const clash = [...mergeOptions(extra)].find(([key, value]) => (own.get(key) ?? value) !== value);
  if (!clash) return;
  const problem = `${quoteStored(table)} has the option ${clash[0]} with another value.`;
  throw new AnalysisException(`${problem} Leave it out of the read.`);
}

export function tableSource(
  session: SessionState,
  table: TableRecord,
  extra?: Properties,
): FileSource {
  requireNoClash(table, extra);
  const { format, options } = storageOf(table);
  const context = formatContext(session, mergeOptions(options, extra));
  const warehouse = warehouseOf(session);
  return new FileSource({
    format,
    context,
    roots: [table.location],
    table: extra && Object.keys(extra).length > 0 ? undefined : `${table.database}.${table.name}`,
    dataSchema: structType(dataFields(table)),
    partitionFields: partitionFields(table),
    defaults: valuesInOlderFiles(dataFields(table), session),
    keepsListingOrder: table.hive !== undefined && !format.name.match(/^(parquet|orc)$/),
    list: () => currentPartitions(warehouse, table, context),
  });
}
