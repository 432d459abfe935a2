package java.io {
  import java.nio.charset.Charset

  trait Serializable extends Any
  trait Closeable extends AutoCloseable

  class File(pathname: String) extends Comparable[File] with Serializable {
    def this(parent: String, child: String)
    def this(parent: File, child: String)
    def this(uri: java.net.URI)
    def getName(): String
    @js("toString") def getPath(): String
    @js("parentName") def getParent(): String
    def getParentFile(): File
    def isAbsolute(): Boolean
    def getAbsolutePath(): String
    def getAbsoluteFile(): File
    def getCanonicalPath(): String
    def getCanonicalFile(): File
    @static("java.nio.file.Path") def toPath(): java.nio.file.Path
    def toURI(): java.net.URI
    def exists(): Boolean
    def isFile(): Boolean
    def isDirectory(): Boolean
    def isHidden(): Boolean
    def canRead(): Boolean
    def canWrite(): Boolean
    def canExecute(): Boolean
    def length(): Long
    def lastModified(): Long
    def setLastModified(time: Long): Boolean
    def list(): Array[String]
    def list(filter: FilenameFilter): Array[String]
    def listFiles(): Array[File]
    def listFiles(filter: FilenameFilter): Array[File]
    @js("listAccepted") def listFiles(filter: FileFilter): Array[File]
    def createNewFile(): Boolean
    def mkdir(): Boolean
    def mkdirs(): Boolean
    def renameTo(dest: File): Boolean
    def delete(): Boolean
    def deleteOnExit(): Unit
    @missing def setExecutable
    @missing def setReadable
    @missing def setWritable
    @missing def getFreeSpace
    @missing val getTotalSpace, getUsableSpace, setReadOnly, toURL: Nothing
  }
  object File {
    val separator, pathSeparator: String
    val separatorChar: Char
    def createTempFile(prefix: String, suffix: String, directory: File = default): File
    @missing val listRoots, pathSeparatorChar: Nothing
  }

  trait FileFilter { @abstract def accept(pathname: File): Boolean }
  trait FilenameFilter { @abstract def accept(dir: File, name: String): Boolean }

  sealed abstract class InputStream extends Closeable {
    def read(): Int
    def read(b: Array[Byte]): Int
    def read(b: Array[Byte], off: Int, len: Int): Int
    def readAllBytes(): Array[Byte]
    def readNBytes(len: Int): Array[Byte]
    def skip(n: Long): Long
    def transferTo(out: OutputStream): Long
    def available(): Int
    def close(): Unit
    @missing def mark
    @missing def reset
    @missing val markSupported, skipNBytes: Nothing
  }
  class ByteArrayInputStream(buf: Array[Byte]) extends InputStream
  class BufferedInputStream(in: InputStream, size: Int = default) extends InputStream
  class FileInputStream(name: String) extends InputStream {
    def this(file: File)
    @missing val getChannel, getFD: Nothing
  }

  sealed abstract class OutputStream extends Closeable {
    def write(b: Int): Unit
    def write(b: Array[Byte]): Unit
    def write(b: Array[Byte], off: Int, len: Int): Unit
    def flush(): Unit
    def close(): Unit
  }
  class ByteArrayOutputStream(size: Int = default) extends OutputStream {
    def size(): Int
    def reset(): Unit
    def toByteArray(): Array[Byte]
    def toString(charsetName: String): String
    def toString(charset: Charset): String
    @missing val writeBytes, writeTo: Nothing
  }
  class BufferedOutputStream(out: OutputStream, size: Int = default) extends OutputStream
  class FileOutputStream(name: String) extends OutputStream {
    def this(name: String, append: Boolean)
    def this(file: File)
    def this(file: File, append: Boolean)
    @missing val getChannel, getFD: Nothing
  }

  sealed abstract class Reader extends Closeable {
    def read(): Int
    def read(cbuf: Array[Char]): Int
    def read(cbuf: Array[Char], off: Int, len: Int): Int
    def ready(): Boolean
    def close(): Unit
    @missing val mark, markSupported, reset, skip, transferTo: Nothing
  }
  class StringReader(s: String) extends Reader
  class InputStreamReader(in: InputStream) extends Reader {
    def this(in: InputStream, charsetName: String)
    def this(in: InputStream, cs: Charset)
    @missing val getEncoding: Nothing
  }
  class FileReader(fileName: String) extends InputStreamReader {
    def this(fileName: String, charset: Charset)
    def this(file: File)
    def this(file: File, charset: Charset)
  }
  class BufferedReader(in: Reader, sz: Int = default) extends Reader {
    def readLine(): String
    def lines(): java.util.stream.Stream[String]
  }

  sealed abstract class Writer extends Closeable {
    def write(c: Int): Unit
    def write(str: String): Unit
    def write(str: String, off: Int, len: Int): Unit
    def write(cbuf: Array[Char]): Unit
    def write(cbuf: Array[Char], off: Int, len: Int): Unit
    def append(x: Any): this.type
    def flush(): Unit
    def close(): Unit
  }
  class StringWriter extends Writer {
    @js("toString") def getBuffer(): CharSequence
  }
  class BufferedWriter(out: Writer, sz: Int = default) extends Writer {
    def newLine(): Unit
  }
  class OutputStreamWriter(out: OutputStream) extends Writer {
    def this(out: OutputStream, charsetName: String)
    def this(out: OutputStream, cs: Charset)
    @missing val getEncoding: Nothing
  }
  class FileWriter(fileName: String) extends OutputStreamWriter {
    def this(fileName: String, append: Boolean)
    def this(fileName: String, charset: Charset)
    def this(fileName: String, charset: Charset, append: Boolean)
    def this(file: File)
    def this(file: File, append: Boolean)
    def this(file: File, charset: Charset)
    def this(file: File, charset: Charset, append: Boolean)
  }

  @hidden trait Printing {
    def print(x: Any): Unit
    def println(): Unit
    def println(x: Any): Unit
    def printf(format: String, args: Any*): this.type
    @js("printf") def format(format: String, args: Any*): this.type
  }
  class PrintWriter(out: Writer) extends Writer with Printing {
    def this(out: Writer, autoFlush: Boolean)
    def this(out: OutputStream)
    def this(out: OutputStream, autoFlush: Boolean)
    def this(fileName: String)
    def this(fileName: String, csn: String)
    def this(fileName: String, charset: Charset)
    def this(file: File)
    def this(file: File, csn: String)
    def this(file: File, charset: Charset)
    def checkError(): Boolean
  }
  class PrintStream(out: OutputStream) extends OutputStream with Printing {
    def this(out: OutputStream, autoFlush: Boolean)
    def this(fileName: String)
    def this(file: File)
    def append(x: Any): this.type
    @missing val checkError, writeBytes: Nothing
  }

  class ObjectInputStream(in: InputStream) extends DataInputStream(in) {
    def readObject(): Object
  }
  class ObjectOutputStream(out: OutputStream) extends DataOutputStream(out) {
    def writeObject(obj: Any): Unit
  }
  @missing class RandomAccessFile
}

