package org.apache.spark {
  package object sql {
    type DataFrame = org.apache.spark.sql.Dataset[org.apache.spark.sql.Row]
  }
}

package org.apache.spark.sql {
  import org.apache.spark.{SparkConf, SparkContext}
  import org.apache.spark.rdd.RDD
  import org.apache.spark.sql.streaming.{DataStreamReader, StreamingQueryManager}
  import org.apache.spark.sql.types.StructType
  import scala.reflect.runtime.universe.TypeTag

  @static("org.apache.spark.sql.SessionMethods") abstract class SparkSession extends Serializable {
    /** The context for RDDs. */
    val sparkContext: SparkContext
    val sqlContext: SQLContext
    /** The release of Spark that this follows. */
    def version: String
    /** This session's settings. Example: `spark.conf.set("spark.sql.ansi.enabled", false)` */
    val conf: RuntimeConfig
    /** Import its members for toDF, toDS, $"name" and encoders. Example: `import spark.implicits._` */
    val implicits: SQLImplicits
    /** Databases, tables, views and functions. Example: `spark.catalog.listTables().show()` */
    val catalog: org.apache.spark.sql.catalog.Catalog
    /** Registers functions for use in SQL. Example: `spark.udf.register("twice", (n: Int) => n * 2)` */
    def udf: UDFRegistration
    /** Ways to load files and tables. Example: `spark.read.json("people.json")` */
    def read: DataFrameReader
    def readStream: DataStreamReader
    def streams: StreamingQueryManager
    def tvf: TableValuedFunction
    def sessionState: org.apache.spark.sql.internal.SessionState
    /** Runs a SQL statement, with values for its ? or :name markers. Example: `spark.sql("SELECT name FROM people").show()` */
    def sql(sqlText: String): DataFrame
    def sql(sqlText: String, args: Array[_]): DataFrame
    def sql(sqlText: String, args: Map[String, Any]): DataFrame
    def sql(sqlText: String, args: java.util.Map[String, Any]): DataFrame
    /** The table or view of that name. Example: `spark.table("people")` */
    def table(tableName: String): DataFrame
    /** A column `id` that counts from start up to, but not including, end. Example: `spark.range(1, 10).show()` */
    def range(end: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long, step: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long, step: Long, numPartitions: Int): Dataset[java.lang.Long]
    /** A DataFrame of case classes or tuples, or of Rows with their schema. Example: `spark.createDataFrame(Seq((1, "a"), (2, "b")))` */
    def createDataFrame[A <: Product: TypeTag](data: Seq[A]): DataFrame
    def createDataFrame[A <: Product: TypeTag](rdd: RDD[A]): DataFrame
    def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
    def createDataFrame(rows: java.util.List[Row], schema: StructType): DataFrame
    @js("createBeanFrame") def createDataFrame(rdd: RDD[_], beanClass: Class[_]): DataFrame
    @js("createBeanFrame") def createDataFrame(data: java.util.List[_], beanClass: Class[_]): DataFrame
    /** A Dataset of the given values. Example: `spark.createDataset(Seq(1, 2, 3))` */
    def createDataset[T: Encoder](data: Seq[T]): Dataset[T]
    def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
    def createDataset[T: Encoder](data: java.util.List[T]): Dataset[T]
    def emptyDataFrame: DataFrame
    def emptyDataFrame(schema: StructType): DataFrame
    def emptyDataset[T: Encoder]: Dataset[T]
    /** A session with its own settings, temporary views and functions. Example: `spark.newSession().sql("SELECT 1")` */
    def newSession(): SparkSession
    /** Runs the code and prints how long it took. Example: `spark.time(df.count())` */
    def time[T](f: => T): T
    def withActive[T](block: => T): T
    def addTag(tag: String): Unit
    def removeTag(tag: String): Unit
    def getTags(): Set[String]
    def clearTags(): Unit
    /** Stops the session and its SparkContext. */
    def stop(): Unit
    @js("stop") def close(): Unit

    @missing def addArtifact
    @missing def addArtifacts
    @missing def baseRelationToDataFrame
    @missing def executeCommand
    @missing def experimental
    @missing def interruptAll
    @missing def interruptOperation
    @missing def interruptTag
    @missing def listenerManager
    @missing def sharedState
  }

  object SparkSession {
    /** Starts to describe a session; getOrCreate gives it. */
    def builder(): SparkSession.Builder
    def active: SparkSession
    def getActiveSession: Option[SparkSession]
    def getDefaultSession: Option[SparkSession]
    def setActiveSession(session: SparkSession): Unit
    def setDefaultSession(session: SparkSession): Unit
    def clearActiveSession(): Unit
    def clearDefaultSession(): Unit

    class Builder {
      def appName(name: String): Builder
      def remote(connectionString: String): Builder
      def master(master: String): Builder
      def config(key: String, value: String): Builder
      def config(key: String, value: Long): Builder
      @js("configDouble") def config(key: String, value: Double): Builder
      def config(key: String, value: Boolean): Builder
      def config(map: Map[String, Any]): Builder
      def config(map: java.util.Map[String, Any]): Builder
      def config(conf: SparkConf): Builder
      def enableHiveSupport(): Builder
      def classic(): Builder
      /** The running session with these settings applied, or a new one. */
      def getOrCreate(): SparkSession
      def create(): SparkSession

      @missing def connect
      @missing def remote
      @missing def withExtensions
    }
  }

  abstract class RuntimeConfig {
    def set(key: String, value: String): Unit
    def set(key: String, value: Boolean): Unit
    def set(key: String, value: Long): Unit
    def get(key: String): String
    def get(key: String, default: String): String
    def getOption(key: String): Option[String]
    def getAll: Map[String, String]
    def contains(key: String): Boolean
    def unset(key: String): Unit
    def isModifiable(key: String): Boolean
  }

  abstract class TableValuedFunction {
    def range(end: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long, step: Long): Dataset[java.lang.Long]
    def range(start: Long, end: Long, step: Long, numPartitions: Int): Dataset[java.lang.Long]
    def explode(collection: Column): DataFrame
    def explode_outer(collection: Column): DataFrame
    def posexplode(collection: Column): DataFrame
    def posexplode_outer(collection: Column): DataFrame
    def inline(input: Column): DataFrame
    def inline_outer(input: Column): DataFrame
    def json_tuple(input: Column, fields: Column*): DataFrame
    def stack(n: Column, fields: Column*): DataFrame
    def sql_keywords(): DataFrame

    @missing def collations
    @missing def variant_explode
    @missing def variant_explode_outer
  }

  class AnalysisException(message: String) extends Exception with org.apache.spark.SparkThrowable {
    @static("org.apache.spark.SparkThrowableOps") def line: Option[Int]
    @static("org.apache.spark.SparkThrowableOps") def startPosition: Option[Int]
    @js("getMessage") def message: String
    @js("getMessage") def getSimpleMessage: String
  }
}

