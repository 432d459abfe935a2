package scala

import scala.collection.{immutable, mutable, Factory}
import scala.reflect.ClassTag

@static("scala.ArrayValue") final class Array[T](_length: Int) extends java.io.Serializable with java.lang.Cloneable {
  def length: Int
  def apply(i: Int): T
  def update(i: Int, x: T): Unit
  def clone(): Array[T]
}

object Array extends Factory {
  type CC[A] = Array[A]
  def apply[T: ClassTag](xs: T*): Array[T]
  def empty[T: ClassTag]: Array[T]
  def from[T: ClassTag](it: IterableOnce[T]): Array[T]
  def newBuilder[T: ClassTag]: mutable.ArrayBuilder[T]
  def concat[T: ClassTag](xss: Array[T]*): Array[T]
  def iterate[T: ClassTag](start: T, len: Int)(f: T => T): Array[T]
  def unfold[T: ClassTag, S](init: S)(f: S => Option[(T, S)]): Array[T]
  @js("intRange") def range(start: Int, end: Int, step: Int = default): Array[Int]
  def fill[T: ClassTag](n: Int)(elem: => T): Array[T]
  def fill[T: ClassTag](n1: Int, n2: Int)(elem: => T): Array[Array[T]]
  def fill[T: ClassTag](n1: Int, n2: Int, n3: Int)(elem: => T): Array[Array[Array[T]]]
  def tabulate[T: ClassTag](n: Int)(f: Int => T): Array[T]
  def tabulate[T: ClassTag](n1: Int, n2: Int)(f: (Int, Int) => T): Array[Array[T]]
  def tabulate[T: ClassTag](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => T): Array[Array[Array[T]]]
  def ofDim[T: ClassTag](n1: Int): Array[T]
  def ofDim[T: ClassTag](n1: Int, n2: Int): Array[Array[T]]
  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int): Array[Array[Array[T]]]
  def ofDim[T: ClassTag](n1: Int, n2: Int, n3: Int, n4: Int): Array[Array[Array[Array[T]]]]
  def copy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit
  def copyOf[A](original: Array[A], newLength: Int): Array[A]
  @js("empty") def emptyIntArray: Array[Int]
  @js("empty") def emptyLongArray: Array[Long]
  @js("empty") def emptyDoubleArray: Array[Double]
  @js("empty") def emptyByteArray: Array[Byte]
  @js("empty") def emptyCharArray: Array[Char]
  @js("empty") def emptyBooleanArray: Array[Boolean]
  def unapplySeq[A](x: Array[A]): Option[Seq[A]]
  @missing val copyAs, emptyFloatArray, emptyObjectArray, emptyShortArray: Nothing
}

object Byte {
  val MinValue: Byte
  val MaxValue: Byte
  def box(x: Byte): java.lang.Byte
  def unbox(x: Object): Byte
}

object Short {
  val MinValue: Short
  val MaxValue: Short
  def box(x: Short): java.lang.Short
  def unbox(x: Object): Short
}

object Char {
  val MinValue: Char
  val MaxValue: Char
  def box(x: Char): java.lang.Character
  def unbox(x: Object): Char
}

object Int {
  val MinValue: Int
  val MaxValue: Int
  def box(x: Int): java.lang.Integer
  def unbox(x: Object): Int
}

object Long {
  val MinValue: Long
  val MaxValue: Long
  def box(x: Long): java.lang.Long
  def unbox(x: Object): Long
}

object Float {
  val MinValue: Float
  val MaxValue: Float
  val MinPositiveValue: Float
  val NaN: Float
  val PositiveInfinity: Float
  val NegativeInfinity: Float
  def box(x: Float): java.lang.Float
  def unbox(x: Object): Float
}

object Double {
  val MinValue: Double
  val MaxValue: Double
  val MinPositiveValue: Double
  val NaN: Double
  val PositiveInfinity: Double
  val NegativeInfinity: Double
  def box(x: Double): java.lang.Double
  def unbox(x: Object): Double
}

