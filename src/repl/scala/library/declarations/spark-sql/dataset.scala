package org.apache.spark.sql

import org.apache.spark.api.java.function._
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.execution.QueryExecution
import org.apache.spark.sql.streaming.DataStreamWriter
import org.apache.spark.sql.types.{Metadata, StructType}
import org.apache.spark.storage.StorageLevel

@static("org.apache.spark.sql.DatasetMethods") abstract class Dataset[T] extends Serializable {
  /** The session that made this Dataset. */
  val sparkSession: SparkSession
  val encoder: Encoder[T]
  /** The query's plans, for printing. */
  def queryExecution: QueryExecution
  /** The names and types of the columns. Example: `df.schema.fieldNames` */
  def schema: StructType
  /** Prints the columns and their types as a tree. Example: `df.printSchema()` */
  def printSchema(): Unit
  def printSchema(level: Int): Unit
  /** The names of the columns. Example: `df.columns.map(_.toUpperCase)` */
  def columns: Array[String]
  /** Each column's name with its type. */
  def dtypes: Array[(String, String)]
  /** Prints the query's plan; with true or "extended", each stage of it. Example: `df.explain(true)` */
  def explain(): Unit
  def explain(extended: Boolean): Unit
  def explain(mode: String): Unit
  def isLocal: Boolean
  def isStreaming: Boolean
  /** The files that the query reads. */
  def inputFiles: Array[String]
  def sameSemantics(other: Dataset[T]): Boolean
  def semanticHash(): Int

  /** Prints the first rows as a table. Example: `df.show(5, truncate = false)` */
  def show(): Unit
  def show(numRows: Int): Unit
  def show(truncate: Boolean): Unit
  def show(numRows: Int, truncate: Boolean): Unit
  def show(numRows: Int, truncate: Int): Unit
  def show(numRows: Int, truncate: Int, vertical: Boolean): Unit
  /** Runs the query and gives all of its rows. Example: `df.collect().foreach(println)` */
  def collect(): Array[T]
  def collectAsList(): java.util.List[T]
  /** The number of rows. Example: `df.filter("age > 21").count()` */
  def count(): Long
  /** Whether there are no rows. */
  def isEmpty: Boolean
  /** The first row. Example: `df.first().getAs[String]("name")` */
  def first(): T
  /** The first row, or the first n. Example: `df.head(3)` */
  @js("first") def head(): T
  @js("take") def head(n: Int): Array[T]
  /** The first n rows. Example: `df.take(3)` */
  def take(n: Int): Array[T]
  def takeAsList(n: Int): java.util.List[T]
  /** The last n rows. Example: `df.tail(3)` */
  def tail(n: Int): Array[T]
  /** The rows one by one, without holding them all. */
  def toLocalIterator(): java.util.Iterator[T]
  /** Combines all rows into one with a function. Example: `Seq(1, 2, 3).toDS.reduce(_ + _)` */
  def reduce(func: (T, T) => T): T
  def reduce(func: ReduceFunction[T]): T
  /** Runs a function on each row. Example: `df.foreach(row => println(row))` */
  def foreach(f: T => Unit): Unit
  def foreach(func: ForeachFunction[T]): Unit
  /** Runs a function on the rows of each partition. */
  def foreachPartition(f: Iterator[T] => Unit): Unit
  /** The count, mean, deviation, minimum and maximum of numeric and string columns. Example: `df.describe("age").show()` */
  def describe(cols: String*): DataFrame
  /** Like describe, with quartiles or with the statistics that are named. Example: `df.summary("min", "50%", "max").show()` */
  def summary(statistics: String*): DataFrame

