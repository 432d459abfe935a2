/** Sends new files to a hidden folder, then swaps them in by renames that a failure takes back. */
import { randomBytes } from 'node:crypto';
import { join, posix } from 'node:path';
import { unusedName } from '../../../io/commit/unused-name.js';
import { eachAtOnce } from '../../bridge/each-at-once.js';
import { StorageException } from '../../errors.js';
import * as stores from './store.js';
import type { WebHdfs } from './webhdfs.js';

const WORK_PREFIX = '.sparklet-commit-';

export class HdfsCommit {
  /** Once the renames begin, Ctrl-C waits for them. */
  private readonly lasting: WebHdfs;
  private readonly done: stores.Move[] = [];
  private work = '';

  constructor(
    private readonly hdfs: WebHdfs,
    private readonly signal: AbortSignal,
  ) {
    this.lasting = hdfs.withSignal(new AbortController().signal);
  }

  async run(target: string, { staging, removals, moves }: stores.Commit): Promise<void> {
    const { hdfs } = this;
    const status = await hdfs.status(target);
    if (!staging) return this.changeInPlace(removals, moves);
    if (status?.isFolder === false && !removals.includes(target)) {
      throw new StorageException(`Cannot add files to ${target}: it is a file, not a folder.`);
    }
    // A folder that exists stays, and so keeps its owner, quota and encryption zone.
    const parent = status?.isFolder ? target : posix.dirname(target);
    this.work = posix.join(parent, WORK_PREFIX + randomBytes(6).toString('hex'));
    try {
      await this.upload(staging);
      this.signal.throwIfAborted();
      for (const path of removals) await this.retire(path, path === parent);
      await this.merge(`${this.work}/new`, target);
    } catch (error) {
      await this.undo(error as Error);
      throw error;
    }
    await this.removeWork();
  }

  private async changeInPlace(
    removals: readonly string[],
    moves: readonly stores.Move[],
  ): Promise<void> {
    const { lasting } = this;
    for (const path of removals) if (await lasting.status(path)) await lasting.removeAll(path);
    for (const { from, to } of moves) {
      await lasting.createFolder(posix.dirname(to));
      if (await lasting.status(from)) await lasting.rename(from, to);
    }
  }

  private async upload(staging: string): Promise<void> {
    const folders = stores.stagedFolders(staging);
    const remote = (path: string): string => posix.join(this.work, 'new', path);
    await eachAtOnce(folders, ({ path }) => this.hdfs.createFolder(remote(path)));
    const paths = folders.flatMap(({ path, files }) => files.map((name) => join(path, name)));
    await eachAtOnce(paths, (path) => this.hdfs.upload(join(staging, path), remote(path)));
  }

  private async rename(from: string, to: string): Promise<void> {
    await this.lasting.rename(from, to);
    this.done.push({ from, to });
  }

  private async retire(path: string, keepsFolder = false): Promise<void> {
    if (keepsFolder) {
      const entries = (await this.lasting.list(path)).filter(
        ({ name }) => !name.startsWith(WORK_PREFIX),
      );
      for (const { name } of entries) await this.retire(posix.join(path, name));
    } else if (await this.lasting.status(path)) {
      await this.rename(path, `${this.work}/old-${this.done.length}`);
    }
  }

  private async merge(from: string, to: string): Promise<void> {
    const { lasting } = this;
    if (!(await lasting.status(to))) return this.rename(from, to);
    const [staged, present] = await Promise.all([lasting.list(from), lasting.list(to)]);
    const taken = new Set(present.map(({ name }) => name));
    const isSuccess = ({ name }: stores.Entry): boolean => name === stores.SUCCESS_FILE;
    for (const { name, isFolder } of staged.filter((entry) => !isSuccess(entry))) {
      const own = isFolder ? name : unusedName(name, (other) => taken.has(other));
      taken.add(own);
      if (isFolder) await this.merge(`${from}/${name}`, posix.join(to, name));
      else await this.rename(`${from}/${name}`, posix.join(to, own));
    }
    if (staged.some(isSuccess) && !present.some(isSuccess)) {
      await this.rename(`${from}/${stores.SUCCESS_FILE}`, posix.join(to, stores.SUCCESS_FILE));
    }
  }

  private async undo(failure: Error): Promise<void> {
    try {
      for (const { from, to } of this.done.reverse()) await this.lasting.rename(to, from);
    } catch {
      throw new StorageException(
        `${failure.message} What was to be replaced is kept in ${this.work}.`,
      );
    }
    // A rename whose answer was lost may have put old data there.
    const left = await this.lasting.list(this.work).catch(() => undefined);
    if (left?.every(({ name }) => name === 'new')) await this.removeWork();
  }

  /** What is left there is hidden from readers, so failing to remove it fails nothing. */
  private removeWork(): Promise<void> {
    return this.hdfs
      .withSignal(stores.cleanUpSignal())
      .removeAll(this.work)
      .catch(() => {});
  }
}
