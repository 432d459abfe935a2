import { randomInt } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { stringHash } from '../../../../engine/values/hashing.js';
import { compareStrings } from '../../../../engine/values/ordering.js';
import type { FileName } from './byte-streams.js';
import { onFile, streamError } from './file-errors.js';
import { Uri } from './net.js';

/** Drops doubled and trailing slashes, and leaves `.` and `..` alone. */
export function joinPath(parts: readonly (FileName | null)[]): string {
  const texts = parts
    .filter((part) => part !== null)
    .map(String)
    .filter((part) => part !== '');
  return texts
    .join('/')
    .replace(/\/+/g, '/')
    .replace(/(?<=.)\/$/, '');
}

function orElse<T, F>(body: () => T, fallback: F): T | F {
  try {
    return body();
  } catch {
    return fallback;
  }
}

export function succeeds(body: () => unknown): boolean {
  return orElse(() => [body()], null) !== null;
}

export function statusOf(name: FileName): fs.Stats | undefined {
  return orElse(() => fs.statSync(name.toString()), undefined);
}

export function removeEntry(path: string): void {
  if (fs.lstatSync(path).isDirectory()) fs.rmdirSync(path);
  else fs.unlinkSync(path);
}

export function temporaryName(
  folder: FileName | null,
  prefix: string | null,
  suffix: string | null,
): string {
  return joinPath([folder ?? tmpdir(), `${prefix ?? ''}${randomInt(2 ** 47)}${suffix ?? '.tmp'}`]);
}

/** What File and Path share. */
export abstract class NamedFile {
  constructor(protected readonly path: string) {}

  getName(): string {
    return this.path.slice(this.path.lastIndexOf('/') + 1);
  }

  parentName(): string | null {
    const end = this.path.lastIndexOf('/');
    return end < 0 || this.path === '/' ? null : this.path.slice(0, end) || '/';
  }

  isAbsolute(): boolean {
    return this.path.startsWith('/');
  }

  getAbsolutePath(): string {
    return this.isAbsolute() ? this.path : joinPath([process.cwd(), this.path]);
  }

  getCanonicalPath(): string {
    return orElse(() => fs.realpathSync(this.path), resolve(this.path));
  }

  protected urlPath(): string {
    const path =
      this.getAbsolutePath() + (statusOf(this)?.isDirectory() && this.path !== '/' ? '/' : '');
    return encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  }

  compareTo(other: NamedFile): number {
    return compareStrings(this.path, other.path);
  }

  equals(other: unknown): boolean {
    return other instanceof this.constructor && (other as NamedFile).path === this.path;
  }

  hashCode(): number {
    return stringHash(this.path) ^ 1234321;
  }

  toString(): string {
    return this.path;
  }
}

type Filter = { accept(...args: (File | string)[]): boolean };

const cleanups: string[] = [];

export class File extends NamedFile {
  constructor(...parts: (FileName | null)[]) {
    super(parts[0] instanceof Uri ? joinPath([parts[0].getPath()]) : joinPath(parts));
  }

  getParentFile(): File | null {
    return this.parentName() === null ? null : new File(this.parentName());
  }

  getAbsoluteFile(): File {
    return new File(this.getAbsolutePath());
  }

  getCanonicalFile(): File {
    return new File(this.getCanonicalPath());
  }

  toURI(): Uri {
    return new Uri(`file:${this.urlPath()}`);
  }

  exists(): boolean {
    return statusOf(this) !== undefined;
  }

  isFile(): boolean {
    return statusOf(this)?.isFile() ?? false;
  }

  isDirectory(): boolean {
    return statusOf(this)?.isDirectory() ?? false;
  }

  isHidden(): boolean {
    return this.getName().startsWith('.');
  }

  canRead(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.R_OK));
  }

  canWrite(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.W_OK));
  }

  canExecute(): boolean {
    return succeeds(() => fs.accessSync(this.path, fs.constants.X_OK));
  }

  length(): bigint {
    return BigInt(statusOf(this)?.size ?? 0);
  }

  lastModified(): bigint {
    return BigInt(Math.floor(statusOf(this)?.mtimeMs ?? 0));
  }

  setLastModified(time: bigint): boolean {
    if (time < 0n) throw new IllegalArgumentException('Negative time');
    return succeeds(() => fs.utimesSync(this.path, statusOf(this)!.atime, new Date(Number(time))));
  }

  list(filter?: Filter): string[] | null {
    const names = orElse(() => fs.readdirSync(this.path), null);
    return names?.filter((name) => filter?.accept(this, name) ?? true) ?? null;
  }

  listFiles(filter?: Filter): File[] | null {
    return this.list(filter)?.map((name) => new File(this, name)) ?? null;
  }

  listAccepted(filter: Filter): File[] | null {
    return this.listFiles()?.filter((file) => filter.accept(file)) ?? null;
  }

  createNewFile(): boolean {
    if (this.exists()) return false;
    onFile(this.path, streamError, () => fs.writeFileSync(this.path, '', { flag: 'wx' }));
    return true;
  }

  mkdir(): boolean {
    return succeeds(() => fs.mkdirSync(this.path));
  }

  mkdirs(): boolean {
    return !this.exists() && succeeds(() => fs.mkdirSync(this.path, { recursive: true }));
  }

  renameTo(target: File): boolean {
    return succeeds(() => fs.renameSync(this.path, target.path));
  }

  delete(): boolean {
    return succeeds(() => removeEntry(this.path));
  }

  deleteOnExit(): void {
    if (cleanups.unshift(this.getAbsolutePath()) > 1) return;
    process.once('exit', () => cleanups.forEach((path) => new File(path).delete()));
  }
}

registerClass('java.io.File', File);
registerObject('java.io.File', {
  separator: () => '/',
  separatorChar: () => '/'.charCodeAt(0),
  pathSeparator: () => ':',
  createTempFile(prefix: string, suffix: string | null, folder: File | null = null) {
    if (prefix.length < 3) {
      throw new IllegalArgumentException(
        `Prefix string "${prefix}" too short: length must be at least 3`,
      );
    }
    const file = new File(temporaryName(folder, prefix, suffix));
    file.createNewFile();
    return file;
  },
});
