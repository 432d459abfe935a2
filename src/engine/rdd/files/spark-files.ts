import { cpSync, mkdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { FileNotFoundException } from '../../errors/java-exceptions.js';
import { SparkException } from '../../errors/spark-errors.js';
import { requireLocal } from '../../io/file-system.js';
import { withIoErrors } from '../../io/io-errors.js';
import { statusOf } from '../../io/listing.js';
import { resolvePath, toUri } from '../../io/paths.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { registerObject } from '../../values/class-registry.js';

export const addedFiles = new Set<string>();

function rootFolder(): string {
  const folder = join(scratchFolder(), 'files');
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function addFile(text: string, recursive = false): void {
  const path = resolvePath(text, '.');
  requireLocal(path);
  const status = statusOf(path);
  if (!status) throw new FileNotFoundException(`File ${toUri(path)} does not exist`);
  if (status.isFolder && !recursive) {
    throw new SparkException(`${toUri(path)} is a folder: add it with recursive = true.`);
  }
  withIoErrors('read', path, () =>
    cpSync(path, join(rootFolder(), basename(path)), { recursive, dereference: true }),
  );
  addedFiles.add(toUri(path));
}

registerObject('org.apache.spark.SparkFiles', {
  get: (name: string): string => join(rootFolder(), name),
  getRootDirectory: rootFolder,
});
