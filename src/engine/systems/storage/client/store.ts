import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export interface Entry {
  readonly name: string;
  readonly size: number;
  readonly modified: number;
  readonly isFolder: boolean;
  /** Changes when the file is replaced. */
  readonly version?: string;
}

export interface ByteRange {
  readonly start: number;
  readonly end: number;
}

export interface Move {
  readonly from: string;
  readonly to: string;
}

export interface Commit {
  /** A local folder, whose contents join the target's. */
  readonly staging?: string;
  readonly removals: readonly string[];
  readonly moves: readonly Move[];
}

/** A bucket or a cluster. Paths are absolute. */
export interface Store {
  status(path: string): Promise<Entry | undefined>;
  list(folder: string): Promise<Entry[]>;
  /** Gives undefined if the file is no longer the one that `entry` describes. */
  read(path: string, entry: Entry, range: ByteRange): Promise<Buffer | undefined>;
  createFolder(path: string): Promise<void>;
  /** Takes a file or an empty folder. */
  remove(path: string, isFolder: boolean): Promise<void>;
  commit(target: string, commit: Commit): Promise<void>;
}

export const SUCCESS_FILE = '_SUCCESS';
const CLEAN_UP_PATIENCE_MS = 60_000;

/** For undoing work, which must go on after Ctrl-C. */
export function cleanUpSignal(): AbortSignal {
  return AbortSignal.timeout(CLEAN_UP_PATIENCE_MS);
}

export function piecesOf({ start, end }: ByteRange, length: number): ByteRange[] {
  return Array.from({ length: Math.ceil((end - start) / length) }, (_, index) => ({
    start: start + index * length,
    end: Math.min(end, start + (index + 1) * length),
  }));
}

export interface StagedFolder {
  /** Relative to the staging folder. */
  readonly path: string;
  readonly files: readonly string[];
  readonly isEmpty: boolean;
}

export function stagedFolders(staging: string, path = ''): StagedFolder[] {
  const entries = readdirSync(join(staging, path), { withFileTypes: true });
  const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  const folders = entries.filter((entry) => entry.isDirectory());
  const below = folders.flatMap(({ name }) => stagedFolders(staging, join(path, name)));
  return [{ path, files, isEmpty: entries.length === 0 }, ...below];
}
