import { isAscii } from 'node:buffer';
import type { Vector } from '@duckdb/node-bindings';
import type { Datum } from '../../sql/types/datum.js';
import { LONGEST_TEXT, type PackedTexts } from '../column-batch.js';
import { duckdb } from '../database/bindings.js';
import {
  INLINE_OFFSET,
  LONGEST_INLINE,
  POINTER_OFFSET,
  pointerAt,
  STRING_BYTES,
  STRING_WORDS,
} from './string-layout.js';

/** Two allocations closer than a page have no unmapped memory between them. */
const LARGEST_GAP = 2048;
const LONGEST_RUN = 1 << 20;
/** Below this, a loop beats the cost of a native call. */
const LONGEST_LOOPED = 64;
const HIGH_BITS = 0x80808080;

type Slicer = (start: number, end: number) => Datum;

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function bytesSlicer(bytes: Buffer): Slicer {
  return (start, end) => new Uint8Array(bytes.subarray(start, end));
}

/** One conversion for many strings is several times faster than one for each. */
function textSlicer(bytes: Buffer): Slicer {
  if (!isAscii(bytes)) return (start, end) => bytes.toString('utf8', start, end);
  const text = bytes.toString('latin1');
  return (start, end) => text.slice(start, end);
}

export function readStrings(
  vector: Vector,
  count: number,
  present: Uint8Array | undefined,
  as: 'text' | 'bytes',
): Datum[] {
  const data = asBuffer(duckdb().vector_get_data(vector, count * STRING_BYTES));
  const words = new Uint32Array(data.buffer, data.byteOffset, count * STRING_WORDS);
  const values = new Array<Datum>(count).fill(null);
  const inlineText = as === 'text' ? data.toString('latin1') : '';
  const longRows: number[] = [];
  for (let row = 0; row < count; row++) {
    if (present?.[row] === 0) continue;
    const word = row * STRING_WORDS;
    const start = row * STRING_BYTES + INLINE_OFFSET;
    const end = start + words[word];
    if (words[word] > LONGEST_INLINE) longRows.push(row);
    else if (as === 'bytes') values[row] = new Uint8Array(data.subarray(start, end));
    else if ((words[word + 1] | words[word + 2] | words[word + 3]) & HIGH_BITS) {
      values[row] = data.toString('utf8', start, end);
    } else values[row] = inlineText.slice(start, end);
  }
  const slicerOf = as === 'text' ? textSlicer : bytesSlicer;
  for (const { bytes, address, first, end } of runsOf(words, longRows)) {
    const slice = slicerOf(bytes);
    for (let at = first; at < end; at++) {
      const start = pointerAt(words, longRows[at]) - address;
      values[longRows[at]] = slice(start, start + words[longRows[at] * STRING_WORDS]);
    }
  }
  return values;
}

/** All the strings as one text, without making each. Undefined unless they are ASCII. */
export function readJoined(
  vector: Vector,
  count: number,
  present: Uint8Array | undefined,
): PackedTexts | undefined {
  const data = asBuffer(duckdb().vector_get_data(vector, count * STRING_BYTES));
  const words = new Uint32Array(data.buffer, data.byteOffset, count * STRING_WORDS);
  const lengths = new Int32Array(count);
  const offsets = new Float64Array(count + 1);
  const longRows: number[] = [];
  for (let row = 0; row < count; row++) {
    lengths[row] = present?.[row] === 0 ? -1 : words[row * STRING_WORDS];
    offsets[row + 1] = offsets[row] + Math.max(0, lengths[row]);
    if (lengths[row] > LONGEST_INLINE) longRows.push(row);
  }
  if (offsets[count] > LONGEST_TEXT) return undefined;
  const joined = Buffer.allocUnsafe(offsets[count]);
  for (let row = 0; row < count; row++) {
    if (lengths[row] > LONGEST_INLINE) continue;
    copyBytes(data, row * STRING_BYTES + INLINE_OFFSET, lengths[row], joined, offsets[row] | 0);
  }
  for (const { bytes, address, first, end } of runsOf(words, longRows)) {
    for (let at = first; at < end; at++) {
      const row = longRows[at];
      copyBytes(
        bytes,
        (pointerAt(words, row) - address) | 0,
        lengths[row],
        joined,
        offsets[row] | 0,
      );
    }
  }
  return isAscii(joined) ? { text: joined.toString('latin1'), lengths } : undefined;
}

function copyBytes(from: Buffer, start: number, length: number, to: Buffer, offset: number): void {
  if (length > LONGEST_LOOPED) from.copy(to, offset, start, start + length);
  else for (let at = 0; at < length; at++) to[offset + at] = from[start + at];
}

/** The memory that holds the strings from `rows[first]` up to `rows[end]`. */
interface Run {
  readonly bytes: Buffer;
  readonly address: number;
  readonly first: number;
  readonly end: number;
}

/** Neighbouring strings mostly lie side by side, so one native call fetches a run of them. */
function runsOf(words: Uint32Array, rows: readonly number[]): Run[] {
  const runs: Run[] = [];
  for (let first = 0, end = 0; first < rows.length; first = end) {
    const address = pointerAt(words, rows[first]);
    let limit = address;
    for (; end < rows.length && limit - address < LONGEST_RUN; end++) {
      const next = pointerAt(words, rows[end]);
      if (next < address || next > limit + LARGEST_GAP) break;
      limit = Math.max(limit, next + words[rows[end] * STRING_WORDS]);
    }
    const pointer = words.byteOffset + rows[first] * STRING_BYTES + POINTER_OFFSET;
    const run = duckdb().get_data_from_pointer(
      words.buffer as ArrayBuffer,
      pointer,
      limit - address,
    );
    runs.push({ bytes: asBuffer(run), address, first, end });
  }
  return runs;
}
