import { unsupported } from '../../../../engine/errors/spark-errors.js';
import * as calendar from '../../../../engine/sql/functions/time/calendar.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { comparePlain } from '../../../../engine/values/ordering.js';
import * as fields from '../../../../engine/values/time/fields.js';
import { JavaDate } from '../../../../engine/values/time/legacy-dates.js';
import { dayNames, monthNames } from '../../../../engine/values/time/names.js';
import { ZonedDateTime, type Instant } from '../../../../engine/values/time/temporals.js';
import { standardOffset } from '../../../../engine/values/time/zones.js';
import { defaultTimeZone, TimeZone } from './legacy-time.js';
import type { Locale } from './locale.js';

enum Field {
  ERA,
  YEAR,
  MONTH,
  WEEK_OF_YEAR,
  WEEK_OF_MONTH,
  DAY_OF_MONTH,
  DAY_OF_YEAR,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  AM_PM,
  HOUR,
  HOUR_OF_DAY,
  MINUTE,
  SECOND,
  MILLISECOND,
  ZONE_OFFSET,
  DST_OFFSET,
}

const HOUR = 3_600_000;
const LONG_STYLE = 2;

const MILLIS_PER_STEP: Partial<Record<Field, number>> = {
  [Field.AM_PM]: 12 * HOUR,
  [Field.HOUR]: HOUR,
  [Field.HOUR_OF_DAY]: HOUR,
  [Field.MINUTE]: 60_000,
  [Field.SECOND]: 1000,
  [Field.MILLISECOND]: 1,
};

const DAYS_PER_STEP: Partial<Record<Field, number>> = {
  [Field.WEEK_OF_YEAR]: 7,
  [Field.WEEK_OF_MONTH]: 7,
  [Field.DAY_OF_WEEK_IN_MONTH]: 7,
  [Field.DAY_OF_MONTH]: 1,
  [Field.DAY_OF_YEAR]: 1,
  [Field.DAY_OF_WEEK]: 1,
};

/** A local time whose month and day may be out of range until the next read. */
interface Pending {
  year: number;
  month: number;
  day: number;
  milliOfDay: number;
}

class Calendar {
  private settled = Date.now();
  private pending: Pending | null = null;
  private timeZone: TimeZone;
  private weeks = fields.US_WEEKS;

  /** Takes a time zone, a locale, or the fields from the year down. */
  constructor(...args: (TimeZone | Locale | number)[]) {
    this.timeZone = args.find((arg) => arg instanceof TimeZone) ?? defaultTimeZone();
    if (typeof args[0] !== 'number') return;
    this.clear();
    this.set(...(args as number[]));
  }

  get millis(): number {
    if (this.pending) {
      const { year, month, day, milliOfDay } = this.pending;
      this.settle(
        fields.millisAt(fields.lenientDays(year, month, day), milliOfDay, this.timeZone.zone),
      );
    }
    return this.settled;
  }

  timeFields(): fields.ZonedFields {
    return fields.fieldsAt(this.millis, this.timeZone.zone);
  }

  getTime(): JavaDate {
    return new JavaDate(this.millis);
  }

  setTime(date: JavaDate): void {
    this.settle(date.millis);
  }

  getTimeInMillis(): bigint {
    return BigInt(this.millis);
  }

  setTimeInMillis(millis: bigint): void {
    this.settle(Number(millis));
  }

  toInstant(): Instant {
    return this.getTime().toInstant();
  }

  toZonedDateTime(): ZonedDateTime {
    return new ZonedDateTime(this.toInstant().inner.atZone(this.timeZone.toZoneId().inner));
  }

  getTimeZone(): TimeZone {
    return this.timeZone;
  }

  setTimeZone(timeZone: TimeZone): void {
    this.timeZone = timeZone;
  }

  getFirstDayOfWeek(): number {
    return ((this.weeks.firstDay + 1) % 7) + 1;
  }

  setFirstDayOfWeek(day: number): void {
    this.weeks = { ...this.weeks, firstDay: (day + 5) % 7 };
  }

  setMinimalDaysInFirstWeek(fewestDays: number): void {
    this.weeks = { ...this.weeks, fewestDays };
  }

  get(field: Field): number {
    const { year, month, day, nanoOfDay, offset, zone } = this.timeFields();
    const { hour, minute, second, nano } = fields.clockFields(nanoOfDay);
    const days = calendar.daysOf(year, month, day);
    const values: Record<Field, () => number> = [
      () => Number(year > 0),
      () => year,
      () => month - 1,
      () => fields.weekDateOf(days, this.weeks).week,
      () => fields.weekWithin(days, days - day + 1, this.weeks),
      () => day,
      () => days - calendar.daysOf(year, 1, 1) + 1,
      () => ((calendar.weekdayOf(days) + 1) % 7) + 1,
      () => Math.ceil(day / 7),
      () => Number(hour >= 12),
      () => hour % 12,
      () => hour,
      () => minute,
      () => second,
      () => nano / fields.NANOS_PER_MILLI,
      () => standardOffset(zone, this.millis) * 1000,
      () => (offset - standardOffset(zone, this.millis)) * 1000,
    ];
    return values[field]();
  }

