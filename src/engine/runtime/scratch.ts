import { randomBytes } from 'node:crypto';
import { lstatSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { launchSettings } from './launch-settings.js';

const TOKEN_SETTING = 'sparklet.scratch.token';

// The first thread picks the name, and the threads that it starts inherit it.
if (!launchSettings.has(TOKEN_SETTING)) {
  launchSettings.set(TOKEN_SETTING, randomBytes(6).toString('hex'));
}

function root(): string {
  return resolve(launchSettings.get('spark.local.dir')?.split(',')[0] ?? tmpdir());
}

/** A process id tells whether the owner lives only on the machine that gave it. */
function prefix(): string {
  return `sparklet-${hostname().replace(/\W/g, '')}-`;
}

function ownFolder(): string {
  return join(root(), `${prefix()}${process.pid}-${launchSettings.get(TOKEN_SETTING)}`);
}

/** This process's private folder for spills and other temporary files; the same on every thread. */
export function scratchFolder(): string {
  const folder = ownFolder();
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  return folder;
}

export function removeScratchFolder(): void {
  rmSync(ownFolder(), { recursive: true, force: true, maxRetries: 3 });
}

/** Removes what this user's killed processes left behind. */
export function removeAbandonedScratchFolders(): void {
  const pattern = new RegExp(`^${prefix()}(\\d+)-[0-9a-f]{12}$`);
  try {
    for (const name of readdirSync(root())) {
      const pid = pattern.exec(name)?.[1];
      if (pid === undefined || isRunning(Number(pid))) continue;
      const folder = join(root(), name);
      const isOurs = lstatSync(folder).uid === (process.getuid?.() ?? 0);
      if (isOurs) rmSync(folder, { recursive: true, force: true });
    }
  } catch {
    // Another shell may be sweeping too; the next start tries again.
  }
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
