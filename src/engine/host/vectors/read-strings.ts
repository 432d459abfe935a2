import { isAscii } from 'node:buffer';
import type { Vector } from '@duckdb/node-bindings';
import type { Datum } from '../../sql/types/datum.js';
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
  readLongStrings(data, words, longRows, values, as === 'text' ? textSlicer : bytesSlicer);
  return values;
}

/** Neighbouring strings mostly lie side by side, so one native call fetches a run of them. */
function readLongStrings(
  data: Buffer,
  words: Uint32Array,
  rows: readonly number[],
  values: Datum[],
  slicerOf: (bytes: Buffer) => Slicer,
): void {
  for (let first = 0; first < rows.length;) {
    const runStart = pointerAt(words, rows[first]);
    let runEnd = runStart;
    let next = first;
    for (; next < rows.length && runEnd - runStart < LONGEST_RUN; next++) {
      const address = pointerAt(words, rows[next]);
      if (address < runStart || address > runEnd + LARGEST_GAP) break;
      runEnd = Math.max(runEnd, address + words[rows[next] * STRING_WORDS]);
    }
    const pointer = data.byteOffset + rows[first] * STRING_BYTES + POINTER_OFFSET;
    const memory = data.buffer as ArrayBuffer;
    const run = duckdb().get_data_from_pointer(memory, pointer, runEnd - runStart);
    const slice = slicerOf(asBuffer(run));
    for (; first < next; first++) {
      const start = pointerAt(words, rows[first]) - runStart;
      values[rows[first]] = slice(start, start + words[rows[first] * STRING_WORDS]);
    }
  }
}
