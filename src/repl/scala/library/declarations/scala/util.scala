package scala.util {
  sealed abstract class Either[+A, +B] extends Product with Serializable {
    def isLeft: Boolean
    def isRight: Boolean
    def left: Either.LeftProjection[A, B]
    def right: Either.RightProjection[A, B]
    def fold[C](fa: A => C, fb: B => C): C
    def swap: Either[B, A]
    def map[B1](f: B => B1): Either[A, B1]
    def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1]
    def flatten[A1 >: A, B1](implicit ev: B <:< Either[A1, B1]): Either[A1, B1]
    def joinRight[A1 >: A, C](implicit ev: B <:< Either[A1, C]): Either[A1, C]
    def joinLeft[B1 >: B, C](implicit ev: A <:< Either[C, B1]): Either[C, B1]
    def getOrElse[B1 >: B](or: => B1): B1
    def orElse[A1 >: A, B1 >: B](or: => Either[A1, B1]): Either[A1, B1]
    def filterOrElse[A1 >: A](p: B => Boolean, zero: => A1): Either[A1, B]
    def contains[B1 >: B](elem: B1): Boolean
    def exists(p: B => Boolean): Boolean
    def forall(f: B => Boolean): Boolean
    def foreach[U](f: B => U): Unit
    def toOption: Option[B]
    def toSeq: Seq[B]
    def toTry(implicit ev: A <:< Throwable): Try[B]
  }

  @field final case class Left[+A, +B](value: A) extends Either[A, B] {
    @static("scala.util.Either") @js("widened") def withRight[B1 >: B]: Either[A, B1]
  }
  @field final case class Right[+A, +B](value: B) extends Either[A, B] {
    @static("scala.util.Either") @js("widened") def withLeft[A1 >: A]: Either[A1, B]
  }

  object Either {
    def cond[A, B](test: Boolean, right: => B, left: => A): Either[A, B]

    @static("scala.util.Either") implicit class MergeableEither[A](x: Either[A, A]) {
      def merge: A
    }

    @hidden trait Projection[+T, +A, +B] {
      @field def e: Either[A, B]
      def get: T
      def getOrElse[T1 >: T](or: => T1): T1
      def exists(p: T => Boolean): Boolean
      def forall(p: T => Boolean): Boolean
      def foreach[U](f: T => U): Unit
      def filterToOption(p: T => Boolean): Option[Either[A, B]]
      def toOption: Option[T]
      def toSeq: Seq[T]
    }

    final class LeftProjection[+A, +B] private () extends Projection[A, A, B] {
      def map[A1](f: A => A1): Either[A1, B]
      def flatMap[A1, B1 >: B](f: A => Either[A1, B1]): Either[A1, B1]
    }

    final class RightProjection[+A, +B] private () extends Projection[B, A, B] {
      def map[B1](f: B => B1): Either[A, B1]
      def flatMap[A1 >: A, B1](f: B => Either[A1, B1]): Either[A1, B1]
    }
  }

  sealed abstract class Try[+T] extends Product with Serializable {
    def isSuccess: Boolean
    def isFailure: Boolean
    def get: T
    def getOrElse[U >: T](default: => U): U
    def orElse[U >: T](default: => Try[U]): Try[U]
    def foreach[U](f: T => U): Unit
    def map[U](f: T => U): Try[U]
    def flatMap[U](f: T => Try[U]): Try[U]
    def flatten[U](implicit ev: T <:< Try[U]): Try[U]
    def collect[U](pf: PartialFunction[T, U]): Try[U]
    def filter(p: T => Boolean): Try[T]
    def withFilter(p: T => Boolean): Try[T]
    def recover[U >: T](pf: PartialFunction[Throwable, U]): Try[U]
    def recoverWith[U >: T](pf: PartialFunction[Throwable, Try[U]]): Try[U]
    def transform[U](s: T => Try[U], f: Throwable => Try[U]): Try[U]
    def fold[U](fa: Throwable => U, fb: T => U): U
    def failed: Try[Throwable]
    def toOption: Option[T]
    def toEither: Either[Throwable, T]
  }

  object Try {
    def apply[T](r: => T): Try[T]
  }

  @field final case class Success[+T](value: T) extends Try[T]
  @field final case class Failure[+T](exception: Throwable) extends Try[T]

  object Using {
    def apply[R: Releasable, A](resource: => R)(f: R => A): Try[A]
    def resource[R, A](resource: R)(body: R => A)(implicit releasable: Releasable[R]): A
    def resources[R1: Releasable, R2: Releasable, A](resource1: R1, resource2: => R2)(body: (R1, R2) => A): A

    final class Manager private () {
      def apply[R: Releasable](resource: R): R
      @js("apply") def acquire[R: Releasable](resource: R): Unit
    }

    object Manager {
      def apply[A](op: Manager => A): Try[A]
    }

    trait Releasable[-R] {
      @abstract def release(resource: R): Unit
    }

    object Releasable {
      implicit object AutoCloseableIsReleasable extends Releasable[AutoCloseable]
    }
  }

  class Random extends Serializable {
    def this(seed: Long)
    def this(self: java.util.Random)
    @field def self: java.util.Random
    def setSeed(seed: Long): Unit
    def nextBoolean(): Boolean
    def nextInt(): Int
    def nextInt(n: Int): Int
    def nextLong(): Long
    def nextLong(n: Long): Long
    def nextFloat(): Float
    def nextDouble(): Double
    def nextGaussian(): Double
    def nextBytes(bytes: Array[Byte]): Unit
    @js("newBytes") def nextBytes(n: Int): Array[Byte]
    def nextString(length: Int): String
    def nextPrintableChar(): Char
    @js("betweenInts") def between(minInclusive: Int, maxExclusive: Int): Int
    @js("betweenLongs") def between(minInclusive: Long, maxExclusive: Long): Long
    @js("betweenFloats") def between(minInclusive: Float, maxExclusive: Float): Float
    @js("betweenDoubles") def between(minInclusive: Double, maxExclusive: Double): Double
    def shuffle[T](xs: Iterable[T]): xs.CC[T]
    def shuffle[T](xs: Array[T]): scala.collection.mutable.ArraySeq[T]
    def shuffle[T](xs: Iterator[T]): Iterator[T]
    def alphanumeric: LazyList[Char]
  }

  object Random extends Random

  object Sorting {
    @js("sort") def quickSort[K: Ordering](a: Array[K]): Unit
    @js("sort") def stableSort[K: Ordering](a: Array[K]): Unit
    @js("sortWith") def stableSort[K](a: Array[K], f: (K, K) => Boolean): Unit
  }

  object Properties {
    def versionString: String
    def versionNumberString: String
    def lineSeparator: String
    def userDir: String
    def userHome: String
    def userName: String
    def tmpDir: String
    def osName: String
    def envOrElse(name: String, alt: => String): String
    def envOrNone(name: String): Option[String]
    def propOrElse(name: String, alt: => String): String
    def propOrNone(name: String): Option[String]
    @missing def javaVersion
    @missing val isLinux, isMac, isWin, javaHome, javaVendor, javaVmName, versionMsg: Nothing
  }

  class DynamicVariable[T](init: T) {
    def value: T
    def value_=(newval: T): Unit
    def withValue[S](newval: T)(thunk: => S): S
  }

  object chaining {
    @static("scala.Predef.AnyOps") implicit class ChainingOps[A](self: A) {
      def tap[U](f: A => U): A
      def pipe[B](f: A => B): B
    }
  }
}

