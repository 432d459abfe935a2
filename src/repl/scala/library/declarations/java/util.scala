package java.util {
  import java.util.function.{Consumer, Function, Predicate, Supplier}

  trait Comparator[T] {
    @abstract def compare(o1: T, o2: T): Int
    @static("java.util.Comparator") def reversed(): Comparator[T]
    @static("java.util.Comparator") def thenComparing(other: Comparator[T]): Comparator[T]
  }
  object Comparator {
    def naturalOrder[T](): Comparator[T]
    def reverseOrder[T](): Comparator[T]
    def comparing[T, U](keyExtractor: Function[T, U]): Comparator[T]
    def comparing[T, U](keyExtractor: Function[T, U], keyComparator: Comparator[U]): Comparator[T]
    @js("comparing") def comparingInt[T](keyExtractor: Function[T, Int]): Comparator[T]
    @js("comparing") def comparingLong[T](keyExtractor: Function[T, Long]): Comparator[T]
    @js("comparing") def comparingDouble[T](keyExtractor: Function[T, Double]): Comparator[T]
    @missing val nullsFirst, nullsLast: Nothing
  }

  object Objects {
    @js("areEqual") def equals(a: Any, b: Any): Boolean
    def deepEquals(a: Any, b: Any): Boolean
    def hash(values: Any*): Int
    @js("hashOf") def hashCode(o: Any): Int
    @js("toText") def toString(o: Any): String
    @js("toText") def toString(o: Any, nullDefault: String): String
    def isNull(obj: Any): Boolean
    def nonNull(obj: Any): Boolean
    def requireNonNull[T](obj: T): T
    def requireNonNull[T](obj: T, message: String): T
    def requireNonNullElse[T](obj: T, defaultObj: T): T
    @missing val checkFromIndexSize, checkFromToIndex, checkIndex, compare, requireNonNullElseGet: Nothing
  }

  final class Optional[T] private () {
    def isPresent(): Boolean
    def isEmpty(): Boolean
    def get(): T
    @js("get") def orElseThrow(): T
    def orElse(other: T): T
    def orElseGet(supplier: Supplier[T]): T
    def or(supplier: java.util.function.Supplier[Optional[T]]): Optional[T]
    def ifPresentOrElse(action: java.util.function.Consumer[T], emptyAction: Runnable): Unit
    def ifPresent(action: Consumer[T]): Unit
    def filter(predicate: Predicate[T]): Optional[T]
    def map[U](mapper: Function[T, U]): Optional[U]
    def flatMap[U](mapper: Function[T, Optional[U]]): Optional[U]
    @missing val stream: Nothing
  }
  object Optional {
    def empty[T](): Optional[T]
    def of[T](value: T): Optional[T]
    def ofNullable[T](value: T): Optional[T]
  }

  class Random extends Serializable {
    def this(seed: Long)
    def setSeed(seed: Long): Unit
    protected def next(bits: Int): Int
    def nextBoolean(): Boolean
    def nextInt(): Int
    def nextInt(bound: Int): Int
    @js("nextIntBetween") def nextInt(origin: Int, bound: Int): Int
    def nextLong(): Long
    def nextLong(bound: Long): Long
    @js("nextLongBetween") def nextLong(origin: Long, bound: Long): Long
    def nextFloat(): Float
    def nextDouble(): Double
    def nextDouble(bound: Double): Double
    @js("nextDoubleBetween") def nextDouble(origin: Double, bound: Double): Double
    def nextGaussian(): Double
    @static("java.util.stream.IntStream") def ints(streamSize: Long, origin: Int, bound: Int): java.util.stream.IntStream
    def nextBytes(bytes: Array[Byte]): Unit
    @missing def longs
    @missing def doubles
    @missing val nextExponential: Nothing
  }

  final class Locale(language: String, country: String = default) extends Serializable {
    def getLanguage(): String
    def getCountry(): String
    def toLanguageTag(): String
    @missing def getDisplayName
    @missing def getDisplayCountry
    @missing def getDisplayLanguage
    @missing val getDisplayScript, getDisplayVariant, getExtension, getExtensionKeys, getISO3Country: Nothing
    @missing val getISO3Language, getScript, getUnicodeLocaleAttributes, getUnicodeLocaleKeys: Nothing
    @missing val getUnicodeLocaleType, getVariant, hasExtensions, stripExtensions: Nothing
  }
  object Locale {
    val ROOT, ENGLISH, US, UK, CANADA, FRENCH, FRANCE, GERMAN, GERMANY, ITALIAN, ITALY: Locale
    val JAPANESE, JAPAN, KOREAN, KOREA, CHINESE, CHINA, SIMPLIFIED_CHINESE, TAIWAN: Locale
    def getDefault(): Locale
    def forLanguageTag(languageTag: String): Locale
    @missing def setDefault
    @missing val CANADA_FRENCH, PRC, PRIVATE_USE_EXTENSION, TRADITIONAL_CHINESE, UNICODE_LOCALE_EXTENSION: Nothing
    @missing val filter, filterTags, getAvailableLocales, getISOCountries, getISOLanguages, lookup, lookupTag: Nothing
  }

  final class UUID(mostSigBits: Long, leastSigBits: Long) extends Comparable[UUID] with Serializable {
    def getMostSignificantBits(): Long
    def getLeastSignificantBits(): Long
    def version(): Int
    @missing val clockSequence, node, timestamp, variant: Nothing
  }
  object UUID {
    def randomUUID(): UUID
    def fromString(name: String): UUID
    def nameUUIDFromBytes(name: Array[Byte]): UUID
  }

  object Base64 {
    def getEncoder(): Encoder
    def getUrlEncoder(): Encoder
    def getMimeEncoder(): Encoder
    def getDecoder(): Decoder
    def getUrlDecoder(): Decoder
    def getMimeDecoder(): Decoder

    class Encoder private () {
      def encode(src: Array[Byte]): Array[Byte]
      def encodeToString(src: Array[Byte]): String
      def withoutPadding(): Encoder
      @missing val wrap: Nothing
    }
    class Decoder private () {
      def decode(src: String): Array[Byte]
      def decode(src: Array[Byte]): Array[Byte]
      @missing val wrap: Nothing
    }
  }

  final class Scanner(source: String) extends java.io.Closeable {
    def this(source: java.io.InputStream)
    def this(source: java.io.InputStream, charsetName: String)
    def this(source: java.io.Reader)
    def this(source: java.io.File)
    def this(source: java.io.File, charsetName: String)
    def this(source: java.nio.file.Path)
    def useDelimiter(pattern: String): Scanner
    def hasNext(): Boolean
    def hasNextLine(): Boolean
    def hasNextInt(): Boolean
    def hasNextLong(): Boolean
    def hasNextDouble(): Boolean
    def hasNextByte(): Boolean
    def nextByte(): Byte
    def hasNextShort(): Boolean
    def nextShort(): Short
    def hasNextFloat(): Boolean
    def nextFloat(): Float
    def hasNextBoolean(): Boolean
    def next(): String
    def nextLine(): String
    def nextInt(): Int
    def nextLong(): Long
    def nextDouble(): Double
    def nextBoolean(): Boolean
    def close(): Unit
    @missing val delimiter, findAll, findInLine, findWithinHorizon, forEachRemaining, hasNextBigDecimal: Nothing
    @missing val hasNextBigInteger, ioException, locale, nextBigDecimal: Nothing
    @missing val nextBigInteger, radix, remove, reset, skip, tokens, useLocale: Nothing
    @missing val useRadix: Nothing
  }

  class StringTokenizer(str: String, delim: String = default, returnDelims: Boolean = default) {
    def countTokens(): Int
    def hasMoreTokens(): Boolean
    @js("hasMoreTokens") def hasMoreElements(): Boolean
    def nextToken(): String
    @js("nextToken") def nextElement(): Object
    @missing val asIterator: Nothing
  }

  final class StringJoiner(delimiter: CharSequence, prefix: CharSequence = default, suffix: CharSequence = default) {
    def add(newElement: CharSequence): StringJoiner
    def length(): Int
    @missing val merge, setEmptyValue: Nothing
  }

  @missing class Currency
  @missing class Formatter
  @missing class Timer
}

