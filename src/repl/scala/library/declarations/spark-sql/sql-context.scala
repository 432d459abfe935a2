package org.apache.spark.sql {
  import org.apache.spark.SparkContext
  import org.apache.spark.rdd.RDD
  import org.apache.spark.sql.streaming.{DataStreamReader, StreamingQueryManager}
  import org.apache.spark.sql.types.StructType
  import scala.reflect.runtime.universe.TypeTag

  class SQLContext(sc: SparkContext) extends Serializable {
    val sparkSession: SparkSession
    def sparkContext: SparkContext
    val implicits: SQLImplicits
    def udf: UDFRegistration
    def read: DataFrameReader
    def readStream: DataStreamReader
    def streams: StreamingQueryManager
    def newSession(): SQLContext
    def sql(sqlText: String): DataFrame
    def table(tableName: String): DataFrame
    def tables(): DataFrame
    def tables(databaseName: String): DataFrame
    def tableNames(): Array[String]
    def tableNames(databaseName: String): Array[String]
    def setConf(key: String, value: String): Unit
    def getConf(key: String): String
    def getConf(key: String, defaultValue: String): String
    def getAllConfs: Map[String, String]
    def isCached(tableName: String): Boolean
    def cacheTable(tableName: String): Unit
    def uncacheTable(tableName: String): Unit
    def clearCache(): Unit
    def dropTempTable(tableName: String): Unit
    def emptyDataFrame: DataFrame
    def range(end: Long): DataFrame
    def range(start: Long, end: Long): DataFrame
    def range(start: Long, end: Long, step: Long): DataFrame
    def range(start: Long, end: Long, step: Long, numPartitions: Int): DataFrame
    def createDataFrame[A <: Product: TypeTag](data: Seq[A]): DataFrame
    def createDataFrame[A <: Product: TypeTag](rdd: RDD[A]): DataFrame
    def createDataFrame(rowRDD: RDD[Row], schema: StructType): DataFrame
    def createDataFrame(rows: java.util.List[Row], schema: StructType): DataFrame
    @js("createBeanFrame") def createDataFrame(rdd: RDD[_], beanClass: Class[_]): DataFrame
    @js("createBeanFrame") def createDataFrame(data: java.util.List[_], beanClass: Class[_]): DataFrame
    @js("createDataFrame") def applySchema(rowRDD: RDD[Row], schema: StructType): DataFrame
    @js("createBeanFrame") def applySchema(rdd: RDD[_], beanClass: Class[_]): DataFrame
    def createDataset[T: Encoder](data: Seq[T]): Dataset[T]
    def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
    def createDataset[T: Encoder](data: java.util.List[T]): Dataset[T]
    def load(path: String): DataFrame
    def load(path: String, source: String): DataFrame
    @js("loadWithOptions") def load(source: String, options: Map[String, String]): DataFrame
    def parquetFile(paths: String*): DataFrame
    @js("json") def jsonFile(path: String): DataFrame
    @js("json") def jsonFile(path: String, schema: StructType): DataFrame
    @js("json") def jsonRDD(json: RDD[String]): DataFrame
    @js("json") def jsonRDD(json: RDD[String], schema: StructType): DataFrame

    @missing def baseRelationToDataFrame
    @missing def createExternalTable
    @missing def experimental
    @missing def jdbc
    @missing def listenerManager
  }

  object SQLContext {
    def getOrCreate(sparkContext: SparkContext): SQLContext
  }
}

package org.apache.spark.sql.hive {
  class HiveContext(sc: org.apache.spark.SparkContext) extends org.apache.spark.sql.SQLContext(sc)
}
