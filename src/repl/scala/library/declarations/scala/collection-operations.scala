// The operations of the collections. `CC[B]` is the receiver's kind of collection with another
// element type, and `Self` is the receiver's own type.
package scala.collection

import scala.reflect.ClassTag

@hidden trait IterableOnceOps[+A] {
  type CC[B] = Iterable[B]
  type Self = CC[A]

  def knownSize: Int
  def size: Int
  def isEmpty: Boolean
  def nonEmpty: Boolean
  def foreach[U](f: A => U): Unit
  def forall(p: A => Boolean): Boolean
  def exists(p: A => Boolean): Boolean
  def count(p: A => Boolean): Int
  def find(p: A => Boolean): Option[A]
  def collectFirst[B](pf: PartialFunction[A, B]): Option[B]
  def corresponds[B](that: IterableOnce[B])(p: (A, B) => Boolean): Boolean

  def foldLeft[B](z: B)(op: (B, A) => B): B
  def foldRight[B](z: B)(op: (A, B) => B): B
  @js("foldLeft") def fold[A1 >: A](z: A1)(op: (A1, A1) => A1): A1
  @js("foldLeft") def /:[B](z: B)(op: (B, A) => B): B
  @js("foldRight") def :\[B](z: B)(op: (A, B) => B): B
  def aggregate[B](z: => B)(seqop: (B, A) => B, combop: (B, B) => B): B
  @js("reduceLeft") def reduce[B >: A](op: (B, B) => B): B
  @js("reduceLeftOption") def reduceOption[B >: A](op: (B, B) => B): Option[B]
  def reduceLeft[B >: A](op: (B, A) => B): B
  def reduceRight[B >: A](op: (A, B) => B): B
  def reduceLeftOption[B >: A](op: (B, A) => B): Option[B]
  def reduceRightOption[B >: A](op: (A, B) => B): Option[B]
  def sum[B >: A](implicit num: Numeric[B]): B
  def product[B >: A](implicit num: Numeric[B]): B
  def min[B >: A](implicit ord: Ordering[B]): A
  def max[B >: A](implicit ord: Ordering[B]): A
  def minOption[B >: A](implicit ord: Ordering[B]): Option[A]
  def maxOption[B >: A](implicit ord: Ordering[B]): Option[A]
  def minBy[B](f: A => B)(implicit ord: Ordering[B]): A
  def maxBy[B](f: A => B)(implicit ord: Ordering[B]): A
  def minByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A]
  def maxByOption[B](f: A => B)(implicit ord: Ordering[B]): Option[A]

  def map[B](f: A => B): CC[B]
  def flatMap[B](f: A => IterableOnce[B]): CC[B]
  def flatten[B](implicit asIterable: A => IterableOnce[B]): CC[B]
  def collect[B](pf: PartialFunction[A, B]): CC[B]
  def scanLeft[B](z: B)(op: (B, A) => B): CC[B]
  def zip[B](that: IterableOnce[B]): CC[(A, B)]
  def zipAll[A1 >: A, B](that: IterableOnce[B], thisElem: A1, thatElem: B): CC[(A1, B)]
  def zipWithIndex: CC[(A, Int)]
  def filter(p: A => Boolean): Self
  def filterNot(p: A => Boolean): Self
  def withFilter(p: A => Boolean): Self
  def tapEach[U](f: A => U): Self
  def take(n: Int): Self
  def takeWhile(p: A => Boolean): Self
  def drop(n: Int): Self
  def dropWhile(p: A => Boolean): Self
  def slice(from: Int, until: Int): Self
  def span(p: A => Boolean): (Self, Self)
  def splitAt(n: Int): (Self, Self)
  def partition(p: A => Boolean): (Self, Self)

  def mkString: String
  def mkString(sep: String): String
  def mkString(start: String, sep: String, end: String): String
  def addString(b: StringBuilder): StringBuilder
  def addString(b: StringBuilder, sep: String): StringBuilder
  def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder
  def copyToArray[B >: A](xs: Array[B]): Int
  def copyToArray[B >: A](xs: Array[B], start: Int): Int
  def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Int

  def to(factory: Factory): factory.CC[A]
  @js("toSorted") def to[B >: A](factory: SortedIterableFactory)(implicit ord: Ordering[B]): factory.CC[B]
  def to[K, V](factory: MapFactory)(implicit ev: A <:< (K, V)): factory.MapCC[K, V]
  @js("toSortedMap") def to[K, V](factory: SortedMapFactory)(implicit ev: A <:< (K, V), ord: Ordering[K]): factory.MapCC[K, V]
  def toArray[B >: A: ClassTag]: Array[B]
  def toList: immutable.List[A]
  def toVector: immutable.Vector[A]
  def toSeq: immutable.Seq[A]
  def toIndexedSeq: immutable.IndexedSeq[A]
  def toBuffer[B >: A]: mutable.Buffer[B]
  def toSet[B >: A]: immutable.Set[B]
  def toMap[K, V](implicit ev: A <:< (K, V)): immutable.Map[K, V]
  def toStream: immutable.Stream[A]
  @js("iterator") def toIterator: Iterator[A]
  @missing def stepper
}

