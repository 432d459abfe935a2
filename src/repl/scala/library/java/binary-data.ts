/** ByteBuffer, DataInputStream and DataOutputStream: numbers as bytes. */
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
} from '../../../../engine/errors/java-exceptions.js';
import { exceptionClass } from '../../../../engine/errors/throwable.js';
import { boxByte, boxBytes, unboxBytes, type BoxedByte } from '../../../../engine/values/boxes.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import { defineEnum, type JavaEnum } from '../../../../engine/values/java-enum.js';
import { BufferedInputStream, OutputStream, registerStreams } from './byte-streams.js';
import { EOFException } from './throwables.js';

const BufferOverflowException = exceptionClass(
  'java.nio.BufferOverflowException',
  RuntimeException,
);
const BufferUnderflowException = exceptionClass(
  'java.nio.BufferUnderflowException',
  RuntimeException,
);
const byteOrders = defineEnum('java.nio.ByteOrder', ['BIG_ENDIAN', 'LITTLE_ENDIAN']);

/** Each primitive's size, and its name in Buffer's big-endian methods. */
const PRIMITIVES = {
  Byte: [1, 'Int8'],
  Short: [2, 'Int16BE'],
  Char: [2, 'UInt16BE'],
  Int: [4, 'Int32BE'],
  Long: [8, 'BigInt64BE'],
  Float: [4, 'FloatBE'],
  Double: [8, 'DoubleBE'],
} as const;

type Primitive = keyof typeof PRIMITIVES;

function encode(type: Primitive, value: number | bigint): Buffer {
  const [size, name] = PRIMITIVES[type];
  const bytes = Buffer.alloc(size);
  // `writeByte` and its kin take an Int, and keep its low bits.
  if (size <= 2) bytes.writeUIntBE((value as number) & (2 ** (8 * size) - 1), 0, size);
  else bytes[`write${name}`](value as never);
  return bytes;
}

function decode(type: Primitive, bytes: Buffer): number | bigint {
  return bytes[`read${PRIMITIVES[type][1]}`]();
}

class ByteBuffer {
  private byteOrder: JavaEnum = byteOrders.BIG_ENDIAN();

  constructor(
    private readonly bytes: BoxedByte[],
    private cursor = 0,
    private end = bytes.length,
  ) {}

  array(): BoxedByte[] {
    return this.bytes;
  }

  capacity(): number {
    return this.bytes.length;
  }

  remaining(): number {
    return this.end - this.cursor;
  }

  hasRemaining(): boolean {
    return this.cursor < this.end;
  }

  position(cursor?: number): number | this {
    return cursor === undefined ? this.cursor : this.spanning(cursor, this.end);
  }

  limit(end?: number): number | this {
    return end === undefined ? this.end : this.spanning(Math.min(this.cursor, end), end);
  }

  order(byteOrder?: JavaEnum): JavaEnum | this {
    if (!byteOrder) return this.byteOrder;
    this.byteOrder = byteOrder;
    return this;
  }

  flip(): this {
    return this.spanning(0, this.cursor);
  }

  rewind(): this {
    return this.spanning(0, this.end);
  }

  clear(): this {
    return this.spanning(0, this.capacity());
  }

  getBytes(target: BoxedByte[]): this {
    Object.assign(target, boxBytes(this.take(target.length)));
    return this;
  }

  putBytes(source: BoxedByte[], index?: number): this {
    const start = this.claim(source.length, BufferOverflowException, index);
    source.forEach((byte, offset) => (this.bytes[start + offset] = byte));
    return this;
  }

  take(count: number, index?: number): Buffer {
    const start = this.claim(count, BufferUnderflowException, index);
    return unboxBytes(this.bytes.slice(start, start + count));
  }

  /** Turns big-endian bytes into the buffer's order, or back. */
  ordered(bytes: Buffer): Buffer {
    return this.byteOrder === byteOrders.BIG_ENDIAN() ? bytes : bytes.reverse();
  }

  toString(): string {
    return `java.nio.HeapByteBuffer[pos=${this.cursor} lim=${this.end} cap=${this.capacity()}]`;
  }

