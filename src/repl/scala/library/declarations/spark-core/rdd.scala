package org.apache.spark.rdd

import scala.reflect.ClassTag
import org.apache.hadoop.io.compress.CompressionCodec
import org.apache.spark.{Dependency, Partition, Partitioner, SparkContext, TaskContext}
import org.apache.spark.partial.{BoundedDouble, PartialResult}
import org.apache.spark.storage.StorageLevel

/** A collection in partitions, computed lazily and in parallel. */
abstract class RDD[T](sc: SparkContext, deps: Seq[Dependency[_]]) extends Serializable {
  def this(oneParent: RDD[_])
  @abstract def compute(split: Partition, context: TaskContext): Iterator[T]
  @abstract protected def getPartitions: Array[Partition]
  protected def firstParent[U]: RDD[U]
  def iterator(split: Partition, context: TaskContext): Iterator[T]

  def id: Int
  def name: String
  def name_=(name: String): Unit
  def setName(name: String): this.type
  def sparkContext: SparkContext
  def context: SparkContext
  /** How the keys are placed, if that is known. */
  def partitioner: Option[Partitioner]
  def partitions: Array[Partition]
  /** How many partitions there are. Example: `sc.parallelize(1 to 9, 3).getNumPartitions` */
  def getNumPartitions: Int
  def dependencies: Seq[Dependency[_]]
  def preferredLocations(split: Partition): Seq[String]
  /** The lineage, indented at each shuffle. Example: `println(counts.toDebugString)` */
  def toDebugString: String

  /** Keeps each partition once it has been computed. Example: `rdd.persist(StorageLevel.DISK_ONLY)` */
  def persist(newLevel: StorageLevel): this.type
  def persist(): this.type
  /** Keeps each partition once it has been computed. Example: `val words = lines.flatMap(_.split(" ")).cache()` */
  def cache(): this.type
  /** Drops the kept partitions. Example: `rdd.unpersist()` */
  def unpersist(blocking: Boolean = default): this.type
  def getStorageLevel: StorageLevel
  /** After the next action, saves the data and forgets the lineage. Example: `rdd.checkpoint()` */
  def checkpoint(): Unit
  def localCheckpoint(): this.type
  def isCheckpointed: Boolean
  def getCheckpointFile: Option[String]

