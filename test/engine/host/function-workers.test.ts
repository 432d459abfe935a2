import { availableParallelism } from 'node:os';
import { expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';

const SETUP = `
def dawdle(id: Long): Unit = if (id % 512 == 0) Thread.sleep(1)
def thread = Thread.currentThread.getId
val endless = spark.range(0, 1L << 40, 1, 1)
`;

// A worker starts when it is ready, so each query goes on until one has taken part.
test.runIf(availableParallelism() > 1)('a slow function is shared, and acts as one', () => {
  const { output } = runScala(`${SETUP}
    val first = spark.range(1).select(udf(() => thread).apply()).first.getLong(0)
    val described = udf { (id: Long) => dawdle(id); (thread, s"é$id", Seq(id, -id)) }
    val rows = endless.select($"id", described($"id").as("d")).toLocalIterator
    var (shared, wrong) = (0, 0)
    while (shared < 5000) { val row = rows.next; val (id, d) = (row.getLong(0), row.getStruct(1))
      if (d.getLong(0) != first) shared += 1
      if (d.getString(1) != s"é$id" || d.getSeq[Long](2) != Seq(id, -id)) wrong += 1 }
    println(s"wrong: $wrong")
    val failing = udf { (id: Long) => dawdle(id)
      if (thread != first) { println("on a worker"); sys.error("no luck") }; id }
    endless.select(max(failing($"id"))).first
    spark.range(3).select(sum(described($"id")("_3")(0))).first`);
  expect(output).toContain('wrong: 0');
  expect(output).toMatch(/on a worker\n.*FAILED_EXECUTE_UDF.*no luck/);
  expect(output).toContain('Row = [3]');
});

test('a slow function that keeps state meets all its rows', () => {
  const { output } = runScala(`${SETUP}
    var calls = 0L
    val numbered = udf { (id: Long) => dawdle(id); calls += 1; calls }
    spark.range(0, 400000, 1, 1).select(max(numbered($"id"))).first
    val rare = sc.longAccumulator
    val counting = udf { (id: Long) => dawdle(id); if (id >= 300000) rare.add(1); id }
    spark.range(400000).select(max(counting($"id"))).first
    println(s"rare: \${rare.value}")`);
  expect(output).toContain('Row = [400000]');
  expect(output).toContain('rare: 100000');
});
