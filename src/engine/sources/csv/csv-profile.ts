/** One pass over a CSV file's bytes: it proves the file regular, and finds the columns' types. */
import { NULL, type DataType } from '../../sql/types/data-type.js';
import { Ascii } from '../files/ascii.js';
import { defineSharedScan, scanLineBlocks, type FileRange } from '../files/line-blocks.js';
import { type FormatContext } from '../options.js';
import { isTimeKind, patternOption } from '../records/time-text.js';
import { csvDialect } from './csv-dialect.js';
import { CsvTypes } from './csv-types.js';
import { Shape, shapeOf, shapesOfType, SKIPPED_SHAPES, skipUsualValue } from './value-shapes.js';

export interface ProfileRequest extends FormatContext {
  readonly width: number;
  /** Set to find the columns' types too. */
  readonly inference?: { readonly header?: readonly string[] };
}

/** A set of bits, each of which is also the length of its line end. */
export const enum LineEnds {
  lf = 1,
  crlf = 2,
  mixed = 3,
}

export interface CsvProfile {
  readonly header?: string;
  readonly lineEnds: number;
  readonly hasQuotes: boolean;
  readonly shapes: readonly number[];
  /** Only where types were asked for. */
  readonly types: readonly DataType[];
}

const IRREGULAR = -1;

class CsvScanner {
  header: string | undefined;
  lineEnds = 0;
  hasQuotes = false;
  readonly shapes: Int32Array;
  readonly types: DataType[];
  /** By column: the shapes that cannot change its type. All bits once nothing can. */
  private readonly settled: Int32Array;
  /** By column: a settled shape that it has had, which the next value is first taken for. */
  private readonly usualShapes: Int32Array;
  /** By byte: whether it ends the plain text of a field. */
  private readonly stops = new Uint8Array(256);
  private readonly rules: CsvTypes;
  private readonly delimiter: number;
  private readonly quote: number;
  private readonly escape: number;
  private readonly nullValue: Buffer;
  private readonly skipsUsualValues: boolean;
  private awaitsHeader: boolean;

  constructor(
    private readonly request: ProfileRequest,
    isFileStart: boolean,
  ) {
    const dialect = csvDialect(request.options);
    [this.delimiter, this.quote, this.escape] = Buffer.from(
      dialect.delimiter + dialect.quote + dialect.escape,
    );
    for (const byte of [0, Ascii.LineFeed, Ascii.Return, this.delimiter, this.quote]) {
      this.stops[byte] = 1;
    }
    this.nullValue = Buffer.from(dialect.nullValue);
    this.skipsUsualValues = !/[\w.-]/.test(dialect.delimiter);
    this.awaitsHeader = isFileStart && dialect.header;
    this.rules = new CsvTypes(request);
    this.shapes = new Int32Array(request.width);
    this.settled = new Int32Array(request.width);
    this.usualShapes = new Int32Array(request.width);
    this.types = new Array<DataType>(request.width).fill(NULL);
  }

  scan(block: Buffer, isLast: boolean): boolean {
    const { lineEnds } = this;
    let position = 0;
    if (this.awaitsHeader) {
      this.awaitsHeader = false;
      position = this.scanLine(block, 0, false);
      this.header = block.toString('utf8', 0, position).replace(/\r?\n$/, '');
    }
    while (position < block.length && position !== IRREGULAR) {
      position = this.scanLine(block, position, true);
    }
    // The last line's end is ours, not the file's.
    if (isLast) this.lineEnds = block.at(-2) === Ascii.Return ? LineEnds.mixed : lineEnds;
    return position !== IRREGULAR && this.lineEnds !== LineEnds.mixed;
  }

