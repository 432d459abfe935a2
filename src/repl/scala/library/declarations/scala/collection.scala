package scala.collection

trait IterableOnce[+A] {
  @abstract def iterator: Iterator[A]
  def knownSize: Int
}

object IterableOnce {
  @js("iteratorOf") implicit def iterableOnceExtensionMethods[A](it: IterableOnce[A]): IterableOnceMethods[A]
}

@hidden trait IterableOnceMethods[+A] extends IterableOnceOps[A] {
  type CC[B] = IterableOnce[B]
}

trait Iterator[+A] extends IterableOnce[A] with IterableOnceOps[A] {
  type CC[B] = Iterator[B]
  def iterator: Iterator[A]
  @abstract def hasNext: Boolean
  @abstract def next(): A
  def nextOption(): Option[A]
  def length: Int
  def contains(elem: Any): Boolean
  def indexWhere(p: A => Boolean, from: Int = default): Int
  def indexOf[B >: A](elem: B, from: Int = default): Int
  def sameElements[B >: A](that: IterableOnce[B]): Boolean
  def buffered: BufferedIterator[A]
  def distinct: Iterator[A]
  def distinctBy[B](f: A => B): Iterator[A]
  def concat[B >: A](xs: => IterableOnce[B]): Iterator[B]
  @js("concat") def ++[B >: A](xs: => IterableOnce[B]): Iterator[B]
  def padTo[B >: A](len: Int, elem: B): Iterator[B]
  def patch[B >: A](from: Int, patchElems: Iterator[B], replaced: Int): Iterator[B]
  def grouped[B >: A](size: Int): Iterator.GroupedIterator[B]
  def sliding[B >: A](size: Int, step: Int = default): Iterator.GroupedIterator[B]
  def scanRight[B](z: B)(op: (A, B) => B): Iterator[B]
  def duplicate: (Iterator[A], Iterator[A])
  @js("toList") def toIterable: Iterable[A]
}

object Iterator extends IterableFactory {
  type CC[A] = Iterator[A]
  def single[A](a: A): Iterator[A]
  @js("count") def from(start: Int): Iterator[Int]
  @js("count") def from(start: Int, step: Int): Iterator[Int]
  @js("iterateForever") def iterate[T](start: T)(f: T => T): Iterator[T]
  def continually[A](elem: => A): Iterator[A]

  class GroupedIterator[B] private () extends Iterator[immutable.Seq[B]] {
    def withPartial(x: Boolean): this.type
    def withPadding(x: => B): this.type
  }
}

abstract class AbstractIterator[+A] extends Iterator[A]

trait BufferedIterator[+A] extends Iterator[A] {
  def head: A
  def headOption: Option[A]
}

trait Iterable[+A] extends IterableOnce[A] with IterableOps[A] {
  protected def className: String
  type CC[B] = Iterable[B]
  def view: View[A]
}

object Iterable extends IterableFactory {
  type CC[A] = Iterable[A]
  def single[A](a: A): Iterable[A]
}

abstract class AbstractIterable[+A] extends Iterable[A]

trait Seq[+A] extends Iterable[A] with PartialFunction[Int, A] with SeqOps[A] {
  type CC[B] = Seq[B]
  def view: SeqView[A]
}

object Seq extends SeqFactory { type CC[A] = Seq[A] }

trait IndexedSeq[+A] extends Seq[A] {
  type CC[B] = IndexedSeq[B]
  def iterator: Iterator[A]
  def view: IndexedSeqView[A]
}

object IndexedSeq extends SeqFactory { type CC[A] = IndexedSeq[A] }

trait Set[A] extends Iterable[A] with (A => Boolean) {
  type CC[B] = Set[B]
  def apply(elem: A): Boolean
  def contains(elem: A): Boolean
  def subsetOf(that: Set[A]): Boolean
  def subsets(): Iterator[Self]
  def subsets(len: Int): Iterator[Self]
  def intersect(that: Set[A]): Self
  @js("intersect") def &(that: Set[A]): Self
  def diff(that: Set[A]): Self
  @js("diff") def &~(that: Set[A]): Self
  @js("addedAll") def union(that: Set[A]): Self
  @js("addedAll") def |(that: Set[A]): Self
  @js("addedAll") def concat(that: IterableOnce[A]): Self
  @js("addedAll") def ++(that: IterableOnce[A]): Self
  @js("added") def +(elem: A): Self
  @js("addedSeveral") def +(elem1: A, elem2: A, elems: A*): Self
  @js("removed") def -(elem: A): Self
  @js("removedSeveral") def -(elem1: A, elem2: A, elems: A*): Self
  @js("removedAll") def --(that: IterableOnce[A]): Self
}

