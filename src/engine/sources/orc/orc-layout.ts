/** The numbers of the ORC specification, and its framing of compressed data. */
import { unsupported } from '../../errors/spark-errors.js';
import {
  deflateBlocks,
  lz4Blocks,
  snappyBlocks,
  zstdBlocks,
  type BlockCodec,
} from '../../io/codecs/block-codecs.js';
import { ByteCursor } from '../files/byte-cursor.js';

export const MAGIC = 'ORC';
export const TYPE_KINDS = [
  'boolean',
  'byte',
  'short',
  'int',
  'long',
  'float',
  'double',
  'string',
  'binary',
  'timestamp',
  'array',
  'map',
  'struct',
  'union',
  'decimal',
  'date',
  'varchar',
  'char',
  'instant',
] as const;
export const Stream = { present: 0, data: 1, length: 2, dictionary: 3, secondary: 5 } as const;
export const CODEC_NAMES = ['none', 'zlib', 'snappy', 'lzo', 'lz4', 'zstd', 'brotli'];
export const PROLEPTIC_CALENDAR = 2;
/** Spark notes here the types that ORC lacks. */
export const SPARK_TYPE_ATTRIBUTE = 'spark.sql.catalyst.type';
/** 2015-01-01, from which timestamps count. */
export const BASE_DAY = 16436;

const BLOCK_CODECS: Readonly<Record<string, BlockCodec>> = {
  zlib: deflateBlocks,
  snappy: snappyBlocks,
  lz4: lz4Blocks,
  zstd: zstdBlocks,
};

export class OrcCompression {
  private readonly codec: BlockCodec | undefined;

  constructor(
    readonly kind: number,
    readonly blockSize: number,
  ) {
    this.codec = BLOCK_CODECS[CODEC_NAMES[kind]];
    if (kind !== 0 && !this.codec) {
      throw unsupported(`ORC files compressed with ${CODEC_NAMES[kind] ?? `codec ${kind}`}`);
    }
  }

  /** Each block starts with its length, whose lowest bit says that it was left as it is. */
  decompress(bytes: Buffer): Buffer {
    if (!this.codec) return bytes;
    const blocks: Buffer[] = [];
    for (const input = new ByteCursor(bytes); !input.atEnd;) {
      const header = input.take(3).readUIntLE(0, 3);
      const block = input.take(header >> 1);
      blocks.push(header & 1 ? block : this.codec.decompress(block, this.blockSize));
    }
    return Buffer.concat(blocks);
  }

  compress(bytes: Buffer): Buffer {
    if (!this.codec) return bytes;
    const parts: Buffer[] = [];
    for (let start = 0; start < bytes.length; start += this.blockSize) {
      const plain = bytes.subarray(start, start + this.blockSize);
      const packed = this.codec.compress(plain);
      const block = packed.length < plain.length ? packed : plain;
      const header = Buffer.alloc(3);
      header.writeUIntLE(block.length * 2 + (block === plain ? 1 : 0), 0, 3);
      parts.push(header, block);
    }
    return Buffer.concat(parts);
  }
}