package java.util.function {
  trait Function[T, R] { @abstract def apply(t: T): R }
  trait UnaryOperator[T] extends Function[T, T]
  trait BiFunction[T, U, R] { @abstract def apply(t: T, u: U): R }
  trait BinaryOperator[T] extends BiFunction[T, T, T]
  trait Predicate[T] { @abstract def test(t: T): Boolean }
  trait Consumer[T] { @abstract def accept(t: T): Unit }
  trait BiConsumer[T, U] { @abstract def accept(t: T, u: U): Unit }
  trait Supplier[T] { @abstract def get(): T }
}

package java.util.stream {
  import java.util.{Comparator, Optional}
  import java.util.function.{BinaryOperator, Consumer, Function, Predicate}

  trait Stream[T] extends AutoCloseable {
    def filter(predicate: Predicate[T]): Stream[T]
    def map[R](mapper: Function[T, R]): Stream[R]
    def flatMap[R](mapper: Function[T, Stream[R]]): Stream[R]
    def distinct(): Stream[T]
    def sorted(): Stream[T]
    def sorted(comparator: Comparator[_ >: T]): Stream[T]
    def limit(maxSize: Long): Stream[T]
    def skip(n: Long): Stream[T]
    def forEach(action: Consumer[T]): Unit
    def count(): Long
    def anyMatch(predicate: Predicate[T]): Boolean
    def allMatch(predicate: Predicate[T]): Boolean
    def noneMatch(predicate: Predicate[T]): Boolean
    def findFirst(): Optional[T]
    @js("findFirst") def findAny(): Optional[T]
    def min(comparator: Comparator[T]): Optional[T]
    def max(comparator: Comparator[T]): Optional[T]
    def reduce(identity: T, accumulator: BinaryOperator[T]): T
    def collect[R](collector: Collector[T, R]): R
    def toArray(): Array[Object]
    @static("java.util.stream.Stream") def toList(): java.util.List[T]
    @static("java.util.stream.Stream") def iterator(): java.util.Iterator[T]
    def close(): Unit
    def peek(action: Consumer[T]): Stream[T]
    def takeWhile(predicate: Predicate[T]): Stream[T]
    def dropWhile(predicate: Predicate[T]): Stream[T]
    @js("map") def mapToInt(mapper: Function[T, Int]): IntStream
    @js("map") def mapToLong(mapper: Function[T, Long]): LongStream
    @js("map") def mapToDouble(mapper: Function[T, Double]): DoubleStream
    @missing val flatMapToDouble, flatMapToInt, flatMapToLong, forEachOrdered, isParallel, mapMulti: Nothing
    @missing val mapMultiToDouble, mapMultiToInt, mapMultiToLong, onClose, parallel, sequential, spliterator: Nothing
    @missing val unordered: Nothing
  }
  object Stream {
    def of[T](values: T*): Stream[T]
    @missing val builder, concat, empty, generate, iterate, ofNullable: Nothing
  }

  sealed trait Collector[-T, R] {
    @missing val accumulator, characteristics, combiner, finisher, supplier: Nothing
  }
  object Collectors {
    def toList[T](): Collector[T, java.util.List[T]]
    def toSet[T](): Collector[T, java.util.Set[T]]
    def counting[T](): Collector[T, java.lang.Long]
    def groupingBy[T, K](classifier: Function[T, K]): Collector[T, java.util.Map[K, java.util.List[T]]]
    def groupingBy[T, K, D](classifier: Function[T, K], downstream: Collector[T, D]): Collector[T, java.util.Map[K, D]]
    def toMap[T, K, U](
        keyMapper: Function[T, K], valueMapper: Function[T, U],
        mergeFunction: BinaryOperator[U] = default): Collector[T, java.util.Map[K, U]]
    def joining(): Collector[CharSequence, String]
    def joining(delimiter: CharSequence, prefix: CharSequence = default, suffix: CharSequence = default): Collector[CharSequence, String]
    @missing val averagingDouble, averagingInt, averagingLong, collectingAndThen, filtering: Nothing
    @missing val flatMapping, groupingByConcurrent, mapping, maxBy, minBy, partitioningBy, reducing: Nothing
    @missing val summarizingDouble, summarizingInt, summarizingLong, summingDouble, summingInt, summingLong: Nothing
    @missing val teeing, toCollection, toConcurrentMap, toUnmodifiableList, toUnmodifiableMap, toUnmodifiableSet: Nothing
  }

  @hidden trait NumberStream[N, S] {
    def filter(predicate: Predicate[N]): S
    def map(mapper: Function[N, N]): S
    @js("map") def mapToObj[U](mapper: Function[N, U]): Stream[U]
    def distinct(): S
    @js("self") def boxed(): Stream[N]
    def sorted(): S
    def limit(maxSize: Long): S
    def forEach(action: Consumer[N]): Unit
    def count(): Long
    def anyMatch(predicate: Predicate[N]): Boolean
    def allMatch(predicate: Predicate[N]): Boolean
    def toArray(): Array[N]
    def reduce(identity: N, op: BinaryOperator[N]): N
    @missing val average, max, min: Nothing
  }
  sealed trait IntStream extends NumberStream[Int, IntStream] { @js("sumOfInts") def sum(): Int }
  sealed trait LongStream extends NumberStream[Long, LongStream] { @js("sumOfLongs") def sum(): Long }
  sealed trait DoubleStream extends NumberStream[Double, DoubleStream] { @js("sumOfDoubles") def sum(): Double }
  object IntStream {
    def range(startInclusive: Int, endExclusive: Int): IntStream
    def rangeClosed(startInclusive: Int, endInclusive: Int): IntStream
    @missing val builder, concat, empty, generate, iterate, of: Nothing
  }
}

