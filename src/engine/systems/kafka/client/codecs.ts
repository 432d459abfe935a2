/** kafkajs brings only gzip. */
import { CompressionCodecs, CompressionTypes } from 'kafkajs';
import { asBuffer, snappyBlocks, zstdBlocks } from '../../../io/codecs/block-codecs.js';
import { lazyModule } from '../../../runtime/lazy-module.js';

export const COMPRESSION_TYPES = {
  none: CompressionTypes.None,
  gzip: CompressionTypes.GZIP,
  snappy: CompressionTypes.Snappy,
  lz4: CompressionTypes.LZ4,
  zstd: CompressionTypes.ZSTD,
};

const lz4 = lazyModule<typeof import('lz4-napi')>('lz4-napi');
const fzstd = lazyModule<typeof import('fzstd')>('fzstd');
const XERIAL_MAGIC = Buffer.from('\x82SNAPPY\0', 'latin1');
const XERIAL_HEADER_BYTES = 16;

/** Java's producer writes a header and then blocks, each after its length; others, one bare block. */
function unsnappy(data: Buffer): Buffer {
  const inflate = (block: Buffer): Buffer => snappyBlocks.decompress(block, Infinity);
  if (!data.subarray(0, XERIAL_MAGIC.length).equals(XERIAL_MAGIC)) return inflate(data);
  const blocks: Buffer[] = [];
  for (let start = XERIAL_HEADER_BYTES; start < data.length;) {
    const end = start + 4 + data.readUInt32BE(start);
    blocks.push(inflate(data.subarray(start + 4, end)));
    start = end;
  }
  return Buffer.concat(blocks);
}

type Transform = (data: Buffer) => Buffer | Promise<Buffer>;

function addCodec(
  type: keyof typeof CompressionCodecs,
  compress: Transform,
  decompress: Transform,
): void {
  CompressionCodecs[type] = () => ({
    compress: async (encoder: { buffer: Buffer }) => compress(encoder.buffer),
    decompress: async (data: Buffer) => decompress(data),
  });
}

addCodec(CompressionTypes.Snappy, snappyBlocks.compress, unsnappy);
addCodec(
  CompressionTypes.LZ4,
  (data) => lz4().compressFrame(data),
  (data) => lz4().decompressFrame(data),
);
addCodec(CompressionTypes.ZSTD, zstdBlocks.compress, (data) => asBuffer(fzstd().decompress(data)));
