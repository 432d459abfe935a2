/** The members and statics of java.time's classes. */
import type * as Joda from '@js-joda/core';
import {
  DateTimeException,
  IllegalArgumentException,
} from '../../../../engine/errors/java-exceptions.js';
import {
  daysInMonth,
  DAY_NAMES,
  MONTH_NAMES,
} from '../../../../engine/sql/functions/time/calendar.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import { JavaStream } from '../../../../engine/values/java-collections/stream.js';
import { defineEnum, JavaEnum } from '../../../../engine/values/java-enum.js';
import { divisor } from '../../../../engine/values/numeric.js';
import {
  bridge,
  forwardedStatics,
  forwardMethods,
  joda,
  OpaqueValue,
  zoneNamed,
  type Bridged,
} from '../../../../engine/values/time/joda-bridge.js';
import { NANOS_PER_SECOND } from '../../../../engine/values/time/fields.js';
import { dayNames, monthNames, type NameStyle } from '../../../../engine/values/time/names.js';
import * as time from '../../../../engine/values/time/temporals.js';
import type { Locale } from './locale.js';

const TEMPORAL = 'isSupported get getLong:Long with plus minus until:Long';
const ORDERED = 'compareTo isBefore isAfter';
const DATE = `getYear getMonth getMonthValue getDayOfMonth getDayOfYear getDayOfWeek
  withYear withMonth withDayOfMonth withDayOfYear
  plusYears plusMonths plusWeeks plusDays minusYears minusMonths minusWeeks minusDays`;
const CLOCK_STEPS =
  'plusHours plusMinutes plusSeconds plusNanos minusHours minusMinutes minusSeconds minusNanos';
const TIME = `getHour getMinute getSecond getNano withHour withMinute withSecond withNano truncatedTo ${CLOCK_STEPS}`;
const DATE_TIME = `${TEMPORAL} ${ORDERED} ${DATE} ${TIME} isEqual toLocalDate toLocalTime toInstant toEpochSecond:Long`;

const MEMBERS: [{ prototype: Bridged }, string][] = [
  [
    time.LocalDate,
    `${TEMPORAL} ${ORDERED} ${DATE} isEqual isLeapYear lengthOfMonth lengthOfYear toEpochDay:Long atTime atStartOfDay`,
  ],
  [time.LocalTime, `${TEMPORAL} ${ORDERED} ${TIME} toSecondOfDay toNanoOfDay:Long atDate`],
  [time.LocalDateTime, `${DATE_TIME} atZone atOffset`],
  [
    time.ZonedDateTime,
    `${DATE_TIME} getOffset getZone toLocalDateTime toOffsetDateTime withZoneSameInstant withZoneSameLocal
    withEarlierOffsetAtOverlap withLaterOffsetAtOverlap`,
  ],
  [
    time.OffsetDateTime,
    `${DATE_TIME} getOffset toLocalDateTime toZonedDateTime atZoneSameInstant withOffsetSameInstant withOffsetSameLocal`,
  ],
  [
    time.Instant,
    `${TEMPORAL} ${ORDERED} getEpochSecond:Long getNano toEpochMilli:Long truncatedTo atZone atOffset
    plusSeconds plusMillis plusNanos minusSeconds minusMillis minusNanos`,
  ],
  [
    time.YearMonth,
    `${TEMPORAL} ${ORDERED} getYear getMonth getMonthValue isLeapYear isValidDay lengthOfMonth lengthOfYear
    withYear withMonth plusYears plusMonths minusYears minusMonths atDay atEndOfMonth`,
  ],
  [time.Year, `${TEMPORAL} ${ORDERED} getValue isLeap length plusYears minusYears atDay atMonth`],
  [
    time.MonthDay,
    `${ORDERED} isSupported get getLong:Long getMonth getMonthValue getDayOfMonth atYear`,
  ],
  [
    time.Duration,
    `compareTo getSeconds:Long getNano isZero isNegative plus minus multipliedBy dividedBy negated abs ${CLOCK_STEPS}
    plusDays plusMillis minusDays minusMillis toDays:Long toHours:Long toMinutes:Long`,
  ],
  [
    time.Period,
    `getYears getMonths getDays isZero isNegative plus minus multipliedBy negated normalized toTotalMonths:Long
    plusYears plusMonths plusDays minusYears minusMonths minusDays withYears withMonths withDays`,
  ],
  [time.ZoneId, 'getId normalized'],
  [time.ZoneOffset, 'getTotalSeconds compareTo'],
];
for (const [{ prototype }, names] of MEMBERS) forwardMethods(prototype, names);

