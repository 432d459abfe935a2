/** Single changes to a path on any file system. Changes to data go through `changeFolder`. */
import { constants, copyFileSync, rmSync } from 'node:fs';
import { locate } from '../systems/storage/location.js';
import { RemoteFile, storageClient } from '../systems/storage/remote-file-system.js';
import { makeFolder, removeIfEmpty } from './commit/lock.js';
import { withIoErrors } from './io-errors.js';
import { schemeOf } from './paths.js';

export function createFolder(path: string): void {
  if (schemeOf(path)) storageClient.call('createFolder', locate(path));
  else withIoErrors('create', path, () => makeFolder(path));
}

export function removeEmptyFolder(path: string): void {
  if (schemeOf(path)) storageClient.call('removeEmptyFolder', locate(path));
  else removeIfEmpty(path);
}

export function removeFile(path: string): void {
  if (schemeOf(path)) storageClient.call('removeFile', locate(path));
  else withIoErrors('remove', path, () => rmSync(path));
}

export function copyToDisk(path: string, copy: string): void {
  if (!schemeOf(path)) {
    return withIoErrors('copy', path, () => copyFileSync(path, copy, constants.COPYFILE_FICLONE));
  }
  const { location, entry, size } = new RemoteFile(path);
  storageClient.call('download', [{ location, entry, copy, ranges: [{ start: 0, end: size }] }]);
}