@hidden trait IterableOps[+A] extends IterableOnceOps[A] {
  @abstract def iterator: Iterator[A]
  def empty: Self
  def toIterable: Iterable[A]
  def head: A
  def headOption: Option[A]
  def last: A
  def lastOption: Option[A]
  def tail: Self
  def init: Self
  def tails: Iterator[Self]
  def inits: Iterator[Self]
  def takeRight(n: Int): Self
  def dropRight(n: Int): Self
  @js("size") def sizeIs: Int
  def sizeCompare(otherSize: Int): Int
  def sizeCompare(that: Iterable[_]): Int
  def grouped(size: Int): Iterator[Self]
  def sliding(size: Int): Iterator[Self]
  def sliding(size: Int, step: Int): Iterator[Self]
  def groupBy[K](f: A => K): immutable.Map[K, Self]
  def groupMap[K, B](key: A => K)(f: A => B): immutable.Map[K, CC[B]]
  def groupMapReduce[K, B](key: A => K)(f: A => B)(reduce: (B, B) => B): immutable.Map[K, B]
  def partitionMap[A1, A2](f: A => Either[A1, A2]): (CC[A1], CC[A2])
  @js("scanLeft") def scan[B >: A](z: B)(op: (B, B) => B): CC[B]
  def scanRight[B](z: B)(op: (A, B) => B): CC[B]
  def concat[B >: A](suffix: IterableOnce[B]): CC[B]
  @js("concat") def ++[B >: A](suffix: IterableOnce[B]): CC[B]
  def unzip[A1, A2](implicit asPair: A => (A1, A2)): (CC[A1], CC[A2])
  def unzip3[A1, A2, A3](implicit asTriple: A => (A1, A2, A3)): (CC[A1], CC[A2], CC[A3])
  def transpose[B](implicit asIterable: A => Iterable[B]): CC[CC[B]]
  def lazyZip[B](that: Iterable[B]): LazyZip2[A, B, Self]
}

@hidden trait SeqOps[+A] extends IterableOps[A] {
  def apply(i: Int): A
  def length: Int
  @js("length") def lengthIs: Int
  def lengthCompare(len: Int): Int
  def lengthCompare(that: Iterable[_]): Int
  def indices: immutable.Range
  def isDefinedAt(idx: Int): Boolean
  def contains[A1 >: A](elem: A1): Boolean
  def containsSlice[B >: A](that: Seq[B]): Boolean
  def indexOf[B >: A](elem: B): Int
  def indexOf[B >: A](elem: B, from: Int): Int
  def lastIndexOf[B >: A](elem: B, end: Int = default): Int
  def indexWhere(p: A => Boolean, from: Int = default): Int
  def lastIndexWhere(p: A => Boolean, end: Int = default): Int
  def indexOfSlice[B >: A](that: Seq[B], from: Int = default): Int
  def lastIndexOfSlice[B >: A](that: Seq[B], end: Int = default): Int
  def findLast(p: A => Boolean): Option[A]
  def segmentLength(p: A => Boolean, from: Int = default): Int
  def prefixLength(p: A => Boolean): Int
  def startsWith[B >: A](that: IterableOnce[B], offset: Int = default): Boolean
  def endsWith[B >: A](that: Iterable[B]): Boolean
  def sameElements[B >: A](that: IterableOnce[B]): Boolean
  def search[B >: A](elem: B)(implicit ord: Ordering[B]): Searching.SearchResult

  def prepended[B >: A](elem: B): CC[B]
  @js("prepended") def +:[B >: A](elem: B): CC[B]
  def appended[B >: A](elem: B): CC[B]
  @js("appended") def :+[B >: A](elem: B): CC[B]
  def prependedAll[B >: A](prefix: IterableOnce[B]): CC[B]
  @js("prependedAll") def ++:[B >: A](prefix: IterableOnce[B]): CC[B]
  @js("concat") def appendedAll[B >: A](suffix: IterableOnce[B]): CC[B]
  @js("concat") def :++[B >: A](suffix: IterableOnce[B]): CC[B]
  @js("concat") def union[B >: A](that: Seq[B]): CC[B]
  def padTo[B >: A](len: Int, elem: B): CC[B]
  def patch[B >: A](from: Int, other: IterableOnce[B], replaced: Int): CC[B]
  def updated[B >: A](index: Int, elem: B): CC[B]
  def reverse: Self
  def reverseIterator: Iterator[A]
  def reverseMap[B](f: A => B): CC[B]
  def distinct: Self
  def distinctBy[B](f: A => B): Self
  def diff[B >: A](that: Seq[B]): Self
  def intersect[B >: A](that: Seq[B]): Self
  def sorted[B >: A](implicit ord: Ordering[B]): Self
  def sortBy[B](f: A => B)(implicit ord: Ordering[B]): Self
  def sortWith(lt: (A, A) => Boolean): Self
  def permutations: Iterator[Self]
  def combinations(n: Int): Iterator[Self]
}

