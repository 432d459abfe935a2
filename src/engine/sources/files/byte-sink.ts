/** A growing buffer, with the integers that binary formats share. */
export class ByteSink {
  length = 0;
  private buffer = Buffer.allocUnsafe(256);

  byte(value: number): void {
    this.reserve(1);
    this.buffer[this.length++] = value;
  }

  bytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  varint(value: number | bigint): void {
    let rest = value;
    for (; typeof rest === 'bigint' && rest > Number.MAX_SAFE_INTEGER; rest >>= 7n) {
      this.byte(Number(rest & 127n) | 128);
    }
    for (rest = Number(rest); rest >= 128; rest = Math.floor(rest / 128)) {
      this.byte((rest % 128) | 128);
    }
    this.byte(rest);
  }

  zigzag(value: number | bigint): void {
    if (typeof value === 'number') this.varint(value < 0 ? -2 * value - 1 : 2 * value);
    else this.varint(value < 0n ? -2n * value - 1n : 2n * value);
  }

  float(value: number): void {
    this.reserve(4);
    this.length = this.buffer.writeFloatLE(value, this.length);
  }

  double(value: number): void {
    this.reserve(8);
    this.length = this.buffer.writeDoubleLE(value, this.length);
  }

  /** Gives a copy of what has been written, and starts again. */
  take(): Buffer {
    const written = Buffer.from(this.buffer.subarray(0, this.length));
    this.length = 0;
    return written;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(2 * (this.length + count));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
