package org.apache.spark.util {
  /** A value that tasks add to and the driver reads. */
  abstract class AccumulatorV2[IN, OUT] extends Serializable {
    @abstract def isZero: Boolean
    @abstract def copy(): AccumulatorV2[IN, OUT]
    @abstract def reset(): Unit
    @abstract def add(v: IN): Unit
    @abstract def merge(other: AccumulatorV2[IN, OUT]): Unit
    @abstract def value: OUT
    def copyAndReset(): AccumulatorV2[IN, OUT]
    def isRegistered: Boolean
    def id: Long
    def name: Option[String]
  }

  class LongAccumulator extends AccumulatorV2[java.lang.Long, java.lang.Long] {
    def isZero: Boolean
    def copy(): LongAccumulator
    def reset(): Unit
    def add(v: java.lang.Long): Unit
    def add(v: Long): Unit
    def merge(other: AccumulatorV2[java.lang.Long, java.lang.Long]): Unit
    def value: java.lang.Long
    def count: Long
    def sum: Long
    def avg: Double
  }

  class DoubleAccumulator extends AccumulatorV2[java.lang.Double, java.lang.Double] {
    def isZero: Boolean
    def copy(): DoubleAccumulator
    def reset(): Unit
    def add(v: java.lang.Double): Unit
    def add(v: Double): Unit
    def merge(other: AccumulatorV2[java.lang.Double, java.lang.Double]): Unit
    def value: java.lang.Double
    def count: Long
    def sum: Double
    def avg: Double
  }

  class CollectionAccumulator[T] extends AccumulatorV2[T, java.util.List[T]] {
    def isZero: Boolean
    def copy(): CollectionAccumulator[T]
    def reset(): Unit
    def add(v: T): Unit
    def merge(other: AccumulatorV2[T, java.util.List[T]]): Unit
    def value: java.util.List[T]
  }

  class StatCounter(values: IterableOnce[Double]) extends Serializable {
    def this()
    def merge(value: Double): StatCounter
    def merge(values: IterableOnce[Double]): StatCounter
    def merge(other: StatCounter): StatCounter
    def copy(): StatCounter
    def count: Long
    def mean: Double
    def sum: Double
    def max: Double
    def min: Double
    def variance: Double
    @js("variance") def popVariance: Double
    def sampleVariance: Double
    def stdev: Double
    @js("stdev") def popStdev: Double
    def sampleStdev: Double
  }

  object StatCounter {
    def apply(values: IterableOnce[Double]): StatCounter
    def apply(values: Double*): StatCounter
  }

  @missing object SizeEstimator
}

package org.apache.spark.broadcast {
  abstract class Broadcast[T] extends Serializable {
    def id: Long
    def value: T
    def unpersist(blocking: Boolean = default): Unit
    def destroy(): Unit
  }
}

package org.apache.spark.storage {
  abstract class RDDInfo {
    @field def id: Int
    @field def name: String
    @field def storageLevel: StorageLevel
    @field def numPartitions: Int
    @field def numCachedPartitions: Int
    @field def memSize: Long
    @field def diskSize: Long
    @field def isCached: Boolean
  }

  class StorageLevel extends Serializable {
    @field def useDisk: Boolean
    @field def useMemory: Boolean
    @field def useOffHeap: Boolean
    @field def deserialized: Boolean
    @field def replication: Int
    def isValid: Boolean
    def description: String
  }

  object StorageLevel {
    @field val NONE: StorageLevel
    @field val DISK_ONLY: StorageLevel
    @field val DISK_ONLY_2: StorageLevel
    @field val DISK_ONLY_3: StorageLevel
    @field val MEMORY_ONLY: StorageLevel
    @field val MEMORY_ONLY_2: StorageLevel
    @field val MEMORY_ONLY_SER: StorageLevel
    @field val MEMORY_ONLY_SER_2: StorageLevel
    @field val MEMORY_AND_DISK: StorageLevel
    @field val MEMORY_AND_DISK_2: StorageLevel
    @field val MEMORY_AND_DISK_SER: StorageLevel
    @field val MEMORY_AND_DISK_SER_2: StorageLevel
    @field val OFF_HEAP: StorageLevel
    def apply(
        useDisk: Boolean,
        useMemory: Boolean,
        useOffHeap: Boolean,
        deserialized: Boolean,
        replication: Int): StorageLevel
    @js("onHeap") def apply(
        useDisk: Boolean,
        useMemory: Boolean,
        deserialized: Boolean,
        replication: Int = default): StorageLevel
    def fromString(s: String): StorageLevel
  }
}

package org.apache.spark.partial {
  abstract class BoundedDouble {
    @field val mean: Double
    @field val confidence: Double
    @field val low: Double
    @field val high: Double
  }

  abstract class PartialResult[R] {
    @field def initialValue: R
    @field def isInitialValueFinal: Boolean
    def getFinalValue(): R
    def onComplete(handler: R => Unit): PartialResult[R]
    def onFail(handler: Exception => Unit): Unit
    def map[T](f: R => T): PartialResult[T]
  }
}

package org.apache.spark.input {
  abstract class PortableDataStream extends Serializable {
    def getPath(): String
    def toArray(): Array[Byte]
    @static("org.apache.spark.input.PortableDataStreamOps") def open(): java.io.DataInputStream
  }
}

package org.apache.spark.serializer {
  abstract class KryoSerializer
  abstract class JavaSerializer
}

package org.apache.spark.api.java {
  @missing class JavaSparkContext
  @missing class JavaRDD
}

package org.apache.spark.streaming {
  @missing class StreamingContext
  @missing object Seconds
}