package scala.util.control {
  import scala.util.Try

  class Breaks {
    def breakable(op: => Unit): Unit
    def break(): Nothing
    def tryBreakable[T](op: => T): Breaks.TryBlock[T]
  }

  object Breaks extends Breaks {
    sealed trait TryBlock[T] {
      def catchBreak(onBreak: => T): T
    }
  }

  abstract class ControlThrowable(message: String = default) extends Throwable

  trait NoStackTrace extends Throwable

  object NonFatal {
    def apply(t: Throwable): Boolean
    def unapply(t: Throwable): Option[Throwable]
  }

  object Exception {
    def allCatch[T]: Catch[T]
    def nonFatalCatch[T]: Catch[T]
    def catching[T](exceptions: Class[_]*): Catch[T]
    def ignoring(exceptions: Class[_]*): Catch[Unit]
    def failing[T](exceptions: Class[_]*): Catch[Option[T]]
    def failAsValue[T](exceptions: Class[_]*)(value: => T): Catch[T]
    @js("catching") def handling(exceptions: Class[_]*): By
    def ultimately[T](body: => Unit): Catch[T]

    class By private () {
      @js("withApply") def by[T](f: Throwable => T): Catch[T]
    }

    class Catch[+T] private () {
      def apply[U >: T](body: => U): U
      def withApply[U](f: Throwable => U): Catch[U]
      def opt[U >: T](body: => U): Option[U]
      def either[U >: T](body: => U): scala.util.Either[Throwable, U]
      def withTry[U >: T](body: => U): Try[U]
      def andFinally(body: => Unit): Catch[T]
      @missing val or, toEither, toOption, toTry: Nothing
    }
    @missing val catchingPromiscuously, unwrapping: Nothing
  }

  object TailCalls {
    sealed abstract class TailRec[+A] {
      def map[B](f: A => B): TailRec[B]
      def flatMap[B](f: A => TailRec[B]): TailRec[B]
      def result: A
      @missing val resume: Nothing
    }
    def tailcall[A](rest: => TailRec[A]): TailRec[A]
    def done[A](result: A): TailRec[A]
  }
}

