import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder, runCommand } from '../../support/shell.js';

function submit(files: Record<string, string>, args: string[]) {
  return inScratchFolder((cwd) => {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    return runCommand('spark-submit', '', { cwd, args });
  });
}

const WORD_COUNT = `package com.example
import org.apache.spark.{SparkConf, SparkContext}
import com.example.text.Cleaner

object WordCount {
  val sc = new SparkContext(new SparkConf().setAppName("count"))
  val shortest = 2
  def main(args: Array[String]): Unit = {
    val words = sc.parallelize(args.toSeq).map(Cleaner.clean).filter(_.length >= shortest)
    words.map((_, 1)).reduceByKey(_ + _).collect().sorted.foreach(println)
    sys.addShutdownHook(println("hook"))
    sys.addShutdownHook(println("removed")).remove()
    sc.stop()
    sys.exit(3)
  }
}
object Other extends App { println("other") }`;

const CLEANER = `package com.example.text
class Rules { def apply(word: String) = word.toLowerCase }
object Cleaner { val rules = new Rules; def clean(word: String) = rules(word) }`;

const FILES = { 'A.scala': WORD_COUNT, 'B.scala': CLEANER };

test('runs the chosen object of several files, with its arguments, hooks and exit status', () => {
  const flags = ['--class', 'com.example.WordCount', '--num-executors', '2'];
  const result = submit(FILES, [...flags, 'A.scala', 'B.scala', 'To', 'be', 'a', 'to']);
  expect(result).toEqual({ output: '(be,1)\n(to,2)\nhook\n', status: 3 });
});

test('names the objects that can run when --class matches none', () => {
  const { output, status } = submit(FILES, ['--class', 'Main', 'A.scala', 'B.scala']);
  expect(output).toContain('com.example.WordCount, com.example.Other');
  expect(status).toBe(101);
});

test('reports an exception with its line', () => {
  const source = 'object Main extends App {\n  println(args.length)\n  println(args(0))\n}';
  const { output, status } = submit({ 'Main.scala': source }, ['Main.scala']);
  expect(output).toMatch(
    /^0\njava.lang.ArrayIndexOutOfBoundsException.*\n {2}at Main.scala:3: println/,
  );
  expect(status).toBe(1);
});

test('places a compile error in its own file, and runs nothing', () => {
  const files = {
    'A.scala': 'object A extends App { println(1) }',
    'B.scala': '\nclass B { nope }',
  };
  const { output, status } = submit(files, ['A.scala', 'B.scala']);
  expect(output).toMatch(/^B.scala:2:11: error: /);
  expect(status).toBe(1);
});

test('explains why a jar cannot run', () => {
  const { output, status } = submit({ 'app.jar': 'PK' }, ['--class', 'Main', 'app.jar']);
  expect(output).toMatch(/no JVM.*\.scala/s);
  expect(status).toBe(2);
});

test('sees a package object from a nested package, and builds a SparkSession', () => {
  const main = `package org.example
package jobs
import org.apache.spark.sql.SparkSession
object Job {
  case class Word(text: String)
  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder.appName("job").getOrCreate()
    import spark.implicits._
    println(args.toSeq.map(Word).toDS.map(_.text + Suffix).first + spark.sparkContext.appName)
  }
}`;
  const shared = 'package org\npackage object example { val Suffix = "!" }';
  const result = submit({ 'A.scala': main, 'B.scala': shared }, ['A.scala', 'B.scala', 'hi']);
  expect(result).toEqual({ output: 'hi!job\n', status: 0 });
});

test('a main method must take an array', () => {
  const { output, status } = submit({ 'A.scala': 'object A { def main(n: Int) = () }' }, [
    'A.scala',
  ]);
  expect(output).toMatch(/^error: There is nothing to run/);
  expect(status).toBe(101);
});
