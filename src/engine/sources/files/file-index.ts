import { basename, dirname } from 'node:path';
import { IllegalArgumentException } from '../../errors/java-exceptions.js';
import {
  AnalysisException,
  analysisError,
  sparkError,
  SparkRuntimeException,
} from '../../errors/spark-errors.js';
import type { FileStatus } from '../../io/file-system.js';
import { globMatcher } from '../../io/glob.js';
import { expandGlob, listFolder } from '../../io/listing.js';
import { isWithin, resolvePath, toUri } from '../../io/paths.js';
import { addToList } from '../../runtime/multimap.js';
import { warn } from '../../runtime/output.js';
import { parseTimestamp } from '../../sql/functions/time/parse-text.js';
import { zoneOf } from '../../sql/functions/time/zones.js';
import { flagOption, textOption, type FormatContext } from '../options.js';
import { parsePartitionFolder, type PartitionFolder } from './partition-paths.js';

export interface Partition {
  readonly values: readonly (string | null)[];
  readonly files: readonly FileStatus[];
}

/** Unpartitioned files are one partition with no values. */
export interface FileIndex {
  readonly partitionNames: readonly string[];
  readonly partitions: readonly Partition[];
}

export function isHiddenDataName(name: string): boolean {
  const isMarker = name.startsWith('_') && !name.includes('=');
  return isMarker || name.startsWith('.') || name.endsWith('._COPYING_');
}

/** Spark reads the largest first. Among equals, a folder's older files come first. */
export function inReadingOrder(left: FileStatus, right: FileStatus): number {
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return (
    right.size - left.size ||
    compare(dirname(left.path), dirname(right.path)) ||
    left.modified - right.modified ||
    compare(left.path, right.path)
  );
}

function fileFilter({ options, settings }: FormatContext): (file: FileStatus) => boolean {
  const pattern = textOption(options, 'pathGlobFilter');
  const matcher = pattern === undefined ? undefined : globMatcher(pattern);
  const [before, after] = ['modifiedBefore', 'modifiedAfter'].map((name) => {
    const text = textOption(options, name);
    if (text === undefined) return undefined;
    const zone = zoneOf(textOption(options, 'timeZone') ?? settings.timeZone);
    const micros = parseTimestamp(text, zone);
    if (micros !== undefined) return Number(micros) / 1000;
    const message = `The option ${name} takes a time such as 2024-01-31T13:00:00, not "${text}".`;
    throw new AnalysisException(message);
  });
  return ({ path, modified }) =>
    (matcher?.test(basename(path)) ?? true) &&
    modified < (before ?? Infinity) &&
    modified > (after ?? -Infinity);
}

function findRoots(paths: readonly string[]): FileStatus[] {
  const roots = paths.flatMap((path) => {
    const matches = expandGlob(path);
    if (matches.length > 0) return matches;
    throw analysisError('PATH_NOT_FOUND', `Nothing is at the path ${toUri(path)}.`);
  });
  const visible = roots.filter((root) => root.isFolder || !isHiddenDataName(basename(root.path)));
  if (visible.length === 0 && roots.length > 0) {
    warn(`${roots[0].path} is skipped: a name that starts with _ or . marks a file as not data.`);
  }
  return visible;
}

function baseFolders(roots: readonly FileStatus[], { options }: FormatContext): Set<string> {
  const given = textOption(options, 'basePath');
  if (given === undefined) {
    return new Set(roots.map(({ path, isFolder }) => (isFolder ? path : dirname(path))));
  }
  const base = resolvePath(given);
  const outside = roots.find(({ path }) => !isWithin(path, base));
  if (!outside) return new Set([base]);
  throw new IllegalArgumentException(`${outside.path} is not below the basePath ${base}.`);
}

/** The last run of `name=value` folders between a base and `leaf`, and the folder above it. */
function partitionOf(
  leaf: string,
  bases: ReadonlySet<string>,
): { table: string; folders: PartitionFolder[] } {
  const folders: PartitionFolder[] = [];
  let table = leaf;
  for (; !bases.has(table) && dirname(table) !== table; table = dirname(table)) {
    const folder = parsePartitionFolder(basename(table));
    if (folder) folders.unshift(folder);
    else if (folders.length > 0) break;
  }
  return { table: folders.length > 0 ? table : leaf, folders };
}

function discoverPartitions(
  files: readonly FileStatus[],
  bases: ReadonlySet<string>,
): FileIndex | undefined {
  const byFolder = new Map<string, FileStatus[]>();
  for (const file of files) addToList(byFolder, dirname(file.path), file);
  const leaves = [...byFolder].map(([leaf, files]) => ({
    leaf,
    files,
    ...partitionOf(leaf, bases),
  }));
  const found = leaves.filter(({ folders }) => folders.length > 0);
  if (found.length === 0) return undefined;
  const [first] = found;
  const namesOf = ({ folders }: typeof first): string[] => folders.map(({ name }) => name);
  const elsewhere = leaves.find(({ table }) => table !== first.table);
  if (elsewhere) {
    const problem = `${first.table} holds partition folders, and ${elsewhere.table} is no part of them.`;
    const advice = 'Name the table\'s root with .option("basePath", …), or read them one by one.';
    throw conflict('CONFLICTING_DIRECTORY_STRUCTURES', `${problem} ${advice}`);
  }
  const key = (partition: typeof first): string => namesOf(partition).join('/').toLowerCase();
  const other = found.find((partition) => key(partition) !== key(first));
  if (other) {
    const message = `${first.leaf} and ${other.leaf} name different partition columns.`;
    throw conflict('CONFLICTING_PARTITION_COLUMN_NAMES', message);
  }
  const partitions = found.map(({ folders, files }) => ({
    values: folders.map(({ value }) => value),
    files,
  }));
  return { partitionNames: namesOf(first), partitions };
}

function conflict(condition: string, message: string): Error {
  return sparkError(SparkRuntimeException, condition, message);
}

/** Lists resolved paths, folders and patterns by Spark's rules. */
export function indexFiles(paths: readonly string[], context: FormatContext): FileIndex {
  const keeps = fileFilter(context);
  const roots = findRoots(paths);
  const listings = roots.map((root) => ({
    root: root.path,
    files: root.isFolder ? listFolder(root.path, true, isHiddenDataName) : [root],
  }));
  const isRecursive = flagOption(context.options, 'recursiveFileLookup');
  const everything = listings.flatMap(({ files }) => files);
  const index = isRecursive
    ? undefined
    : discoverPartitions(everything, baseFolders(roots, context));
  if (index) {
    const partitions = index.partitions.map((part) => ({
      ...part,
      files: part.files.filter(keeps),
    }));
    return { ...index, partitions };
  }
  const files = listings.flatMap(({ root, files }) =>
    files.filter(({ path }) => isRecursive || path === root || dirname(path) === root),
  );
  return { partitionNames: [], partitions: [{ values: [], files: files.filter(keeps) }] };
}
