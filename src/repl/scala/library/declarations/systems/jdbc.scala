package java.sql {
  /** Connects to MySQL, MariaDB or PostgreSQL. Example: `DriverManager.getConnection(url, user, password)` */
  object DriverManager {
    def getConnection(url: String): Connection
    def getConnection(url: String, info: java.util.Properties): Connection
    def getConnection(url: String, user: String, password: String): Connection
    @missing val getDriver, getDrivers, registerDriver, setLoginTimeout: Nothing
  }

  sealed trait Connection extends AutoCloseable {
    def createStatement(): Statement
    def prepareStatement(sql: String): PreparedStatement
    def getAutoCommit(): Boolean
    def setAutoCommit(autoCommit: Boolean): Unit
    def commit(): Unit
    def rollback(): Unit
    def isClosed(): Boolean
    def close(): Unit
    @missing val getCatalog, getMetaData, isValid, prepareCall, setReadOnly, setSavepoint: Nothing
    @missing val setSchema, setTransactionIsolation: Nothing
  }

  sealed trait Statement extends AutoCloseable {
    def execute(sql: String): Boolean
    def executeQuery(sql: String): ResultSet
    def executeUpdate(sql: String): Int
    def getResultSet(): ResultSet
    def getUpdateCount(): Int
    def addBatch(sql: String): Unit
    def clearBatch(): Unit
    def executeBatch(): Array[Int]
    def getConnection(): Connection
    def setFetchSize(rows: Int): Unit
    def isClosed(): Boolean
    def close(): Unit
    @missing val cancel, getGeneratedKeys, getMoreResults, setMaxRows, setQueryTimeout: Nothing
  }

  sealed trait PreparedStatement extends Statement {
    def execute(): Boolean
    def executeQuery(): ResultSet
    def executeUpdate(): Int
    def addBatch(): Unit
    def clearParameters(): Unit
    def setObject(parameterIndex: Int, x: Any): Unit
    def setNull(parameterIndex: Int, sqlType: Int): Unit
    def setDouble(parameterIndex: Int, x: Double): Unit
    def setFloat(parameterIndex: Int, x: Float): Unit
    @js("setObject") def setBoolean(parameterIndex: Int, x: Boolean): Unit
    @js("setObject") def setByte(parameterIndex: Int, x: Byte): Unit
    @js("setObject") def setShort(parameterIndex: Int, x: Short): Unit
    @js("setObject") def setInt(parameterIndex: Int, x: Int): Unit
    @js("setObject") def setLong(parameterIndex: Int, x: Long): Unit
    @js("setObject") def setString(parameterIndex: Int, x: String): Unit
    @js("setObject") def setBigDecimal(parameterIndex: Int, x: java.math.BigDecimal): Unit
    @js("setObject") def setDate(parameterIndex: Int, x: Date): Unit
    @js("setObject") def setTimestamp(parameterIndex: Int, x: Timestamp): Unit
    def setBytes(parameterIndex: Int, x: Array[Byte]): Unit
    @missing val setArray, setBinaryStream, setBlob, setClob, setTime: Nothing
  }

  @hidden trait ColumnGetters {
    def getBoolean(columnIndex: Int): Boolean
    def getBoolean(columnLabel: String): Boolean
    def getByte(columnIndex: Int): Byte
    def getByte(columnLabel: String): Byte
    def getShort(columnIndex: Int): Short
    def getShort(columnLabel: String): Short
    def getInt(columnIndex: Int): Int
    def getInt(columnLabel: String): Int
    def getLong(columnIndex: Int): Long
    def getLong(columnLabel: String): Long
    def getFloat(columnIndex: Int): Float
    def getFloat(columnLabel: String): Float
    def getDouble(columnIndex: Int): Double
    def getDouble(columnLabel: String): Double
    def getString(columnIndex: Int): String
    def getString(columnLabel: String): String
    def getBigDecimal(columnIndex: Int): java.math.BigDecimal
    def getBigDecimal(columnLabel: String): java.math.BigDecimal
    def getBytes(columnIndex: Int): Array[Byte]
    def getBytes(columnLabel: String): Array[Byte]
    def getDate(columnIndex: Int): Date
    def getDate(columnLabel: String): Date
    def getTimestamp(columnIndex: Int): Timestamp
    def getTimestamp(columnLabel: String): Timestamp
    def getObject(columnIndex: Int): Object
    def getObject(columnLabel: String): Object
  }

  sealed trait ResultSet extends ColumnGetters with AutoCloseable {
    def next(): Boolean
    def getRow(): Int
    def wasNull(): Boolean
    def findColumn(columnLabel: String): Int
    def getMetaData(): ResultSetMetaData
    def isClosed(): Boolean
    def close(): Unit
    @missing val absolute, beforeFirst, first, getArray, getBlob, getClob, getTime, last, previous: Nothing
  }

  sealed trait ResultSetMetaData {
    def getColumnCount(): Int
    def getColumnLabel(column: Int): String
    @js("getColumnLabel") def getColumnName(column: Int): String
    @missing val getColumnType, getColumnTypeName, getPrecision, getScale, isNullable: Nothing
  }

  object Types {
    val BIGINT, BINARY, BOOLEAN, CHAR, DATE, DECIMAL, DOUBLE, FLOAT: Int
    val INTEGER, NULL, NUMERIC, OTHER, SMALLINT, TIMESTAMP, VARCHAR: Int
  }
}

package org.apache.spark.rdd {
  import java.sql.{Connection, ResultSet}

  /** The rows of a query whose two `?` marks take each partition's first and last key. */
  class JdbcRDD[T](
      sc: org.apache.spark.SparkContext,
      getConnection: () => Connection,
      sql: String,
      lowerBound: Long,
      upperBound: Long,
      numPartitions: Int,
      mapRow: ResultSet => T = default) extends RDD[T](sc, Nil)

  object JdbcRDD {
    def resultSetToObjectArray(rs: ResultSet): Array[Object]
  }
}
