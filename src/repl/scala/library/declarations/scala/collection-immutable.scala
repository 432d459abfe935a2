package scala.collection.immutable

import scala.collection.{IterableFactory, MapFactory, SeqFactory, SortedIterableFactory, SortedMapFactory}

trait Iterable[+A] extends scala.collection.Iterable[A] { type CC[B] = Iterable[B] }
object Iterable extends IterableFactory { type CC[A] = Iterable[A] }

trait Seq[+A] extends Iterable[A] with scala.collection.Seq[A] { type CC[B] = Seq[B] }
object Seq extends SeqFactory { type CC[A] = Seq[A] }

trait IndexedSeq[+A] extends Seq[A] with scala.collection.IndexedSeq[A] { type CC[B] = IndexedSeq[B] }
object IndexedSeq extends SeqFactory { type CC[A] = IndexedSeq[A] }

trait LinearSeq[+A] extends Seq[A] { type CC[B] = LinearSeq[B] }
object LinearSeq extends SeqFactory { type CC[A] = LinearSeq[A] }

sealed abstract class List[+A] extends LinearSeq[A] with Serializable {
  type CC[B] = List[B]
  @js("prepended") def ::[B >: A](elem: B): List[B]
  @js("prependedAll") def :::[B >: A](prefix: List[B]): List[B]
  @js("prependedReversed") def reverse_:::[B >: A](prefix: List[B]): List[B]
  @js("map") def mapConserve[B >: A](f: A => B): List[B]
}
object List extends SeqFactory { type CC[A] = List[A] }

final case class ::[+A](head: A, next: List[A]) extends List[A]
case object Nil extends List[Nothing]

sealed abstract class Vector[+A] extends IndexedSeq[A] with Serializable { type CC[B] = Vector[B] }
object Vector extends SeqFactory { type CC[A] = Vector[A] }

sealed abstract class ArraySeq[+A] extends IndexedSeq[A] with Serializable {
  type CC[B] = ArraySeq[B]
  def unsafeArray: Array[_]
}
object ArraySeq extends SeqFactory {
  type CC[A] = ArraySeq[A]
  def unsafeWrapArray[T](x: Array[T]): ArraySeq[T]
}

final class WrappedString(self: String) extends IndexedSeq[Char] {
  type Self = WrappedString
  @js("toString") def unwrap: String
}

sealed abstract class Queue[+A] extends LinearSeq[A] with Serializable {
  type CC[B] = Queue[B]
  @js("appended") def enqueue[B >: A](elem: B): Queue[B]
  @js("concat") def enqueueAll[B >: A](iter: scala.collection.Iterable[B]): Queue[B]
  def dequeue: (A, Queue[A])
  def dequeueOption: Option[(A, Queue[A])]
  @js("head") def front: A
}
object Queue extends SeqFactory { type CC[A] = Queue[A] }

sealed abstract class Range extends IndexedSeq[Int] with Serializable {
  def start: Int
  def end: Int
  def step: Int
  def isInclusive: Boolean
  def by(step: Int): Range
  def inclusive: Range
  def take(n: Int): Range
  def drop(n: Int): Range
  def takeRight(n: Int): Range
  def dropRight(n: Int): Range
  def takeWhile(p: Int => Boolean): Range
  def dropWhile(p: Int => Boolean): Range
  def slice(from: Int, until: Int): Range
  def span(p: Int => Boolean): (Range, Range)
  def splitAt(n: Int): (Range, Range)
  def grouped(size: Int): Iterator[Range]
  def tail: Range
  def init: Range
  def reverse: Range
  def distinct: Range
}

object Range {
  def apply(start: Int, end: Int): Range.Exclusive
  def apply(start: Int, end: Int, step: Int): Range.Exclusive
  def inclusive(start: Int, end: Int): Range.Inclusive
  def inclusive(start: Int, end: Int, step: Int): Range.Inclusive

  final class Inclusive private () extends Range
  final class Exclusive private () extends Range

  object BigDecimal {
    def apply(start: BigDecimal, end: BigDecimal, step: BigDecimal): NumericRange.Exclusive[BigDecimal]
    def inclusive(start: BigDecimal, end: BigDecimal, step: BigDecimal): NumericRange.Inclusive[BigDecimal]
  }

  object Long {
    def apply(start: Long, end: Long, step: Long): NumericRange.Exclusive[Long]
    def inclusive(start: Long, end: Long, step: Long): NumericRange.Inclusive[Long]
  }

  final class Partial[T, U] private () {
    def by(x: T): U
  }
}

sealed abstract class NumericRange[T] extends IndexedSeq[T] with Serializable {
  def start: T
  def end: T
  def step: T
  def isInclusive: Boolean
  def by(newStep: T): NumericRange[T]
  def take(n: Int): NumericRange[T]
  def drop(n: Int): NumericRange[T]
  def tail: NumericRange[T]
  def init: NumericRange[T]
  def reverse: NumericRange[T]
}

object NumericRange {
  def apply[T: Integral](start: T, end: T, step: T): Exclusive[T]
  def inclusive[T: Integral](start: T, end: T, step: T): Inclusive[T]

  final class Inclusive[T] private () extends NumericRange[T]
  final class Exclusive[T] private () extends NumericRange[T]
}

@hidden trait LazyFactory extends SeqFactory {
  @js("count") def from(start: Int): CC[Int]
  @js("count") def from(start: Int, step: Int): CC[Int]
  @js("iterateForever") def iterate[A](start: A)(f: A => A): CC[A]
  def continually[A](elem: => A): CC[A]
  def cons[A](hd: => A, tl: => CC[A]): CC[A]
}

