import type * as Joda from '@js-joda/core';
import {
  DateTimeException,
  IllegalStateException,
} from '../../../../engine/errors/java-exceptions.js';
import { unsupported } from '../../../../engine/errors/spark-errors.js';
import {
  dateOf,
  daysInMonth,
  daysOf,
  weekdayOf,
} from '../../../../engine/sql/functions/time/calendar.js';
import { UTC } from '../../../../engine/sql/functions/time/zones.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { JavaEnum } from '../../../../engine/values/java-enum.js';
import { defineEnum } from '../../../../engine/values/java-enum.js';
import {
  fieldsAt,
  NANOS_PER_SECOND,
  type TimeFields,
} from '../../../../engine/values/time/fields.js';
import { formatPattern } from '../../../../engine/values/time/format-pattern.js';
import {
  forwardMethods,
  fromJoda,
  joda,
  translatingErrors,
  type Bridged,
} from '../../../../engine/values/time/joda-bridge.js';
import {
  compileTokens,
  DateTimeParseException,
  FRACTION,
  type Pattern,
  type Token,
} from '../../../../engine/values/time/pattern.js';
import { PatternScanner, type Scanned } from '../../../../engine/values/time/scan-pattern.js';
import { Instant, type Temporal, type ZoneId } from '../../../../engine/values/time/temporals.js';
import { IGNORING_CASE, STANDARD_TEXTS, tokensText } from './formatter-text.js';
import type { Locale } from './locale.js';
import {
  jodaZoneOf,
  requireDate,
  requireInRange,
  requireTime,
  timeStatics,
} from './time-members.js';

interface Settings {
  readonly pattern: Pattern;
  /** Otherwise a day past the end of its month means the last day. */
  readonly isStrict: boolean;
  readonly zone: ZoneId | null;
  /** What Java prints for a formatter that no pattern made. */
  readonly description?: string;
  /** Set for ISO_INSTANT, which prints in UTC. */
  readonly isForInstants?: boolean;
}

/** What a text held, before a class takes its part. */
class Parsed implements Bridged {
  constructor(readonly fields: TimeFields) {}

  toString(): string {
    return `{},ISO resolved to ${this.toJoda()}`;
  }

  /** The fullest value that the fields make. */
  toJoda(): object {
    const { ZonedDateTime, LocalDateTime, LocalDate, LocalTime, YearMonth, MonthDay, Year } =
      READERS;
    for (const read of [
      ZonedDateTime,
      LocalDateTime,
      LocalDate,
      LocalTime,
      YearMonth,
      MonthDay,
      Year,
    ]) {
      const value = read(this.fields);
      if (value) return value;
    }
    throw unsupported('reading single fields from a text that makes no date or time');
  }
}
forwardMethods(Parsed.prototype, 'isSupported get getLong:Long');

class DateTimeFormatter {
  constructor(readonly settings: Settings) {}

