package scala {
  package object math extends MathFunctions {
    @js("PI") val Pi: Double
    def signum(x: Int): Int
    @js("signumLong") def signum(x: Long): Long
  }

  @hidden trait MathFunctions {
    val E: Double
    def random(): Double
    def sin(x: Double): Double
    def cos(x: Double): Double
    def tan(x: Double): Double
    def asin(x: Double): Double
    def acos(x: Double): Double
    def atan(x: Double): Double
    def sinh(x: Double): Double
    def cosh(x: Double): Double
    def tanh(x: Double): Double
    def toRadians(x: Double): Double
    def toDegrees(x: Double): Double
    def exp(x: Double): Double
    def expm1(x: Double): Double
    def log(x: Double): Double
    def log10(x: Double): Double
    def log1p(x: Double): Double
    def sqrt(x: Double): Double
    def cbrt(x: Double): Double
    def ceil(x: Double): Double
    def floor(x: Double): Double
    def rint(x: Double): Double
    def ulp(x: Double): Double
    def nextUp(x: Double): Double
    def nextDown(x: Double): Double
    def nextAfter(start: Double, direction: Double): Double
    def getExponent(x: Double): Int
    def scalb(x: Double, scaleFactor: Int): Double
    def atan2(x: Double, y: Double): Double
    def hypot(x: Double, y: Double): Double
    def pow(x: Double, y: Double): Double
    def copySign(x: Double, y: Double): Double
    def IEEEremainder(x: Double, y: Double): Double
    @js("roundFloat") def round(x: Float): Int
    def round(x: Double): Long
    @js("absInt") def abs(x: Int): Int
    def max(x: Int, y: Int): Int
    def min(x: Int, y: Int): Int
    @js("absLong") def abs(x: Long): Long
    @js("maxLong") def max(x: Long, y: Long): Long
    @js("minLong") def min(x: Long, y: Long): Long
    def abs(x: Float): Float
    def max(x: Float, y: Float): Float
    def min(x: Float, y: Float): Float
    def abs(x: Double): Double
    def max(x: Double, y: Double): Double
    def min(x: Double, y: Double): Double
    def signum(x: Float): Float
    def signum(x: Double): Double
    def floorDiv(x: Int, y: Int): Int
    def floorMod(x: Int, y: Int): Int
    def addExact(x: Int, y: Int): Int
    def subtractExact(x: Int, y: Int): Int
    def multiplyExact(x: Int, y: Int): Int
    def incrementExact(x: Int): Int
    def decrementExact(x: Int): Int
    def negateExact(x: Int): Int
    def floorDiv(x: Long, y: Long): Long
    def floorMod(x: Long, y: Long): Long
    def addExact(x: Long, y: Long): Long
    def subtractExact(x: Long, y: Long): Long
    def multiplyExact(x: Long, y: Long): Long
    def incrementExact(x: Long): Long
    def decrementExact(x: Long): Long
    def negateExact(x: Long): Long
    def toIntExact(x: Long): Int
  }
}

