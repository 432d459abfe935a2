/** Removing, moving and writing a single file or folder, on any file system. */
import { randomBytes } from 'node:crypto';
import { cpSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { basename, join, posix } from 'node:path';
import { scratchFolder } from '../runtime/scratch.js';
import { changeFolder, requireReplaceable } from './commit/folder-change.js';
import { fileSystemOf } from './file-system.js';
import { copyToDisk, createFolder } from './folders.js';
import { systemErrorCode, withIoErrors } from './io-errors.js';
import { pathExists } from './listing.js';
import { childPath, resolvePath, schemeOf } from './paths.js';

function parentOf(path: string): string {
  return resolvePath('..', path);
}

/** A symbolic link goes, and what it points to stays. */
export function removePath(path: string): void {
  requireReplaceable(path);
  if (schemeOf(path)) changeFolder(path, (change) => change.commit(() => change.remove()));
  else withIoErrors('remove', path, () => rmSync(path, { recursive: true, force: true }));
}

function moveOnDisk(from: string, to: string): void {
  createFolder(parentOf(to));
  try {
    renameSync(from, to);
  } catch (error) {
    if (systemErrorCode(error) !== 'EXDEV') throw error;
    cpSync(from, to, { recursive: true, verbatimSymlinks: true });
    rmSync(from, { recursive: true });
  }
}

/** Within one file system, to a path where nothing is. */
export function movePath(from: string, to: string): void {
  if (schemeOf(from)) changeFolder(from, (change) => change.commit(() => change.move('', to)));
  else withIoErrors('move', from, () => moveOnDisk(from, to));
}

/** A place on the local disk for a file that `publishFile` will send. */
export function newDraft(): string {
  return join(mkdtempSync(join(scratchFolder(), 'draft-')), 'draft');
}

/** Moves a draft to a remote path. A file that is there stays until the draft has arrived. */
export function publishFile(draft: string, path: string): void {
  const folder = parentOf(path);
  const replaces = pathExists(path);
  const name = replaces ? `.sparklet-upload-${randomBytes(6).toString('hex')}` : basename(path);
  changeFolder(folder, (change) => {
    renameSync(draft, join(change.staging, name));
    change.commit(() => change.addStaged());
  });
  if (!replaces) return;
  removePath(path);
  movePath(childPath(folder, name), path);
}

/** Copies a file, or a folder with all that it holds, over what is there. */
export function copyPath(from: string, to: string): void {
  const system = fileSystemOf(from);
  if (system.status(from)?.isFolder) {
    createFolder(to);
    for (const { path } of system.list(from)) copyPath(path, childPath(to, posix.basename(path)));
  } else if (schemeOf(to)) {
    const draft = newDraft();
    copyToDisk(from, draft);
    publishFile(draft, to);
  } else {
    createFolder(parentOf(to));
    copyToDisk(from, to);
  }
}