package java.util.regex {
  final class Pattern private () extends Serializable {
    def pattern(): String
    def flags(): Int
    def matcher(input: CharSequence): Matcher
    def split(input: CharSequence, limit: Int = default): Array[String]
    @missing val asMatchPredicate, asPredicate, splitAsStream: Nothing
  }
  object Pattern {
    val UNIX_LINES, CASE_INSENSITIVE, COMMENTS, MULTILINE, LITERAL, DOTALL, UNICODE_CASE, UNICODE_CHARACTER_CLASS: Int
    def compile(regex: String, flags: Int = default): Pattern
    def matches(regex: String, input: CharSequence): Boolean
    def quote(s: String): String
    @missing val CANON_EQ: Nothing
  }

  final class Matcher private () {
    def pattern(): Pattern
    def reset(): Matcher
    def reset(input: CharSequence): Matcher
    def find(): Boolean
    def find(start: Int): Boolean
    def matches(): Boolean
    def lookingAt(): Boolean
    def groupCount(): Int
    def group(): String
    def group(group: Int): String
    def group(name: String): String
    def start(): Int
    def start(group: Int): Int
    def start(name: String): Int
    def end(): Int
    def end(group: Int): Int
    def end(name: String): Int
    def replaceAll(replacement: String): String
    def replaceFirst(replacement: String): String
    def appendReplacement(sb: StringBuffer, replacement: String): Matcher
    def appendReplacement(sb: java.lang.StringBuilder, replacement: String): Matcher
    def appendTail(sb: StringBuffer): StringBuffer
    def appendTail(sb: java.lang.StringBuilder): java.lang.StringBuilder
    @missing def region
    @missing def results
    @missing val hasAnchoringBounds, hasTransparentBounds, hitEnd, regionEnd, regionStart, requireEnd: Nothing
    @missing val toMatchResult, useAnchoringBounds, usePattern, useTransparentBounds: Nothing
  }
  object Matcher {
    def quoteReplacement(s: String): String
  }
}