  toString(): string {
    const { description, pattern } = this.settings;
    return description ?? (pattern.ignoresCase ? IGNORING_CASE : '') + tokensText(pattern.tokens);
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, zone });
  }

  withLocale(locale: Locale): DateTimeFormatter {
    const pattern = { ...this.settings.pattern, language: locale.intlTag() };
    return new DateTimeFormatter({ ...this.settings, pattern });
  }

  withResolverStyle(style: JavaEnum): DateTimeFormatter {
    return new DateTimeFormatter({ ...this.settings, isStrict: style.name() === 'STRICT' });
  }

  format(value: Temporal): string {
    const { pattern, zone, isForInstants } = this.settings;
    const fields = value.timeFields();
    const target = isForInstants ? UTC : zone?.toZone();
    if (!target) return formatPattern(pattern, fields);
    const isInstant = value instanceof Instant || fields.offset !== undefined;
    if (!isInstant) return formatPattern(pattern, { ...fields, zone: target });
    const instant = joda().Instant.from(value.inner as Joda.TemporalAccessor);
    return formatPattern(pattern, fieldsAt(instant.epochSecond() * 1000, target, instant.nano()));
  }

  parse(text: { toString(): string }): Parsed {
    return this.parseAs(text.toString(), (parsed) => parsed);
  }

  parseAs<T>(text: string, take: (parsed: Parsed) => T): T {
    const scanned = new PatternScanner(this.settings.pattern, text).scan();
    const failure = `Text '${text.length > 64 ? `${text.slice(0, 64)}...` : text}' could not be parsed`;
    if (!scanned.isComplete)
      throw new DateTimeParseException(`${failure} at index ${scanned.position}`);
    if (scanned.position < text.length) {
      throw new DateTimeParseException(
        `${failure}, unparsed text found at index ${scanned.position}`,
      );
    }
    try {
      const zone = scanned.zone ?? this.settings.zone?.toZone();
      let date = resolveDate(scanned, this.settings.isStrict);
      if (
        !this.settings.isStrict &&
        scanned.values.H === 24 &&
        !scanned.values.m &&
        !scanned.values.s
      ) {
        scanned.values.H = 0;
        if (date.year && date.month && date.day)
          date = dateOf(daysOf(date.year, date.month, date.day) + 1);
      }
      const { year, month, day } = date;
      return take(
        new Parsed({
          year,
          month,
          day,
          nanoOfDay: resolveTime(scanned),
          offset: scanned.offset,
          zone,
        }),
      );
    } catch (error) {
      if (!(error instanceof DateTimeException)) throw error;
      throw new DateTimeParseException(`${failure}: ${error.getMessage()}`, error);
    }
  }
}

function resolveDate({ values }: Scanned, isStrict: boolean): TimeFields {
  const { y: year, M: month, d: day, D: dayOfYear, E: weekday } = values as Partial<typeof values>;
  if (year !== undefined && dayOfYear !== undefined) {
    requireInRange('DayOfYear', dayOfYear, 1, daysOf(year + 1, 1, 1) - daysOf(year, 1, 1));
    return dateOf(daysOf(year, 1, dayOfYear));
  }
  if (year === undefined || month === undefined || day === undefined) return { year, month, day };
  const isClamped = !isStrict && day > 28 && day <= 31 && month <= 12;
  const actualDay = isClamped ? Math.min(day, daysInMonth(year, month)) : day;
  requireDate(year, month, actualDay);
  if (weekday !== undefined && weekdayOf(daysOf(year, month, actualDay)) + 1 !== weekday) {
    const date = joda().LocalDate.of(year, month, actualDay);
    const fields = `DayOfWeek ${date.dayOfWeek().value()} differs from DayOfWeek ${weekday}`;
    throw new DateTimeException(`Conflict found: Field ${fields} derived from ${date.toString()}`);
  }
  return { year, month, day: actualDay };
}

function resolveTime({ values }: Scanned): number | undefined {
  const {
    H,
    k,
    h,
    K,
    a,
    m: minute = 0,
    s: second = 0,
    n: nano = 0,
  } = values as Partial<typeof values>;
  if (h !== undefined) requireInRange('ClockHourOfAmPm', h, 0, 12);
  const inHalfDay = h ?? K;
  const ofHalfDay =
    inHalfDay === undefined || a === undefined ? undefined : (inHalfDay % 12) + 12 * a;
  const hour = H ?? (k === 24 ? 0 : k) ?? ofHalfDay;
  if (hour === undefined) return undefined;
  requireTime(hour, minute, second);
  return ((hour * 60 + minute) * 60 + second) * NANOS_PER_SECOND + nano;
}

