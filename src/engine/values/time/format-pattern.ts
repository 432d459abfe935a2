import { daysOf, floorModulo, weekdayOf } from '../../sql/functions/time/calendar.js';
import { offsetText } from '../../sql/functions/time/zones.js';
import {
  clockFields,
  MILLIS_PER_DAY,
  NANOS_PER_MILLI,
  US_WEEKS,
  weekDateOf,
  weekWithin,
  type TimeFields,
} from './fields.js';
import { dayNames, halfDayNames, monthNames, styleOfCount } from './names.js';
import {
  FRACTION,
  isNumeric,
  UnsupportedTemporalTypeException,
  type FieldToken,
  type Pattern,
  type Token,
} from './pattern.js';
import { longZoneName, shortZoneName } from './zones.js';

const FIELD_NAMES: Readonly<Record<string, string>> = {
  y: 'YearOfEra',
  u: 'Year',
  M: 'MonthOfYear',
  d: 'DayOfMonth',
  E: 'DayOfWeek',
  H: 'HourOfDay',
  h: 'ClockHourOfAmPm',
  m: 'MinuteOfHour',
  s: 'SecondOfMinute',
  S: 'NanoOfSecond',
  a: 'AmPmOfDay',
};

/** SimpleDateFormat gives these other meanings; `j` stands for the count of this weekday in its month. */
const LEGACY_LETTERS: Readonly<Record<string, string>> = { u: 'E', F: 'j' };

export function formatPattern(pattern: Pattern, fields: TimeFields): string {
  const formatToken = (token: Token): string => {
    if (token.kind === 'literal') return token.text;
    if (token.kind === 'optional') {
      return token.tokens.every(isAvailable) ? token.tokens.map(formatToken).join('') : '';
    }
    const text = formatField(token, fields, pattern);
    if (text !== undefined) return text;
    const name = FIELD_NAMES[token.letter] ?? `the one that '${token.letter}' stands for`;
    throw new UnsupportedTemporalTypeException(`Unsupported field: ${name}`);
  };
  const isAvailable = (token: Token): boolean =>
    token.kind !== 'field' || formatField(token, fields, pattern) !== undefined;
  return pattern.tokens.map(formatToken).join('');
}

function formatField(token: FieldToken, fields: TimeFields, pattern: Pattern): string | undefined {
  const { letter, count } = token;
  if ('VzOXxZ'.includes(letter)) return formatZone(token, fields, pattern.isLegacy);
  const value = valueOf(pattern.isLegacy ? (LEGACY_LETTERS[letter] ?? letter) : letter, fields);
  if (value === undefined) return undefined;
  const nanoDigits = String(value).padStart(9, '0');
  if (letter === FRACTION)
    return `.${nanoDigits}`.replace(count === 1 ? /\.?0+$/ : /\.?(000)+$/, '');
  if (letter === 'S') {
    return pattern.isLegacy
      ? pad(Math.floor(value / NANOS_PER_MILLI), count)
      : nanoDigits.slice(0, count);
  }
  if (!isNumeric(token)) return nameOf(token, value, pattern);
  if ('ec'.includes(letter)) return pad((value % 7) + 1, count);
  return pad(count === 2 && 'yYu'.includes(letter) ? floorModulo(value, 100) : value, count);
}

function pad(value: number, width: number): string {
  return (value < 0 ? '-' : '') + String(Math.abs(value)).padStart(width, '0');
}

function nameOf({ letter, count }: FieldToken, value: number, pattern: Pattern): string {
  const style = styleOfCount(count, pattern.isLegacy);
  if ('ML'.includes(letter)) return monthNames(style, pattern.language)[value - 1];
  if ('Eec'.includes(letter)) return dayNames(style, pattern.language)[value - 1];
  if (letter === 'a') return halfDayNames(pattern.language)[value];
  if (letter === 'G')
    return (style === 'long' ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'])[value];
  return style === 'long' ? `${['1st', '2nd', '3rd', '4th'][value - 1]} quarter` : `Q${value}`;
}

function valueOf(letter: string, { year, month, day, nanoOfDay }: TimeFields): number | undefined {
  if ('yuG'.includes(letter)) {
    if (year === undefined || letter === 'u') return year;
    return letter === 'G' ? Number(year > 0) : Math.max(year, 1 - year);
  }
  if ('ML'.includes(letter)) return month;
  if ('Qq'.includes(letter)) return month && Math.ceil(month / 3);
  if (letter === 'd') return day;
  if ('DEecFjwWY'.includes(letter)) {
    return year === undefined || !month || !day ? undefined : dateValue(letter, year, month, day);
  }
  return nanoOfDay === undefined ? undefined : timeValue(letter, nanoOfDay);
}

function dateValue(letter: string, year: number, month: number, day: number): number {
  const days = daysOf(year, month, day);
  switch (letter) {
    case 'D':
      return days - daysOf(year, 1, 1) + 1;
    case 'F':
      return ((day - 1) % 7) + 1;
    case 'j':
      return Math.ceil(day / 7);
    case 'w':
      return weekDateOf(days, US_WEEKS).week;
    case 'Y':
      return weekDateOf(days, US_WEEKS).year;
    case 'W':
      return weekWithin(days, days - day + 1, US_WEEKS);
    default:
      return weekdayOf(days) + 1;
  }
}

function timeValue(letter: string, nanoOfDay: number): number {
  const { hour, minute, second, nano } = clockFields(nanoOfDay);
  const values: Record<string, number> = {
    a: Number(hour >= 12),
    H: hour,
    k: hour || 24,
    K: hour % 12,
    h: hour % 12 || 12,
    m: minute,
    s: second,
    A: Math.floor(nanoOfDay / NANOS_PER_MILLI),
    N: nanoOfDay,
  };
  return values[letter] ?? nano;
}

function formatZone(
  { letter, count }: FieldToken,
  fields: TimeFields,
  isLegacy: boolean,
): string | undefined {
  const { offset, zone, year = 2000, month = 1, day = 1, nanoOfDay = 0 } = fields;
  if (letter === 'V') return zone?.id;
  if (offset === undefined) return undefined;
  if (letter === 'z') {
    const local =
      daysOf(year, month, day) * MILLIS_PER_DAY + Math.floor(nanoOfDay / NANOS_PER_MILLI);
    return zone && (count < 4 ? shortZoneName : longZoneName)(zone, local - offset * 1000);
  }
  const text = offsetText(offset);
  if (letter === 'Z' && (isLegacy || count < 4)) return text.slice(0, 6).replace(':', '');
  if (letter === 'O' || (letter === 'Z' && count === 4)) {
    if (offset === 0) return 'GMT';
    return `GMT${count === 1 ? text.replace(/^(.)0/, '$1').replace(/:00$/, '') : text}`;
  }
  if (offset === 0 && letter !== 'x') return 'Z';
  if (count === 1)
    return isLegacy || text.endsWith(':00') ? text.slice(0, 3) : text.replace(':', '');
  return count % 2 === 0 ? text.replaceAll(':', '') : text;
}
