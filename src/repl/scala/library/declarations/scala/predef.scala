package scala

import scala.collection.{immutable, mutable, LazyZip2, LazyZip3, SeqOps}

@hidden trait LowestPriorityImplicits {
  implicit def copyArrayToImmutableIndexedSeq[T](xs: Array[T]): immutable.IndexedSeq[T]
}

@hidden trait LowPriorityImplicits extends LowestPriorityImplicits {
  implicit def genericWrapArray[T](xs: Array[T]): mutable.ArraySeq[T]
  implicit def wrapString(s: String): immutable.WrappedString

  @static("scala.runtime.RichInt") implicit class RichInt(self: Int) extends runtime.RichNumber[Int] {
    def to(end: Int): Range.Inclusive
    def to(end: Int, step: Int): Range.Inclusive
    def until(end: Int): Range
    def until(end: Int, step: Int): Range
    @js("toLongRange") def to(end: Long): immutable.NumericRange.Inclusive[Long]
    @js("untilLong") def until(end: Long): immutable.NumericRange.Exclusive[Long]
    def toBinaryString: String
    def toHexString: String
    def toOctalString: String
  }

  @static("scala.runtime.RichLong") implicit class RichLong(self: Long) extends runtime.RichNumber[Long] {
    def to(end: Long): immutable.NumericRange.Inclusive[Long]
    def to(end: Long, step: Long): immutable.NumericRange.Inclusive[Long]
    def until(end: Long): immutable.NumericRange.Exclusive[Long]
    def until(end: Long, step: Long): immutable.NumericRange.Exclusive[Long]
    def toBinaryString: String
    def toHexString: String
    def toOctalString: String
  }

  @static("scala.runtime.RichDouble") implicit class RichDouble(self: Double) extends runtime.RichFraction[Double] {
    def round: Long
  }

  @static("scala.runtime.RichFloat") implicit class RichFloat(self: Float) extends runtime.RichFraction[Float] {
    def round: Int
  }

  @static("scala.runtime.RichShort") implicit class RichShort(self: Short) extends runtime.RichNumber[Short]

  @static("scala.runtime.RichByte") implicit class RichByte(self: Byte) extends runtime.RichNumber[Byte]

  @static("scala.runtime.RichChar") implicit class RichChar(self: Char) extends runtime.RichNumber[Char] {
    def to(end: Char): immutable.NumericRange.Inclusive[Char]
    def until(end: Char): immutable.NumericRange.Exclusive[Char]
    def asDigit: Int
    def getNumericValue: Int
    @js("isISOControl") def isControl: Boolean
    def isDigit: Boolean
    def isLetter: Boolean
    def isLetterOrDigit: Boolean
    def isWhitespace: Boolean
    def isSpaceChar: Boolean
    def isHighSurrogate: Boolean
    def isLowSurrogate: Boolean
    def isSurrogate: Boolean
    @js("isLowerCase") def isLower: Boolean
    @js("isUpperCase") def isUpper: Boolean
    def isTitleCase: Boolean
    @js("toLowerCase") def toLower: Char
    @js("toUpperCase") def toUpper: Char
    @missing def getType
    @missing def getDirectionality
  }

  @static("scala.runtime.RichBoolean") implicit class RichBoolean(self: Boolean) {
    def compare(that: Boolean): Int
    @js("compare") def compareTo(that: Boolean): Int
    def <(that: Boolean): Boolean
    def <=(that: Boolean): Boolean
    def >(that: Boolean): Boolean
    def >=(that: Boolean): Boolean
  }
}

object Predef extends LowPriorityImplicits {
  type String = java.lang.String
  type Class[T] = java.lang.Class[T]
  type Function[-A, +B] = Function1[A, B]
  type Map[K, +V] = immutable.Map[K, V]
  type Set[A] = immutable.Set[A]
  type Manifest[T] = scala.reflect.Manifest[T]
  val Map = scala.collection.immutable.Map
  val Set = scala.collection.immutable.Set

  object -> {
    def unapply[A, B](pair: (A, B)): Option[(A, B)]
  }

  def classOf[T]: Class[T]
  def identity[A](x: A): A
  @js("identity") def implicitly[T](implicit e: T): T
  @js("identity") def locally[T](x: T): T
  @js("identity") def manifest[T](implicit m: Manifest[T]): Manifest[T]
  def ??? : Nothing
  def assert(assertion: Boolean): Unit
  def assert(assertion: Boolean, message: => Any): Unit
  def assume(assumption: Boolean): Unit
  def assume(assumption: Boolean, message: => Any): Unit
  def require(requirement: Boolean): Unit
  def require(requirement: Boolean, message: => Any): Unit
  def print(x: Any): Unit
  def println(): Unit
  def println(x: Any): Unit
  def printf(text: String, xs: Any*): Unit

  @static("scala.Predef.AnyOps") implicit class ArrowAssoc[A](self: A) {
    def ->[B](y: B): (A, B)
    @js("->") def →[B](y: B): (A, B)
  }

  @static("scala.Predef.AnyOps") implicit class Ensuring[A](self: A) {
    def ensuring(cond: Boolean): A
    def ensuring(cond: Boolean, msg: => Any): A
    def ensuring(cond: A => Boolean): A
    def ensuring(cond: A => Boolean, msg: => Any): A
  }

  @static("scala.Predef.AnyOps") implicit class StringFormat[A](self: A) {
    def formatted(fmtstr: String): String
  }

  @static("scala.Predef.AnyOps") implicit class any2stringadd[A](self: A) {
    def +(other: String): String
  }

