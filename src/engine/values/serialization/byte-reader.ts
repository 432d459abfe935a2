/** Strings are cut from one decoded copy of the buffer, unless that would be wasteful. */
const LARGEST_DECODED_BUFFER = 1 << 18;
/** V8 copies a shorter substring; a longer one would keep the whole decoded buffer alive. */
const LONGEST_COPIED_SUBSTRING = 12;

/** Reads what `ByteWriter` wrote. */
export class ByteReader {
  position = 0;
  private readonly bytes: Buffer;
  private readonly view: DataView;
  private decoded: string | undefined;

  constructor(bytes: Uint8Array) {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    return this.bytes[this.position++];
  }

  int32(): number {
    return this.view.getInt32((this.position += 4) - 4, true);
  }

  int64(): bigint {
    return this.view.getBigInt64((this.position += 8) - 8, true);
  }

  float64(): number {
    return this.view.getFloat64((this.position += 8) - 8, true);
  }

  count(): number {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.bytes[this.position++];
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  /** A view of the next bytes, not a copy. */
  raw(length: number): Buffer {
    return this.bytes.subarray(this.position, (this.position += length));
  }

  string(): string {
    const header = this.count();
    const length = header >>> 1;
    const start = this.position;
    if (header & 1) return this.bytes.toString('utf16le', start, (this.position += 2 * length));
    this.position += length;
    if (length > LONGEST_COPIED_SUBSTRING || this.bytes.length > LARGEST_DECODED_BUFFER) {
      return this.bytes.toString('latin1', start, this.position);
    }
    this.decoded ??= this.bytes.toString('latin1');
    return this.decoded.substring(start, this.position);
  }
}
