/** Writes a time by the tokens of a pattern, as `DateTimeFormatter` does in the US locale. */
import { unsupported } from '../../../../errors/spark-errors.js';
import {
  clockOf,
  dateOf,
  DAY_NAMES,
  dayOfMicros,
  daysOf,
  floorModulo,
  MONTH_NAMES,
  weekdayOf,
  type CalendarDate,
  type ClockTime,
} from '../calendar.js';
import { padded } from '../format-text.js';
import { offsetText, type Zone } from '../zones.js';
import { fieldsIn, type FieldToken, type Token } from './tokens.js';
import { localizedOffset, zoneNamer } from './zone-names.js';

export interface Moment extends CalendarDate, ClockTime {
  readonly micros: bigint;
  readonly days: number;
  readonly offset: number;
}

export type Printer = (moment: Moment) => string;

export const ERA_NAMES = ['Before Christ', 'Anno Domini'];
export const SHORT_ERA_NAMES = ['BC', 'AD'];
const QUARTER_NAMES = ['1st', '2nd', '3rd', '4th'];
const MODIFIED_JULIAN_1970 = 40_587;

const NUMBER_FIELDS: Readonly<Record<string, (moment: Moment) => number>> = {
  M: ({ month }) => month,
  L: ({ month }) => month,
  Q: ({ month }) => Math.ceil(month / 3),
  q: ({ month }) => Math.ceil(month / 3),
  d: ({ day }) => day,
  D: ({ days, year }) => days - daysOf(year, 1, 1) + 1,
  F: ({ day }) => ((day - 1) % 7) + 1,
  g: ({ days }) => days + MODIFIED_JULIAN_1970,
  H: ({ hour }) => hour,
  k: ({ hour }) => hour || 24,
  K: ({ hour }) => hour % 12,
  h: ({ hour }) => hour % 12 || 12,
  m: ({ minute }) => minute,
  s: ({ second }) => second,
};

export function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}

function yearText(year: number, count: number): string {
  if (count === 2) return padded(floorModulo(Math.abs(year), 100));
  const digits = padded(Math.abs(year), count);
  if (year < 0) return `-${digits}`;
  return count >= 4 && digits.length > count ? `+${digits}` : digits;
}

/** One to five letters give `+01`, `+0130`, `+01:30`, and the last two with any seconds. */
function offsetByCount(offset: number, count: number, zero?: string): string {
  const text = offsetText(count < 4 ? Math.trunc(offset / 60) * 60 : offset);
  if (zero !== undefined && text === '+00:00') return zero;
  if (count === 1) return text.replace(/:00$|:/, '');
  return count % 2 === 0 ? text.replaceAll(':', '') : text;
}

function nameOf(names: readonly string[], index: number, count: number): string {
  return count < 4 ? names[index].slice(0, 3) : names[index];
}

export function fieldPrinter({ letter, count }: FieldToken, zone: Zone, hasEra: boolean): Printer {
  if ('ML'.includes(letter) && count > 2)
    return ({ month }) => nameOf(MONTH_NAMES, month - 1, count);
  if ('Qq'.includes(letter) && count > 2) {
    return ({ month }) =>
      count === 3
        ? `Q${Math.ceil(month / 3)}`
        : `${QUARTER_NAMES[Math.ceil(month / 3) - 1]} quarter`;
  }
  switch (letter) {
    case 'G':
      return ({ year }) => (count < 4 ? SHORT_ERA_NAMES : ERA_NAMES)[Number(year > 0)];
    case 'y':
      return ({ year }) => yearText(hasEra ? yearOfEra(year) : year, count);
    case 'E':
      return ({ days }) => nameOf(DAY_NAMES, weekdayOf(days), count);
    case 'a':
      return ({ hour }) => (hour < 12 ? 'AM' : 'PM');
    case 'S':
      return ({ micro }) => padded(micro, 6).padEnd(count, '0').slice(0, count);
    case 'V':
      return () => zone.id;
    case 'v':
      throw unsupported("the date pattern letter 'v'");
    case 'z': {
      const name = zoneNamer(zone, count >= 4);
      return ({ micros }) => name(micros);
    }
    case 'O':
      return ({ offset }) => localizedOffset(offset, count === 4);
    case 'X':
    case 'x':
      return ({ offset }) => offsetByCount(offset, count, letter === 'X' ? 'Z' : undefined);
    case 'Z':
      if (count === 4) return ({ offset }) => localizedOffset(offset, true);
      return ({ offset }) =>
        count === 5 ? offsetByCount(offset, 5, 'Z') : offsetByCount(offset, 2);
    default: {
      const valueOf = NUMBER_FIELDS[letter];
      return (moment) => padded(valueOf(moment), count);
    }
  }
}

export function printerOf(
  tokens: readonly Token[],
  zone: Zone,
  printerFor: typeof fieldPrinter = fieldPrinter,
): (micros: bigint) => string {
  const hasEra = fieldsIn(tokens).some(({ letter }) => letter === 'G');
  const flatten = (token: Token): Printer[] => {
    if (token.kind === 'optional') return token.tokens.flatMap(flatten);
    return [token.kind === 'text' ? () => token.text : printerFor(token, zone, hasEra)];
  };
  const printers = tokens.flatMap(flatten);
  return (micros) => {
    const offset = zone.offsetAt(micros);
    const local = micros + BigInt(offset * 1e6);
    const days = dayOfMicros(local);
    const [{ year, month, day }, { hour, minute, second, micro }] = [dateOf(days), clockOf(local)];
    const moment = { micros, offset, days, year, month, day, hour, minute, second, micro };
    let text = '';
    for (const print of printers) text += print(moment);
    return text;
  };
}