/** Each reader gives undefined where the text lacked a part that it needs. */
const READERS = {
  LocalDate: ({ year, month, day }: TimeFields) =>
    year === undefined || !month || !day ? undefined : joda().LocalDate.of(year, month, day),
  LocalTime: ({ nanoOfDay }: TimeFields) =>
    nanoOfDay === undefined ? undefined : joda().LocalTime.ofNanoOfDay(nanoOfDay),
  LocalDateTime(fields: TimeFields): Joda.LocalDateTime | undefined {
    const clock = READERS.LocalTime(fields);
    return clock && READERS.LocalDate(fields)?.atTime(clock);
  },
  OffsetDateTime(fields: TimeFields): Joda.OffsetDateTime | undefined {
    if (fields.offset === undefined) return undefined;
    return READERS.LocalDateTime(fields)?.atOffset(joda().ZoneOffset.ofTotalSeconds(fields.offset));
  },
  ZonedDateTime(fields: TimeFields): Joda.ZonedDateTime | undefined {
    const zone = fields.zone && jodaZoneOf(fields.zone.id);
    const fixed = READERS.OffsetDateTime(fields);
    if (fixed) return fixed.atZoneSameInstant(zone ?? fixed.offset());
    return zone && READERS.LocalDateTime(fields)?.atZone(zone);
  },
  Instant: (fields: TimeFields): Joda.Instant | undefined =>
    READERS.ZonedDateTime(fields)?.toInstant(),
  YearMonth: ({ year, month }: TimeFields) =>
    year === undefined || month === undefined ? undefined : joda().YearMonth.of(year, month),
  Year: ({ year }: TimeFields) => (year === undefined ? undefined : joda().Year.of(year)),
  MonthDay: ({ month, day }: TimeFields) =>
    month && day ? joda().MonthDay.of(month, day) : undefined,
};

/** The standard formats print their seconds, and read a time without them. */
function standard(source: string, name = ''): DateTimeFormatter {
  const pattern = {
    tokens: compileTokens(source, false, FRACTION),
    isLegacy: false,
    language: 'en',
  };
  return new DateTimeFormatter({
    pattern,
    isStrict: true,
    zone: null,
    isForInstants: name === 'ISO_INSTANT',
    description: STANDARD_TEXTS[name],
  });
}

const DATE = 'uuuu-MM-dd';
const TIME = `HH:mm[:ss${FRACTION}]`;
const DATE_TIME = `${DATE}'T'${TIME}`;
const REGION = "['['VV']']";

const STANDARD_FORMATS = {
  BASIC_ISO_DATE: 'uuuuMMdd[XX]',
  ISO_LOCAL_DATE: DATE,
  ISO_DATE: `${DATE}[XXX]`,
  ISO_OFFSET_DATE: `${DATE}XXX`,
  ISO_ORDINAL_DATE: 'uuuu-DDD[XXX]',
  ISO_LOCAL_TIME: TIME,
  ISO_TIME: `${TIME}[XXX]`,
  ISO_LOCAL_DATE_TIME: DATE_TIME,
  ISO_OFFSET_DATE_TIME: `${DATE_TIME}XXX`,
  ISO_ZONED_DATE_TIME: `${DATE_TIME}XXX${REGION}`,
  ISO_DATE_TIME: `${DATE_TIME}[XXX${REGION}]`,
  ISO_INSTANT: `${DATE}'T'HH:mm:ss${FRACTION.repeat(3)}XXX`,
  RFC_1123_DATE_TIME: '[EEE, ]d MMM uuuu HH:mm[:ss] ZZZZZZ',
};

const DEFAULT_FORMATS: Record<keyof typeof READERS, string> = {
  LocalDate: DATE,
  LocalTime: TIME,
  LocalDateTime: DATE_TIME,
  OffsetDateTime: STANDARD_FORMATS.ISO_OFFSET_DATE_TIME,
  ZonedDateTime: STANDARD_FORMATS.ISO_ZONED_DATE_TIME,
  Instant: STANDARD_FORMATS.ISO_INSTANT,
  YearMonth: 'uuuu-MM',
  Year: 'uuuu',
  MonthDay: '--MM-dd',
};

for (const [name, read] of Object.entries(READERS)) {
  const statics = timeStatics[name as keyof typeof READERS];
  const { from } = statics;
  let fallback: DateTimeFormatter | undefined;
  const take = ({ fields }: Parsed): unknown => {
    const value = translatingErrors(() => read(fields));
    if (!value) throw new DateTimeException(`Unable to obtain ${name} from TemporalAccessor`);
    return fromJoda(value);
  };
  Object.assign(statics, {
    from: (source: unknown) => (source instanceof Parsed ? take(source) : from(source)),
    parse(text: { toString(): string }, given?: DateTimeFormatter) {
      const formatter =
        given ?? (fallback ??= standard(DEFAULT_FORMATS[name as keyof typeof READERS]));
      return formatter.parseAs(text.toString(), take);
    },
  });
}

