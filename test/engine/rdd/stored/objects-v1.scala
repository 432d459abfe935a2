import java.{time, util => ju}
import org.apache.spark.sql.Row
import scala.collection.{immutable, mutable}

case class Point(x: Int, label: Option[String])
case object Origin
object Suit extends Enumeration { val Clubs, Hearts = Value }
trait Named { def name: String; val initial = name.take(1) }
case class Pet(name: String, weight: Double, grade: Char) extends Named {
  @transient val cached = "dropped"
  lazy val loud = name.toUpperCase
  override def toString = s"$initial $loud $weight $grade"
}
class Ring(val size: Int) extends Serializable {
  val members = mutable.ArrayBuffer(this)
  override def toString = s"$size ${members.head.members.head.size}"
  override def hashCode = size
}
case class Arrays(bytes: Array[Byte], sizes: Array[Double]) {
  override def toString = bytes.mkString(",") + sizes.mkString(",")
  override def hashCode = bytes.length
}
def filled[C <: ju.Collection[Int]](all: C) = { Seq(40, 1, 17).foreach(all.add); all }
def keyed(all: ju.Map[String, Int]) = { all.put("b", 1); all.put("a", 2); all }

val moment = time.ZonedDateTime.parse("2024-11-03T01:30:00.123456789-08:00[America/Los_Angeles]")
val pairs = Seq(33 -> "a", 2 -> "b", 17 -> "c", 4 -> "d", 5 -> "e")
val keys = pairs.map(_._1)
val values = Seq[Any](
  1, 2L, 3.0, -0.0, 0.5, 4.5f, 'c', true, false, null, "雪", 5.toShort, -6.toByte, (),
  (1, "a"), (1, 2, 3), (1, 2, 3, 4), Left(1), Right(2), scala.util.Success(2),
  Point(1, Some("p")), Point(2, None), Origin, Suit.Hearts, Pet("Rex", -0.0, 'A'), Pet("Tom", 3, 'B'),
  new Ring(1), Arrays(Array(1, -1), Array(1, 1.5)),
  BigInt(2).pow(80), BigDecimal("1.50"), BigDecimal("1E+3"), new java.math.BigDecimal("2.25"),
  new java.math.BigInteger("-7"), ju.UUID.fromString("a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11"),
  List(1, 2), Nil, Vector(3), Array(7).toSeq, immutable.Queue(1, 2), 1 to 3, 9 until 1 by -2, 1L to 2L, 'a' to 'c',
  Set(2, 1), keys.toSet, keys.to(immutable.ListSet), keys.to(immutable.TreeSet), immutable.BitSet(3, 1),
  Map("a" -> 1), pairs.toMap, immutable.ListMap(pairs: _*), immutable.SeqMap(pairs: _*), immutable.VectorMap(pairs: _*),
  immutable.TreeMap(pairs: _*)(Ordering[Int].reverse), immutable.TreeSet(("b", 1.5), ("a", 2.0)),
  mutable.ArraySeq(1), mutable.ArrayBuffer(1), mutable.ListBuffer(1), mutable.ArrayDeque(1, 2),
  mutable.Queue(1, 2), mutable.Stack(1, 2), mutable.PriorityQueue(1, 5, 3, 4), mutable.BitSet(3, 1),
  mutable.Set(4, 1), mutable.Set.empty[Int] += 4 += 1, mutable.LinkedHashSet(keys: _*), mutable.TreeSet(keys: _*),
  mutable.Map(pairs: _*), mutable.LinkedHashMap(pairs: _*), mutable.TreeMap(pairs: _*),
  sc.parallelize(pairs, 2).groupByKey(2).values.first,
  ju.Arrays.asList(1, 2), filled(new ju.ArrayList[Int]), filled(new ju.LinkedList[Int]), filled(new ju.HashSet[Int]),
  filled(new ju.LinkedHashSet[Int]), filled(new ju.TreeSet[Int]),
  keyed(new ju.HashMap), keyed(new ju.LinkedHashMap), keyed(new ju.TreeMap),
  new ju.Date(1234), java.sql.Date.valueOf("2024-02-29"), java.sql.Time.valueOf("01:02:03"),
  java.sql.Timestamp.valueOf("1969-02-28 01:02:03.456789012"),
  moment, moment.toLocalDate, moment.toLocalTime, moment.toLocalDateTime, moment.toOffsetDateTime, moment.toInstant,
  moment.getZone, moment.getOffset, moment.getMonth, time.Year.of(987), time.YearMonth.of(2024, 2),
  time.MonthDay.of(2, 29), time.Duration.ofMillis(-500), time.Period.of(1, -2, 3),
  Row(1, "a"), sql("SELECT 1.5 AS a, array(1) AS b, named_struct('c', make_interval(1, 2)) AS d").first)
