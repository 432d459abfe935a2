import { mkdirSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { IOException } from '../../errors/java-exceptions.js';
import { sleep } from '../../runtime/cancellation.js';
import { systemErrorCode } from '../io-errors.js';
import { isAbandoned, newOwnerName } from './owner.js';

const PATIENCE_MS = 60_000;
const heldLocks = new Set<string>();

export function namesOrNone(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // Another process is using it, or has removed it.
  }
}

/** Survives another process that removes an empty parent at the same moment. */
export function makeFolder(folder: string): void {
  for (let attempt = 0; ; attempt++) {
    try {
      mkdirSync(folder, { recursive: true });
      return;
    } catch (error) {
      if (systemErrorCode(error) !== 'ENOENT' || attempt === 20) throw error;
    }
  }
}

/** Removes the entries of a folder that ended processes left there. */
export function removeAbandoned(folder: string): void {
  for (const name of namesOrNone(folder).filter(isAbandoned)) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
}

function acquire(claim: string, lock: string): void {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; sleep(2)) {
    removeAbandoned(lock);
    try {
      return renameSync(claim, lock);
    } catch (error) {
      if (!['ENOTEMPTY', 'EEXIST'].includes(systemErrorCode(error) ?? '')) throw error;
    }
  }
  const advice = 'If no other shell is writing there, remove that folder.';
  throw new IOException(`Another process has held ${lock} for a minute. ${advice}`);
}

/**
 * Excludes other processes. The lock is a folder with one entry, named for its owner: a rename onto
 * it succeeds only while it is empty, and removing a dead owner's entry cannot harm a live one.
 * Locks that expire by age would stall the next reader after a kill, and need timers to stay fresh.
 */
export function withLock<T>(folder: string, body: () => T): T {
  const lock = join(folder, 'lock');
  if (heldLocks.has(lock)) return body();
  const owner = newOwnerName();
  const claim = join(folder, owner);
  try {
    makeFolder(join(claim, owner));
    acquire(claim, lock);
  } finally {
    rmSync(claim, { recursive: true, force: true });
  }
  heldLocks.add(lock);
  try {
    return body();
  } finally {
    heldLocks.delete(lock);
    removeIfEmpty(join(lock, owner));
    removeIfEmpty(lock);
  }
}
