/** Reads exact byte counts from chunks of any size. Reading past the end throws a RangeError. */
export class ChunkReader {
  private readonly source: Iterator<Buffer>;
  private chunk: Buffer = Buffer.alloc(0);
  private offset = 0;

  constructor(chunks: Iterable<Buffer>) {
    this.source = chunks[Symbol.iterator]();
  }

  atEnd(): boolean {
    while (this.offset === this.chunk.length) {
      const next = this.source.next();
      if (next.done) return true;
      this.chunk = next.value;
      this.offset = 0;
    }
    return false;
  }

  byte(): number {
    this.requireMore();
    return this.chunk[this.offset++];
  }

  take(length: number): Buffer {
    const pieces: Buffer[] = [];
    for (let missing = length; missing > 0;) {
      this.requireMore();
      const piece = this.chunk.subarray(this.offset, this.offset + missing);
      pieces.push(piece);
      this.offset += piece.length;
      missing -= piece.length;
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  /** Closes the file behind the chunks, where reading stops early. */
  close(): void {
    this.source.return?.();
  }

  private requireMore(): void {
    if (this.atEnd()) throw new RangeError('The data ends too soon.');
  }
}
