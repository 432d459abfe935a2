/** Feeds a file's bytes, in whole lines, to the scanners that prove it fit for DuckDB's readers. */
import { isUtf8 } from 'node:buffer';
import { availableParallelism } from 'node:os';
import { Throwable } from '../../errors/throwable.js';
import { defineService } from '../../host/service.js';
import { readChunks, readRawChunks } from '../../io/byte-chunks.js';
import { isUtf8Charset, UNDECIDED } from '../../io/charsets.js';
import { codecOfPath } from '../../io/codecs/codecs.js';
import { nextLineStart } from '../../io/lines.js';
import type { InputFile } from './file-rows.js';
import { NATIVE_READ_BYTES, totalSize } from './native-files.js';

const LINE_FEED = Buffer.from('\n');
const BYTE_ORDER_MARK = Buffer.from('\ufeff');
/** DuckDB's CSV reader takes lines of up to 2 MB. */
const LONGEST_LINE = 1_900_000;
const SHARED_WORK_BYTES = 1 << 24;
const PIECE_BYTES = 1 << 23;

export interface FileRange {
  readonly path: string;
  readonly start: number;
  readonly end: number;
}

export function suitsNativeRead(files: readonly InputFile[]): boolean {
  const suits = ({ path, charset = '' }: InputFile): boolean =>
    (charset === UNDECIDED || isUtf8Charset(charset)) &&
    (!codecOfPath(path) || path.endsWith('.gz'));
  return totalSize(files) >= NATIVE_READ_BYTES && files.every(suits);
}

/**
 * Calls `scan` on blocks that each end with a line feed. False as soon as `scan` is, or if the
 * bytes cannot be read, or are not UTF-8 in lines of a sane length.
 */
export function scanLineBlocks(
  { path, start, end }: FileRange,
  scan: (block: Buffer, isLast: boolean) => boolean,
  allowsMark: boolean,
): boolean {
  let rest: Buffer = Buffer.alloc(0);
  let isFirst = start === 0;
  const accepts = (block: Buffer, isLast = false): boolean => isUtf8(block) && scan(block, isLast);
  try {
    for (let chunk of codecOfPath(path) ? readChunks(path) : readRawChunks(path, start, end)) {
      if (isFirst && allowsMark && BYTE_ORDER_MARK.equals(chunk.subarray(0, 3))) {
        chunk = chunk.subarray(3);
      }
      isFirst = false;
      const cut = chunk.lastIndexOf(10) + 1;
      if (cut > 0 && !accepts(Buffer.concat([rest, chunk.subarray(0, cut)]))) return false;
      rest = cut > 0 ? chunk.subarray(cut) : Buffer.concat([rest, chunk]);
      if (rest.length > LONGEST_LINE) return false;
    }
  } catch (error) {
    // The ordinary reader meets the same fault, and knows what the user wants done about it.
    if (error instanceof Throwable) return false;
    throw error;
  }
  return rest.length === 0 || accepts(Buffer.concat([rest, LINE_FEED]), true);
}

function rangesOf({ path, size }: InputFile): FileRange[] {
  if (codecOfPath(path) || size <= PIECE_BYTES) return [{ path, start: 0, end: size }];
  const ranges: FileRange[] = [];
  for (let start = 0; start < size; start = ranges.at(-1)!.end) {
    ranges.push({ path, start, end: nextLineStart(path, start + PIECE_BYTES, LINE_FEED) });
  }
  return ranges;
}

/** By file, the results for its ranges in order; undefined if any range failed. */
export type SharedScan<A, R> = (files: readonly InputFile[], args: A) => R[][] | undefined;

/** Defines a scan that the driver and the host share, each taking the next range in its turn. */
export function defineSharedScan<A, R>(
  name: string,
  scanRange: (range: FileRange, args: A) => R | undefined,
): SharedScan<A, R> {
  type Results = [index: number, result: R][];
  const work = (ranges: readonly FileRange[], args: A, next: Int32Array): Results => {
    const results: Results = [];
    for (
      let index = Atomics.add(next, 0, 1);
      index < ranges.length;
      index = Atomics.add(next, 0, 1)
    ) {
      const result = scanRange(ranges[index], args);
      if (result === undefined) Atomics.store(next, 0, ranges.length);
      else results.push([index, result]);
    }
    return results;
  };
  let hostResults: Results = [];
  const startOnHost = defineService(`${name}.start`, (...args: Parameters<typeof work>) => {
    hostResults = [];
    hostResults = work(...args);
  });
  const collectFromHost = defineService(`${name}.collect`, () => hostResults.splice(0));
  return (files, args) => {
    const byFile = files.map(rangesOf);
    const ranges = byFile.flat();
    const next = new Int32Array(new SharedArrayBuffer(4));
    const isShared = totalSize(files) >= SHARED_WORK_BYTES && availableParallelism() > 1;
    if (isShared) startOnHost.notify(ranges, args, next);
    const found = new Map([...work(ranges, args, next), ...(isShared ? collectFromHost() : [])]);
    if (found.size < ranges.length) return undefined;
    let index = 0;
    return byFile.map((own) => own.map(() => found.get(index++)!));
  };
}
