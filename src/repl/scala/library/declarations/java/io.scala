package java.io {
  trait Serializable extends Any
  trait Closeable extends AutoCloseable
}
