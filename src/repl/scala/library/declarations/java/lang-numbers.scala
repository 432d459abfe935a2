package java.lang

@static("java.lang.NumberOps") abstract class Number extends java.io.Serializable {
  def byteValue(): scala.Byte
  def shortValue(): scala.Short
  def intValue(): Int
  def longValue(): scala.Long
  def floatValue(): scala.Float
  def doubleValue(): scala.Double
}

@hidden trait WholeNumberStatics {
  val SIZE: Int
  val BYTES: Int
}

@static("java.lang.NumberOps") final class Integer private () extends Number with Comparable[Integer] {
  @js("newInteger") def this(value: Int)
  @js("newInteger") def this(s: String)
}

object Integer extends WholeNumberStatics {
  val MIN_VALUE: Int
  val MAX_VALUE: Int
  def valueOf(i: Int): Integer
  def valueOf(s: String): Integer
  def valueOf(s: String, radix: Int): Integer
  def decode(nm: String): Integer
  @js("parse") def parseInt(s: String): Int
  @js("parse") def parseInt(s: String, radix: Int): Int
  @js("parseUnsigned") def parseUnsignedInt(s: String, radix: Int = default): Int
  @js("toText") def toString(i: Int): String
  @js("toText") def toString(i: Int, radix: Int): String
  def toUnsignedString(i: Int): String
  def toUnsignedLong(x: Int): scala.Long
  def toBinaryString(i: Int): String
  def toOctalString(i: Int): String
  def toHexString(i: Int): String
  @js("hashOf") def hashCode(value: Int): Int
  def compare(x: Int, y: Int): Int
  def signum(i: Int): Int
  def sum(a: Int, b: Int): Int
  def max(a: Int, b: Int): Int
  def min(a: Int, b: Int): Int
  def bitCount(i: Int): Int
  def highestOneBit(i: Int): Int
  def lowestOneBit(i: Int): Int
  def numberOfLeadingZeros(i: Int): Int
  def numberOfTrailingZeros(i: Int): Int
  def reverse(i: Int): Int
  def reverseBytes(i: Int): Int
  def compareUnsigned(x: Int, y: Int): Int
  def divideUnsigned(dividend: Int, divisor: Int): Int
  def remainderUnsigned(dividend: Int, divisor: Int): Int
  def rotateLeft(i: Int, distance: Int): Int
  def rotateRight(i: Int, distance: Int): Int
  @missing val TYPE, getInteger: Nothing
}

@static("java.lang.NumberOps") final class Long private () extends Number with Comparable[Long] {
  @js("newLong") def this(value: scala.Long)
  @js("newLong") def this(s: String)
}

object Long extends WholeNumberStatics {
  val MIN_VALUE: scala.Long
  val MAX_VALUE: scala.Long
  def valueOf(l: scala.Long): Long
  def valueOf(s: String): Long
  def valueOf(s: String, radix: Int): Long
  def decode(nm: String): Long
  @js("parse") def parseLong(s: String): scala.Long
  @js("parse") def parseLong(s: String, radix: Int): scala.Long
  @js("parseUnsigned") def parseUnsignedLong(s: String, radix: Int = default): scala.Long
  @js("toText") def toString(i: scala.Long): String
  @js("toText") def toString(i: scala.Long, radix: Int): String
  def toUnsignedString(i: scala.Long): String
  def toBinaryString(i: scala.Long): String
  def toOctalString(i: scala.Long): String
  def toHexString(i: scala.Long): String
  @js("hashOf") def hashCode(value: scala.Long): Int
  def compare(x: scala.Long, y: scala.Long): Int
  def signum(i: scala.Long): Int
  def sum(a: scala.Long, b: scala.Long): scala.Long
  def max(a: scala.Long, b: scala.Long): scala.Long
  def min(a: scala.Long, b: scala.Long): scala.Long
  def bitCount(i: scala.Long): Int
  def highestOneBit(i: scala.Long): scala.Long
  def lowestOneBit(i: scala.Long): scala.Long
  def numberOfLeadingZeros(i: scala.Long): Int
  def numberOfTrailingZeros(i: scala.Long): Int
  def reverse(i: scala.Long): scala.Long
  def reverseBytes(i: scala.Long): scala.Long
  def compareUnsigned(x: scala.Long, y: scala.Long): Int
  def divideUnsigned(dividend: scala.Long, divisor: scala.Long): scala.Long
  def remainderUnsigned(dividend: scala.Long, divisor: scala.Long): scala.Long
  def rotateLeft(i: scala.Long, distance: Int): scala.Long
  def rotateRight(i: scala.Long, distance: Int): scala.Long
  @missing val TYPE, getLong: Nothing
}

