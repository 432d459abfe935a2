import { withOpenFile } from '../../../../engine/io/file-system.js';
import { newDraft, publishFile } from '../../../../engine/io/path-changes.js';
import { resolvePath, schemeOf } from '../../../../engine/io/paths.js';
import { registerObject } from '../../../../engine/values/class-registry.js';
import { DataInputStream, DataOutputStream } from '../java/binary-data.js';
import {
  FileOutputStream,
  InputStream,
  registerStreams,
  type OutputStream,
} from '../java/byte-streams.js';
import { streamClosed } from '../java/file-errors.js';
import { EOFException } from '../java/throwables.js';

const FETCH_SIZE = 1 << 20;

/** Holds no descriptor between reads, because programs often leave a file open. */
class SeekableFile extends InputStream {
  /** How far it has read ahead. */
  fetched = 0;
  private isClosed = false;

  constructor(
    private readonly path: string,
    readonly size: number,
  ) {
    super();
  }

  protected fetch(): Buffer {
    if (this.isClosed) throw streamClosed();
    const bytes = withOpenFile(this.path, (file) => file.read(this.fetched, FETCH_SIZE));
    this.fetched += bytes.length;
    return bytes;
  }

  protected override unfetched(): number {
    return this.size - this.fetched;
  }

  override close(): void {
    this.isClosed = true;
  }
}

export class FSDataInputStream extends DataInputStream {
  private readonly file: SeekableFile;

  constructor(path: string, size: number) {
    const file = new SeekableFile(path, size);
    super(file);
    this.file = file;
  }

  getPos(): bigint {
    return BigInt(this.file.size - this.available());
  }

  seek(position: bigint): void {
    if (position < 0 || position > this.file.size) {
      throw new EOFException(`Cannot seek to ${position} in a file of ${this.file.size} bytes`);
    }
    this.dropHeld();
    this.file.fetched = Number(position);
  }
}

/** A remote file is gathered on the local disk, and appears when it is closed. */
export class FSDataOutputStream extends DataOutputStream {
  private written = 0;
  private draft: string | undefined;

  constructor(private readonly path: string) {
    const draft = schemeOf(path) && newDraft();
    super(new FileOutputStream(draft ?? path));
    this.draft = draft;
  }

  override put(bytes: Buffer): void {
    super.put(bytes);
    this.written += bytes.length;
  }

  getPos(): bigint {
    return BigInt(this.written);
  }

  override close(): void {
    super.close();
    const { draft } = this;
    this.draft = undefined;
    if (draft) publishFile(draft, this.path);
  }
}

registerStreams('org.apache.hadoop.fs', { FSDataInputStream, FSDataOutputStream });
registerObject('org.apache.spark.input.PortableDataStreamOps', {
  open(stream: { getPath(): string }) {
    const path = resolvePath(stream.getPath());
    return new FSDataInputStream(
      path,
      withOpenFile(path, ({ size }) => size),
    );
  },
});
registerObject('org.apache.hadoop.io.IOUtils', {
  copyBytes(from: InputStream, to: OutputStream, sizing: unknown, close?: boolean) {
    for (let bytes = from.take(); bytes.length > 0; bytes = from.take()) to.put(bytes);
    // Given a Configuration and no flag, it closes; given a buffer size, it does not.
    if (close ?? typeof sizing !== 'number') for (const stream of [to, from]) stream.close();
  },
  closeStream: (stream: { close(): void } | null) => stream?.close(),
});
