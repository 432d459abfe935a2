/** TimeZone, SimpleDateFormat, and the statics of `java.util.Date` and its subclasses. */
import { IllegalArgumentException } from '../../../../engine/errors/java-exceptions.js';
import { isValidDate } from '../../../../engine/sql/functions/time/calendar.js';
import { findZone, fixedZone, type Zone } from '../../../../engine/sql/functions/time/zones.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { doubleValueOf } from '../../../../engine/values/numbers.js';
import { ParseException } from '../../../../engine/values/text/decimal-format.js';
import {
  fieldsAt,
  firstWeekStart,
  lenientDays,
  millisAt,
  NANOS_PER_MILLI,
  NANOS_PER_SECOND,
  US_WEEKS,
} from '../../../../engine/values/time/fields.js';
import { formatPattern } from '../../../../engine/values/time/format-pattern.js';
import {
  JavaDate,
  SqlDate,
  SqlTime,
  timestampOf,
} from '../../../../engine/values/time/legacy-dates.js';
import { legacyPattern, type Pattern } from '../../../../engine/values/time/pattern.js';
import { PatternScanner, type Scanned } from '../../../../engine/values/time/scan-pattern.js';
import { ZoneId, type Instant, type Temporal } from '../../../../engine/values/time/temporals.js';
import * as zones from '../../../../engine/values/time/zones.js';
import type { Locale } from './locale.js';
import { jodaZoneOf } from './time-members.js';

const midseasons = (): number[] =>
  [0, 6].map((month) => Date.UTC(new Date().getUTCFullYear(), month, 15));

export class TimeZone {
  private readonly id: string;

  /** A name that is not known means GMT. */
  constructor(id: string) {
    const zone = /^(UTC?)?[+-]/.test(id) ? undefined : findZone(id);
    this.id = zone && !id.startsWith('GMT') ? id : (zone?.id ?? 'GMT');
  }

  get zone(): Zone {
    return findZone(this.id)!;
  }

  getID(): string {
    return this.id;
  }

  getDisplayName(): string {
    return zones.longZoneName(
      this.zone,
      midseasons().find((millis) => !this.isDaylightAt(millis))!,
    );
  }

  getOffset(millis: bigint): number {
    return zones.offsetAtMillis(this.zone, Number(millis)) * 1000;
  }

  getRawOffset(): number {
    return zones.standardOffset(this.zone, Date.now()) * 1000;
  }

  useDaylightTime(): boolean {
    return midseasons().some((millis) => this.isDaylightAt(millis));
  }

  inDaylightTime(date: JavaDate): boolean {
    return this.isDaylightAt(date.millis);
  }

  toZoneId(): ZoneId {
    return new ZoneId(jodaZoneOf(this.zone.id));
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.id === this.id;
  }

  toString(): string {
    const rules =
      this.zone.fixedOffset === undefined
        ? ''
        : ',dstSavings=0,useDaylight=false,transitions=0,lastRule=null';
    return `sun.util.calendar.ZoneInfo[id="${this.id}",offset=${this.getRawOffset()}${rules}]`;
  }

  private isDaylightAt(millis: number): boolean {
    return zones.offsetAtMillis(this.zone, millis) > zones.standardOffset(this.zone, millis);
  }
}

export function defaultTimeZone(): TimeZone {
  return new TimeZone(zones.defaultZone().id);
}

class SimpleDateFormat {
  private pattern: Pattern;
  private timeZone = defaultTimeZone();
  private lenient = true;

  constructor(
    private source = 'M/d/yy, h:mm a',
    locale?: Locale,
  ) {
    this.pattern = legacyPattern(source, locale?.intlTag());
  }

  applyPattern(source: string): void {
    this.pattern = legacyPattern(source, this.pattern.language);
    this.source = source;
  }

  toPattern(): string {
    return this.source;
  }

  getTimeZone(): TimeZone {
    return this.timeZone;
  }

