package java.time

import java.time.chrono.{ChronoLocalDate, ChronoLocalDateTime, ChronoZonedDateTime}
import java.time.format.{DateTimeFormatter, TextStyle}
import java.time.temporal.{Temporal, TemporalAccessor, TemporalAdjuster, TemporalAmount, TemporalField, TemporalUnit}

// `T` is the class itself.
@hidden trait Stepping[T] extends Temporal with Serializable {
  def `with`(adjuster: TemporalAdjuster): T
  def `with`(field: TemporalField, newValue: Long): T
  def plus(amountToAdd: TemporalAmount): T
  def plus(amountToAdd: Long, unit: TemporalUnit): T
  def minus(amountToSubtract: TemporalAmount): T
  def minus(amountToSubtract: Long, unit: TemporalUnit): T
}

@hidden trait Formattable {
  def format(formatter: DateTimeFormatter): String
}

@hidden trait OnTimeLine[T] extends Comparable[T] {
  def isBefore(other: T): Boolean
  def isAfter(other: T): Boolean
}

@hidden trait HasMonth[T] {
  def getYear(): Int
  def getMonth(): Month
  def getMonthValue(): Int
  def withYear(year: Int): T
  def withMonth(month: Int): T
  def plusYears(years: Long): T
  def plusMonths(months: Long): T
  def minusYears(years: Long): T
  def minusMonths(months: Long): T
}

@hidden trait HasDate[T] extends HasMonth[T] {
  def getDayOfMonth(): Int
  def getDayOfYear(): Int
  def getDayOfWeek(): DayOfWeek
  def withDayOfMonth(dayOfMonth: Int): T
  def withDayOfYear(dayOfYear: Int): T
  def plusWeeks(weeks: Long): T
  def plusDays(days: Long): T
  def minusWeeks(weeks: Long): T
  def minusDays(days: Long): T
}

@hidden trait HasClockSteps[T] {
  def plusHours(hours: Long): T
  def plusMinutes(minutes: Long): T
  def plusSeconds(seconds: Long): T
  def plusNanos(nanos: Long): T
  def minusHours(hours: Long): T
  def minusMinutes(minutes: Long): T
  def minusSeconds(seconds: Long): T
  def minusNanos(nanos: Long): T
}

@hidden trait HasTime[T] extends HasClockSteps[T] {
  def getHour(): Int
  def getMinute(): Int
  def getSecond(): Int
  def getNano(): Int
  def withHour(hour: Int): T
  def withMinute(minute: Int): T
  def withSecond(second: Int): T
  def withNano(nanoOfSecond: Int): T
  def truncatedTo(unit: TemporalUnit): T
}

@hidden trait HasDateTime[T] extends Stepping[T] with HasDate[T] with HasTime[T] with Formattable {
  def toLocalDate(): LocalDate
  def toLocalTime(): LocalTime
}

@hidden trait TemporalStatics[T] {
  def now(): T
  def now(zone: ZoneId): T
  def now(clock: Clock): T
  def from(temporal: TemporalAccessor): T
  def parse(text: CharSequence): T
  def parse(text: CharSequence, formatter: DateTimeFormatter): T
}

final class LocalDate private () extends ChronoLocalDate with Stepping[LocalDate] with HasDate[LocalDate] with Formattable with TemporalAdjuster {
  def isLeapYear(): Boolean
  def lengthOfMonth(): Int
  def lengthOfYear(): Int
  def toEpochDay(): Long
  def until(endDateExclusive: ChronoLocalDate): Period
  def atTime(time: LocalTime): LocalDateTime
  def atTime(hour: Int, minute: Int): LocalDateTime
  def atTime(hour: Int, minute: Int, second: Int): LocalDateTime
  def atTime(hour: Int, minute: Int, second: Int, nanoOfSecond: Int): LocalDateTime
  def atStartOfDay(): LocalDateTime
  def atStartOfDay(zone: ZoneId): ZonedDateTime
  def datesUntil(endExclusive: LocalDate): java.util.stream.Stream[LocalDate]
  @missing val toEpochSecond: Nothing
}
object LocalDate extends TemporalStatics[LocalDate] {
  val MIN, MAX, EPOCH: LocalDate
  def of(year: Int, month: Int, dayOfMonth: Int): LocalDate
  def of(year: Int, month: Month, dayOfMonth: Int): LocalDate
  def ofEpochDay(epochDay: Long): LocalDate
  def ofYearDay(year: Int, dayOfYear: Int): LocalDate
  def ofInstant(instant: Instant, zone: ZoneId): LocalDate
}

