package org.apache.spark

import scala.reflect.ClassTag
import org.apache.hadoop.conf.Configuration
import org.apache.spark.broadcast.Broadcast
import org.apache.spark.input.PortableDataStream
import org.apache.spark.rdd.RDD
import org.apache.spark.util.{AccumulatorV2, CollectionAccumulator, DoubleAccumulator, LongAccumulator}

/** The way in to RDDs; the shell's is `sc`. */
class SparkContext(config: SparkConf) {
  def this()
  def this(master: String, appName: String)
  def this(master: String, appName: String, conf: SparkConf)

  def version: String
  def master: String
  def appName: String
  def applicationId: String
  def applicationAttemptId: Option[String]
  def deployMode: String
  def isLocal: Boolean
  def isStopped: Boolean
  def sparkUser: String
  def uiWebUrl: Option[String]
  @field val startTime: Long
  @field def hadoopConfiguration: Configuration
  /** A copy of the settings. Example: `sc.getConf.get("spark.master")` */
  def getConf: SparkConf
  def defaultParallelism: Int
  def defaultMinPartitions: Int
  def setLogLevel(logLevel: String): Unit
  def stop(): Unit
  def stop(exitCode: Int): Unit

  /** An RDD of a local collection. Example: `sc.parallelize(1 to 100, 4)` */
  def parallelize[T](seq: scala.collection.Seq[T], numSlices: Int = default): RDD[T]
  /** Another name for `parallelize`. Example: `sc.makeRDD(List(1, 2, 3))` */
  def makeRDD[T](seq: scala.collection.Seq[T], numSlices: Int = default): RDD[T]
  @js("makePlaced") def makeRDD[T](seq: scala.collection.Seq[(T, scala.collection.Seq[String])]): RDD[T]
  /** The Longs from start up to, but without, end. Example: `sc.range(0, 1000000)` */
  def range(start: Long, end: Long, step: Long = default, numSlices: Int = default): RDD[Long]
  def emptyRDD[T]: RDD[T]
  def union[T](rdds: Seq[RDD[T]]): RDD[T]
  def union[T](first: RDD[T], rest: RDD[T]*): RDD[T]
  /** The lines of files, folders or patterns, separated by commas. Example: `sc.textFile("logs/2024-*.txt")` */
  def textFile(path: String, minPartitions: Int = default): RDD[String]
  /** Each file's path and text. Example: `sc.wholeTextFiles("letters")` */
  def wholeTextFiles(path: String, minPartitions: Int = default): RDD[(String, String)]
  def binaryFiles(path: String, minPartitions: Int = default): RDD[(String, PortableDataStream)]
  def binaryRecords(path: String, recordLength: Int, conf: Configuration = default): RDD[Array[Byte]]
  /** Reads what `saveAsObjectFile` wrote. Example: `sc.objectFile[Int]("saved")` */
  def objectFile[T](path: String, minPartitions: Int = default): RDD[T]
  /** Reads Hadoop SequenceFiles. Example: `sc.sequenceFile[String, Int]("counts")` */
  def sequenceFile[K, V](path: String, minPartitions: Int = default)(
      implicit km: ClassTag[K], vm: ClassTag[V]): RDD[(K, V)]
  @js("sequenceFileOfWritables") def sequenceFile[K, V](
      path: String, keyClass: Class[K], valueClass: Class[V]): RDD[(K, V)]
  @js("sequenceFileOfWritables") def sequenceFile[K, V](
      path: String, keyClass: Class[K], valueClass: Class[V], minPartitions: Int): RDD[(K, V)]
  @js("readWithTags") def hadoopFile[K, V, F](path: String, minPartitions: Int = default)(
      implicit km: ClassTag[K], vm: ClassTag[V], fm: ClassTag[F]): RDD[(K, V)]
  @js("readWithClasses") def hadoopFile[K, V](
      path: String,
      inputFormatClass: Class[_],
      keyClass: Class[K],
      valueClass: Class[V],
      minPartitions: Int = default): RDD[(K, V)]
  def newAPIHadoopFile[K, V, F](path: String)(
      implicit km: ClassTag[K], vm: ClassTag[V], fm: ClassTag[F]): RDD[(K, V)]
  @js("readWithClasses") def newAPIHadoopFile[K, V, F](
      path: String,
      fClass: Class[F],
      kClass: Class[K],
      vClass: Class[V],
      conf: Configuration = default): RDD[(K, V)]