// js-joda counts in doubles, which cannot hold a long span of nanoseconds.
const NANOS_IN: Readonly<Record<string, bigint>> = { NANOS: 1n, MICROS: 1000n };
const SECOND = BigInt(NANOS_PER_SECOND);

type Forwarded = Record<string, (this: unknown, ...args: unknown[]) => unknown>;

for (const { prototype } of [
  time.Instant,
  time.LocalDateTime,
  time.ZonedDateTime,
  time.OffsetDateTime,
  time.Duration,
]) {
  const { plus, plusSeconds, plusNanos, until } = prototype as unknown as Forwarded;
  const stepped = (self: unknown, nanos: bigint): unknown =>
    plusNanos.call(plusSeconds.call(self, nanos / SECOND), nanos % SECOND);
  Object.assign(prototype, {
    plusNanos(nanos: bigint) {
      return stepped(this, nanos);
    },
    minusNanos(nanos: bigint) {
      return stepped(this, -nanos);
    },
    plus(...args: [bigint, JavaEnum?]) {
      const size = NANOS_IN[args[1]?.name() ?? ''];
      return size ? stepped(this, args[0] * size) : plus.apply(this, args);
    },
    until(end: unknown, unit: JavaEnum) {
      const size = NANOS_IN[unit.name()];
      return size
        ? (timeStatics.Duration.between(this, end) as time.Duration).toNanos() / size
        : until.call(this, end, unit);
    },
  });
}

const durationPart = (nanosEach: bigint, count: bigint) =>
  function (this: time.Duration): number {
    return Number((this.toNanos() / nanosEach) % count);
  };
Object.assign(time.Duration.prototype, {
  toHoursPart: durationPart(3_600_000_000_000n, 24n),
  toMinutesPart: durationPart(60_000_000_000n, 60n),
  toSecondsPart: durationPart(1_000_000_000n, 60n),
  toMillisPart: durationPart(1_000_000n, 1000n),
  truncatedTo(this: time.Duration, unit: { getDuration(): time.Duration }) {
    const nanos = this.toNanos();
    return time.Duration.ofNanos(nanos - (nanos % unit.getDuration().toNanos()));
  },
  toMillis(this: time.Duration) {
    return this.toNanos() / 1_000_000n;
  },
  ratioTo(this: time.Duration, other: time.Duration) {
    return this.toNanos() / divisor(other.toNanos());
  },
});
Object.assign(time.LocalDate.prototype, {
  datesUntil(this: time.LocalDate, end: time.LocalDate) {
    const count = end.inner.toEpochDay() - this.inner.toEpochDay();
    if (count < 0) throw new IllegalArgumentException(`${end.toString()} < ${this.toString()}`);
    return new JavaStream(tabulate(count, (days) => new time.LocalDate(this.inner.plusDays(days))));
  },
});

/** An enum that js-joda has too, under the same names. */
function defineBridgedEnum(
  qualifiedName: string,
  names: readonly string[],
  members: string,
  base: typeof JavaEnum = JavaEnum,
  statics = '',
): void {
  const className = qualifiedName.split('.').at(-1)!;
  class Constant extends base implements Bridged {
    toJoda(): object {
      return Reflect.get(joda()[className as 'Month'], this.name()) as object;
    }
  }
  forwardMethods(Constant.prototype, members);
  const extras = statics ? forwardedStatics(className, statics) : {};
  const constants = defineEnum(qualifiedName, names, Constant, extras);
  bridge(className, (inner) => constants.values().find((constant) => constant.toJoda() === inner));
}

