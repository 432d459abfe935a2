export type Stream = 'out' | 'err';

export interface OutputChunk {
  readonly stream: Stream;
  readonly text: string;
}

const LOCK = 0;
const USED = 1;
const CONTROL_BYTES = 8;
const CAPACITY = 1 << 19;
const HEADER_BYTES = 4;
const LONGEST_PIECE = 1 << 15;

/**
 * Carries text from any thread to the main one, in order. A writer waits while the buffer is
 * full, so a runaway `println` loop cannot swamp the terminal's thread.
 */
export class OutputChannel {
  private readonly control: Int32Array;
  private readonly bytes: Buffer;

  constructor(readonly memory = new SharedArrayBuffer(CONTROL_BYTES + CAPACITY)) {
    this.control = new Int32Array(memory, 0, 2);
    this.bytes = Buffer.from(memory, CONTROL_BYTES);
  }

  write(stream: Stream, text: string): void {
    for (let start = 0; start < text.length; start += LONGEST_PIECE) {
      const piece = text.slice(start, start + LONGEST_PIECE);
      while (!this.tryAppend(stream, piece)) {
        Atomics.wait(this.control, USED, Atomics.load(this.control, USED), 10);
      }
    }
  }

  /** Takes everything written so far, with neighbouring writes to one stream joined. */
  drain(): OutputChunk[] {
    const chunks: OutputChunk[] = [];
    this.locked(() => {
      for (let offset = 0; offset < this.control[USED];) {
        const stream = this.bytes.readUInt16LE(offset) === 0 ? 'out' : 'err';
        const end = offset + HEADER_BYTES + 2 * this.bytes.readUInt16LE(offset + 2);
        const text = this.bytes.toString('utf16le', offset + HEADER_BYTES, end);
        const before = chunks.at(-1)?.stream === stream ? chunks.pop()!.text : '';
        chunks.push({ stream, text: before + text });
        offset = end;
      }
      Atomics.store(this.control, USED, 0);
    });
    Atomics.notify(this.control, USED);
    return chunks;
  }

  private tryAppend(stream: Stream, piece: string): boolean {
    return this.locked(() => {
      const offset = this.control[USED];
      const end = offset + HEADER_BYTES + 2 * piece.length;
      if (end > CAPACITY) return false;
      this.bytes.writeUInt16LE(stream === 'out' ? 0 : 1, offset);
      this.bytes.writeUInt16LE(piece.length, offset + 2);
      this.bytes.write(piece, offset + HEADER_BYTES, 'utf16le');
      Atomics.store(this.control, USED, end);
      return true;
    });
  }

  private locked<T>(body: () => T): T {
    // A thread that was terminated while it held the lock never frees it: take it after a while.
    while (Atomics.compareExchange(this.control, LOCK, 0, 1) !== 0) {
      if (Atomics.wait(this.control, LOCK, 1, 1000) === 'timed-out') break;
    }
    try {
      return body();
    } finally {
      Atomics.store(this.control, LOCK, 0);
      Atomics.notify(this.control, LOCK);
    }
  }
}
