/** What Hadoop's `FileSystem` answers with. */
import { NoSuchElementException } from '../../../../engine/errors/java-exceptions.js';
import type { FileStatus as Entry } from '../../../../engine/io/file-system.js';
import { toUri } from '../../../../engine/io/paths.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { Path } from './path.js';

export class FileStatus {
  constructor(private readonly entry: Entry) {}

  getPath(): Path {
    return new Path(toUri(this.entry.path));
  }

  getLen(): bigint {
    return BigInt(this.entry.size);
  }

  getModificationTime(): bigint {
    return BigInt(this.entry.modified);
  }

  isDirectory(): boolean {
    return this.entry.isFolder;
  }

  isFile(): boolean {
    return !this.entry.isFolder;
  }

  compareTo(other: FileStatus): number {
    return this.getPath().compareTo(other.getPath());
  }

  equals(other: unknown): boolean {
    return other instanceof FileStatus && other.entry.path === this.entry.path;
  }

  hashCode(): number {
    return this.getPath().hashCode();
  }

  toString(): string {
    const { path, isFolder, size, modified } = this.entry;
    const length = isFolder ? '' : `length=${size}; `;
    return `FileStatus{path=${toUri(path)}; isDirectory=${isFolder}; ${length}modification_time=${modified}}`;
  }
}

export class RemoteIterator {
  private index = 0;

  constructor(private readonly entries: readonly Entry[]) {}

  hasNext(): boolean {
    return this.index < this.entries.length;
  }

  next(): FileStatus {
    if (!this.hasNext()) throw new NoSuchElementException('No more entries');
    return new FileStatus(this.entries[this.index++]);
  }
}

export class ContentSummary {
  constructor(private readonly entries: readonly Entry[]) {}

  getLength(): bigint {
    return BigInt(this.entries.reduce((sum, { isFolder, size }) => sum + (isFolder ? 0 : size), 0));
  }

  getFileCount(): bigint {
    return BigInt(this.entries.length) - this.getDirectoryCount();
  }

  getDirectoryCount(): bigint {
    return BigInt(this.entries.filter(({ isFolder }) => isFolder).length);
  }
}

registerClass('org.apache.hadoop.fs.FileStatus', FileStatus);
registerClass('org.apache.hadoop.fs.LocatedFileStatus', FileStatus);
registerClass('org.apache.hadoop.fs.RemoteIterator', RemoteIterator, { serializable: false });
registerClass('org.apache.hadoop.fs.ContentSummary', ContentSummary, { serializable: false });