  /** Takes a field and its value, or the fields from the year down. */
  set(...args: number[]): void {
    if (args.length > 2) {
      const order = [
        Field.YEAR,
        Field.MONTH,
        Field.DAY_OF_MONTH,
        Field.HOUR_OF_DAY,
        Field.MINUTE,
        Field.SECOND,
      ];
      return args.forEach((value, index) => this.set(order[index], value));
    }
    const [field, value] = args as [Field, number];
    const local = this.local();
    const current = this.clone();
    if (field === Field.YEAR) local.year = value;
    else if (field === Field.MONTH) local.month = value + 1;
    else if (field === Field.DAY_OF_MONTH) local.day = value;
    else if (field === Field.DAY_OF_WEEK)
      local.day += this.placeInWeek(value) - this.placeInWeek(current.get(field));
    else if (DAYS_PER_STEP[field]) local.day += (value - current.get(field)) * DAYS_PER_STEP[field];
    else local.milliOfDay += (value - current.get(field)) * stepOf(field);
    this.pending = local;
  }

  add(field: Field, amount: number): void {
    const { year, month, day } = this.timeFields();
    const days = calendar.daysOf(year, month, day);
    const months = field === Field.YEAR ? 12 * amount : amount;
    const isMonthly = field === Field.YEAR || field === Field.MONTH;
    if (!isMonthly && !DAYS_PER_STEP[field])
      return this.settle(this.millis + amount * stepOf(field));
    const moved = isMonthly
      ? calendar.addMonths(days, months)
      : days + amount * DAYS_PER_STEP[field]!;
    this.pending = { ...this.local(), ...calendar.dateOf(moved) };
  }

  roll(field: Field, amount: number): void {
    const [min, current] = [this.getActualMinimum(field), this.get(field)];
    const size = this.getActualMaximum(field) - min + 1;
    this.add(field, calendar.floorModulo(current - min + amount, size) + min - current);
  }

  clear(): void {
    this.pending = { year: 1970, month: 1, day: 1, milliOfDay: 0 };
  }

  getActualMinimum(field: Field): number {
    return Number(field === Field.YEAR || field in DAYS_PER_STEP);
  }

  getActualMaximum(field: Field): number {
    const { year, month } = this.timeFields();
    const maximum = {
      [Field.YEAR]: 292278994,
      [Field.MONTH]: 11,
      [Field.DAY_OF_MONTH]: calendar.daysInMonth(year, month),
      [Field.DAY_OF_YEAR]: calendar.isLeapYear(year) ? 366 : 365,
      [Field.DAY_OF_WEEK]: 7,
      [Field.HOUR]: 11,
      [Field.HOUR_OF_DAY]: 23,
      [Field.MINUTE]: 59,
      [Field.SECOND]: 59,
      [Field.MILLISECOND]: 999,
    }[field as number];
    if (maximum === undefined) throw unsupported(`the range of Calendar.${Field[field]}`);
    return maximum;
  }

  getDisplayName(field: Field, style: number, locale: Locale): string | null {
    const length = style === LONG_STYLE ? 'long' : 'short';
    if (field === Field.MONTH) return monthNames(length, locale.intlTag())[this.get(field)];
    if (field === Field.DAY_OF_WEEK)
      return dayNames(length, locale.intlTag())[(this.get(field) + 5) % 7];
    return field === Field.AM_PM ? ['AM', 'PM'][this.get(field)] : null;
  }

  isLeapYear(year: number): boolean {
    return calendar.isLeapYear(year);
  }

  compareTo(other: Calendar): number {
    return comparePlain(this.millis, other.millis);
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  clone(): Calendar {
    return Object.assign(new Calendar(this.timeZone), this);
  }

  equals(other: unknown): boolean {
    return (
      other instanceof Calendar &&
      this.compareTo(other) === 0 &&
      this.timeZone.equals(other.timeZone)
    );
  }

  toString(): string {
    const values = FIELD_NAMES.map((name, field) => `${name}=${this.get(field)}`);
    return `java.util.GregorianCalendar[time=${this.millis},zone=${this.timeZone.toString()},${values.join(',')}]`;
  }

  private settle(millis: number): void {
    this.settled = millis;
    this.pending = null;
  }

  private local(): Pending {
    if (this.pending) return { ...this.pending };
    const { year, month, day, nanoOfDay } = this.timeFields();
    return { year, month, day, milliOfDay: nanoOfDay / fields.NANOS_PER_MILLI };
  }

  private placeInWeek(day: number): number {
    return calendar.floorModulo(day - this.getFirstDayOfWeek(), 7);
  }
}

function stepOf(field: Field): number {
  const step = MILLIS_PER_STEP[field];
  if (step === undefined) throw unsupported(`changing Calendar.${Field[field] ?? field}`);
  return step;
}

const FIELD_NAMES = Object.keys(Field).filter((key) => /^[A-Z]/.test(key));

const constants: [string, number][] = [
  ...FIELD_NAMES.map((name, field): [string, number] => [name, field]),
  ...calendar.MONTH_NAMES.map((name, month): [string, number] => [name.toUpperCase(), month]),
  ...calendar.DAY_NAMES.map((name, day): [string, number] => [
    name.toUpperCase(),
    ((day + 1) % 7) + 1,
  ]),
  ...Object.entries({ DATE: Field.DAY_OF_MONTH, AM: 0, PM: 1, SHORT: 1, LONG: LONG_STYLE }),
];

registerClass('java.util.GregorianCalendar', Calendar);
registerClass('java.util.Calendar', Calendar);
registerObject('java.util.Calendar', {
  ...Object.fromEntries(constants.map(([name, value]) => [name, () => value])),
  getInstance: (...args: (TimeZone | Locale)[]) => new Calendar(...args),
});
