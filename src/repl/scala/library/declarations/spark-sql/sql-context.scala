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
    def sql(sqlText: String): Dataset[Row]
    def table(tableName: String): Dataset[Row]
    def tables(): Dataset[Row]
    def tables(databaseName: String): Dataset[Row]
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
    def emptyDataFrame: Dataset[Row]
    def range(end: Long): Dataset[Row]
    def range(start: Long, end: Long): Dataset[Row]
    def range(start: Long, end: Long, step: Long): Dataset[Row]
    def range(start: Long, end: Long, step: Long, numPartitions: Int): Dataset[Row]
    def createDataFrame[A <: Product: TypeTag](data: Seq[A]): Dataset[Row]
    def createDataFrame[A <: Product: TypeTag](rdd: RDD[A]): Dataset[Row]
    def createDataFrame(rowRDD: RDD[Row], schema: StructType): Dataset[Row]
    def createDataFrame(rows: java.util.List[Row], schema: StructType): Dataset[Row]
    @js("createBeanFrame") def createDataFrame(rdd: RDD[_], beanClass: Class[_]): Dataset[Row]
    @js("createBeanFrame") def createDataFrame(data: java.util.List[_], beanClass: Class[_]): Dataset[Row]
    @js("createDataFrame") def applySchema(rowRDD: RDD[Row], schema: StructType): Dataset[Row]
    @js("createBeanFrame") def applySchema(rdd: RDD[_], beanClass: Class[_]): Dataset[Row]
    def createDataset[T: Encoder](data: Seq[T]): Dataset[T]
    def createDataset[T: Encoder](data: RDD[T]): Dataset[T]
    def createDataset[T: Encoder](data: java.util.List[T]): Dataset[T]
    def load(path: String): Dataset[Row]
    def load(path: String, source: String): Dataset[Row]
    @js("loadWithOptions") def load(source: String, options: Map[String, String]): Dataset[Row]
    def parquetFile(paths: String*): Dataset[Row]
    @js("json") def jsonFile(path: String): Dataset[Row]
    @js("json") def jsonFile(path: String, schema: StructType): Dataset[Row]
    @js("json") def jsonRDD(json: RDD[String]): Dataset[Row]
    @js("json") def jsonRDD(json: RDD[String], schema: StructType): Dataset[Row]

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
