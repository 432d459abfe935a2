/** Reads the fields of a text by the tokens of a pattern, as `DateTimeFormatter` does. */
import { MONTH_NAMES } from '../calendar.js';
import { fixedZone, type Zone } from '../zones.js';
import { ERA_NAMES, SHORT_ERA_NAMES } from './format.js';
import type { FieldToken, Token } from './tokens.js';
import { readZone } from './zone-names.js';

/** Values by their pattern letter; the month is always `M`, and `S` is in nanoseconds. */
export type Fields = Partial<Record<string, number>>;

export interface Scan {
  readonly text: string;
  position: number;
  fields: Fields;
  zone?: Zone;
}

/** Moves the scan on, or gives false. */
export type Step = (scan: Scan) => boolean;

const MOST_DIGITS = 19;

function record(scan: Scan, letter: string, value: number): boolean {
  const key = letter === 'L' ? 'M' : letter;
  return (scan.fields[key] ??= value) === value;
}

export function digitsAt(text: string, start: number): number {
  let end = start;
  while (text.charCodeAt(end) >= 48 && text.charCodeAt(end) <= 57) end++;
  return end - start;
}

export function takeText(scan: Scan, expected: string): boolean {
  const found = scan.text.slice(scan.position, scan.position + expected.length);
  if (found !== expected && found.toLowerCase() !== expected.toLowerCase()) return false;
  scan.position += expected.length;
  return true;
}

export function isNumberToken(token: Token | undefined): token is FieldToken {
  if (token?.kind !== 'field') return false;
  return 'ML'.includes(token.letter) ? token.count <= 2 : 'yYDdgHkKhmsSFwWu'.includes(token.letter);
}

function widthOf({ letter, count }: FieldToken): [least: number, most: number] {
  if (letter === 'S') return [1, count];
  if (letter === 'D' && count > 1) return [count, 3];
  return count === 2 ? [2, 2] : [count, MOST_DIGITS];
}

/** The digits that the fixed-width numbers right after a number need, as in `yyyyMMdd`. */
function reservedAfter(tokens: readonly Token[], index: number): number {
  const next = tokens[index + 1];
  if (!isNumberToken(next)) return 0;
  const [least, most] = widthOf(next);
  return least === most ? least + reservedAfter(tokens, index + 1) : 0;
}

function numberStep(token: FieldToken, reserved: number): Step {
  const { letter, count } = token;
  const [least, most] = widthOf(token);
  const plusMarksLong = letter === 'y' && count >= 4;
  return (scan) => {
    const first = scan.text[scan.position];
    const sign =
      most === MOST_DIGITS && (first === '-' || (first === '+' && plusMarksLong)) ? first : '';
    const start = scan.position + sign.length;
    const available = digitsAt(scan.text, start);
    const length = Math.min(most, Math.max(least, available - (letter === 'S' ? 0 : reserved)));
    if (available < least || (plusMarksLong && sign !== '-' && length > least !== (sign === '+')))
      return false;
    const digits = scan.text.slice(start, (scan.position = start + length));
    if (letter === 'S') return record(scan, letter, Number(digits.padEnd(9, '0')));
    const value = Number(sign + digits);
    return (
      !Object.is(value, -0) &&
      record(scan, letter, letter === 'y' && count === 2 ? 2000 + value : value)
    );
  };
}

export function nameStep(letter: string, names: readonly string[], firstValue = 0): Step {
  return (scan) => {
    const index = names.findIndex((name) => takeText(scan, name));
    return index >= 0 && record(scan, letter, index + firstValue);
  };
}

const OFFSETS_BY_COUNT = [
  /([+-])(\d\d)(\d\d)?/y,
  /([+-])(\d\d)(\d\d)/y,
  /([+-])(\d\d):(\d\d)/y,
  /([+-])(\d\d)(\d\d)(\d\d)?/y,
  /([+-])(\d\d):(\d\d)(?::(\d\d))?/y,
];
const SHORT_LOCALIZED_OFFSET = /GMT(?:([+-])(\d\d?)(?::(\d\d)(?::(\d\d))?)?)?/iy;
const FULL_LOCALIZED_OFFSET = /GMT(?:([+-])(\d\d):(\d\d)(?::(\d\d))?)?/iy;

export function offsetStep(pattern: RegExp, takesZ = false): Step {
  return (scan) => {
    pattern.lastIndex = scan.position;
    const match = pattern.exec(scan.text);
    if (!match) {
      if (!takesZ || !takeText(scan, 'Z')) return false;
      scan.zone ??= fixedZone(0);
      return true;
    }
    const [hours, minutes, seconds] = [2, 3, 4].map((group) => Number(match[group] ?? 0));
    const total = hours * 3600 + minutes * 60 + seconds;
    scan.position = pattern.lastIndex;
    scan.zone ??= fixedZone(match[1] === '-' ? 0 - total : total);
    return minutes < 60 && seconds < 60 && total <= 18 * 3600;
  };
}

export function zoneStep(byName: boolean, fixesOffset = false): Step {
  return (scan) => {
    const match = readZone(scan.text.slice(scan.position), byName);
    if (!match) return false;
    scan.zone =
      fixesOffset && match.namedOffset !== undefined ? fixedZone(match.namedOffset) : match.zone;
    scan.position += match.length;
    return true;
  };
}

export function wordStep({ letter, count }: FieldToken): Step {
  switch (letter) {
    case 'G':
      return nameStep(letter, count < 4 ? SHORT_ERA_NAMES : ERA_NAMES);
    case 'a':
      return nameStep(letter, ['AM', 'PM']);
    case 'M':
    case 'L':
      return nameStep(
        letter,
        count < 4 ? MONTH_NAMES.map((name) => name.slice(0, 3)) : MONTH_NAMES,
        1,
      );
    case 'O':
      return offsetStep(count === 4 ? FULL_LOCALIZED_OFFSET : SHORT_LOCALIZED_OFFSET);
    case 'X':
    case 'x':
      return offsetStep(OFFSETS_BY_COUNT[count - 1], letter === 'X');
    case 'Z':
      return offsetStep(
        count === 4 ? FULL_LOCALIZED_OFFSET : OFFSETS_BY_COUNT[count === 5 ? 4 : 1],
        count === 5,
      );
    default:
      return zoneStep(letter !== 'V');
  }
}

function optionalStep(inner: Step): Step {
  return (scan) => {
    const attempt = { ...scan, fields: { ...scan.fields } };
    if (inner(attempt)) Object.assign(scan, attempt);
    return true;
  };
}

export function scannerOf(tokens: readonly Token[]): Step {
  const steps = tokens.map((token, index): Step => {
    if (token.kind === 'text') return (scan) => takeText(scan, token.text);
    if (token.kind === 'optional') return optionalStep(scannerOf(token.tokens));
    return isNumberToken(token) ? numberStep(token, reservedAfter(tokens, index)) : wordStep(token);
  });
  return (scan) => steps.every((step) => step(scan));
}
