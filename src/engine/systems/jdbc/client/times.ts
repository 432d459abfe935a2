/** Dates and times in the ISO text that both servers use. */
import * as calendar from '../../../sql/functions/time/calendar.js';
import { formatTimestampNtz } from '../../../sql/functions/time/format-text.js';
import type { Zone } from '../../../sql/functions/time/zones.js';

export interface ServerTime {
  readonly days: number;
  readonly microOfDay: number;
  /** In seconds, where the text has one. */
  readonly offset?: number;
}

const { SECONDS_PER_DAY, daysOf, isValidDate, startOfDay } = calendar;
const ANY_FORM =
  /^(\d{4,})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d):(\d\d)(?:\.(\d{1,6})\d*)?)?(?:([+-])(\d\d)(?::(\d\d))?(?::(\d\d))?)?( BC)?$/;
const MICROS_PER_DAY = SECONDS_PER_DAY * 1e6;
const MOST_REMEMBERED_DAYS = 50_000;
const [DATE_LENGTH, TIME_LENGTH] = ['2000-01-01'.length, '2000-01-01 00:00:00'.length];

/** What Spark reads PostgreSQL's infinities as. */
const INFINITIES = new Map<string, ServerTime>([
  ['infinity', { days: daysOf(9999, 12, 31), microOfDay: MICROS_PER_DAY - 1000, offset: 0 }],
  ['-infinity', { days: daysOf(1, 1, 1), microOfDay: 0, offset: 0 }],
]);

function pairAt(text: string, index: number): number {
  return (text.charCodeAt(index) - 48) * 10 + text.charCodeAt(index + 1) - 48;
}

function parseAnyForm(text: string): ServerTime | undefined {
  const match = ANY_FORM.exec(text);
  if (!match) return INFINITIES.get(text);
  const number = (group: number): number => Number(match[group] ?? 0);
  const seconds = (group: number): number =>
    number(group) * 3600 + number(group + 1) * 60 + number(group + 2);
  const year = match[12] ? 1 - number(1) : number(1);
  if (!isValidDate(year, number(2), number(3))) return undefined;
  return {
    days: daysOf(year, number(2), number(3)),
    microOfDay: seconds(4) * 1e6 + Number((match[7] ?? '').padEnd(6, '0')),
    offset: match[8] ? Number(`${match[8]}1`) * seconds(9) : undefined,
  };
}

export function parseServerTime(text: string): ServerTime | undefined {
  const hasClock = text.length === TIME_LENGTH && text[13] === ':';
  if (text[4] !== '-' || !(hasClock || text.length === DATE_LENGTH)) return parseAnyForm(text);
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (!isValidDate(year, month, day)) return undefined;
  const second = hasClock ? pairAt(text, 11) * 3600 + pairAt(text, 14) * 60 + pairAt(text, 17) : 0;
  return { days: daysOf(year, month, day), microOfDay: second * 1e6, offset: undefined };
}

export function microsOf({ days, microOfDay }: ServerTime, offset: number): bigint {
  const day = days * MICROS_PER_DAY;
  const rest = microOfDay - offset * 1e6;
  return Math.abs(day) < 2 ** 52 ? BigInt(day + rest) : startOfDay(days) + BigInt(rest);
}

/** Gives instants. As in Java's drivers, a wall-clock time that occurs twice is the later one. */
export function instantReader(zone: Zone): (time: ServerTime) => bigint {
  const steadyOffsets = new Map<number, number>();
  return (time) => {
    const offset = time.offset ?? steadyOffsets.get(time.days);
    if (offset !== undefined) return microsOf(time, offset);
    const [before, after] = [-1, 2].map((step) => zone.offsetAt(startOfDay(time.days + step)));
    if (steadyOffsets.size >= MOST_REMEMBERED_DAYS) steadyOffsets.clear();
    if (before === after) steadyOffsets.set(time.days, after);
    return zone.fromLocal(microsOf(time, 0), after);
  };
}

/** `suffix` is an offset, which goes before the era. */
export function formatServerTime(local: bigint, suffix = ''): string {
  const text = formatTimestampNtz(local);
  const { year } = calendar.dateOf(calendar.dayOfMicros(local));
  if (year > 0) return text.replace('+', '') + suffix;
  return `${text.replace(/^-?\d+/, String(1 - year).padStart(4, '0'))}${suffix} BC`;
}