  /** Turns each value into another. Example: `rdd.map(_ * 2)` */
  def map[U](f: T => U): RDD[U]
  /** Turns each value into any number of values. Example: `lines.flatMap(_.split(" "))` */
  def flatMap[U](f: T => IterableOnce[U]): RDD[U]
  /** Keeps the values that pass the test. Example: `rdd.filter(_ > 0)` */
  def filter(f: T => Boolean): RDD[T]
  @js("filter") def withFilter(f: T => Boolean): RDD[T]
  /** Brings every value to the driver. Example: `rdd.collect()` */
  def collect(): Array[T]
  @js("collectDefined") def collect[U](f: PartialFunction[T, U]): RDD[U]
  /** Each partition as one array. Example: `rdd.glom().collect()` */
  def glom(): RDD[Array[T]]
  /** Pairs each value with a key. Example: `words.keyBy(_.length)` */
  def keyBy[K](f: T => K): RDD[(K, T)]
  /** Transforms a partition at a time. Example: `rdd.mapPartitions(it => Iterator(it.sum))` */
  def mapPartitions[U](f: Iterator[T] => Iterator[U], preservesPartitioning: Boolean = default): RDD[U]
  /** Transforms a partition, knowing its number. Example: `rdd.mapPartitionsWithIndex((i, it) => it.map((i, _)))` */
  def mapPartitionsWithIndex[U](
      f: (Int, Iterator[T]) => Iterator[U],
      preservesPartitioning: Boolean = default): RDD[U]
  /** The values of both, with duplicates. Example: `a.union(b)` */
  def union(other: RDD[T]): RDD[T]
  def ++(other: RDD[T]): RDD[T]
  /** Every pairing of a value from each. Example: `sizes.cartesian(colours)` */
  def cartesian[U](other: RDD[U]): RDD[(T, U)]
  /** Joins partitions together, without a shuffle by default. Example: `rdd.coalesce(1)` */
  def coalesce(numPartitions: Int, shuffle: Boolean = default): RDD[T]
  /** Shuffles the values evenly over so many partitions. Example: `rdd.repartition(8)` */
  def repartition(numPartitions: Int): RDD[T]
  /** Pairs values by position; the partitions must match in size. Example: `names.zip(ages)` */
  def zip[U](other: RDD[U]): RDD[(T, U)]
  def zipPartitions[B, V](rdd2: RDD[B])(f: (Iterator[T], Iterator[B]) => Iterator[V]): RDD[V]
  def zipPartitions[B, V](rdd2: RDD[B], preservesPartitioning: Boolean)(
      f: (Iterator[T], Iterator[B]) => Iterator[V]): RDD[V]
  def zipPartitions[B, C, V](rdd2: RDD[B], rdd3: RDD[C])(
      f: (Iterator[T], Iterator[B], Iterator[C]) => Iterator[V]): RDD[V]
  def zipPartitions[B, C, V](rdd2: RDD[B], rdd3: RDD[C], preservesPartitioning: Boolean)(
      f: (Iterator[T], Iterator[B], Iterator[C]) => Iterator[V]): RDD[V]
  def zipPartitions[B, C, D, V](rdd2: RDD[B], rdd3: RDD[C], rdd4: RDD[D])(
      f: (Iterator[T], Iterator[B], Iterator[C], Iterator[D]) => Iterator[V]): RDD[V]
  def zipPartitions[B, C, D, V](rdd2: RDD[B], rdd3: RDD[C], rdd4: RDD[D], preservesPartitioning: Boolean)(
      f: (Iterator[T], Iterator[B], Iterator[C], Iterator[D]) => Iterator[V]): RDD[V]
  /** Numbers the values from 0. Example: `lines.zipWithIndex().filter(_._2 > 0)` */
  def zipWithIndex(): RDD[(T, Long)]
  def zipWithUniqueId(): RDD[(T, Long)]
  /** Each value once. Example: `words.distinct()` */
  def distinct(): RDD[T]
  def distinct(numPartitions: Int): RDD[T]
  /** The values that both have, each once. Example: `a.intersection(b)` */
  def intersection(other: RDD[T]): RDD[T]
  def intersection(other: RDD[T], numPartitions: Int): RDD[T]
  def intersection(other: RDD[T], partitioner: Partitioner): RDD[T]
  /** The values that the other lacks. Example: `words.subtract(stopWords)` */
  def subtract(other: RDD[T]): RDD[T]
  def subtract(other: RDD[T], numPartitions: Int): RDD[T]
  def subtract(other: RDD[T], p: Partitioner): RDD[T]
  /** Gathers the values that have the same key. Example: `words.groupBy(_.head)` */
  def groupBy[K](f: T => K): RDD[(K, Iterable[T])]
  def groupBy[K](f: T => K, numPartitions: Int): RDD[(K, Iterable[T])]
  def groupBy[K](f: T => K, p: Partitioner): RDD[(K, Iterable[T])]
  /** Sorts by a key. Example: `counts.sortBy(_._2, ascending = false)` */
  def sortBy[K](f: T => K, ascending: Boolean = default, numPartitions: Int = default)(
      implicit ord: Ordering[K]): RDD[T]
  /** A random share of the values. Example: `rdd.sample(false, 0.1, seed = 7)` */
  def sample(withReplacement: Boolean, fraction: Double, seed: Long = default): RDD[T]
  /** Random parts of these relative sizes. Example: `rdd.randomSplit(Array(0.8, 0.2))` */
  def randomSplit(weights: Array[Double], seed: Long = default): Array[RDD[T]]
  /** Sends each partition through a program, a line a value. Example: `lines.pipe("tr a-z A-Z")` */
  def pipe(command: String): RDD[String]
  def pipe(command: String, env: scala.collection.Map[String, String]): RDD[String]
  def pipe(
      command: Seq[String],
      env: scala.collection.Map[String, String] = default,
      printPipeContext: (String => Unit) => Unit = default,
      printRDDElement: (T, String => Unit) => Unit = default): RDD[String]

