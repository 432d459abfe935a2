import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { checkCancelled } from '../runtime/cancellation.js';
import { WORK_SUFFIX } from './commit/journal.js';
import { settle, settleListed } from './commit/settle.js';
import type { FileStatus, FileSystem, OpenFile } from './file-system.js';
import { systemErrorCode, withIoErrors } from './io-errors.js';
import { childPath } from './paths.js';

const MAX_LISTINGS = 50;

function status(path: string): FileStatus | undefined {
  return withIoErrors('read', path, () => {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (!stats) return undefined;
      const modified = Math.floor(stats.mtimeMs);
      return { path, size: stats.size, modified, isFolder: stats.isDirectory() };
    } catch (error) {
      if (systemErrorCode(error) === 'ENOTDIR') return undefined;
      throw error;
    }
  });
}

function namesIn(folder: string): string[] {
  return withIoErrors('list', folder, () => {
    try {
      return readdirSync(folder).sort();
    } catch (error) {
      if (systemErrorCode(error) === 'ENOENT') return [];
      throw error;
    }
  });
}

function list(folder: string): FileStatus[] {
  checkCancelled();
  let names = namesIn(folder);
  if (settleListed(folder, names)) names = namesIn(folder);
  return names
    .filter((name) => !name.endsWith(WORK_SUFFIX))
    .flatMap((name) => status(childPath(folder, name)) ?? []);
}

function open(path: string): OpenFile {
  const descriptor = withIoErrors('read', path, () => openSync(path, 'r'));
  const { size } = fstatSync(descriptor);
  const read = (position: number, length: number): Buffer => {
    const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - position)));
    let filled = 0;
    while (filled < buffer.length) {
      const count = readSync(descriptor, buffer, filled, buffer.length - filled, position + filled);
      if (count === 0) break;
      filled += count;
    }
    return buffer.subarray(0, filled);
  };
  return {
    size,
    read: (position, length) => withIoErrors('read', path, () => read(position, length)),
    close: () => closeSync(descriptor),
  };
}

/** A commit that one listing saw half done is whole in the next, so two equal ones are sound. */
function observe(path: string, look: () => FileStatus[]): FileStatus[] {
  settle(path);
  let seen = look();
  for (let count = 1; count < MAX_LISTINGS; count++) {
    const previous = seen;
    settle(path);
    seen = look();
    const isSame = seen.every((file, index) => file.path === previous[index]?.path);
    if (isSame && seen.length === previous.length) break;
  }
  return seen;
}

export const localFileSystem: FileSystem = { status, list, open, observe };
