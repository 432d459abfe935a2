package com.datastax.spark {
  import scala.reflect.runtime.universe.TypeTag
  import org.apache.spark.SparkContext
  import org.apache.spark.rdd.RDD
  import com.datastax.spark.connector.rdd.CassandraTableScanRDD

  package object connector {
    @static("com.datastax.spark.connector.SparkContextFunctions")
    implicit class SparkContextFunctions(sc: SparkContext) {
      /** Reads a table, a range of tokens a partition. Example: `sc.cassandraTable("shop", "items").select("id")` */
      def cassandraTable(keyspace: String, table: String): CassandraTableScanRDD[com.datastax.spark.connector.CassandraRow]
      /** Reads its rows as case classes, tuples or single values. */
      def cassandraTable[T: TypeTag](keyspace: String, table: String): CassandraTableScanRDD[T]
    }

    @static("com.datastax.spark.connector.RDDFunctions")
    implicit class RDDFunctions[T](self: RDD[T]) {
      /** Inserts case classes by their fields' names, and tuples by position. */
      def saveToCassandra(keyspaceName: String, tableName: String, columns: com.datastax.spark.connector.ColumnSelector = default): Unit
      @missing def saveAsCassandraTable
      @missing def deleteFromCassandra
      @missing def joinWithCassandraTable
      @missing def leftJoinWithCassandraTable
      @missing def repartitionByCassandraReplica
    }
  }
}

package com.datastax.spark.connector {
  import scala.reflect.runtime.universe.TypeTag

  abstract class ColumnSelector
  object AllColumns extends ColumnSelector
  object SomeColumns {
    def apply(columns: String*): ColumnSelector
  }

  abstract class ScalaGettableData extends Serializable {
    def size: Int
    @js("size") def length: Int
    def contains(name: String): Boolean
    def indexOf(name: String): Int
    def nameOf(index: Int): String
    def columnValues: IndexedSeq[AnyRef]
    def toMap: Map[String, Any]
    def isNullAt(name: String): Boolean
    def isNullAt(index: Int): Boolean
    def get[T: TypeTag](name: String): T
    def get[T: TypeTag](index: Int): T
    def getList[T: TypeTag](name: String): Vector[T]
    def getList[T: TypeTag](index: Int): Vector[T]
    def getSet[T: TypeTag](name: String): Set[T]
    def getSet[T: TypeTag](index: Int): Set[T]
    def getMap[K: TypeTag, V: TypeTag](name: String): Map[K, V]
    def getMap[K: TypeTag, V: TypeTag](index: Int): Map[K, V]
    def getBoolean(name: String): Boolean
    def getBoolean(index: Int): Boolean
    def getBooleanOption(name: String): Option[Boolean]
    def getBooleanOption(index: Int): Option[Boolean]
    def getByte(name: String): Byte
    def getByte(index: Int): Byte
    def getByteOption(name: String): Option[Byte]
    def getByteOption(index: Int): Option[Byte]
    def getShort(name: String): Short
    def getShort(index: Int): Short
    def getShortOption(name: String): Option[Short]
    def getShortOption(index: Int): Option[Short]
    def getInt(name: String): Int
    def getInt(index: Int): Int
    def getIntOption(name: String): Option[Int]
    def getIntOption(index: Int): Option[Int]
    def getLong(name: String): Long
    def getLong(index: Int): Long
    def getLongOption(name: String): Option[Long]
    def getLongOption(index: Int): Option[Long]
    def getFloat(name: String): Float
    def getFloat(index: Int): Float
    def getFloatOption(name: String): Option[Float]
    def getFloatOption(index: Int): Option[Float]
    def getDouble(name: String): Double
    def getDouble(index: Int): Double
    def getDoubleOption(name: String): Option[Double]
    def getDoubleOption(index: Int): Option[Double]
    def getString(name: String): String
    def getString(index: Int): String
    def getStringOption(name: String): Option[String]
    def getStringOption(index: Int): Option[String]
    def getDecimal(name: String): BigDecimal
    def getDecimal(index: Int): BigDecimal
    def getDecimalOption(name: String): Option[BigDecimal]
    def getDecimalOption(index: Int): Option[BigDecimal]
    def getVarInt(name: String): BigInt
    def getVarInt(index: Int): BigInt
    def getVarIntOption(name: String): Option[BigInt]
    def getVarIntOption(index: Int): Option[BigInt]
    def getDate(name: String): java.util.Date
    def getDate(index: Int): java.util.Date
    def getDateOption(name: String): Option[java.util.Date]
    def getDateOption(index: Int): Option[java.util.Date]
    def getUUID(name: String): java.util.UUID
    def getUUID(index: Int): java.util.UUID
    def getUUIDOption(name: String): Option[java.util.UUID]
    def getUUIDOption(index: Int): Option[java.util.UUID]
    def getUDTValue(name: String): UDTValue
    def getUDTValue(index: Int): UDTValue
    def getTupleValue(name: String): TupleValue
    def getTupleValue(index: Int): TupleValue
  }

  abstract class CassandraRow extends ScalaGettableData
  abstract class UDTValue extends ScalaGettableData
  abstract class TupleValue extends ScalaGettableData
}