  def toArray(): Array[T]
  /** The values, computed a partition at a time. Example: `rdd.toLocalIterator.foreach(println)` */
  def toLocalIterator: Iterator[T]
  /** How many values there are. Example: `lines.count()` */
  def count(): Long
  /** The first few values. Example: `rdd.take(5)` */
  def take(num: Int): Array[T]
  /** The first value. Example: `lines.first()` */
  def first(): T
  def isEmpty(): Boolean
  /** So many random values. Example: `rdd.takeSample(false, 10)` */
  def takeSample(withReplacement: Boolean, num: Int, seed: Long = default): Array[T]
  /** The smallest values, in order. Example: `rdd.takeOrdered(3)` */
  def takeOrdered(num: Int)(implicit ord: Ordering[T]): Array[T]
  /** The largest values, largest first. Example: `counts.top(3)(Ordering.by(_._2))` */
  def top(num: Int)(implicit ord: Ordering[T]): Array[T]
  def min()(implicit ord: Ordering[T]): T
  def max()(implicit ord: Ordering[T]): T
  /** Combines all values into one. Example: `rdd.reduce(_ + _)` */
  def reduce(f: (T, T) => T): T
  def treeReduce(f: (T, T) => T, depth: Int = default): T
  /** Combines all values; each partition, and the merge, starts from the zero. Example: `rdd.fold(0)(_ + _)` */
  def fold(zeroValue: T)(op: (T, T) => T): T
  /** Folds each partition, then merges the results. Example: `words.aggregate(0)(_ + _.length, _ + _)` */
  def aggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U): U
  def treeAggregate[U](zeroValue: U)(seqOp: (U, T) => U, combOp: (U, U) => U, depth: Int = default): U
  /** Runs a function on each value, in the tasks. Example: `rdd.foreach(println)` */
  def foreach(f: T => Unit): Unit
  /** Runs a function on each partition, in the tasks. Example: `rdd.foreachPartition(it => println(it.size))` */
  def foreachPartition(f: Iterator[T] => Unit): Unit
  /** How often each value occurs. Example: `words.countByValue()` */
  def countByValue(): scala.collection.Map[T, Long]
  def countApprox(timeout: Long, confidence: Double = default): PartialResult[BoundedDouble]
  def countByValueApprox(
      timeout: Long,
      confidence: Double = default): PartialResult[scala.collection.Map[T, BoundedDouble]]
  def countApproxDistinct(relativeSD: Double = default): Long
  @js("estimateDistinct") def countApproxDistinct(p: Int, sp: Int): Long
  /** Writes a folder of part files, a line a value. Example: `counts.saveAsTextFile("out")` */
  def saveAsTextFile(path: String): Unit
  def saveAsTextFile(path: String, codec: Class[_ <: CompressionCodec]): Unit
  /** Writes values that `sc.objectFile` reads back. Example: `rdd.saveAsObjectFile("saved")` */
  def saveAsObjectFile(path: String): Unit

  @missing def barrier
  def cleanShuffleDependencies(blocking: Boolean = default): Unit
  @missing def getResourceProfile
  @missing def mapPartitionsWithEvaluator
  @missing def toJavaRDD
  @missing def withResources
  @missing def zipPartitionsWithEvaluator
}

@missing class CoGroupedRDD
@missing class HadoopRDD
@missing class PairRDDFunctions
@missing class PartitionPruningRDD
@missing class ShuffledRDD
@missing class UnionRDD
@missing class NewHadoopRDD