package scala.math {
  import java.math.MathContext
  import scala.collection.immutable.NumericRange

  trait Ordered[A] extends Any with java.lang.Comparable[A] {
    @abstract def compare(that: A): Int
    def compareTo(that: A): Int
    def <(that: A): Boolean
    def <=(that: A): Boolean
    def >(that: A): Boolean
    def >=(that: A): Boolean
  }

  object Ordered {
    @js("withOrdering") implicit def orderingToOrdered[T](x: T)(implicit ord: Ordering[T]): Ordered[T]
  }

  trait Ordering[T] extends java.util.Comparator[T] with Serializable {
    @abstract def compare(x: T, y: T): Int
    def tryCompare(x: T, y: T): Option[Int]
    def lt(x: T, y: T): Boolean
    def lteq(x: T, y: T): Boolean
    def gt(x: T, y: T): Boolean
    def gteq(x: T, y: T): Boolean
    def equiv(x: T, y: T): Boolean
    def max[U <: T](x: U, y: U): U
    def min[U <: T](x: U, y: U): U
    def reverse: Ordering[T]
    def on[U](f: U => T): Ordering[U]
    def orElse(other: Ordering[T]): Ordering[T]
    def orElseBy[S](f: T => S)(implicit ord: Ordering[S]): Ordering[T]
    @static("scala.math.Operators") @js("of") implicit def mkOrderingOps(lhs: T): OrderingOps[T]
  }

  @hidden class OrderingOps[T] private () {
    def <(rhs: T): Boolean
    def <=(rhs: T): Boolean
    def >(rhs: T): Boolean
    def >=(rhs: T): Boolean
    def equiv(rhs: T): Boolean
    def max(rhs: T): T
    def min(rhs: T): T
  }

  @hidden trait LowPriorityOrderingImplicits {
    implicit def ordered[A](implicit asComparable: A => java.lang.Comparable[_ >: A]): Ordering[A]
    implicit def comparatorToOrdering[A](implicit cmp: java.util.Comparator[A]): Ordering[A]
  }

  object Ordering extends LowPriorityOrderingImplicits {
    def apply[T](implicit ord: Ordering[T]): Ordering[T]
    def by[T, S](f: T => S)(implicit ord: Ordering[S]): Ordering[T]
    def fromLessThan[T](cmp: (T, T) => Boolean): Ordering[T]

    implicit object Unit extends Ordering[Unit]
    implicit object Boolean extends Ordering[Boolean]
    implicit object Byte extends Ordering[Byte]
    implicit object Char extends Ordering[Char]
    implicit object Short extends Ordering[Short]
    implicit object Int extends Ordering[Int]
    implicit object Long extends Ordering[Long]
    implicit object BigInt extends Ordering[BigInt]
    implicit object BigDecimal extends Ordering[BigDecimal]
    implicit object String extends Ordering[String]
    implicit object Symbol extends Ordering[Symbol]
    implicit object DeprecatedFloatOrdering extends Ordering[Float]
    implicit object DeprecatedDoubleOrdering extends Ordering[Double]

    object Float {
      implicit object TotalOrdering extends Ordering[Float]
      implicit object IeeeOrdering extends Ordering[Float]
    }

    object Double {
      implicit object TotalOrdering extends Ordering[Double]
      implicit object IeeeOrdering extends Ordering[Double]
    }

    @js("lexical") implicit def Option[T](implicit ord: Ordering[T]): Ordering[Option[T]]
    @js("lexical") implicit def Iterable[T](implicit ord: Ordering[T]): Ordering[Iterable[T]]
    @js("tuples") implicit def Tuple2[T1, T2](implicit ord1: Ordering[T1], ord2: Ordering[T2]): Ordering[(T1, T2)]
    @js("tuples") implicit def Tuple3[T1, T2, T3](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3]): Ordering[(T1, T2, T3)]
    @js("tuples") implicit def Tuple4[T1, T2, T3, T4](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4]): Ordering[(T1, T2, T3, T4)]
    @js("tuples") implicit def Tuple5[T1, T2, T3, T4, T5](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5]): Ordering[(T1, T2, T3, T4, T5)]
    @js("tuples") implicit def Tuple6[T1, T2, T3, T4, T5, T6](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6]): Ordering[(T1, T2, T3, T4, T5, T6)]
    @js("tuples") implicit def Tuple7[T1, T2, T3, T4, T5, T6, T7](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7]): Ordering[(T1, T2, T3, T4, T5, T6, T7)]
    @js("tuples") implicit def Tuple8[T1, T2, T3, T4, T5, T6, T7, T8](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8]): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8)]
    @js("tuples") implicit def Tuple9[T1, T2, T3, T4, T5, T6, T7, T8, T9](implicit ord1: Ordering[T1], ord2: Ordering[T2], ord3: Ordering[T3], ord4: Ordering[T4], ord5: Ordering[T5], ord6: Ordering[T6], ord7: Ordering[T7], ord8: Ordering[T8], ord9: Ordering[T9]): Ordering[(T1, T2, T3, T4, T5, T6, T7, T8, T9)]

    object Implicits {
      implicit def infixOrderingOps[T](x: T)(implicit ord: Ordering[T]): OrderingOps[T]
      implicit def seqOrdering[T](implicit ord: Ordering[T]): Ordering[Seq[T]]
      @js("seqOrdering") implicit def listOrdering[T](implicit ord: Ordering[T]): Ordering[List[T]]
      @js("seqOrdering") implicit def vectorOrdering[T](implicit ord: Ordering[T]): Ordering[Vector[T]]
    }
  }

  trait Numeric[T] extends Ordering[T] {
    @abstract def plus(x: T, y: T): T
    @abstract def minus(x: T, y: T): T
    @abstract def times(x: T, y: T): T
    @abstract def fromInt(x: Int): T
    def negate(x: T): T
    def toInt(x: T): Int
    def toLong(x: T): Long
    def toFloat(x: T): Float
    def toDouble(x: T): Double
    def zero: T
    def one: T
    def abs(x: T): T
    def signum(x: T): Int
    def sign(x: T): T
    @static("scala.math.Operators") @js("of") implicit def mkNumericOps(lhs: T): NumericOps[T]
    @static("scala.math.Operators") def parseString(str: String): Option[T]
  }

  trait Integral[T] extends Numeric[T] {
    def quot(x: T, y: T): T
    def rem(x: T, y: T): T
    @static("scala.math.Operators") @js("of") implicit def mkNumericOps(lhs: T): DivisionOps[T]
  }

  trait Fractional[T] extends Numeric[T] {
    def div(x: T, y: T): T
    @static("scala.math.Operators") @js("of") implicit def mkNumericOps(lhs: T): DivisionOps[T]
  }

  @hidden class NumericOps[T] private () {
    def +(rhs: T): T
    def -(rhs: T): T
    def *(rhs: T): T
    def unary_- : T
    def abs: T
    def sign: T
    def toInt: Int
    def toLong: Long
    def toFloat: Float
    def toDouble: Double
  }

  @hidden class DivisionOps[T] private () extends NumericOps[T] {
    def /(rhs: T): T
    def %(rhs: T): T
  }

  object Numeric {
    def apply[T](implicit num: Numeric[T]): Numeric[T]
    implicit object ByteIsIntegral extends Integral[Byte]
    implicit object ShortIsIntegral extends Integral[Short]
    implicit object CharIsIntegral extends Integral[Char]
    implicit object IntIsIntegral extends Integral[Int]
    implicit object LongIsIntegral extends Integral[Long]
    implicit object BigIntIsIntegral extends Integral[BigInt]
    implicit object FloatIsFractional extends Fractional[Float]
    implicit object DoubleIsFractional extends Fractional[Double]
    implicit object BigDecimalIsFractional extends Fractional[BigDecimal]

    object Implicits {
      @js("infixOps") implicit def infixNumericOps[T](x: T)(implicit num: Numeric[T]): NumericOps[T]
    }
  }

  object Integral {
    def apply[T](implicit num: Integral[T]): Integral[T]
    object Implicits {
      @js("infixOps") implicit def infixIntegralOps[T](x: T)(implicit num: Integral[T]): DivisionOps[T]
    }
  }

  object Fractional {
    def apply[T](implicit num: Fractional[T]): Fractional[T]
    object Implicits {
      @js("infixOps") implicit def infixFractionalOps[T](x: T)(implicit num: Fractional[T]): DivisionOps[T]
    }
  }

  @hidden trait BigNumber[T] {
    @js("add") def +(that: T): T
    @js("subtract") def -(that: T): T
    @js("multiply") def *(that: T): T
    @js("divide") def /(that: T): T
    @js("remainder") def %(that: T): T
    @js("quotientAndRemainder") def /%(that: T): (T, T)
    @js("negate") def unary_- : T
    def abs: T
    def sign: T
    def signum: Int
    def min(that: T): T
    def max(that: T): T
    def pow(n: Int): T
    def isWhole: Boolean
    def isValidByte: Boolean
    def isValidShort: Boolean
    def isValidChar: Boolean
    def isValidInt: Boolean
    def isValidLong: Boolean
    @js("byteValue") def toByte: Byte
    @js("shortValue") def toShort: Short
    @js("charValue") def toChar: Char
    @js("intValue") def toInt: Int
    @js("longValue") def toLong: Long
    @js("floatValue") def toFloat: Float
    @js("doubleValue") def toDouble: Double
  }

  final class BigInt private () extends java.lang.Number with Ordered[BigInt] with BigNumber[BigInt] {
    def bigInteger: java.math.BigInteger
    @js("bigInteger") def underlying: java.math.BigInteger
    def compare(that: BigInt): Int
    def toString(radix: Int): String
    def mod(that: BigInt): BigInt
    def gcd(that: BigInt): BigInt
    def modPow(exp: BigInt, m: BigInt): BigInt
    def modInverse(m: BigInt): BigInt
    @js("shiftLeft") def <<(n: Int): BigInt
    @js("shiftRight") def >>(n: Int): BigInt
    @js("and") def &(that: BigInt): BigInt
    @js("or") def |(that: BigInt): BigInt
    @js("xor") def ^(that: BigInt): BigInt
    @js("andNot") def &~(that: BigInt): BigInt
    @js("not") def unary_~ : BigInt
    def testBit(n: Int): Boolean
    def setBit(n: Int): BigInt
    def clearBit(n: Int): BigInt
    def flipBit(n: Int): BigInt
    @js("getLowestSetBit") def lowestSetBit: Int
    def bitLength: Int
    def bitCount: Int
    def isProbablePrime(certainty: Int): Boolean
    def toByteArray: Array[Byte]
    @static("scala.math.BigRanges") def to(end: BigInt, step: BigInt = default): NumericRange.Inclusive[BigInt]
    @static("scala.math.BigRanges") def until(end: BigInt, step: BigInt = default): NumericRange.Exclusive[BigInt]
    @missing val isValidDouble, isValidFloat: Nothing
  }

  object BigInt {
    def apply(i: Int): BigInt
    def apply(l: Long): BigInt
    def apply(x: String): BigInt
    def apply(x: String, radix: Int): BigInt
    def apply(x: Array[Byte]): BigInt
    def apply(signum: Int, magnitude: Array[Byte]): BigInt
    def apply(x: java.math.BigInteger): BigInt
    @js("apply") implicit def int2bigInt(i: Int): BigInt
    @js("apply") implicit def long2bigInt(l: Long): BigInt
    @js("apply") implicit def javaBigInteger2bigInt(x: java.math.BigInteger): BigInt
    @missing def probablePrime
  }

  final class BigDecimal(@field val bigDecimal: java.math.BigDecimal, @field val mc: MathContext = default)
      extends java.lang.Number with Ordered[BigDecimal] with BigNumber[BigDecimal] {
    def underlying(): java.math.BigDecimal
    def compare(that: BigDecimal): Int
    def scale: Int
    def precision: Int
    def quot(that: BigDecimal): BigDecimal
    def remainder(that: BigDecimal): BigDecimal
    def setScale(scale: Int): BigDecimal
    def setScale(scale: Int, mode: BigDecimal.RoundingMode.Value): BigDecimal
    def round(mc: MathContext): BigDecimal
    @js("round") def rounded: BigDecimal
    def apply(mc: MathContext): BigDecimal
    def ulp: BigDecimal
    def isDecimalDouble: Boolean
    def toBigInt: BigInt
    def toBigIntExact: Option[BigInt]
    @js("intValueExact") def toIntExact: Int
    @js("longValueExact") def toLongExact: Long
    @static("scala.math.BigRanges") def to(end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal]
    @static("scala.math.BigRanges") def until(end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal]
    @static("scala.math.BigRanges") @js("toPending") def to(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Inclusive[BigDecimal]]
    @static("scala.math.BigRanges") @js("untilPending") def until(end: BigDecimal): Range.Partial[BigDecimal, NumericRange.Exclusive[BigDecimal]]
    @missing val isBinaryDouble, isBinaryFloat, isDecimalFloat, isExactDouble, isExactFloat, toByteExact: Nothing
    @missing val toShortExact: Nothing
  }

  object BigDecimal {
    val defaultMathContext: MathContext
    def apply(i: Int, mc: MathContext = default): BigDecimal
    def apply(l: Long, mc: MathContext = default): BigDecimal
    @js("decimal") def apply(d: Double, mc: MathContext = default): BigDecimal
    def apply(x: String, mc: MathContext = default): BigDecimal
    def apply(x: BigInt, mc: MathContext = default): BigDecimal
    def apply(bd: java.math.BigDecimal, mc: MathContext = default): BigDecimal
    @js("scaled") def apply(unscaledVal: Long, scale: Int): BigDecimal
    @js("scaled") def apply(unscaledVal: BigInt, scale: Int): BigDecimal
    def decimal(d: Double, mc: MathContext = default): BigDecimal
    @js("decimalOfFloat") def decimal(f: Float): BigDecimal
    @js("decimal") def valueOf(d: Double): BigDecimal
    @js("apply") def valueOf(l: Long): BigDecimal
    @js("apply") def exact(d: Double): BigDecimal
    @js("apply") def exact(s: String): BigDecimal
    @js("apply") implicit def int2bigDecimal(i: Int): BigDecimal
    @js("apply") implicit def long2bigDecimal(l: Long): BigDecimal
    @js("decimal") implicit def double2bigDecimal(d: Double): BigDecimal
    @js("apply") implicit def javaBigDecimal2bigDecimal(d: java.math.BigDecimal): BigDecimal

    object RoundingMode extends Enumeration {
      type RoundingMode = Value
      val UP: Value
      val DOWN: Value
      val CEILING: Value
      val FLOOR: Value
      val HALF_UP: Value
      val HALF_DOWN: Value
      val HALF_EVEN: Value
      val UNNECESSARY: Value
    }
    @missing val binary: Nothing
  }
}