package java.nio.charset {
  final class Charset private () {
    def name(): String
    @js("name") def displayName(): String
    @missing def encode
    @missing def decode
    @missing val aliases, canEncode, compareTo, contains, isRegistered, newDecoder, newEncoder: Nothing
  }
  object Charset {
    def forName(charsetName: String): Charset
    def defaultCharset(): Charset
    def isSupported(charsetName: String): Boolean
    @missing val availableCharsets: Nothing
  }
  object StandardCharsets {
    val US_ASCII, ISO_8859_1, UTF_8, UTF_16BE, UTF_16LE, UTF_16: Charset
  }

  final class CodingErrorAction private ()
  object CodingErrorAction {
    val IGNORE, REPLACE, REPORT: CodingErrorAction
  }
}

package java.nio.file {
  import java.io.{BufferedReader, BufferedWriter, InputStream, OutputStream}
  import java.nio.charset.Charset
  import java.util.stream.Stream

  sealed trait Path extends Comparable[Path] {
    def getFileName(): Path
    def getParent(): Path
    def getRoot(): Path
    def getNameCount(): Int
    @js("nameAt") def getName(index: Int): Path
    def subpath(beginIndex: Int, endIndex: Int): Path
    def isAbsolute(): Boolean
    def startsWith(other: Path): Boolean
    def startsWith(other: String): Boolean
    def endsWith(other: Path): Boolean
    def endsWith(other: String): Boolean
    def resolve(other: Path): Path
    def resolve(other: String): Path
    def resolveSibling(other: Path): Path
    def resolveSibling(other: String): Path
    def relativize(other: Path): Path
    def normalize(): Path
    def toAbsolutePath(): Path
    def toRealPath(): Path
    def toFile(): java.io.File
    def toUri(): java.net.URI
    def iterator(): java.util.Iterator[Path]
    @missing val forEach, getFileSystem, register, spliterator: Nothing
  }
  object Path {
    def of(first: String, more: String*): Path
    def of(uri: java.net.URI): Path
  }
  object Paths {
    def get(first: String, more: String*): Path
    def get(uri: java.net.URI): Path
  }

  sealed trait DirectoryStream[T] extends java.lang.Iterable[T] with java.io.Closeable

  sealed trait OpenOption
  final class StandardOpenOption private () extends Enum[StandardOpenOption] with OpenOption
  object StandardOpenOption extends EnumStatics[StandardOpenOption] {
    val READ, WRITE, APPEND, TRUNCATE_EXISTING, CREATE, CREATE_NEW: StandardOpenOption
    @missing val DELETE_ON_CLOSE, DSYNC, SPARSE, SYNC: Nothing
  }

  sealed trait CopyOption
  final class StandardCopyOption private () extends Enum[StandardCopyOption] with CopyOption
  object StandardCopyOption extends EnumStatics[StandardCopyOption] {
    val REPLACE_EXISTING, COPY_ATTRIBUTES, ATOMIC_MOVE: StandardCopyOption
  }

  object Files {
    def exists(path: Path): Boolean
    def notExists(path: Path): Boolean
    def isDirectory(path: Path): Boolean
    def isRegularFile(path: Path): Boolean
    def isReadable(path: Path): Boolean
    def isWritable(path: Path): Boolean
    def isHidden(path: Path): Boolean
    def isSymbolicLink(path: Path): Boolean
    def isSameFile(path: Path, path2: Path): Boolean
    def size(path: Path): Long
    def getLastModifiedTime(path: Path): java.nio.file.attribute.FileTime
    def newDirectoryStream(dir: Path, glob: String = default): DirectoryStream[Path]
    @js("copyStream") def copy(in: InputStream, target: Path, options: CopyOption*): Long
    def createFile(path: Path): Path
    def createDirectory(dir: Path): Path
    def createDirectories(dir: Path): Path
    def createTempFile(prefix: String, suffix: String): Path
    def createTempFile(dir: Path, prefix: String, suffix: String): Path
    def createTempDirectory(prefix: String): Path
    def createTempDirectory(dir: Path, prefix: String): Path
    def delete(path: Path): Unit
    def deleteIfExists(path: Path): Boolean
    def copy(source: Path, target: Path, options: CopyOption*): Path
    def move(source: Path, target: Path, options: CopyOption*): Path
    def list(dir: Path): Stream[Path]
    def walk(start: Path, maxDepth: Int = default): Stream[Path]
    def readAllBytes(path: Path): Array[Byte]
    def readString(path: Path, cs: Charset = default): String
    def readAllLines(path: Path, cs: Charset = default): java.util.List[String]
    def lines(path: Path, cs: Charset = default): Stream[String]
    def write(path: Path, bytes: Array[Byte], options: OpenOption*): Path
    @js("writeLines") def write(path: Path, lines: java.lang.Iterable[_ <: CharSequence], options: OpenOption*): Path
    @js("writeLines") def write(path: Path, lines: java.lang.Iterable[_ <: CharSequence], cs: Charset, options: OpenOption*): Path
    def writeString(path: Path, csq: CharSequence, options: OpenOption*): Path
    def writeString(path: Path, csq: CharSequence, cs: Charset, options: OpenOption*): Path
    def newBufferedReader(path: Path, cs: Charset = default): BufferedReader
    def newBufferedWriter(path: Path, options: OpenOption*): BufferedWriter
    def newBufferedWriter(path: Path, cs: Charset, options: OpenOption*): BufferedWriter
    def newInputStream(path: Path): InputStream
    def newOutputStream(path: Path, options: OpenOption*): OutputStream
    @missing def createSymbolicLink
    @missing def find
    @missing def readAttributes
    @missing def walkFileTree
    @missing val createLink, getAttribute, getFileAttributeView, getFileStore, getOwner, getPosixFilePermissions: Nothing
    @missing val isExecutable, mismatch, newByteChannel, probeContentType: Nothing
    @missing val readSymbolicLink, setAttribute, setLastModifiedTime, setOwner, setPosixFilePermissions: Nothing
  }

  @missing object FileSystems
}