  /** Gives the start of the next line. */
  private scanLine(bytes: Buffer, lineStart: number, isData: boolean): number {
    const { stops, settled, usualShapes, delimiter, quote } = this;
    const last = settled.length - 1;
    if (bytes[lineStart] <= Ascii.Space) {
      const line = bytes.toString('latin1', lineStart, bytes.indexOf(Ascii.LineFeed, lineStart));
      if (isData && (line === '' || line === '\r')) return this.endLine(bytes, lineStart);
      if (!/[^\0- ]/.test(line)) return IRREGULAR;
    }
    for (let column = 0, position = lineStart; ; column++, position++) {
      let start = position;
      const usual = usualShapes[column];
      if (usual !== 0) {
        position = skipUsualValue(bytes, start, usual);
        if (column < last && bytes[position] === delimiter) continue;
        if (column === last && bytes[position] === Ascii.LineFeed) {
          return this.endLine(bytes, position);
        }
        position = start;
      }
      while (stops[bytes[position]] === 0) position++;
      let end = position;
      if (bytes[position] === quote) {
        this.hasQuotes = true;
        end = position === start ? this.closingQuote(bytes, ++start) : IRREGULAR;
        if (end === IRREGULAR || (end === start && this.nullValue.length > 0)) return IRREGULAR;
        position = end + 1;
      }
      if (
        settled[column] !== -1 &&
        end > start &&
        isData &&
        !this.note(column, bytes, start, end)
      ) {
        return IRREGULAR;
      }
      if (column === last) return this.endLine(bytes, position);
      if (bytes[position] !== delimiter) return IRREGULAR;
    }
  }

  private endLine(bytes: Buffer, position: number): number {
    const length = bytes[position] === Ascii.Return ? 2 : 1;
    this.lineEnds |= length;
    return bytes[position + length - 1] === Ascii.LineFeed ? position + length : IRREGULAR;
  }

  private closingQuote(bytes: Buffer, start: number): number {
    const { quote, escape } = this;
    for (let position = start; ; position++) {
      const byte = bytes[position];
      if (byte === escape && (bytes[position + 1] === quote || bytes[position + 1] === escape)) {
        position++;
      } else if (byte === quote) return position;
      else if (byte === escape || byte === Ascii.LineFeed || byte === Ascii.Return || byte === 0) {
        return IRREGULAR;
      }
    }
  }

  private note(column: number, bytes: Buffer, start: number, end: number): boolean {
    const { nullValue } = this;
    const mayBeNull = end - start === nullValue.length && bytes[start] === nullValue[0];
    if (mayBeNull && nullValue.compare(bytes, start, end) === 0) return true;
    const shape = shapeOf(bytes, start, end);
    this.shapes[column] |= shape;
    const isSettled = (this.settled[column] & shape) !== 0;
    this.usualShapes[column] = isSettled && this.skipsUsualValues ? shape & SKIPPED_SHAPES : 0;
    if (isSettled) return true;
    if (!this.request.inference) {
      this.settled[column] |= shape === Shape.other ? -1 : shape;
      return true;
    }
    return this.widen(column, bytes.toString('utf8', start, end));
  }

  private widen(column: number, text: string): boolean {
    const before = this.types[column];
    const type = this.rules.widen(before, text);
    if (type === before) return true;
    this.types[column] = type;
    const hasPattern =
      isTimeKind(type.kind) && patternOption(type.kind, this.request) !== undefined;
    this.settled[column] = hasPattern ? 0 : shapesOfType(type);
    if (type.kind !== 'string') return true;
    this.shapes[column] |= Shape.other;
    // Inference leaves out a line that repeats the header, so the exact reader must see this one.
    return text !== this.request.inference!.header?.[column];
  }
}

function profileRange(range: FileRange, request: ProfileRequest): CsvProfile | undefined {
  const scanner = new CsvScanner(request, range.start === 0);
  if (!scanLineBlocks(range, (block, isLast) => scanner.scan(block, isLast), true)) {
    return undefined;
  }
  const { header, lineEnds, hasQuotes, shapes, types } = scanner;
  return { header, lineEnds, hasQuotes, shapes: [...shapes], types };
}

export const profileRanges = defineSharedScan('csv-profile', profileRange);
