import { createRequire } from 'node:module';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { lazyModule } from '../../runtime/lazy-module.js';

/** Compresses one buffer at a time, as ORC, Avro and Hadoop's block streams do. */
export interface BlockCodec {
  compress(data: Buffer): Buffer;
  /** `maxLength` bounds the result. */
  decompress(data: Buffer, maxLength: number): Buffer;
}

type Zstd = typeof import('@bokuweb/zstd-wasm');

const snappy = lazyModule<typeof import('snappy')>('snappy');
const lz4 = lazyModule<typeof import('lz4-napi')>('lz4-napi');
let zstdModule: Zstd | undefined;

/** The package's own `init` is asynchronous; Emscripten's `instantiateWasm` hook need not be. */
function zstd(): Zstd {
  if (zstdModule) return zstdModule;
  const load = createRequire(import.meta.url);
  const folder = dirname(load.resolve('@bokuweb/zstd-wasm'));
  const { Module } = load(join(folder, 'module.js'));
  const { WebAssembly: wasm } = globalThis as unknown as {
    WebAssembly: Record<'Module' | 'Instance', new (...args: unknown[]) => object>;
  };
  const compiled = new wasm.Module(readFileSync(join(folder, 'zstd.wasm')));
  Module.instantiateWasm = (imports: object, receive: (instance: object) => unknown): unknown =>
    receive(new wasm.Instance(compiled, imports));
  Module.init();
  return (zstdModule = load('@bokuweb/zstd-wasm') as Zstd);
}

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const snappyBlocks: BlockCodec = {
  compress: (data) => snappy().compressSync(data),
  decompress: (data) => snappy().uncompressSync(data, { asBuffer: true }) as Buffer,
};

/** The library keeps the length in the first four bytes; the formats keep it elsewhere. */
export const lz4Blocks: BlockCodec = {
  compress: (data) => lz4().compressSync(data).subarray(4),
  decompress(data, maxLength) {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(maxLength);
    return lz4().uncompressSync(Buffer.concat([length, data]));
  },
};

export const zstdBlocks: BlockCodec = {
  compress: (data) => asBuffer(zstd().compress(data, 3)),
  decompress: (data, maxLength) =>
    asBuffer(zstd().decompress(data, { defaultHeapSize: maxLength })),
};

export const deflateBlocks: BlockCodec = {
  compress: (data) => deflateRawSync(data),
  decompress: (data) => inflateRawSync(data),
};
