package scala.collection.mutable

import scala.collection.{IterableFactory, MapFactory, SeqFactory, SortedIterableFactory, SortedMapFactory}

@hidden trait Growable[-A] {
  def addOne(elem: A): this.type
  @js("addOne") def +=(elem: A): this.type
  @js("addSeveral") def +=(elem1: A, elem2: A, elems: A*): this.type
  def addAll(elems: IterableOnce[A]): this.type
  @js("addAll") def ++=(elems: IterableOnce[A]): this.type
  def clear(): Unit
}

@hidden trait Shrinkable[-A] {
  def subtractOne(elem: A): this.type
  @js("subtractOne") def -=(elem: A): this.type
  @js("subtractSeveral") def -=(elem1: A, elem2: A, elems: A*): this.type
  def subtractAll(xs: IterableOnce[A]): this.type
  @js("subtractAll") def --=(xs: IterableOnce[A]): this.type
}

trait Builder[-A, +To] extends Growable[A] {
  def result(): To
  def sizeHint(size: Int): Unit
  @missing val mapResult: Nothing
}

sealed abstract class ArrayBuilder[T] extends Builder[T, Array[T]] {
  def length: Int
}
object ArrayBuilder {
  def make[T: scala.reflect.ClassTag]: ArrayBuilder[T]
}

trait Iterable[A] extends scala.collection.Iterable[A] { type CC[B] = Iterable[B] }
object Iterable extends IterableFactory { type CC[A] = Iterable[A] }

trait Seq[A] extends Iterable[A] with scala.collection.Seq[A] {
  type CC[B] = Seq[B]
  def update(idx: Int, elem: A): Unit
  def clone(): Self
  def mapInPlace(f: A => A): this.type
  @js("mapInPlace") def transform(f: A => A): this.type
}
object Seq extends SeqFactory { type CC[A] = Seq[A] }

trait IndexedSeq[A] extends Seq[A] with scala.collection.IndexedSeq[A] {
  type CC[B] = IndexedSeq[B]
  def sortInPlace[B >: A]()(implicit ord: Ordering[B]): this.type
  def sortInPlaceBy[B](f: A => B)(implicit ord: Ordering[B]): this.type
  def sortInPlaceWith(lt: (A, A) => Boolean): this.type
}
object IndexedSeq extends SeqFactory { type CC[A] = IndexedSeq[A] }

sealed abstract class ArraySeq[A] extends IndexedSeq[A] {
  type CC[B] = ArraySeq[B]
  def array: Array[A]
}
object ArraySeq extends SeqFactory {
  type CC[A] = ArraySeq[A]
  def make[T](x: Array[T]): ArraySeq[T]
}

trait Buffer[A] extends Seq[A] with Growable[A] with Shrinkable[A] {
  type CC[B] = Buffer[B]
  def iterator: Iterator[A]
  @js("addOne") def append(elem: A): this.type
  @js("addAll") def append(elems: A*): this.type
  @js("addAll") def appendAll(elems: IterableOnce[A]): this.type
  def prepend(elem: A): this.type
  @js("prependAll") def prepend(elems: A*): this.type
  @js("prepend") def +=:(elem: A): this.type
  def prependAll(elems: IterableOnce[A]): this.type
  @js("prependAll") def ++=:(elems: IterableOnce[A]): this.type
  def insert(idx: Int, elem: A): Unit
  def insertAll(idx: Int, elems: IterableOnce[A]): Unit
  def remove(idx: Int): A
  @js("removeRange") def remove(idx: Int, count: Int): Unit
  @js("dropInPlace") def trimStart(n: Int): Unit
  @js("dropRightInPlace") def trimEnd(n: Int): Unit
  def patchInPlace(from: Int, patch: IterableOnce[A], replaced: Int): this.type
  def filterInPlace(p: A => Boolean): this.type
  def flatMapInPlace(f: A => IterableOnce[A]): this.type
  def padToInPlace(len: Int, elem: A): this.type
  def takeInPlace(n: Int): this.type
  def takeRightInPlace(n: Int): this.type
  def takeWhileInPlace(p: A => Boolean): this.type
  def dropInPlace(n: Int): this.type
  def dropRightInPlace(n: Int): this.type
  def dropWhileInPlace(p: A => Boolean): this.type
  def sliceInPlace(start: Int, end: Int): this.type
  def sizeHint(size: Int): Unit
}
object Buffer extends SeqFactory { type CC[A] = Buffer[A] }

class ArrayBuffer[A] extends Buffer[A] with IndexedSeq[A] with Serializable {
  def this(initialSize: Int)
  type CC[B] = ArrayBuffer[B]
  @js("clone") def result(): ArrayBuffer[A]
  @js("sizeHint") def trimToSize(): Unit
  @js("clear") def clearAndShrink(size: Int = default): Unit
}
object ArrayBuffer extends SeqFactory { type CC[A] = ArrayBuffer[A] }

