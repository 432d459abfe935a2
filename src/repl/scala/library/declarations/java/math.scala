package java.math

final class RoundingMode private () extends Enum[RoundingMode]

object RoundingMode extends EnumStatics[RoundingMode] {
  val UP, DOWN, CEILING, FLOOR, HALF_UP, HALF_DOWN, HALF_EVEN, UNNECESSARY: RoundingMode
}

final class MathContext(setPrecision: Int, setRoundingMode: RoundingMode = default) extends java.io.Serializable {
  def getPrecision(): Int
  def getRoundingMode(): RoundingMode
}

object MathContext {
  val UNLIMITED, DECIMAL32, DECIMAL64, DECIMAL128: MathContext
}

class BigInteger(value: String) extends Number with Comparable[BigInteger] {
  def this(value: String, radix: Int)
  def this(value: Array[Byte])
  def this(signum: Int, magnitude: Array[Byte])
  def add(value: BigInteger): BigInteger
  def subtract(value: BigInteger): BigInteger
  def multiply(value: BigInteger): BigInteger
  def divide(value: BigInteger): BigInteger
  def remainder(value: BigInteger): BigInteger
  def divideAndRemainder(value: BigInteger): Array[BigInteger]
  def mod(m: BigInteger): BigInteger
  def modPow(exponent: BigInteger, m: BigInteger): BigInteger
  def modInverse(m: BigInteger): BigInteger
  def pow(exponent: Int): BigInteger
  def sqrt(): BigInteger
  def gcd(value: BigInteger): BigInteger
  def abs(): BigInteger
  def negate(): BigInteger
  def signum(): Int
  def min(value: BigInteger): BigInteger
  def max(value: BigInteger): BigInteger
  def shiftLeft(n: Int): BigInteger
  def shiftRight(n: Int): BigInteger
  def and(value: BigInteger): BigInteger
  def or(value: BigInteger): BigInteger
  def xor(value: BigInteger): BigInteger
  def not(): BigInteger
  def andNot(value: BigInteger): BigInteger
  def testBit(n: Int): Boolean
  def setBit(n: Int): BigInteger
  def clearBit(n: Int): BigInteger
  def flipBit(n: Int): BigInteger
  def getLowestSetBit(): Int
  def bitLength(): Int
  def bitCount(): Int
  def isProbablePrime(certainty: Int): Boolean
  def nextProbablePrime(): BigInteger
  def intValueExact(): Int
  def longValueExact(): Long
  def toByteArray(): Array[Byte]
  def toString(radix: Int): String
  @missing val byteValueExact, shortValueExact, sqrtAndRemainder: Nothing
}

object BigInteger {
  val ZERO, ONE, TWO, TEN: BigInteger
  def valueOf(value: Long): BigInteger
  @missing val probablePrime: Nothing
}

class BigDecimal(value: String) extends Number with Comparable[BigDecimal] {
  def this(value: String, mc: MathContext)
  def this(value: Int)
  def this(value: Long)
  def this(value: Double)
  def this(value: Double, mc: MathContext)
  def this(value: BigInteger)
  def this(unscaledVal: BigInteger, scale: Int)
  def add(augend: BigDecimal, mc: MathContext = default): BigDecimal
  def subtract(subtrahend: BigDecimal, mc: MathContext = default): BigDecimal
  def multiply(multiplicand: BigDecimal, mc: MathContext = default): BigDecimal
  def divide(divisor: BigDecimal): BigDecimal
  def divide(divisor: BigDecimal, mc: MathContext): BigDecimal
  @js("divideKeepingScale") def divide(divisor: BigDecimal, roundingMode: RoundingMode): BigDecimal
  @js("divideKeepingScale") def divide(divisor: BigDecimal, roundingMode: Int): BigDecimal
  @js("divideToScale") def divide(divisor: BigDecimal, scale: Int, roundingMode: RoundingMode): BigDecimal
  @js("divideToScale") def divide(divisor: BigDecimal, scale: Int, roundingMode: Int): BigDecimal
  def divideToIntegralValue(divisor: BigDecimal): BigDecimal
  def remainder(divisor: BigDecimal): BigDecimal
  def divideAndRemainder(divisor: BigDecimal): Array[BigDecimal]
  def pow(n: Int, mc: MathContext = default): BigDecimal
  def sqrt(mc: MathContext): BigDecimal
  def abs(): BigDecimal
  def negate(): BigDecimal
  def signum(): Int
  def min(value: BigDecimal): BigDecimal
  def max(value: BigDecimal): BigDecimal
  def scale(): Int
  def precision(): Int
  def unscaledValue(): BigInteger
  def round(mc: MathContext): BigDecimal
  def setScale(newScale: Int): BigDecimal
  def setScale(newScale: Int, roundingMode: RoundingMode): BigDecimal
  def setScale(newScale: Int, roundingMode: Int): BigDecimal
  def movePointLeft(n: Int): BigDecimal
  def movePointRight(n: Int): BigDecimal
  def scaleByPowerOfTen(n: Int): BigDecimal
  def stripTrailingZeros(): BigDecimal
  def ulp(): BigDecimal
  def toBigInteger(): BigInteger
  def toBigIntegerExact(): BigInteger
  def intValueExact(): Int
  def longValueExact(): Long
  def toPlainString(): String
  def toEngineeringString(): String
  @missing val byteValueExact, plus, shortValueExact: Nothing
}

object BigDecimal {
  val ZERO, ONE, TEN: BigDecimal
  val ROUND_UP, ROUND_DOWN, ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN, ROUND_UNNECESSARY: Int
  def valueOf(value: Long): BigDecimal
  def valueOf(unscaledVal: Long, scale: Int): BigDecimal
  def valueOf(value: Double): BigDecimal
}
