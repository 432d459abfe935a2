import { dateOf, daysOf, isValidDate, microsOf } from '../calendar.js';
import type { Fields } from './scan.js';

const RANGES: Readonly<Record<string, readonly [least: number, most: number]>> = {
  H: [0, 23],
  k: [1, 24],
  K: [0, 11],
  h: [1, 12],
  m: [0, 59],
  s: [0, 59],
};

function resolveDays({
  G: era,
  y: givenYear,
  M: month,
  d: day,
  D: dayOfYear,
}: Fields): number | undefined {
  if (era !== undefined && givenYear !== undefined && givenYear < 1) return undefined;
  const year = era === 0 && givenYear !== undefined ? 1 - givenYear : (givenYear ?? 1970);
  if (dayOfYear === undefined) {
    return isValidDate(year, month ?? 1, day ?? 1) ? daysOf(year, month ?? 1, day ?? 1) : undefined;
  }
  const days = daysOf(year, 1, 1) + dayOfYear - 1;
  const date = dateOf(days);
  return date.year === year &&
    date.month === (month ?? date.month) &&
    date.day === (day ?? date.day)
    ? days
    : undefined;
}

function resolveHour(fields: Fields): number | undefined {
  const ofDay = fields.H ?? (fields.k === undefined ? undefined : fields.k % 24);
  const ofHalfDay = fields.K ?? (fields.h === undefined ? undefined : fields.h % 12);
  if (ofDay === undefined) return (ofHalfDay ?? 0) + 12 * (fields.a ?? 0);
  const half = Math.floor(ofDay / 12);
  return (fields.a ?? half) === half && (ofHalfDay ?? ofDay % 12) === ofDay % 12
    ? ofDay
    : undefined;
}

/** The wall-clock microseconds, with 1970-01-01 00:00:00 for what is missing; nothing if invalid. */
export function resolveFields(fields: Fields): bigint | undefined {
  for (const letter in fields) {
    const range = RANGES[letter];
    if (range && (fields[letter]! < range[0] || fields[letter]! > range[1])) return undefined;
  }
  const [days, hour] = [resolveDays(fields), resolveHour(fields)];
  if (days === undefined || hour === undefined || days !== (days | 0)) return undefined;
  return microsOf(days, {
    hour,
    minute: fields.m ?? 0,
    second: fields.s ?? 0,
    micro: Math.floor((fields.S ?? 0) / 1000),
  });
}
