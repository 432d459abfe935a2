import { lazyModule } from '../../runtime/lazy-module.js';
import { ChunkReader } from '../chunk-reader.js';

interface Bunzip {
  readonly reader: { read(bits: number): number };
  _init_block(): boolean;
  _read_bunzip(): void;
}

const bunzip = lazyModule<new (input: object, output: object) => Bunzip>('seek-bzip');
const OUTPUT_BYTES = 1 << 16;

/** Drives the library a block at a time; its own entry point holds the whole output. */
export function* decompressBzip2(chunks: Iterable<Buffer>): Generator<Buffer> {
  const bytes = new ChunkReader(chunks);
  const input = {
    readByte: (): number => bytes.byte(),
    read: (into: Buffer, offset: number, length: number): number =>
      bytes.take(length).copy(into, offset),
  };
  const filled: Buffer[] = [];
  let current = Buffer.allocUnsafe(OUTPUT_BYTES);
  let length = 0;
  const writeByte = (byte: number): void => {
    current[length++] = byte;
    if (length < OUTPUT_BYTES) return;
    filled.push(current);
    current = Buffer.allocUnsafe(OUTPUT_BYTES);
    length = 0;
  };
  while (!bytes.atEnd()) {
    const stream = new (bunzip())(input, { writeByte });
    while (stream._init_block()) {
      stream._read_bunzip();
      yield* filled.splice(0);
    }
    // The stream's checksum; each block's own has been checked.
    stream.reader.read(32);
  }
  yield current.subarray(0, length);
}
