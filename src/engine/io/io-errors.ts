import { FileNotFoundException, IOException } from '../errors/java-exceptions.js';
import { exceptionClass } from '../errors/throwable.js';

export const InvalidInputException = exceptionClass(
  'org.apache.hadoop.mapred.InvalidInputException',
  IOException,
);
export const FileAlreadyExistsException = exceptionClass(
  'org.apache.hadoop.mapred.FileAlreadyExistsException',
  IOException,
);

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EDQUOT: 'the disk quota is used up',
  EEXIST: 'a file is in the way',
  EFBIG: 'the file would be larger than the system allows',
  EISDIR: 'it is a folder',
  ELOOP: 'its symbolic links form a loop',
  EMFILE: 'too many files are open',
  ENAMETOOLONG: 'the name is too long',
  ENOENT: 'it does not exist',
  ENOSPC: 'the disk is full',
  ENOTDIR: 'a part of the path is not a folder',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  EXDEV: 'it lies on another file system',
};

export function systemErrorCode(error: unknown): string | undefined {
  const { code, syscall } = (error ?? {}) as NodeJS.ErrnoException;
  return syscall === undefined ? undefined : code;
}

/** Runs `body`, and turns a failed system call into an IOException that names the path. */
export function withIoErrors<T>(verb: string, path: string, body: () => T): T {
  try {
    return body();
  } catch (error) {
    const code = systemErrorCode(error);
    if (code === undefined) throw error;
    const message = `Cannot ${verb} ${path}: ${CAUSES[code] ?? `the system reports ${code}`}.`;
    throw code === 'ENOENT' ? new FileNotFoundException(message) : new IOException(message);
  }
}
