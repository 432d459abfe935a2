// An @intrinsic member is compiled in place and has no implementation.
package scala {
  abstract class Any {
    @intrinsic final def ==(that: Any): Boolean
    @intrinsic final def !=(that: Any): Boolean
    @intrinsic final def isInstanceOf[T]: Boolean
    @intrinsic final def asInstanceOf[T]: T
    def equals(that: Any): Boolean
    def hashCode(): Int
    def toString(): String
    final def ## : Int
    final def getClass(): Class[_]
  }

  abstract class AnyVal extends Any
  abstract final class Nothing extends Any
  abstract final class Null extends AnyRef
  abstract final class Unit extends AnyVal
  @hidden trait Singleton extends Any
  // The `=> T` of a function type's parameter. Its values are functions of no parameters.
  @hidden abstract final class `<byname>`[+T] extends Any

  @intrinsic abstract final class Boolean extends AnyVal {
    def unary_! : Boolean
    def &&(that: Boolean): Boolean
    def ||(that: Boolean): Boolean
    def &(that: Boolean): Boolean
    def |(that: Boolean): Boolean
    def ^(that: Boolean): Boolean
  }

  // Each binary operator takes any kind of number, and gives the wider of the two kinds.
  @hidden @intrinsic trait NumberOperators[Result] extends Any {
    def toByte: Byte
    def toShort: Short
    def toChar: Char
    def toInt: Int
    def toLong: Long
    def toFloat: Float
    def toDouble: Double
    def unary_+ : Result
    def unary_- : Result
    def +(that: Result): Result
    def -(that: Result): Result
    def *(that: Result): Result
    def /(that: Result): Result
    def %(that: Result): Result
    def <(that: Result): Boolean
    def <=(that: Result): Boolean
    def >(that: Result): Boolean
    def >=(that: Result): Boolean
  }

  @hidden @intrinsic trait BitOperators[Result] extends Any with NumberOperators[Result] {
    def unary_~ : Result
    def &(that: Result): Result
    def |(that: Result): Result
    def ^(that: Result): Result
    def <<(count: Int): Result
    def >>(count: Int): Result
    def >>>(count: Int): Result
  }

  abstract final class Byte extends AnyVal with BitOperators[Int]
  abstract final class Short extends AnyVal with BitOperators[Int]
  abstract final class Char extends AnyVal with BitOperators[Int]
  abstract final class Int extends AnyVal with BitOperators[Int]
  abstract final class Long extends AnyVal with BitOperators[Long]
  abstract final class Float extends AnyVal with NumberOperators[Float]
  abstract final class Double extends AnyVal with NumberOperators[Double]

  sealed abstract class <:<[-From, +To] extends Function1[From, To]
  sealed abstract class =:=[From, To] extends <:<[From, To]
}

package java.lang {
  class Object extends Any {
    @intrinsic final def eq(that: AnyRef): scala.Boolean
    @intrinsic final def ne(that: AnyRef): scala.Boolean
    protected def clone(): AnyRef
    final def synchronized[T](body: => T): T
  }
}
