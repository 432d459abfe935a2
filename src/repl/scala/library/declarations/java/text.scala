package java.text

import java.util.{Date, Locale, TimeZone}

sealed abstract class DateFormat extends Serializable {
  def format(obj: Any): String
  def parse(source: String): Date
  def getTimeZone(): TimeZone
  def setTimeZone(zone: TimeZone): Unit
  def isLenient(): Boolean
  def setLenient(lenient: Boolean): Unit
  @missing val formatToCharacterIterator, getCalendar, getNumberFormat, parseObject, setCalendar: Nothing
  @missing val setNumberFormat: Nothing
}

class SimpleDateFormat(pattern: String = default, locale: Locale = default) extends DateFormat {
  def applyPattern(pattern: String): Unit
  def toPattern(): String
  @missing val applyLocalizedPattern, get2DigitYearStart, getDateFormatSymbols, set2DigitYearStart: Nothing
  @missing val setDateFormatSymbols, toLocalizedPattern: Nothing
}

sealed abstract class NumberFormat extends Serializable {
  def format(number: Any): String
  def parse(source: String): Number
  def setRoundingMode(roundingMode: java.math.RoundingMode): Unit
  def setGroupingUsed(newValue: Boolean): Unit
  def setMinimumIntegerDigits(newValue: Int): Unit
  def getMinimumFractionDigits(): Int
  def getMaximumFractionDigits(): Int
  def setMinimumFractionDigits(newValue: Int): Unit
  def setMaximumFractionDigits(newValue: Int): Unit
  @missing val formatToCharacterIterator, getCurrency, getMaximumIntegerDigits, getMinimumIntegerDigits: Nothing
  @missing val getRoundingMode, isGroupingUsed, isParseIntegerOnly, parseObject, setCurrency: Nothing
  @missing val setMaximumIntegerDigits, setParseIntegerOnly: Nothing
}
object NumberFormat {
  def getInstance(): NumberFormat
  def getInstance(locale: Locale): NumberFormat
  @js("getInstance") def getNumberInstance(): NumberFormat
  @js("getInstance") def getNumberInstance(locale: Locale): NumberFormat
  def getIntegerInstance(): NumberFormat
  def getIntegerInstance(locale: Locale): NumberFormat
  def getPercentInstance(): NumberFormat
  def getPercentInstance(locale: Locale): NumberFormat
  def getCurrencyInstance(): NumberFormat
  def getCurrencyInstance(locale: Locale): NumberFormat
  @missing val FRACTION_FIELD, INTEGER_FIELD, getAvailableLocales, getCompactNumberInstance: Nothing
}

class DecimalFormat(pattern: String = default, symbols: DecimalFormatSymbols = default) extends NumberFormat {
  def applyPattern(pattern: String): Unit
  def toPattern(): String
  def setGroupingSize(newValue: Int): Unit
  @missing val applyLocalizedPattern, getDecimalFormatSymbols, getGroupingSize, getMultiplier: Nothing
  @missing val getNegativePrefix, getNegativeSuffix, getPositivePrefix, getPositiveSuffix: Nothing
  @missing val isDecimalSeparatorAlwaysShown, isParseBigDecimal, setDecimalFormatSymbols: Nothing
  @missing val setDecimalSeparatorAlwaysShown, setMultiplier, setNegativePrefix, setNegativeSuffix: Nothing
  @missing val setParseBigDecimal, setPositivePrefix, setPositiveSuffix, toLocalizedPattern: Nothing
}

class DecimalFormatSymbols(locale: Locale = default) extends Serializable {
  def getGroupingSeparator(): Char
  def setGroupingSeparator(groupingSeparator: Char): Unit
  def getDecimalSeparator(): Char
  def setDecimalSeparator(decimalSeparator: Char): Unit
  @missing val getCurrency, getCurrencySymbol, getDigit, getExponentSeparator, getInfinity: Nothing
  @missing val getInternationalCurrencySymbol, getMinusSign, getMonetaryDecimalSeparator: Nothing
  @missing val getMonetaryGroupingSeparator, getNaN, getPatternSeparator, getPerMill, getPercent, getZeroDigit: Nothing
  @missing val setCurrency, setCurrencySymbol, setDigit, setExponentSeparator, setInfinity: Nothing
  @missing val setInternationalCurrencySymbol, setMinusSign, setMonetaryDecimalSeparator: Nothing
  @missing val setMonetaryGroupingSeparator, setNaN, setPatternSeparator, setPerMill, setPercent, setZeroDigit: Nothing
}
object DecimalFormatSymbols {
  def getInstance(): DecimalFormatSymbols
  def getInstance(locale: Locale): DecimalFormatSymbols
  @missing val getAvailableLocales: Nothing
}

object Normalizer {
  def normalize(src: CharSequence, form: Form): String

  final class Form private () extends Enum[Form]
  object Form extends EnumStatics[Form] {
    val NFD, NFC, NFKD, NFKC: Form
  }
  @missing val isNormalized: Nothing
}

@missing object Collator
@missing object MessageFormat