final class Short private () extends Number with Comparable[Short]

object Short extends WholeNumberStatics {
  val MIN_VALUE: scala.Short
  val MAX_VALUE: scala.Short
  def valueOf(s: scala.Short): Short
  def valueOf(s: String): Short
  @js("parse") def parseShort(s: String, radix: Int = default): scala.Short
  @js("toUnsigned") def toUnsignedInt(x: scala.Short): Int
  @missing val TYPE, compare, compareUnsigned, decode, reverseBytes, toUnsignedLong: Nothing
}

final class Byte private () extends Number with Comparable[Byte]

object Byte extends WholeNumberStatics {
  val MIN_VALUE: scala.Byte
  val MAX_VALUE: scala.Byte
  def valueOf(b: scala.Byte): Byte
  def valueOf(s: String): Byte
  @js("parse") def parseByte(s: String, radix: Int = default): scala.Byte
  @js("toUnsigned") def toUnsignedInt(x: scala.Byte): Int
  @missing val TYPE, compare, compareUnsigned, decode, toUnsignedLong: Nothing
}

@static("java.lang.NumberOps") final class Double private () extends Number with Comparable[Double] {
  @js("newDouble") def this(value: scala.Double)
  @js("newDouble") def this(s: String)
  def isNaN(): scala.Boolean
  def isInfinite(): scala.Boolean
}

object Double {
  val MIN_VALUE: scala.Double
  val MAX_VALUE: scala.Double
  val MIN_NORMAL: scala.Double
  val SIZE, BYTES: Int
  val NaN: scala.Double
  val POSITIVE_INFINITY: scala.Double
  val NEGATIVE_INFINITY: scala.Double
  def valueOf(d: scala.Double): Double
  def valueOf(s: String): Double
  @js("parse") def parseDouble(s: String): scala.Double
  @js("toText") def toString(d: scala.Double): String
  @js("hashOf") def hashCode(value: scala.Double): Int
  def isNaN(v: scala.Double): scala.Boolean
  def isInfinite(v: scala.Double): scala.Boolean
  def isFinite(d: scala.Double): scala.Boolean
  def compare(d1: scala.Double, d2: scala.Double): Int
  def sum(a: scala.Double, b: scala.Double): scala.Double
  def max(a: scala.Double, b: scala.Double): scala.Double
  def min(a: scala.Double, b: scala.Double): scala.Double
  @js("toBits") def doubleToLongBits(value: scala.Double): scala.Long
  @js("toBits") def doubleToRawLongBits(value: scala.Double): scala.Long
  @js("fromBits") def longBitsToDouble(bits: scala.Long): scala.Double
  @missing def toHexString
  @missing val MAX_EXPONENT, MIN_EXPONENT, TYPE: Nothing
}

@static("java.lang.NumberOps") final class Float private () extends Number with Comparable[Float] {
  @js("newFloat") def this(value: scala.Float)
  def isNaN(): scala.Boolean
  def isInfinite(): scala.Boolean
}

object Float {
  val MIN_VALUE: scala.Float
  val MAX_VALUE: scala.Float
  val NaN: scala.Float
  val POSITIVE_INFINITY: scala.Float
  val NEGATIVE_INFINITY: scala.Float
  def valueOf(f: scala.Float): Float
  def valueOf(s: String): Float
  @js("parse") def parseFloat(s: String): scala.Float
  @js("toText") def toString(f: scala.Float): String
  def isNaN(v: scala.Float): scala.Boolean
  def isInfinite(v: scala.Float): scala.Boolean
  def isFinite(f: scala.Float): scala.Boolean
  def max(a: scala.Float, b: scala.Float): scala.Float
  def min(a: scala.Float, b: scala.Float): scala.Float
  def sum(a: scala.Float, b: scala.Float): scala.Float
  def compare(f1: scala.Float, f2: scala.Float): Int
  @js("toBits") def floatToIntBits(value: scala.Float): Int
  @js("fromBits") def intBitsToFloat(bits: Int): scala.Float
  @missing val BYTES, MAX_EXPONENT, MIN_EXPONENT, MIN_NORMAL, SIZE, TYPE, floatToRawIntBits: Nothing
  @missing val toHexString: Nothing
}

@static("java.lang.NumberOps") final class Boolean private () extends Comparable[Boolean] with java.io.Serializable {
  def booleanValue(): scala.Boolean
}

