import { existsSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { withIoErrors } from '../io-errors.js';
import { journalPath, replayJournal, WORK_SUFFIX } from './journal.js';
import { removeAbandoned, removeIfEmpty, withLock } from './lock.js';

const MAX_LINKS = 40;

/** Where writes to `target` are staged: beside it, or in it where its parent allows nothing else. */
export function workFoldersOf(target: string): { beside: string; inside: string } {
  return {
    beside: join(dirname(target), `.${basename(target)}${WORK_SUFFIX}`),
    inside: join(target, WORK_SUFFIX),
  };
}

/** The path with its symbolic links followed, even to something that does not exist. */
export function physicalPath(path: string, links = 0): string {
  if (existsSync(path)) {
    try {
      return realpathSync.native(path);
    } catch {
      // A commit has just moved it.
    }
  }
  if (dirname(path) === path) return path;
  const parent = physicalPath(dirname(path), links);
  const entry = join(parent, basename(path));
  try {
    return links < MAX_LINKS
      ? physicalPath(resolve(parent, readlinkSync(entry)), links + 1)
      : entry;
  } catch {
    return entry;
  }
}

/** Runs `body` under the folder's lock, once every earlier commit is whole. */
export function withSettledLock<T>(workFolder: string, body: () => T): T {
  return withLock(workFolder, () => {
    replayJournal(workFolder);
    removeAbandoned(workFolder);
    return body();
  });
}

function settleWorkFolder(workFolder: string): boolean {
  if (!existsSync(journalPath(workFolder))) return false;
  withIoErrors('finish the write in', workFolder, () => withSettledLock(workFolder, () => {}));
  removeIfEmpty(workFolder);
  return true;
}

/** Waits for, or finishes, any commit to `path` or a folder above it. Tells if there was one. */
export function settle(path: string): boolean {
  let found = false;
  for (let folder = physicalPath(path); dirname(folder) !== folder; folder = dirname(folder)) {
    const { beside, inside } = workFoldersOf(folder);
    found = [beside, inside].map(settleWorkFolder).includes(true) || found;
  }
  return found;
}

/** The same for the commits whose work folders show among a folder's entries. */
export function settleListed(folder: string, names: readonly string[]): boolean {
  const workFolders = names.filter((name) => name.startsWith('.') && name.endsWith(WORK_SUFFIX));
  return workFolders
    .map((name) => settleWorkFolder(physicalPath(join(folder, name))))
    .includes(true);
}
