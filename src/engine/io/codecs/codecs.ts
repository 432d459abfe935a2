import { constants, createGunzip, createInflate, deflateRawSync, gzipSync } from 'node:zlib';
import { sparkError, SparkIllegalArgumentException } from '../../errors/spark-errors.js';
import { lazyModule } from '../../runtime/lazy-module.js';
import { ChunkReader } from '../chunk-reader.js';
import { asBuffer, lz4Blocks, snappyBlocks, zstdBlocks, type BlockCodec } from './block-codecs.js';
import { decompressBzip2 } from './bzip2-reader.js';
import { bzip2Compressor } from './bzip2-writer.js';
import { inflate } from './inflate.js';

/** Takes a stream's pieces in order, and gives the bytes to store for each. */
export type Compressor = (data: Buffer, isLast: boolean) => Buffer;

/** One of Hadoop's whole-file compression formats. */
export interface Codec {
  readonly name: string;
  readonly extension: string;
  readonly hadoopClass: string;
  decompress(chunks: Iterable<Buffer>): Iterable<Buffer>;
  compressor(): Compressor;
}

type Coding = Pick<Codec, 'decompress' | 'compressor'>;

interface ZstdStreams {
  Decompress: new (onData: (data: Uint8Array) => void) => {
    push(data: Uint8Array, isLast?: boolean): void;
  };
}

const zstdStreams = lazyModule<ZstdStreams>('fzstd');
/** Hadoop's readers have 256 KiB of room for a block, compressed or not. */
const HADOOP_BLOCK_BYTES = 1 << 17;
const ADLER_MODULUS = 65521;

function bigEndian(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

/** Each block is its plain length, then pieces that each start with their stored length. */
function hadoopBlocks(blocks: BlockCodec): Coding {
  return {
    *decompress(chunks) {
      const input = new ChunkReader(chunks);
      while (!input.atEnd()) {
        for (let missing = input.take(4).readUInt32BE(); missing > 0;) {
          const piece = blocks.decompress(input.take(input.take(4).readUInt32BE()), missing);
          missing -= piece.length;
          yield piece;
        }
      }
    },
    compressor: () => (data) => {
      const parts: Buffer[] = [];
      for (let start = 0; start < data.length; start += HADOOP_BLOCK_BYTES) {
        const block = data.subarray(start, start + HADOOP_BLOCK_BYTES);
        const stored = blocks.compress(block);
        parts.push(bigEndian(block.length, stored.length), stored);
      }
      return Buffer.concat(parts);
    },
  };
}

/** Flushed pieces of raw deflate join into one stream, between zlib's header and checksum. */
function zlibCompressor(): Compressor {
  let header = Buffer.from([0x78, 0x9c]);
  let [low, high] = [1, 0];
  return (data, isLast) => {
    for (const byte of data) {
      low = (low + byte) % ADLER_MODULUS;
      high = (high + low) % ADLER_MODULUS;
    }
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    const parts = [header, deflateRawSync(data, { finishFlush })];
    header = Buffer.alloc(0);
    return Buffer.concat(isLast ? [...parts, bigEndian(high * 65536 + low)] : parts);
  };
}

function* decompressZstd(chunks: Iterable<Buffer>): Generator<Buffer> {
  const ready: Buffer[] = [];
  const stream = new (zstdStreams().Decompress)((data) => ready.push(asBuffer(data)));
  for (const chunk of chunks) {
    stream.push(chunk);
    yield* ready.splice(0);
  }
  stream.push(new Uint8Array(0), true);
  yield* ready;
}

function codec(name: string, extension: string, className: string, coding: Coding): Codec {
  return { name, extension, hadoopClass: `org.apache.hadoop.io.compress.${className}`, ...coding };
}

const CODECS: readonly Codec[] = [
  codec('gzip', '.gz', 'GzipCodec', {
    decompress: (chunks) => inflate(createGunzip(), chunks),
    compressor: () => (data) => gzipSync(data),
  }),
  codec('deflate', '.deflate', 'DefaultCodec', {
    decompress: (chunks) => inflate(createInflate(), chunks),
    compressor: zlibCompressor,
  }),
  codec('bzip2', '.bz2', 'BZip2Codec', {
    decompress: decompressBzip2,
    compressor: bzip2Compressor,
  }),
  codec('snappy', '.snappy', 'SnappyCodec', hadoopBlocks(snappyBlocks)),
  codec('lz4', '.lz4', 'Lz4Codec', hadoopBlocks(lz4Blocks)),
  codec('zstd', '.zst', 'ZStandardCodec', {
    decompress: decompressZstd,
    compressor: () => (data) => zstdBlocks.compress(data),
  }),
];

export function codecOfPath(path: string): Codec | undefined {
  const name = path.toLowerCase();
  return CODECS.find((codec) => name.endsWith(codec.extension) || name.endsWith(`.${codec.name}`));
}

/** Finds a codec by its short name or its Hadoop class. "none" gives undefined. */
export function codecNamed(name: string): Codec | undefined {
  const short = name.toLowerCase().replace(/^(?:.*\.)?(\w+)codec$/, '$1');
  if (short === 'none' || short === 'uncompressed') return undefined;
  const found = CODECS.find((codec) => codec.name === short || codec.hadoopClass === name);
  if (found) return found;
  throw unknownCodec(name, ['none', ...CODECS.map((codec) => codec.name)]);
}

export function unknownCodec(name: string, known: readonly string[]): Error {
  return sparkError(
    SparkIllegalArgumentException,
    'CODEC_NOT_AVAILABLE.WITH_AVAILABLE_CODECS_SUGGESTION',
    `There is no codec "${name}" for this format. Use one of ${known.join(', ')}.`,
  );
}
