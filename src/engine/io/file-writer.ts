import { closeSync, mkdirSync, openSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Codec, Compressor } from './codecs/codecs.js';
import { withIoErrors } from './io-errors.js';

const TEXT_LENGTH = 1 << 15;
const FLUSH_BYTES = 1 << 20;

/** Writes one new file in a staging folder. It holds no descriptor between flushes. */
export class FileWriter {
  /** Before compression, and without the text that is still buffered. */
  private written = 0;
  private text = '';
  private pieces: Uint8Array[] = [];
  private buffered = 0;
  private readonly compress: Compressor | undefined;

  constructor(
    readonly path: string,
    codec?: Codec,
  ) {
    this.compress = codec?.compressor();
    withIoErrors('write', path, () => {
      mkdirSync(dirname(path), { recursive: true });
      closeSync(openSync(path, 'w'));
    });
  }

  /** How many bytes it has been given. */
  get position(): number {
    return this.written + Buffer.byteLength(this.text);
  }

  /** Writes UTF-8. */
  writeText(text: string): void {
    this.text += text;
    if (this.text.length >= TEXT_LENGTH) this.encodeText();
  }

  /** Keeps `bytes` until the next flush, so the caller must not reuse them. */
  write(bytes: Uint8Array): void {
    this.encodeText();
    this.pieces.push(bytes);
    this.written += bytes.length;
    if ((this.buffered += bytes.length) >= FLUSH_BYTES) this.flush(false);
  }

  close(): void {
    this.encodeText();
    this.flush(true);
  }

  private encodeText(): void {
    const { text } = this;
    this.text = '';
    if (text !== '') this.write(Buffer.from(text));
  }

  private flush(isLast: boolean): void {
    const plain = Buffer.concat(this.pieces);
    this.pieces = [];
    this.buffered = 0;
    const bytes = this.compress?.(plain, isLast) ?? plain;
    withIoErrors('write', this.path, () => {
      const descriptor = openSync(this.path, 'a');
      try {
        for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
      } finally {
        closeSync(descriptor);
      }
    });
  }
}
