package org.apache.spark.sql {
  import org.apache.spark.sql.types.StructType

  trait Row extends Serializable {
    def length: Int
    @js("length") def size: Int
    /** The row's schema, or null if it has none. */
    def schema: StructType
    /** The value at a position. */
    @js("get") def apply(i: Int): Any
    /** The value at a position. */
    def get(i: Int): Any
    /** The value at a position or of a name, as the given type. */
    def getAs[T](i: Int): T
    def getAs[T](fieldName: String): T
    def fieldIndex(name: String): Int
    def isNullAt(i: Int): Boolean
    def anyNull: Boolean
    def getBoolean(i: Int): Boolean
    def getByte(i: Int): Byte
    def getShort(i: Int): Short
    def getInt(i: Int): Int
    def getLong(i: Int): Long
    def getFloat(i: Int): Float
    def getDouble(i: Int): Double
    def getString(i: Int): String
    def getDecimal(i: Int): java.math.BigDecimal
    def getDate(i: Int): java.sql.Date
    def getLocalDate(i: Int): java.time.LocalDate
    def getTimestamp(i: Int): java.sql.Timestamp
    def getInstant(i: Int): java.time.Instant
    def getSeq[T](i: Int): Seq[T]
    def getList[T](i: Int): java.util.List[T]
    def getMap[K, V](i: Int): scala.collection.Map[K, V]
    def getJavaMap[K, V](i: Int): java.util.Map[K, V]
    def getStruct(i: Int): Row
    def getValuesMap[T](fieldNames: Seq[String]): Map[String, T]
    def toSeq: Seq[Any]
    def copy(): Row
    def mkString: String
    def mkString(sep: String): String
    def mkString(start: String, sep: String, end: String): String
    def json: String
    def prettyJson: String
  }

  object Row {
    def apply(values: Any*): Row
    def unapplySeq(row: Row): Some[Seq[Any]]
    def fromSeq(values: Seq[Any]): Row
    def fromTuple(tuple: Product): Row
    def merge(rows: Row*): Row
    val empty: Row
  }

  object RowFactory {
    def create(values: Any*): Row
  }
}

package org.apache.spark.sql.catalyst.expressions {
  class GenericRowWithSchema(values: Array[Any], schema: org.apache.spark.sql.types.StructType) extends org.apache.spark.sql.Row
}

package org.apache.spark.unsafe.types {
  @field class CalendarInterval(val months: Int, val days: Int, val microseconds: Long) extends Serializable
}
