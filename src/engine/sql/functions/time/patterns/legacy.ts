/** `SimpleDateFormat`, which spark.sql.legacy.timeParserPolicy=LEGACY selects. */
import { unsupported } from '../../../../errors/spark-errors.js';
import {
  currentMicros,
  dateOf,
  DAY_NAMES,
  dayOfMicros,
  daysOf,
  floorModulo,
  isLeapYear,
  MONTH_NAMES,
  weekdayOf,
} from '../calendar.js';
import { padded } from '../format-text.js';
import type { Zone } from '../zones.js';
import { fieldPrinter, SHORT_ERA_NAMES, yearOfEra, type Moment, type Printer } from './format.js';
import {
  digitsAt,
  isNumberToken,
  nameStep,
  offsetStep,
  wordStep,
  zoneStep,
  type Fields,
  type Step,
} from './scan.js';
import type { FieldToken, Token } from './tokens.js';

const FIRST_GREGORIAN_DAY = daysOf(1582, 10, 15);
const YEAR_1900 = -2_208_988_800_000_000n;

/** Before October 1582 the same year, month and day name a day of the Julian calendar. */
function hybridDays(year: number, month: number, day: number): number {
  const days = daysOf(year, month, day);
  if (days >= FIRST_GREGORIAN_DAY) return days;
  const marchYear = month <= 2 ? year - 1 : year;
  return days + Math.floor(marchYear / 100) - Math.floor(marchYear / 400) - 2;
}

/** Weeks start on Sunday, and the first is the one with the first day in it. */
function weekSince(first: number, days: number): number {
  return Math.floor((days - first + floorModulo(weekdayOf(first) + 1, 7)) / 7) + 1;
}

function weekYear({ year, days }: Moment): number {
  return weekSince(hybridDays(year + 1, 1, 1), days) >= 1 ? year + 1 : year;
}

const NUMBER_FIELDS: Readonly<Record<string, (moment: Moment) => number>> = {
  y: ({ year }) => yearOfEra(year),
  Y: weekYear,
  w: (moment) => weekSince(hybridDays(weekYear(moment), 1, 1), moment.days),
  W: ({ year, month, days }) => weekSince(hybridDays(year, month, 1), days),
  D: ({ year, days }) => days - hybridDays(year, 1, 1) + 1,
  F: ({ day }) => Math.ceil(day / 7),
  u: ({ days }) => weekdayOf(days) + 1,
  S: ({ micro }) => Math.floor(micro / 1000),
};

function legacyField(token: FieldToken, zone: Zone): Printer {
  const { letter, count } = token;
  const valueOf = NUMBER_FIELDS[letter];
  if (valueOf)
    return (moment) =>
      padded('yY'.includes(letter) && count === 2 ? valueOf(moment) % 100 : valueOf(moment), count);
  const print = fieldPrinter('GZ'.includes(letter) ? { ...token, count: 1 } : token, zone, true);
  return letter === 'X' && count === 1 ? (moment) => print(moment).slice(0, 3) : print;
}

export function legacyFieldPrinter(token: FieldToken, zone: Zone): Printer {
  const print = legacyField(token, zone);
  return (moment) => {
    // The old time zones know no local mean time.
    const offset = moment.micros < YEAR_1900 ? zone.offsetAt(YEAR_1900) : moment.offset;
    return print({ ...moment, offset, days: hybridDays(moment.year, moment.month, moment.day) });
  };
}

/** A year of two digits falls in the hundred years that began eighty years ago. */
function fullYear(twoDigits: number): number {
  const first = dateOf(dayOfMicros(currentMicros())).year - 80;
  return first + floorModulo(twoDigits - first, 100);
}

/** A number takes all the digits there are, unless another number follows it directly. */
function numberStep({ letter, count }: FieldToken, isAdjacent: boolean): Step {
  if ('YwWFu'.includes(letter))
    throw unsupported(`reading dates by the week-based pattern letter '${letter}'`);
  return (scan) => {
    const length = Math.min(digitsAt(scan.text, scan.position), isAdjacent ? count : Infinity);
    const value = Number(scan.text.slice(scan.position, (scan.position += length)));
    const isShortYear = letter === 'y' && count <= 2 && length === 2;
    scan.fields[letter === 'L' ? 'M' : letter] = isShortYear
      ? fullYear(value)
      : value * (letter === 'S' ? 1e6 : 1);
    return (
      length > 0 && (letter !== 'S' || value < 1000) && (letter !== 'y' || isShortYear || value > 0)
    );
  };
}

function either(first: Step, second: Step): Step {
  return (scan) => first(scan) || second(scan);
}

function anyLength(letter: string, names: readonly string[], firstValue: number): Step {
  return either(
    nameStep(letter, names, firstValue),
    nameStep(
      letter,
      names.map((name) => name.slice(0, 3)),
      firstValue,
    ),
  );
}

function legacyWordStep(token: FieldToken): Step {
  const { letter } = token;
  if (letter === 'M' || letter === 'L') return anyLength(letter, MONTH_NAMES, 1);
  if (letter === 'E') return anyLength(letter, DAY_NAMES, 0);
  if (letter === 'G') return nameStep(letter, SHORT_ERA_NAMES);
  if (letter === 'z' || letter === 'Z')
    return either(offsetStep(/([+-])(\d\d)(\d\d)/y), zoneStep(true, true));
  return wordStep(token);
}

/** It skips blanks before a field, and ignores whatever follows the last one. */
export function legacyScannerOf(tokens: readonly Token[]): Step {
  const steps = tokens.map((token, index): Step => {
    if (token.kind !== 'field') {
      const text = token.kind === 'text' ? token.text : '';
      return (scan) => scan.text.startsWith(text, (scan.position += text.length) - text.length);
    }
    const step = isNumberToken(token)
      ? numberStep(token, isNumberToken(tokens[index + 1]))
      : legacyWordStep(token);
    return (scan) => {
      while (scan.text[scan.position] === ' ' || scan.text[scan.position] === '\t') scan.position++;
      return step(scan);
    };
  });
  return (scan) =>
    steps.every((step) => step(scan)) && matchesWeekday(scan.fields) && leaveJulian(scan.fields);
}

/** The old calendar lacks ten days of October 1582, and has leap days that ours lacks. */
function leaveJulian(fields: Fields): boolean {
  const { y: year = 1970, M: month, d: day = 1 } = fields;
  if (year < 1582 && year % 4 === 0 && !isLeapYear(year) && month === 2 && day === 29) {
    Object.assign(fields, { M: 3, d: 1 });
  }
  return year !== 1582 || month !== 10 || day < 5 || day > 14;
}

function matchesWeekday({
  E: weekday,
  y: year,
  M: month,
  d: day,
}: Partial<Record<string, number>>): boolean {
  if (weekday === undefined || day === undefined) return true;
  return weekdayOf(hybridDays(year ?? 1970, month ?? 1, day)) === weekday;
}
