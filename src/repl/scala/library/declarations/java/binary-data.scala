package java.nio {
  final class ByteOrder private ()
  object ByteOrder {
    val BIG_ENDIAN, LITTLE_ENDIAN: ByteOrder
    @missing val nativeOrder: Nothing
  }

  final class ByteBuffer private () {
    def array(): Array[Byte]
    def capacity(): Int
    def remaining(): Int
    def hasRemaining(): Boolean
    def position(): Int
    def position(newPosition: Int): ByteBuffer
    def limit(): Int
    def limit(newLimit: Int): ByteBuffer
    def order(): ByteOrder
    def order(bo: ByteOrder): ByteBuffer
    def flip(): ByteBuffer
    def rewind(): ByteBuffer
    def clear(): ByteBuffer
    @js("getByte") def get(): Byte
    @js("getByte") def get(index: Int): Byte
    @js("getBytes") def get(dst: Array[Byte]): ByteBuffer
    @js("putByte") def put(b: Byte): ByteBuffer
    @js("putByte") def put(index: Int, b: Byte): ByteBuffer
    @js("putBytes") def put(src: Array[Byte]): ByteBuffer
    def getShort(): Short
    def getShort(index: Int): Short
    def putShort(value: Short): ByteBuffer
    def putShort(index: Int, value: Short): ByteBuffer
    def getChar(): Char
    def getChar(index: Int): Char
    def putChar(value: Char): ByteBuffer
    def putChar(index: Int, value: Char): ByteBuffer
    def getInt(): Int
    def getInt(index: Int): Int
    def putInt(value: Int): ByteBuffer
    def putInt(index: Int, value: Int): ByteBuffer
    def getLong(): Long
    def getLong(index: Int): Long
    def putLong(value: Long): ByteBuffer
    def putLong(index: Int, value: Long): ByteBuffer
    def getFloat(): Float
    def getFloat(index: Int): Float
    def putFloat(value: Float): ByteBuffer
    def putFloat(index: Int, value: Float): ByteBuffer
    def getDouble(): Double
    def getDouble(index: Int): Double
    def putDouble(value: Double): ByteBuffer
    def putDouble(index: Int, value: Double): ByteBuffer
    @missing val alignedSlice, alignmentOffset, arrayOffset, asCharBuffer, asDoubleBuffer, asFloatBuffer: Nothing
    @missing val asIntBuffer, asLongBuffer, asReadOnlyBuffer, asShortBuffer, compact, compareTo, duplicate: Nothing
    @missing val hasArray, isDirect, isReadOnly, mark, mismatch, reset, slice: Nothing
  }
  object ByteBuffer {
    def allocate(capacity: Int): ByteBuffer
    def wrap(array: Array[Byte]): ByteBuffer
    def wrap(array: Array[Byte], offset: Int, length: Int): ByteBuffer
    @missing val allocateDirect: Nothing
  }

  class BufferOverflowException extends RuntimeException
  class BufferUnderflowException extends RuntimeException
}

package java.io {
  class DataInputStream(in: InputStream) extends InputStream {
    def readFully(b: Array[Byte]): Unit
    def readUTF(): String
    def readBoolean(): Boolean
    def readByte(): Byte
    def readShort(): Short
    def readChar(): Char
    def readInt(): Int
    def readLong(): Long
    def readFloat(): Float
    def readDouble(): Double
    @missing val readLine, readUnsignedByte, readUnsignedShort, skipBytes: Nothing
  }

  class DataOutputStream(out: OutputStream) extends OutputStream {
    def writeBytes(s: String): Unit
    def writeUTF(str: String): Unit
    def writeBoolean(v: Boolean): Unit
    def writeByte(v: Int): Unit
    def writeShort(v: Int): Unit
    def writeChar(v: Int): Unit
    def writeInt(v: Int): Unit
    def writeLong(v: Long): Unit
    def writeFloat(v: Float): Unit
    def writeDouble(v: Double): Unit
    @missing val size, writeChars: Nothing
  }
}
