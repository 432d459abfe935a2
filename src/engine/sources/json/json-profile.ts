/** One pass over a file of JSON lines: it proves them strict JSON objects, and finds their shape. */
import { Ascii } from '../files/ascii.js';
import { defineSharedScan, scanLineBlocks, type FileRange } from '../files/line-blocks.js';
import { fieldShape, Kind, newShape, type JsonShape } from './json-shape.js';

const IRREGULAR = -1;
const MAX_DEPTH = 64;
const MAX_KEYS = 5000;
const [NULL, TRUE, FALSE] = ['null', 'true', 'false'].map((word) => Buffer.from(word));
/** No NUL and no lone surrogate: DuckDB takes neither. */
const ESCAPE =
  /^\\(?:["\\/bfnrt]|u(?:[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|(?!0000|[dD][89a-fA-F])\w{4}))/;

/** A shape, with a guess at the next key so that most keys are compared and never decoded. */
class Place {
  first: Place | undefined = undefined;
  next: Place | undefined = undefined;
  element: Place | undefined = undefined;
  /** The last object that had this key. */
  seenIn = 0;
  readonly children = new Map<string, Place>();

  /** `key` has its quotes. */
  constructor(
    readonly shape: JsonShape,
    readonly key: Uint8Array = new Uint8Array(0),
  ) {}
}

function skipSpaces(bytes: Buffer, start: number): number {
  let position = start;
  for (let byte = bytes[position]; byte === Ascii.Space || byte === Ascii.Tab;) {
    byte = bytes[++position];
  }
  return position;
}

function skipDigits(bytes: Buffer, start: number): number {
  let position = start;
  while ((bytes[position] - Ascii.Zero) >>> 0 < 10) position++;
  return position === start ? IRREGULAR : position;
}

function skipBytes(bytes: Buffer, start: number, expected: Uint8Array): number {
  for (let index = 0; index < expected.length; index++) {
    if (bytes[start + index] !== expected[index]) return IRREGULAR;
  }
  return start + expected.length;
}

function skipString(bytes: Buffer, start: number): number {
  for (let position = start + 1; ; position++) {
    const byte = bytes[position];
    if (byte === Ascii.Quote) return position + 1;
    if (byte < Ascii.Space) return IRREGULAR;
    if (byte !== Ascii.Backslash) continue;
    const escape = ESCAPE.exec(bytes.toString('latin1', position, position + 12))?.[0];
    if (escape === undefined || /u.*[^\da-fA-F\\u]/.test(escape)) return IRREGULAR;
    position += escape.length - 1;
  }
}

function scanNumber(bytes: Buffer, start: number, shape: JsonShape): number {
  const first = bytes[start] === Ascii.Minus ? start + 1 : start;
  const whole = skipDigits(bytes, first);
  if (
    whole === IRREGULAR ||
    whole - first > 18 ||
    (bytes[first] === Ascii.Zero && whole - first > 1)
  ) {
    return IRREGULAR;
  }
  let position = bytes[whole] === Ascii.Point ? skipDigits(bytes, whole + 1) : whole;
  if (position !== IRREGULAR && (bytes[position] | Ascii.LowerCaseBit) === Ascii.LowerE) {
    const power =
      bytes[position + 1] === Ascii.Minus || bytes[position + 1] === Ascii.Plus
        ? position + 2
        : position + 1;
    position = skipDigits(bytes, power);
    if (position - power > 2) return IRREGULAR;
  }
  if (position !== whole) shape.kinds |= Kind.double;
  else shape.kinds |= whole - first < 10 ? Kind.int : Kind.long;
  return position;
}

class JsonScanner {
  readonly root = new Place(newShape());
  private objectCount = 0;
  private keyCount = 0;

  scan(bytes: Buffer): boolean {
    for (let position = 0; position < bytes.length; position++) {
      position = skipSpaces(bytes, position);
      if (bytes[position] === Ascii.OpenBrace) {
        position = this.object(bytes, position, this.root, 0);
      }
      if (position === IRREGULAR) return false;
      position = skipSpaces(bytes, position);
      if (bytes[position] === Ascii.Return) position++;
      if (bytes[position] !== Ascii.LineFeed) return false;
    }
    return true;
  }

  private value(bytes: Buffer, start: number, place: Place, depth: number): number {
    const { shape } = place;
    switch (bytes[start]) {
      case Ascii.Quote:
        shape.kinds |= bytes[start + 1] === Ascii.Quote ? Kind.emptyString : Kind.string;
        return skipString(bytes, start);
      case Ascii.OpenBrace:
        return depth < MAX_DEPTH ? this.object(bytes, start, place, depth + 1) : IRREGULAR;
      case Ascii.OpenBracket:
        return depth < MAX_DEPTH ? this.array(bytes, start, place, depth + 1) : IRREGULAR;
      case Ascii.LowerN:
        return skipBytes(bytes, start, NULL);
      case Ascii.LowerT:
      case Ascii.LowerF:
        shape.kinds |= Kind.boolean;
        return skipBytes(bytes, start, bytes[start] === Ascii.LowerT ? TRUE : FALSE);
      default:
        return scanNumber(bytes, start, shape);
    }
  }

  private object(bytes: Buffer, start: number, place: Place, depth: number): number {
    const id = ++this.objectCount;
    place.shape.kinds |= Kind.object;
    let position = skipSpaces(bytes, start + 1);
    if (bytes[position] === Ascii.CloseBrace) return position + 1;
    for (let previous: Place | undefined; ; position = skipSpaces(bytes, position + 1)) {
      let member: Place | undefined = previous ? previous.next : place.first;
      if (!member || skipBytes(bytes, position, member.key) === IRREGULAR) {
        member = this.memberAt(bytes, position, place);
        if (previous) previous.next = member;
        else place.first = member;
      }
      if (!member || member.seenIn === id) return IRREGULAR;
      member.seenIn = id;
      previous = member;
      position = skipSpaces(bytes, position + member.key.length);
      if (bytes[position] !== Ascii.Colon) return IRREGULAR;
      position = this.value(bytes, skipSpaces(bytes, position + 1), member, depth);
      if (position === IRREGULAR) return IRREGULAR;
      position = skipSpaces(bytes, position);
      if (bytes[position] !== Ascii.Comma) {
        return bytes[position] === Ascii.CloseBrace ? position + 1 : IRREGULAR;
      }
    }
  }

  private memberAt(bytes: Buffer, start: number, place: Place): Place | undefined {
    const end = bytes[start] === Ascii.Quote ? skipString(bytes, start) : IRREGULAR;
    if (end === IRREGULAR) return undefined;
    const name = bytes.toString('utf8', start + 1, end - 1);
    const known = place.children.get(name);
    if (known || name.includes('\\') || ++this.keyCount > MAX_KEYS) return known;
    const member = new Place(
      fieldShape(place.shape, name),
      Uint8Array.from(bytes.subarray(start, end)),
    );
    place.children.set(name, member);
    return member;
  }

  private array(bytes: Buffer, start: number, place: Place, depth: number): number {
    place.shape.kinds |= Kind.array;
    const element = (place.element ??= new Place((place.shape.element = newShape())));
    let position = skipSpaces(bytes, start + 1);
    if (bytes[position] === Ascii.CloseBracket) return position + 1;
    for (; ; position = skipSpaces(bytes, position + 1)) {
      position = this.value(bytes, position, element, depth);
      if (position === IRREGULAR) return IRREGULAR;
      position = skipSpaces(bytes, position);
      if (bytes[position] !== Ascii.Comma) {
        return bytes[position] === Ascii.CloseBracket ? position + 1 : IRREGULAR;
      }
    }
  }
}

function profileRange(range: FileRange): JsonShape | undefined {
  const scanner = new JsonScanner();
  return scanLineBlocks(range, (block) => scanner.scan(block), false)
    ? scanner.root.shape
    : undefined;
}

export const profileJsonRanges = defineSharedScan<undefined, JsonShape>(
  'json-profile',
  profileRange,
);