  setTimeZone(timeZone: TimeZone): void {
    this.timeZone = timeZone;
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  /** A number counts milliseconds. */
  format(value: unknown): string {
    const isNumber = typeof value === 'bigint' || typeof value === 'number';
    if (!isNumber && !(value instanceof JavaDate)) {
      throw new IllegalArgumentException('Cannot format given Object as a Date');
    }
    const millis = value instanceof JavaDate ? value.millis : Math.trunc(doubleValueOf(value));
    return formatPattern(this.pattern, fieldsAt(millis, this.timeZone.zone));
  }

  parse(text: string): JavaDate {
    const scanned = new PatternScanner(this.pattern, text.toString()).scan();
    if (!scanned.isComplete || !(this.lenient || isInRange(scanned))) {
      throw new ParseException(`Unparseable date: "${text}"`, scanned.position);
    }
    const { H, k, h, K, a = 0, m = 0, s = 0, n = 0 } = scanned.values as Partial<Scanned['values']>;
    const hour = H ?? (k === 24 ? 0 : k) ?? (h === 12 ? 0 : (h ?? K ?? 0)) + 12 * a;
    const milliOfDay = ((hour * 60 + m) * 60 + s) * 1000 + n / NANOS_PER_MILLI;
    const zone = scanned.offset === undefined ? scanned.zone : fixedZone(scanned.offset);
    return new JavaDate(millisAt(daysOfScanned(scanned), milliOfDay, zone ?? this.timeZone.zone));
  }
}

function daysOfScanned({ values }: Scanned): number {
  const { y = 1970, Y, M = 1, d = 1, D, w = 1, E = 7 } = values as Partial<typeof values>;
  if (Y !== undefined)
    return firstWeekStart(lenientDays(Y, 1, 1), US_WEEKS) + 7 * (w - 1) + (E % 7);
  return D === undefined ? lenientDays(y, M, d) : lenientDays(y, 1, D);
}

function isInRange({ values }: Scanned): boolean {
  const {
    y = 1970,
    M = 1,
    d = 1,
    H = 0,
    h = 1,
    m = 0,
    s = 0,
    n = 0,
  } = values as Partial<typeof values>;
  return (
    isValidDate(y, M, d) && H < 24 && h >= 1 && h <= 12 && m < 60 && s < 60 && n < NANOS_PER_SECOND
  );
}

function millisOfLocal(value: Temporal): number {
  const { year = 1970, month = 1, day = 1, nanoOfDay = 0 } = value.timeFields();
  const milliOfDay = Math.floor(nanoOfDay / NANOS_PER_SECOND) * 1000;
  return millisAt(lenientDays(year, month, day), milliOfDay, zones.defaultZone());
}

const DATE_TEXT = '(\\d{4})-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\\d|3[01])';
const TIME_TEXT = '(\\d+):(\\d+):(\\d+)';
const SQL_DATE = new RegExp(`^${DATE_TEXT}$`);
const SQL_TIME = new RegExp(`^${TIME_TEXT}$`);
const SQL_TIMESTAMP = new RegExp(`^${DATE_TEXT} ${TIME_TEXT}(?:\\.(\\d{1,9}))?$`);

function partsOf(text: string | null, shape: RegExp, message?: string): string[] {
  const match = text === null ? null : shape.exec(text);
  if (!match) throw new IllegalArgumentException(message);
  return match.slice(1);
}

function millisOfParts(parts: readonly string[]): number {
  const [year, month, ...rest] = parts.map(Number);
  return new JavaDate(year - 1900, month - 1, ...rest).millis;
}

const isText = (source: unknown): source is string | null =>
  typeof source === 'string' || source === null;

registerClass('java.util.TimeZone', TimeZone);
registerClass('java.text.SimpleDateFormat', SimpleDateFormat);
registerClass('java.text.DateFormat', SimpleDateFormat);
registerObject('java.util.TimeZone', {
  getTimeZone: (id: string | ZoneId) =>
    new TimeZone(
      String(id)
        .replace(/^Z$/, 'UTC')
        .replace(/^(?=[+-])/, typeof id === 'string' ? '' : 'GMT'),
    ),
  getDefault: defaultTimeZone,
  setDefault: (timeZone: TimeZone) => zones.setDefaultZone(timeZone.zone),
});
registerObject('java.util.Date', {
  from: ({ inner }: Instant) => new JavaDate(inner.toEpochMilli()),
});
registerObject('java.sql.Date', {
  valueOf: (source: string | null | Temporal) =>
    new SqlDate(isText(source) ? millisOfParts(partsOf(source, SQL_DATE)) : millisOfLocal(source)),
});
registerObject('java.sql.Time', {
  valueOf: (source: string | null | Temporal) =>
    isText(source)
      ? new SqlTime(...partsOf(source, SQL_TIME).map(Number))
      : new SqlTime(millisOfLocal(source)),
});
registerObject('java.sql.Timestamp', {
  from: ({ inner }: Instant) => timestampOf(inner.epochSecond() * 1000, inner.nano()),
  valueOf(source: string | null | Temporal) {
    if (!isText(source))
      return timestampOf(millisOfLocal(source), source.timeFields().nanoOfDay! % NANOS_PER_SECOND);
    const expected = 'Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]';
    const parts = partsOf(source?.trim() ?? null, SQL_TIMESTAMP, expected);
    return timestampOf(millisOfParts(parts.slice(0, 6)), Number((parts[6] ?? '').padEnd(9, '0')));
  },
});
