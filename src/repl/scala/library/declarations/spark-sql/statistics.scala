package org.apache.spark.sql

abstract class DataFrameNaFunctions {
  /** Drops the rows where any value, or all values, are NULL or NaN. */
  def drop(): DataFrame
  def drop(how: String): DataFrame
  def drop(minNonNulls: Int): DataFrame
  def drop(cols: Seq[String]): DataFrame
  def drop(how: String, cols: Seq[String]): DataFrame
  def drop(minNonNulls: Int, cols: Seq[String]): DataFrame
  def drop(cols: Array[String]): DataFrame
  def drop(how: String, cols: Array[String]): DataFrame
  def drop(minNonNulls: Int, cols: Array[String]): DataFrame
  /** Puts a value in place of NULL and NaN, in the columns of its type. */
  def fill(value: Long): DataFrame
  def fill(value: Long, cols: Seq[String]): DataFrame
  def fill(value: Long, cols: Array[String]): DataFrame
  @js("fillDouble") def fill(value: Double): DataFrame
  @js("fillDouble") def fill(value: Double, cols: Seq[String]): DataFrame
  @js("fillDouble") def fill(value: Double, cols: Array[String]): DataFrame
  def fill(value: String): DataFrame
  def fill(value: String, cols: Seq[String]): DataFrame
  def fill(value: String, cols: Array[String]): DataFrame
  def fill(value: Boolean): DataFrame
  def fill(value: Boolean, cols: Seq[String]): DataFrame
  def fill(value: Boolean, cols: Array[String]): DataFrame
  @js("fillEach") def fill(valueMap: Map[String, Any]): DataFrame
  @js("fillEach") def fill(valueMap: java.util.Map[String, Any]): DataFrame
  /** Swaps values for others, in the named columns or in "*". */
  def replace[T](col: String, replacement: Map[T, T]): DataFrame
  def replace[T](cols: Seq[String], replacement: Map[T, T]): DataFrame
  def replace[T](col: String, replacement: java.util.Map[T, T]): DataFrame
  def replace[T](cols: Array[String], replacement: java.util.Map[T, T]): DataFrame
}

abstract class DataFrameStatFunctions {
  /** The values of numeric columns at the given quantiles. */
  def approxQuantile(col: String, probabilities: Array[Double], relativeError: Double): Array[Double]
  def approxQuantile(cols: Array[String], probabilities: Array[Double], relativeError: Double): Array[Array[Double]]
  /** The sample covariance of two columns. */
  def cov(col1: String, col2: String): Double
  /** The Pearson correlation of two columns. */
  def corr(col1: String, col2: String): Double
  def corr(col1: String, col2: String, method: String): Double
  /** A table of how often each pair of values occurs. */
  def crosstab(col1: String, col2: String): DataFrame
  /** The frequent values of each column, with perhaps some others. */
  def freqItems(cols: Seq[String]): DataFrame
  def freqItems(cols: Seq[String], support: Double): DataFrame
  def freqItems(cols: Array[String]): DataFrame
  def freqItems(cols: Array[String], support: Double): DataFrame
  /** A sample with its own fraction for each value of a column. */
  def sampleBy[T](col: String, fractions: Map[T, Double], seed: Long): DataFrame
  def sampleBy[T](col: Column, fractions: Map[T, Double], seed: Long): DataFrame

  @missing def bloomFilter
  @missing def countMinSketch
}
