package org.apache.spark.sql

import org.apache.spark.api.java.function.{MapFunction, ReduceFunction}

abstract class RelationalGroupedDataset {
  /** Computes aggregates for each group. Example: `df.groupBy("city").agg(count("*"), avg("age"))` */
  def agg(expr: Column, exprs: Column*): DataFrame
  @js("aggNamed") def agg(aggExpr: (String, String), aggExprs: (String, String)*): DataFrame
  @js("aggNamed") def agg(exprs: Map[String, String]): DataFrame
  @js("aggNamed") def agg(exprs: java.util.Map[String, String]): DataFrame
  /** The number of rows in each group. Example: `df.groupBy("city").count()` */
  def count(): DataFrame
  /** Each group's mean of the named columns, or of all numeric ones. Example: `df.groupBy("city").avg("age")` */
  def avg(colNames: String*): DataFrame
  /** Each group's mean of the named columns, or of all numeric ones. */
  @js("avg") def mean(colNames: String*): DataFrame
  /** Each group's maximum of the named columns, or of all numeric ones. Example: `df.groupBy("city").max("age")` */
  def max(colNames: String*): DataFrame
  /** Each group's minimum of the named columns, or of all numeric ones. Example: `df.groupBy("city").min("age")` */
  def min(colNames: String*): DataFrame
  /** Each group's sum of the named columns, or of all numeric ones. Example: `df.groupBy("city").sum("pay")` */
  def sum(colNames: String*): DataFrame
  /** Gives each value of a column a column of its own. Example: `df.groupBy("city").pivot("year").sum("pay")` */
  def pivot(pivotColumn: String): RelationalGroupedDataset
  def pivot(pivotColumn: String, values: Seq[Any]): RelationalGroupedDataset
  def pivot(pivotColumn: String, values: java.util.List[Any]): RelationalGroupedDataset
  def pivot(pivotColumn: Column): RelationalGroupedDataset
  def pivot(pivotColumn: Column, values: Seq[Any]): RelationalGroupedDataset
  def pivot(pivotColumn: Column, values: java.util.List[Any]): RelationalGroupedDataset
  /** The same groups, with Scala types for their keys and rows. */
  def as[K: Encoder, T: Encoder]: KeyValueGroupedDataset[K, T]
}

abstract class KeyValueGroupedDataset[K, V] extends Serializable {
  def keyAs[L: Encoder]: KeyValueGroupedDataset[L, V]
  /** The distinct keys. */
  def keys: Dataset[K]
  /** Applies a function to each value and keeps its key. */
  def mapValues[W: Encoder](func: V => W): KeyValueGroupedDataset[K, W]
  def mapValues[W](func: MapFunction[V, W], encoder: Encoder[W]): KeyValueGroupedDataset[K, W]
  /** Makes one result from each key and its values. Example: `words.groupByKey(_.length).mapGroups((n, same) => (n, same.size))` */
  def mapGroups[U: Encoder](f: (K, Iterator[V]) => U): Dataset[U]
  /** Makes any number of results from each key and its values. */
  def flatMapGroups[U: Encoder](f: (K, Iterator[V]) => IterableOnce[U]): Dataset[U]
  def flatMapSortedGroups[U: Encoder](sortExprs: Column*)(f: (K, Iterator[V]) => IterableOnce[U]): Dataset[U]
  /** Combines each key's values into one. Example: `words.groupByKey(_.length).reduceGroups(_ + _)` */
  def reduceGroups(f: (V, V) => V): Dataset[(K, V)]
  def reduceGroups(f: ReduceFunction[V]): Dataset[(K, V)]
  /** The number of values of each key. */
  def count(): Dataset[(K, Long)]
  /** Makes results from each key and its values in two Datasets. */
  def cogroup[U, R: Encoder](other: KeyValueGroupedDataset[K, U])(f: (K, Iterator[V], Iterator[U]) => IterableOnce[R]): Dataset[R]
  def cogroupSorted[U, R: Encoder](other: KeyValueGroupedDataset[K, U])(thisSortExprs: Column*)(otherSortExprs: Column*)(f: (K, Iterator[V], Iterator[U]) => IterableOnce[R]): Dataset[R]
  /** Computes typed aggregates for each key. */
  def agg[U1](col1: TypedColumn[V, U1]): Dataset[(K, U1)]
  def agg[U1, U2](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2]): Dataset[(K, U1, U2)]
  def agg[U1, U2, U3](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3]): Dataset[(K, U1, U2, U3)]
  def agg[U1, U2, U3, U4](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4]): Dataset[(K, U1, U2, U3, U4)]
  def agg[U1, U2, U3, U4, U5](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4], col5: TypedColumn[V, U5]): Dataset[(K, U1, U2, U3, U4, U5)]
  def agg[U1, U2, U3, U4, U5, U6](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4], col5: TypedColumn[V, U5], col6: TypedColumn[V, U6]): Dataset[(K, U1, U2, U3, U4, U5, U6)]
  def agg[U1, U2, U3, U4, U5, U6, U7](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4], col5: TypedColumn[V, U5], col6: TypedColumn[V, U6], col7: TypedColumn[V, U7]): Dataset[(K, U1, U2, U3, U4, U5, U6, U7)]
  def agg[U1, U2, U3, U4, U5, U6, U7, U8](col1: TypedColumn[V, U1], col2: TypedColumn[V, U2], col3: TypedColumn[V, U3], col4: TypedColumn[V, U4], col5: TypedColumn[V, U5], col6: TypedColumn[V, U6], col7: TypedColumn[V, U7], col8: TypedColumn[V, U8]): Dataset[(K, U1, U2, U3, U4, U5, U6, U7, U8)]

  @missing def flatMapGroupsWithState
  @missing def mapGroupsWithState
  @missing def transformWithState
}
