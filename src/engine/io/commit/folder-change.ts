import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { IOException } from '../../errors/java-exceptions.js';
import { analysisError } from '../../errors/spark-errors.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import {
  RemoteFolderChange,
  requireRemoteReplaceable,
} from '../../systems/storage/remote-change.js';
import { withIoErrors } from '../io-errors.js';
import { isWithin, schemeOf } from '../paths.js';
import { commitRenames, entryExists, journalPath, WORK_SUFFIX, type Rename } from './journal.js';
import { makeFolder, namesOrNone, removeIfEmpty } from './lock.js';
import { newOwnerName } from './owner.js';
import { physicalPath, settle, withSettledLock, workFoldersOf } from './settle.js';
import { unusedName } from './unused-name.js';

function canRename(target: string): boolean {
  const stats = statSync(target, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return true;
  try {
    accessSync(dirname(target), constants.W_OK);
    return statSync(dirname(target)).dev === stats.dev;
  } catch {
    return false;
  }
}

/** Old data must not go while the new could still be lost with the power. */
function flushToDisk(folder: string): void {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) flushToDisk(path);
    else if (statSync(path).size > 0) {
      const descriptor = openSync(path, 'r');
      try {
        fsyncSync(descriptor);
      } finally {
        closeSync(descriptor);
      }
    }
  }
}

export function requireReplaceable(path: string): void {
  if (schemeOf(path)) return requireRemoteReplaceable(path);
  const target = physicalPath(path);
  const precious = { 'working directory': process.cwd(), 'home directory': homedir() };
  for (const [name, folder] of Object.entries(precious)) {
    if (!isWithin(physicalPath(folder), target)) continue;
    const message = `Replacing ${path} would delete your ${name}. Name a folder of its own.`;
    throw analysisError('SPARKLET_UNSAFE_OVERWRITE', message);
  }
}

/**
 * One all-or-nothing change to a folder. Files are written under `staging`, by any thread; then
 * `commit` plans the change with the other methods, whose paths are relative to the folder.
 */
export interface FolderChange {
  readonly target: string;
  /** Always on the local disk. */
  readonly staging: string;
  /** Runs `plan`, then makes what it planned happen. */
  commit(plan: () => void): void;
  exists(): boolean;
  remove(path?: string): void;
  /** Adds the staged files to what the folder keeps. */
  addStaged(): void;
  /** Moves a part of the folder, or all of it, to an absolute path where nothing is. */
  move(path: string, destination: string): void;
  /** Replaces a local file of the catalog, or removes it. */
  record(path: string, text: string | undefined): void;
  /** For a catalog that is kept in another system. */
  afterCommit(action: () => void): void;
  close(): void;
}

/** Commits under the folder's lock, by a journal of renames that includes the catalog's. */
class LocalFolderChange implements FolderChange {
  readonly staging: string;
  private readonly workFolder: string;
  private readonly job: string;
  private readonly renames: Rename[] = [];
  private readonly drafts: string[] = [];
  private readonly actions: (() => void)[] = [];

  constructor(readonly target: string) {
    const { beside, inside } = workFoldersOf(target);
    this.workFolder = canRename(target) ? beside : inside;
    this.job = join(this.workFolder, newOwnerName());
    this.staging = join(this.job, 'new');
    makeFolder(this.staging);
  }

  commit(plan: () => void): void {
    checkCancelled();
    withSettledLock(this.workFolder, () => {
      plan();
      if (this.renames.some(({ retires }) => retires)) flushToDisk(this.staging);
      commitRenames(this.workFolder, this.job, this.renames);
    });
    for (const action of this.actions) action();
  }

  afterCommit(action: () => void): void {
    this.actions.push(action);
  }

  exists(): boolean {
    return entryExists(this.target);
  }

  remove(path = ''): void {
    const from = this.resolve(path);
    requireReplaceable(from);
    if (isWithin(this.workFolder, from)) {
      for (const name of readdirSync(from)) if (name !== WORK_SUFFIX) this.remove(name);
    } else if (entryExists(from)) {
      this.renames.push({ from, to: join(this.job, `old-${this.renames.length}`), retires: true });
    }
  }

  addStaged(path = ''): void {
    const [from, to] = [join(this.staging, path), this.resolve(path)];
    const isRetired = this.renames.some((rename) => rename.retires && rename.from === to);
    if (isRetired || !entryExists(to) || basename(to) === '_SUCCESS') {
      this.renames.push({ from, to });
    } else if (!statSync(from).isDirectory()) {
      const isTaken = (name: string): boolean =>
        [to, from].some((path) => entryExists(join(dirname(path), name)));
      this.renames.push({ from, to: join(dirname(to), unusedName(basename(to), isTaken)) });
    } else if (statSync(to).isDirectory()) {
      for (const name of namesOrNone(from)) this.addStaged(join(path, name));
    } else {
      throw new IOException(`Cannot add files to ${to}: it is a file, not a folder.`);
    }
  }

  move(path: string, destination: string): void {
    this.renames.push({ from: this.resolve(path), to: physicalPath(destination) });
  }

  record(path: string, text: string | undefined): void {
    const file = physicalPath(path);
    const draft = join(dirname(file), `.${basename(this.job)}-${this.drafts.length}`);
    this.drafts.push(draft);
    if (text === undefined) return void this.renames.push({ from: file, to: draft });
    makeFolder(dirname(file));
    writeFileSync(draft, text, { flush: true });
    this.renames.push({ from: draft, to: file });
  }

  close(): void {
    // A journal may be ours, after a failure that could not be undone: finish it before cleaning.
    if (existsSync(journalPath(this.workFolder))) withSettledLock(this.workFolder, () => {});
    for (const path of [this.job, ...this.drafts]) rmSync(path, { recursive: true, force: true });
    removeIfEmpty(this.workFolder);
  }

  private resolve(path: string): string {
    const resolved = join(this.target, path);
    if (isWithin(resolved, this.target)) return resolved;
    throw new IOException(`${path} lies outside ${this.target}.`);
  }
}

/** Whatever `body` has not committed when it ends is thrown away. */
export function changeFolder<T>(path: string, body: (change: FolderChange) => T): T {
  return withIoErrors('write', path, () => {
    if (!schemeOf(path)) settle(path);
    const change = schemeOf(path)
      ? new RemoteFolderChange(path)
      : new LocalFolderChange(physicalPath(path));
    try {
      return body(change);
    } finally {
      change.close();
    }
  });
}
