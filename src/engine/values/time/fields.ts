import {
  dateOf,
  daysOf,
  floorModulo,
  SECONDS_PER_DAY,
  weekdayOf,
} from '../../sql/functions/time/calendar.js';
import type { Zone } from '../../sql/functions/time/zones.js';
import { offsetAtMillis } from './zones.js';

export const MILLIS_PER_DAY = SECONDS_PER_DAY * 1000;
export const NANOS_PER_MILLI = 1e6;
export const NANOS_PER_SECOND = 1e9;

/** What a date or a time holds; each class has some of these. */
export interface TimeFields {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  readonly nanoOfDay?: number;
  /** In seconds. */
  readonly offset?: number;
  readonly zone?: Zone;
  /** Seconds since 1970, for an instant that has no zone. */
  readonly epochSecond?: number;
}

export type ZonedFields = Required<Omit<TimeFields, 'epochSecond'>>;

export interface HasTimeFields {
  timeFields(): TimeFields;
}

export function fieldsAt(millis: number, zone: Zone, extraNanos = 0): ZonedFields {
  const offset = offsetAtMillis(zone, millis);
  const local = millis + offset * 1000;
  const nanoOfDay = floorModulo(local, MILLIS_PER_DAY) * NANOS_PER_MILLI + extraNanos;
  const { year, month, day } = dateOf(Math.floor(local / MILLIS_PER_DAY));
  return { year, month, day, nanoOfDay, offset, zone };
}

/** Days since 1970. A month or a day beyond its range carries over. */
export function lenientDays(year: number, month: number, day: number): number {
  return daysOf(year + Math.floor((month - 1) / 12), floorModulo(month - 1, 12) + 1, 1) + day - 1;
}

/** As the older Java classes do, it reads a repeated hour as standard time. */
export function millisAt(days: number, milliOfDay: number, zone: Zone): number {
  const local = days * MILLIS_PER_DAY + milliOfDay;
  const later = offsetAtMillis(zone, local + MILLIS_PER_DAY);
  return Number(zone.fromLocal(BigInt(local) * 1000n, later) / 1000n);
}

export function clockFields(
  nanoOfDay: number,
): Record<'hour' | 'minute' | 'second' | 'nano', number> {
  const seconds = Math.floor(nanoOfDay / NANOS_PER_SECOND);
  return {
    hour: Math.floor(seconds / 3600),
    minute: Math.floor(seconds / 60) % 60,
    second: seconds % 60,
    nano: nanoOfDay % NANOS_PER_SECOND,
  };
}

export interface WeekRule {
  /** Monday is 0. */
  readonly firstDay: number;
  readonly fewestDays: number;
}

export const US_WEEKS: WeekRule = { firstDay: 6, fewestDays: 1 };

/** The day on which week 1 of a year or a month begins, given the period's first day. */
export function firstWeekStart(periodStart: number, rule: WeekRule): number {
  const before = floorModulo(weekdayOf(periodStart) - rule.firstDay, 7);
  return periodStart - before + (7 - before < rule.fewestDays ? 7 : 0);
}

export function weekWithin(days: number, periodStart: number, rule: WeekRule): number {
  return Math.floor((days - firstWeekStart(periodStart, rule)) / 7) + 1;
}

export function weekDateOf(days: number, rule: WeekRule): { year: number; week: number } {
  for (let year = dateOf(days).year + 1; ; year--) {
    const week = weekWithin(days, daysOf(year, 1, 1), rule);
    if (week >= 1) return { year, week };
  }
}
