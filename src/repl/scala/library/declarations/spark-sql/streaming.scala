// Structured Streaming is refused at its entry points. These types let such code compile first.
package org.apache.spark.sql.streaming

abstract class DataStreamReader {
  @missing def csv
  @missing def format
  @missing def json
  @missing def load
  @missing def option
  @missing def options
  @missing def orc
  @missing def parquet
  @missing def schema
  @missing def table
  @missing def text
  @missing def textFile
  @missing def xml
}

abstract class DataStreamWriter[T] {
  @missing def foreach
  @missing def foreachBatch
  @missing def format
  @missing def option
  @missing def options
  @missing def outputMode
  @missing def partitionBy
  @missing def queryName
  @missing def start
  @missing def toTable
  @missing def trigger
}

abstract class StreamingQueryManager {
  @missing def active
  @missing def addListener
  @missing def awaitAnyTermination
  @missing def get
  @missing def resetTerminated
}

@missing class StreamingQuery
@missing class GroupState
@missing object GroupStateTimeout
@missing object OutputMode
@missing object Trigger