object Boolean {
  val TRUE: Boolean
  val FALSE: Boolean
  def valueOf(b: scala.Boolean): Boolean
  def valueOf(s: String): Boolean
  @js("valueOf") def parseBoolean(s: String): scala.Boolean
  @js("toText") def toString(b: scala.Boolean): String
  def logicalAnd(a: scala.Boolean, b: scala.Boolean): scala.Boolean
  def logicalOr(a: scala.Boolean, b: scala.Boolean): scala.Boolean
  def logicalXor(a: scala.Boolean, b: scala.Boolean): scala.Boolean
  def compare(x: scala.Boolean, y: scala.Boolean): Int
  @missing val TYPE, getBoolean: Nothing
}

@static("java.lang.NumberOps") final class Character private () extends Comparable[Character] with java.io.Serializable {
  @js("intValue") def charValue(): Char
}

// A Char widens to the code point that the tests take.
object Character {
  val MIN_VALUE: Char
  val MAX_VALUE: Char
  val MIN_RADIX, MAX_RADIX: Int
  def isSurrogatePair(high: Char, low: Char): scala.Boolean
  def isSupplementaryCodePoint(codePoint: Int): scala.Boolean
  def toCodePoint(high: Char, low: Char): Int
  def valueOf(c: Char): Character
  @js("toText") def toString(codePoint: Int): String
  def toChars(codePoint: Int): Array[Char]
  def charCount(codePoint: Int): Int
  def compare(x: Char, y: Char): Int
  def isDigit(codePoint: Int): scala.Boolean
  def isLetter(codePoint: Int): scala.Boolean
  def isLetterOrDigit(codePoint: Int): scala.Boolean
  def isAlphabetic(codePoint: Int): scala.Boolean
  def isIdeographic(codePoint: Int): scala.Boolean
  def isWhitespace(codePoint: Int): scala.Boolean
  def isSpaceChar(codePoint: Int): scala.Boolean
  def isUpperCase(codePoint: Int): scala.Boolean
  def isLowerCase(codePoint: Int): scala.Boolean
  def isTitleCase(codePoint: Int): scala.Boolean
  def isISOControl(codePoint: Int): scala.Boolean
  def isJavaIdentifierStart(codePoint: Int): scala.Boolean
  def isJavaIdentifierPart(codePoint: Int): scala.Boolean
  def isSurrogate(ch: Char): scala.Boolean
  def isHighSurrogate(ch: Char): scala.Boolean
  def isLowSurrogate(ch: Char): scala.Boolean
  def toUpperCase(ch: Char): Char
  def toUpperCase(codePoint: Int): Int
  def toLowerCase(ch: Char): Char
  def toLowerCase(codePoint: Int): Int
  def getNumericValue(codePoint: Int): Int
  def digit(codePoint: Int, radix: Int): Int
  def forDigit(digit: Int, radix: Int): Char
  @missing def getType
  @missing val BYTES, COMBINING_SPACING_MARK, CONNECTOR_PUNCTUATION, CONTROL, CURRENCY_SYMBOL: Nothing
  @missing val DASH_PUNCTUATION, DECIMAL_DIGIT_NUMBER, ENCLOSING_MARK, END_PUNCTUATION: Nothing
  @missing val FINAL_QUOTE_PUNCTUATION, FORMAT, INITIAL_QUOTE_PUNCTUATION, LETTER_NUMBER, LINE_SEPARATOR: Nothing
  @missing val LOWERCASE_LETTER, MATH_SYMBOL, MAX_CODE_POINT, MAX_HIGH_SURROGATE, MAX_LOW_SURROGATE: Nothing
  @missing val MAX_SURROGATE, MIN_CODE_POINT, MIN_HIGH_SURROGATE, MIN_LOW_SURROGATE: Nothing
  @missing val MIN_SUPPLEMENTARY_CODE_POINT, MIN_SURROGATE, MODIFIER_LETTER, MODIFIER_SYMBOL, NON_SPACING_MARK: Nothing
  @missing val OTHER_LETTER, OTHER_NUMBER, OTHER_PUNCTUATION, OTHER_SYMBOL, PARAGRAPH_SEPARATOR, PRIVATE_USE: Nothing
  @missing val SIZE, SPACE_SEPARATOR, START_PUNCTUATION, SURROGATE, TITLECASE_LETTER, TYPE, UNASSIGNED: Nothing
  @missing val UPPERCASE_LETTER, codePointAt, codePointBefore, codePointCount, codePointOf, getDirectionality: Nothing
  @missing val getName, highSurrogate, isBmpCodePoint, isDefined, isIdentifierIgnorable, isJavaLetter: Nothing
  @missing val isJavaLetterOrDigit, isMirrored, isSpace: Nothing
  @missing val isUnicodeIdentifierPart, isUnicodeIdentifierStart, isValidCodePoint, lowSurrogate: Nothing
  @missing val offsetByCodePoints, reverseBytes, toTitleCase: Nothing
}
