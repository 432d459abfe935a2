/** `java.nio.file`. */
import * as fs from 'node:fs';
import { posix } from 'node:path';
import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { globMatcher } from '../../../../engine/io/glob.js';
import { boxBytes, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import {
  JavaList,
  javaListOf,
  type JavaIterator,
} from '../../../../engine/values/java-collections/index.js';
import { JavaStream } from '../../../../engine/values/java-collections/stream.js';
import { defineEnum, type JavaEnum } from '../../../../engine/values/java-enum.js';
import { instantFromMicros, type Instant } from '../../../../engine/values/time/index.js';
import {
  FileInputStream,
  FileOutputStream,
  type FileName,
  type InputStream,
} from './byte-streams.js';
import { Charset, UTF_8 } from './charsets.js';
import { onFile, pathError } from './file-errors.js';
import { File, joinPath, NamedFile, removeEntry, statusOf, temporaryName } from './file.js';
import { Uri } from './net.js';
import { BufferedReader, InputStreamReader } from './readers.js';
import { BufferedWriter, OutputStreamWriter } from './writers.js';

class Path extends NamedFile {
  getFileName(): Path | null {
    return this.path === '/' ? null : new Path(this.getName());
  }

  getParent(): Path | null {
    const parent = this.parentName();
    return parent === null ? null : new Path(parent);
  }

  getRoot(): Path | null {
    return this.isAbsolute() ? new Path('/') : null;
  }

  getNameCount(): number {
    return this.names().length;
  }

  nameAt(index: number): Path {
    return this.subpath(index, index + 1);
  }

  subpath(from: number, until: number): Path {
    if (from < 0 || from >= until || until > this.getNameCount())
      throw new IllegalArgumentException();
    return pathOf(...this.names().slice(from, until));
  }

  startsWith(prefix: FileName): boolean {
    return `${this.path}/`.startsWith(joinPath([prefix]).replace(/\/?$/, '/'));
  }

  endsWith(suffix: FileName): boolean {
    return `/${this.path}`.endsWith(`/${joinPath([suffix])}`);
  }

  resolve(other: FileName): Path {
    return String(other).startsWith('/') ? pathOf(other) : pathOf(this, other);
  }

  resolveSibling(other: FileName): Path {
    return this.getParent()?.resolve(other) ?? pathOf(other);
  }

  relativize(other: Path): Path {
    return new Path(posix.relative(this.path, other.path));
  }

  normalize(): Path {
    return pathOf(posix.normalize(this.path).replace(/^\.\/?$/, ''));
  }

  toAbsolutePath(): Path {
    return new Path(this.getAbsolutePath());
  }

  toRealPath(): Path {
    return new Path(at(this, (path) => fs.realpathSync(path)));
  }

  toFile(): File {
    return new File(this.path);
  }

  toUri(): Uri {
    return new Uri(`file://${this.urlPath()}`);
  }

  iterator(): JavaIterator<Path> {
    return javaListOf(this.names().map((name) => new Path(name))).iterator();
  }

  private names(): string[] {
    return this.path === '/' ? [] : this.path.replace(/^\//, '').split('/');
  }
}

function pathOf(...parts: FileName[]): Path {
  return new Path(joinPath(parts));
}

function at<T>(path: Path, body: (path: string) => T): T {
  return onFile(path.toString(), pathError, () => body(path.toString() || '.'));
}

/** What may follow the path and the data: a charset, then the options. */
type Extras = (Charset | JavaEnum[])[];

const charsetIn = (extras: Extras): Charset =>
  extras.find((extra) => extra instanceof Charset) ?? UTF_8;
const optionsIn = (extras: Extras): string[] => extras.find(Array.isArray)?.map(String) ?? [];

const { O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_WRONLY } = fs.constants;
const OPEN_FLAGS = {
  READ: 0,
  WRITE: 0,
  APPEND: O_APPEND,
  TRUNCATE_EXISTING: O_TRUNC,
  CREATE: O_CREAT,
  CREATE_NEW: O_CREAT | O_EXCL,
};

function newOutputStream(path: Path, ...extras: Extras): FileOutputStream {
  const options = optionsIn(extras) as (keyof typeof OPEN_FLAGS)[];
  const flags = options.reduce(
    (all, name) => all | OPEN_FLAGS[name],
    options.length ? 0 : O_CREAT | O_TRUNC,
  );
  return new FileOutputStream(path, flags | O_WRONLY, pathError);
}

function writeBytes(path: Path, bytes: Buffer, extras: Extras): Path {
  const stream = newOutputStream(path, ...extras);
  try {
    stream.put(bytes);
  } finally {
    stream.close();
  }
  return path;
}

function writeString(path: Path, text: FileName, ...extras: Extras): Path {
  return writeBytes(path, charsetIn(extras).encoder()(text.toString()), extras);
}

function newBufferedReader(path: Path, charset?: Charset): BufferedReader {
  return new BufferedReader(
    new InputStreamReader(new FileInputStream(path, pathError), charset, 'REPORT'),
  );
}

function children(folder: Path): Path[] {
  return at(folder, (path) => fs.readdirSync(path)).map((name) => folder.resolve(name));
}

function* walk(path: Path, depth: number): Generator<Path> {
  const isFolder = at(path, (name) => fs.lstatSync(name)).isDirectory();
  yield path;
  if (isFolder && depth > 0) for (const child of children(path)) yield* walk(child, depth - 1);
}

function transfer(act: (source: string, target: string) => void) {
  return (source: Path, target: Path, options: JavaEnum[]): Path => {
    at(source, (path) => fs.lstatSync(path));
    const mayReplace = optionsIn([options]).some((name) => name !== 'COPY_ATTRIBUTES');
    if (statusOf(target) && !mayReplace) throw pathError('EEXIST', target.toString());
    at(target, (path) => act(source.toString(), path));
    return target;
  };
}

function creating(create: (path: string) => unknown): (path: Path) => Path {
  return (path) => {
    at(path, create);
    return path;
  };
}

const createFile = creating((path) => fs.writeFileSync(path, '', { flag: 'wx' }));
const createDirectory = creating((path) => fs.mkdirSync(path));

/** Splits the optional folder from the names that follow it. */
function inFolder(args: (Path | string | null)[]): [Path | null, string | null, string | null] {
  return (args[0] instanceof Path ? args : [null, ...args]) as [Path | null, string, string];
}

function identityOf(path: Path): string {
  const { dev, ino } = at(path, (name) => fs.statSync(name, { bigint: true }));
  return `${dev} ${ino}`;
}

class DirectoryStream extends JavaList<Path> {
  /** The folder was read whole. */
  close(): void {}
}

class FileTime {
  constructor(private readonly micros: bigint) {}

  toMillis(): bigint {
    return this.micros / 1000n;
  }

  toInstant(): Instant {
    return instantFromMicros(this.micros);
  }

  toString(): string {
    return this.toInstant().toString();
  }
}

const get = (first: string | Uri, more: string[] = []): Path =>
  pathOf(first instanceof Uri ? first.getPath()! : first, ...more);

defineEnum('java.nio.file.StandardOpenOption', Object.keys(OPEN_FLAGS));
defineEnum('java.nio.file.StandardCopyOption', [
  'REPLACE_EXISTING',
  'COPY_ATTRIBUTES',
  'ATOMIC_MOVE',
]);
registerClass('java.nio.file.Path', Path, {
  serializable: false,
  displayName: 'sun.nio.fs.UnixPath',
});
registerClass('java.nio.file.DirectoryStream', DirectoryStream, { serializable: false });
registerClass('java.nio.file.attribute.FileTime', FileTime, { serializable: false });
registerObject('java.nio.file.Path', { of: get, toPath: pathOf });
registerObject('java.nio.file.Paths', { get });
registerObject('java.nio.file.Files', {
  exists: (path: Path) => statusOf(path) !== undefined,
  notExists: (path: Path) => statusOf(path) === undefined,
  isDirectory: (path: Path) => path.toFile().isDirectory(),
  isRegularFile: (path: Path) => path.toFile().isFile(),
  isReadable: (path: Path) => path.toFile().canRead(),
  isWritable: (path: Path) => path.toFile().canWrite(),
  isHidden: (path: Path) => path.toFile().isHidden(),
  isSymbolicLink: (path: Path) =>
    fs.lstatSync(path.toString(), { throwIfNoEntry: false })?.isSymbolicLink() ?? false,
  isSameFile: (path: Path, other: Path) =>
    path.equals(other) || identityOf(path) === identityOf(other),
  getLastModifiedTime: (path: Path) =>
    new FileTime(at(path, (name) => fs.statSync(name, { bigint: true })).mtimeNs / 1000n),
  newDirectoryStream(folder: Path, glob = '*') {
    const matcher = globMatcher(glob);
    return new DirectoryStream(children(folder).filter((child) => matcher.test(child.getName())));
  },
  copyStream(source: InputStream, target: Path, options: JavaEnum[]) {
    if (statusOf(target) && options.length === 0) throw pathError('EEXIST', target.toString());
    const bytes = source.takeAll();
    writeBytes(target, bytes, []);
    return BigInt(bytes.length);
  },
  size: (path: Path) => BigInt(at(path, (name) => fs.statSync(name)).size),
  createFile,
  createDirectory,
  createDirectories: creating((path) => fs.mkdirSync(path, { recursive: true })),
  createTempFile: (...args: (Path | string | null)[]) =>
    createFile(pathOf(temporaryName(...inFolder(args)))),
  createTempDirectory(...args: (Path | string | null)[]) {
    const [folder, prefix] = inFolder(args);
    return createDirectory(pathOf(temporaryName(folder, prefix, '')));
  },
  delete: (path: Path) => at(path, removeEntry),
  deleteIfExists(path: Path) {
    const exists = statusOf(path) !== undefined;
    if (exists) at(path, removeEntry);
    return exists;
  },
  copy: transfer((source, target) =>
    fs.statSync(source).isDirectory() ? fs.mkdirSync(target) : fs.copyFileSync(source, target),
  ),
  move: transfer(fs.renameSync),
  list: (folder: Path) => new JavaStream(children(folder)),
  walk: (root: Path, depth = Infinity) => new JavaStream([...walk(root, depth)]),
  readAllBytes: (path: Path) => boxBytes(new FileInputStream(path, pathError).takeAll()),
  readString: (path: Path, charset?: Charset) => newBufferedReader(path, charset).takeAll(),
  readAllLines: (path: Path, charset?: Charset) =>
    javaListOf(newBufferedReader(path, charset).eachLine()),
  lines: (path: Path, charset?: Charset) => newBufferedReader(path, charset).lines(),
  write: (path: Path, bytes: BoxedByte[], ...extras: Extras) =>
    writeBytes(path, unboxBytes(bytes), extras),
  writeLines: (path: Path, lines: Iterable<FileName>, ...extras: Extras) =>
    writeString(path, Array.from(lines, (line) => `${line.toString()}\n`).join(''), ...extras),
  writeString,
  newBufferedReader,
  newBufferedWriter: (path: Path, ...extras: Extras) =>
    new BufferedWriter(new OutputStreamWriter(newOutputStream(path, ...extras), charsetIn(extras))),
  newInputStream: (path: Path) => new FileInputStream(path, pathError),
  newOutputStream,
});
