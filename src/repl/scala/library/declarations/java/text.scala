package java.text

import java.util.{Date, Locale, TimeZone}

sealed abstract class DateFormat extends Serializable {
  def format(obj: Any): String
  def parse(source: String): Date
  def getTimeZone(): TimeZone
  def setTimeZone(zone: TimeZone): Unit
  def isLenient(): Boolean
  def setLenient(lenient: Boolean): Unit
}

class SimpleDateFormat(pattern: String = default, locale: Locale = default) extends DateFormat {
  def applyPattern(pattern: String): Unit
  def toPattern(): String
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
}

class DecimalFormat(pattern: String = default, symbols: DecimalFormatSymbols = default) extends NumberFormat {
  def applyPattern(pattern: String): Unit
  def toPattern(): String
  def setGroupingSize(newValue: Int): Unit
}

class DecimalFormatSymbols(locale: Locale = default) extends Serializable {
  def getGroupingSeparator(): Char
  def setGroupingSeparator(groupingSeparator: Char): Unit
  def getDecimalSeparator(): Char
  def setDecimalSeparator(decimalSeparator: Char): Unit
}
object DecimalFormatSymbols {
  def getInstance(): DecimalFormatSymbols
  def getInstance(locale: Locale): DecimalFormatSymbols
}

object Normalizer {
  def normalize(src: CharSequence, form: Form): String

  final class Form private () extends Enum[Form]
  object Form extends EnumStatics[Form] {
    val NFD, NFC, NFKD, NFKC: Form
  }
}

@missing object Collator
@missing object MessageFormat