  /** Where `count` bytes start. Without an index they are the next ones, and the position passes them. */
  private claim(count: number, shortage: typeof RuntimeException, index?: number): number {
    if (index !== undefined) {
      if (index < 0 || index + count > this.end) throw new IndexOutOfBoundsException();
      return index;
    }
    if (count > this.remaining()) throw new shortage();
    this.cursor += count;
    return this.cursor - count;
  }

  private spanning(cursor: number, end: number): this {
    if (cursor < 0 || cursor > end || end > this.capacity()) {
      throw new IllegalArgumentException(`position ${cursor} and limit ${end} do not fit`);
    }
    [this.cursor, this.end] = [cursor, end];
    return this;
  }
}

export class DataInputStream extends BufferedInputStream {
  takeExactly(count: number): Buffer {
    const bytes = this.takeAll(count);
    if (bytes.length < count) throw new EOFException();
    return bytes;
  }

  readFully(target: BoxedByte[]): void {
    Object.assign(target, boxBytes(this.takeExactly(target.length)));
  }

  readBoolean(): boolean {
    return this.takeExactly(1)[0] !== 0;
  }

  readUTF(): string {
    const bytes = this.takeExactly(this.takeExactly(2).readUInt16BE());
    return bytes.toString('latin1').replace(/[\xc0-\xdf][^]|[\xe0-\xef][^]{2}/g, (sequence) => {
      const [lead, ...rest] = Buffer.from(sequence, 'latin1');
      return String.fromCharCode(
        rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), lead & 0x1f),
      );
    });
  }
}

/** Java's variant of UTF-8 encodes each half of a surrogate pair apart, and zero as two bytes. */
function modifiedUtf8(unit: string): number[] {
  const code = unit.charCodeAt(0);
  const last = 0x80 | (code & 0x3f);
  if (code > 0 && code < 0x80) return [code];
  return code < 0x800
    ? [0xc0 | (code >> 6), last]
    : [0xe0 | (code >> 12), 0x80 | ((code >> 6) & 0x3f), last];
}

export class DataOutputStream extends OutputStream {
  constructor(private readonly target: OutputStream) {
    super();
  }

  put(bytes: Buffer): void {
    this.target.put(bytes);
  }

  writeBoolean(value: boolean): void {
    this.write(Number(value));
  }

  writeBytes(text: string): void {
    this.put(Buffer.from(text, 'latin1'));
  }

  writeUTF(text: string): void {
    const bytes = Buffer.from(text.split('').flatMap(modifiedUtf8));
    if (bytes.length > 0xffff)
      throw new IllegalArgumentException(`encoded string too long: ${bytes.length} bytes`);
    this.put(Buffer.concat([encode('Char', bytes.length), bytes]));
  }

  override flush(): void {
    this.target.flush();
  }

  override close(): void {
    this.target.close();
  }
}

for (const type of Object.keys(PRIMITIVES) as Primitive[]) {
  const [size] = PRIMITIVES[type];
  Object.assign(ByteBuffer.prototype, {
    [`get${type}`](this: ByteBuffer, index?: number) {
      return decode(type, this.ordered(this.take(size, index)));
    },
    /** Takes an optional index, then the value. */
    [`put${type}`](this: ByteBuffer, ...args: number[]) {
      return this.putBytes(boxBytes(this.ordered(encode(type, args.pop()!))), args[0]);
    },
  });
  Reflect.set(DataInputStream.prototype, `read${type}`, function (this: DataInputStream) {
    return decode(type, this.takeExactly(size));
  });
  Reflect.set(
    DataOutputStream.prototype,
    `write${type}`,
    function (this: DataOutputStream, value: number) {
      this.put(encode(type, value));
    },
  );
}

registerStreams('java.io', { DataInputStream, DataOutputStream });
registerClass('java.nio.ByteBuffer', ByteBuffer, { serializable: false });
registerObject('java.nio.ByteBuffer', {
  allocate: (capacity: number) => new ByteBuffer(tabulate(capacity, () => boxByte(0))),
  wrap: (bytes: BoxedByte[], offset = 0, length = bytes.length) =>
    new ByteBuffer(bytes, offset, offset + length),
});
