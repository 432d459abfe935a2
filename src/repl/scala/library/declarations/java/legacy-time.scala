package java.util {
  class Date extends Comparable[Date] with Copyable with Serializable {
    def this(date: Long)
    def this(year: Int, month: Int, date: Int)
    def this(year: Int, month: Int, date: Int, hrs: Int, min: Int)
    def this(year: Int, month: Int, date: Int, hrs: Int, min: Int, sec: Int)
    def getTime(): Long
    def setTime(time: Long): Unit
    def getYear(): Int
    def getMonth(): Int
    def getDate(): Int
    def getDay(): Int
    def getHours(): Int
    def getMinutes(): Int
    def getSeconds(): Int
    def before(when: Date): Boolean
    def after(when: Date): Boolean
    def toInstant(): java.time.Instant
    def setYear(year: Int): Unit
    def setMonth(month: Int): Unit
    def setDate(date: Int): Unit
    def setHours(hours: Int): Unit
    def setMinutes(minutes: Int): Unit
    def setSeconds(seconds: Int): Unit
    def getTimezoneOffset(): Int
    @missing val toGMTString, toLocaleString: Nothing
  }
  object Date {
    def from(instant: java.time.Instant): Date
    @missing val UTC, parse: Nothing
  }

  sealed abstract class TimeZone extends Serializable {
    def getID(): String
    def getDisplayName(): String
    def getOffset(date: Long): Int
    def getRawOffset(): Int
    def useDaylightTime(): Boolean
    def inDaylightTime(date: Date): Boolean
    def toZoneId(): java.time.ZoneId
    @missing val getDSTSavings, hasSameRules, observesDaylightTime, setID, setRawOffset: Nothing
  }
  object TimeZone {
    def getTimeZone(id: String): TimeZone
    def getTimeZone(zoneId: java.time.ZoneId): TimeZone
    def getDefault(): TimeZone
    def setDefault(zone: TimeZone): Unit
    @missing def getAvailableIDs
    @missing val LONG, SHORT: Nothing
  }

  sealed abstract class Calendar extends Comparable[Calendar] with Copyable with Serializable {
    def getTime(): Date
    def setTime(date: Date): Unit
    def getTimeInMillis(): Long
    def setTimeInMillis(millis: Long): Unit
    def toInstant(): java.time.Instant
    def getTimeZone(): TimeZone
    def setTimeZone(value: TimeZone): Unit
    def getFirstDayOfWeek(): Int
    def setFirstDayOfWeek(value: Int): Unit
    def setMinimalDaysInFirstWeek(value: Int): Unit
    def get(field: Int): Int
    def set(field: Int, value: Int): Unit
    def set(year: Int, month: Int, date: Int): Unit
    def set(year: Int, month: Int, date: Int, hourOfDay: Int, minute: Int): Unit
    def set(year: Int, month: Int, date: Int, hourOfDay: Int, minute: Int, second: Int): Unit
    def add(field: Int, amount: Int): Unit
    def roll(field: Int, amount: Int): Unit
    def clear(): Unit
    def getActualMinimum(field: Int): Int
    def getActualMaximum(field: Int): Int
    def getDisplayName(field: Int, style: Int, locale: Locale): String
    def before(when: Any): Boolean
    def after(when: Any): Boolean
    @missing val getCalendarType, getDisplayNames, getGreatestMinimum, getLeastMaximum, getMaximum: Nothing
    @missing val getMinimalDaysInFirstWeek, getMinimum, getWeekYear, getWeeksInWeekYear, isLenient, isSet: Nothing
    @missing val isWeekDateSupported, setLenient, setWeekDate: Nothing
  }
  object Calendar {
    val ERA, YEAR, MONTH, WEEK_OF_YEAR, WEEK_OF_MONTH, DATE, DAY_OF_MONTH, DAY_OF_YEAR, DAY_OF_WEEK, DAY_OF_WEEK_IN_MONTH: Int
    val AM_PM, HOUR, HOUR_OF_DAY, MINUTE, SECOND, MILLISECOND, ZONE_OFFSET, DST_OFFSET, AM, PM, SHORT, LONG: Int
    val JANUARY, FEBRUARY, MARCH, APRIL, MAY, JUNE, JULY, AUGUST, SEPTEMBER, OCTOBER, NOVEMBER, DECEMBER: Int
    val SUNDAY, MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY, SATURDAY: Int
    def getInstance(): Calendar
    def getInstance(zone: TimeZone): Calendar
    def getInstance(locale: Locale): Calendar
    def getInstance(zone: TimeZone, locale: Locale): Calendar
    @missing val ALL_STYLES, FIELD_COUNT, LONG_FORMAT, LONG_STANDALONE, NARROW_FORMAT, NARROW_STANDALONE: Nothing
    @missing val SHORT_FORMAT, SHORT_STANDALONE, UNDECIMBER, getAvailableCalendarTypes, getAvailableLocales: Nothing
  }

  class GregorianCalendar extends Calendar {
    def this(zone: TimeZone)
    def this(year: Int, month: Int, dayOfMonth: Int)
    def this(year: Int, month: Int, dayOfMonth: Int, hourOfDay: Int, minute: Int)
    def this(year: Int, month: Int, dayOfMonth: Int, hourOfDay: Int, minute: Int, second: Int)
    def toZonedDateTime(): java.time.ZonedDateTime
    def isLeapYear(year: Int): Boolean
    @missing val getGregorianChange, setGregorianChange: Nothing
  }
}

package java.sql {
  import java.time.{Instant, LocalDate, LocalDateTime, LocalTime}

  class Date(date: Long) extends java.util.Date {
    def this(year: Int, month: Int, day: Int)
    def toLocalDate(): LocalDate
  }
  object Date {
    def valueOf(s: String): Date
    def valueOf(date: LocalDate): Date
    @missing val UTC, from, parse: Nothing
  }

  class Time(time: Long) extends java.util.Date {
    def this(hour: Int, minute: Int, second: Int)
    def toLocalTime(): LocalTime
  }
  object Time {
    def valueOf(s: String): Time
    def valueOf(time: LocalTime): Time
    @missing val UTC, from, parse: Nothing
  }

  class Timestamp(time: Long) extends java.util.Date {
    def this(year: Int, month: Int, date: Int, hour: Int, minute: Int, second: Int, nano: Int)
    def getNanos(): Int
    def setNanos(n: Int): Unit
    def toLocalDateTime(): LocalDateTime
  }
  object Timestamp {
    def valueOf(s: String): Timestamp
    def valueOf(dateTime: LocalDateTime): Timestamp
    def from(instant: Instant): Timestamp
    @missing val UTC, parse: Nothing
  }
}
