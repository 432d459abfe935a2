package org.apache.spark.sql

import org.apache.spark.sql.expressions.WindowSpec
import org.apache.spark.sql.types.{DataType, Metadata, StructField}

@static("org.apache.spark.sql.ColumnMethods") class Column(name: String) extends Serializable {
  def +(other: Any): Column
  def -(other: Any): Column
  def *(other: Any): Column
  def /(other: Any): Column
  def %(other: Any): Column
  def plus(other: Any): Column
  def minus(other: Any): Column
  def multiply(other: Any): Column
  def divide(other: Any): Column
  def mod(other: Any): Column
  def ===(other: Any): Column
  def =!=(other: Any): Column
  def !==(other: Any): Column
  def <=>(other: Any): Column
  def >(other: Any): Column
  def <(other: Any): Column
  def >=(other: Any): Column
  def <=(other: Any): Column
  def equalTo(other: Any): Column
  def notEqual(other: Any): Column
  def eqNullSafe(other: Any): Column
  def gt(other: Any): Column
  def lt(other: Any): Column
  def geq(other: Any): Column
  def leq(other: Any): Column
  def &&(other: Any): Column
  def ||(other: Any): Column
  def bitwiseAND(other: Any): Column
  def bitwiseOR(other: Any): Column
  def bitwiseXOR(other: Any): Column
  def unary_- : Column
  def unary_! : Column
  def and(other: Column): Column
  def or(other: Column): Column
  /** Whether the value is NULL. Example: `df.filter($"age".isNull)` */
  def isNull: Column
  /** Whether the value is not NULL. Example: `df.filter($"age".isNotNull)` */
  def isNotNull: Column
  def isNaN: Column
  /** Whether the value lies between two others, both included. Example: `$"age".between(18, 65)` */
  def between(lowerBound: Any, upperBound: Any): Column
  /** Whether the value is one of those given. Example: `$"city".isin("Oslo", "Rome")` */
  def isin(list: Any*): Column
  @js("isInDataset") def isin(ds: Dataset[_]): Column
  @js("isin") def isInCollection(values: scala.collection.Iterable[_]): Column
  @js("isin") def isInCollection(values: java.lang.Iterable[_]): Column
  /** Whether the string matches a SQL pattern with % and _. Example: `$"name".like("A%")` */
  def like(literal: String): Column
  def ilike(literal: String): Column
  /** Whether a regular expression matches part of the string. Example: `$"name".rlike("^[AB]")` */
  def rlike(literal: String): Column
  def contains(other: Any): Column
  def startsWith(other: Column): Column
  def startsWith(literal: String): Column
  def endsWith(other: Column): Column
  def endsWith(literal: String): Column
  /** Part of a string, counting from one. Example: `$"name".substr(1, 3)` */
  def substr(startPos: Column, len: Column): Column
  def substr(startPos: Int, len: Int): Column
  /** Adds a branch to a when(). Example: `when($"age" < 13, "child").when($"age" < 20, "teen")` */
  def when(condition: Column, value: Any): Column
  /** The value of a when() where no branch matches. Example: `when($"age" < 18, "minor").otherwise("adult")` */
  def otherwise(value: Any): Column

  /** An element of an array, a value of a map or a field of a struct. */
  def apply(extraction: Any): Column
  /** An element of an array or a value of a map. Example: `split($"name", " ").getItem(0)` */
  def getItem(key: Any): Column
  /** A field of a struct. Example: `$"home".getField("city")` */
  def getField(fieldName: String): Column
  /** The struct with a field added or replaced. Example: `$"home".withField("zip", lit(150))` */
  def withField(fieldName: String, col: Column): Column
  /** The struct without some fields. */
  def dropFields(fieldNames: String*): Column

  /** Names the column; or, with a type, makes it a TypedColumn. Example: `avg("age").as("mean")` */
  @js("alias") def as(alias: String): Column
  @js("alias") def as(alias: Symbol): Column
  @js("asMany") def as(aliases: Seq[String]): Column
  @js("asMany") def as(aliases: Array[String]): Column
  @js("asWithMetadata") def as(alias: String, metadata: Metadata): Column
  @js("asTyped") def as[U: Encoder]: TypedColumn[Any, U]
  /** Names the column. Example: `avg("age").alias("mean")` */
  def alias(alias: String): Column
  def name(alias: String): Column
  /** Converts the value to another type. Example: `$"age".cast("string")` */
  def cast(to: DataType): Column
  def cast(to: String): Column
  /** Like cast, with NULL in place of an error. Example: `$"text".try_cast("int")` */
  def try_cast(to: DataType): Column
  def try_cast(to: String): Column

  /** Sorts by this column, upwards. Example: `df.sort($"age".asc)` */
  def asc: Column
  def asc_nulls_first: Column
  def asc_nulls_last: Column
  /** Sorts by this column, downwards. Example: `df.sort($"age".desc)` */
  def desc: Column
  def desc_nulls_first: Column
  def desc_nulls_last: Column
  /** Computes this function over a window of rows. Example: `rank().over(Window.partitionBy("city").orderBy("age"))` */
  def over(window: WindowSpec): Column
  def over(): Column
  def transform(f: Column => Column): Column
  def explain(extended: Boolean): Unit
  /** Marks a column as one of the query around a subquery. */
  def outer(): Column
}

@static("org.apache.spark.sql.ColumnMethods") class ColumnName(name: String) extends Column(name) {
  def boolean: StructField
  def byte: StructField
  def short: StructField
  def int: StructField
  def long: StructField
  def float: StructField
  def double: StructField
  def string: StructField
  def date: StructField
  def decimal: StructField
  def timestamp: StructField
  def binary: StructField
  def decimal(precision: Int, scale: Int): StructField
  @js("arrayField") def array(dataType: DataType): StructField
  @js("mapField") def map(keyType: DataType, valueType: DataType): StructField
  @js("structField") def struct(fields: StructField*): StructField
}

@static("org.apache.spark.sql.ColumnMethods") abstract class TypedColumn[-T, U] extends Column("") {
  def encoder: Encoder[U]
  override def name(alias: String): TypedColumn[T, U]
}
