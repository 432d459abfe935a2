import { readChunks, readRawChunks } from './byte-chunks.js';
import { chooseCharset, decoderFor, encoderFor, isWideCharset } from './charsets.js';
import { codecOfPath } from './codecs/codecs.js';
import { withOpenFile } from './file-system.js';

export interface LineOptions {
  /** A range of bytes. Neighbouring ranges share out the lines as Hadoop's splits do. */
  readonly start?: number;
  readonly end?: number;
  /** What `chooseCharset` gave. */
  readonly charset?: string;
  /** In place of LF, CR and CRLF. */
  readonly delimiter?: string;
}

const BYTE_ORDER_MARK = 0xfeff;
const CARRIAGE_RETURN = 13;
const SEARCH_BYTES = 1 << 13;

/** The position after the first line end at or beyond `position`. */
export function nextLineStart(path: string, position: number, delimiter?: Buffer): number {
  const overlap = delimiter?.length ?? 1;
  return withOpenFile(path, (file) => {
    for (let from = position; from < file.size; from += SEARCH_BYTES) {
      const bytes = file.read(from, SEARCH_BYTES + overlap);
      const found = delimiter
        ? bytes.indexOf(delimiter)
        : bytes.toString('latin1').search(/[\r\n]/);
      if (found < 0 || found >= SEARCH_BYTES) continue;
      const isPair = !delimiter && bytes[found] === CARRIAGE_RETURN && bytes[found + 1] === 10;
      return from + found + (isPair ? 2 : overlap);
    }
    return file.size;
  });
}

function chunksInRange(path: string, options: LineOptions, charset: string): Iterable<Buffer> {
  const { start = 0, end = Infinity, delimiter } = options;
  // What cannot be split goes whole to the first range.
  if (codecOfPath(path) || isWideCharset(charset)) return start === 0 ? readChunks(path) : [];
  const ending = delimiter === undefined ? undefined : encoderFor(charset)(delimiter);
  const first = start === 0 ? 0 : nextLineStart(path, start, ending);
  return readRawChunks(path, first, end === Infinity ? end : nextLineStart(path, end, ending));
}

/** Decoded text in pieces of any length, without the byte-order mark. */
export function* readTextPieces(path: string, options: LineOptions = {}): Generator<string> {
  const charset = options.charset ?? chooseCharset(path);
  const decoder = decoderFor(charset, path);
  let mayBeMarked = !options.start;
  for (const chunk of chunksInRange(path, options, charset)) {
    const text = decoder.write(chunk);
    if (text === '') continue;
    yield mayBeMarked && text.charCodeAt(0) === BYTE_ORDER_MARK ? text.slice(1) : text;
    mayBeMarked = false;
  }
  const rest = decoder.end();
  if (rest) yield rest;
}

export function readWholeText(path: string, charset?: string): string {
  return [...readTextPieces(path, { charset })].join('');
}

function* splitAtLineEnds(pieces: Iterable<string>): Generator<string[]> {
  let unfinished = '';
  let afterReturn = false;
  for (const piece of pieces) {
    const text: string = afterReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    afterReturn = text.charCodeAt(text.length - 1) === CARRIAGE_RETURN;
    const lines = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop()!;
    if (lines.length > 0) yield lines;
  }
  if (unfinished !== '') yield [unfinished];
}

function* splitAtDelimiter(pieces: Iterable<string>, delimiter: string): Generator<string[]> {
  let unfinished = '';
  // Only this end of the unfinished line can hold the start of a delimiter.
  let tail = '';
  for (const piece of pieces) {
    const lines = (tail + piece).split(delimiter);
    const last = lines.pop()!;
    if (lines.length > 0) {
      lines[0] = unfinished + lines[0];
      unfinished = '';
      yield lines;
    }
    const cut = Math.max(0, last.length - delimiter.length + 1);
    unfinished += last.slice(0, cut);
    tail = last.slice(cut);
  }
  if (unfinished + tail !== '') yield [unfinished + tail];
}

export function readLineBatches(path: string, options: LineOptions = {}): Generator<string[]> {
  const pieces = readTextPieces(path, options);
  return options.delimiter ? splitAtDelimiter(pieces, options.delimiter) : splitAtLineEnds(pieces);
}
