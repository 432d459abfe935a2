/** Avro's object container file: a header with the schema, then blocks of records. */
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { unsupported } from '../../errors/spark-errors.js';
import { readRawChunks } from '../../io/byte-chunks.js';
import { ChunkReader } from '../../io/chunk-reader.js';
import { deflateBlocks, snappyBlocks } from '../../io/codecs/block-codecs.js';
import { codecNamed } from '../../io/codecs/codecs.js';
import { FileWriter } from '../../io/file-writer.js';
import { withOpenFile } from '../../io/file-system.js';
import { SPARK_VERSION } from '../../runtime/version.js';
import { ByteCursor } from '../files/byte-cursor.js';
import { ByteSink } from '../files/byte-sink.js';
import { wrongFormat } from '../files/signatures.js';

const MAGIC = 'Obj\x01';
const SYNC_BYTES = 16;
const BLOCK_BYTES = 1 << 18;

interface AvroCodec {
  compress(data: Buffer): Buffer;
  decompress(data: Buffer): Buffer;
}

/** gzip's trailer has the CRC-32, which Node 20's first releases offer in no other way. */
function checksum(data: Buffer): Buffer {
  return gzipSync(data, { level: 0 }).subarray(-8, -4).reverse();
}

function streamCodec(name: string): AvroCodec {
  return {
    compress: (data) => codecNamed(name)!.compressor()(data, true),
    decompress: (data) => Buffer.concat([...codecNamed(name)!.decompress([data])]),
  };
}

export const AVRO_CODECS = new Map<string, AvroCodec>([
  ['null', { compress: (data) => data, decompress: (data) => data }],
  [
    'deflate',
    { compress: deflateBlocks.compress, decompress: (data) => deflateBlocks.decompress(data, 0) },
  ],
  ['bzip2', streamCodec('bzip2')],
  ['zstandard', streamCodec('zstd')],
  [
    'snappy',
    {
      compress: (data) => Buffer.concat([snappyBlocks.compress(data), checksum(data)]),
      decompress(data) {
        const plain = snappyBlocks.decompress(data.subarray(0, -4), 0);
        if (!checksum(plain).equals(data.subarray(-4))) {
          throw new RangeError('A block has the wrong checksum.');
        }
        return plain;
      },
    },
  ],
]);

export function avroCodec(name: string): AvroCodec {
  const codec = AVRO_CODECS.get(name);
  if (!codec) throw unsupported(`Avro files compressed with ${name}`);
  return codec;
}

function readCount(input: ChunkReader): number {
  const bytes = [input.byte()];
  while (bytes.at(-1)! >= 128) bytes.push(input.byte());
  return new ByteCursor(Buffer.from(bytes)).zigzag();
}

export class AvroInput {
  readonly schema: unknown;
  private readonly chunks: Generator<Buffer>;
  private readonly input: ChunkReader;
  private readonly properties = new Map<string, string>();
  private readonly sync: Buffer;

  constructor(path: string) {
    const head = withOpenFile(path, (file) => file.read(0, 16));
    this.chunks = readRawChunks(path);
    const input = (this.input = new ChunkReader(this.chunks));
    try {
      if (input.take(MAGIC.length).toString('latin1') !== MAGIC) throw new RangeError('Not Avro.');
      for (let count = readCount(input); count !== 0; count = readCount(input)) {
        if (count < 0) readCount(input);
        const text = (): string => input.take(readCount(input)).toString();
        for (let left = Math.abs(count); left > 0; left--) this.properties.set(text(), text());
      }
      this.sync = input.take(SYNC_BYTES);
      this.schema = JSON.parse(this.properties.get('avro.schema') ?? '');
    } catch (error) {
      this.close();
      throw error instanceof RangeError || error instanceof SyntaxError
        ? wrongFormat(path, 'Avro', head, MAGIC)
        : error;
    }
  }

  *blocks(): Generator<{ count: number; records: ByteCursor }> {
    const { input } = this;
    const codec = avroCodec(this.properties.get('avro.codec') ?? 'null');
    while (!input.atEnd()) {
      const count = readCount(input);
      const stored = input.take(readCount(input));
      if (!input.take(SYNC_BYTES).equals(this.sync)) {
        throw new RangeError('A block does not end where it should.');
      }
      yield { count, records: new ByteCursor(codec.decompress(stored)) };
    }
  }

  close(): void {
    this.chunks.return(undefined);
  }
}

export function writeSized(out: ByteSink, bytes: Uint8Array): void {
  out.zigzag(bytes.length);
  out.bytes(bytes);
}

export class AvroOutput {
  /** Where the next record is encoded. */
  readonly records = new ByteSink();
  private readonly file: FileWriter;
  private readonly sync = randomBytes(SYNC_BYTES);
  private count = 0;

  constructor(
    path: string,
    schema: unknown,
    private readonly codecName: string,
  ) {
    const properties = {
      'avro.schema': JSON.stringify(schema),
      'avro.codec': codecName,
      'org.apache.spark.version': SPARK_VERSION,
    };
    const header = new ByteSink();
    header.bytes(Buffer.from(MAGIC));
    header.zigzag(Object.keys(properties).length);
    for (const text of Object.entries(properties).flat()) writeSized(header, Buffer.from(text));
    header.zigzag(0);
    header.bytes(this.sync);
    this.file = new FileWriter(path);
    this.file.write(header.take());
  }

  endRecord(): void {
    this.count++;
    if (this.records.length >= BLOCK_BYTES) this.endBlock();
  }

  close(): void {
    if (this.count > 0) this.endBlock();
    this.file.close();
  }

  private endBlock(): void {
    const block = new ByteSink();
    block.zigzag(this.count);
    writeSized(block, avroCodec(this.codecName).compress(this.records.take()));
    block.bytes(this.sync);
    this.file.write(block.take());
    this.count = 0;
  }
}