final class LocalTime private () extends Stepping[LocalTime] with HasTime[LocalTime] with OnTimeLine[LocalTime] with Formattable with TemporalAdjuster {
  def toSecondOfDay(): Int
  def toNanoOfDay(): Long
  def atDate(date: LocalDate): LocalDateTime
  @missing val atOffset, toEpochSecond: Nothing
}
object LocalTime extends TemporalStatics[LocalTime] {
  val MIN, MAX, MIDNIGHT, NOON: LocalTime
  def of(hour: Int, minute: Int): LocalTime
  def of(hour: Int, minute: Int, second: Int): LocalTime
  def of(hour: Int, minute: Int, second: Int, nanoOfSecond: Int): LocalTime
  def ofSecondOfDay(secondOfDay: Long): LocalTime
  def ofNanoOfDay(nanoOfDay: Long): LocalTime
  @missing val ofInstant: Nothing
}

final class LocalDateTime private () extends ChronoLocalDateTime[LocalDate] with HasDateTime[LocalDateTime] with OnTimeLine[LocalDateTime] {
  def isEqual(other: LocalDateTime): Boolean
  def atZone(zone: ZoneId): ZonedDateTime
  def atOffset(offset: ZoneOffset): OffsetDateTime
  def toInstant(offset: ZoneOffset): Instant
  def toEpochSecond(offset: ZoneOffset): Long
}
object LocalDateTime extends TemporalStatics[LocalDateTime] {
  val MIN, MAX: LocalDateTime
  def of(date: LocalDate, time: LocalTime): LocalDateTime
  def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int): LocalDateTime
  def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int, second: Int): LocalDateTime
  def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int, second: Int, nanoOfSecond: Int): LocalDateTime
  def of(year: Int, month: Month, dayOfMonth: Int, hour: Int, minute: Int): LocalDateTime
  def of(year: Int, month: Month, dayOfMonth: Int, hour: Int, minute: Int, second: Int): LocalDateTime
  def of(year: Int, month: Month, dayOfMonth: Int, hour: Int, minute: Int, second: Int, nanoOfSecond: Int): LocalDateTime
  def ofInstant(instant: Instant, zone: ZoneId): LocalDateTime
  def ofEpochSecond(epochSecond: Long, nanoOfSecond: Int, offset: ZoneOffset): LocalDateTime
}

@hidden trait HasOffset[T] extends HasDateTime[T] with OnTimeLine[T] {
  def isEqual(other: T): Boolean
  def getOffset(): ZoneOffset
  def toLocalDateTime(): LocalDateTime
  def toInstant(): Instant
  def toEpochSecond(): Long
}

final class ZonedDateTime private () extends ChronoZonedDateTime[LocalDate] with HasOffset[ZonedDateTime] {
  def getZone(): ZoneId
  def toOffsetDateTime(): OffsetDateTime
  def withZoneSameInstant(zone: ZoneId): ZonedDateTime
  def withZoneSameLocal(zone: ZoneId): ZonedDateTime
  def withEarlierOffsetAtOverlap(): ZonedDateTime
  def withLaterOffsetAtOverlap(): ZonedDateTime
  @missing val withFixedOffsetZone: Nothing
}
object ZonedDateTime extends TemporalStatics[ZonedDateTime] {
  def of(localDateTime: LocalDateTime, zone: ZoneId): ZonedDateTime
  def of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime
  def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int, second: Int, nanoOfSecond: Int, zone: ZoneId): ZonedDateTime
  def ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime
  @missing val ofLocal, ofStrict: Nothing
}

final class OffsetDateTime private () extends HasOffset[OffsetDateTime] {
  def toZonedDateTime(): ZonedDateTime
  def atZoneSameInstant(zone: ZoneId): ZonedDateTime
  def withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime
  def withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime
  @missing val adjustInto, atZoneSimilarLocal, toOffsetTime: Nothing
}
object OffsetDateTime extends TemporalStatics[OffsetDateTime] {
  def of(dateTime: LocalDateTime, offset: ZoneOffset): OffsetDateTime
  def of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime
  def of(year: Int, month: Int, dayOfMonth: Int, hour: Int, minute: Int, second: Int, nanoOfSecond: Int, offset: ZoneOffset): OffsetDateTime
  def ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime
  @missing val MAX, MIN, timeLineOrder: Nothing
}