object Set extends IterableFactory { type CC[A] = Set[A] }

trait SortedSet[A] extends Set[A] with SortedOps[A, A] {
  type SortedCC[B] = SortedSet[B]
  type Self = SortedCC[A]
  @js("mapKeyed") def map[B](f: A => B)(implicit ev: Ordering[B]): SortedCC[B]
  @js("flatMapKeyed") def flatMap[B](f: A => IterableOnce[B])(implicit ev: Ordering[B]): SortedCC[B]
  @js("collectKeyed") def collect[B](pf: PartialFunction[A, B])(implicit ev: Ordering[B]): SortedCC[B]
  @js("self") def unsorted: Set[A]
  @missing val keysIteratorFrom: Nothing
}

object SortedSet extends SortedIterableFactory { type CC[A] = SortedSet[A] }

trait Map[K, +V] extends Iterable[(K, V)] with PartialFunction[K, V] with MapOps[K, V] {
  type MapCC[K2, V2] = Map[K2, V2]
  type Self = MapCC[K, V]
  def view: MapView[K, V]
  @js("mapKeyed") def map[K2, V2](f: ((K, V)) => (K2, V2)): MapCC[K2, V2]
  @js("flatMapKeyed") def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)]): MapCC[K2, V2]
  @js("collectKeyed") def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)]): MapCC[K2, V2]
  @js("addedAll") def concat[V2 >: V](suffix: IterableOnce[(K, V2)]): MapCC[K, V2]
  @js("addedAll") def ++[V2 >: V](xs: IterableOnce[(K, V2)]): MapCC[K, V2]
  @js("added") def +[V1 >: V](kv: (K, V1)): MapCC[K, V1]
  @js("addedSeveral") def +[V1 >: V](elem1: (K, V1), elem2: (K, V1), elems: (K, V1)*): MapCC[K, V1]
  @js("removed") def -(key: K): Self
  @js("removedSeveral") def -(key1: K, key2: K, keys: K*): Self
  @js("removedAll") def --(keys: IterableOnce[K]): Self
  @missing val keyStepper, valueStepper: Nothing
}

object Map extends MapFactory { type MapCC[K, V] = Map[K, V] }

trait SortedMap[K, +V] extends Map[K, V] with SortedOps[K, (K, V)] {
  type MapCC[K2, V2] = SortedMap[K2, V2]
  type Self = MapCC[K, V]
  def keySet: SortedSet[K]
  def keysIteratorFrom(start: K): Iterator[K]
  def valuesIteratorFrom(start: K): Iterator[V]
  @js("self") def unsorted: Map[K, V]
  @js("mapKeyed") def map[K2, V2](f: ((K, V)) => (K2, V2))(implicit ordering: Ordering[K2]): MapCC[K2, V2]
  @js("flatMapKeyed") def flatMap[K2, V2](f: ((K, V)) => IterableOnce[(K2, V2)])(implicit ordering: Ordering[K2]): MapCC[K2, V2]
  @js("collectKeyed") def collect[K2, V2](pf: PartialFunction[(K, V), (K2, V2)])(implicit ordering: Ordering[K2]): MapCC[K2, V2]
}

object SortedMap extends SortedMapFactory { type MapCC[K, V] = SortedMap[K, V] }

trait View[+A] extends Iterable[A] {
  type CC[B] = View[B]
  def force: IndexedSeq[A]
}

trait SeqView[+A] extends View[A] with SeqOps[A] {
  type CC[B] = View[B]
  def map[B](f: A => B): SeqView[B]
  def take(n: Int): SeqView[A]
  def drop(n: Int): SeqView[A]
  def reverse: SeqView[A]
  def sorted[B >: A](implicit ord: Ordering[B]): SeqView[A]
}