package java.nio.file.attribute {
  final class FileTime private () {
    def toMillis(): Long
    def toInstant(): java.time.Instant
  }
}

package java.net {
  final class InetAddress private () extends Serializable {
    def getHostName(): String
    @missing val getAddress, getCanonicalHostName, getHostAddress, isReachable: Nothing
  }
  object InetAddress {
    def getLocalHost(): InetAddress
    @missing val getAllByName, getByAddress, getByName, getLoopbackAddress: Nothing
  }

  final class URI(str: String) extends Serializable {
    def getScheme(): String
    def getAuthority(): String
    def getUserInfo(): String
    def getHost(): String
    def getPort(): Int
    def getPath(): String
    def getQuery(): String
    def getFragment(): String
    def getRawPath(): String
    def getRawQuery(): String
    def getRawFragment(): String
    def isAbsolute(): Boolean
    def toURL(): URL
    @missing def resolve
    @missing val compareTo, getRawAuthority, getRawSchemeSpecificPart, getRawUserInfo, getSchemeSpecificPart: Nothing
    @missing val isOpaque, normalize, parseServerAuthority, relativize, toASCIIString: Nothing
  }
  object URI {
    def create(str: String): URI
  }

  final class URL(spec: String) extends Serializable {
    @js("getScheme") def getProtocol(): String
    def getAuthority(): String
    def getUserInfo(): String
    def getHost(): String
    def getPort(): Int
    def getDefaultPort(): Int
    @js("getRawPath") def getPath(): String
    @js("getRawQuery") def getQuery(): String
    @js("getRawFragment") def getRef(): String
    def getFile(): String
    def toURI(): URI
    @missing def openConnection
    @missing def openStream
    @missing val getContent, sameFile, toExternalForm: Nothing
  }

  object URLEncoder {
    def encode(s: String, enc: String = default): String
    def encode(s: String, charset: java.nio.charset.Charset): String
  }
  object URLDecoder {
    def decode(s: String, enc: String = default): String
    def decode(s: String, charset: java.nio.charset.Charset): String
  }

  class URISyntaxException private () extends Exception
  class MalformedURLException(msg: String = default) extends java.io.IOException

  @missing class ServerSocket
  @missing class Socket
}