function ofPattern(source: string, locale?: Locale): DateTimeFormatter {
  const pattern = {
    tokens: compileTokens(source, false),
    isLegacy: false,
    language: locale?.intlTag() ?? 'en',
  };
  return new DateTimeFormatter({ pattern, isStrict: false, zone: null });
}

class DateTimeFormatterBuilder {
  /** The whole pattern, then each optional section that is still open. */
  private readonly open: Token[][] = [[]];
  private ignoresCase = false;

  appendPattern(source: string): this {
    return this.add(...compileTokens(source, false));
  }

  appendLiteral(text: string): this {
    return this.add({ kind: 'literal', text });
  }

  appendCharacter(code: number): this {
    return this.appendLiteral(String.fromCharCode(code));
  }

  append({ settings }: DateTimeFormatter): this {
    return this.add(...settings.pattern.tokens);
  }

  appendOptional(formatter: DateTimeFormatter): this {
    return this.optionalStart().append(formatter).optionalEnd();
  }

  optionalStart(): this {
    const tokens: Token[] = [];
    this.add({ kind: 'optional', tokens }).open.push(tokens);
    return this;
  }

  optionalEnd(): this {
    if (this.open.length === 1) throw new IllegalStateException('No optional section is open');
    this.open.pop();
    return this;
  }

  parseCaseInsensitive(): this {
    if (this.open[0].length > 0) throw unsupported('parseCaseInsensitive for a part of a pattern');
    this.ignoresCase = true;
    return this;
  }

  toFormatter(locale?: Locale): DateTimeFormatter {
    const { settings } = ofPattern('', locale);
    const pattern = {
      ...settings.pattern,
      tokens: [...this.open[0]],
      ignoresCase: this.ignoresCase,
    };
    return new DateTimeFormatter({ ...settings, pattern });
  }

  private add(...tokens: readonly Token[]): this {
    this.open.at(-1)!.push(...tokens);
    return this;
  }
}

/** In English, by FormatStyle. */
const LOCALIZED_TIMES = ['h:mm:ss a zzzz', 'h:mm:ss a z', 'h:mm:ss a', 'h:mm a'];
const LOCALIZED_JOINTS = [" 'at' ", " 'at' ", ', ', ', '];
const LOCALIZED_DATES = ['EEEE, MMMM d, y', 'MMMM d, y', 'MMM d, y', 'M/d/yy'];

function localized(date: JavaEnum | undefined, time: JavaEnum | undefined): DateTimeFormatter {
  const parts = [
    date && LOCALIZED_DATES[date.ordinal()],
    date && time && LOCALIZED_JOINTS[date.ordinal()],
    time && LOCALIZED_TIMES[time.ordinal()],
  ];
  const description = `Localized(${date?.name() ?? ''},${time?.name() ?? ''})`;
  return new DateTimeFormatter({ ...ofPattern(parts.join('')).settings, description });
}

defineEnum('java.time.format.FormatStyle', ['FULL', 'LONG', 'MEDIUM', 'SHORT']);
defineEnum('java.time.format.ResolverStyle', ['STRICT', 'SMART']);
registerClass('java.time.format.DateTimeFormatter', DateTimeFormatter, { serializable: false });
registerClass('java.time.format.DateTimeFormatterBuilder', DateTimeFormatterBuilder, {
  serializable: false,
});
registerObject('java.time.format.DateTimeFormatter', {
  ...Object.fromEntries(
    Object.entries(STANDARD_FORMATS).map(([name, source]) => [name, () => standard(source, name)]),
  ),
  ofPattern,
  ofLocalizedDate: (style: JavaEnum) => localized(style, undefined),
  ofLocalizedTime: (style: JavaEnum) => localized(undefined, style),
  ofLocalizedDateTime: (date: JavaEnum, time = date) => localized(date, time),
});