final class Instant private () extends Stepping[Instant] with OnTimeLine[Instant] {
  def getEpochSecond(): Long
  def getNano(): Int
  def toEpochMilli(): Long
  def truncatedTo(unit: TemporalUnit): Instant
  def atZone(zone: ZoneId): ZonedDateTime
  def atOffset(offset: ZoneOffset): OffsetDateTime
  def plusSeconds(secondsToAdd: Long): Instant
  def plusMillis(millisToAdd: Long): Instant
  def plusNanos(nanosToAdd: Long): Instant
  def minusSeconds(secondsToSubtract: Long): Instant
  def minusMillis(millisToSubtract: Long): Instant
  def minusNanos(nanosToSubtract: Long): Instant
  @missing val adjustInto: Nothing
}
object Instant {
  val EPOCH: Instant
  def now(): Instant
  def now(clock: Clock): Instant
  def from(temporal: TemporalAccessor): Instant
  def parse(text: CharSequence): Instant
  def ofEpochSecond(epochSecond: Long): Instant
  def ofEpochSecond(epochSecond: Long, nanoAdjustment: Long): Instant
  def ofEpochMilli(epochMilli: Long): Instant
  @missing val MAX, MIN: Nothing
}

final class YearMonth private () extends Stepping[YearMonth] with HasMonth[YearMonth] with OnTimeLine[YearMonth] with Formattable {
  def isLeapYear(): Boolean
  def isValidDay(dayOfMonth: Int): Boolean
  def lengthOfMonth(): Int
  def lengthOfYear(): Int
  def atDay(dayOfMonth: Int): LocalDate
  def atEndOfMonth(): LocalDate
  @missing val adjustInto: Nothing
}
object YearMonth extends TemporalStatics[YearMonth] {
  def of(year: Int, month: Int): YearMonth
  def of(year: Int, month: Month): YearMonth
}

final class Year private () extends Stepping[Year] with OnTimeLine[Year] with Formattable {
  def getValue(): Int
  def isLeap(): Boolean
  def length(): Int
  def plusYears(years: Long): Year
  def minusYears(years: Long): Year
  def atDay(dayOfYear: Int): LocalDate
  def atMonth(month: Int): YearMonth
  def atMonth(month: Month): YearMonth
  @missing val adjustInto, atMonthDay, isValidMonthDay: Nothing
}
object Year extends TemporalStatics[Year] {
  def of(isoYear: Int): Year
  def isLeap(year: Long): Boolean
  @missing val MAX_VALUE, MIN_VALUE: Nothing
}

final class MonthDay private () extends TemporalAccessor with OnTimeLine[MonthDay] with Formattable with Serializable {
  def getMonth(): Month
  def getMonthValue(): Int
  def getDayOfMonth(): Int
  def atYear(year: Int): LocalDate
  @missing val adjustInto, isValidYear, withDayOfMonth, withMonth: Nothing
}
object MonthDay extends TemporalStatics[MonthDay] {
  def of(month: Int, dayOfMonth: Int): MonthDay
  def of(month: Month, dayOfMonth: Int): MonthDay
}

final class Duration private () extends TemporalAmount with HasClockSteps[Duration] with Comparable[Duration] with Serializable {
  def getSeconds(): Long
  def getNano(): Int
  def isZero(): Boolean
  def isNegative(): Boolean
  def plus(duration: Duration): Duration
  def plus(amountToAdd: Long, unit: TemporalUnit): Duration
  def minus(duration: Duration): Duration
  def minus(amountToSubtract: Long, unit: TemporalUnit): Duration
  def plusDays(days: Long): Duration
  def plusMillis(millis: Long): Duration
  def minusDays(days: Long): Duration
  def minusMillis(millis: Long): Duration
  def multipliedBy(multiplicand: Long): Duration
  def dividedBy(divisor: Long): Duration
  @js("ratioTo") def dividedBy(divisor: Duration): Long
  def negated(): Duration
  def abs(): Duration
  def toDays(): Long
  def toHours(): Long
  def toMinutes(): Long
  @js("getSeconds") def toSeconds(): Long
  def toMillis(): Long
  def toNanos(): Long
  @js("toDays") def toDaysPart(): Long
  def truncatedTo(unit: java.time.temporal.ChronoUnit): Duration
  def toHoursPart(): Int
  def toMinutesPart(): Int
  def toSecondsPart(): Int
  def toMillisPart(): Int
  @js("getNano") def toNanosPart(): Int
  @missing val withNanos, withSeconds: Nothing
}
object Duration {
  val ZERO: Duration
  def between(startInclusive: Temporal, endExclusive: Temporal): Duration
  def of(amount: Long, unit: TemporalUnit): Duration
  def ofDays(days: Long): Duration
  def ofHours(hours: Long): Duration
  def ofMinutes(minutes: Long): Duration
  def ofSeconds(seconds: Long): Duration
  def ofSeconds(seconds: Long, nanoAdjustment: Long): Duration
  def ofMillis(millis: Long): Duration
  def ofNanos(nanos: Long): Duration
  def parse(text: CharSequence): Duration
  @missing val from: Nothing
}

