package java.lang

import scala.{Boolean, Byte, Double, Float, Long, Short}
import java.util.Locale
import java.nio.charset.Charset

trait Cloneable

trait AutoCloseable {
  @abstract def close(): Unit
}

trait Runnable {
  @abstract def run(): Unit
}

@static("java.lang.ComparableOps") trait Comparable[T] {
  @abstract def compareTo(o: T): Int
}

trait Iterable[T] {
  @abstract def iterator(): java.util.Iterator[T]
  def forEach(action: java.util.function.Consumer[T]): Unit
}

trait CharSequence {
  @static("java.lang.CharSequenceOps") def length(): Int
  @static("java.lang.CharSequenceOps") def charAt(index: Int): Char
  @static("java.lang.CharSequenceOps") def subSequence(start: Int, end: Int): CharSequence
}

abstract class Enum[E] extends Comparable[E] with java.io.Serializable {
  def name(): String
  def ordinal(): Int
}

@hidden trait EnumStatics[E] {
  def values(): Array[E]
  def valueOf(name: String): E
}

@static("java.lang.StringValue") final class String extends CharSequence with Comparable[String] with java.io.Serializable {
  def this(original: String)
  def this(value: Array[Char])
  @js("ofChars") def this(value: Array[Char], offset: Int, count: Int)
  @js("ofBytes") def this(bytes: Array[Byte])
  @js("ofBytes") def this(bytes: Array[Byte], charsetName: String)
  @js("ofBytes") def this(bytes: Array[Byte], charset: Charset)
  @js("ofByteRange") def this(bytes: Array[Byte], offset: Int, length: Int)
  @js("ofByteRange") def this(bytes: Array[Byte], offset: Int, length: Int, charsetName: String)
  @js("ofByteRange") def this(bytes: Array[Byte], offset: Int, length: Int, charset: Charset)
  def length(): Int
  def isEmpty(): Boolean
  def isBlank(): Boolean
  def charAt(index: Int): Char
  def codePointAt(index: Int): Int
  def codePointCount(beginIndex: Int, endIndex: Int): Int
  def compareTo(anotherString: String): Int
  def compareToIgnoreCase(str: String): Int
  def equalsIgnoreCase(anotherString: String): Boolean
  def contentEquals(cs: CharSequence): Boolean
  def regionMatches(toffset: Int, other: String, ooffset: Int, len: Int): Boolean
  @js("regionMatchesCased") def regionMatches(ignoreCase: Boolean, toffset: Int, other: String, ooffset: Int, len: Int): Boolean
  def contains(s: CharSequence): Boolean
  def contains(elem: Char): Boolean
  def startsWith(prefix: String): Boolean
  def startsWith(prefix: String, toffset: Int): Boolean
  def endsWith(suffix: String): Boolean
  def indexOf(ch: Int): Int
  def indexOf(ch: Int, fromIndex: Int): Int
  def indexOf(str: String): Int
  def indexOf(str: String, fromIndex: Int): Int
  def lastIndexOf(ch: Int): Int
  def lastIndexOf(ch: Int, fromIndex: Int): Int
  def lastIndexOf(str: String): Int
  def lastIndexOf(str: String, fromIndex: Int): Int
  def substring(beginIndex: Int): String
  def substring(beginIndex: Int, endIndex: Int): String
  def concat(str: String): String
  def repeat(count: Int): String
  def replace(oldChar: Char, newChar: Char): String
  def replace(target: CharSequence, replacement: CharSequence): String
  def replaceAll(regex: String, replacement: String): String
  def replaceFirst(regex: String, replacement: String): String
  def matches(regex: String): Boolean
  def split(regex: String): Array[String]
  def split(regex: String, limit: Int): Array[String]
  @js("splitAtChars") def split(separator: Char): Array[String]
  @js("splitAtChars") def split(separators: Array[Char]): Array[String]
  def toLowerCase(): String
  def toLowerCase(locale: Locale): String
  def toUpperCase(): String
  def toUpperCase(locale: Locale): String
  def trim(): String
  def strip(): String
  def stripLeading(): String
  def stripTrailing(): String
  def stripIndent(): String
  def indent(n: Int): String
  def formatted(args: Any*): String
  def intern(): String
  def toCharArray(): Array[Char]
  def getBytes(): Array[Byte]
  def getBytes(charsetName: String): Array[Byte]
  def getBytes(charset: Charset): Array[Byte]
  def lines(): java.util.stream.Stream[String]
  def chars(): java.util.stream.IntStream
  def codePoints(): java.util.stream.IntStream
  def translateEscapes(): String
  @missing val codePointBefore, getChars, offsetByCodePoints, transform: Nothing
}

object String {
  def valueOf(obj: Any): String
  @js("copyValueOf") def valueOf(data: Array[Char]): String
  def copyValueOf(data: Array[Char]): String
  def format(format: String, args: Any*): String
  @js("formatIn") def format(l: Locale, format: String, args: Any*): String
  def join(delimiter: CharSequence, elements: CharSequence*): String
  def join(delimiter: CharSequence, elements: Iterable[_ <: CharSequence]): String
  val CASE_INSENSITIVE_ORDER: java.util.Comparator[String]
}

