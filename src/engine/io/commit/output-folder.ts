import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FileAlreadyExistsException } from '../io-errors.js';
import { pathExists } from '../listing.js';
import { toUri } from '../paths.js';
import { changeFolder } from './folder-change.js';

export function markSuccess(staging: string): void {
  writeFileSync(join(staging, '_SUCCESS'), '');
}

/**
 * Calls `write` with a staging folder, then publishes what is in it as `path`, all or nothing.
 * Where the folder `mayExist`, the new files replace those of the same names, as in Hadoop.
 */
export function writeFolder(
  path: string,
  { mayExist }: { mayExist: boolean },
  write: (staging: string) => void,
): void {
  const taken = (): Error =>
    new FileAlreadyExistsException(`Output directory ${toUri(path)} already exists`);
  if (!mayExist && pathExists(path)) throw taken();
  changeFolder(path, (change) => {
    write(change.staging);
    markSuccess(change.staging);
    change.commit(() => {
      if (mayExist) for (const name of readdirSync(change.staging)) change.remove(name);
      else if (change.exists()) throw taken();
      change.addStaged();
    });
  });
}
