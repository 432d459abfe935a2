import { unsupported } from '../errors/spark-errors.js';
import { remoteFileSystem } from '../systems/storage/remote-file-system.js';
import { localFileSystem } from './local-file-system.js';
import { schemeOf } from './paths.js';

export interface FileStatus {
  readonly path: string;
  readonly size: number;
  /** Milliseconds since 1970. */
  readonly modified: number;
  readonly isFolder: boolean;
}

export interface OpenFile {
  readonly size: number;
  /** Gives fewer bytes than asked for only at the end of the file. */
  read(position: number, length: number): Buffer;
  close(): void;
}

/** Where input comes from. Every call blocks. */
export interface FileSystem {
  status(path: string): FileStatus | undefined;
  /** A folder's entries, sorted by name. */
  list(folder: string): FileStatus[];
  open(path: string): OpenFile;
  /** Runs `look`, a listing at or below `path`, so that it sees no write half done. */
  observe(path: string, look: () => FileStatus[]): FileStatus[];
}

export function fileSystemOf(path: string): FileSystem {
  return schemeOf(path) ? remoteFileSystem : localFileSystem;
}

export function requireLocal(path: string): void {
  const scheme = schemeOf(path);
  if (scheme === undefined) return;
  throw unsupported(
    `the ${scheme} file system for this (${path})`,
    'Use a local path or a file: URI.',
  );
}

export function withOpenFile<T>(path: string, body: (file: OpenFile) => T): T {
  const file = fileSystemOf(path).open(path);
  try {
    return body(file);
  } finally {
    file.close();
  }
}
