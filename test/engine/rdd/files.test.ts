import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runEntries } from '../../support/entries.js';
import { runScala } from '../../support/shell.js';

const stored = (name: string) =>
  JSON.stringify(fileURLToPath(new URL(`stored/${name}`, import.meta.url)));

/** stored/objects-v1 was saved from these values. It must never be written again. */
const VALUES = readFileSync(new URL('stored/objects-v1.scala', import.meta.url), 'utf8');

test('object files of version 1 open whole, the stored one and a new one', () => {
  // The first line shifts the numbers that the compiler gives to classes and fields.
  const { output } = runScala(`class Earlier(val a: Int, val b: Int)
    ${VALUES}
    def described(value: Any) = if (value == null) "null" else s"$value: \${value.getClass.getName}"
    def differing(path: String) = values.zipAll(sc.objectFile[Any](path).collect.toSeq, "", "").filter {
      case (saved, read) => described(saved) != described(read) || saved.## != read.## && !saved.isInstanceOf[mutable.PriorityQueue[_]]
    }
    sc.parallelize(values, 2).saveAsObjectFile("new")
    println("differing " + differing(${stored('objects-v1')}) + differing("new"))`);
  expect(output).toMatch(/^differing List\(\)List\(\)$/m);
});

test('an object file refuses by name what it cannot hold, and a class that has changed', () => {
  const printed = runEntries([
    'def save(value: Any) = sc.parallelize(Seq(value), 1).saveAsObjectFile("saved")',
    'save(Map(1 -> 2).withDefaultValue(0))',
    'save(List((n: Int) => n))',
    'class Fault extends Exception("lost"); save(new Fault)',
    'class Plain; save(new Plain)',
    'case class Pet(name: String, age: Int); save(Pet("Rex", 3))',
    'case class Pet(name: String, weight: Int); sc.objectFile[Pet]("saved").first',
  ]);
  expect(printed.slice(1, 7)).toEqual(
    [
      /does not support saving a scala.collection.immutable.Map.WithDefault in an object file/,
      /does not support saving a function in/,
      /does not support saving a Fault in/,
      /NotSerializableException: Plain/,
      /class Pet$/,
      /holds a Pet\(name, age\), but the class is now Pet\(name, weight\)/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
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

test('without the check for an existing folder, new parts replace those of the same names', () => {
  const { output } = runScala(
    `sc.parallelize(1 to 3, 3).saveAsTextFile("parts")
     sc.parallelize(8 to 9, 2).saveAsTextFile("parts")
     sc.textFile("parts").collect`,
    { args: ['--conf', 'spark.hadoop.validateOutputSpecs=false'] },
  );
  expect(output).toContain('Array(8, 9, 3)');
});
