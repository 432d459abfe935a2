import { workerData } from 'node:worker_threads';

const CAPACITY = 1 << 18;
const HEADER_BYTES = 8;
enum Cell {
  /** Odd while the text is being replaced. */
  Version,
  Length,
}

const inherited = (workerData as { sharedText?: SharedArrayBuffer } | null)?.sharedText;

/** One text that the driver may replace at any time, and that every thread reads. */
export const sharedText = inherited ?? new SharedArrayBuffer(HEADER_BYTES + CAPACITY);

const cells = new Int32Array(sharedText, 0, 2);
const bytes = Buffer.from(sharedText, HEADER_BYTES);

export function writeSharedText(text: string): void {
  if (Buffer.byteLength(text) > CAPACITY) throw new RangeError('Invalid string length');
  Atomics.add(cells, Cell.Version, 1);
  Atomics.store(cells, Cell.Length, bytes.write(text));
  Atomics.add(cells, Cell.Version, 1);
}

export function readSharedText(): string {
  for (;;) {
    const version = Atomics.load(cells, Cell.Version);
    const text = bytes.toString('utf8', 0, Atomics.load(cells, Cell.Length));
    if (version % 2 === 0 && Atomics.load(cells, Cell.Version) === version) return text;
  }
}
