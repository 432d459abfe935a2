/** Hadoop's `FileSystem` and `FileUtil`, over the local disk, HDFS and S3. */
import { homedir } from 'node:os';
import { posix } from 'node:path';
import {
  FileNotFoundException,
  IllegalArgumentException,
  IOException,
} from '../../../../engine/errors/java-exceptions.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { fileSystemOf, type FileStatus as Entry } from '../../../../engine/io/file-system.js';
import { createFolder } from '../../../../engine/io/folders.js';
import { isGlob } from '../../../../engine/io/glob.js';
import { expandGlob, statusOf } from '../../../../engine/io/listing.js';
import { copyPath, movePath, removePath } from '../../../../engine/io/path-changes.js';
import { childPath, isWithin, resolvePath, toUri } from '../../../../engine/io/paths.js';
import type { HadoopConfiguration } from '../../../../engine/rdd/files/hadoop-configuration.js';
import { hadoopUser } from '../../../../engine/systems/hadoop/remote-paths.js';
import { hadoopSettings } from '../../../../engine/systems/hadoop/settings.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { Uri } from '../java/net.js';
import { ContentSummary, FileStatus, RemoteIterator } from './file-status.js';
import { FSDataInputStream, FSDataOutputStream } from './file-streams.js';
import { Path } from './path.js';

const PACKAGE = 'org.apache.hadoop.fs';
const fsException = (name: string): typeof IOException =>
  exceptionClass(`${PACKAGE}.${name}Exception`, IOException);
const FileAlreadyExistsException = fsException('FileAlreadyExists');
const ParentNotDirectoryException = fsException('ParentNotDirectory');
const PathExistsException = fsException('PathExists');
const UnsupportedFileSystemException = fsException('UnsupportedFileSystem');

const SCHEMES = /^(file|s3[an]?|(s?web)?hdfs)$/;
const CLASS_NAMES: Readonly<Record<string, string>> = {
  file: 'hive.ql.io.ProxyLocalFileSystem',
  hdfs: 'hdfs.DistributedFileSystem',
  webhdfs: 'hdfs.web.WebHdfsFileSystem',
  swebhdfs: 'hdfs.web.SWebHdfsFileSystem',
};
const CONNECTION_SETTING = /^(fs\.s3|dfs\.)/;

interface PathFilter {
  accept(path: Path): boolean;
}

function existing(path: string): Entry {
  const entry = statusOf(path);
  if (entry) return entry;
  throw new FileNotFoundException(`File ${toUri(path)} does not exist`);
}

/** Hadoop hides the checksum files that it keeps beside local ones. */
function isListed({ path }: Entry): boolean {
  return !/^\/(.*\/)?\.[^/]*\.crc$/s.test(path);
}

function entriesOf(entry: Entry): Entry[] {
  return entry.isFolder ? fileSystemOf(entry.path).list(entry.path).filter(isListed) : [entry];
}

function allBelow(entry: Entry): Entry[] {
  return entry.isFolder ? [entry, ...entriesOf(entry).flatMap(allBelow)] : [entry];
}

function statusesOf(entries: readonly Entry[], filter?: PathFilter): FileStatus[] {
  const statuses = entries.map((entry) => new FileStatus(entry));
  return statuses.filter((status) => filter?.accept(status.getPath()) ?? true);
}

/** A copy or a move to a folder lands inside it. */
function destinationOf(from: string, to: string): string {
  return statusOf(to)?.isFolder ? childPath(to, posix.basename(from)) : to;
}

function copy(from: string, wanted: string, deleteSource: boolean, overwrite: boolean): boolean {
  const to = destinationOf(existing(from).path, wanted);
  if (isWithin(to, from)) throw new IOException(`Cannot copy ${toUri(from)} to itself`);
  const present = statusOf(to);
  if (present && (present.isFolder || !overwrite)) {
    throw new PathExistsException(`Target ${toUri(to)} already exists`);
  }
  copyPath(from, to);
  if (deleteSource) removePath(from);
  return true;
}

class FileSystem {
  constructor(
    private readonly scheme: string,
    private readonly authority: string | null,
    private readonly conf: HadoopConfiguration,
  ) {}