class ListBuffer[A] extends Buffer[A] with Serializable {
  type CC[B] = ListBuffer[B]
  @js("toList") def result(): List[A]
}
object ListBuffer extends SeqFactory { type CC[A] = ListBuffer[A] }

class ArrayDeque[A](initialSize: Int = default) extends Buffer[A] with IndexedSeq[A] with Serializable {
  type CC[B] = ArrayDeque[B]
  def removeHead(resizeInternalRepr: Boolean = default): A
  def removeLast(resizeInternalRepr: Boolean = default): A
  def removeHeadOption(resizeInternalRepr: Boolean = default): Option[A]
  def removeLastOption(resizeInternalRepr: Boolean = default): Option[A]
  def removeHeadWhile(f: A => Boolean): scala.collection.immutable.Seq[A]
  def removeLastWhile(f: A => Boolean): scala.collection.immutable.Seq[A]
  def removeFirst(p: A => Boolean): Option[A]
  def removeAll(): scala.collection.immutable.Seq[A]
  def removeAll(p: A => Boolean): scala.collection.immutable.Seq[A]
  @missing val copySliceToArray, removeAllReverse: Nothing
}
object ArrayDeque extends SeqFactory { type CC[A] = ArrayDeque[A] }

class Queue[A](initialSize: Int = default) extends ArrayDeque[A] {
  type CC[B] = Queue[B]
  @js("addOne") def enqueue(elem: A): this.type
  @js("addSeveral") def enqueue(elem1: A, elem2: A, elems: A*): this.type
  @js("addAll") def enqueueAll(elems: IterableOnce[A]): this.type
  @js("removeHead") def dequeue(): A
  @js("removeFirst") def dequeueFirst(p: A => Boolean): Option[A]
  @js("removeAll") def dequeueAll(p: A => Boolean): scala.collection.immutable.Seq[A]
  @js("removeHeadWhile") def dequeueWhile(f: A => Boolean): scala.collection.Seq[A]
  @js("head") def front: A
}
object Queue extends SeqFactory { type CC[A] = Queue[A] }

class Stack[A](initialSize: Int = default) extends ArrayDeque[A] {
  type CC[B] = Stack[B]
  @js("prepend") def push(elem: A): this.type
  @js("pushSeveral") def push(elem1: A, elem2: A, elems: A*): this.type
  def pushAll(elems: IterableOnce[A]): this.type
  @js("removeHead") def pop(): A
  @js("removeAll") def popAll(): scala.collection.Seq[A]
  @js("removeHeadWhile") def popWhile(f: A => Boolean): scala.collection.Seq[A]
  @js("head") def top: A
}
object Stack extends SeqFactory { type CC[A] = Stack[A] }

class PriorityQueue[A](implicit order: Ordering[A]) extends Iterable[A] with Growable[A] with Serializable {
  type Self = PriorityQueue[A]
  def ord: Ordering[A]
  @js("size") def length: Int
  @js("addAll") def enqueue(elems: A*): Unit
  def dequeue(): A
  def dequeueAll[A1 >: A]: scala.collection.immutable.Seq[A1]
  def reverse: PriorityQueue[A]
  def reverseIterator: Iterator[A]
  def toQueue: Queue[A]
  def clone(): PriorityQueue[A]
  @missing val mapInPlace: Nothing
}
object PriorityQueue extends SortedIterableFactory { type CC[A] = PriorityQueue[A] }

final class StringBuilder extends IndexedSeq[Char] with java.lang.CharSequence with Growable[Char] with Serializable {
  def this(capacity: Int)
  def this(str: String)
  def this(capacity: Int, str: String)
  type CC[B] = IndexedSeq[B]
  type Self = StringBuilder
  def length(): Int
  @js("setLength") def length_=(n: Int): Unit
  def append(x: Any): this.type
  @js("append") def ++=(s: String): this.type
  @js("addAll") def appendAll(xs: IterableOnce[Char]): this.type
  def insert(index: Int, x: Any): this.type
  def delete(start: Int, end: Int): this.type
  def deleteCharAt(index: Int): this.type
  def replace(start: Int, end: Int, str: String): this.type
  def setCharAt(index: Int, ch: Char): this.type
  def setLength(len: Int): Unit
  def charAt(index: Int): Char
  def substring(start: Int): String
  def substring(start: Int, end: Int): String
  @js("indexOfText") def indexOf(str: String): Int
  @js("indexOfText") def indexOf(str: String, fromIndex: Int): Int
  @js("lastIndexOfText") def lastIndexOf(str: String): Int
  def reverseInPlace(): this.type
  @js("toArray") def toCharArray: Array[Char]
  def ensureCapacity(newCapacity: Int): Unit
  @js("ensureCapacity") def sizeHint(size: Int): Unit
  @js("toString") def result(): String
  @missing val capacity, insertAll, underlying: Nothing
}
object StringBuilder {
  def newBuilder: StringBuilder
}