@hidden trait MapOps[K, +V] extends IterableOps[(K, V)] {
  def get(key: K): Option[V]
  def getOrElse[V1 >: V](key: K, default: => V1): V1
  def apply(key: K): V
  def default(key: K): V
  def contains(key: K): Boolean
  def isDefinedAt(key: K): Boolean
  def keySet: Set[K]
  def keys: Iterable[K]
  def values: Iterable[V]
  def keysIterator: Iterator[K]
  def valuesIterator: Iterator[V]
  def foreachEntry[U](f: (K, V) => U): Unit
  def mapValues[W](f: V => W): MapView[K, W]
  def filterKeys(p: K => Boolean): MapView[K, V]
}

@hidden trait SortedOps[K, +A] {
  type Self
  def ordering: Ordering[K]
  def firstKey: K
  def lastKey: K
  def minAfter(key: K): Option[A]
  def maxBefore(key: K): Option[A]
  def range(from: K, until: K): Self
  def rangeFrom(from: K): Self
  def rangeUntil(until: K): Self
  def rangeTo(to: K): Self
  @js("rangeFrom") def from(from: K): Self
  @js("rangeUntil") def until(until: K): Self
  def iteratorFrom(start: K): Iterator[A]
}

@hidden trait Factory {
  type CC[A]
}

@hidden trait IterableFactory extends Factory {
  def apply[A](elems: A*): CC[A]
  def empty[A]: CC[A]
  def from[A](source: IterableOnce[A]): CC[A]
  def newBuilder[A]: mutable.Builder[A, CC[A]]
  def concat[A](xss: Iterable[A]*): CC[A]
  def iterate[A](start: A, len: Int)(f: A => A): CC[A]
  def unfold[A, S](init: S)(f: S => Option[(A, S)]): CC[A]
  def range[A: Integral](start: A, end: A): CC[A]
  @js("rangeBy") def range[A: Integral](start: A, end: A, step: A): CC[A]
  def fill[A](n: Int)(elem: => A): CC[A]
  def fill[A](n1: Int, n2: Int)(elem: => A): CC[CC[A]]
  def fill[A](n1: Int, n2: Int, n3: Int)(elem: => A): CC[CC[CC[A]]]
  def tabulate[A](n: Int)(f: Int => A): CC[A]
  def tabulate[A](n1: Int, n2: Int)(f: (Int, Int) => A): CC[CC[A]]
  def tabulate[A](n1: Int, n2: Int, n3: Int)(f: (Int, Int, Int) => A): CC[CC[CC[A]]]
}

@hidden trait SeqFactory extends IterableFactory {
  def unapplySeq[A](x: CC[A]): Option[immutable.Seq[A]]
}

@hidden trait SortedIterableFactory {
  type CC[A]
  def apply[A: Ordering](elems: A*): CC[A]
  def empty[A: Ordering]: CC[A]
  def from[A: Ordering](source: IterableOnce[A]): CC[A]
  @js("tabulateSorted") def fill[A: Ordering](n: Int)(elem: => A): CC[A]
  @js("tabulateSorted") def tabulate[A: Ordering](n: Int)(f: Int => A): CC[A]
  def newBuilder[A: Ordering]: mutable.Builder[A, CC[A]]
}

@hidden trait MapFactory {
  type MapCC[K, V]
  def apply[K, V](elems: (K, V)*): MapCC[K, V]
  def empty[K, V]: MapCC[K, V]
  def from[K, V](source: IterableOnce[(K, V)]): MapCC[K, V]
  def newBuilder[K, V]: mutable.Builder[(K, V), MapCC[K, V]]
}

@hidden trait SortedMapFactory {
  type MapCC[K, V]
  def apply[K: Ordering, V](elems: (K, V)*): MapCC[K, V]
  def empty[K: Ordering, V]: MapCC[K, V]
  def from[K: Ordering, V](source: IterableOnce[(K, V)]): MapCC[K, V]
  def newBuilder[K: Ordering, V]: mutable.Builder[(K, V), MapCC[K, V]]
}
