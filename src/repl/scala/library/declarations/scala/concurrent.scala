package scala {
  package object concurrent {
    type TimeoutException = java.util.concurrent.TimeoutException
    type ExecutionException = java.util.concurrent.ExecutionException
    def blocking[T](body: => T): T
  }
}

package scala.concurrent {
  import scala.concurrent.duration.Duration
  import scala.util.Try

  sealed trait ExecutionContext {
    def execute(runnable: Runnable): Unit
    @missing val reportFailure: Nothing
  }
  sealed trait ExecutionContextExecutor extends ExecutionContext
  sealed trait ExecutionContextExecutorService extends ExecutionContextExecutor with java.util.concurrent.ExecutorService
  object ExecutionContext {
    def global: ExecutionContextExecutor
    def fromExecutor(e: java.util.concurrent.Executor): ExecutionContextExecutor
    @js("fromExecutor") def fromExecutorService(e: java.util.concurrent.ExecutorService): ExecutionContextExecutorService

    object Implicits {
      implicit def global: ExecutionContext
    }
  }

  trait Future[+T] {
    def isCompleted: Boolean
    def value: Option[Try[T]]
    def onComplete[U](f: Try[T] => U)(implicit executor: ExecutionContext): Unit
    def foreach[U](f: T => U)(implicit executor: ExecutionContext): Unit
    def map[S](f: T => S)(implicit executor: ExecutionContext): Future[S]
    def flatMap[S](f: T => Future[S])(implicit executor: ExecutionContext): Future[S]
    def flatten[S](implicit ev: T <:< Future[S]): Future[S]
    def filter(p: T => Boolean)(implicit executor: ExecutionContext): Future[T]
    @js("filter") def withFilter(p: T => Boolean)(implicit executor: ExecutionContext): Future[T]
    def collect[S](pf: PartialFunction[T, S])(implicit executor: ExecutionContext): Future[S]
    def transform[S](f: Try[T] => Try[S])(implicit executor: ExecutionContext): Future[S]
    def transformWith[S](f: Try[T] => Future[S])(implicit executor: ExecutionContext): Future[S]
    def recover[U >: T](pf: PartialFunction[Throwable, U])(implicit executor: ExecutionContext): Future[U]
    def recoverWith[U >: T](pf: PartialFunction[Throwable, Future[U]])(implicit executor: ExecutionContext): Future[U]
    def fallbackTo[U >: T](that: Future[U]): Future[U]
    def failed: Future[Throwable]
    def zip[U](that: Future[U]): Future[(T, U)]
    def zipWith[U, R](that: Future[U])(f: (T, U) => R)(implicit executor: ExecutionContext): Future[R]
    def andThen[U](pf: PartialFunction[Try[T], U])(implicit executor: ExecutionContext): Future[T]
    @missing def mapTo
  }
  object Future {
    def apply[T](body: => T)(implicit executor: ExecutionContext): Future[T]
    def unit: Future[Unit]
    def successful[T](result: T): Future[T]
    def failed[T](exception: Throwable): Future[T]
    def fromTry[T](result: Try[T]): Future[T]
    def sequence[A](in: Iterable[Future[A]])(implicit executor: ExecutionContext): Future[in.CC[A]]
    def traverse[A, B](in: Iterable[A])(fn: A => Future[B])(implicit executor: ExecutionContext): Future[in.CC[B]]
    def foldLeft[T, R](futures: Iterable[Future[T]])(zero: R)(op: (R, T) => R)(implicit executor: ExecutionContext): Future[R]
    def reduceLeft[T](futures: Iterable[Future[T]])(op: (T, T) => T)(implicit executor: ExecutionContext): Future[T]
    def firstCompletedOf[T](futures: IterableOnce[Future[T]])(implicit executor: ExecutionContext): Future[T]
    @missing val delegate, find, fold, reduce: Nothing
  }

  sealed trait Promise[T] {
    def future: Future[T]
    def isCompleted: Boolean
    def complete(result: Try[T]): this.type
    def completeWith(other: Future[T]): this.type
    def success(value: T): this.type
    def failure(cause: Throwable): this.type
    def tryComplete(result: Try[T]): Boolean
    def trySuccess(value: T): Boolean
    def tryFailure(cause: Throwable): Boolean
  }
  object Promise {
    def apply[T](): Promise[T]
    def successful[T](result: T): Promise[T]
    def failed[T](exception: Throwable): Promise[T]
    def fromTry[T](result: Try[T]): Promise[T]
  }

  object Await {
    def result[T](awaitable: Future[T], atMost: Duration): T
    def ready[T](awaitable: Future[T], atMost: Duration): Future[T]
  }

  package object duration {
    type TimeUnit = java.util.concurrent.TimeUnit
    val NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS: java.util.concurrent.TimeUnit
    @static("scala.concurrent.duration.WholeLengths") implicit class DurationInt(n: Int) extends DurationConversions
    @static("scala.concurrent.duration.WholeLengths") implicit class DurationLong(n: Long) extends DurationConversions
    @static("scala.concurrent.duration.FractionalLengths") implicit class DurationDouble(d: Double) extends DurationConversions
  }
}

