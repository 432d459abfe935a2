package org.apache.spark.sql

import org.apache.spark.rdd.RDD
import org.apache.spark.sql.types.StructType

class DataFrameReader {
  /** Chooses the format: csv, json, parquet, orc, avro, xml, text, libsvm or binaryFile. Example: `spark.read.format("avro").load("events")` */
  def format(source: String): DataFrameReader
  /** Gives the schema, so that none is inferred. */
  def schema(schema: StructType): DataFrameReader
  /** Gives the schema as text, such as "id INT, name STRING". Example: `spark.read.schema("id INT, name STRING").csv("people.csv")` */
  def schema(schemaString: String): DataFrameReader
  /** Sets an option of the format, such as "header" or "multiLine". Example: `spark.read.option("header", true).csv("sales.csv")` */
  def option(key: String, value: String): DataFrameReader
  def option(key: String, value: Boolean): DataFrameReader
  def option(key: String, value: Long): DataFrameReader
  def option(key: String, value: Double): DataFrameReader
  /** Sets several options. */
  def options(options: scala.collection.Map[String, String]): DataFrameReader
  def options(options: java.util.Map[String, String]): DataFrameReader
  /** Reads files, folders or patterns in the chosen format, by default Parquet. */
  def load(): DataFrame
  def load(path: String): DataFrame
  def load(paths: String*): DataFrame
  /** Reads JSON, by default one object a line. Example: `spark.read.json("planets.json").show()` */
  def json(path: String): DataFrame
  def json(paths: String*): DataFrame
  def json(jsonDataset: Dataset[String]): DataFrame
  def json(jsonRDD: RDD[String]): DataFrame
  /** Reads delimited text. Without the option inferSchema every column is a string. Example: `spark.read.option("header", true).option("inferSchema", true).csv("sales.csv")` */
  def csv(path: String): DataFrame
  def csv(paths: String*): DataFrame
  def csv(csvDataset: Dataset[String]): DataFrame
  /** Reads XML, a row for each element that the option rowTag names. Example: `spark.read.option("rowTag", "book").xml("books.xml")` */
  def xml(path: String): DataFrame
  def xml(paths: String*): DataFrame
  def xml(xmlDataset: Dataset[String]): DataFrame
  /** Reads Parquet files. Example: `spark.read.parquet("sales")` */
  def parquet(path: String): DataFrame
  def parquet(paths: String*): DataFrame
  /** Reads ORC files. */
  def orc(path: String): DataFrame
  def orc(paths: String*): DataFrame
  /** Reads lines into the column `value`. */
  def text(path: String): DataFrame
  def text(paths: String*): DataFrame
  /** Reads lines as a Dataset of strings. Example: `spark.read.textFile("words.txt").count()` */
  def textFile(path: String): Dataset[String]
  def textFile(paths: String*): Dataset[String]
  /** Reads a table or a view. Example: `spark.read.table("sales")` */
  def table(tableName: String): DataFrame
  /** Reads a table of MySQL, MariaDB or PostgreSQL. The properties hold the user and the password. */
  def jdbc(url: String, table: String, properties: java.util.Properties): DataFrame
  /** Reads it in partitions, cut at even steps of one column between the bounds. */
  @js("jdbcInRanges") def jdbc(url: String, table: String, columnName: String, lowerBound: Long, upperBound: Long, numPartitions: Int, connectionProperties: java.util.Properties): DataFrame
  /** Reads one partition for each condition. */
  @js("jdbcByPredicates") def jdbc(url: String, table: String, predicates: Array[String], connectionProperties: java.util.Properties): DataFrame
  @missing def changes
}
