import { closeSync, fstatSync, openSync, readSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { IOException } from '../../../../engine/errors/java-exceptions.js';
import { readInputLine } from '../../../../engine/runtime/input.js';
import { boxByte, boxBytes, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass } from '../../../../engine/values/class-registry.js';
import { charsetOf, type Charset } from './charsets.js';
import { cannotOpen, onFile, streamClosed, streamError, type FileErrors } from './file-errors.js';

export const BUFFER_SIZE = 8192;
const READ_SIZE = 1 << 16;
const NO_BYTES = Buffer.alloc(0);

/** A name, a File or a Path. */
export type FileName = { toString(): string };

export abstract class InputStream {
  private held: Buffer = NO_BYTES;

  /** Empty at the end. */
  protected abstract fetch(): Buffer;

  /** Up to `limit` bytes; none at the end. */
  take(limit = Infinity): Buffer {
    if (this.held.length === 0) this.held = this.fetch();
    const taken = this.held.subarray(0, Math.min(limit, this.held.length));
    this.held = this.held.subarray(taken.length);
    return taken;
  }

  takeAll(limit = Infinity): Buffer {
    const chunks: Buffer[] = [];
    for (let left = limit; left > 0;) {
      const chunk = this.take(left);
      if (chunk.length === 0) break;
      chunks.push(chunk);
      left -= chunk.length;
    }
    return Buffer.concat(chunks);
  }

  read(target?: BoxedByte[], offset = 0, length = target?.length ?? 1): number {
    const bytes = this.take(length);
    if (bytes.length === 0 && length > 0) return -1;
    if (!target) return bytes[0];
    bytes.forEach((byte, index) => (target[offset + index] = boxByte(byte)));
    return bytes.length;
  }

  readAllBytes(): BoxedByte[] {
    return boxBytes(this.takeAll());
  }

  readNBytes(count: number): BoxedByte[] {
    return boxBytes(this.takeAll(count));
  }

  skip(count: bigint): bigint {
    return BigInt(this.takeAll(Number(count)).length);
  }

  transferTo(target: OutputStream): bigint {
    const bytes = this.takeAll();
    target.put(bytes);
    return BigInt(bytes.length);
  }

  available(): number {
    return this.held.length + this.unfetched();
  }

  protected unfetched(): number {
    return 0;
  }

  protected dropHeld(): void {
    this.held = NO_BYTES;
  }

  close(): void {
    this.dropHeld();
  }
}

export class ByteArrayInputStream extends InputStream {
  private bytes: Buffer;

  constructor(bytes: BoxedByte[] | Buffer) {
    super();
    this.bytes = Array.isArray(bytes) ? unboxBytes(bytes) : bytes;
  }

  protected fetch(): Buffer {
    const { bytes } = this;
    this.bytes = NO_BYTES;
    return bytes;
  }

  protected override unfetched(): number {
    return this.bytes.length;
  }
}

class OpenFile {
  private descriptor: number | null;

  constructor(name: FileName, flags: string | number, describe: FileErrors) {
    const path = name.toString();
    this.descriptor = onFile(path, describe, () => openSync(path, flags));
    if (!fstatSync(this.descriptor).isDirectory()) return;
    this.close();
    throw describe('EISDIR', path);
  }

  use<T>(body: (descriptor: number) => T): T {
    const { descriptor } = this;
    if (descriptor === null) throw new IOException('Stream Closed');
    return onFile('', streamError, () => body(descriptor));
  }

  close(): void {
    if (this.descriptor !== null) closeSync(this.descriptor);
    this.descriptor = null;
  }
}

export class FileInputStream extends InputStream {
  private readonly file: OpenFile;
  private fetched = 0;
  private isDrained = false;

  constructor(name: FileName, describe = cannotOpen) {
    super();
    this.file = new OpenFile(name, 'r', describe);
  }

  /** Programs often leave a file open, and no finalizer would close it, so its end does. */
  protected fetch(): Buffer {
    if (this.isDrained) return NO_BYTES;
    const buffer = Buffer.allocUnsafe(READ_SIZE);
    const count = this.file.use((descriptor) => readSync(descriptor, buffer));
    this.fetched += count;
    this.isDrained = count === 0;
    if (this.isDrained) this.file.close();
    return buffer.subarray(0, count);
  }

  protected override unfetched(): number {
    return this.isDrained
      ? 0
      : this.file.use((descriptor) => fstatSync(descriptor).size) - this.fetched;
  }

  override close(): void {
    super.close();
    this.isDrained = false;
    this.file.close();
  }
}

export class BufferedInputStream extends InputStream {
  constructor(protected readonly source: InputStream) {
    super();
  }

  protected fetch(): Buffer {
    return this.source.take();
  }

  protected override unfetched(): number {
    return this.source.available();
  }

  override close(): void {
    super.close();
    this.source.close();
  }
}

class GZIPInputStream extends BufferedInputStream {
  protected override fetch(): Buffer {
    const packed = this.source.takeAll();
    if (packed.length === 0) return packed;
    return onFile(
      '',
      () => new IOException('Not in GZIP format'),
      () => gunzipSync(packed),
    );
  }
}

export class StandardInput extends InputStream {
  protected fetch(): Buffer {
    const line = readInputLine();
    return line === null ? NO_BYTES : Buffer.from(`${line}\n`);
  }
}

export abstract class OutputStream {
  abstract put(bytes: Buffer): void;

  write(data: number | BoxedByte[], offset = 0, length = Infinity): void {
    this.put(
      typeof data === 'number' ? Buffer.of(data) : unboxBytes(data.slice(offset, offset + length)),
    );
  }

  flush(): void {}

  close(): void {
    this.flush();
  }
}

export class ByteArrayOutputStream extends OutputStream {
  private chunks: Buffer[] = [];

  put(bytes: Buffer): void {
    this.chunks.push(bytes);
  }

  contents(): Buffer {
    return Buffer.concat(this.chunks);
  }

  size(): number {
    return this.contents().length;
  }

  reset(): void {
    this.chunks = [];
  }

  toByteArray(): BoxedByte[] {
    return boxBytes(this.contents());
  }

  override toString(charset?: Charset | string): string {
    return charsetOf(charset).decode(this.contents());
  }
}

export class FileOutputStream extends OutputStream {
  private readonly file: OpenFile;

  /** `mode` says whether to append, or gives the system's flags. */
  constructor(name: FileName, mode: boolean | number = false, describe = cannotOpen) {
    super();
    this.file = new OpenFile(name, typeof mode === 'number' ? mode : mode ? 'a' : 'w', describe);
  }

  put(bytes: Buffer): void {
    this.file.use((descriptor) => writeFileSync(descriptor, bytes));
  }

  override close(): void {
    this.file.close();
  }
}

class BufferedOutputStream extends OutputStream {
  protected readonly held = new ByteArrayOutputStream();
  private heldSize = 0;

  constructor(protected readonly target: OutputStream) {
    super();
  }

  put(bytes: Buffer): void {
    this.held.put(bytes);
    this.heldSize += bytes.length;
    if (this.heldSize >= BUFFER_SIZE) this.flush();
  }

  override flush(): void {
    if (this.heldSize > 0) this.target.put(this.held.contents());
    this.held.reset();
    this.heldSize = 0;
    this.target.flush();
  }

  override close(): void {
    this.flush();
    this.target.close();
  }
}

class GZIPOutputStream extends OutputStream {
  private held: ByteArrayOutputStream | null = new ByteArrayOutputStream();

  constructor(private readonly target: OutputStream) {
    super();
  }

  put(bytes: Buffer): void {
    if (!this.held) throw streamClosed();
    this.held.put(bytes);
  }

  finish(): void {
    if (this.held) this.target.put(gzipSync(this.held.contents()));
    this.held = null;
  }

  override close(): void {
    this.finish();
    this.target.close();
  }
}

export function registerStreams(
  packageName: string,
  classes: Record<string, abstract new (...args: never[]) => object>,
): void {
  for (const [name, implementation] of Object.entries(classes)) {
    registerClass(`${packageName}.${name}`, implementation, { serializable: false });
  }
}

registerStreams('java.io', {
  InputStream,
  ByteArrayInputStream,
  FileInputStream,
  BufferedInputStream,
});
registerStreams('java.io', {
  OutputStream,
  ByteArrayOutputStream,
  FileOutputStream,
  BufferedOutputStream,
});
registerStreams('java.util.zip', { GZIPInputStream, GZIPOutputStream });
