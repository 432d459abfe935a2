/** What tutorials write, and Spark 4.3.0 rejects. */
import { beforeAll, expect, test } from 'vitest';
import { runEntries } from '../../../support/entries.js';

const CALLS: [name: string, code: string, output: string][] = [
  ['sqlContext', 'sqlContext.sql("select 1").first.getInt(0)', 'val res: Int = 1'],
  ['new SQLContext', 'new org.apache.spark.sql.SQLContext(sc).range(2).count', 'val res: Long = 2'],
  [
    'sqlContext.implicits',
    'locally { import sqlContext.implicits._; Seq(1).toDF("n").columns }',
    'val res: Array[String] = Array(n)',
  ],
  ['rdd.toArray', 'sc.parallelize(1 to 2).toArray', 'val res: Array[Int] = Array(1, 2)'],
  ['rdd.toArray()', 'sc.parallelize(1 to 2).toArray()', 'val res: Array[Int] = Array(1, 2)'],
  [
    'an array of strings as an RDD',
    'sc.parallelize(Array("a", "b")).collect',
    'val res: Array[String] = Array(a, b)',
  ],
  [
    'cases for reduceByKey',
    'sc.makeRDD(Seq("a" -> 1, "a" -> 2)).reduceByKey { case (a, b) => a + b }.first',
    'val res: (String, Int) = (a,3)',
  ],
  ['a bare printf', 'printf("plain%n")', 'plain'],
  ['printf with values', 'printf("%s=%d%n", "n", 1)', 'n=1'],
  [
    'spark.read()',
    'spark.read().json(Seq("""{"a":1}""").toDS).columns',
    'val res: Array[String] = Array(a)',
  ],
  ['a package line', 'package com.example', ''],
  ['non-breaking spaces', 'val\u00a0n\u00a0=\u00a01\u00a0+\u00a02', 'val n: Int = 3'],
  ['a non-breaking space in a string', '"a\u00a0b".charAt(1).toInt', 'val res: Int = 160'],
];

let outputs: string[];
beforeAll(() => {
  outputs = runEntries(CALLS.map(([, code]) => code));
});

CALLS.forEach(([name, , output], index) => test(name, () => expect(outputs[index]).toBe(output)));
