package org.apache.spark

import org.apache.spark.rdd.RDD

trait Partition extends Serializable {
  @abstract def index: Int
}

/** Decides which partition a key goes to. */
abstract class Partitioner extends Serializable {
  @abstract def numPartitions: Int
  @abstract def getPartition(key: Any): Int
}

object Partitioner {
  def defaultPartitioner(rdd: RDD[_], others: RDD[_]*): Partitioner
}

class HashPartitioner(partitions: Int) extends Partitioner {
  def numPartitions: Int
  def getPartition(key: Any): Int
}

class RangePartitioner[K, V](partitions: Int, rdd: RDD[(K, V)], ascending: Boolean = default)(
    implicit ordering: Ordering[K]) extends Partitioner {
  def numPartitions: Int
  def getPartition(key: Any): Int
}

abstract class Dependency[T] extends Serializable {
  def rdd: RDD[T]
}
abstract class NarrowDependency[T] extends Dependency[T]
class OneToOneDependency[T](rdd: RDD[T]) extends NarrowDependency[T]
abstract class RangeDependency[T] extends NarrowDependency[T]
abstract class ShuffleDependency[K, V, C] extends Dependency[Product2[K, V]] {
  @field val shuffleId: Int
  @field val partitioner: Partitioner
}

/** What a running task knows about itself. */
abstract class TaskContext {
  def partitionId(): Int
  def numPartitions(): Int
  def stageId(): Int
  def stageAttemptNumber(): Int
  def attemptNumber(): Int
  def taskAttemptId(): Long
  def cpus(): Int
  def isCompleted(): Boolean
  def isFailed(): Boolean
  def isInterrupted(): Boolean
  def getLocalProperty(key: String): String
  def addTaskCompletionListener[U](f: TaskContext => U): TaskContext
  def addTaskFailureListener(f: (TaskContext, Throwable) => Unit): TaskContext
  @missing def resources
  @missing def taskMetrics
}

object TaskContext {
  def get(): TaskContext
  def getPartitionId(): Int
}

trait SparkThrowable {
  def getCondition(): String
  def getErrorClass(): String
  @static("org.apache.spark.SparkThrowableOps") def getSqlState(): String
  @missing def getMessageParameters
  @missing def getQueryContext
}

class SparkException(message: String, cause: Throwable = default) extends Exception with SparkThrowable

@missing class BarrierTaskContext
@missing object BarrierTaskContext

sealed abstract class SparkEnv {
  def executorId: String
  @missing val blockManager, closureSerializer, conf, serializer: Nothing
}
object SparkEnv {
  def get: SparkEnv
}

/** A job has ended by the time that the program can ask. */
sealed abstract class SparkStatusTracker {
  @js("activeIds") def getActiveJobIds(): Array[Int]
  @js("activeIds") def getActiveStageIds(): Array[Int]
  def getExecutorInfos: Array[SparkExecutorInfo]
  @missing val getJobIdsForGroup, getJobIdsForTag, getJobInfo, getStageInfo: Nothing
}

sealed trait SparkExecutorInfo {
  def host(): String
  def numRunningTasks(): Int
  @missing val cacheSize, port, totalOnHeapStorageMemory, usedOnHeapStorageMemory: Nothing
}

package scheduler {
  object SchedulingMode extends Enumeration {
    type SchedulingMode = Value
    val FAIR, FIFO, NONE: Value
  }
}

package internal {
  trait Logging {
    protected def log: org.slf4j.Logger
    protected def logName: String
    protected def logTrace(msg: => String, throwable: Throwable = default): Unit
    protected def logDebug(msg: => String, throwable: Throwable = default): Unit
    protected def logInfo(msg: => String, throwable: Throwable = default): Unit
    protected def logWarning(msg: => String, throwable: Throwable = default): Unit
    protected def logError(msg: => String, throwable: Throwable = default): Unit
  }
}

trait FutureAction[T] extends scala.concurrent.Future[T] {
  def cancel(): Unit
  def get(): T
}