package scala.util.hashing {
  object MurmurHash3 {
    def stringHash(x: String): Int
    def stringHash(str: String, seed: Int): Int
    def productHash(x: Product): Int
    def seqHash(xs: scala.collection.Seq[_]): Int
    def mix(hash: Int, data: Int): Int
    def mixLast(hash: Int, data: Int): Int
    def finalizeHash(hash: Int, length: Int): Int
    @js("seqHash") def setHash(xs: scala.collection.Set[_]): Int
    @js("seqHash") def mapHash(xs: scala.collection.Map[_, _]): Int
    def bytesHash(data: Array[Byte], seed: Int = default): Int
    def arrayHash[T](a: Array[T], seed: Int = default): Int
    def orderedHash(xs: IterableOnce[Any], seed: Int = default): Int
    def unorderedHash(xs: IterableOnce[Any], seed: Int = default): Int
    val stringSeed, arraySeed, productSeed: Int
  }
}

package scala.util.matching {
  class Regex(pattern: String, groupNames: String*) extends Serializable {
    def regex: String
    def pattern: java.util.regex.Pattern
    def unapplySeq(s: CharSequence): Option[List[String]]
    @js("unapplyMatch") def unapplySeq(m: Regex.Match): Option[List[String]]
    def matches(source: CharSequence): Boolean
    def findAllIn(source: CharSequence): Regex.MatchIterator
    def findAllMatchIn(source: CharSequence): Iterator[Regex.Match]
    def findFirstIn(source: CharSequence): Option[String]
    def findFirstMatchIn(source: CharSequence): Option[Regex.Match]
    def findPrefixOf(source: CharSequence): Option[String]
    def findPrefixMatchOf(source: CharSequence): Option[Regex.Match]
    def replaceAllIn(target: CharSequence, replacement: String): String
    def replaceAllIn(target: CharSequence, replacer: Regex.Match => String): String
    def replaceSomeIn(target: CharSequence, replacer: Regex.Match => Option[String]): String
    def replaceFirstIn(target: CharSequence, replacement: String): String
    def split(toSplit: CharSequence): Array[String]
    def unanchored: UnanchoredRegex
    def anchored: Regex
  }

  trait UnanchoredRegex extends Regex

  object Regex {
    def quote(text: String): String
    def quoteReplacement(text: String): String

    @hidden trait MatchData {
      def source: CharSequence
      def matched: String
      def groupCount: Int
      def group(i: Int): String
      def group(id: String): String
      def subgroups: List[String]
      def start: Int
      def start(i: Int): Int
      def end: Int
      def end(i: Int): Int
      def before: CharSequence
      def before(i: Int): CharSequence
      def after: CharSequence
      def after(i: Int): CharSequence
    }

    class Match private () extends MatchData {
      @missing val groupNames: Nothing
    }

    object Match {
      def unapply(m: Match): Option[String]
    }

    object Groups {
      def unapplySeq(m: Match): Option[Seq[String]]
    }

    class MatchIterator private () extends Iterator[String] with MatchData {
      def matchData: Iterator[Match]
    }
  }
}
