import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';

const stored = (name: string) =>
  JSON.stringify(fileURLToPath(new URL(`stored/${name}`, import.meta.url)));

/** stored/objects-v1 was saved from these values. It must never be written again. */
const VALUES = `
case class Point(x: Int, label: Option[String])
case object Origin
import scala.collection.mutable
val values = Seq[Any](
  1, 2L, 3.0, 4.5f, 'c', true, null, "雪", 5.toShort, 6.toByte, (), (1, "a"), (1, 2, 3), (1, 2, 3, 4),
  Point(1, Some("p")), Point(2, None), Origin, Left(1), scala.util.Success(2), BigInt(2).pow(80), BigDecimal("1.50"),
  List(1, 2), Nil, Vector(3), 1 to 3, Set(1), (1 to 9).toSet, Map("a" -> 1), (1 to 9).map(n => n -> n).toMap,
  scala.collection.immutable.TreeMap(2 -> 1), mutable.ArrayBuffer(1), mutable.Map(1 -> 2), mutable.Set(3), Array(7).toSeq,
  java.sql.Date.valueOf("2024-02-29"), java.sql.Timestamp.valueOf("2024-02-29 01:02:03.4"), java.time.LocalDate.of(2024, 2, 29),
  new java.math.BigDecimal("2.25"), java.util.Arrays.asList(1, 2), org.apache.spark.sql.Row(1, "a"))
`;

test('an object file of version 1 opens whole', () => {
  const input = `${VALUES}
    val read = sc.objectFile[Any](${stored('objects-v1')}).collect.toSeq
    println("differing " + values.zipAll(read, "", "").filter { case (a, b) => a != b || s"$a" != s"$b" })`;
  expect(runScala(input).output).toMatch(/^differing List\(\)$/m);
});

test("Spark's SequenceFiles are read, and its object files are refused with advice", () => {
  const { output } = runScala(`
    sc.sequenceFile[String, Long](${stored('spark-sequence')}).collect
    sc.sequenceFile[Int, Double](${stored('spark-sequence-deflated')}).collect
    sc.objectFile[Int](${stored('spark-objects')}).collect`);
  expect(output).toContain('Array((雪,9223372036854775807), ("",-1))');
  expect(output).toContain('Array((1,0.5), (2,1.0), (3,1.5))');
  expect(output).toMatch(/SPARKLET_UNSUPPORTED.*Java-serialized.*Parquet/);
});