final class Period private () extends TemporalAmount with Serializable {
  def getYears(): Int
  def getMonths(): Int
  def getDays(): Int
  def isZero(): Boolean
  def isNegative(): Boolean
  def plus(amountToAdd: TemporalAmount): Period
  def minus(amountToSubtract: TemporalAmount): Period
  def plusYears(years: Long): Period
  def plusMonths(months: Long): Period
  def plusDays(days: Long): Period
  def minusYears(years: Long): Period
  def minusMonths(months: Long): Period
  def minusDays(days: Long): Period
  def withYears(years: Int): Period
  def withMonths(months: Int): Period
  def withDays(days: Int): Period
  def multipliedBy(scalar: Int): Period
  def negated(): Period
  def normalized(): Period
  def toTotalMonths(): Long
  @missing val getChronology: Nothing
}
object Period {
  val ZERO: Period
  def between(startDateInclusive: LocalDate, endDateExclusive: LocalDate): Period
  def of(years: Int, months: Int, days: Int): Period
  def ofDays(days: Int): Period
  def ofWeeks(weeks: Int): Period
  def ofMonths(months: Int): Period
  def ofYears(years: Int): Period
  def parse(text: CharSequence): Period
  @missing val from: Nothing
}

sealed abstract class ZoneId extends Serializable {
  def getId(): String
  def normalized(): ZoneId
  def getRules(): zone.ZoneRules
  @missing val getDisplayName: Nothing
}
object ZoneId {
  def of(zoneId: String): ZoneId
  def systemDefault(): ZoneId
  @missing def getAvailableZoneIds
  @missing val SHORT_IDS, from, ofOffset: Nothing
}

final class ZoneOffset private () extends ZoneId with Comparable[ZoneOffset] {
  def getTotalSeconds(): Int
  @missing val adjustInto, get, getLong, isSupported, query, range: Nothing
}
object ZoneOffset {
  val UTC: ZoneOffset
  def of(offsetId: String): ZoneOffset
  def ofHours(hours: Int): ZoneOffset
  def ofHoursMinutes(hours: Int, minutes: Int): ZoneOffset
  def ofTotalSeconds(totalSeconds: Int): ZoneOffset
  @missing val MAX, MIN, SHORT_IDS, from, getAvailableZoneIds, ofHoursMinutesSeconds, ofOffset, systemDefault: Nothing
}

final class Month private () extends Enum[Month] with TemporalAdjuster {
  def getValue(): Int
  def getDisplayName(style: TextStyle, locale: java.util.Locale): String
  def plus(months: Long): Month
  def minus(months: Long): Month
  def length(leapYear: Boolean): Int
  def minLength(): Int
  def maxLength(): Int
  def firstMonthOfQuarter(): Month
  @missing val firstDayOfYear, get, getLong, isSupported, query, range: Nothing
}
object Month extends EnumStatics[Month] {
  val JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER: Month
  def of(month: Int): Month
  def from(temporal: TemporalAccessor): Month
}

final class DayOfWeek private () extends Enum[DayOfWeek] with TemporalAdjuster {
  def getValue(): Int
  def getDisplayName(style: TextStyle, locale: java.util.Locale): String
  def plus(days: Long): DayOfWeek
  def minus(days: Long): DayOfWeek
  @missing val get, getLong, isSupported, query, range: Nothing
}
object DayOfWeek extends EnumStatics[DayOfWeek] {
  val MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY, SUNDAY: DayOfWeek
  def of(dayOfWeek: Int): DayOfWeek
  def from(temporal: TemporalAccessor): DayOfWeek
}