const STYLES: readonly NameStyle[] = ['long', 'long', 'short', 'short', 'narrow', 'narrow'];
defineEnum(
  'java.time.format.TextStyle',
  ['FULL', 'SHORT', 'NARROW'].flatMap((name) => [name, `${name}_STANDALONE`]),
);

const namedBy = (names: typeof monthNames): typeof JavaEnum =>
  class extends JavaEnum {
    getDisplayName(style: JavaEnum, locale: Locale): string {
      return names(STYLES[style.ordinal()], locale.intlTag())[this.ordinal()];
    }
  };

/** Units and fields print as `HalfDays` or `DayOfMonth`. */
class CamelCased extends JavaEnum {
  override toString(): string {
    return this.name()
      .replace('AMPM', 'AM_PM')
      .replace(
        /_?([A-Z])([A-Z]*)/g,
        (_, first: string, rest: string) => first + rest.toLowerCase(),
      );
  }
}

class Unit extends CamelCased {
  between(start: { until(end: unknown, unit: Unit): bigint }, end: unknown): bigint {
    return start.until(end, this);
  }
}

const upperCased = (names: readonly string[]): string[] => names.map((name) => name.toUpperCase());
const words = (text: string): string[] => text.split(/\s+/);

defineBridgedEnum(
  'java.time.Month',
  upperCased(MONTH_NAMES),
  'getValue plus minus length minLength maxLength firstMonthOfQuarter',
  namedBy(monthNames),
  'of from',
);
defineBridgedEnum(
  'java.time.DayOfWeek',
  upperCased(DAY_NAMES),
  'getValue plus minus',
  namedBy(dayNames),
  'of from',
);
defineBridgedEnum(
  'java.time.temporal.ChronoUnit',
  words(
    'NANOS MICROS MILLIS SECONDS MINUTES HOURS HALF_DAYS DAYS WEEKS MONTHS YEARS DECADES CENTURIES MILLENNIA ERAS FOREVER',
  ),
  'getDuration isDateBased isTimeBased',
  Unit,
);
defineBridgedEnum(
  'java.time.temporal.ChronoField',
  words(`NANO_OF_SECOND NANO_OF_DAY MICRO_OF_SECOND MICRO_OF_DAY MILLI_OF_SECOND MILLI_OF_DAY SECOND_OF_MINUTE
    SECOND_OF_DAY MINUTE_OF_HOUR MINUTE_OF_DAY HOUR_OF_AMPM CLOCK_HOUR_OF_AMPM HOUR_OF_DAY CLOCK_HOUR_OF_DAY
    AMPM_OF_DAY DAY_OF_WEEK ALIGNED_DAY_OF_WEEK_IN_MONTH ALIGNED_DAY_OF_WEEK_IN_YEAR DAY_OF_MONTH DAY_OF_YEAR
    EPOCH_DAY ALIGNED_WEEK_OF_MONTH ALIGNED_WEEK_OF_YEAR MONTH_OF_YEAR PROLEPTIC_MONTH YEAR_OF_ERA YEAR ERA
    INSTANT_SECONDS OFFSET_SECONDS`),
  'isDateBased isTimeBased',
  CamelCased,
);

export function requireInRange(field: string, value: number, min: number, max: number): void {
  if (value >= min && value <= max) return;
  const range = field === 'DayOfMonth' ? '1 - 28/31' : `${min} - ${max}`;
  throw new DateTimeException(`Invalid value for ${field} (valid values ${range}): ${value}`);
}

