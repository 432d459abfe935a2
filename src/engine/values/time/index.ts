/** Converts between the JVM's date and time classes and the counts that Spark SQL stores. */
import {
  daysOf,
  floorDivide,
  MICROS_PER_MILLI,
  MICROS_PER_SECOND,
} from '../../sql/functions/time/calendar.js';
import { millisAt } from './fields.js';
import { joda } from './joda-bridge.js';
import { SqlDate, timestampOf, type JavaDate, type SqlTimestamp } from './legacy-dates.js';
import { Duration, Instant, LocalDate, LocalDateTime, Period } from './temporals.js';
import { defaultZone } from './zones.js';

export { JavaDate, SqlDate, SqlTimestamp } from './legacy-dates.js';
export { Duration, Instant, LocalDate, LocalDateTime, Period } from './temporals.js';

const NANOS_PER_MICRO = 1000;

function splitMicros(micros: bigint): [seconds: number, nanos: number] {
  const seconds = floorDivide(micros, MICROS_PER_SECOND);
  return [Number(seconds), Number(micros - seconds * MICROS_PER_SECOND) * NANOS_PER_MICRO];
}

function joinMicros(seconds: number, nanos: number): bigint {
  return BigInt(seconds) * MICROS_PER_SECOND + BigInt(Math.floor(nanos / NANOS_PER_MICRO));
}

export function sqlDateFromDays(days: number): SqlDate {
  return new SqlDate(millisAt(days, 0, defaultZone()));
}

export function sqlDateToDays(date: JavaDate): number {
  const { year, month, day } = date.timeFields();
  return daysOf(year, month, day);
}

export function timestampFromMicros(micros: bigint): SqlTimestamp {
  const [seconds, nanos] = splitMicros(micros);
  return timestampOf(seconds * 1000, nanos);
}

export function timestampToMicros(timestamp: JavaDate): bigint {
  return timestamp.getTime() * MICROS_PER_MILLI + joinMicros(0, timestamp.extraNanos());
}

export function localDateFromDays(days: number): LocalDate {
  return new LocalDate(joda().LocalDate.ofEpochDay(days));
}

export function localDateToDays(date: LocalDate): number {
  return date.inner.toEpochDay();
}

export function instantFromMicros(micros: bigint): Instant {
  return new Instant(joda().Instant.ofEpochSecond(...splitMicros(micros)));
}

export function instantToMicros({ inner }: Instant): bigint {
  return joinMicros(inner.epochSecond(), inner.nano());
}

export function localDateTimeFromMicros(micros: bigint): LocalDateTime {
  const { LocalDateTime: Local, ZoneOffset } = joda();
  return new LocalDateTime(Local.ofEpochSecond(...splitMicros(micros), ZoneOffset.UTC));
}

export function localDateTimeToMicros({ inner }: LocalDateTime): bigint {
  return joinMicros(inner.toEpochSecond(joda().ZoneOffset.UTC), inner.nano());
}

export function durationFromMicros(micros: bigint): Duration {
  return Duration.ofNanos(micros * BigInt(NANOS_PER_MICRO));
}

export function durationToMicros({ inner }: Duration): bigint {
  return joinMicros(inner.seconds(), inner.nano());
}

export function periodFromMonths(months: number): Period {
  return new Period(joda().Period.ofMonths(months).normalized());
}

export function periodToMonths({ inner }: Period): number {
  return inner.toTotalMonths();
}