object Boolean {
  def box(x: Boolean): java.lang.Boolean
  def unbox(x: Object): Boolean
}

trait Equals extends Any {
  @abstract def canEqual(that: Any): Boolean
}

trait Product extends Any with Equals {
  @abstract def productArity: Int
  @abstract def productElement(n: Int): Any
  def productIterator: Iterator[Any]
  def productPrefix: String
  def productElementName(n: Int): String
  def productElementNames: Iterator[String]
}

@static("scala.PartialFunctionOps") trait PartialFunction[-A, +B] extends (A => B) {
  @abstract def isDefinedAt(x: A): Boolean
  def orElse[A1 <: A, B1 >: B](that: PartialFunction[A1, B1]): PartialFunction[A1, B1]
  override def andThen[C](k: B => C): PartialFunction[A, C]
  def lift: A => Option[B]
  def applyOrElse[A1 <: A, B1 >: B](x: A1, default: A1 => B1): B1
  def runWith[U](action: B => U): A => Boolean
  def unapply(a: A): Option[B]
  @missing val elementWise: Nothing
}

object PartialFunction {
  def empty[A, B]: PartialFunction[A, B]
  def fromFunction[A, B](f: A => B): PartialFunction[A, B]
  def cond[A](x: A)(pf: PartialFunction[A, Boolean]): Boolean
  def condOpt[A, B](x: A)(pf: PartialFunction[A, B]): Option[B]
}

object Function {
  def chain[T](fs: scala.collection.Seq[T => T]): T => T
  def const[T, U](x: T)(y: U): T
  def unlift[T, R](f: T => Option[R]): PartialFunction[T, R]
  def uncurried[T1, T2, R](f: T1 => T2 => R): (T1, T2) => R
  def tupled[T1, T2, R](f: (T1, T2) => R): ((T1, T2)) => R
  def tupled[T1, T2, T3, R](f: (T1, T2, T3) => R): ((T1, T2, T3)) => R
  def untupled[T1, T2, R](f: ((T1, T2)) => R): (T1, T2) => R
}

sealed abstract class Option[+A] extends IterableOnce[A] with Product with Serializable {
  def get: A
  def isEmpty: Boolean
  def isDefined: Boolean
  def nonEmpty: Boolean
  def getOrElse[B >: A](default: => B): B
  def orNull[A1 >: A](implicit ev: Null <:< A1): A1
  def orElse[B >: A](alternative: => Option[B]): Option[B]
  def map[B](f: A => B): Option[B]
  def flatMap[B](f: A => Option[B]): Option[B]
  def flatten[B](implicit ev: A <:< Option[B]): Option[B]
  def fold[B](ifEmpty: => B)(f: A => B): B
  def filter(p: A => Boolean): Option[A]
  def filterNot(p: A => Boolean): Option[A]
  def withFilter(p: A => Boolean): Option[A]
  def contains[A1 >: A](elem: A1): Boolean
  def exists(p: A => Boolean): Boolean
  def forall(p: A => Boolean): Boolean
  def foreach[U](f: A => U): Unit
  def collect[B](pf: PartialFunction[A, B]): Option[B]
  def zip[B](that: Option[B]): Option[(A, B)]
  def unzip[A1, A2](implicit asPair: A <:< (A1, A2)): (Option[A1], Option[A2])
  def unzip3[A1, A2, A3](implicit asTriple: A <:< (A1, A2, A3)): (Option[A1], Option[A2], Option[A3])
  def toList: List[A]
  def toRight[X](left: => X): scala.util.Either[X, A]
  def toLeft[X](right: => X): scala.util.Either[A, X]
}

object Option {
  def apply[A](x: A): Option[A]
  def empty[A]: Option[A]
  def when[A](cond: Boolean)(a: => A): Option[A]
  def unless[A](cond: Boolean)(a: => A): Option[A]
  implicit def option2Iterable[A](xo: Option[A]): Iterable[A]
}

@field final case class Some[+A](value: A) extends Option[A]
case object None extends Option[Nothing]

