import type {
  DataType,
  DayTimeField,
  DayTimeIntervalType,
  YearMonthField,
  YearMonthIntervalType,
} from '../../types/data-type.js';
import {
  MICROS_PER_DAY,
  MICROS_PER_HOUR,
  MICROS_PER_MINUTE,
  MICROS_PER_SECOND,
} from './calendar.js';

export type IntervalType = YearMonthIntervalType | DayTimeIntervalType;
export type IntervalField = YearMonthField | DayTimeField;

export const YEAR_TO_MONTH: IntervalType = {
  kind: 'yearMonthInterval',
  start: 'year',
  end: 'month',
};
export const DAY_TO_SECOND: IntervalType = { kind: 'dayTimeInterval', start: 'day', end: 'second' };

const FIELDS: readonly IntervalField[] = ['year', 'month', 'day', 'hour', 'minute', 'second'];

/** In months for the first two, and in microseconds for the rest. */
export const FIELD_SIZES: Readonly<Record<IntervalField, bigint>> = {
  year: 12n,
  month: 1n,
  day: MICROS_PER_DAY,
  hour: MICROS_PER_HOUR,
  minute: MICROS_PER_MINUTE,
  second: MICROS_PER_SECOND,
};

export function isAnsiInterval(type: DataType): type is IntervalType {
  return type.kind === 'yearMonthInterval' || type.kind === 'dayTimeInterval';
}

export function fieldsOf(type: IntervalType): IntervalField[] {
  return FIELDS.slice(FIELDS.indexOf(type.start), FIELDS.indexOf(type.end) + 1);
}

/** The narrowest type with all these fields, or nothing if they mix the two kinds. */
export function intervalTypeSpanning(fields: readonly IntervalField[]): IntervalType | undefined {
  const present = FIELDS.filter((field) => fields.includes(field));
  const [start, end] = [present[0], present[present.length - 1]];
  const [startKind, endKind] = [start, end].map((field) =>
    FIELDS.indexOf(field) < 2 ? 'yearMonthInterval' : 'dayTimeInterval',
  );
  return startKind === endKind ? ({ kind: startKind, start, end } as IntervalType) : undefined;
}

/** What stands before a field that is not the first: `1-2`, `3 04:05:06`. */
export function separatorBefore(field: IntervalField): string {
  if (field === 'month') return '-';
  return field === 'hour' ? ' ' : ':';
}

/** `DAY TO SECOND`, or `YEAR`. */
export function qualifierOf({ start, end }: IntervalType): string {
  return (start === end ? start : `${start} to ${end}`).toUpperCase();
}
