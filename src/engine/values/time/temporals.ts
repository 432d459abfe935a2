/** The java.time values. Most of their methods are forwarded to js-joda, in temporal-members.ts. */
import type * as Joda from '@js-joda/core';
import { floorDivide } from '../../sql/functions/time/calendar.js';
import { findZone, fixedZone, type Zone } from '../../sql/functions/time/zones.js';
import { registerClass, type Codec } from '../class-registry.js';
import { longHash, stringHash } from '../hashing.js';
import { NANOS_PER_SECOND, type TimeFields } from './fields.js';
import { bridge, fromJoda, joda, translatingErrors, type Bridged } from './joda-bridge.js';

export abstract class TimeValue<T extends object = object> implements Bridged {
  constructor(readonly inner: T) {}

  toJoda(): T {
    return this.inner;
  }

  equals(other: unknown): boolean {
    const isSameClass = other instanceof TimeValue && other.constructor === this.constructor;
    return isSameClass && (this.inner as Joda.LocalDate).equals(other.inner);
  }

  hashCode(): number {
    return stringHash(this.toString());
  }

  toString(): string {
    return this.inner.toString();
  }
}

export abstract class Temporal<T extends object = object> extends TimeValue<T> {
  abstract timeFields(): TimeFields;

  format(formatter: { format(value: Temporal): string }): string {
    return formatter.format(this);
  }
}

function dateFields(date: Joda.LocalDate): TimeFields {
  return { year: date.year(), month: date.monthValue(), day: date.dayOfMonth() };
}

function dateTimeFields(value: Joda.LocalDateTime): TimeFields {
  return { ...dateFields(value.toLocalDate()), nanoOfDay: value.toLocalTime().toNanoOfDay() };
}

function rotated(bits: number, distance: number): number {
  return (bits << distance) | (bits >>> (32 - distance));
}

function secondsHash(seconds: number, nanos: number): number {
  return (longHash(BigInt(seconds)) + Math.imul(51, nanos)) | 0;
}

export class LocalDate extends Temporal<Joda.LocalDate> {
  timeFields(): TimeFields {
    return dateFields(this.inner);
  }

  override hashCode(): number {
    const year = this.inner.year();
    return (
      (year & 0xfffff800) ^
      ((year << 11) + (this.inner.monthValue() << 6) + this.inner.dayOfMonth())
    );
  }
}

export class LocalTime extends Temporal<Joda.LocalTime> {
  timeFields(): TimeFields {
    return { nanoOfDay: this.inner.toNanoOfDay() };
  }

  override hashCode(): number {
    return longHash(BigInt(this.inner.toNanoOfDay()));
  }
}

export class LocalDateTime extends Temporal<Joda.LocalDateTime> {
  timeFields(): TimeFields {
    return dateTimeFields(this.inner);
  }

  override hashCode(): number {
    const date = new LocalDate(this.inner.toLocalDate());
    return date.hashCode() ^ new LocalTime(this.inner.toLocalTime()).hashCode();
  }
}

export class ZonedDateTime extends Temporal<Joda.ZonedDateTime> {
  timeFields(): TimeFields {
    const offset = this.inner.offset().totalSeconds();
    const zone = new ZoneId(this.inner.zone()).toZone();
    return { ...dateTimeFields(this.inner.toLocalDateTime()), offset, zone };
  }

  override hashCode(): number {
    const offsetHash = new OffsetDateTime(this.inner.toOffsetDateTime()).hashCode();
    return offsetHash ^ rotated((fromJoda(this.inner.zone()) as ZoneId).hashCode(), 3);
  }
}

export class OffsetDateTime extends Temporal<Joda.OffsetDateTime> {
  timeFields(): TimeFields {
    const offset = this.inner.offset().totalSeconds();
    return { ...dateTimeFields(this.inner.toLocalDateTime()), offset };
  }

  override hashCode(): number {
    return (
      new LocalDateTime(this.inner.toLocalDateTime()).hashCode() ^
      this.inner.offset().totalSeconds()
    );
  }
}

export class Instant extends Temporal<Joda.Instant> {
  timeFields(): TimeFields {
    return { epochSecond: this.inner.epochSecond() };
  }

  override hashCode(): number {
    return secondsHash(this.inner.epochSecond(), this.inner.nano());
  }
}