package scala.concurrent.duration {
  @hidden trait DurationConversions {
    def nanosecond: FiniteDuration
    @js("nanosecond") def nanoseconds: FiniteDuration
    @js("nanosecond") def nano: FiniteDuration
    @js("nanosecond") def nanos: FiniteDuration
    def microsecond: FiniteDuration
    @js("microsecond") def microseconds: FiniteDuration
    @js("microsecond") def micro: FiniteDuration
    @js("microsecond") def micros: FiniteDuration
    def millisecond: FiniteDuration
    @js("millisecond") def milliseconds: FiniteDuration
    @js("millisecond") def milli: FiniteDuration
    @js("millisecond") def millis: FiniteDuration
    def second: FiniteDuration
    @js("second") def seconds: FiniteDuration
    def minute: FiniteDuration
    @js("minute") def minutes: FiniteDuration
    def hour: FiniteDuration
    @js("hour") def hours: FiniteDuration
    def day: FiniteDuration
    @js("day") def days: FiniteDuration
  }

  sealed abstract class Duration extends Ordered[Duration] with Serializable {
    def isFinite: Boolean
    def compare(that: Duration): Int
    def toNanos: Long
    def toMicros: Long
    def toMillis: Long
    def toSeconds: Long
    def toMinutes: Long
    def toHours: Long
    def toDays: Long
    def toUnit(unit: TimeUnit): Double
    @field def length: Long
    @field def unit: TimeUnit
    def +(other: Duration): Duration
    def -(other: Duration): Duration
    @js("scaledBy") def *(factor: Double): Duration
    def min(other: Duration): Duration
    def max(other: Duration): Duration
    @missing val div, mul, neg, gt, gteq, lt, lteq: Nothing
  }
  object Duration {
    def Zero: FiniteDuration
    def Inf: Duration
    def apply(length: Long, unit: TimeUnit): FiniteDuration
    def apply(length: Long, unit: String): FiniteDuration
    def apply(length: Double, unit: TimeUnit): Duration
    @js("parse") def apply(s: String): Duration
    @js("apply") def create(length: Long, unit: TimeUnit): FiniteDuration
    def fromNanos(nanos: Long): FiniteDuration
    @missing val MinusInf, Undefined, unapply: Nothing
  }

  final class FiniteDuration(length: Long, unit: TimeUnit) extends Duration {
    def unary_- : FiniteDuration
    def toCoarsest: FiniteDuration
    def +(other: FiniteDuration): FiniteDuration
    def -(other: FiniteDuration): FiniteDuration
    @js("+") def plus(other: FiniteDuration): FiniteDuration
    @js("-") def minus(other: FiniteDuration): FiniteDuration
    def *(factor: Long): FiniteDuration
    def /(divisor: Long): FiniteDuration
    def /(divisor: FiniteDuration): Double
    def min(other: FiniteDuration): FiniteDuration
    def max(other: FiniteDuration): FiniteDuration
    @missing def fromNow
  }
  object FiniteDuration {
    def apply(length: Long, unit: TimeUnit): FiniteDuration
    def apply(length: Long, unit: String): FiniteDuration
  }
}