sealed abstract class Clock {
  def instant(): Instant
  def millis(): Long
  def getZone(): ZoneId
}
object Clock {
  def systemUTC(): Clock
  def systemDefaultZone(): Clock
  def system(zone: ZoneId): Clock
  def fixed(fixedInstant: Instant, zone: ZoneId): Clock
  @missing val offset, tick, tickMinutes, tickSeconds: Nothing
}

package zone {
  final class ZoneRules private () {
    def getOffset(instant: Instant): ZoneOffset
    def getOffset(localDateTime: LocalDateTime): ZoneOffset
    def isDaylightSavings(instant: Instant): Boolean
    @missing val getDaylightSavings, getStandardOffset, getTransitions, isFixedOffset, nextTransition: Nothing
  }
}

@missing object OffsetTime

package chrono {
  sealed trait ChronoLocalDate extends OnTimeLine[ChronoLocalDate] {
    def isEqual(other: ChronoLocalDate): Boolean
  }
  sealed trait ChronoLocalDateTime[D]
  sealed trait ChronoZonedDateTime[D]
}

package temporal {
  sealed trait TemporalAccessor {
    def isSupported(field: TemporalField): Boolean
    def get(field: TemporalField): Int
    def getLong(field: TemporalField): Long
  }
  sealed trait Temporal extends TemporalAccessor {
    def until(endExclusive: Temporal, unit: TemporalUnit): Long
  }
  sealed trait TemporalAmount
  sealed trait TemporalAdjuster
  sealed trait TemporalField
  sealed trait TemporalUnit

  final class ChronoUnit private () extends Enum[ChronoUnit] with TemporalUnit {
    def between(temporal1Inclusive: Temporal, temporal2Exclusive: Temporal): Long
    def getDuration(): Duration
    def isDateBased(): Boolean
    def isTimeBased(): Boolean
  }
  object ChronoUnit extends EnumStatics[ChronoUnit] {
    val NANOS, MICROS, MILLIS, SECONDS, MINUTES, HOURS, HALF_DAYS, DAYS, WEEKS, MONTHS, YEARS: ChronoUnit
    val DECADES, CENTURIES, MILLENNIA, ERAS, FOREVER: ChronoUnit
  }

  final class ChronoField private () extends Enum[ChronoField] with TemporalField {
    def isDateBased(): Boolean
    def isTimeBased(): Boolean
    @missing val checkValidIntValue, checkValidValue: Nothing
  }
  object ChronoField extends EnumStatics[ChronoField] {
    val NANO_OF_SECOND, NANO_OF_DAY, MICRO_OF_SECOND, MICRO_OF_DAY, MILLI_OF_SECOND, MILLI_OF_DAY: ChronoField
    val SECOND_OF_MINUTE, SECOND_OF_DAY, MINUTE_OF_HOUR, MINUTE_OF_DAY, HOUR_OF_AMPM, CLOCK_HOUR_OF_AMPM: ChronoField
    val HOUR_OF_DAY, CLOCK_HOUR_OF_DAY, AMPM_OF_DAY, DAY_OF_WEEK, ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField
    val ALIGNED_DAY_OF_WEEK_IN_YEAR, DAY_OF_MONTH, DAY_OF_YEAR, EPOCH_DAY, ALIGNED_WEEK_OF_MONTH: ChronoField
    val ALIGNED_WEEK_OF_YEAR, MONTH_OF_YEAR, PROLEPTIC_MONTH, YEAR_OF_ERA, YEAR, ERA, INSTANT_SECONDS, OFFSET_SECONDS: ChronoField
  }

  object IsoFields {
    val DAY_OF_QUARTER, QUARTER_OF_YEAR, WEEK_OF_WEEK_BASED_YEAR, WEEK_BASED_YEAR: TemporalField
    @missing val QUARTER_YEARS, WEEK_BASED_YEARS: Nothing
  }

  object TemporalAdjusters {
    def firstDayOfMonth(): TemporalAdjuster
    def lastDayOfMonth(): TemporalAdjuster
    def firstDayOfNextMonth(): TemporalAdjuster
    def firstDayOfYear(): TemporalAdjuster
    def lastDayOfYear(): TemporalAdjuster
    def firstDayOfNextYear(): TemporalAdjuster
    def firstInMonth(dayOfWeek: DayOfWeek): TemporalAdjuster
    def lastInMonth(dayOfWeek: DayOfWeek): TemporalAdjuster
    def dayOfWeekInMonth(ordinal: Int, dayOfWeek: DayOfWeek): TemporalAdjuster
    def next(dayOfWeek: DayOfWeek): TemporalAdjuster
    def nextOrSame(dayOfWeek: DayOfWeek): TemporalAdjuster
    def previous(dayOfWeek: DayOfWeek): TemporalAdjuster
    def previousOrSame(dayOfWeek: DayOfWeek): TemporalAdjuster
    @missing val ofDateAdjuster: Nothing
  }

  final class WeekFields private () {
    def dayOfWeek(): TemporalField
    def weekOfMonth(): TemporalField
    def weekOfYear(): TemporalField
    def weekOfWeekBasedYear(): TemporalField
    def weekBasedYear(): TemporalField
    @missing val getFirstDayOfWeek, getMinimalDaysInFirstWeek: Nothing
  }
  object WeekFields {
    val ISO, SUNDAY_START: WeekFields
    @js("ofLocale") def of(locale: java.util.Locale): WeekFields
    def of(firstDayOfWeek: DayOfWeek, minimalDaysInFirstWeek: Int): WeekFields
    @missing val WEEK_BASED_YEARS: Nothing
  }
}

