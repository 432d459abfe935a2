import type { CalendarIntervalDatum } from '../../types/datum.js';
import { magnitude } from '../casts/decimal-math.js';
import { MICROS_PER_HOUR, MICROS_PER_MINUTE, MICROS_PER_SECOND } from './calendar.js';
import { fractionText, padded } from './format-text.js';
import {
  DAY_TO_SECOND,
  FIELD_SIZES,
  fieldsOf,
  qualifierOf,
  separatorBefore,
  YEAR_TO_MONTH,
  type IntervalType,
} from './interval-fields.js';

function wholeFieldsText(value: bigint, type: IntervalType): string {
  let rest = magnitude(value);
  const parts = fieldsOf(type).map((field, index) => {
    const amount = rest / FIELD_SIZES[field];
    rest %= FIELD_SIZES[field];
    const isClockField = type.kind === 'dayTimeInterval' && field !== 'day';
    return (index > 0 ? separatorBefore(field) : '') + padded(amount, isClockField ? 2 : 1);
  });
  return (value < 0n ? '-' : '') + parts.join('');
}

/** `INTERVAL '1 02:03' DAY TO MINUTE`. */
export function formatInterval(datum: number | bigint, type: IntervalType): string {
  const value = BigInt(datum);
  const fraction = type.end === 'second' ? fractionText(magnitude(value) % MICROS_PER_SECOND) : '';
  return `INTERVAL '${wholeFieldsText(value, type)}${fraction}' ${qualifierOf(type)}`;
}

/** `1-2` or `1 02:03:00.000000000`, as `spark-sql` prints them. */
export function formatHiveInterval(datum: number | bigint, type: IntervalType): string {
  const value = BigInt(datum);
  if (type.kind === 'yearMonthInterval') return wholeFieldsText(value, YEAR_TO_MONTH);
  const fraction = padded(magnitude(value) % MICROS_PER_SECOND, 6);
  return `${wholeFieldsText(value, DAY_TO_SECOND)}.${fraction}000`;
}

export function formatCalendarInterval({ months, days, micros }: CalendarIntervalDatum): string {
  const secondMicros = magnitude(micros % MICROS_PER_MINUTE);
  const seconds =
    (micros < 0n && secondMicros > 0n ? '-' : '') +
    `${secondMicros / MICROS_PER_SECOND}${fractionText(secondMicros % MICROS_PER_SECOND)}`;
  const amounts = {
    years: Math.trunc(months / 12),
    months: months % 12,
    days,
    hours: micros / MICROS_PER_HOUR,
    minutes: (micros % MICROS_PER_HOUR) / MICROS_PER_MINUTE,
    seconds,
  };
  const parts = Object.entries(amounts).filter(([, amount]) => String(amount) !== '0');
  return parts.map(([unit, amount]) => `${amount} ${unit}`).join(' ') || '0 seconds';
}
