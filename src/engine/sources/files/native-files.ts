import { FileNotFoundException } from '../../errors/java-exceptions.js';
import { fileSystemOf, type FileStatus } from '../../io/file-system.js';
import { schemeOf } from '../../io/paths.js';
import { sqlString } from '../../sql/lowering/sql-literal.js';

/** Below this, starting one of DuckDB's readers costs more than our own parsers take. */
export const NATIVE_READ_BYTES = 1 << 19;

export function totalSize(files: readonly FileStatus[]): number {
  return files.reduce((total, { size }) => total + size, 0);
}

/** A list of paths for one of DuckDB's readers, which take every path as a pattern. */
export function pathListSql(files: readonly Pick<FileStatus, 'path'>[]): string {
  return `[${files.map(({ path }) => sqlString(path.replace(/[*?[]/g, '[$&]'))).join(', ')}]`;
}

/** The file as it is now, which may not be as it was listed. */
export function currentStatus({ path }: FileStatus): FileStatus {
  const status = fileSystemOf(path).status(path);
  if (!status) throw new FileNotFoundException(path);
  return status;
}

/** The files as they are now, if they are local, large enough for a native read and none has gone. */
export function currentFiles(files: readonly FileStatus[]): FileStatus[] | undefined {
  if (totalSize(files) < NATIVE_READ_BYTES || files.some(({ path }) => schemeOf(path))) {
    return undefined;
  }
  const current = files.map(({ path }) => fileSystemOf(path).status(path));
  return current.every((file) => file !== undefined) ? current : undefined;
}

const MOST_REMEMBERED = 20_000;

/** Remembers what was learned of a file for as long as the file stays as it was. */
export class FileMemo<T> {
  private readonly entries = new Map<string, T>();

  get(file: FileStatus, variant = ''): T | undefined {
    return this.entries.get(FileMemo.keyOf(file, variant));
  }

  set(file: FileStatus, value: T, variant = ''): T {
    if (this.entries.size >= MOST_REMEMBERED) this.entries.clear();
    this.entries.set(FileMemo.keyOf(file, variant), value);
    return value;
  }

  private static keyOf({ path, size, modified }: FileStatus, variant: string): string {
    return `${path}\0${size}\0${modified}\0${variant}`;
  }
}