package format {
  final class DateTimeFormatter private () {
    def format(temporal: TemporalAccessor): String
    def parse(text: CharSequence): TemporalAccessor
    def withZone(zone: ZoneId): DateTimeFormatter
    def withLocale(locale: java.util.Locale): DateTimeFormatter
    def withResolverStyle(resolverStyle: ResolverStyle): DateTimeFormatter
    @missing val formatTo, getChronology, getDecimalStyle, getLocale, getResolverFields, getResolverStyle: Nothing
    @missing val getZone, localizedBy, parseBest, parseUnresolved, toFormat, withChronology, withDecimalStyle: Nothing
    @missing val withResolverFields: Nothing
  }
  object DateTimeFormatter {
    val BASIC_ISO_DATE, ISO_LOCAL_DATE, ISO_DATE, ISO_OFFSET_DATE, ISO_ORDINAL_DATE, ISO_LOCAL_TIME, ISO_TIME: DateTimeFormatter
    val ISO_LOCAL_DATE_TIME, ISO_OFFSET_DATE_TIME, ISO_ZONED_DATE_TIME, ISO_DATE_TIME, ISO_INSTANT, RFC_1123_DATE_TIME: DateTimeFormatter
    def ofPattern(pattern: String, locale: java.util.Locale = default): DateTimeFormatter
    def ofLocalizedDate(dateStyle: FormatStyle): DateTimeFormatter
    def ofLocalizedTime(timeStyle: FormatStyle): DateTimeFormatter
    def ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle: FormatStyle = default): DateTimeFormatter
    @missing val ISO_OFFSET_TIME, ISO_WEEK_DATE, parsedExcessDays, parsedLeapSecond: Nothing
  }

  final class DateTimeFormatterBuilder {
    def appendPattern(pattern: String): DateTimeFormatterBuilder
    def appendLiteral(literal: String): DateTimeFormatterBuilder
    @js("appendCharacter") def appendLiteral(literal: Char): DateTimeFormatterBuilder
    def append(formatter: DateTimeFormatter): DateTimeFormatterBuilder
    def appendOptional(formatter: DateTimeFormatter): DateTimeFormatterBuilder
    def optionalStart(): DateTimeFormatterBuilder
    def optionalEnd(): DateTimeFormatterBuilder
    def parseCaseInsensitive(): DateTimeFormatterBuilder
    def toFormatter(locale: java.util.Locale = default): DateTimeFormatter
    @missing val appendFraction, appendOffset, appendText, appendValue, appendValueReduced: Nothing
    @missing val parseDefaulting, parseLenient, parseStrict: Nothing
  }

  final class TextStyle private () extends Enum[TextStyle] {
    @missing val asNormal, asStandalone, isStandalone: Nothing
  }
  object TextStyle extends EnumStatics[TextStyle] {
    val FULL, FULL_STANDALONE, SHORT, SHORT_STANDALONE, NARROW, NARROW_STANDALONE: TextStyle
  }

  final class FormatStyle private () extends Enum[FormatStyle]
  object FormatStyle extends EnumStatics[FormatStyle] {
    val FULL, LONG, MEDIUM, SHORT: FormatStyle
  }

  final class ResolverStyle private () extends Enum[ResolverStyle]
  object ResolverStyle extends EnumStatics[ResolverStyle] {
    val STRICT, SMART: ResolverStyle
    @missing def LENIENT
  }

}
