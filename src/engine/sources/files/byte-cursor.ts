/** Reads the integers that binary formats share. Reading past the end throws a RangeError. */
export class ByteCursor {
  constructor(
    readonly bytes: Buffer,
    public position = 0,
  ) {}

  get atEnd(): boolean {
    return this.position >= this.bytes.length;
  }

  byte(): number {
    if (this.atEnd) throw new RangeError('The data ends too soon.');
    return this.bytes[this.position++];
  }

  take(length: number): Buffer {
    if (length < 0 || this.position + length > this.bytes.length) {
      throw new RangeError('The data ends too soon.');
    }
    return this.bytes.subarray(this.position, (this.position += length));
  }

  /** Exact up to 2^53. */
  varint(): number {
    for (let value = 0, scale = 1; ; scale *= 128) {
      const byte = this.byte();
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  zigzag(): number {
    const value = this.varint();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  bigVarint(): bigint {
    const start = this.position;
    const small = this.varint();
    if (this.position - start <= 7) return BigInt(small);
    let value = 0n;
    for (let at = this.position - 1; at >= start; at--) {
      value = (value << 7n) | BigInt(this.bytes[at] & 127);
    }
    return value;
  }

  bigZigzag(): bigint {
    return fromZigzag(this.bigVarint());
  }
}

export function fromZigzag(value: bigint): bigint {
  return (value >> 1n) ^ -(value & 1n);
}