@hidden trait AbstractStringBuilder extends CharSequence with java.io.Serializable {
  def append(x: Any): this.type
  @js("appendChars") def append(str: Array[Char]): this.type
  def appendCodePoint(codePoint: Int): this.type
  def insert(offset: Int, x: Any): this.type
  def delete(start: Int, end: Int): this.type
  def deleteCharAt(index: Int): this.type
  def replace(start: Int, end: Int, str: String): this.type
  @js("reverseInPlace") def reverse(): this.type
  def setCharAt(index: Int, ch: Char): Unit
  def setLength(newLength: Int): Unit
  def isEmpty(): Boolean
  def substring(start: Int): String
  def substring(start: Int, end: Int): String
  @js("indexOfText") def indexOf(str: String): Int
  @js("indexOfText") def indexOf(str: String, fromIndex: Int): Int
  @js("lastIndexOfText") def lastIndexOf(str: String): Int
  def ensureCapacity(minimumCapacity: Int): Unit
  def compareTo(another: AbstractStringBuilder): Int
  @missing def capacity
}

final class StringBuilder extends AbstractStringBuilder {
  def this(capacity: Int)
  def this(str: String)
  @missing val codePointAt, codePointBefore, codePointCount, getChars, offsetByCodePoints, trimToSize: Nothing
}

final class StringBuffer extends AbstractStringBuilder {
  def this(capacity: Int)
  def this(str: String)
  @missing val codePointAt, codePointBefore, codePointCount, getChars, offsetByCodePoints, trimToSize: Nothing
}

object Math extends scala.MathFunctions {
  val PI: Double
  @missing val absExact, fma, multiplyFull, multiplyHigh: Nothing
}

object StrictMath extends scala.MathFunctions {
  val PI: Double
  @missing val absExact, fma, multiplyFull, multiplyHigh: Nothing
}

final class Class[T] private () extends java.io.Serializable {
  def getName(): String
  def getSimpleName(): String
  def getCanonicalName(): String
  @js("getCanonicalName") def getTypeName(): String
  def getPackageName(): String
  def isInstance(obj: Any): Boolean
  def cast(obj: Any): T
  def isAssignableFrom(cls: Class[_]): Boolean
  def isArray(): Boolean
  def isPrimitive(): Boolean
  def getComponentType(): Class[_]
  def getDeclaredFields(): Array[java.lang.reflect.Field]
  def getDeclaredField(name: String): java.lang.reflect.Field
  @missing def getSuperclass
  @missing def getInterfaces
  @missing def getMethods
  @missing def getMethod
  @missing def getDeclaredMethods
  @missing def getFields
  @missing def getConstructors
  @missing def newInstance
  @missing def getClassLoader
  @missing def getResource
  @missing def getResourceAsStream
  @missing val arrayType, asSubclass, componentType, descriptorString, desiredAssertionStatus: Nothing
  @missing val getClasses, getConstructor, getDeclaredClasses, getDeclaredConstructor, getDeclaredConstructors: Nothing
  @missing val getDeclaredMethod, getDeclaringClass, getEnclosingClass, getEnclosingConstructor: Nothing
  @missing val getEnclosingMethod, getEnumConstants, getField, getGenericInterfaces, getGenericSuperclass: Nothing
  @missing val getModifiers, getModule, getPackage, getProtectionDomain, getSigners, getTypeParameters: Nothing
  @missing val isAnonymousClass, isEnum, isHidden, isInterface, isLocalClass, isMemberClass, isSynthetic: Nothing
  @missing val toGenericString: Nothing
}

object Class {
  def forName(className: String): Class[_]
}

final class Void private ()

object System {
  def out: java.io.PrintStream
  def err: java.io.PrintStream
  def in: java.io.InputStream
  def currentTimeMillis(): Long
  def nanoTime(): Long
  def lineSeparator(): String
  def getProperty(key: String): String
  def getProperty(key: String, default: String): String
  def setProperty(key: String, value: String): String
  def clearProperty(key: String): String
  def getProperties(): java.util.Properties
  def getenv(name: String): String
  def getenv(): java.util.Map[String, String]
  def arraycopy(src: AnyRef, srcPos: Int, dest: AnyRef, destPos: Int, length: Int): Unit
  def identityHashCode(x: Any): Int
  def exit(status: Int): Unit
  def gc(): Unit
  @missing def setOut
  @missing def setErr
  @missing val console, getLogger, getSecurityManager, inheritedChannel, load, loadLibrary, mapLibraryName: Nothing
  @missing val runFinalization, setIn, setProperties, setSecurityManager: Nothing
}

class Runtime private () {
  def addShutdownHook(hook: Thread): Unit
  def availableProcessors(): Int
  def maxMemory(): Long
  def totalMemory(): Long
  def freeMemory(): Long
  def gc(): Unit
  @missing def exec
  @missing val exit, halt, load, loadLibrary, removeShutdownHook, runFinalization: Nothing
}

object Runtime {
  def getRuntime(): Runtime
  @missing val version: Nothing
}

@missing class ProcessBuilder
