import { gzipSync } from 'node:zlib';

/** CRC-32. Early Node 20 has no function for it, but a gzip stream ends in it and a length. */
export function checksum(bytes: Uint8Array): bigint {
  const stream = gzipSync(bytes, { level: 0 });
  return BigInt(stream.readUInt32LE(stream.length - 8));
}
