/** Lines that SQL builds must be those of the row writers, which another line end brings in. */
import { expect, test } from 'vitest';
import { runScala } from '../../support/shell.js';

const SETUP = String.raw`
spark.conf.set("spark.sql.session.timeZone", "UTC")
def pick(values: String*) = values.mkString("array(", ",", ")[int(id % " + values.size + ")]")
val rows = spark.range(0, 6000, 1, 1).selectExpr(
  pick("'a'", "'#a'", "''", "null", "'a,b'", "'a;b'", "' a'", "'a '", "'雪 é'", "'a\\nb'", "'a\\tb'",
    "'a\"b'", "'a\\\\b'", "'a\\\\,b'", "'b'", "'c'", "chr(127)", "concat('a', chr(0), 'b,')", "'a\\rb'") + " as text",
  pick("0d", "-0d", "1d", "0.001d", "0.00099d", "9999999.5d", "1e7d", "1/3", "null", "-12.25d",
    "double('NaN')", "double('-inf')", "0.1d + 0.2d") + " as d",
  pick("date'2020-02-29'", "date'0099-01-01'", "null", "date'9999-12-31'", "date'1600-01-01'") + " as day",
  pick("timestamp'1969-12-31 23:59:59.9999'", "timestamp'2024-01-02 03:04:05.06789'", "null") + " as at",
  "cast(if(id % 4 = 0, null, (id - 3000) / 7000) as decimal(7, 6)) as amount",
  "timestamp_ntz'2001-01-01 00:00:00' as local", "id % 2 = 0 as even", "id % 2 as part", "-id as id")
  .withColumnRenamed("id", "it's, \"id\"")
def texts(path: String) = sc.wholeTextFiles(path).sortByKey().values.collect.mkString("|")
def same(format: String, folders: Seq[String], options: (String, String)*) = {
  def written(end: String) = {
    rows.write.mode("overwrite").options(options.toMap).option("lineSep", end)
      .partitionBy(folders: _*).format(format).save("out")
    texts(if (folders.isEmpty) "out" else "out/*=*").replace(end, "\n")
  }
  val lines = written("\n").split("\n").zipAll(written("~").split("\n"), "", "")
  println("same: " + (lines.length >= 6000) + " " + lines.find(pair => pair._1 != pair._2))
}
`;

test.each([
  ['csv', ['"header" -> "true"', '"sep" -> ";", "escape" -> "\\""', '"sep" -> "\\t"']],
  ['json', ['"timeZone" -> "+00:00"']],
])('%s lines are the same however they are made', (format, optionSets) => {
  const calls = optionSets.map((options) => `same("${format}", Nil, ${options})`);
  calls.push(`same("${format}", Seq("part"), ${optionSets[0]})`);
  const { output } = runScala(`${SETUP}${calls.join('\n')}\n`);
  expect(output.match(/^(same:|error|\S+Exception).*/gm)).toEqual(
    calls.map(() => 'same: true None'),
  );
});
