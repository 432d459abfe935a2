/** PostgreSQL's row messages, read here because the library spends most of a scan on each one's texts. */
import type { Duplex } from 'node:stream';
import type { RawValue } from './connection.js';

type RowHandler = (row: readonly RawValue[]) => void;

const DATA_ROW = 'D'.charCodeAt(0);
/** A message starts with its kind and its length; a row then has its number of fields. */
const [HEADER_BYTES, COUNT_BYTES, LENGTH_BYTES] = [5, 2, 4];
const LONGEST_CHECKED = 256;
const LONGEST_SHARED = 1 << 20;

function intAt(bytes: Buffer, index: number): number {
  return (
    (bytes[index] << 24) | (bytes[index + 1] << 16) | (bytes[index + 2] << 8) | bytes[index + 3]
  );
}

function isShortAscii(bytes: Buffer, start: number, end: number): boolean {
  if (end - start > LONGEST_CHECKED) return false;
  let bits = 0;
  for (let index = start; index < end; index++) bits |= bytes[index];
  return bits < 0x80;
}

/** Slicing `text`, the bytes as Latin-1, is much cheaper than decoding each field. */
function readRow(bytes: Buffer, text: string, offset: number): RawValue[] {
  const row = new Array<RawValue>((bytes[offset] << 8) | bytes[offset + 1]);
  for (let field = 0, next = offset + COUNT_BYTES; field < row.length; field++) {
    const length = intAt(bytes, next);
    const start = next + LENGTH_BYTES;
    next = start + Math.max(length, 0);
    if (length < 0) row[field] = null;
    else if (text !== '' && isShortAscii(bytes, start, next)) row[field] = text.slice(start, next);
    else row[field] = bytes.toString('utf8', start, next);
  }
  return row;
}

/** Takes the rows out of what a socket receives, and passes on every other message. */
export class DataRowTap {
  /** While it is unset, rows are passed on too. */
  onRow: RowHandler | undefined;
  private pieces: Buffer[] = [];
  /** How many more bytes the message in `pieces` needs, at least. */
  private lacking = 0;

  constructor(private readonly passOn: (message: Buffer) => void) {}

  /** The connection must be between messages. */
  static install(socket: Duplex): DataRowTap {
    const listeners = socket.listeners('data') as ((message: Buffer) => void)[];
    const tap = new DataRowTap((message) => listeners.forEach((listener) => listener(message)));
    socket.removeAllListeners('data').on('data', (chunk) => tap.receive(chunk));
    return tap;
  }

  receive(chunk: Buffer): void {
    this.pieces.push(chunk);
    if ((this.lacking -= chunk.length) > 0) return;
    const bytes = this.pieces.length === 1 ? chunk : Buffer.concat(this.pieces);
    const text = bytes.length <= LONGEST_SHARED ? bytes.toString('latin1') : '';
    let start = 0;
    for (;;) {
      const hasHeader = start + HEADER_BYTES <= bytes.length;
      const end =
        start + (hasHeader ? 1 + Math.max(intAt(bytes, start + 1), LENGTH_BYTES) : HEADER_BYTES);
      if ((this.lacking = end - bytes.length) > 0) break;
      if (this.onRow && bytes[start] === DATA_ROW) {
        this.onRow(readRow(bytes, text, start + HEADER_BYTES));
      } else this.passOn(bytes.subarray(start, end));
      start = end;
    }
    this.pieces = start < bytes.length ? [bytes.subarray(start)] : [];
  }
}
