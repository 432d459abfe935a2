import { IOException } from '../errors/java-exceptions.js';
import { Throwable } from '../errors/throwable.js';
import { Cancelled, checkCancelled } from '../runtime/cancellation.js';
import { codecOfPath } from './codecs/codecs.js';
import { fileSystemOf } from './file-system.js';

/** Small enough that its text stays in V8's young generation. */
const CHUNK_BYTES = 1 << 16;

/** A file's bytes as they are stored. */
export function* readRawChunks(path: string, start = 0, end = Infinity): Generator<Buffer> {
  const file = fileSystemOf(path).open(path);
  try {
    for (let position = start; position < end;) {
      checkCancelled();
      const chunk = file.read(position, Math.min(CHUNK_BYTES, end - position));
      if (chunk.length === 0) return;
      position += chunk.length;
      yield chunk;
    }
  } finally {
    file.close();
  }
}

/** A file's bytes, decompressed if its extension names a codec. */
export function* readChunks(path: string): Generator<Buffer> {
  const codec = codecOfPath(path);
  const stored = readRawChunks(path);
  if (!codec) return yield* stored;
  try {
    yield* codec.decompress(stored);
  } catch (error) {
    if (error instanceof Throwable || error instanceof Cancelled) throw error;
    throw new IOException(`${path} is cut short, damaged, or not ${codec.name} data.`);
  } finally {
    stored.return(undefined);
  }
}

/** The first bytes of a file after decompression: at least `length`, if it has that many. */
export function readHead(path: string, length = CHUNK_BYTES): Buffer {
  const chunks: Buffer[] = [];
  let total = 0;
  for (const chunk of readChunks(path)) {
    chunks.push(chunk);
    if ((total += chunk.length) >= length) break;
  }
  return Buffer.concat(chunks);
}