/** Programs print these messages, so they are Java's rather than js-joda's. */
export function requireDate(year: number, month: number, day: number): void {
  requireInRange('MonthOfYear', month, 1, 12);
  requireInRange('DayOfMonth', day, 1, 31);
  if (day <= daysInMonth(year, month)) return;
  if (day === 29)
    throw new DateTimeException(`Invalid date 'February 29' as '${year}' is not a leap year`);
  throw new DateTimeException(`Invalid date '${MONTH_NAMES[month - 1].toUpperCase()} ${day}'`);
}

export function requireTime(hour = 0, minute = 0, second = 0): void {
  requireInRange('HourOfDay', hour, 0, 23);
  requireInRange('MinuteOfHour', minute, 0, 59);
  requireInRange('SecondOfMinute', second, 0, 59);
}

const STATICS = {
  LocalDate: 'now of ofEpochDay ofYearDay ofInstant from MIN MAX',
  LocalTime: 'now of ofSecondOfDay ofNanoOfDay from MIN MAX MIDNIGHT NOON',
  LocalDateTime: 'now of ofInstant ofEpochSecond from MIN MAX',
  ZonedDateTime: 'now of ofInstant from',
  OffsetDateTime: 'now of ofInstant from',
  Instant: 'now ofEpochSecond ofEpochMilli from EPOCH',
  YearMonth: 'now of from',
  Year: 'now of isLeap',
  MonthDay: 'now of from',
  Duration: 'between of ofDays ofHours ofMinutes ofSeconds ofMillis parse ZERO',
  Period: 'between of ofDays ofWeeks ofMonths ofYears parse ZERO',
  ZoneId: 'of systemDefault',
  ZoneOffset: 'of ofHours ofHoursMinutes ofTotalSeconds UTC',
};

export const timeStatics = Object.fromEntries(
  Object.entries(STATICS).map(([name, names]) => [
    name,
    registerObject(`java.time.${name}`, forwardedStatics(name, names)),
  ]),
) as Record<keyof typeof STATICS, ReturnType<typeof forwardedStatics>>;

for (const statics of [timeStatics.LocalDate, timeStatics.LocalDateTime, timeStatics.LocalTime]) {
  const { of } = statics;
  statics.of = (...args) => {
    const numbers = args.map((arg) =>
      arg instanceof JavaEnum ? arg.ordinal() + 1 : (arg as number),
    );
    if (statics === timeStatics.LocalTime) requireTime(...numbers);
    else if (args.length > 2) {
      requireDate(numbers[0], numbers[1], numbers[2]);
      requireTime(...numbers.slice(3));
    }
    return of(...numbers);
  };
}

Object.assign(timeStatics.LocalDate, { EPOCH: () => timeStatics.LocalDate.ofEpochDay(0) });
Object.assign(timeStatics.Duration, { ofNanos: time.Duration.ofNanos });

const zoneIdOf = timeStatics.ZoneId.of;
timeStatics.ZoneId.of = (id) => {
  zoneNamed(id as string);
  return zoneIdOf(id);
};

registerClass('java.time.temporal.TemporalAdjuster', OpaqueValue, { serializable: false });
registerObject(
  'java.time.temporal.TemporalAdjusters',
  forwardedStatics(
    'TemporalAdjusters',
    `firstDayOfMonth lastDayOfMonth firstDayOfNextMonth firstDayOfYear lastDayOfYear firstDayOfNextYear
    firstInMonth lastInMonth dayOfWeekInMonth next nextOrSame previous previousOrSame`,
  ),
);
registerObject(
  'java.time.temporal.IsoFields',
  forwardedStatics(
    'IsoFields',
    'DAY_OF_QUARTER QUARTER_OF_YEAR WEEK_OF_WEEK_BASED_YEAR WEEK_BASED_YEAR',
  ),
);

export function jodaZoneOf(id: string): Joda.ZoneId {
  return joda().ZoneId.of(id);
}
