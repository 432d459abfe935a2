// Spark's class path holds these libraries. Only their everyday helpers are here.
package org.apache.commons.lang3 {
  object StringUtils {
    val EMPTY, SPACE: String
    def isEmpty(cs: CharSequence): Boolean
    def isBlank(cs: CharSequence): Boolean
    def isNotEmpty(cs: CharSequence): Boolean
    def isNotBlank(cs: CharSequence): Boolean
    def isAnyEmpty(css: CharSequence*): Boolean
    def isAnyBlank(css: CharSequence*): Boolean
    def isNoneEmpty(css: CharSequence*): Boolean
    def isNoneBlank(css: CharSequence*): Boolean
    def isNumeric(cs: CharSequence): Boolean
    def isAlpha(cs: CharSequence): Boolean
    def isAlphanumeric(cs: CharSequence): Boolean
    def length(cs: CharSequence): Int
    def defaultString(str: String, nullDefault: String = default): String
    def defaultIfEmpty[T <: CharSequence](str: T, defaultStr: T): T
    def defaultIfBlank[T <: CharSequence](str: T, defaultStr: T): T
    def trim(str: String): String
    def trimToEmpty(str: String): String
    def trimToNull(str: String): String
    def strip(str: String, stripChars: String = default): String
    def stripStart(str: String, stripChars: String): String
    def stripEnd(str: String, stripChars: String): String
    def stripAccents(input: String): String
    def deleteWhitespace(str: String): String
    def normalizeSpace(str: String): String
    def upperCase(str: String): String
    def lowerCase(str: String): String
    def capitalize(str: String): String
    def uncapitalize(str: String): String
    def reverse(str: String): String
    def repeat(str: String, repeat: Int): String
    def leftPad(str: String, size: Int, padStr: String = default): String
    def leftPad(str: String, size: Int, padChar: Char): String
    def rightPad(str: String, size: Int, padStr: String = default): String
    def rightPad(str: String, size: Int, padChar: Char): String
    def left(str: String, len: Int): String
    def right(str: String, len: Int): String
    def substring(str: String, start: Int, end: Int = default): String
    def substringBefore(str: String, separator: String): String
    def substringAfter(str: String, separator: String): String
    def substringBeforeLast(str: String, separator: String): String
    def substringAfterLast(str: String, separator: String): String
    def substringBetween(str: String, open: String, close: String = default): String
    def split(str: String, separatorChars: String = default): Array[String]
    def split(str: String, separatorChar: Char): Array[String]
    def splitPreserveAllTokens(str: String, separatorChars: String = default): Array[String]
    def splitPreserveAllTokens(str: String, separatorChar: Char): Array[String]
    def replace(text: String, searchString: String, replacement: String): String
    def remove(str: String, remove: String): String
    def remove(str: String, remove: Char): String
    def removeStart(str: String, remove: String): String
    def removeEnd(str: String, remove: String): String
    def countMatches(str: CharSequence, sub: String): Int
    def countMatches(str: CharSequence, ch: Char): Int
    def contains(seq: CharSequence, searchSeq: CharSequence): Boolean
    def containsIgnoreCase(str: CharSequence, searchStr: CharSequence): Boolean
    @js("areEqual") def equals(cs1: CharSequence, cs2: CharSequence): Boolean
    def equalsIgnoreCase(cs1: CharSequence, cs2: CharSequence): Boolean
    def startsWith(str: CharSequence, prefix: CharSequence): Boolean
    def endsWith(str: CharSequence, suffix: CharSequence): Boolean
    def join(iterable: java.lang.Iterable[_], separator: String): String
    @missing val abbreviate, center, chomp, chop, containsAny, containsOnly, difference, getDigits: Nothing
    @missing val getLevenshteinDistance, indexOf, isAllLowerCase, isAllUpperCase, isNumericSpace, lastIndexOf: Nothing
    @missing val mid, ordinalIndexOf, replaceChars, replaceEach, splitByWholeSeparator, startsWithAny, swapCase: Nothing
  }
}

package org.apache.commons.lang3.exception {
  object ExceptionUtils {
    def getMessage(th: Throwable): String
    def getRootCause(throwable: Throwable): Throwable
    def getRootCauseMessage(throwable: Throwable): String
    def getStackTrace(throwable: Throwable): String
  }
}

package org.apache.commons.io {
  import java.io.{File, InputStream}
  import java.nio.charset.Charset

  object FileUtils {
    def deleteDirectory(directory: File): Unit
    def deleteQuietly(file: File): Boolean
    def forceMkdir(directory: File): Unit
    def copyFile(srcFile: File, destFile: File): Unit
    def copyDirectory(srcDir: File, destDir: File): Unit
    def readFileToString(file: File, charset: Charset = default): String
    def readFileToString(file: File, charsetName: String): String
    def readFileToByteArray(file: File): Array[Byte]
    def readLines(file: File, charset: Charset = default): java.util.List[String]
    def readLines(file: File, charsetName: String): java.util.List[String]
    def writeStringToFile(file: File, data: String, charset: Charset = default, append: Boolean = default): Unit
    def writeStringToFile(file: File, data: String, charsetName: String, append: Boolean = default): Unit
    @missing val byteCountToDisplaySize, cleanDirectory, copyURLToFile, forceDelete, listFiles: Nothing
    @missing val moveDirectory, moveFile, sizeOf, sizeOfDirectory, touch, write, writeLines: Nothing
  }

  object IOUtils {
    @js("readText") def toString(input: InputStream, charset: Charset): String
    @js("readText") def toString(input: InputStream, charsetName: String): String
    def toByteArray(inputStream: InputStream): Array[Byte]
    @missing val closeQuietly, copy, readLines, toInputStream, write: Nothing
  }

  object FilenameUtils {
    def getName(fileName: String): String
    def getBaseName(fileName: String): String
    def getExtension(fileName: String): String
    def removeExtension(fileName: String): String
    @missing val concat, getFullPath, getPath, normalize: Nothing
  }
}

package org.apache.commons.codec.digest {
  object DigestUtils {
    def md5(data: String): Array[Byte]
    def md5(data: Array[Byte]): Array[Byte]
    def md5Hex(data: String): String
    def md5Hex(data: Array[Byte]): String
    def sha1(data: String): Array[Byte]
    def sha1(data: Array[Byte]): Array[Byte]
    def sha1Hex(data: String): String
    def sha1Hex(data: Array[Byte]): String
    def sha256(data: String): Array[Byte]
    def sha256(data: Array[Byte]): Array[Byte]
    def sha256Hex(data: String): String
    def sha256Hex(data: Array[Byte]): String
    def sha512(data: String): Array[Byte]
    def sha512(data: Array[Byte]): Array[Byte]
    def sha512Hex(data: String): String
    def sha512Hex(data: Array[Byte]): String
  }
}

package scala.reflect.io {
  class Directory(jfile: java.io.File) {
    def exists: Boolean
    def deleteRecursively(): Boolean
    @missing val createDirectory, deepFiles, deepList, dirs, files, list: Nothing
  }
}