  @static("scala.runtime.Zipped") implicit class Tuple2Zipped[C1, C2](self: (C1, C2)) {
    def zipped[E1, E2](implicit w1: C1 => Iterable[E1], w2: C2 => Iterable[E2]): LazyZip2[E1, E2, C1]
  }

  @static("scala.runtime.Zipped") implicit class Tuple3Zipped[C1, C2, C3](self: (C1, C2, C3)) {
    def zipped[E1, E2, E3](implicit w1: C1 => Iterable[E1], w2: C2 => Iterable[E2], w3: C3 => Iterable[E3]): LazyZip3[E1, E2, E3, C1]
  }

  @static("scala.collection.ArrayOps") implicit class ArrayOps[A](self: Array[A]) extends SeqOps[A] {
    type CC[B] = Array[B]
    type Self = Array[A]
    def view: scala.collection.IndexedSeqView[A]
  }

  @static("scala.collection.StringOps") implicit class StringOps(self: String) extends SeqOps[Char] {
    type CC[B] = immutable.IndexedSeq[B]
    type Self = String
    def view: scala.collection.IndexedSeqView[Char]
    def toSeq: immutable.WrappedString
    @js("mapChars") def map(f: Char => Char): String
    @js("flatMapChars") def flatMap(f: Char => String): String
    @js("collectChars") def collect(pf: PartialFunction[Char, Char]): String
    @js("plus") def ++(suffix: String): String
    @js("plusChars") def ++(suffix: IterableOnce[Char]): String
    @js("plus") def :++(suffix: String): String
    @js("plus") def appendedAll(suffix: String): String
    @js("after") def ++:(prefix: String): String
    @js("after") def prependedAll(prefix: String): String
    @js("appendedChar") def :+(c: Char): String
    @js("appendedChar") def appended(c: Char): String
    @js("prependedChar") def +:(c: Char): String
    @js("prependedChar") def prepended(c: Char): String
    @js("padToChar") def padTo(len: Int, elem: Char): String
    @js("patchText") def patch(from: Int, other: String, replaced: Int): String
    @js("updatedChar") def updated(index: Int, elem: Char): String
    def *(n: Int): String
    def capitalize: String
    def stripPrefix(prefix: String): String
    def stripSuffix(suffix: String): String
    def stripLineEnd: String
    def stripMargin: String
    def stripMargin(marginChar: Char): String
    def linesIterator: Iterator[String]
    def linesWithSeparators: Iterator[String]
    def replaceAllLiterally(literal: String, replacement: String): String
    def r: scala.util.matching.Regex
    def r(groupNames: String*): scala.util.matching.Regex
    def format(args: Any*): String
    def formatLocal(l: java.util.Locale, args: Any*): String
    def compare(that: String): Int
    def <(that: String): Boolean
    def <=(that: String): Boolean
    def >(that: String): Boolean
    def >=(that: String): Boolean
    def toBoolean: Boolean
    def toByte: Byte
    def toShort: Short
    def toInt: Int
    def toLong: Long
    def toFloat: Float
    def toDouble: Double
    def toBooleanOption: Option[Boolean]
    def toByteOption: Option[Byte]
    def toShortOption: Option[Short]
    def toIntOption: Option[Int]
    def toLongOption: Option[Long]
    def toFloatOption: Option[Float]
    def toDoubleOption: Option[Double]
  }

  @js("boxByte") implicit def byte2Byte(x: Byte): java.lang.Byte
  @js("boxShort") implicit def short2Short(x: Short): java.lang.Short
  @js("boxChar") implicit def char2Character(x: Char): java.lang.Character
  @js("identity") implicit def int2Integer(x: Int): java.lang.Integer
  @js("identity") implicit def long2Long(x: Long): java.lang.Long
  @js("boxFloat") implicit def float2Float(x: Float): java.lang.Float
  @js("boxDouble") implicit def double2Double(x: Double): java.lang.Double
  @js("identity") implicit def boolean2Boolean(x: Boolean): java.lang.Boolean
  @js("unbox") implicit def Byte2byte(x: java.lang.Byte): Byte
  @js("unbox") implicit def Short2short(x: java.lang.Short): Short
  @js("unbox") implicit def Character2char(x: java.lang.Character): Char
  @js("unbox") implicit def Integer2int(x: java.lang.Integer): Int
  implicit def Long2long(x: java.lang.Long): Long
  @js("unbox") implicit def Float2float(x: java.lang.Float): Float
  @js("unbox") implicit def Double2double(x: java.lang.Double): Double
  implicit def Boolean2boolean(x: java.lang.Boolean): Boolean
}

package runtime {
  @hidden trait RichNumber[T] {
    def abs: T
    def sign: T
    def signum: Int
    def max(that: T): T
    def min(that: T): T
    def compare(that: T): Int
    @js("compare") def compareTo(that: T): Int
    def doubleValue(): Double
    def floatValue(): Float
    def longValue(): Long
    def intValue(): Int
    def shortValue(): Short
    def byteValue(): Byte
    def isWhole: Boolean
    def isValidByte: Boolean
    def isValidShort: Boolean
    def isValidChar: Boolean
    def isValidInt: Boolean
  }

  @hidden trait RichFraction[T] extends RichNumber[T] {
    def ceil: T
    def floor: T
    def toRadians: T
    def toDegrees: T
    def isNaN(): Boolean
    def isInfinite(): Boolean
    @js("isInfinite") def isInfinity: Boolean
    def isFinite: Boolean
    def isPosInfinity: Boolean
    def isNegInfinity: Boolean
  }

  final class BoxedUnit
}
