import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { binFolder, runScala } from '../../support/shell.js';

test('a retried task counts once, and a failure names the line and the partition', () => {
  const input = `
    val seen = sc.longAccumulator
    def flaky(n: Int) = sc.parallelize(1 to n, 2).foreach { x =>
      seen.add(1)
      if (x == n && org.apache.spark.TaskContext.get.attemptNumber < 2) sys.error("again")
    }
    { flaky(10); flaky(200000); println("counted " + seen.value) }
    sc.parallelize(Seq("1", "x"), 2).map { text =>
      text.toInt
    }.collect`;
  const { output } = runScala(input, { args: ['--master', 'local[2,3]'] });
  expect(output).toContain('counted 200010');
  expect(output).toMatch(
    /Task 1 in stage \d+\.0 failed 3 times.*NumberFormatException.*\n\tat .*text\.toInt/,
  );
});

test('the shell survives endless recursion and a full heap, on executors and on the driver', () => {
  const input = `
    val kept = 41
    def endless(n: Int): Int = 1 + endless(n + 1)
    def hoard(): Unit = { var all = List.empty[Array[Int]]; while (true) all ::= new Array[Int](10000) }
    sc.parallelize(1 to 200000, 1).map(endless).count
    sc.parallelize(1 to 200000, 1).foreach(_ => hoard())
    sc.parallelize(1 to 2, 1).foreach(_ => hoard())
    sc.parallelize(1 to 3000000, 1).map(n => (n, n)).collect
    println(kept + sc.parallelize(1 to 200000).min)`;
  const { output } = runScala(input, { args: ['--driver-memory', '128m'] });
  const errors = output.match(/^(?:org|java)\..*/gm)!;
  expect(errors[0]).toContain('java.lang.StackOverflowError');
  expect(errors.slice(1)).toEqual(
    Array(3).fill(expect.stringMatching(/OutOfMemoryError.*--driver-memory/)),
  );
  expect(output).toMatch(/^42$/m);
});

test('temporary files go at the end, and at the next start after a kill', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const args = ['--conf', `spark.local.dir=${folder}`];
  const job = 'sc.parallelize(1 to 50000).repartition(2).count\n';
  const killed = spawn(join(binFolder, 'spark-shell'), args);
  killed.stdin.write(job);
  await once(killed.stdout, 'data');
  killed.kill('SIGKILL');
  await once(killed, 'exit');
  await vi.waitFor(() => expect(readdirSync(folder)).toHaveLength(1));
  expect(runScala(job, { args }).output).toContain('Long = 50000');
  expect(readdirSync(folder)).toEqual([]);
});
