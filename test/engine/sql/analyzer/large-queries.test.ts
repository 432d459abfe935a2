/** Queries as programs generate them. Work that grew exponentially would never let these end. */
import { afterEach, expect, test } from 'vitest';
import { runScala, runSql } from '../../../support/shell.js';

// The runner's own messages need a turn of the event loop between blocking tests.
afterEach(() => new Promise(setImmediate));

function list(count: number, item: (index: number) => unknown, separator = ', '): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

function linesOf(statements: readonly string[]): string[] {
  const { output } = runSql(statements.map((statement) => `${statement};\n`).join(''));
  return output.trimEnd().split('\n');
}

test('long lists and wide tables give their answers', () => {
  const wide = `SELECT ${list(1000, (index) => `id + ${index} AS c${index}`)} FROM range(3)`;
  const cube = `SELECT 1 FROM range(2) GROUP BY CUBE(${list(10, (index) => `id + ${index}`)})`;
  const pivot = `(SELECT id, id * 0.5D AS v FROM range(300)) PIVOT (sum(v) FOR id IN (${list(300, String)}))`;
  expect(
    linesOf([
      `SELECT count(*) FROM range(30000) WHERE id IN (${list(10_000, (index) => index * 2)})`,
      `SELECT * FROM (${wide}) ORDER BY c999 DESC LIMIT 1`,
      `SELECT ${list(1000, () => 'id', ' + ')} FROM range(2, 3)`,
      `SELECT sum(x) FROM (${list(300, (index) => `SELECT ${index} AS x`, ' UNION ALL ')})`,
      `SELECT count(*) FROM (${cube})`,
      `SELECT * FROM ${pivot}`,
      `${'SELECT max(id) FROM range(2) WHERE id <= ('.repeat(30)}SELECT 1${')'.repeat(30)}`,
    ]),
  ).toEqual([
    '10000',
    list(1000, (index) => index + 2, '\t'),
    '2000',
    '44850',
    '2047',
    list(300, (index) => (index / 2).toFixed(1), '\t'),
    '1',
  ]);
});

test('what is past a limit is refused by name, and the shell goes on', () => {
  const lines = linesOf([
    `SELECT ${'('.repeat(20_000)}1${')'.repeat(20_000)}`,
    `SELECT ${'NOT '.repeat(1000)}true`,
    `SELECT ${list(5000, () => '1', ' + ')}`,
    `SELECT 1 FROM range(1) GROUP BY GROUPING SETS (CUBE(${list(40, (index) => `id + ${index}`)}))`,
    `SELECT 1 FROM range(1) GROUP BY ${list(40, (index) => `CUBE(id + ${index})`)}`,
    'SET spark.sql.legacy.integerGroupingId=true',
    "SELECT 'alive'",
  ]);
  expect(lines.flatMap((line) => /^\[(\w+)\]/.exec(line)?.[1] ?? [])).toEqual([
    'SPARKLET_NESTING_LIMIT',
    'SPARKLET_NESTING_LIMIT',
    'SPARKLET_NESTING_LIMIT',
    'GROUPING_SIZE_LIMIT_EXCEEDED',
    'GROUPING_SIZE_LIMIT_EXCEEDED',
    'SPARKLET_UNSUPPORTED',
  ]);
  expect(lines.at(-1)).toBe('alive');
});

test('500 chained withColumn calls give their answer', () => {
  const { output } = runScala(`
    println((1 to 500).foldLeft(spark.range(1).toDF("c0")) { (df, i) =>
      df.withColumn("c" + i, col("c" + (i - 1)) + i)
    }.head.getLong(500))`);
  expect(output.trim()).toBe('125250');
});

test('a large window keeps the first rows of each group', () => {
  const ranked = `SELECT id, row_number() OVER (PARTITION BY id % 2 ORDER BY nullif(id div 4, 0) DESC, id) AS n FROM range(300000)`;
  expect(linesOf([`SELECT id, n, typeof(n) FROM (${ranked}) WHERE n <= 2 ORDER BY id`])).toEqual([
    '299996\t1\tint',
    '299997\t1\tint',
    '299998\t2\tint',
    '299999\t2\tint',
  ]);
});

test('every action on a Dataset meets the same random values', () => {
  const { output } = runScala(`
    val random = spark.sql("SELECT rand() AS a, rand() AS b, randn(), uuid() FROM range(50)")
    println((random.collect.toSeq == random.collect.toSeq, random.where("a <> b").select("a").distinct.count))`);
  expect(output.trim().split('\n').at(-1)).toBe('(true,50)');
});