  /** Shares a read-only value with all tasks. Example: `val names = sc.broadcast(Map(1 -> "one"))` */
  def broadcast[T](value: T): Broadcast[T]
  def register(acc: AccumulatorV2[_, _]): Unit
  def register(acc: AccumulatorV2[_, _], name: String): Unit
  /** A counter that tasks add to. Example: `val bad = sc.longAccumulator("bad lines")` */
  def longAccumulator: LongAccumulator
  def longAccumulator(name: String): LongAccumulator
  def doubleAccumulator: DoubleAccumulator
  def doubleAccumulator(name: String): DoubleAccumulator
  def collectionAccumulator[T]: CollectionAccumulator[T]
  def collectionAccumulator[T](name: String): CollectionAccumulator[T]
  def addFile(path: String): Unit
  def addFile(path: String, recursive: Boolean): Unit
  def listFiles(): Seq[String]
  @js("listFiles") def files: Seq[String]
  def listJars(): Seq[String]
  @js("listJars") def jars: Seq[String]

  def runJob[T, U](rdd: RDD[T], func: Iterator[T] => U): Array[U]
  def runJob[T, U](rdd: RDD[T], func: Iterator[T] => U, partitions: Seq[Int]): Array[U]
  @js("runJobWithContext") def runJob[T, U](rdd: RDD[T], func: (TaskContext, Iterator[T]) => U): Array[U]
  @js("runJobWithContext") def runJob[T, U](
      rdd: RDD[T], func: (TaskContext, Iterator[T]) => U, partitions: Seq[Int]): Array[U]
  def getPersistentRDDs: scala.collection.Map[Int, RDD[_]]
  def getRDDStorageInfo: Array[org.apache.spark.storage.RDDInfo]
  def getExecutorMemoryStatus: scala.collection.Map[String, (Long, Long)]
  def getSchedulingMode: scheduler.SchedulingMode.SchedulingMode
  def statusTracker: SparkStatusTracker
  def setCheckpointDir(directory: String): Unit
  def getCheckpointDir: Option[String]
  def setLocalProperty(key: String, value: String): Unit
  def getLocalProperty(key: String): String
  def setJobDescription(value: String): Unit
  def setJobGroup(groupId: String, description: String, interruptOnCancel: Boolean = default): Unit
  def clearJobGroup(): Unit
  def addJobTag(tag: String): Unit
  def removeJobTag(tag: String): Unit
  def getJobTags(): Set[String]
  def clearJobTags(): Unit
  def setCallSite(shortCallSite: String): Unit
  def clearCallSite(): Unit
  def setInterruptOnCancel(interruptOnCancel: Boolean): Unit
  def cancelAllJobs(): Unit
  def cancelJob(jobId: Int, reason: String = default): Unit
  def cancelStage(stageId: Int, reason: String = default): Unit
  def cancelJobGroup(groupId: String, reason: String = default): Unit
  def cancelJobsWithTag(tag: String, reason: String = default): Unit

  @missing def accumulator
  @missing def addArchive
  @missing def addJar
  @missing def addSparkListener
  @missing def getAllPools
  @missing def hadoopRDD
  @missing def killExecutors
  @missing def listArchives
  @missing def newAPIHadoopRDD
  @missing def removeSparkListener
  @missing def requestExecutors
  @missing def resources
  @missing def runApproximateJob
  @missing def submitJob
}

object SparkContext {
  def getOrCreate(): SparkContext
  def getOrCreate(config: SparkConf): SparkContext
}

class SparkConf(loadDefaults: Boolean) extends Serializable {
  def this()
  def set(key: String, value: String): SparkConf
  def setMaster(master: String): SparkConf
  def setAppName(name: String): SparkConf
  def setSparkHome(home: String): SparkConf
  def setJars(jars: Seq[String]): SparkConf
  def setExecutorEnv(variable: String, value: String): SparkConf
  def setAll(settings: Iterable[(String, String)]): SparkConf
  def setIfMissing(key: String, value: String): SparkConf
  def registerKryoClasses(classes: Array[Class[_]]): SparkConf
  def remove(key: String): SparkConf
  def contains(key: String): Boolean
  def get(key: String): String
  def get(key: String, defaultValue: String): String
  def getOption(key: String): Option[String]
  def getAll: Array[(String, String)]
  def getAllWithPrefix(prefix: String): Array[(String, String)]
  def getAppId: String
  def getInt(key: String, defaultValue: Int): Int
  def getLong(key: String, defaultValue: Long): Long
  def getDouble(key: String, defaultValue: Double): Double
  def getBoolean(key: String, defaultValue: Boolean): Boolean
  def getSizeAsBytes(key: String, defaultValue: String = default): Long
  def getSizeAsKb(key: String, defaultValue: String = default): Long
  def getSizeAsMb(key: String, defaultValue: String = default): Long
  def getSizeAsGb(key: String, defaultValue: String = default): Long
  def getTimeAsSeconds(key: String, defaultValue: String = default): Long
  def getTimeAsMs(key: String, defaultValue: String = default): Long
  override def clone: SparkConf
  def toDebugString: String
}

object SparkFiles {
  def get(filename: String): String
  def getRootDirectory(): String
}