  /** The same data as Rows, with new column names if they are given. Example: `df.toDF("years", "who")` */
  def toDF(): DataFrame
  def toDF(colNames: String*): DataFrame
  /** Reads the rows as the type U, matching fields to columns by name; or names the Dataset. Example: `df.as[Person]` */
  @js("asTyped") def as[U: Encoder]: Dataset[U]
  @js("alias") def as(alias: String): Dataset[T]
  @js("alias") def as(alias: Symbol): Dataset[T]
  /** Names the Dataset, so that its columns can be qualified. Example: `df.alias("p").select($"p.name")` */
  def alias(alias: String): Dataset[T]
  def alias(alias: Symbol): Dataset[T]
  /** Reorders and casts the columns to fit a schema. */
  def to(schema: StructType): DataFrame
  /** Each row as a JSON string. Example: `df.toJSON.first()` */
  def toJSON: Dataset[String]
  /** The rows as an RDD. Example: `df.rdd.map(_.getString(1))` */
  def rdd: RDD[T]

  /** The column of that name, tied to this Dataset. */
  @js("col") def apply(colName: String): Column
  /** The column of that name, tied to this Dataset. Example: `df.select(df.col("age"))` */
  def col(colName: String): Column
  /** The columns whose names match a pattern in backticks. */
  def colRegex(colName: String): Column
  @js("col") def metadataColumn(colName: String): Column
  /** Computes the given columns for each row. Example: `df.select($"name", $"age" + 1)` */
  def select(cols: Column*): DataFrame
  def select(col: String, cols: String*): DataFrame
  @js("selectTyped") def select[U1](c1: TypedColumn[T, U1]): Dataset[U1]
  @js("selectTyped") def select[U1, U2](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2]): Dataset[(U1, U2)]
  @js("selectTyped") def select[U1, U2, U3](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3]): Dataset[(U1, U2, U3)]
  @js("selectTyped") def select[U1, U2, U3, U4](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3], c4: TypedColumn[T, U4]): Dataset[(U1, U2, U3, U4)]
  @js("selectTyped") def select[U1, U2, U3, U4, U5](c1: TypedColumn[T, U1], c2: TypedColumn[T, U2], c3: TypedColumn[T, U3], c4: TypedColumn[T, U4], c5: TypedColumn[T, U5]): Dataset[(U1, U2, U3, U4, U5)]
  /** Like select, with each column written in SQL. Example: `df.selectExpr("name", "age + 1 AS next")` */
  def selectExpr(exprs: String*): DataFrame
  /** Adds a column, or replaces the one of that name. Example: `df.withColumn("adult", $"age" >= 18)` */
  def withColumn(colName: String, col: Column): DataFrame
  /** Adds or replaces several columns. Example: `df.withColumns(Map("one" -> lit(1)))` */
  def withColumns(colsMap: Map[String, Column]): DataFrame
  def withColumns(colsMap: java.util.Map[String, Column]): DataFrame
  /** Renames a column, if there is one of that name. Example: `df.withColumnRenamed("name", "who")` */
  def withColumnRenamed(existingName: String, newName: String): DataFrame
  def withColumnsRenamed(colsMap: Map[String, String]): DataFrame
  def withColumnsRenamed(colsMap: java.util.Map[String, String]): DataFrame
  def withMetadata(columnName: String, metadata: Metadata): DataFrame
  /** Leaves columns out; a name that matches none is ignored. Example: `df.drop("age")` */
  def drop(colName: String): DataFrame
  def drop(colNames: String*): DataFrame
  def drop(col: Column): DataFrame
  def drop(col: Column, cols: Column*): DataFrame
  /** Adds each row's position, from zero. */
  def zipWithIndex(): DataFrame
  def zipWithIndex(indexColName: String): DataFrame
  /** Turns columns into rows of a name and a value. Example: `df.unpivot(Array($"name"), "key", "value")` */
  def unpivot(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  def unpivot(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  @js("unpivot") def melt(ids: Array[Column], values: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  @js("unpivot") def melt(ids: Array[Column], variableColumnName: String, valueColumnName: String): DataFrame
  /** Swaps rows and columns. */
  def transpose(): DataFrame
  def transpose(indexColumn: Column): DataFrame

  /** Keeps the rows that meet a condition. Example: `df.filter($"age" > 21)` */
  def filter(condition: Column): Dataset[T]
  def filter(conditionExpr: String): Dataset[T]
  @js("filterWith") def filter(func: T => Boolean): Dataset[T]
  @js("filterWith") def filter(func: FilterFunction[T]): Dataset[T]
  /** Keeps the rows that meet a condition. Example: `df.where("age > 21")` */
  @js("filter") def where(condition: Column): Dataset[T]
  @js("filter") def where(conditionExpr: String): Dataset[T]
  /** Sorts the rows. Example: `df.sort($"age".desc)` */
  def sort(sortCol: String, sortCols: String*): Dataset[T]
  def sort(sortExprs: Column*): Dataset[T]
  /** Sorts the rows. Example: `df.orderBy($"age".desc, $"name")` */
  @js("sort") def orderBy(sortCol: String, sortCols: String*): Dataset[T]
  @js("sort") def orderBy(sortExprs: Column*): Dataset[T]
  def sortWithinPartitions(sortCol: String, sortCols: String*): Dataset[T]
  def sortWithinPartitions(sortExprs: Column*): Dataset[T]
  /** Keeps the first n rows. Example: `df.limit(10)` */
  def limit(n: Int): Dataset[T]
  /** Skips the first n rows. Example: `df.orderBy("name").offset(10)` */
  def offset(n: Int): Dataset[T]
  /** Keeps one of each set of equal rows. Example: `df.select("age").distinct()` */
  @js("dropDuplicates") def distinct(): Dataset[T]
  /** Keeps one of each set of rows that are equal, in all columns or in those named. Example: `df.dropDuplicates("name")` */
  def dropDuplicates(): Dataset[T]
  def dropDuplicates(colNames: Seq[String]): Dataset[T]
  def dropDuplicates(colNames: Array[String]): Dataset[T]
  def dropDuplicates(col1: String, cols: String*): Dataset[T]
  /** Keeps each row with a probability. Example: `df.sample(0.1, seed = 42)` */
  @js("sampleFraction") def sample(fraction: Double): Dataset[T]
  @js("sampleFraction") def sample(fraction: Double, seed: Long): Dataset[T]
  def sample(withReplacement: Boolean, fraction: Double): Dataset[T]
  def sample(withReplacement: Boolean, fraction: Double, seed: Long): Dataset[T]
  /** Deals the rows at random into parts of the given weights. Example: `val Array(train, test) = df.randomSplit(Array(0.8, 0.2))` */
  def randomSplit(weights: Array[Double]): Array[Dataset[T]]
  def randomSplit(weights: Array[Double], seed: Long): Array[Dataset[T]]
  def randomSplitAsList(weights: Array[Double], seed: Long): java.util.List[Dataset[T]]
  def hint(name: String, parameters: Any*): Dataset[T]
  def withWatermark(eventTime: String, delayThreshold: String): Dataset[T]
  def observe(name: String, expr: Column, exprs: Column*): Dataset[T]
  def observe(observation: Observation, expr: Column, exprs: Column*): Dataset[T]

  /** The rows of both, with columns matched by position and duplicates kept. Example: `df.union(others)` */
  def union(other: Dataset[T]): Dataset[T]
  @js("union") def unionAll(other: Dataset[T]): Dataset[T]
  /** The rows of both, with columns matched by name. Example: `df.unionByName(others, allowMissingColumns = true)` */
  def unionByName(other: Dataset[T]): Dataset[T]
  def unionByName(other: Dataset[T], allowMissingColumns: Boolean): Dataset[T]
  /** The distinct rows that are in both. Example: `df.intersect(others)` */
  def intersect(other: Dataset[T]): Dataset[T]
  def intersectAll(other: Dataset[T]): Dataset[T]
  /** The distinct rows that are not in the other. Example: `df.except(others)` */
  def except(other: Dataset[T]): Dataset[T]
  def exceptAll(other: Dataset[T]): Dataset[T]
  /** Pairs rows of two Datasets by equal columns or by a condition. Example: `df.join(cities, Seq("name"), "left")` */
  def join(right: Dataset[_]): DataFrame
  def join(right: Dataset[_], usingColumn: String): DataFrame
  def join(right: Dataset[_], usingColumns: Seq[String]): DataFrame
  def join(right: Dataset[_], usingColumns: Array[String]): DataFrame
  def join(right: Dataset[_], usingColumn: String, joinType: String): DataFrame
  def join(right: Dataset[_], usingColumns: Seq[String], joinType: String): DataFrame
  def join(right: Dataset[_], usingColumns: Array[String], joinType: String): DataFrame
  def join(right: Dataset[_], joinExprs: Column): DataFrame
  def join(right: Dataset[_], joinExprs: Column, joinType: String): DataFrame
  /** Pairs every row with every row of the other. Example: `df.crossJoin(sizes)` */
  def crossJoin(right: Dataset[_]): DataFrame
  /** Joins each row with a subquery that may read its columns through outer(). */
  def lateralJoin(right: Dataset[_]): DataFrame
  def lateralJoin(right: Dataset[_], joinExprs: Column): DataFrame
  def lateralJoin(right: Dataset[_], joinType: String): DataFrame
  def lateralJoin(right: Dataset[_], joinExprs: Column, joinType: String): DataFrame
  /** Joins into pairs of the two Scala types. Example: `people.joinWith(pets, people("name") === pets("owner"))` */
  def joinWith[U](other: Dataset[U], condition: Column): Dataset[(T, U)]
  def joinWith[U](other: Dataset[U], condition: Column, joinType: String): Dataset[(T, U)]
  /** This Dataset's single value, as a subquery. */
  def scalar(): Column
  /** Whether this Dataset has a row, as a subquery. */
  def exists(): Column

  /** Groups the rows by columns, for an aggregation. Example: `df.groupBy("age").count()` */
  def groupBy(cols: Column*): RelationalGroupedDataset
  def groupBy(col1: String, cols: String*): RelationalGroupedDataset
  /** Groups by each prefix of the columns, for subtotals. Example: `df.rollup("city", "age").count()` */
  def rollup(cols: Column*): RelationalGroupedDataset
  def rollup(col1: String, cols: String*): RelationalGroupedDataset
  /** Groups by each subset of the columns. Example: `df.cube("city", "age").count()` */
  def cube(cols: Column*): RelationalGroupedDataset
  def cube(col1: String, cols: String*): RelationalGroupedDataset
  def groupingSets(groupingSets: Seq[Seq[Column]], cols: Column*): RelationalGroupedDataset
  /** Groups the rows by a key that a function computes. Example: `words.groupByKey(_.length).count()` */
  def groupByKey[K: Encoder](func: T => K): KeyValueGroupedDataset[K, T]
  def groupByKey[K](func: MapFunction[T, K], encoder: Encoder[K]): KeyValueGroupedDataset[K, T]
  /** Aggregates all rows into one. Example: `df.agg(max("age"), avg("age"))` */
  def agg(expr: Column, exprs: Column*): DataFrame
  @js("aggNamed") def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  @js("aggNamed") def agg(exprs: Map[String, String]): DataFrame
  @js("aggNamed") def agg(exprs: java.util.Map[String, String]): DataFrame
  /** Ways to drop, fill and replace missing values. Example: `df.na.fill(0)` */
  def na: DataFrameNaFunctions
  /** Correlation, quantiles, cross tables and the like. Example: `df.stat.corr("age", "pay")` */
  def stat: DataFrameStatFunctions

  /** Applies a function to each row. Example: `people.map(_.name.toUpperCase)` */
  def map[U: Encoder](func: T => U): Dataset[U]
  def map[U](func: MapFunction[T, U], encoder: Encoder[U]): Dataset[U]
  /** Applies a function that gives any number of results to each row. Example: `lines.flatMap(_.split(" "))` */
  def flatMap[U: Encoder](func: T => IterableOnce[U]): Dataset[U]
  def flatMap[U](f: FlatMapFunction[T, U], encoder: Encoder[U]): Dataset[U]
  /** Applies a function to the rows of each partition. Example: `df.mapPartitions(rows => Iterator(rows.size))` */
  def mapPartitions[U: Encoder](func: Iterator[T] => Iterator[U]): Dataset[U]
  /** Applies a function to the whole Dataset, to chain your own operators. Example: `df.transform(_.limit(3))` */
  def transform[U](t: Dataset[T] => Dataset[U]): Dataset[U]

  /** Sets the number of partitions, or the columns that choose them. Example: `df.repartition(4, $"city")` */
  def repartition(numPartitions: Int): Dataset[T]
  def repartition(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  def repartition(partitionExprs: Column*): Dataset[T]
  def repartitionByRange(numPartitions: Int, partitionExprs: Column*): Dataset[T]
  def repartitionByRange(partitionExprs: Column*): Dataset[T]
  /** Lowers the number of partitions. Example: `df.coalesce(1).write.csv("out")` */
  def coalesce(numPartitions: Int): Dataset[T]
  /** Keeps the result once it has been computed. Example: `df.cache().count()` */
  @js("persist") def cache(): Dataset[T]
  /** Keeps the result once it has been computed. Example: `df.persist(StorageLevel.DISK_ONLY)` */
  def persist(): Dataset[T]
  def persist(newLevel: StorageLevel): Dataset[T]
  /** Drops the kept result. Example: `df.unpersist()` */
  def unpersist(): Dataset[T]
  def unpersist(blocking: Boolean): Dataset[T]
  def storageLevel: StorageLevel
  def checkpoint(): Dataset[T]
  def checkpoint(eager: Boolean): Dataset[T]
  def localCheckpoint(): Dataset[T]
  def localCheckpoint(eager: Boolean): Dataset[T]
  def localCheckpoint(eager: Boolean, storageLevel: StorageLevel): Dataset[T]

  /** Names the Dataset for SQL in this session; fails if the name is taken. Example: `df.createTempView("people")` */
  def createTempView(viewName: String): Unit
  /** Names the Dataset for SQL in this session. Example: `df.createOrReplaceTempView("people")` */
  def createOrReplaceTempView(viewName: String): Unit
  /** Names the Dataset for SQL in every session, as global_temp.name. Example: `df.createGlobalTempView("people")` */
  def createGlobalTempView(viewName: String): Unit
  def createOrReplaceGlobalTempView(viewName: String): Unit
  @js("createOrReplaceTempView") def registerTempTable(tableName: String): Unit
  /** Ways to save the rows to files or tables. Example: `df.write.mode("overwrite").parquet("out")` */
  def write: DataFrameWriter[T]
  def writeTo(table: String): DataFrameWriterV2[T]
  def writeStream: DataStreamWriter[T]

  @missing def dropDuplicatesWithinWatermark
  @missing def explode
  @missing def javaRDD
  @missing def mergeInto
  @missing def nearestByJoin
  @missing def repartitionById
  @missing def toJavaRDD
  @missing def zip
}

class DatasetHolder[T] {
  /** A Dataset of these values. */
  def toDS(): Dataset[T]
  /** A DataFrame of these values, with the column names if they are given. */
  def toDF(): DataFrame
  def toDF(colNames: String*): DataFrame
}

class Observation(name: String) {
  def this()
  def name: String
  def get: Map[String, Any]
  def getAsJava: java.util.Map[String, Any]
  @missing def future
}

object Observation {
  def apply(): Observation
  def apply(name: String): Observation
}
