import type { Vector } from '@duckdb/node-bindings';
import { duckdb } from '../database/bindings.js';
import {
  INLINE_OFFSET,
  LONGEST_INLINE,
  pointerAt,
  STRING_BYTES,
  STRING_WORDS,
} from './string-layout.js';

type StringValue = string | Uint8Array | null;

const MOST_BYTES_PER_UNIT = 3;
const KEPT_SCRATCH_BYTES = 1 << 22;
/** Below this, a loop beats the cost of calling Node's encoder. */
const SHORT_TEXT = 32;
const LONE_SURROGATE = /\p{Surrogate}/gu;

let scratch = Buffer.alloc(0);

function roomFor(values: readonly StringValue[]): Buffer {
  let size = 0;
  for (const value of values) size += (value?.length ?? 0) * MOST_BYTES_PER_UNIT;
  if (size > KEPT_SCRATCH_BYTES) return Buffer.allocUnsafe(size);
  if (size > scratch.length) scratch = Buffer.allocUnsafe(2 * size);
  return scratch;
}

/** Returns the number of bytes. */
function encode(value: string | Uint8Array, target: Buffer, offset: number): number {
  if (typeof value !== 'string') {
    target.set(value, offset);
    return value.length;
  }
  if (value.length <= SHORT_TEXT) {
    let index = 0;
    for (; index < value.length && value.charCodeAt(index) < 0x80; index++) {
      target[offset + index] = value.charCodeAt(index);
    }
    if (index === value.length) return index;
  }
  const length = target.write(value, offset);
  // Java encodes half a surrogate pair as a question mark.
  return length === value.length
    ? length
    : target.write(value.replace(LONE_SURROGATE, '?'), offset);
}

/** Writes ASCII texts side by side with one native call. False if a value is anything else. */
function encodeAscii(values: readonly StringValue[], heap: Buffer): boolean {
  if (heap !== scratch || typeof values.find(Boolean) !== 'string') return false;
  const text = values.join('');
  return heap.write(text) === text.length;
}

/** Gives DuckDB all the strings as one, and points each long one's row at its part of that. */
export function writeStrings(vector: Vector, values: readonly StringValue[]): void {
  const api = duckdb();
  const heap = roomFor(values);
  const words = new Uint32Array(values.length * STRING_WORDS);
  const cells = new Uint8Array(words.buffer);
  const isEncoded = encodeAscii(values, heap);
  let heapSize = 0;
  let hasLongString = false;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value === null) continue;
    const length = isEncoded ? value.length : encode(value, heap, heapSize);
    const inline = row * STRING_BYTES + INLINE_OFFSET;
    const inlineLength = length > LONGEST_INLINE ? 4 : length;
    for (let index = 0; index < inlineLength; index++) {
      cells[inline + index] = heap[heapSize + index];
    }
    words[row * STRING_WORDS] = length;
    hasLongString ||= length > LONGEST_INLINE;
    heapSize += length;
  }
  if (hasLongString) {
    api.vector_assign_string_element_len(vector, 0, heap.subarray(0, heapSize));
    const firstCell = api.vector_get_data(vector, STRING_BYTES);
    pointIntoHeap(words, pointerAt(new Uint32Array(firstCell.buffer, firstCell.byteOffset, 4), 0));
  }
  api.copy_data_to_vector(vector, 0, words.buffer, 0, words.byteLength);
}

function pointIntoHeap(words: Uint32Array, heapAddress: number): void {
  let address = heapAddress;
  for (let word = 0; word < words.length; word += STRING_WORDS) {
    if (words[word] > LONGEST_INLINE) {
      const high = Math.floor(address / 2 ** 32);
      words[word + 2] = address - high * 2 ** 32;
      words[word + 3] = high;
    }
    address += words[word];
  }
}