package com.datastax.spark.connector.rdd {
  abstract class CassandraTableScanRDD[T] extends org.apache.spark.rdd.RDD[T] {
    /** Reads only these columns. */
    @js("selectColumns") def select(columns: String*): CassandraTableScanRDD[T]
    /** Has Cassandra filter the rows. Example: `items.where("category = ?", "tea")` */
    def where(cql: String, values: Any*): CassandraTableScanRDD[T]
    /** Reads at most this many rows in each partition. */
    def limit(rowLimit: Long): CassandraTableScanRDD[T]
    def cassandraCount(): Long
    @missing def as
    @missing def withAscOrder
    @missing def withDescOrder
    @missing def withReadConf
    @missing def withConnector
    @missing def perPartitionLimit
    @missing def spanBy
  }
}

package com.datastax.spark.connector.cql {
  import com.datastax.oss.driver.api.core.CqlSession

  abstract class CassandraConnector extends Serializable {
    /** Lends a session for CQL. Example: `CassandraConnector(sc).withSessionDo(_.execute("TRUNCATE shop.items"))` */
    def withSessionDo[T](code: CqlSession => T): T
    def openSession(): CqlSession
  }

  object CassandraConnector {
    def apply(conf: org.apache.spark.SparkConf): CassandraConnector
    def apply(sc: org.apache.spark.SparkContext): CassandraConnector
  }
}

package com.datastax.oss.driver.api.core {
  import com.datastax.oss.driver.api.core.cql.{BoundStatement, PreparedStatement, ResultSet}

  class DriverException(message: String = default) extends RuntimeException

  abstract class CqlSession extends java.lang.AutoCloseable {
    def execute(query: String, values: Any*): ResultSet
    def execute(statement: BoundStatement): ResultSet
    def prepare(query: String): PreparedStatement
    def close(): Unit
  }
}

package com.datastax.oss.driver.api.core.cql {
  abstract class BoundStatement

  abstract class PreparedStatement {
    def bind(values: Any*): BoundStatement
  }

  abstract class ResultSet {
    def one(): Row
    def all(): java.util.List[Row]
    def iterator(): java.util.Iterator[Row]
    def forEach(action: java.util.function.Consumer[Row]): Unit
    def wasApplied(): Boolean
  }

  abstract class Row {
    def size(): Int
    @js("isNullAt") def isNull(name: String): Boolean
    @js("isNullAt") def isNull(index: Int): Boolean
    def getBoolean(name: String): Boolean
    def getBoolean(index: Int): Boolean
    def getByte(name: String): Byte
    def getByte(index: Int): Byte
    def getShort(name: String): Short
    def getShort(index: Int): Short
    def getInt(name: String): Int
    def getInt(index: Int): Int
    def getLong(name: String): Long
    def getLong(index: Int): Long
    def getFloat(name: String): Float
    def getFloat(index: Int): Float
    def getDouble(name: String): Double
    def getDouble(index: Int): Double
    def getString(name: String): String
    def getString(index: Int): String
    def getBigDecimal(name: String): java.math.BigDecimal
    def getBigDecimal(index: Int): java.math.BigDecimal
    def getUuid(name: String): java.util.UUID
    def getUuid(index: Int): java.util.UUID
    def getInstant(name: String): java.time.Instant
    def getInstant(index: Int): java.time.Instant
    def getLocalDate(name: String): java.time.LocalDate
    def getLocalDate(index: Int): java.time.LocalDate
    def getObject(name: String): AnyRef
    def getObject(index: Int): AnyRef
  }
}

// Where these were before the driver's fourth release.
package com.datastax.driver {
  package object core {
    type Session = com.datastax.oss.driver.api.core.CqlSession
    type ResultSet = com.datastax.oss.driver.api.core.cql.ResultSet
    type Row = com.datastax.oss.driver.api.core.cql.Row
  }
}

package org.apache.spark.sql {
  package object cassandra {
    @static("org.apache.spark.sql.cassandra.Formats")
    implicit class DataFrameReaderWrapper(dfReader: DataFrameReader) {
      def cassandraFormat: DataFrameReader
      def cassandraFormat(table: String, keyspace: String): DataFrameReader
    }

    @static("org.apache.spark.sql.cassandra.Formats")
    implicit class DataFrameWriterWrapper[T](dfWriter: DataFrameWriter[T]) {
      def cassandraFormat: DataFrameWriter[T]
      def cassandraFormat(table: String, keyspace: String): DataFrameWriter[T]
    }
  }
}
