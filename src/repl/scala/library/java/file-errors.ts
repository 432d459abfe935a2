import { FileNotFoundException, IOException } from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';

const FileSystemException = exceptionClass('java.nio.file.FileSystemException', IOException);
const fileException = (name: string): typeof FileSystemException =>
  exceptionClass(`java.nio.file.${name}Exception`, FileSystemException);

const BY_CODE: Readonly<Record<string, typeof FileSystemException>> = {
  ENOENT: fileException('NoSuchFile'),
  EEXIST: fileException('FileAlreadyExists'),
  ENOTEMPTY: fileException('DirectoryNotEmpty'),
  ENOTDIR: fileException('NotDirectory'),
  EACCES: fileException('AccessDenied'),
};

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'No such file or directory',
  EISDIR: 'Is a directory',
  ENOTDIR: 'Not a directory',
  EACCES: 'Permission denied',
  ENOSPC: 'No space left on device',
  EMFILE: 'Too many open files',
  ENAMETOOLONG: 'File name too long',
  EROFS: 'Read-only file system',
  ERR_INVALID_ARG_VALUE: 'Invalid file path',
};

export type FileErrors = (code: string, path: string) => Error;

/** How each of Java's two file APIs, and an open stream, reports a failure. */
export const cannotOpen: FileErrors = (code, path) =>
  new FileNotFoundException(`${path} (${REASONS[code] ?? code})`);
export const pathError: FileErrors = (code, path) =>
  BY_CODE[code]
    ? new BY_CODE[code](path)
    : new FileSystemException(`${path}: ${REASONS[code] ?? code}`);
export const streamError: FileErrors = (code) => new IOException(REASONS[code] ?? code);

export function onFile<T>(path: string, describe: FileErrors, body: () => T): T {
  try {
    return body();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw typeof code === 'string' ? describe(code, path) : error;
  }
}

export function streamClosed(): Error {
  return new IOException('Stream closed');
}
