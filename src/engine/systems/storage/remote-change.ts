import { mkdtempSync, rmSync, writeFileSync, renameSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { IOException } from '../../errors/java-exceptions.js';
import { analysisError } from '../../errors/spark-errors.js';
import type { FolderChange } from '../../io/commit/folder-change.js';
import { makeFolder } from '../../io/commit/lock.js';
import { isWithin } from '../../io/paths.js';
import { scratchFolder } from '../../runtime/scratch.js';
import { hadoopUser, resolveBelow, splitRemote } from '../hadoop/remote-paths.js';
import type { Move } from './client/store.js';
import { locate } from './location.js';
import { remoteFileSystem, storageClient } from './remote-file-system.js';

export function requireRemoteReplaceable(uri: string): void {
  const { scheme, path } = splitRemote(uri);
  if (!isWithin(scheme.startsWith('s3') ? '/' : `/user/${hadoopUser()}`, path)) return;
  const message = `Replacing ${uri} would delete a whole bucket or home directory. Name a folder of its own.`;
  throw analysisError('SPARKLET_UNSAFE_OVERWRITE', message);
}

/** Files are staged on the local disk, and none is sent until all are written. */
export class RemoteFolderChange implements FolderChange {
  readonly staging = mkdtempSync(join(scratchFolder(), 'upload-'));
  private readonly removals: string[] = [];
  private readonly moves: Move[] = [];
  private readonly actions: (() => void)[] = [];
  private addsStaged = false;

  constructor(readonly target: string) {}

  commit(plan: () => void): void {
    plan();
    const { removals, moves } = this;
    const staging = this.addsStaged ? this.staging : undefined;
    if (staging || removals.length + moves.length > 0) {
      storageClient.call('commit', locate(this.target), { staging, removals, moves });
    }
    for (const action of this.actions) action();
  }

  exists(): boolean {
    return remoteFileSystem.status(this.target) !== undefined;
  }

  remove(path = ''): void {
    const uri = this.resolve(path);
    requireRemoteReplaceable(uri);
    this.removals.push(splitRemote(uri).path);
  }

  addStaged(): void {
    this.addsStaged = true;
  }

  move(path: string, destination: string): void {
    const [from, to] = [this.resolve(path), destination].map((uri) => splitRemote(uri).path);
    this.moves.push({ from, to });
  }

  record(path: string, text: string | undefined): void {
    this.afterCommit(() => {
      if (text === undefined) return rmSync(path, { force: true });
      makeFolder(dirname(path));
      writeFileSync(`${path}.draft`, text, { flush: true });
      renameSync(`${path}.draft`, path);
    });
  }

  afterCommit(action: () => void): void {
    this.actions.push(action);
  }

  close(): void {
    rmSync(this.staging, { recursive: true, force: true });
  }

  private resolve(path: string): string {
    const resolved = resolveBelow(this.target, `./${path}`);
    if (isWithin(resolved, this.target)) return resolved;
    throw new IOException(`${path} lies outside ${this.target}.`);
  }
}
