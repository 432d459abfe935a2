/** `java.util.Date` and its `java.sql` subclasses, on the Gregorian calendar for every year. */
import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { floorModulo } from '../../sql/functions/time/calendar.js';
import { registerClass } from '../class-registry.js';
import { longHash } from '../hashing.js';
import { comparePlain } from '../ordering.js';
import {
  clockFields,
  fieldsAt,
  lenientDays,
  millisAt,
  NANOS_PER_MILLI,
  type ZonedFields,
} from './fields.js';
import { formatPattern } from './format-pattern.js';
import { joda } from './joda-bridge.js';
import { legacyPattern, type Pattern } from './pattern.js';
import { Instant, LocalDate, LocalDateTime, LocalTime } from './temporals.js';
import { defaultZone } from './zones.js';

const FULL_TEXT = legacyPattern('EEE MMM dd HH:mm:ss z y');
const DATE_TEXT = legacyPattern('yyyy-MM-dd');
const TIME_TEXT = legacyPattern('HH:mm:ss');
const FIRST_YEAR = 1900;

/** The deprecated constructors: years since 1900, a month from 0, the day, then the clock. */
function millisOfFields([year, month, day, hour = 0, minute = 0, second = 0]: number[]): number {
  const days = lenientDays(FIRST_YEAR + year, month + 1, day);
  return millisAt(days, ((hour * 60 + minute) * 60 + second) * 1000, defaultZone());
}

export class JavaDate {
  millis: number;

  constructor(...args: (bigint | number)[]) {
    if (args.length === 0) this.millis = Date.now();
    else this.millis = args.length === 1 ? Number(args[0]) : millisOfFields(args as number[]);
  }

  /** The part of the time that is finer than a millisecond. */
  extraNanos(): number {
    return 0;
  }

  timeFields(): ZonedFields {
    return fieldsAt(this.millis, defaultZone(), this.extraNanos());
  }

  getTime(): bigint {
    return BigInt(this.millis);
  }

  setTime(millis: bigint): void {
    this.millis = Number(millis);
  }

  getYear(): number {
    return this.timeFields().year - FIRST_YEAR;
  }

  getMonth(): number {
    return this.timeFields().month - 1;
  }

  getDate(): number {
    return this.timeFields().day;
  }

  getDay(): number {
    return new Date(this.millis + this.timeFields().offset * 1000).getUTCDay();
  }

  getHours(): number {
    return clockFields(this.timeFields().nanoOfDay).hour;
  }

  getMinutes(): number {
    return clockFields(this.timeFields().nanoOfDay).minute;
  }

  getSeconds(): number {
    return clockFields(this.timeFields().nanoOfDay).second;
  }

  getTimezoneOffset(): number {
    return (-this.timeFields().offset / 60) | 0;
  }

  /** `place` counts the fields of the deprecated constructors. */
  setField(place: number, value: number): void {
    const { hour, minute, second } = clockFields(this.timeFields().nanoOfDay);
    const fields = [this.getYear(), this.getMonth(), this.getDate(), hour, minute, second];
    this.millis = millisOfFields(fields.with(place, value)) + floorModulo(this.millis, 1000);
  }

  compareTo(other: JavaDate): number {
    return comparePlain(this.millis - other.millis || this.extraNanos() - other.extraNanos(), 0);
  }

  before(other: JavaDate): boolean {
    return this.compareTo(other) < 0;
  }

  after(other: JavaDate): boolean {
    return this.compareTo(other) > 0;
  }

  toInstant(): Instant {
    return new Instant(joda().Instant.ofEpochMilli(this.millis).plusNanos(this.extraNanos()));
  }

  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaDate && other.millis === this.millis;
  }

  hashCode(): number {
    return longHash(this.getTime());
  }

  toString(): string {
    return this.formatted(FULL_TEXT);
  }

  protected formatted(pattern: Pattern): string {
    return formatPattern(pattern, this.timeFields());
  }

  protected localDateTime(): LocalDateTime {
    const { year, month, day, nanoOfDay } = this.timeFields();
    const time = joda().LocalTime.ofNanoOfDay(nanoOfDay);
    return new LocalDateTime(joda().LocalDate.of(year, month, day).atTime(time));
  }
}

['Year', 'Month', 'Date', 'Hours', 'Minutes', 'Seconds'].forEach((name, place) => {
  Reflect.set(JavaDate.prototype, `set${name}`, function (this: JavaDate, value: number) {
    this.setField(place, value);
  });
});

export class SqlDate extends JavaDate {
  override toInstant(): never {
    throw new UnsupportedOperationException();
  }

  override getHours(): never {
    throw new IllegalArgumentException();
  }

  override getMinutes(): never {
    throw new IllegalArgumentException();
  }

  override getSeconds(): never {
    throw new IllegalArgumentException();
  }

  toLocalDate(): LocalDate {
    return new LocalDate(this.localDateTime().inner.toLocalDate());
  }

  override toString(): string {
    return this.formatted(DATE_TEXT);
  }
}

export class SqlTime extends JavaDate {
  constructor(...args: (bigint | number)[]) {
    super(...(args.length === 3 ? [1970 - FIRST_YEAR, 0, 1, ...args] : args));
  }

  toLocalTime(): LocalTime {
    return new LocalTime(this.localDateTime().inner.toLocalTime());
  }

  override toString(): string {
    return this.formatted(TIME_TEXT);
  }
}

export class SqlTimestamp extends JavaDate {
  private finerNanos = 0;

  constructor(...args: (bigint | number)[]) {
    super(...args);
    if (args.length === 7) this.setNanos(Number(args[6]));
  }

  override extraNanos(): number {
    return this.finerNanos;
  }

  override setTime(millis: bigint): void {
    super.setTime(millis);
    this.finerNanos = 0;
  }

  getNanos(): number {
    return floorModulo(this.millis, 1000) * NANOS_PER_MILLI + this.finerNanos;
  }

  setNanos(nanos: number): void {
    this.millis += Math.floor(nanos / NANOS_PER_MILLI) - floorModulo(this.millis, 1000);
    this.finerNanos = nanos % NANOS_PER_MILLI;
  }

  toLocalDateTime(): LocalDateTime {
    return this.localDateTime();
  }

  override equals(other: unknown): boolean {
    return other instanceof SqlTimestamp && this.compareTo(other) === 0;
  }

  override toString(): string {
    const fraction = String(this.getNanos())
      .padStart(9, '0')
      .replace(/0{1,8}$/, '');
    return `${this.formatted(DATE_TEXT)} ${this.formatted(TIME_TEXT)}.${fraction}`;
  }
}

export function timestampOf(millis: number, nanos: number): SqlTimestamp {
  const timestamp = new SqlTimestamp(millis);
  timestamp.setNanos(nanos);
  return timestamp;
}

registerClass('java.util.Date', JavaDate);
registerClass('java.sql.Date', SqlDate);
registerClass('java.sql.Time', SqlTime);
registerClass('java.sql.Timestamp', SqlTimestamp);
