/** The helpers for files, digests and exceptions that programs take from the jars beside Spark. */
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { posix } from 'node:path';
import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import type { Throwable } from '../../../../engine/errors/throwable.js';
import { copyPath, removePath } from '../../../../engine/io/path-changes.js';
import { boxBytes, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { javaListOf } from '../../../../engine/values/java-collections/index.js';
import { classNameOf } from '../../../../engine/values/to-text.js';
import { FileInputStream, FileOutputStream, type InputStream } from '../java/byte-streams.js';
import { charsetOf, type Charset } from '../java/charsets.js';
import { cannotOpen, onFile, pathError } from '../java/file-errors.js';
import { statusOf, succeeds, type File } from '../java/file.js';
import { BufferedReader, InputStreamReader } from '../java/readers.js';
import { causeChain, stackTraceText } from '../java/throwables.js';

type Encoding = Charset | string | undefined;
type Data = string | BoxedByte[];

const absolute = (file: File): string => posix.resolve(file.toString());

/** Gives false if there was nothing to delete. */
function deleteTree(file: File): boolean {
  const exists = statusOf(file) !== undefined;
  if (exists) removePath(absolute(file));
  return exists;
}

function requireFolder(file: File): File {
  if (statusOf(file)?.isDirectory()) return file;
  throw new IllegalArgumentException(`Not a directory: ${file}`);
}

function makeFolders(path: string): void {
  onFile(path, pathError, () => fs.mkdirSync(path, { recursive: true }));
}

function copy(from: File, to: File): void {
  if (!statusOf(from)) throw cannotOpen('ENOENT', from.toString());
  if (`${absolute(to)}/`.startsWith(`${absolute(from)}/`)) {
    throw new IllegalArgumentException(`Cannot copy ${from} into itself`);
  }
  copyPath(absolute(from), absolute(to));
}

function readerOf(stream: InputStream, encoding: Encoding): BufferedReader {
  return new BufferedReader(new InputStreamReader(stream, encoding));
}

const opened = (file: File): InputStream => new FileInputStream(file, pathError);

registerObject('org.apache.commons.io.FileUtils', {
  deleteDirectory: (folder: File) => statusOf(folder) && deleteTree(requireFolder(folder)),
  deleteQuietly: (file: File | null) =>
    file !== null && statusOf(file) !== undefined && succeeds(() => deleteTree(file)),
  forceMkdir: (folder: File) => makeFolders(folder.toString()),
  copyFile: copy,
  copyDirectory: (from: File, to: File) => copy(requireFolder(from), to),
  readFileToString: (file: File, encoding: Encoding) => readerOf(opened(file), encoding).takeAll(),
  readFileToByteArray: (file: File) => opened(file).readAllBytes(),
  readLines: (file: File, encoding: Encoding) =>
    javaListOf(readerOf(opened(file), encoding).eachLine()),
  writeStringToFile(file: File, text: string | null, encoding: Encoding, appends = false) {
    const bytes = charsetOf(encoding).encoder()(text ?? '');
    makeFolders(posix.dirname(absolute(file)));
    const stream = new FileOutputStream(file, appends);
    stream.put(bytes);
    stream.close();
  },
});

registerObject('org.apache.commons.io.IOUtils', {
  readText: (stream: InputStream, encoding: Encoding) => readerOf(stream, encoding).takeAll(),
  toByteArray: (stream: InputStream) => stream.readAllBytes(),
});

const getName = (path: string): string => path.replace(/^.*[/\\]/s, '');
const removeExtension = (path: string): string => path.replace(/\.[^./\\]*$/, '');

registerObject('org.apache.commons.io.FilenameUtils', {
  getName: (path: string | null) => path && getName(path),
  getBaseName: (path: string | null) => path && removeExtension(getName(path)),
  getExtension: (path: string | null) => path && path.slice(removeExtension(path).length + 1),
  removeExtension: (path: string | null) => path && removeExtension(path),
});

class Directory {
  constructor(private readonly file: File) {}

  exists(): boolean {
    return statusOf(this.file) !== undefined;
  }

  deleteRecursively(): boolean {
    return deleteTree(this.file);
  }

  toString(): string {
    return this.file.toString();
  }
}
registerClass('scala.reflect.io.Directory', Directory, { serializable: false });

const digests = ['md5', 'sha1', 'sha256', 'sha512'].flatMap((algorithm) => {
  const digest = (data: Data): Buffer =>
    createHash(algorithm)
      .update(typeof data === 'string' ? data : unboxBytes(data))
      .digest();
  return [
    [algorithm, (data: Data) => boxBytes(digest(data))],
    [`${algorithm}Hex`, (data: Data) => digest(data).toString('hex')],
  ];
});
registerObject('org.apache.commons.codec.digest.DigestUtils', Object.fromEntries(digests));

const getRootCause = (error: Throwable | null): Throwable | null =>
  error && causeChain(error).at(-1)!;
const getMessage = (error: Throwable | null): string =>
  error
    ? `${classNameOf(error).split('.').at(-1)!.replaceAll('$', '.')}: ${error.getMessage() ?? ''}`
    : '';

registerObject('org.apache.commons.lang3.exception.ExceptionUtils', {
  getRootCause,
  getMessage,
  getRootCauseMessage: (error: Throwable | null) => getMessage(getRootCause(error)),
  getStackTrace: stackTraceText,
});
