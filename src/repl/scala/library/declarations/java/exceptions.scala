// Each takes the four forms of Throwable's constructor.
package java.lang {
  class Throwable(message: String = default, cause: Throwable = default) extends java.io.Serializable {
    def this(cause: Throwable)
    def getMessage(): String
    def getLocalizedMessage(): String
    def getCause(): Throwable
    def initCause(cause: Throwable): Throwable
    @static("java.lang.ThrowableOps") def addSuppressed(exception: Throwable): Unit
    @static("java.lang.ThrowableOps") def getSuppressed(): Array[Throwable]
    @static("java.lang.ThrowableOps") def fillInStackTrace(): Throwable
    @static("java.lang.ThrowableOps") def printStackTrace(): Unit
    @static("java.lang.ThrowableOps") def printStackTrace(s: java.io.PrintStream): Unit
    @static("java.lang.ThrowableOps") def printStackTrace(s: java.io.PrintWriter): Unit
    @static("java.lang.ThrowableOps") def getStackTrace(): Array[StackTraceElement]
  }

  final class StackTraceElement private () {
    @missing val getClassLoaderName, getClassName, getFileName, getLineNumber, getMethodName, getModuleName: Nothing
    @missing val getModuleVersion, isNativeMethod: Nothing
  }

  class Exception(message: String = default, cause: Throwable = default) extends Throwable { def this(cause: Throwable) }
  class Error(message: String = default, cause: Throwable = default) extends Throwable { def this(cause: Throwable) }
  class RuntimeException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class InterruptedException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class CloneNotSupportedException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class ReflectiveOperationException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class ClassNotFoundException(message: String = default, cause: Throwable = default) extends ReflectiveOperationException { def this(cause: Throwable) }
  class ArithmeticException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class ArrayStoreException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class ClassCastException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class IllegalArgumentException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class IllegalStateException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class IndexOutOfBoundsException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class NegativeArraySizeException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class NullPointerException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class SecurityException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class UnsupportedOperationException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class NumberFormatException(message: String = default, cause: Throwable = default) extends IllegalArgumentException { def this(cause: Throwable) }
  class ArrayIndexOutOfBoundsException(message: String = default, cause: Throwable = default) extends IndexOutOfBoundsException { def this(cause: Throwable) }
  class StringIndexOutOfBoundsException(message: String = default, cause: Throwable = default) extends IndexOutOfBoundsException { def this(cause: Throwable) }
  class AssertionError(message: String = default, cause: Throwable = default) extends Error {
    def this(cause: Throwable)
    @js("describing") def this(detailMessage: Any)
  }
  class VirtualMachineError(message: String = default, cause: Throwable = default) extends Error { def this(cause: Throwable) }
  class StackOverflowError(message: String = default, cause: Throwable = default) extends VirtualMachineError { def this(cause: Throwable) }
  class OutOfMemoryError(message: String = default, cause: Throwable = default) extends VirtualMachineError { def this(cause: Throwable) }
}

package java.util {
  class NoSuchElementException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class ConcurrentModificationException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class EmptyStackException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
  class InputMismatchException(message: String = default, cause: Throwable = default) extends NoSuchElementException { def this(cause: Throwable) }
  class IllegalFormatException(message: String = default, cause: Throwable = default) extends IllegalArgumentException { def this(cause: Throwable) }
  class IllegalFormatConversionException(message: String = default, cause: Throwable = default) extends IllegalFormatException { def this(cause: Throwable) }
  class MissingFormatArgumentException(message: String = default, cause: Throwable = default) extends IllegalFormatException { def this(cause: Throwable) }
  class UnknownFormatConversionException(message: String = default, cause: Throwable = default) extends IllegalFormatException { def this(cause: Throwable) }
}

package java.util.regex {
  class PatternSyntaxException(message: String = default, cause: Throwable = default) extends IllegalArgumentException { def this(cause: Throwable) }
}

package java.util.concurrent {
  class TimeoutException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class ExecutionException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
}

package java.io {
  class IOException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
  class FileNotFoundException(message: String = default, cause: Throwable = default) extends IOException { def this(cause: Throwable) }
  class EOFException(message: String = default, cause: Throwable = default) extends IOException { def this(cause: Throwable) }
  class NotSerializableException(message: String = default, cause: Throwable = default) extends IOException { def this(cause: Throwable) }
  class UnsupportedEncodingException(message: String = default, cause: Throwable = default) extends IOException { def this(cause: Throwable) }
  class UncheckedIOException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
}

package java.nio.file {
  class FileSystemException(message: String = default, cause: Throwable = default) extends java.io.IOException { def this(cause: Throwable) }
  class NoSuchFileException(message: String = default, cause: Throwable = default) extends FileSystemException { def this(cause: Throwable) }
  class FileAlreadyExistsException(message: String = default, cause: Throwable = default) extends FileSystemException { def this(cause: Throwable) }
  class DirectoryNotEmptyException(message: String = default, cause: Throwable = default) extends FileSystemException { def this(cause: Throwable) }
  class NotDirectoryException(message: String = default, cause: Throwable = default) extends FileSystemException { def this(cause: Throwable) }
  class AccessDeniedException(message: String = default, cause: Throwable = default) extends FileSystemException { def this(cause: Throwable) }
}

package java.nio.charset {
  class MalformedInputException(message: String = default, cause: Throwable = default) extends java.io.IOException { def this(cause: Throwable) }
  class UnsupportedCharsetException(message: String = default, cause: Throwable = default) extends IllegalArgumentException { def this(cause: Throwable) }
}

package java.security {
  class NoSuchAlgorithmException(message: String = default, cause: Throwable = default) extends Exception { def this(cause: Throwable) }
}

package java.sql {
  class SQLException(message: String = default, cause: Throwable = default) extends Exception {
    def this(cause: Throwable)
    def getSQLState(): String
    def getErrorCode(): Int
  }
  class SQLSyntaxErrorException(message: String = default, cause: Throwable = default) extends SQLException
}

package java.text {
  class ParseException(s: String, errorOffset: Int) extends Exception { def getErrorOffset(): Int }
}

package java.time {
  class DateTimeException(message: String = default, cause: Throwable = default) extends RuntimeException { def this(cause: Throwable) }
}

package java.time.format {
  class DateTimeParseException(message: String = default, cause: Throwable = default) extends java.time.DateTimeException { def this(cause: Throwable) }
}

package java.time.temporal {
  class UnsupportedTemporalTypeException(message: String = default, cause: Throwable = default) extends java.time.DateTimeException { def this(cause: Throwable) }
}

package java.lang.reflect {
  final class Field private () {
    def getName(): String
    def get(obj: Any): Object
    def setAccessible(flag: Boolean): Unit
    @missing val getAnnotations, getGenericType, getModifiers, getType, isSynthetic, set: Nothing
  }
}
