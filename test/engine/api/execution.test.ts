import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { binFolder, runScala } from '../../support/shell.js';

test('the process ends cleanly while a result is still being read', () => {
  const { output, status } = runScala('spark.range(1000000000L).toLocalIterator.next');
  expect([output, status]).toEqual(['val res0: Long = 0\n', 0]);
});

test('an interrupt stops a query that would run for hours', async () => {
  const query = "SELECT 'started'; SELECT sum(id % 7) FROM range(10000000000000)";
  const child = spawn(join(binFolder, 'spark-sql'), ['-e', query]);
  await once(child.stdout, 'data');
  child.kill('SIGINT');
  const [status, signal] = await once(child, 'exit');
  expect(signal ?? status).toBeOneOf([130, 'SIGINT']);
});

test('a query spills within --driver-memory, and one that cannot says so', () => {
  const { output } = runScala(
    `val texts = spark.range(700000).select(concat($"id", lit("x" * 200)).as("s"))
     texts.localCheckpoint().distinct.count
     texts.agg(collect_list("s").as("all")).select(size($"all")).first`,
    { args: ['--driver-memory', '128m', '--master', 'local[1]'] },
  );
  expect(output).toContain('Long = 700000');
  expect(output).toContain('java.lang.OutOfMemoryError: The query needed more than 128 MB');
});

test('a plan shows the filter below the join, the columns read, and the cache', () => {
  const { output } = runScala(
    `spark.range(3).selectExpr("id", "id a", "id unread").write.parquet("t")
     val names = Seq((1L, "x")).toDF("id", "name").cache()
     spark.read.parquet("t").join(names, "id").filter($"a" > 1).select("name").explain()`,
  );
  const plan = output.slice(output.indexOf('== Physical')).replace(/#\d+L?/g, '');
  expect(plan).toMatch(
    /Join Inner[^]*Filter \(a > [^]*FileScan parquet \[id,a\][^]*InMemoryRelation/,
  );
});

test('each action sees the same random values, and a limit spares the rest of an RDD', () => {
  const { output } = runScala(
    `val drawn = spark.range(5).select(rand(), uuid())
     drawn.collect.toList == drawn.collect.toList
     sc.parallelize(1 to 100, 4).map(n => 490 / (50 - n)).toDS.take(1)`,
  );
  expect(output).toContain('Boolean = true');
  expect(output).toContain('Array[Int] = Array(10)');
});

test('a large RDD keeps its partitions and their order through a DataFrame', () => {
  const { output } = runScala(`
    val kept = sc.parallelize(900000 to 1 by -1, 3).toDF("n").filter($"n" % 3 === 0).rdd
    kept.glom.map(rows => (rows.length, rows.head.getInt(0))).collect`);
  expect(output).toContain('Array((100000,900000), (100000,600000), (100000,300000))');
});

test('reduceGroups takes more keys than it holds at once', () => {
  const { output } = runScala(`
    val pairs = spark.range(0, 420000, 1, 1).map(id => (id % 140000, 1 << (id / 140000).toInt))
    val joined = pairs.groupByKey(_._1).reduceGroups((a, b) => (a._1, a._2 + b._2))
    joined.map(_._2._2).groupBy("value").count.collect`);
  expect(output).toContain('Array([7,140000])');
});

test('a Parquet file that is rewritten in place is read anew', () => {
  const { output } = runScala(`
    import java.nio.file._
    for (n <- 1 to 2) Seq(n).toDF.write.parquet(s"t$n")
    def part(n: Int) = new java.io.File(s"t$n").listFiles.find(_.getName.endsWith("parquet")).get
    for (n <- List(1, 2, 1, 2)) yield {
      Files.write(Paths.get("x.parquet"), Files.readAllBytes(part(n).toPath))
      spark.read.parquet("x.parquet").first.getInt(0)
    }`);
  expect(output).toContain('List(1, 2, 1, 2)');
});

test('collect_list over many groups keeps the order of the rows, in little memory', () => {
  const { output } = runScala(
    `spark.range(0, 400000, 1, 1).groupBy($"id" % 100000).agg(collect_list(-$"id").as("l")).
       filter(size($"l") === 4 && $"l" === sort_array($"l", false)).count`,
    { args: ['--driver-memory', '256m', '--master', 'local[2]'] },
  );
  expect(output).toContain('Long = 100000');
});
