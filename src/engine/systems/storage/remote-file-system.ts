import { FileNotFoundException } from '../../errors/java-exceptions.js';
import type { FileStatus, FileSystem, OpenFile } from '../../io/file-system.js';
import { childPath } from '../../io/paths.js';
import { Client } from '../bridge/client.js';
import type * as operations from './client/operations.js';
import type { Entry } from './client/store.js';
import { locate, type Location } from './location.js';

/** A request costs much more than a few bytes do, so reads fetch ahead: more while they run on. */
const [SMALLEST_FETCH, LARGEST_FETCH] = [1 << 16, 8 << 20];

export const storageClient = new Client<typeof operations>('storage');

function statusAt(path: string, { size, modified, isFolder }: Entry): FileStatus {
  return { path, size, modified, isFolder };
}

export class RemoteFile implements OpenFile {
  readonly size: number;
  readonly location: Location;
  readonly entry: Entry;
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;

  constructor(uri: string) {
    this.location = locate(uri);
    const entry = storageClient.call('status', this.location);
    if (!entry || entry.isFolder) throw new FileNotFoundException(`There is no file ${uri}.`);
    this.entry = entry;
    this.size = entry.size;
  }

  read(position: number, length: number): Buffer {
    const end = Math.min(position + length, this.size);
    if (end <= position) return Buffer.alloc(0);
    if (position < this.windowStart || end > this.windowStart + this.window.length) {
      this.fetch(position, end);
    }
    return this.window.subarray(position - this.windowStart, end - this.windowStart);
  }

  close(): void {
    this.window = Buffer.alloc(0);
  }

  private fetch(position: number, needed: number): void {
    const { size, window, windowStart } = this;
    const runsOn = position >= windowStart && position <= windowStart + window.length;
    const ahead = Math.max(SMALLEST_FETCH, runsOn ? Math.min(4 * window.length, LARGEST_FETCH) : 0);
    // A footer is read backwards from the end.
    const start = Math.max(0, Math.min(position, size - SMALLEST_FETCH));
    const end = Math.min(size, Math.max(needed, start + ahead));
    const bytes = storageClient.call('read', this.location, this.entry, { start, end });
    this.window = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.windowStart = start;
  }
}

/** S3 and HDFS. */
export const remoteFileSystem: FileSystem = {
  status(path) {
    const entry = storageClient.call('status', locate(path));
    return entry && statusAt(path, entry);
  },
  list(folder) {
    const entries = storageClient.call('list', locate(folder));
    const sorted = entries.sort((left, right) => (left.name < right.name ? -1 : 1));
    return sorted.map((entry) => statusAt(childPath(folder, entry.name), entry));
  },
  open: (path) => new RemoteFile(path),
  observe: (_path, look) => look(),
};
