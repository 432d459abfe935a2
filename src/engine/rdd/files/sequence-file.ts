/** Hadoop's SequenceFile, version 6: plain, record-compressed and block-compressed. */
import { randomBytes } from 'node:crypto';
import { IOException } from '../../errors/java-exceptions.js';
import type { ChunkReader } from '../../io/chunk-reader.js';
import { codecNamed, type Codec } from '../../io/codecs/codecs.js';
import { FileWriter } from '../../io/file-writer.js';
import { extraBytes, lengthPrefixed, readVariableInt, variableInt } from './variable-int.js';

export type RawRecord = readonly [key: Buffer, value: Buffer];

export interface SequenceHeader {
  readonly keyClass: string;
  readonly valueClass: string;
  readonly codec?: Codec;
}

export const SEQUENCE_MAGIC = Buffer.from('SEQ\x06', 'latin1');
const SYNC_BYTES = 16;
const SYNC_ESCAPE = -1;
const SYNC_INTERVAL = 100_000;

function int32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeInt32BE(value);
  return bytes;
}

export class SequenceWriter {
  private readonly file: FileWriter;
  private readonly sync = randomBytes(SYNC_BYTES);
  private pending: RawRecord[] = [];
  private pendingBytes = 0;

  constructor(
    path: string,
    private readonly header: SequenceHeader,
  ) {
    const { keyClass, valueClass, codec } = header;
    const text = (name: string): Buffer => lengthPrefixed(Buffer.from(name));
    const compression = codec ? [Buffer.of(1, 1), text(codec.hadoopClass)] : [Buffer.of(0, 0)];
    this.file = new FileWriter(path);
    this.file.write(
      Buffer.concat([
        SEQUENCE_MAGIC,
        text(keyClass),
        text(valueClass),
        ...compression,
        int32(0),
        this.sync,
      ]),
    );
  }

  add(record: RawRecord): void {
    this.pending.push(record);
    this.pendingBytes += 8 + record[0].length + record[1].length;
    if (this.pendingBytes >= SYNC_INTERVAL) this.flush();
  }

  close(): void {
    if (this.pending.length > 0) this.flush();
    this.file.close();
  }

  private flush(): void {
    const { codec } = this.header;
    const body = codec ? compressedBlock(this.pending, codec) : this.pending.flatMap(plainRecord);
    this.file.write(Buffer.concat([int32(SYNC_ESCAPE), this.sync, ...body]));
    this.pending = [];
    this.pendingBytes = 0;
  }
}

function plainRecord([key, value]: RawRecord): Buffer[] {
  return [int32(key.length + value.length), int32(key.length), key, value];
}

/** The count, then the keys' lengths, the keys, the values' lengths and the values. */
function compressedBlock(records: readonly RawRecord[], codec: Codec): Buffer[] {
  const columns = [0, 1].flatMap((side) => {
    const items = records.map((record) => record[side]);
    return [items.map((item) => variableInt(item.length)), items];
  });
  const compress = (column: Buffer[]): Buffer => codec.compressor()(Buffer.concat(column), true);
  return [
    variableInt(records.length),
    ...columns.map((column) => lengthPrefixed(compress(column))),
  ];
}

export class SequenceReader {
  readonly header: SequenceHeader;
  private readonly isInBlocks: boolean;

  constructor(
    private readonly input: ChunkReader,
    private readonly path: string,
  ) {
    if (!this.take(4).equals(SEQUENCE_MAGIC)) {
      throw new IOException(`${path} is not a SequenceFile.`);
    }
    const [keyClass, valueClass] = [this.takePrefixed().toString(), this.takePrefixed().toString()];
    const [isCompressed, isInBlocks] = this.take(2);
    const codec = isCompressed ? codecNamed(this.takePrefixed().toString()) : undefined;
    for (let texts = 2 * this.take(4).readInt32BE(); texts > 0; texts--) this.takePrefixed();
    this.take(SYNC_BYTES);
    this.header = { keyClass, valueClass, codec };
    this.isInBlocks = isInBlocks !== 0;
  }

  *records(): Generator<RawRecord, void> {
    while (!this.input.atEnd()) {
      const length = this.take(4).readInt32BE();
      if (length === SYNC_ESCAPE) {
        this.take(SYNC_BYTES);
        if (this.isInBlocks && !this.input.atEnd()) yield* this.block();
      } else {
        const key = this.take(this.take(4).readInt32BE());
        yield [key, this.decompressed(this.take(length - key.length))];
      }
    }
  }

  private block(): RawRecord[] {
    const count = this.takeVariableInt();
    const [keys, values] = [this.column(count), this.column(count)];
    return keys.map((key, i) => [key, values[i]]);
  }

  private column(count: number): Buffer[] {
    const lengths = this.decompressed(this.takePrefixed());
    const items = this.decompressed(this.takePrefixed());
    let [lengthAt, itemAt] = [0, 0];
    return Array.from({ length: count }, () => {
      const { value, end } = readVariableInt(lengths, lengthAt);
      lengthAt = end;
      return items.subarray(itemAt, (itemAt += value));
    });
  }

  private decompressed(bytes: Buffer): Buffer {
    const { codec } = this.header;
    return codec ? Buffer.concat([...codec.decompress([bytes])]) : bytes;
  }

  private takeVariableInt(): number {
    const first = this.take(1);
    return readVariableInt(Buffer.concat([first, this.take(extraBytes(first))]), 0).value;
  }

  private takePrefixed(): Buffer {
    return this.take(this.takeVariableInt());
  }

  private take(length: number): Buffer {
    return takeOrFail(this.input, length, this.path);
  }
}

export function takeOrFail(input: ChunkReader, length: number, path: string): Buffer {
  try {
    return input.take(length);
  } catch (error) {
    throw error instanceof RangeError ? new IOException(`${path} is cut short or damaged.`) : error;
  }
}
