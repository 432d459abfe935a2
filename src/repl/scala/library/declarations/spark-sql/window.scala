package org.apache.spark.sql.expressions

import org.apache.spark.sql.Column

abstract class WindowSpec {
  /** Splits the rows into windows by these columns. */
  def partitionBy(colName: String, colNames: String*): WindowSpec
  def partitionBy(cols: Column*): WindowSpec
  /** Orders the rows of each window. */
  def orderBy(colName: String, colNames: String*): WindowSpec
  def orderBy(cols: Column*): WindowSpec
  /** Limits the frame by positions, counted from the current row. */
  def rowsBetween(start: Long, end: Long): WindowSpec
  /** Limits the frame by the ordering value, measured from the current row's. */
  def rangeBetween(start: Long, end: Long): WindowSpec
}

object Window {
  /** Splits the rows into windows by these columns. */
  def partitionBy(colName: String, colNames: String*): WindowSpec
  def partitionBy(cols: Column*): WindowSpec
  /** Orders the rows of each window. */
  def orderBy(colName: String, colNames: String*): WindowSpec
  def orderBy(cols: Column*): WindowSpec
  /** Limits the frame by positions, counted from the current row. */
  def rowsBetween(start: Long, end: Long): WindowSpec
  /** Limits the frame by the ordering value, measured from the current row's. */
  def rangeBetween(start: Long, end: Long): WindowSpec
  def unboundedPreceding: Long
  def unboundedFollowing: Long
  def currentRow: Long
}