package org.apache.spark.sql.catalyst.parser {
  abstract class ParseException extends org.apache.spark.sql.AnalysisException("")

  sealed trait ParserInterface {
    def parseDataType(sqlText: String): org.apache.spark.sql.types.DataType
    def parseTableSchema(sqlText: String): org.apache.spark.sql.types.StructType
    @missing val parseExpression, parseMultipartIdentifier, parsePlan, parseQuery, parseTableIdentifier: Nothing
  }
  object CatalystSqlParser extends ParserInterface
}

package org.apache.spark.sql.catalyst.expressions {
  sealed abstract class Attribute {
    @field def name: String
    @field def dataType: org.apache.spark.sql.types.DataType
    @field def nullable: Boolean
    @missing val exprId, metadata, qualifier, sql: Nothing
  }
}

package org.apache.spark.sql.execution {
  import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan

  abstract class QueryExecution {
    def logical: LogicalPlan
    def analyzed: LogicalPlan
    def optimizedPlan: LogicalPlan
    def executedPlan: LogicalPlan
    @js("executedPlan") def sparkPlan: LogicalPlan
    def simpleString: String
    @missing def debug
    @missing def toRdd
  }
}

package org.apache.spark.sql.catalyst.plans.logical {
  abstract class LogicalPlan {
    @js("toString") def treeString: String
    def numberedTreeString: String
    def output: Seq[org.apache.spark.sql.catalyst.expressions.Attribute]
    @missing def stats
  }
}

package org.apache.spark.sql.internal {
  abstract class SessionState {
    def conf: SQLConf
    def newHadoopConf(): org.apache.hadoop.conf.Configuration
    def sqlParser: org.apache.spark.sql.catalyst.parser.ParserInterface
    @missing def analyzer
    @missing def catalog
    @missing def executePlan
    @missing def functionRegistry
  }

  abstract class SQLConf {
    @js("get") def getConfString(key: String): String
    @js("get") def getConfString(key: String, defaultValue: String): String
    @js("set") def setConfString(key: String, value: String): Unit
    @js("getAll") def getAllConfs: Map[String, String]
    def ansiEnabled: Boolean
    def caseSensitiveAnalysis: Boolean
    def numShufflePartitions: Int
    def sessionLocalTimeZone: String
  }
}
