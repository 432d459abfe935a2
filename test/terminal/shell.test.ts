import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keys, Terminal } from '../support/terminal.js';

const PEOPLE = '{"name":"Ada","age":36}\n{"name":"李雷","age":7}\n';

test('a first session: typing, Tab, :paste and show()', async () => {
  const terminal = new Terminal('spark-shell');
  writeFileSync(join(terminal.folder, 'people.json'), PEOPLE);
  await terminal.shows(/Sparklet \d+\.\d+\.\d+, following Apache Spark 4\.3\.0/);
  await terminal.run('7 / 2', 'val res0: Int = 3');

  terminal.type(`val df = spark.rea${keys.tab}`);
  await terminal.shows(/val df = spark\.read\n.*readStream/s);
  terminal.type(`.js${keys.tab}`);
  await terminal.shows('val df = spark.read.json');
  terminal.type(`("people.json")${keys.enter}`);
  await terminal.shows('val df: org.apache.spark.sql.DataFrame = [age: bigint, name: string]');
  await terminal.run(
    'df.show()',
    '+---+----+\n|age|name|\n+---+----+\n| 36| Ada|\n|  7|李雷|\n+---+----+',
  );

  await terminal.run('val rdd = df.rdd', 'val rdd: org.apache.spark.rdd.RDD');
  const offers = {
    'df.create': 'createOrReplaceTempView',
    'df.groupBy("age").': 'agg',
    'rdd.to': 'toDebugString',
  };
  for (const [typed, offered] of Object.entries(offers)) {
    terminal.type(typed + keys.tab);
    await terminal.shows(new RegExp(`^ +${offered} `, 'm'));
    terminal.type(keys.control('c'));
    await terminal.prompt();
  }

  terminal.type(`:paste${keys.enter}`);
  await terminal.shows('Entering paste mode');
  terminal.type(`val total = twice(4)${keys.enter}`);
  terminal.type(`def twice(n: Int): Int = 2 * n${keys.enter}`);
  terminal.type(keys.control('d'));
  await terminal.shows('val total: Int = 8');

  await terminal.prompt();
  terminal.type(`List(1, 2).map { n =>${keys.enter}`);
  await terminal.shows(/^ {5}\|$/m);
  terminal.type(`n + total }${keys.enter}`);
  await terminal.shows('List[Int] = List(9, 10)');
  await terminal.prompt();
  terminal.type(keys.control('d'));
  expect(await terminal.exited).toBe(0);
});

test('pasted text needs no :paste, and Ctrl-C keeps every binding', async () => {
  const terminal = new Terminal('spark-shell');
  await terminal.prompt();
  const pasted =
    'class Box(private val n: Int)\n\nobject Box { def peek = new Box(5).n }\nval kept = List(Box.peek)\n\t.map(_ + 1)';
  terminal.type(keys.paste(pasted) + keys.enter);
  await terminal.shows('val kept: List[Int] = List(6)');
  await terminal.run(
    keys.paste('scala> kept.map { n =>\n     |   n * 7 }\nres9: List[Int] = List(0)\n'),
    'List(42)',
  );

  const endless = [
    '{ println("began " + 1); while (true) {} }',
    'sc.parallelize(1 to 400000).foreach(_ => { println("began " + 2); while (true) {} })',
    '{ println("began " + 3); spark.range(1e13.toLong).selectExpr("sum(id % 7)").show() }',
  ];
  for (const [i, entry] of endless.entries()) {
    terminal.type(entry + keys.enter);
    await terminal.shows(`began ${i + 1}`);
    if (i === 1) await terminal.shows(/Stage \d+ ░+ 0\/\d+ tasks/);
    terminal.type(keys.control('c'));
    await terminal.shows(new RegExp(`began ${i + 1}\\nInterrupted\\.`));
    await terminal.prompt();
  }
  await terminal.run('kept.sum + sc.parallelize(1 to 400000).count', 'Long = 400006');

  await terminal.run('println("a\\u001b]0;title\\u0007b")', 'a␛]0;title␇b');
  terminal.type(`scala.io.StdIn.readLine("name? ").reverse${keys.enter}`);
  await terminal.shows(/^name\?$/m);
  terminal.type(`abc${keys.enter}`);
  await terminal.shows('String = cba');

  await terminal.prompt();
  const waitForFile = 'while (!new java.io.File("typed").exists) Thread.sleep(5)';
  terminal.type(
    `{ println("began " + 4); ${waitForFile}; scala.io.StdIn.readInt() + 1 }${keys.enter}`,
  );
  await terminal.shows('began 4');
  terminal.type(`41${keys.enter}`);
  writeFileSync(join(terminal.folder, 'typed'), '');
  await terminal.shows('Int = 42');
});

test('history outlives the shell, privately and without passwords', async () => {
  const first = new Terminal('spark-shell');
  await first.run('val answer = 6 * 7', 'Int = 42');
  await first.run('val password = "hunter" + 2', 'hunter2');
  const file = join(first.folder, 'home', 'scala-history.v1.jsonl');
  expect(readFileSync(file, 'utf8')).toBe('"val answer = 6 * 7"\n');
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const second = new Terminal('spark-shell', { folder: first.folder });
  await second.prompt();
  second.type('val an');
  await second.shows('scala> val answer = 6 * 7');
  await second.cursorReaches('scala> val an'.length);
  second.type(`${keys.control('u')}${keys.control('r')}6 *`);
  await second.shows('search history: 6 *');
  second.type(keys.enter);
  await second.shows('val answer: Int = 42');
});

test('spark-sql draws boxed tables for statements of several lines', async () => {
  const terminal = new Terminal('spark-sql', { env: { NO_COLOR: '1' } });
  await terminal.prompt();
  terminal.type(`SELECT 'a;b' AS text,${keys.enter}`);
  await terminal.shows(/^ +>$/m);
  terminal.type(`6 * 7 AS answer;${keys.enter}`);
  await terminal.shows(/│ a;b +│ +42 +│/);
  await terminal.prompt();
  expect(terminal.raw).not.toMatch(/\[3\dm/);
  terminal.type(`:quit${keys.enter}`);
  expect(await terminal.exited).toBe(0);
});

test('a dumb terminal gets prompts and no escape sequences', async () => {
  const terminal = new Terminal('spark-shell', { env: { TERM: 'dumb' } });
  await terminal.run('1 + 1', 'val res0: Int = 2');
  expect(terminal.raw).not.toContain('\x1b');
});
