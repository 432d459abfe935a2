/** The spellings of dates and timestamps that CAST reads. */
import { fitsBits } from '../casts/integral-ranges.js';
import { trimAll } from '../casts/parse-numbers.js';
import { currentMicros, daysOf, isValidDate, microsOf, type ClockTime } from './calendar.js';
import { findZone, type Zone } from './zones.js';

const DATE_TEXT = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)(?:[ T].*)?)?)?$/s;
const DATE_AND_REST = /^([+-]?\d{4,6})(?:-(\d\d?)(?:-(\d\d?)(?:[ T](.+))?)?)?$/s;
const TIME_ALONE = /^(?:T(.+)|(\d\d?:.+))$/s;
const TIME_TEXT = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;
const SPECIAL_VALUE = /^(epoch|now|today|yesterday|tomorrow)\s?(.*)$/is;
const DAYS_FROM_TODAY: Readonly<Record<string, number>> = { yesterday: -1, tomorrow: 1 };

export interface TimestampParts {
  /** Absent when the text holds only a time. */
  readonly days?: number;
  readonly clock: ClockTime;
  readonly zone?: Zone;
}

function validDays(yearText: string, monthText = '1', dayText = '1'): number | undefined {
  const [year, month, day] = [Number(yearText), Number(monthText), Number(dayText)];
  if (!isValidDate(year, month, day)) return undefined;
  const days = daysOf(year, month, day);
  return days === (days | 0) ? days : undefined;
}

export function parseDate(text: string): number | undefined {
  const match = DATE_TEXT.exec(trimAll(text));
  return match ? validDays(match[1], match[2], match[3]) : undefined;
}

function parseTime(text: string, days?: number): TimestampParts | undefined {
  const match = TIME_TEXT.exec(text);
  if (!match) return undefined;
  const [hour, minute, second] = [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)];
  if (hour > 23 || minute > 59 || second > 59) return undefined;
  const micro = match[4] ? Number(match[4].slice(0, 6).padEnd(6, '0')) : 0;
  const clock = { hour, minute, second, micro };
  if (match[5] === undefined) return { days, clock };
  const zone = findZone(match[5].trim());
  return zone && { days, clock, zone };
}

export function parseTimestampParts(text: string): TimestampParts | undefined {
  const trimmed = trimAll(text);
  const dated = DATE_AND_REST.exec(trimmed);
  if (dated) {
    const days = validDays(dated[1], dated[2], dated[3]);
    return days === undefined ? undefined : parseTime(dated[4] ?? '0', days);
  }
  const alone = TIME_ALONE.exec(trimmed);
  return alone ? parseTime(alone[1] ?? alone[2]) : undefined;
}

export function parseTimestamp(text: string, defaultZone: Zone): bigint | undefined {
  const parts = parseTimestampParts(text);
  if (!parts) return undefined;
  const zone = parts.zone ?? defaultZone;
  const micros = zone.fromLocal(microsOf(parts.days ?? zone.dayOf(currentMicros()), parts.clock));
  return fitsBits(micros, 64) ? micros : undefined;
}

/** A zone in the text is dropped, or with `allowZone` off makes the text invalid. */
export function parseTimestampNtz(text: string, allowZone = true): bigint | undefined {
  const parts = parseTimestampParts(text);
  if (parts?.days === undefined || (parts.zone && !allowZone)) return undefined;
  const micros = microsOf(parts.days, parts.clock);
  return fitsBits(micros, 64) ? micros : undefined;
}

/** `epoch`, `now`, `today`, `yesterday` and `tomorrow`, which only constants may spell. */
export function parseSpecialValue(
  text: string,
  kind: 'date' | 'timestamp' | 'timestampNtz',
  zone: Zone,
): number | bigint | undefined {
  const match = SPECIAL_VALUE.exec(text.trim());
  if (!match) return undefined;
  const word = match[1].toLowerCase();
  if (match[2] !== '' && (word === 'now' || !findZone(match[2]))) return undefined;
  if (word === 'epoch') return kind === 'date' ? 0 : 0n;
  const now = currentMicros();
  const days = zone.dayOf(now) + (DAYS_FROM_TODAY[word] ?? 0);
  if (kind === 'date') return days;
  const instant = word === 'now' ? now : zone.startOfDay(days);
  return kind === 'timestamp' ? instant : zone.toLocal(instant);
}
