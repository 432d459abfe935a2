import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileAlreadyExistsException } from '../io-errors.js';
import { pathExists } from '../listing.js';
import { toUri } from '../paths.js';
import { changeFolder, requireReplaceable } from './folder-change.js';

export function markSuccess(staging: string): void {
  writeFileSync(join(staging, '_SUCCESS'), '');
}

/** Calls `write` with a staging folder, then publishes what is in it as `path`, all or nothing. */
export function writeFolder(
  path: string,
  mode: 'create' | 'append' | 'overwrite',
  write: (staging: string) => void,
): void {
  const taken = (): Error =>
    new FileAlreadyExistsException(`Output directory ${toUri(path)} already exists`);
  if (mode === 'create' && pathExists(path)) throw taken();
  if (mode === 'overwrite') requireReplaceable(path);
  changeFolder(path, (change) => {
    write(change.staging);
    markSuccess(change.staging);
    change.commit(() => {
      if (mode === 'create' && change.exists()) throw taken();
      if (mode === 'overwrite') change.remove();
      change.addStaged();
    });
  });
}
