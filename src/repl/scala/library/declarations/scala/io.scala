package scala.io {
  import java.io.{File, InputStream}

  abstract class Source extends Iterator[Char] with java.io.Closeable {
    def hasNext: Boolean
    def next(): Char
    def getLines(): Iterator[String]
    def reset(): Source
    def close(): Unit
    @missing val ch, pos, withClose, withDescription, withReset: Nothing
  }

  class BufferedSource private () extends Source {
    def bufferedReader(): java.io.BufferedReader
    @missing val codec, reader: Nothing
  }

  object Source {
    def stdin: BufferedSource
    def fromString(s: String): Source
    def fromChars(chars: Array[Char]): Source
    def fromBytes(bytes: Array[Byte])(implicit codec: Codec): Source
    def fromFile(name: String)(implicit codec: Codec): BufferedSource
    def fromFile(name: String, enc: String): BufferedSource
    def fromFile(file: File)(implicit codec: Codec): BufferedSource
    def fromFile(file: File, enc: String): BufferedSource
    def fromInputStream(is: InputStream)(implicit codec: Codec): BufferedSource
    def fromInputStream(is: InputStream, enc: String): BufferedSource
    @missing def fromURL
    @missing def fromResource
    @missing val fromChar, fromIterable, fromRawBytes, fromURI: Nothing
  }

  class Codec(@field val charSet: java.nio.charset.Charset) {
    def name: String
    def onMalformedInput(newAction: java.nio.charset.CodingErrorAction): this.type
    def onUnmappableCharacter(newAction: java.nio.charset.CodingErrorAction): this.type
    @missing val decoder, encoder, decodingReplaceWith: Nothing
  }

  object Codec {
    def UTF8: Codec
    def ISO8859: Codec
    @js("UTF8") def default: Codec
    def apply(encoding: String): Codec
    def apply(charSet: java.nio.charset.Charset): Codec
    @js("UTF8") implicit def fallbackSystemCodec: Codec
    @js("apply") implicit def string2codec(s: String): Codec
    @js("apply") implicit def charset2codec(c: java.nio.charset.Charset): Codec
    @missing val fromUTF8, toUTF8: Nothing
  }

  object StdIn {
    def readLine(): String
    def readLine(text: String, args: Any*): String
    def readBoolean(): Boolean
    def readChar(): Char
    def readByte(): Byte
    def readShort(): Short
    def readInt(): Int
    def readLong(): Long
    def readFloat(): Float
    def readDouble(): Double
    @missing def readf
    @missing val readf1, readf2, readf3: Nothing
  }

  trait AnsiColor {
    val BLACK: String
    val RED: String
    val GREEN: String
    val YELLOW: String
    val BLUE: String
    val MAGENTA: String
    val CYAN: String
    val WHITE: String
    val BLACK_B: String
    val RED_B: String
    val GREEN_B: String
    val YELLOW_B: String
    val BLUE_B: String
    val MAGENTA_B: String
    val CYAN_B: String
    val WHITE_B: String
    val RESET: String
    val BOLD: String
    val UNDERLINED: String
    val BLINK: String
    val REVERSED: String
    val INVISIBLE: String
  }

  object AnsiColor extends AnsiColor
}

package scala {
  package object sys {
    def error(message: String): Nothing
    def exit(): Nothing
    def exit(status: Int): Nothing
    def env: Map[String, String]
    def props: scala.collection.mutable.Map[String, String]
    def runtime: Runtime
    def addShutdownHook(body: => Unit): scala.sys.ShutdownHookThread
  }
}

package scala.sys {
  final class ShutdownHookThread private () {
    def remove(): Boolean
  }
}
