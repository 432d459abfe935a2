package org.apache.spark.rdd

import scala.reflect.ClassTag
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.io.compress.CompressionCodec
import org.apache.spark.{FutureAction, Partitioner}
import org.apache.spark.partial.{BoundedDouble, PartialResult}
import org.apache.spark.util.StatCounter

object RDD {
  @static("org.apache.spark.rdd.PairRDDFunctions")
  implicit class PairRDDFunctions[K, V](self: RDD[(K, V)]) {
    def keys: RDD[K]
    def values: RDD[V]
    /** Transforms the values and keeps the keys. Example: `groups.mapValues(_.size)` */
    def mapValues[U](f: V => U): RDD[(K, U)]
    def flatMapValues[U](f: V => IterableOnce[U]): RDD[(K, U)]

    /** Combines each key's values into one. Example: `words.map((_, 1)).reduceByKey(_ + _)` */
    def reduceByKey(func: (V, V) => V)(implicit key: ClassTag[K]): RDD[(K, V)]
    def reduceByKey(func: (V, V) => V, numPartitions: Int)(implicit key: ClassTag[K]): RDD[(K, V)]
    def reduceByKey(partitioner: Partitioner, func: (V, V) => V)(implicit key: ClassTag[K]): RDD[(K, V)]
    /** Gathers each key's values. Example: `pairs.groupByKey().mapValues(_.sum)` */
    def groupByKey()(implicit key: ClassTag[K]): RDD[(K, Iterable[V])]
    def groupByKey(numPartitions: Int)(implicit key: ClassTag[K]): RDD[(K, Iterable[V])]
    def groupByKey(partitioner: Partitioner)(implicit key: ClassTag[K]): RDD[(K, Iterable[V])]
    /** Folds each key's values, from the zero in each partition. Example: `pairs.foldByKey(0)(_ + _)` */
    def foldByKey(zeroValue: V)(func: (V, V) => V)(implicit key: ClassTag[K]): RDD[(K, V)]
    def foldByKey(zeroValue: V, numPartitions: Int)(func: (V, V) => V)(implicit key: ClassTag[K]): RDD[(K, V)]
    def foldByKey(zeroValue: V, partitioner: Partitioner)(func: (V, V) => V)(
        implicit key: ClassTag[K]): RDD[(K, V)]
    /** Folds each key's values into another type. Example: `pairs.aggregateByKey(Set.empty[Int])(_ + _, _ ++ _)` */
    def aggregateByKey[U](zeroValue: U)(seqOp: (U, V) => U, combOp: (U, U) => U)(
        implicit key: ClassTag[K]): RDD[(K, U)]
    def aggregateByKey[U](zeroValue: U, numPartitions: Int)(seqOp: (U, V) => U, combOp: (U, U) => U)(
        implicit key: ClassTag[K]): RDD[(K, U)]
    def aggregateByKey[U](zeroValue: U, partitioner: Partitioner)(seqOp: (U, V) => U, combOp: (U, U) => U)(
        implicit key: ClassTag[K]): RDD[(K, U)]
    /** Builds a combined value for each key, from how to start one, add to it and merge two. */
    def combineByKey[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C)(implicit key: ClassTag[K]): RDD[(K, C)]
    def combineByKey[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C,
        numPartitions: Int)(implicit key: ClassTag[K]): RDD[(K, C)]
    def combineByKey[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C,
        partitioner: Partitioner,
        mapSideCombine: Boolean = default)(implicit key: ClassTag[K]): RDD[(K, C)]
    @js("combineByKey") def combineByKeyWithClassTag[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C)(implicit key: ClassTag[K]): RDD[(K, C)]
    @js("combineByKey") def combineByKeyWithClassTag[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C,
        numPartitions: Int)(implicit key: ClassTag[K]): RDD[(K, C)]
    @js("combineByKey") def combineByKeyWithClassTag[C](
        createCombiner: V => C,
        mergeValue: (C, V) => C,
        mergeCombiners: (C, C) => C,
        partitioner: Partitioner,
        mapSideCombine: Boolean = default)(implicit key: ClassTag[K]): RDD[(K, C)]
    /** Places each pair by its key. Example: `pairs.partitionBy(new HashPartitioner(4))` */
    def partitionBy(partitioner: Partitioner)(implicit key: ClassTag[K]): RDD[(K, V)]

    /** Pairs the values of equal keys. Example: `orders.join(customers)` */
    def join[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (V, W))]
    def join[W](other: RDD[(K, W)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (V, W))]
    def join[W](other: RDD[(K, W)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (V, W))]
    /** A join that keeps every pair of this RDD. Example: `orders.leftOuterJoin(customers)` */
    def leftOuterJoin[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (V, Option[W]))]
    def leftOuterJoin[W](other: RDD[(K, W)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (V, Option[W]))]
    def leftOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (V, Option[W]))]
    /** A join that keeps every pair of the other RDD. Example: `orders.rightOuterJoin(customers)` */
    def rightOuterJoin[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], W))]
    def rightOuterJoin[W](other: RDD[(K, W)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], W))]
    def rightOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], W))]
    /** A join that keeps every pair of both. Example: `orders.fullOuterJoin(customers)` */
    def fullOuterJoin[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], Option[W]))]
    def fullOuterJoin[W](other: RDD[(K, W)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], Option[W]))]
    def fullOuterJoin[W](other: RDD[(K, W)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (Option[V], Option[W]))]
    /** Each key with its values from each RDD. Example: `orders.cogroup(refunds)` */
    def cogroup[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W]))]
    def cogroup[W](other: RDD[(K, W)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W]))]
    def cogroup[W](other: RDD[(K, W)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W]))]
    def cogroup[W1, W2](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2]))]
    def cogroup[W1, W2](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2]))]
    def cogroup[W1, W2](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2]))]
    def cogroup[W1, W2, W3](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], other3: RDD[(K, W3)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2], Iterable[W3]))]
    def cogroup[W1, W2, W3](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], other3: RDD[(K, W3)], numPartitions: Int)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2], Iterable[W3]))]
    def cogroup[W1, W2, W3](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], other3: RDD[(K, W3)], partitioner: Partitioner)(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2], Iterable[W3]))]
    @js("cogroup") def groupWith[W](other: RDD[(K, W)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W]))]
    @js("cogroup") def groupWith[W1, W2](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2]))]
    @js("cogroup") def groupWith[W1, W2, W3](
        other1: RDD[(K, W1)], other2: RDD[(K, W2)], other3: RDD[(K, W3)])(
        implicit key: ClassTag[K]): RDD[(K, (Iterable[V], Iterable[W1], Iterable[W2], Iterable[W3]))]
    /** The pairs whose key the other lacks. Example: `orders.subtractByKey(refunds)` */
    def subtractByKey[W](other: RDD[(K, W)]): RDD[(K, V)]
    def subtractByKey[W](other: RDD[(K, W)], numPartitions: Int): RDD[(K, V)]
    def subtractByKey[W](other: RDD[(K, W)], p: Partitioner): RDD[(K, V)]
    def sampleByKey(
        withReplacement: Boolean,
        fractions: scala.collection.Map[K, Double],
        seed: Long = default): RDD[(K, V)]
    def sampleByKeyExact(
        withReplacement: Boolean,
        fractions: scala.collection.Map[K, Double],
        seed: Long = default): RDD[(K, V)]
    def countApproxDistinctByKey(relativeSD: Double = default): RDD[(K, Long)]
    def countApproxDistinctByKey(relativeSD: Double, numPartitions: Int): RDD[(K, Long)]
    def countApproxDistinctByKey(relativeSD: Double, partitioner: Partitioner): RDD[(K, Long)]

    def reduceByKeyLocally(func: (V, V) => V): scala.collection.Map[K, V]
    /** How many pairs each key has. Example: `pairs.countByKey()` */
    def countByKey(): scala.collection.Map[K, Long]
    def countByKeyApprox(
        timeout: Long,
        confidence: Double = default): PartialResult[scala.collection.Map[K, BoundedDouble]]
    /** The pairs as a map on the driver; a key's last value wins. Example: `counts.collectAsMap()` */
    def collectAsMap(): scala.collection.Map[K, V]
    /** One key's values. Example: `pairs.lookup("a")` */
    def lookup(key: K): Seq[V]

    def saveAsSequenceFile(path: String, codec: Option[Class[_ <: CompressionCodec]] = default)(
        implicit key: ClassTag[K], value: ClassTag[V]): Unit
    @js("saveWithTags") def saveAsHadoopFile[F](path: String)(
        implicit format: ClassTag[F], key: ClassTag[K], value: ClassTag[V]): Unit
    @js("saveWithTags") def saveAsHadoopFile[F](path: String, codec: Class[_ <: CompressionCodec])(
        implicit format: ClassTag[F], key: ClassTag[K], value: ClassTag[V]): Unit
    @js("saveWithClasses") def saveAsHadoopFile(
        path: String,
        keyClass: Class[_],
        valueClass: Class[_],
        outputFormatClass: Class[_],
        codec: Class[_ <: CompressionCodec] = default): Unit
    @js("saveWithTags") def saveAsNewAPIHadoopFile[F](path: String)(
        implicit format: ClassTag[F], key: ClassTag[K], value: ClassTag[V]): Unit
    @js("saveWithClasses") def saveAsNewAPIHadoopFile(
        path: String,
        keyClass: Class[_],
        valueClass: Class[_],
        outputFormatClass: Class[_],
        conf: Configuration = default): Unit
    @missing def saveAsHadoopDataset
    @missing def saveAsNewAPIHadoopDataset

    /** Sorts the pairs by key. Example: `counts.sortByKey(ascending = false)` */
    def sortByKey(ascending: Boolean = default, numPartitions: Int = default)(
        implicit ord: Ordering[K]): RDD[(K, V)]
    def repartitionAndSortWithinPartitions(partitioner: Partitioner)(implicit ord: Ordering[K]): RDD[(K, V)]
    def filterByRange(lower: K, upper: K)(implicit ord: Ordering[K]): RDD[(K, V)]
  }

  @static("org.apache.spark.rdd.DoubleRDDFunctions")
  implicit class DoubleRDDFunctions[T](self: RDD[T]) {
    /** The sum, as a Double. Example: `sc.parallelize(1 to 100).sum()` */
    def sum()(implicit num: Numeric[T]): Double
    /** Count, mean, deviation, maximum and minimum in one pass. Example: `marks.stats()` */
    def stats()(implicit num: Numeric[T]): StatCounter
    def mean()(implicit num: Numeric[T]): Double
    def variance()(implicit num: Numeric[T]): Double
    def stdev()(implicit num: Numeric[T]): Double
    @js("variance") def popVariance()(implicit num: Numeric[T]): Double
    @js("stdev") def popStdev()(implicit num: Numeric[T]): Double
    def sampleVariance()(implicit num: Numeric[T]): Double
    def sampleStdev()(implicit num: Numeric[T]): Double
    def meanApprox(timeout: Long, confidence: Double = default)(
        implicit num: Numeric[T]): PartialResult[BoundedDouble]
    def sumApprox(timeout: Long, confidence: Double = default)(
        implicit num: Numeric[T]): PartialResult[BoundedDouble]
    /** The bounds of even buckets, and the count in each. Example: `marks.histogram(5)` */
    def histogram(bucketCount: Int)(implicit num: Numeric[T]): (Array[Double], Array[Long])
    @js("histogramOver") def histogram(buckets: Array[Double], evenBuckets: Boolean = default)(
        implicit num: Numeric[T]): Array[Long]
  }

  @static("org.apache.spark.rdd.AsyncRDDActions")
  implicit class AsyncRDDActions[T](self: RDD[T]) {
    def countAsync(): FutureAction[Long]
    def collectAsync(): FutureAction[Seq[T]]
    def takeAsync(num: Int): FutureAction[Seq[T]]
    def foreachAsync(f: T => Unit): FutureAction[Unit]
    def foreachPartitionAsync(f: Iterator[T] => Unit): FutureAction[Unit]
  }
}