package java.util.concurrent {
  final class TimeUnit private () extends Enum[TimeUnit] {
    def convert(sourceDuration: Long, sourceUnit: TimeUnit): Long
    def toNanos(duration: Long): Long
    def toMicros(duration: Long): Long
    def toMillis(duration: Long): Long
    def toSeconds(duration: Long): Long
    def toMinutes(duration: Long): Long
    def toHours(duration: Long): Long
    def toDays(duration: Long): Long
    def sleep(timeout: Long): Unit
    @missing val timedJoin, timedWait, toChronoUnit: Nothing
  }
  object TimeUnit extends EnumStatics[TimeUnit] {
    val NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS: TimeUnit
    @missing val of: Nothing
  }

  class ConcurrentHashMap[K, V] extends java.util.Map[K, V] with Serializable {
    def this(initialCapacity: Int)
    def this(m: java.util.Map[_ <: K, _ <: V])
    @missing val contains, elements, forEachEntry, forEachKey, forEachValue, keys, mappingCount, reduce: Nothing
    @missing val reduceEntries, reduceEntriesToDouble, reduceEntriesToInt, reduceEntriesToLong, reduceKeys: Nothing
    @missing val reduceKeysToDouble, reduceKeysToInt, reduceKeysToLong, reduceToDouble, reduceToInt: Nothing
    @missing val reduceToLong, reduceValues, reduceValuesToDouble, reduceValuesToInt, reduceValuesToLong, search: Nothing
    @missing val searchEntries, searchKeys, searchValues: Nothing
  }

  object ThreadLocalRandom {
    def current(): java.util.Random
  }

  class ConcurrentLinkedQueue[E] extends java.util.Queue[E] with Serializable {
    def this(c: java.util.Collection[_ <: E])
  }
}

