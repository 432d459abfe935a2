import { constants, type Gunzip, type Inflate } from 'node:zlib';

const OUTPUT_BYTES = 1 << 16;

/** Node streams zlib only asynchronously, but the handle under the stream has a blocking call. */
interface ZlibInternals {
  readonly _writeState: Uint32Array;
  readonly _handle: {
    onerror: (message: string) => void;
    writeSync(flush: number, ...windows: [Buffer, number, number, Buffer, number, number]): void;
  };
}

/** Decompresses in constant memory, through any number of concatenated gzip members. */
export function* inflate(stream: Gunzip | Inflate, chunks: Iterable<Buffer>): Generator<Buffer> {
  const { _handle: handle, _writeState: state } = stream as unknown as ZlibInternals;
  let failure: string | undefined;
  handle.onerror = (message) => (failure = message);

  function* feed(input: Buffer, flush: number): Generator<Buffer> {
    for (let unread = input.length, room = 0; room === 0;) {
      const output = Buffer.allocUnsafe(OUTPUT_BYTES);
      handle.writeSync(flush, input, input.length - unread, unread, output, 0, OUTPUT_BYTES);
      if (failure !== undefined) throw new RangeError(failure);
      [room, unread] = state;
      if (room < OUTPUT_BYTES) yield output.subarray(0, OUTPUT_BYTES - room);
    }
  }

  try {
    let isEmpty = true;
    for (const chunk of chunks) {
      isEmpty = false;
      yield* feed(chunk, constants.Z_NO_FLUSH);
    }
    if (!isEmpty) yield* feed(Buffer.alloc(0), constants.Z_FINISH);
  } finally {
    stream.close();
  }
}