  /** The engine's form of a path on this file system. */
  locate(path: Path): string {
    const { scheme, authority } = this;
    const isForeign =
      (path.scheme?.toLowerCase() ?? scheme) !== scheme ||
      (path.authority ?? authority) !== authority;
    if (isForeign) {
      throw new IllegalArgumentException(`Wrong FS: ${path}, expected: ${this.getUri()}`);
    }
    const absolute = posix.resolve(this.getWorkingDirectory().path, path.path);
    return resolvePath(new Path(scheme, authority, absolute).toString());
  }

  runtimeClassName(): string {
    return `org.apache.hadoop.${CLASS_NAMES[this.scheme] ?? 'fs.s3a.S3AFileSystem'}`;
  }

  getUri(): Uri {
    return new Uri(`${this.scheme}://${this.authority ?? '/'}`);
  }

  getScheme(): string {
    return this.scheme;
  }

  getConf(): HadoopConfiguration {
    return this.conf;
  }

  getHomeDirectory(): Path {
    const home = this.scheme === 'file' ? homedir() : `/user/${hadoopUser()}`;
    return new Path(this.scheme, this.authority, home);
  }

  getWorkingDirectory(): Path {
    return this.scheme === 'file' ? new Path('file', null, process.cwd()) : this.getHomeDirectory();
  }

  makeQualified(path: Path): Path {
    return new Path(toUri(this.locate(path)));
  }

  exists(path: Path): boolean {
    return statusOf(this.locate(path)) !== undefined;
  }

  isDirectory(path: Path): boolean {
    return statusOf(this.locate(path))?.isFolder === true;
  }

  isFile(path: Path): boolean {
    return statusOf(this.locate(path))?.isFolder === false;
  }

  getFileStatus(path: Path): FileStatus {
    return new FileStatus(this.entryAt(path));
  }

  getContentSummary(path: Path): ContentSummary {
    return new ContentSummary(allBelow(this.entryAt(path)));
  }

  listStatus(paths: Path | Path[], filter?: PathFilter): FileStatus[] {
    return [paths].flat().flatMap((path) => statusesOf(entriesOf(this.entryAt(path)), filter));
  }

  listStatusIterator(path: Path): RemoteIterator {
    return new RemoteIterator(entriesOf(this.entryAt(path)));
  }

  listFiles(path: Path, recursive: boolean): RemoteIterator {
    const entries = (recursive ? allBelow : entriesOf)(this.entryAt(path));
    return new RemoteIterator(entries.filter(({ isFolder }) => !isFolder));
  }

  /** Null for a missing path that is no pattern. */
  globStatus(pattern: Path, filter?: PathFilter): FileStatus[] | null {
    const found = statusesOf(expandGlob(this.locate(pattern)).filter(isListed), filter);
    return found.length === 0 && !isGlob(pattern.path) ? null : found;
  }

  mkdirs(path: Path): boolean {
    let nearest = this.makeQualified(path);
    while (!nearest.isRoot() && !this.exists(nearest)) nearest = nearest.getParent()!;
    if (this.isFile(nearest)) {
      throw this.exists(path)
        ? new FileAlreadyExistsException(`Destination exists and is not a directory: ${nearest}`)
        : new ParentNotDirectoryException(`Parent path is not a directory: ${nearest}`);
    }
    createFolder(this.locate(path));
    return true;
  }

  delete(path: Path, recursive = true): boolean {
    const entry = statusOf(this.locate(path));
    if (!entry) return false;
    if (!recursive && entry.isFolder && entriesOf(entry).length > 0) {
      throw new IOException(`Directory ${path} is not empty`);
    }
    removePath(entry.path);
    return true;
  }

  rename(source: Path, target: Path): boolean {
    const [from, wanted] = [this.locate(source), this.locate(target)];
    // Only HDFS answers false for a missing source.
    if (this.scheme.endsWith('hdfs') && !statusOf(from)) return false;
    const to = destinationOf(existing(from).path, wanted);
    if (statusOf(to) || isWithin(to, from)) return false;
    movePath(from, to);
    return true;
  }

