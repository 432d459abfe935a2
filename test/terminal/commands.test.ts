import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { keys, Terminal } from '../support/terminal.js';

test('the tour runs, and its data can be viewed, plotted and explained', async () => {
  const terminal = new Terminal('spark-shell');
  for (const shown of ['Neptune', 'val large', '│ harbour │', 'sold by day', 'That is the tour']) {
    await terminal.run(':tour', shown);
  }
  expect(terminal.text).not.toMatch(/error|Exception/);

  await terminal.run(':plot planets.select("name", "diameter_km")', /Jupiter │█{40}/);
  await terminal.run(
    ':plot planets.select("diameter_km", "year_days")',
    'year_days by diameter_km',
  );
  await terminal.run(':plot sales.select("quantity") > chart.svg', 'Saved chart.svg');
  expect(readFileSync(join(terminal.folder, 'chart.svg'), 'utf8')).toMatch(/^<svg.*<rect/s);

  await terminal.run(':doc reduceByKey', /RDD\[\(K, V\)\]\n {2}def reduceByKey.*Example: /s);
  await terminal.run(':doc upper', /SQL function\n {2}upper\(.*Example: /s);

  // No machine could fetch all of these rows first.
  const columns = '(1 to 30).map(n => $"id" * n as s"times_$n"): _*';
  terminal.type(`:view spark.range(1e12.toLong).select(${columns})${keys.enter}`);
  await terminal.shows(/times_1 .*rows 1-20 of \d+\+/s);
  terminal.type(keys.pageDown.repeat(20) + keys.right.repeat(29));
  await terminal.shows(/times_30.* 12000\n.*rows 401-420/s);
  terminal.type('q');
  await terminal.shows('That is the tour');
});

test('commands manage the session', async () => {
  const terminal = new Terminal('spark-shell', { env: { VISUAL: 'sed -i s/20/21/' } });
  writeFileSync(join(terminal.folder, 'one.scala'), 'val one = List(1)\n  .head\n');
  await terminal.run(':help', /:plot .*chart/);
  await terminal.run(':load one.scala', 'val one: Int = 1');
  await terminal.run('val two = one + 20', 'val two: Int = 21');
  await terminal.run(':edit', 'val two: Int = 22');
  await terminal.run(':type List(two -> "a")', /^List\[\(Int, String\)\]$/m);
  await terminal.run('import scala.util.Try', /^import scala.util.Try$/m);
  await terminal.run(':imports', /\d\) import scala.util.Try/);
  await terminal.run(':history 2', /\d {2}:imports/);
  await terminal.run(':save all.scala', ':save');
  await terminal.run(':sh cat all.scala', /^val two = one \+ 21$/m);
  await terminal.run(':replay', /replay> val two = one \+ 21\nval two: Int = 22/);
  await terminal.run(':silent', 'Results are hidden');
  await terminal.run('spark.range(two).createTempView("numbers"); val quiet = 1', 'quiet = 1');
  expect(terminal.text).not.toContain('val quiet: Int');

  // The wait is a built-in, as dash loses a Ctrl-C that comes while it starts a program.
  terminal.type(`:sh echo waiting$((1 + 1)); read line${keys.enter}`);
  await terminal.shows('waiting2');
  terminal.type(keys.control('c'));

  await terminal.run(':sql', /^spark-sql>$/m);
  await terminal.run('SELECT count(*) FROM numbers;', /│ +22 │/);
  await terminal.run(`SELECT repeat('x', 200) AS wide, id FROM range(5000);`, /x…/);
  expect(terminal.text.split('\n').slice(-4).join('\n')).toMatch(/cut|shown|first/i);
  await terminal.run(':sql', /^scala>$/m);
  await terminal.run(':reset', 'Forgot all definitions');
  await terminal.run('two', 'not found: value two');
});

test('Tab knows columns, tables, paths, options and settings, and runs no code', async () => {
  const terminal = new Terminal('spark-shell');
  writeFileSync(join(terminal.folder, 'harvest.csv'), 'fruit,weight\nfig,3\n');
  await terminal.run('val df = spark.read.option("header", true).csv("harvest.csv")', 'val df:');
  await terminal.run(
    'df.createTempView("harvest"); def loud = { println("RAN" * 2); df }',
    'def loud',
  );
  const completions = {
    'df.select($"fr': 'uit',
    'df.select(col("we': 'ight',
    'loud.createOrReplaceT': 'empView',
    'spark.sql("SELECT * FROM harv': 'est',
    'spark.read.csv("harv': 'est.csv',
    'spark.read.option("inferS': 'chema',
    'spark.conf.get("spark.sql.shuffle.part': 'itions',
    'List("a").map(text => text.toUpp': 'erCase',
    'import org.apache.spark.sql.expressions.WindowS': 'pec',
    ':sql SELECT regexp_ext': 'ract',
  };
  for (const [typed, rest] of Object.entries(completions)) {
    terminal.type(typed + keys.tab);
    await terminal.shows(`scala> ${typed}${rest}`);
    terminal.type(keys.control('c'));
    await terminal.prompt();
  }
  expect(terminal.text).not.toContain('RANRAN');
});