export class YearMonth extends Temporal<Joda.YearMonth> {
  timeFields(): TimeFields {
    return { year: this.inner.year(), month: this.inner.monthValue() };
  }

  override hashCode(): number {
    return this.inner.year() ^ (this.inner.monthValue() << 27);
  }
}

export class Year extends Temporal<Joda.Year> {
  timeFields(): TimeFields {
    return { year: this.inner.value() };
  }

  override hashCode(): number {
    return this.inner.value();
  }
}

export class MonthDay extends Temporal<Joda.MonthDay> {
  timeFields(): TimeFields {
    return { month: this.inner.monthValue(), day: this.inner.dayOfMonth() };
  }
}

export class Duration extends TimeValue<Joda.Duration> {
  static ofNanos(nanos: bigint): Duration {
    const seconds = floorDivide(nanos, BigInt(NANOS_PER_SECOND));
    const rest = Number(nanos - seconds * BigInt(NANOS_PER_SECOND));
    return new Duration(translatingErrors(() => joda().Duration.ofSeconds(Number(seconds), rest)));
  }

  toNanos(): bigint {
    return BigInt(this.inner.seconds()) * BigInt(NANOS_PER_SECOND) + BigInt(this.inner.nano());
  }

  override hashCode(): number {
    return secondsHash(this.inner.seconds(), this.inner.nano());
  }
}

export class Period extends TimeValue<Joda.Period> {
  override hashCode(): number {
    const { inner } = this;
    return (inner.years() + rotated(inner.months(), 8) + rotated(inner.days(), 16)) | 0;
  }
}

export class ZoneId extends TimeValue<Joda.ZoneId> {
  toZone(): Zone {
    return findZone(this.inner.id()) ?? fixedZone(0);
  }
}

export class ZoneOffset extends ZoneId {
  override hashCode(): number {
    return (this.inner as Joda.ZoneOffset).totalSeconds();
  }
}

const CLASSES = {
  LocalDate,
  LocalTime,
  LocalDateTime,
  ZonedDateTime,
  OffsetDateTime,
  Instant,
  YearMonth,
  Year,
  MonthDay,
  Duration,
  Period,
  ZoneOffset,
  ZoneId,
};

/** The usual keys and values of a shuffle travel as numbers, and the rest as their text. */
const NUMERIC_CODECS: Record<string, Codec<TimeValue>> = {
  LocalDate: {
    write: ({ inner }: LocalDate) => inner.toEpochDay(),
    read: (days) => new LocalDate(joda().LocalDate.ofEpochDay(days as number)),
  },
  LocalDateTime: {
    write: ({ inner }: LocalDateTime) => [inner.toEpochSecond(joda().ZoneOffset.UTC), inner.nano()],
    read: (state) =>
      new LocalDateTime(
        joda().LocalDateTime.ofEpochSecond(...(state as [number, number]), joda().ZoneOffset.UTC),
      ),
  },
  ZonedDateTime: {
    write: ({ inner }: ZonedDateTime) => [inner.toEpochSecond(), inner.nano(), inner.zone().id()],
    read(state) {
      const [second, nano, zone] = state as [number, number, string];
      return new ZonedDateTime(
        joda().Instant.ofEpochSecond(second, nano).atZone(joda().ZoneId.of(zone)),
      );
    },
  },
  Year: {
    write: ({ inner }: Year) => (inner as Joda.Year).value(),
    read: (year) => new Year(joda().Year.of(year as number)),
  },
  Instant: {
    write: ({ inner }: Instant) => [inner.epochSecond(), inner.nano()],
    read: (state) => new Instant(joda().Instant.ofEpochSecond(...(state as [number, number]))),
  },
};

for (const [name, implementation] of Object.entries(CLASSES)) {
  const wrap = (inner: never): TimeValue => new implementation(inner);
  const read = (text: unknown): TimeValue => {
    const statics = joda()[name as 'Year'] as unknown as Record<string, (text: unknown) => never>;
    return wrap(
      name.startsWith('Zone') && name !== 'ZonedDateTime' ? statics.of(text) : statics.parse(text),
    );
  };
  bridge(name, wrap);
  registerClass<TimeValue>(`java.time.${name}`, implementation, {
    codec: NUMERIC_CODECS[name] ?? { write: String, read },
  });
}