package java.util.concurrent.atomic {
  class AtomicReference[V](initialValue: V = default) extends Serializable {
    def get(): V
    def set(newValue: V): Unit
    def getAndSet(newValue: V): V
    def updateAndGet(updateFunction: java.util.function.UnaryOperator[V]): V
    def compareAndSet(expectedValue: V, newValue: V): Boolean
    @missing val accumulateAndGet, compareAndExchange, compareAndExchangeAcquire, compareAndExchangeRelease: Nothing
    @missing val getAcquire, getAndAccumulate, getAndUpdate, getOpaque, getPlain, lazySet, setOpaque, setPlain: Nothing
    @missing val setRelease, weakCompareAndSet, weakCompareAndSetAcquire, weakCompareAndSetPlain: Nothing
    @missing val weakCompareAndSetRelease, weakCompareAndSetVolatile: Nothing
  }

  class AtomicBoolean(initialValue: Boolean = default) extends Serializable {
    def get(): Boolean
    def set(newValue: Boolean): Unit
    def getAndSet(newValue: Boolean): Boolean
    def compareAndSet(expectedValue: Boolean, newValue: Boolean): Boolean
    @missing val compareAndExchange, compareAndExchangeAcquire, compareAndExchangeRelease, getAcquire, getOpaque: Nothing
    @missing val getPlain, lazySet, setOpaque, setPlain, setRelease, weakCompareAndSet, weakCompareAndSetAcquire: Nothing
    @missing val weakCompareAndSetPlain, weakCompareAndSetRelease, weakCompareAndSetVolatile: Nothing
  }

  @hidden trait AtomicNumber[N] extends Serializable {
    def get(): N
    def set(newValue: N): Unit
    def getAndSet(newValue: N): N
    def compareAndSet(expectedValue: N, newValue: N): Boolean
    def getAndAdd(delta: N): N
    def addAndGet(delta: N): N
    def getAndIncrement(): N
    def getAndDecrement(): N
    def incrementAndGet(): N
    def decrementAndGet(): N
    def updateAndGet(updateFunction: java.util.function.UnaryOperator[N]): N
    def intValue(): Int
    def longValue(): Long
    def doubleValue(): Double
  }
  class AtomicInteger(initialValue: Int = default) extends AtomicNumber[Int] {
    @missing val accumulateAndGet, byteValue, compareAndExchange, compareAndExchangeAcquire: Nothing
    @missing val compareAndExchangeRelease, floatValue, getAcquire, getAndAccumulate, getAndUpdate, getOpaque: Nothing
    @missing val getPlain, lazySet, setOpaque, setPlain, setRelease, shortValue, weakCompareAndSet: Nothing
    @missing val weakCompareAndSetAcquire, weakCompareAndSetPlain, weakCompareAndSetRelease: Nothing
    @missing val weakCompareAndSetVolatile: Nothing
  }
  class AtomicLong(initialValue: Long = default) extends AtomicNumber[Long] {
    @missing val accumulateAndGet, byteValue, compareAndExchange, compareAndExchangeAcquire: Nothing
    @missing val compareAndExchangeRelease, floatValue, getAcquire, getAndAccumulate, getAndUpdate, getOpaque: Nothing
    @missing val getPlain, lazySet, setOpaque, setPlain, setRelease, shortValue, weakCompareAndSet: Nothing
    @missing val weakCompareAndSetAcquire, weakCompareAndSetPlain, weakCompareAndSetRelease: Nothing
    @missing val weakCompareAndSetVolatile: Nothing
  }
}

package java.util.zip {
  class GZIPInputStream(in: java.io.InputStream, size: Int = default) extends java.io.InputStream
  class GZIPOutputStream(out: java.io.OutputStream) extends java.io.OutputStream {
    def finish(): Unit
  }

  class CRC32 {
    def update(b: Int): Unit
    def update(b: Array[Byte]): Unit
    def update(b: Array[Byte], off: Int, len: Int): Unit
    def getValue(): Long
    def reset(): Unit
  }

  @missing class ZipFile
  @missing class ZipInputStream
  @missing class ZipOutputStream
}

package java.security {
  class MessageDigest private () {
    def update(input: Byte): Unit
    def update(input: Array[Byte]): Unit
    def update(input: Array[Byte], offset: Int, len: Int): Unit
    def digest(): Array[Byte]
    def digest(input: Array[Byte]): Array[Byte]
    def reset(): Unit
    def getAlgorithm(): String
    def getDigestLength(): Int
    @missing val getProvider: Nothing
  }
  object MessageDigest {
    def getInstance(algorithm: String): MessageDigest
    @missing val isEqual: Nothing
  }

  class SecureRandom extends java.util.Random {
    @missing val generateSeed, getAlgorithm, getParameters, getProvider, reseed: Nothing
  }
}