trait Set[A] extends Iterable[A] with scala.collection.Set[A] with Growable[A] with Shrinkable[A] {
  type CC[B] = Set[B]
  def iterator: Iterator[A]
  def add(elem: A): Boolean
  def remove(elem: A): Boolean
  def update(elem: A, included: Boolean): Unit
  def filterInPlace(p: A => Boolean): this.type
  @js("filterInPlace") def retain(p: A => Boolean): Unit
  def sizeHint(size: Int): Unit
  def clone(): Self
}
object Set extends IterableFactory { type CC[A] = Set[A] }

final class HashSet[A] extends Set[A] with Serializable { type CC[B] = HashSet[B] }
object HashSet extends IterableFactory { type CC[A] = HashSet[A] }

class LinkedHashSet[A] extends Set[A] with Serializable { type CC[B] = LinkedHashSet[B] }
object LinkedHashSet extends IterableFactory { type CC[A] = LinkedHashSet[A] }

trait SortedSet[A] extends Set[A] with scala.collection.SortedSet[A] { type SortedCC[B] = SortedSet[B] }
object SortedSet extends SortedIterableFactory { type CC[A] = SortedSet[A] }

class TreeSet[A](implicit ord: Ordering[A]) extends SortedSet[A] with Serializable { type SortedCC[B] = TreeSet[B] }
object TreeSet extends SortedIterableFactory { type CC[A] = TreeSet[A] }

class BitSet(initSize: Int = default) extends SortedSet[Int] with Serializable {
  type Self = BitSet
  @js("mapSame") def map(f: Int => Int): BitSet
  def xor(other: scala.collection.Set[Int]): BitSet
  @js("xor") def ^(other: scala.collection.Set[Int]): BitSet
  @js("addAll") def |=(other: scala.collection.Set[Int]): this.type
  @js("retainAll") def &=(other: scala.collection.Set[Int]): this.type
  @js("subtractAll") def &~=(other: scala.collection.Set[Int]): this.type
  def toImmutable: scala.collection.immutable.BitSet
  @missing val toBitMask: Nothing
}
object BitSet {
  def apply(elems: Int*): BitSet
  def empty: BitSet
  @missing val fromBitMask, newBuilder: Nothing
}

trait Map[K, V] extends Iterable[(K, V)] with scala.collection.Map[K, V] with Growable[(K, V)] with Shrinkable[K] {
  type CC[B] = Iterable[B]
  type MapCC[K2, V2] = Map[K2, V2]
  def iterator: Iterator[(K, V)]
  def update(key: K, value: V): Unit
  def updated[V1 >: V](key: K, value: V1): MapCC[K, V1]
  def put(key: K, value: V): Option[V]
  def remove(key: K): Option[V]
  def getOrElseUpdate(key: K, defaultValue: => V): V
  def updateWith(key: K)(remappingFunction: Option[V] => Option[V]): Option[V]
  def filterInPlace(p: (K, V) => Boolean): this.type
  @js("filterInPlace") def retain(p: (K, V) => Boolean): this.type
  def mapValuesInPlace(f: (K, V) => V): this.type
  @js("mapValuesInPlace") def transform(f: (K, V) => V): this.type
  def withDefault(d: K => V): Map[K, V]
  def withDefaultValue(d: V): Map[K, V]
  def sizeHint(size: Int): Unit
  def clone(): Self
}
object Map extends MapFactory { type MapCC[K, V] = Map[K, V] }

class HashMap[K, V] extends Map[K, V] with Serializable { type MapCC[K2, V2] = HashMap[K2, V2] }
object HashMap extends MapFactory { type MapCC[K, V] = HashMap[K, V] }

final class LongMap[V] extends Map[Long, V] with Serializable { override type Self = LongMap[V] }
object LongMap {
  def apply[V](elems: (Long, V)*): LongMap[V]
  def empty[V]: LongMap[V]
  def from[V](source: IterableOnce[(Long, V)]): LongMap[V]
}

class LinkedHashMap[K, V] extends Map[K, V] with Serializable { type MapCC[K2, V2] = LinkedHashMap[K2, V2] }
object LinkedHashMap extends MapFactory { type MapCC[K, V] = LinkedHashMap[K, V] }

trait SortedMap[K, V] extends Map[K, V] with scala.collection.SortedMap[K, V] { type MapCC[K2, V2] = SortedMap[K2, V2] }
object SortedMap extends SortedMapFactory { type MapCC[K, V] = SortedMap[K, V] }

class TreeMap[K, V](implicit ord: Ordering[K]) extends SortedMap[K, V] with Serializable { type MapCC[K2, V2] = TreeMap[K2, V2] }
object TreeMap extends SortedMapFactory { type MapCC[K, V] = TreeMap[K, V] }

@static("scala.collection.mutable.MultiMapOps") trait MultiMap[K, V] {
  def addBinding(key: K, value: V): this.type
  def removeBinding(key: K, value: V): this.type
  def entryExists(key: K, p: V => Boolean): Boolean
}

@missing object AnyRefMap
@missing object ListMap
@missing object WeakHashMap
