package org.apache.spark.sql

class SaveMode extends java.lang.Enum[SaveMode]

object SaveMode {
  val Append: SaveMode
  val Overwrite: SaveMode
  val ErrorIfExists: SaveMode
  val Ignore: SaveMode
  def values(): Array[SaveMode]
  def valueOf(name: String): SaveMode
}

class DataFrameWriter[T] {
  /** Says what to do with data that is there already: append, overwrite, ignore or error. Example: `df.write.mode("overwrite").parquet("out")` */
  def mode(saveMode: SaveMode): DataFrameWriter[T]
  def mode(saveMode: String): DataFrameWriter[T]
  /** Chooses the format: csv, json, parquet, orc, avro, xml, text or libsvm. */
  def format(source: String): DataFrameWriter[T]
  /** Sets an option of the format, such as "header" or "compression". Example: `df.write.option("header", true).csv("out")` */
  def option(key: String, value: String): DataFrameWriter[T]
  def option(key: String, value: Boolean): DataFrameWriter[T]
  def option(key: String, value: Long): DataFrameWriter[T]
  def option(key: String, value: Double): DataFrameWriter[T]
  /** Sets several options. */
  def options(options: scala.collection.Map[String, String]): DataFrameWriter[T]
  def options(options: java.util.Map[String, String]): DataFrameWriter[T]
  /** Writes a `name=value` folder for each value of these columns. Example: `df.write.partitionBy("year").parquet("out")` */
  def partitionBy(colNames: String*): DataFrameWriter[T]
  /** Spreads a table's rows over files by the hash of these columns. */
  def bucketBy(numBuckets: Int, colName: String, colNames: String*): DataFrameWriter[T]
  /** Orders the rows of each bucket. */
  def sortBy(colName: String, colNames: String*): DataFrameWriter[T]
  /** Writes a folder in the chosen format, by default Parquet: all of it, or nothing. Example: `df.write.format("orc").save("out")` */
  def save(path: String): Unit
  def save(): Unit
  /** Adds the rows to a table, matching columns by position. Example: `df.write.insertInto("sales")` */
  def insertInto(tableName: String): Unit
  /** Stores the rows as a table. An append matches columns by name. Example: `df.write.saveAsTable("sales")` */
  def saveAsTable(tableName: String): Unit
  /** Writes JSON, one object a line. Example: `df.write.json("out")` */
  def json(path: String): Unit
  /** Writes delimited text. Example: `df.write.option("header", true).csv("out")` */
  def csv(path: String): Unit
  /** Writes XML, an element for each row. */
  def xml(path: String): Unit
  /** Writes Parquet files. Example: `df.write.parquet("out")` */
  def parquet(path: String): Unit
  /** Writes ORC files. */
  def orc(path: String): Unit
  /** Writes the one string column as lines. */
  def text(path: String): Unit
  /** Writes a table of MySQL, MariaDB or PostgreSQL: all of the rows, or none. */
  def jdbc(url: String, table: String, connectionProperties: java.util.Properties): Unit
  /** Notes a table's clustering columns. As in Spark, its files stay as they would be. */
  def clusterBy(colName: String, colNames: String*): DataFrameWriter[T]
  @missing def withSchemaEvolution
}

class DataFrameWriterV2[T] {
  /** Chooses the new table's format. */
  def using(provider: String): DataFrameWriterV2[T]
  def option(key: String, value: String): DataFrameWriterV2[T]
  def option(key: String, value: Boolean): DataFrameWriterV2[T]
  def option(key: String, value: Long): DataFrameWriterV2[T]
  def option(key: String, value: Double): DataFrameWriterV2[T]
  def options(options: scala.collection.Map[String, String]): DataFrameWriterV2[T]
  def options(options: java.util.Map[String, String]): DataFrameWriterV2[T]
  def tableProperty(property: String, value: String): DataFrameWriterV2[T]
  def partitionedBy(column: Column, columns: Column*): DataFrameWriterV2[T]
  /** Stores the rows as a new table. */
  def create(): Unit
  def replace(): Unit
  def createOrReplace(): Unit
  def append(): Unit
  def overwrite(condition: Column): Unit
  def overwritePartitions(): Unit
  def clusterBy(colName: String, colNames: String*): DataFrameWriterV2[T]
  @missing def withSchemaEvolution
}