final class Symbol private () extends Serializable {
  @field def name: String
}

object Symbol {
  def apply(name: String): Symbol
  def unapply(other: Symbol): Option[String]
}

final class DummyImplicit private ()

case class StringContext(parts: String*) {
  def s(args: Any*): String
  def raw(args: Any*): String
  def checkLengths(args: scala.collection.Seq[Any]): Unit
  object s {
    def unapplySeq(s: String): Option[Seq[String]]
  }
}

object StringContext {
  def processEscapes(str: String): String
  @missing val glob, standardInterpolator: Nothing
}

trait App {
  def args: Array[String]
  def main(args: Array[String]): Unit
  @missing val executionStart: Nothing
}

abstract class Enumeration(initial: Int = default) extends Serializable {
  def values: ValueSet
  def maxId: Int
  def apply(x: Int): Value
  def withName(s: String): Value
  @js("nextValue") protected def Value: Value
  @js("valueWithId") protected def Value(i: Int): Value
  @js("valueWithName") protected def Value(name: String): Value
  @js("valueWithId") protected def Value(i: Int, name: String): Value

  abstract class Value extends Ordered[Value] with Serializable {
    def id: Int
    def compare(that: Value): Int
    def +(v: Value): ValueSet
    override def equals(other: Any): Boolean
    override def hashCode(): Int
    override def toString(): String
    @hidden def adoptName(name: String): this.type
  }

  protected class Val(i: Int, name: String) extends Value {
    def this()
    def this(i: Int)
    def this(name: String)
  }

  class ValueSet private () extends immutable.SortedSet[Value] {
    override type Self = ValueSet
    @js("mapKeyed") def map(f: Value => Value): ValueSet
    @missing val toBitMask: Nothing
  }

  object ValueSet {
    def empty: ValueSet
    def apply(elems: Value*): ValueSet
  }
}

object Console extends scala.io.AnsiColor {
  def out: java.io.PrintStream
  def err: java.io.PrintStream
  def in: java.io.BufferedReader
  def print(obj: Any): Unit
  def println(): Unit
  def println(x: Any): Unit
  def printf(text: String, args: Any*): Unit
  def flush(): Unit
  def withOut[T](out: java.io.OutputStream)(thunk: => T): T
  def withErr[T](err: java.io.OutputStream)(thunk: => T): T
  def withIn[T](reader: java.io.Reader)(thunk: => T): T
  def withIn[T](in: java.io.InputStream)(thunk: => T): T
}

final class MatchError(obj: Any) extends RuntimeException

final class NotImplementedError(msg: String) extends Error {
  def this()
}

// Importing one of these only silences a warning of Scala's compiler.
@intrinsic object language {
  val dynamics: Any
  val existentials: Any
  val higherKinds: Any
  val implicitConversions: Any
  val postfixOps: Any
  val reflectiveCalls: Any
}

trait Dynamic extends Any
@missing trait DelayedInit

class deprecated(message: String = default, since: String = default) extends annotation.StaticAnnotation
class inline extends annotation.StaticAnnotation
class noinline extends annotation.StaticAnnotation
class transient extends annotation.StaticAnnotation
class volatile extends annotation.StaticAnnotation
class unchecked extends annotation.StaticAnnotation
class specialized extends annotation.StaticAnnotation
class throws[T <: Throwable](cause: String = default) extends annotation.StaticAnnotation
class SerialVersionUID(value: Long) extends annotation.StaticAnnotation

package annotation {
  abstract class Annotation
  trait StaticAnnotation extends Annotation
  final class tailrec extends StaticAnnotation
  final class switch extends StaticAnnotation
  final class varargs extends StaticAnnotation
  final class unused extends StaticAnnotation
  final class nowarn(value: String = default) extends StaticAnnotation
  final class implicitNotFound(msg: String) extends StaticAnnotation
}

package beans {
  class BeanProperty extends scala.annotation.StaticAnnotation
  class BooleanBeanProperty extends scala.annotation.StaticAnnotation
}
