package org.apache.hadoop.conf {
  class Configuration(other: Configuration) {
    def this()
    def this(loadDefaults: Boolean)
    def get(name: String, defaultValue: String = default): String
    def getInt(name: String, defaultValue: Int): Int
    def getLong(name: String, defaultValue: Long): Long
    def getDouble(name: String, defaultValue: Double): Double
    def getTrimmed(name: String, defaultValue: String = default): String
    def getBoolean(name: String, defaultValue: Boolean): Boolean
    def set(name: String, value: String): Unit
    @js("set") def setInt(name: String, value: Int): Unit
    @js("set") def setLong(name: String, value: Long): Unit
    @js("set") def setBoolean(name: String, value: Boolean): Unit
    @missing val addResource, getFloat, getStrings, iterator, setClass, setStrings: Nothing
    def unset(name: String): Unit
  }
}

package org.apache.hadoop.io {
  trait Writable

  class Text(string: String = default) extends Writable {
    def set(string: String): Unit
    def getLength(): Int
    def getBytes(): Array[Byte]
    @js("getBytes") def copyBytes(): Array[Byte]
  }

  class BytesWritable(bytes: Array[Byte] = default) extends Writable {
    def getLength(): Int
    def getBytes(): Array[Byte]
    @js("getBytes") def copyBytes(): Array[Byte]
  }

  class IntWritable(value: Int = default) extends Writable {
    def get(): Int
    def set(value: Int): Unit
  }

  class LongWritable(value: Long = default) extends Writable {
    def get(): Long
    def set(value: Long): Unit
  }

  class DoubleWritable(value: Double = default) extends Writable {
    def get(): Double
    def set(value: Double): Unit
  }

  class FloatWritable(value: Float = default) extends Writable {
    def get(): Float
    def set(value: Float): Unit
  }

  class BooleanWritable(value: Boolean = default) extends Writable {
    def get(): Boolean
    def set(value: Boolean): Unit
  }

  object IOUtils {
    def copyBytes(
        in: java.io.InputStream, out: java.io.OutputStream,
        conf: org.apache.hadoop.conf.Configuration, close: Boolean = default): Unit
    def copyBytes(in: java.io.InputStream, out: java.io.OutputStream, buffSize: Int, close: Boolean = default): Unit
    def closeStream(stream: java.io.Closeable): Unit
  }

  abstract class NullWritable extends Writable
  object NullWritable {
    def get(): NullWritable
  }
}

// The classes below are only ever named, as in classOf[GzipCodec].
package org.apache.hadoop.io.compress {
  trait CompressionCodec
  abstract class BZip2Codec extends CompressionCodec
  abstract class DefaultCodec extends CompressionCodec
  abstract class DeflateCodec extends CompressionCodec
  abstract class GzipCodec extends CompressionCodec
  abstract class Lz4Codec extends CompressionCodec
  abstract class SnappyCodec extends CompressionCodec
  abstract class ZStandardCodec extends CompressionCodec
}

package org.apache.hadoop.mapred {
  abstract class TextInputFormat
  abstract class KeyValueTextInputFormat
  abstract class SequenceFileInputFormat[K, V]
  abstract class TextOutputFormat[K, V]
  abstract class SequenceFileOutputFormat[K, V]
  @missing class JobConf
}

package org.apache.hadoop.mapreduce.lib.input {
  abstract class TextInputFormat
  abstract class KeyValueTextInputFormat
  abstract class SequenceFileInputFormat[K, V]
}

package org.apache.hadoop.mapreduce.lib.output {
  abstract class TextOutputFormat[K, V]
  abstract class SequenceFileOutputFormat[K, V]
}
