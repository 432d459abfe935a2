import { openSync, readSync } from 'node:fs';
import { libraryFileName, libraryFormatVersion } from './format.js';
import type { LibraryIndex, Span } from './format.js';

const blockSize = 1 << 16;

function location(): URL {
  const isBundled = !import.meta.url.endsWith('.ts');
  return new URL(
    isBundled ? libraryFileName : `../../../../../dist/${libraryFileName}`,
    import.meta.url,
  );
}

/** Reads the prepared library a chunk at a time. It stays open for as long as the shell runs. */
export class StoredLibrary {
  readonly index: LibraryIndex;
  private readonly descriptor = openSync(location(), 'r');
  private readonly chunksStart: number;

  constructor() {
    let head = this.readBytes(0, blockSize);
    for (let size = blockSize; !head.includes('\n') && head.length === size;)
      head = this.readBytes(0, (size *= 2));
    this.chunksStart = head.indexOf('\n') + 1;
    this.index = JSON.parse(head.toString('utf8', 0, this.chunksStart)) as LibraryIndex;
    if (this.index.version !== libraryFormatVersion)
      throw new Error(`${libraryFileName} is from another version: build again`);
  }

  private readBytes(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.descriptor, bytes, 0, length, offset));
  }

  read<T>([offset, length]: Span): T {
    return JSON.parse(this.readBytes(this.chunksStart + offset, length).toString()) as T;
  }
}
