package java.lang {
  @hidden trait Copyable {
    def clone(): Object
  }
}

package java.util {
  import java.util.function.{BiConsumer, BiFunction, Consumer, Function, Predicate, UnaryOperator}

  trait Iterator[E] {
    @abstract def hasNext(): Boolean
    @abstract def next(): E
    def remove(): Unit
    def forEachRemaining(action: Consumer[E]): Unit
  }

  trait Enumeration[E] {
    @abstract def hasMoreElements(): Boolean
    @abstract def nextElement(): E
  }

  trait Collection[E] extends java.lang.Iterable[E] {
    def iterator(): Iterator[E]
    def size(): Int
    def isEmpty(): Boolean
    def contains(o: Any): Boolean
    def containsAll(c: Collection[_]): Boolean
    def add(e: E): Boolean
    def addAll(c: Collection[_ <: E]): Boolean
    def remove(o: Any): Boolean
    def removeAll(c: Collection[_]): Boolean
    def removeIf(filter: Predicate[E]): Boolean
    def retainAll(c: Collection[_]): Boolean
    def clear(): Unit
    def stream(): java.util.stream.Stream[E]
    @js("stream") def parallelStream(): java.util.stream.Stream[E]
    def toArray(): Array[Object]
    def toArray[T](a: Array[T]): Array[T]
    @missing def spliterator
  }

  trait List[E] extends Collection[E] {
    def get(index: Int): E
    def set(index: Int, element: E): E
    @js("insert") def add(index: Int, element: E): Unit
    @js("insertAll") def addAll(index: Int, c: Collection[_ <: E]): Boolean
    @js("removeAt") def remove(index: Int): E
    def indexOf(o: Any): Int
    def lastIndexOf(o: Any): Int
    def subList(fromIndex: Int, toIndex: Int): List[E]
    def sort(c: Comparator[_ >: E]): Unit
    def replaceAll(operator: UnaryOperator[E]): Unit
    @missing def listIterator
  }
  object List {
    def of[E](elements: E*): List[E]
    def copyOf[E](coll: Collection[E]): List[E]
  }

  class ArrayList[E] extends List[E] with Copyable with Serializable {
    def this(initialCapacity: Int)
    def this(c: Collection[_ <: E])
    @js("size") def ensureCapacity(minCapacity: Int): Unit
    @js("size") def trimToSize(): Unit
  }

  class Vector[E] extends List[E] with Copyable with Serializable {
    def this(initialCapacity: Int)
    def this(c: Collection[_ <: E])
    @js("add") def addElement(obj: E): Unit
    @js("get") def elementAt(index: Int): E
    @js("iterator") def elements(): Enumeration[E]
    @missing val capacity, copyInto, ensureCapacity, firstElement, insertElementAt, lastElement: Nothing
    @missing val removeAllElements, removeElement, removeElementAt, setElementAt, setSize, trimToSize: Nothing
  }

  class Stack[E] extends Vector[E] {
    def push(item: E): E
    def pop(): E
    def peek(): E
    @js("isEmpty") def empty(): Boolean
    def search(o: Any): Int
  }

  trait Queue[E] extends Collection[E] {
    def offer(e: E): Boolean
    def peek(): E
    def poll(): E
    @js("getFirst") def element(): E
    @js("removeFirst") def remove(): E
  }

  trait Deque[E] extends Queue[E] {
    def addFirst(e: E): Unit
    @js("add") def addLast(e: E): Unit
    @js("addFirst") def offerFirst(e: E): Boolean
    @js("add") def offerLast(e: E): Boolean
    @js("addFirst") def push(e: E): Unit
    @js("removeFirst") def pop(): E
    def getFirst(): E
    def getLast(): E
    @js("peek") def peekFirst(): E
    def peekLast(): E
    @js("poll") def pollFirst(): E
    def pollLast(): E
    def removeFirst(): E
    def removeLast(): E
    def descendingIterator(): Iterator[E]
    @missing val removeFirstOccurrence, removeLastOccurrence: Nothing
  }

  class LinkedList[E] extends List[E] with Deque[E] with Copyable with Serializable {
    def this(c: Collection[_ <: E])
  }

  class ArrayDeque[E] extends Deque[E] with Serializable {
    def this(numElements: Int)
    def this(c: Collection[_ <: E])
  }

  class PriorityQueue[E] extends Queue[E] with Serializable {
    def this(initialCapacity: Int)
    def this(comparator: Comparator[E])
    def this(initialCapacity: Int, comparator: Comparator[E])
    def this(c: Collection[_ <: E])
    @missing val comparator: Nothing
  }

  trait Set[E] extends Collection[E]
  object Set {
    def of[E](elements: E*): Set[E]
    def copyOf[E](coll: Collection[E]): Set[E]
  }

  class HashSet[E] extends Set[E] with Copyable with Serializable {
    def this(initialCapacity: Int)
    def this(c: Collection[_ <: E])
  }

  class LinkedHashSet[E] extends HashSet[E] {
    def this(initialCapacity: Int)
    def this(c: Collection[_ <: E])
  }

  trait SortedSet[E] extends Set[E] {
    @js("firstKey") def first(): E
    @js("lastKey") def last(): E
    @js("before") def headSet(toElement: E): SortedSet[E]
    @js("onwardsFrom") def tailSet(fromElement: E): SortedSet[E]
    @js("between") def subSet(fromElement: E, toElement: E): SortedSet[E]
    @missing val comparator: Nothing
  }

  trait NavigableSet[E] extends SortedSet[E] {
    @js("lowerKey") def lower(e: E): E
    @js("floorKey") def floor(e: E): E
    @js("ceilingKey") def ceiling(e: E): E
    @js("higherKey") def higher(e: E): E
    @js("pollFirstEntry") def pollFirst(): E
    @js("pollLastEntry") def pollLast(): E
    @js("descending") def descendingSet(): NavigableSet[E]
    @js("before") def headSet(toElement: E, inclusive: Boolean): NavigableSet[E]
    @js("onwardsFrom") def tailSet(fromElement: E, inclusive: Boolean): NavigableSet[E]
    @missing val descendingIterator: Nothing
  }

  class TreeSet[E] extends NavigableSet[E] with Serializable {
    def this(comparator: Comparator[E])
    def this(c: Collection[_ <: E])
  }

  trait Map[K, V] {
    def size(): Int
    def isEmpty(): Boolean
    def get(key: Any): V
    def getOrDefault(key: Any, defaultValue: V): V
    def containsKey(key: Any): Boolean
    def containsValue(value: Any): Boolean
    def put(key: K, value: V): V
    def putAll(m: Map[_ <: K, _ <: V]): Unit
    def putIfAbsent(key: K, value: V): V
    def replace(key: K, value: V): V
    def remove(key: Any): V
    @js("removeEntry") def remove(key: Any, value: Any): Boolean
    def clear(): Unit
    def compute(key: K, remappingFunction: BiFunction[K, V, V]): V
    def computeIfAbsent(key: K, mappingFunction: Function[K, V]): V
    def computeIfPresent(key: K, remappingFunction: BiFunction[K, V, V]): V
    def merge(key: K, value: V, remappingFunction: BiFunction[V, V, V]): V
    def replaceAll(function: BiFunction[K, V, V]): Unit
    def forEach(action: BiConsumer[K, V]): Unit
    def keySet(): Set[K]
    def values(): Collection[V]
    def entrySet(): Set[Map.Entry[K, V]]
  }
  object Map {
    def of[K, V](): Map[K, V]
    def of[K, V](k1: K, v1: V): Map[K, V]
    def of[K, V](k1: K, v1: V, k2: K, v2: V): Map[K, V]
    def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): Map[K, V]
    def of[K, V](k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): Map[K, V]
    def entry[K, V](k: K, v: V): Entry[K, V]

    trait Entry[K, V] {
      def getKey(): K
      def getValue(): V
      def setValue(value: V): V
    }
    @missing val copyOf, ofEntries: Nothing
  }

  object AbstractMap {
    class SimpleEntry[K, V](key: K, value: V) extends Map.Entry[K, V] with Serializable
  }

  class HashMap[K, V] extends Map[K, V] with Copyable with Serializable {
    def this(initialCapacity: Int)
    def this(m: Map[_ <: K, _ <: V])
  }

  class LinkedHashMap[K, V] extends HashMap[K, V] {
    def this(initialCapacity: Int, loadFactor: Float)
    def this(initialCapacity: Int, loadFactor: Float, accessOrder: Boolean)
    def this(initialCapacity: Int)
    def this(m: Map[_ <: K, _ <: V])
    protected def removeEldestEntry(eldest: Map.Entry[K, V]): Boolean
  }

  trait SortedMap[K, V] extends Map[K, V] {
    def firstKey(): K
    def lastKey(): K
    @js("before") def headMap(toKey: K): SortedMap[K, V]
    @js("onwardsFrom") def tailMap(fromKey: K): SortedMap[K, V]
    @js("between") def subMap(fromKey: K, toKey: K): SortedMap[K, V]
    @missing val comparator: Nothing
  }

  trait NavigableMap[K, V] extends SortedMap[K, V] {
    def firstEntry(): Map.Entry[K, V]
    def lastEntry(): Map.Entry[K, V]
    def pollFirstEntry(): Map.Entry[K, V]
    def pollLastEntry(): Map.Entry[K, V]
    def lowerEntry(key: K): Map.Entry[K, V]
    def floorEntry(key: K): Map.Entry[K, V]
    def ceilingEntry(key: K): Map.Entry[K, V]
    def higherEntry(key: K): Map.Entry[K, V]
    def lowerKey(key: K): K
    def floorKey(key: K): K
    def ceilingKey(key: K): K
    def higherKey(key: K): K
    @js("descending") def descendingMap(): NavigableMap[K, V]
    @js("before") def headMap(toKey: K, inclusive: Boolean): NavigableMap[K, V]
    @js("onwardsFrom") def tailMap(fromKey: K, inclusive: Boolean): NavigableMap[K, V]
    @missing val descendingKeySet, navigableKeySet: Nothing
  }

  class TreeMap[K, V] extends NavigableMap[K, V] with Serializable {
    def this(comparator: Comparator[K])
    def this(m: Map[_ <: K, _ <: V])
  }

  class Properties extends Map[Any, Any] with Copyable with Serializable {
    def getProperty(key: String): String
    def getProperty(key: String, defaultValue: String): String
    def setProperty(key: String, value: String): Object
    def get(key: Any): Object
    def put(key: Any, value: Any): Object
    def remove(key: Any): Object
    def stringPropertyNames(): Set[String]
    def propertyNames(): Enumeration[_]
    @js("propertyNames") def keys(): Enumeration[Object]
    @static("java.util.Properties") def load(reader: java.io.Reader): Unit
    @static("java.util.Properties") def load(inStream: java.io.InputStream): Unit
    @static("java.util.Properties") def store(writer: java.io.Writer, comments: String): Unit
    @static("java.util.Properties") def store(out: java.io.OutputStream, comments: String): Unit
    @missing def list
    @missing def loadFromXML
    @missing def storeToXML
    @missing val contains, elements, save: Nothing
  }

  object Collections {
    def emptyList[T](): List[T]
    def emptySet[T](): Set[T]
    def emptyMap[K, V](): Map[K, V]
    def singletonList[T](o: T): List[T]
    def singleton[T](o: T): Set[T]
    def singletonMap[K, V](key: K, value: V): Map[K, V]
    def nCopies[T](n: Int, o: T): List[T]
    def unmodifiableList[T](list: List[T]): List[T]
    def unmodifiableSet[T](s: Set[T]): Set[T]
    def unmodifiableMap[K, V](m: Map[K, V]): Map[K, V]
    @js("synchronized") def synchronizedList[T](list: List[T]): List[T]
    @js("synchronized") def synchronizedSet[T](s: Set[T]): Set[T]
    @js("synchronized") def synchronizedMap[K, V](m: Map[K, V]): Map[K, V]
    def sort[T](list: List[T]): Unit
    def sort[T](list: List[T], c: Comparator[T]): Unit
    def reverse(list: List[_]): Unit
    def shuffle(list: List[_]): Unit
    def shuffle(list: List[_], rnd: Random): Unit
    def rotate(list: List[_], distance: Int): Unit
    def swap(list: List[_], i: Int, j: Int): Unit
    def fill[T](list: List[T], obj: T): Unit
    def addAll[T](c: Collection[T], elements: T*): Boolean
    def max[T](coll: Collection[T]): T
    def max[T](coll: Collection[T], comp: Comparator[T]): T
    def min[T](coll: Collection[T]): T
    def min[T](coll: Collection[T], comp: Comparator[T]): T
    def frequency(c: Collection[_], o: Any): Int
    def disjoint(c1: Collection[_], c2: Collection[_]): Boolean
    def binarySearch[T](list: List[T], key: T): Int
    def binarySearch[T](list: List[T], key: T, c: Comparator[T]): Int
    def reverseOrder[T](): Comparator[T]
    def reverseOrder[T](cmp: Comparator[T]): Comparator[T]
    @missing val EMPTY_LIST, EMPTY_MAP, EMPTY_SET, asLifoQueue, checkedCollection, checkedList, checkedMap: Nothing
    @missing val checkedNavigableMap, checkedNavigableSet, checkedQueue, checkedSet, checkedSortedMap: Nothing
    @missing val checkedSortedSet, copy, emptyEnumeration, emptyIterator, emptyListIterator, emptyNavigableMap: Nothing
    @missing val emptyNavigableSet, emptySortedMap, emptySortedSet, enumeration, indexOfSubList: Nothing
    @missing val lastIndexOfSubList, list, newSetFromMap, replaceAll, synchronizedCollection: Nothing
    @missing val synchronizedNavigableMap, synchronizedNavigableSet, synchronizedSortedMap: Nothing
    @missing val synchronizedSortedSet, unmodifiableCollection, unmodifiableNavigableMap: Nothing
    @missing val unmodifiableNavigableSet, unmodifiableSortedMap, unmodifiableSortedSet: Nothing
  }

  object Arrays {
    def asList[T](a: T*): List[T]
    @js("toText") def toString(a: Array[_]): String
    def deepToString(a: Array[_]): String
    @js("areEqual") def equals(a: Array[_], a2: Array[_]): Boolean
    def deepEquals(a1: Array[_], a2: Array[_]): Boolean
    @js("hashOf") def hashCode(a: Array[_]): Int
    def sort[T](a: Array[T]): Unit
    def sort[T](a: Array[T], c: Comparator[T]): Unit
    @js("sortRange") def sort[T](a: Array[T], fromIndex: Int, toIndex: Int): Unit
    def fill[T](a: Array[T], value: T): Unit
    @js("fillRange") def fill[T](a: Array[T], fromIndex: Int, toIndex: Int, value: T): Unit
    def copyOf[T](original: Array[T], newLength: Int): Array[T]
    def copyOfRange[T](original: Array[T], from: Int, to: Int): Array[T]
    def binarySearch[T](a: Array[T], key: T): Int
    def stream[T](array: Array[T]): java.util.stream.Stream[T]
    @missing val compare, compareUnsigned, deepHashCode, mismatch, parallelPrefix, parallelSetAll, parallelSort: Nothing
    @missing val setAll, spliterator: Nothing
  }

  @missing class BitSet
  @missing class EnumMap
  @missing class Hashtable
  @missing class IdentityHashMap
  @missing class WeakHashMap
}
