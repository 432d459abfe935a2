import { clockOf, dateOf, dayOfMicros } from './calendar.js';
import type { Zone } from './zones.js';

export function padded(value: number | bigint, width = 2): string {
  return String(value).padStart(width, '0');
}

/** `.5` for 500,000 microseconds, and nothing for none. */
export function fractionText(micro: number | bigint): string {
  return `.${padded(micro, 6)}`.replace(/\.?0*$/, '');
}

export function formatDate(days: number): string {
  const { year, month, day } = dateOf(days);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${padded(Math.abs(year), 4)}-${padded(month)}-${padded(day)}`;
}

export function formatTimestampNtz(local: bigint): string {
  const { hour, minute, second, micro } = clockOf(local);
  const time = `${padded(hour)}:${padded(minute)}:${padded(second)}`;
  return `${formatDate(dayOfMicros(local))} ${time}${micro === 0 ? '' : fractionText(micro)}`;
}

export function formatTimestamp(micros: bigint, zone: Zone): string {
  return formatTimestampNtz(zone.toLocal(micros));
}