  open(path: Path): FSDataInputStream {
    const entry = this.entryAt(path);
    if (entry.isFolder) throw new FileNotFoundException(`${path} (Is a directory)`);
    return new FSDataInputStream(entry.path, entry.size);
  }

  create(path: Path, overwrite = true): FSDataOutputStream {
    if (!overwrite && this.exists(path)) {
      throw new FileAlreadyExistsException(`File already exists: ${path}`);
    }
    if (this.isDirectory(path)) throw new FileNotFoundException(`${path} (Is a directory)`);
    if (this.scheme === 'file') this.mkdirs(this.makeQualified(path).getParent()!);
    return new FSDataOutputStream(this.locate(path));
  }

  createNewFile(path: Path): boolean {
    if (this.exists(path)) return false;
    this.create(path).close();
    return true;
  }

  /** The flags that come first say whether to delete the source, and whether to overwrite. */
  copyFromLocalFile(...args: (boolean | Path)[]): void {
    const [from, to] = args.splice(-2) as Path[];
    const [deleteSource = false, overwrite = true] = args as boolean[];
    copy(localFiles(this.conf).locate(from), this.locate(to), deleteSource, overwrite);
  }

  copyToLocalFile(...args: (boolean | Path)[]): void {
    const [from, to] = args.filter((arg) => arg instanceof Path);
    copy(this.locate(from), localFiles(this.conf).locate(to), args[0] === true, true);
  }

  moveFromLocalFile(from: Path, to: Path): void {
    this.copyFromLocalFile(true, from, to);
  }

  moveToLocalFile(from: Path, to: Path): void {
    this.copyToLocalFile(true, from, to);
  }

  /** It holds nothing open. */
  close(): void {}

  private entryAt(path: Path): Entry {
    return existing(this.locate(path));
  }
}

function localFiles(conf: HadoopConfiguration): FileSystem {
  return new FileSystem('file', null, conf);
}

/** The engine reaches a store with the session's settings, so others must not pass unnoticed. */
function requireSessionSettings({ values }: HadoopConfiguration): void {
  const settings = hadoopSettings();
  for (const [key, value] of values) {
    if (!CONNECTION_SETTING.test(key) || settings.get(key.toLowerCase()) === value.trim()) continue;
    throw unsupported(`${key} in a Configuration of its own`, 'Set it in sc.hadoopConfiguration.');
  }
}

function fileSystemFor(path: Path, conf: HadoopConfiguration): FileSystem {
  const byDefault = new Path(conf.get('fs.defaultFS') ?? conf.get('fs.default.name', 'file:///'));
  const scheme = (path.scheme ?? byDefault.scheme ?? 'file').toLowerCase();
  if (scheme === 'file') return localFiles(conf);
  if (!SCHEMES.test(scheme)) {
    throw new UnsupportedFileSystemException(`No FileSystem for scheme "${scheme}"`);
  }
  const authority = path.authority ?? (scheme === byDefault.scheme ? byDefault.authority : null);
  if (authority === null) throw new IOException(`Incomplete URI, no host: ${path}`);
  requireSessionSettings(conf);
  return new FileSystem(scheme, authority, conf);
}

Object.assign(Path.prototype, {
  getFileSystem(this: Path, conf: HadoopConfiguration) {
    return fileSystemFor(this, conf);
  },
});

registerClass(`${PACKAGE}.FileSystem`, FileSystem, { serializable: false });
registerObject(`${PACKAGE}.FileSystem`, {
  get: (conf: HadoopConfiguration) => fileSystemFor(new Path('/'), conf),
  at: (uri: Uri, conf: HadoopConfiguration) => fileSystemFor(new Path(uri), conf),
  getLocal: localFiles,
});
registerObject(`${PACKAGE}.FileUtil`, {
  stat2Paths: (statuses: FileStatus[] | null) => statuses?.map((each) => each.getPath()) ?? null,
  copy(source: FileSystem, from: Path, target: FileSystem, to: Path, ...flags: unknown[]) {
    return copy(source.locate(from), target.locate(to), flags[0] === true, flags[1] !== false);
  },
});