final class LazyList[+A] private () extends LinearSeq[A] with Serializable {
  type CC[B] = LazyList[B]
  def force: this.type
  def lazyAppendedAll[B >: A](suffix: => IterableOnce[B]): LazyList[B]
}

object LazyList extends LazyFactory {
  type CC[A] = LazyList[A]
  implicit def toDeferrer[A](l: => LazyList[A]): Deferrer[A]

  final class Deferrer[A] private () {
    def #::[B >: A](elem: => B): LazyList[B]
    def #:::[B >: A](prefix: LazyList[B]): LazyList[B]
  }
}

sealed abstract class Stream[+A] extends LinearSeq[A] {
  type CC[B] = Stream[B]
  def force: this.type
  def lazyAppendedAll[B >: A](suffix: => IterableOnce[B]): Stream[B]
  @js("lazyAppendedAll") def append[B >: A](rest: => IterableOnce[B]): Stream[B]
  @missing val print, tailDefined: Nothing
}

object Stream extends LazyFactory {
  type CC[A] = Stream[A]
  @js("empty") def Empty: Stream[Nothing]
  implicit def toDeferrer[A](l: => Stream[A]): Deferrer[A]

  final class Deferrer[A] private () {
    def #::[B >: A](elem: => B): Stream[B]
    def #:::[B >: A](prefix: Stream[B]): Stream[B]
  }
}

trait Set[A] extends Iterable[A] with scala.collection.Set[A] {
  type CC[B] = Set[B]
  @js("added") def incl(elem: A): Self
  @js("removed") def excl(elem: A): Self
  def removedAll(that: IterableOnce[A]): Self
}
object Set extends IterableFactory { type CC[A] = Set[A] }

final class HashSet[A] extends Set[A] with Serializable { type CC[B] = HashSet[B] }
object HashSet extends IterableFactory { type CC[A] = HashSet[A] }

sealed abstract class ListSet[A] extends Set[A] { type CC[B] = ListSet[B] }
object ListSet extends IterableFactory { type CC[A] = ListSet[A] }

trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A] { type SortedCC[B] = SortedSet[B] }
object SortedSet extends SortedIterableFactory { type CC[A] = SortedSet[A] }

final class TreeSet[A] private () extends SortedSet[A] with Serializable { type SortedCC[B] = TreeSet[B] }
object TreeSet extends SortedIterableFactory { type CC[A] = TreeSet[A] }

sealed abstract class BitSet extends SortedSet[Int] {
  type Self = BitSet
  @js("mapSame") def map(f: Int => Int): BitSet
  def xor(other: scala.collection.Set[Int]): BitSet
  @js("xor") def ^(other: scala.collection.Set[Int]): BitSet
  @missing val toBitMask: Nothing
}
object BitSet {
  def apply(elems: Int*): BitSet
  def empty: BitSet
  @missing val fromBitMask, newBuilder: Nothing
}

trait Map[K, +V] extends Iterable[(K, V)] with scala.collection.Map[K, V] {
  type CC[B] = Iterable[B]
  type MapCC[K2, V2] = Map[K2, V2]
  def keySet: Set[K]
  def updated[V1 >: V](key: K, value: V1): MapCC[K, V1]
  def updatedWith[V1 >: V](key: K)(remappingFunction: Option[V] => Option[V1]): MapCC[K, V1]
  def removed(key: K): Self
  def removedAll(keys: IterableOnce[K]): Self
  def transform[W](f: (K, V) => W): MapCC[K, W]
  def withDefault[V1 >: V](d: K => V1): Map[K, V1]
  def withDefaultValue[V1 >: V](d: V1): Map[K, V1]
}
object Map extends MapFactory { type MapCC[K, V] = Map[K, V] }

final class HashMap[K, +V] extends Map[K, V] with Serializable {
  type MapCC[K2, V2] = HashMap[K2, V2]
  def merged[V1 >: V](that: HashMap[K, V1])(mergef: ((K, V), (K, V1)) => (K, V1)): HashMap[K, V1]
}
object HashMap extends MapFactory { type MapCC[K, V] = HashMap[K, V] }

trait SeqMap[K, +V] extends Map[K, V] { type MapCC[K2, V2] = SeqMap[K2, V2] }
object SeqMap extends MapFactory { type MapCC[K, V] = SeqMap[K, V] }

sealed abstract class ListMap[K, +V] extends SeqMap[K, V] with Serializable { type MapCC[K2, V2] = ListMap[K2, V2] }
object ListMap extends MapFactory { type MapCC[K, V] = ListMap[K, V] }

final class VectorMap[K, +V] private () extends SeqMap[K, V] { type MapCC[K2, V2] = VectorMap[K2, V2] }
object VectorMap extends MapFactory { type MapCC[K, V] = VectorMap[K, V] }

trait SortedMap[K, +V] extends Map[K, V] with scala.collection.SortedMap[K, V] {
  type MapCC[K2, V2] = SortedMap[K2, V2]
  def keySet: SortedSet[K]
}
object SortedMap extends SortedMapFactory { type MapCC[K, V] = SortedMap[K, V] }

final class TreeMap[K, +V] private () extends SortedMap[K, V] with Serializable {
  type MapCC[K2, V2] = TreeMap[K2, V2]
  def keySet: TreeSet[K]
}
object TreeMap extends SortedMapFactory { type MapCC[K, V] = TreeMap[K, V] }

@missing object IntMap
@missing object LongMap
@missing object TreeSeqMap