trait IndexedSeqView[+A] extends SeqView[A] {
  def map[B](f: A => B): IndexedSeqView[B]
  def take(n: Int): IndexedSeqView[A]
  def drop(n: Int): IndexedSeqView[A]
  def slice(from: Int, until: Int): IndexedSeqView[A]
  def reverse: IndexedSeqView[A]
}

trait MapView[K, +V] extends View[(K, V)] with PartialFunction[K, V] with MapOps[K, V] {
  type CC[B] = View[B]
  def view: MapView[K, V]
  def filter(p: ((K, V)) => Boolean): MapView[K, V]
  def filterNot(p: ((K, V)) => Boolean): MapView[K, V]
}

final class LazyZip2[+E1, +E2, +C1] private () {
  def lazyZip[B](that: Iterable[B]): LazyZip3[E1, E2, B, C1]
  def map[B, C](f: (E1, E2) => B)(implicit bf: BuildFrom[C1, B, C]): C
  def flatMap[B, C](f: (E1, E2) => Iterable[B])(implicit bf: BuildFrom[C1, B, C]): C
  def filter[C](p: (E1, E2) => Boolean)(implicit bf: BuildFrom[C1, (E1, E2), C]): C
  def exists(p: (E1, E2) => Boolean): Boolean
  def forall(p: (E1, E2) => Boolean): Boolean
  def foreach[U](f: (E1, E2) => U): Unit
}

object LazyZip2 {
  @js("viewOf") implicit def lazyZip2ToIterable[E1, E2](zipped: LazyZip2[E1, E2, Any]): View[(E1, E2)]
}

final class LazyZip3[+E1, +E2, +E3, +C1] private () {
  def map[B, C](f: (E1, E2, E3) => B)(implicit bf: BuildFrom[C1, B, C]): C
  def flatMap[B, C](f: (E1, E2, E3) => Iterable[B])(implicit bf: BuildFrom[C1, B, C]): C
  def filter[C](p: (E1, E2, E3) => Boolean)(implicit bf: BuildFrom[C1, (E1, E2, E3), C]): C
  def exists(p: (E1, E2, E3) => Boolean): Boolean
  def forall(p: (E1, E2, E3) => Boolean): Boolean
  def foreach[U](f: (E1, E2, E3) => U): Unit
  @missing val lazyZip: Nothing
}

object LazyZip3 {
  @js("viewOf") implicit def lazyZip3ToIterable[E1, E2, E3](zipped: LazyZip3[E1, E2, E3, Any]): View[(E1, E2, E3)]
}

// Evidence that only names a result's type: the collection itself builds the result.
trait BuildFrom[-From, -A, +C] {
  @missing val fromSpecific, newBuilder, toFactory: Nothing
}

@hidden trait BuildFromIterable {
  @js("evidence") implicit def iterable[A]: BuildFrom[Iterable[Any], A, Iterable[A]]
}

@hidden trait BuildFromSeq extends BuildFromIterable {
  @js("evidence") implicit def seq[A]: BuildFrom[immutable.Seq[Any], A, immutable.Seq[A]]
}

@hidden trait BuildFromIndexedSeq extends BuildFromSeq {
  @js("evidence") implicit def indexedSeq[A]: BuildFrom[immutable.IndexedSeq[Any], A, immutable.IndexedSeq[A]]
}

object BuildFrom extends BuildFromIndexedSeq {
  @js("evidence") implicit def list[A]: BuildFrom[List[Any], A, List[A]]
  @js("evidence") implicit def vector[A]: BuildFrom[immutable.Vector[Any], A, immutable.Vector[A]]
  @js("evidence") implicit def array[E, A]: BuildFrom[Array[E], A, Array[A]]
  @js("evidence") implicit def arrayBuffer[E, A]: BuildFrom[mutable.ArrayBuffer[E], A, mutable.ArrayBuffer[A]]
}

object +: {
  def unapply[A](t: Seq[A]): Option[(A, t.Self)]
}

object :+ {
  def unapply[A](t: Seq[A]): Option[(t.Self, A)]
}

object Searching {
  sealed abstract class SearchResult {
    def insertionPoint: Int
  }
  case class Found(foundIndex: Int) extends SearchResult
  case class InsertionPoint(insertionPoint: Int) extends SearchResult
}
