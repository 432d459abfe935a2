import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { inScratchFolder, runScala, runSql } from '../../support/shell.js';

function withSample(body: (cwd: string, warehouse: string) => void): void {
  inScratchFolder((cwd) => {
    const warehouse = join(cwd, 'spark-warehouse');
    cpSync(fileURLToPath(new URL('fixtures/warehouse-1', import.meta.url)), warehouse, {
      recursive: true,
    });
    body(cwd, warehouse);
  });
}

function listing(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return ['', ...names].map((name) => `${name} ${statSync(join(folder, name)).mtimeMs}`);
}

test('a warehouse of format 1 opens in a new place, in both shells', () =>
  withSample((cwd) => {
    const statements = `SHOW TABLES IN shop; SELECT * FROM shop.item; SHOW PARTITIONS shop.sale;
      SELECT * FROM shop.sale ORDER BY amount; SELECT * FROM notes; SELECT * FROM outer_rows;
      SELECT shop.twice(k) FROM shop.cheap; INSERT INTO notes VALUES (2, 'new');`;
    expect(runSql(statements, { cwd }).output.trim().split('\n')).toEqual([
      ...['cheap', 'item', 'sale'],
      ...['1\tp  \t["x"]\t1.50', '2\tink\tNULL\t1.50'],
      ...['town=__HIVE_DEFAULT_PARTITION__', 'town=a%2Fb'],
      ...['10\ta/b', '20\tNULL', '1\thello', '7', '2'],
    ]);
    expect(runScala('spark.table("notes").count()\n', { cwd }).output).toContain('Long = 2');
  }));

test('a warehouse of a newer format is refused, and left as it is', () =>
  withSample((cwd, warehouse) => {
    writeFileSync(join(warehouse, '_sparklet.catalog/format.json'), '{"version": 2}');
    const before = listing(warehouse);
    const statements = 'SHOW TABLES; DROP TABLE notes; CREATE TABLE t (a INT); CREATE DATABASE d;';
    const { output } = runSql(statements, { cwd });
    expect(output.match(/\[SPARKLET_WAREHOUSE_VERSION\].*version 2/g)).toHaveLength(4);
    expect(listing(warehouse)).toEqual(before);
  }));

test('no name or value leads outside its folder, and no overwrite takes what it must not', () =>
  inScratchFolder((root) => {
    const [cwd, home] = [join(root, 'work'), join(root, 'users/home')];
    for (const folder of [cwd, home]) mkdirSync(folder, { recursive: true });
    const overwrites = ['.', '..', home, join(root, 'users')].map(
      (path) => `df.write.mode("overwrite").json("${path}")`,
    );
    const program = `
      val df = Seq((1, "../../up"), (2, "..")).toDF("n", "key")
      df.write.partitionBy("key").json("out")
      println(spark.read.json("out").orderBy("n").collect().mkString)
      spark.read.json("out").where("n = 2").write.mode("overwrite").json("out")
      println("self " + spark.read.json("out").collect().mkString)
      df.select(raise_error($"key").cast("int")).write.mode("overwrite").json("out")
      println("failed " + spark.read.json("out").count())
      df.write.saveAsTable("\`../up\`")
      ${overwrites.join('\n')}
      df.write.option("path", "${cwd}/kept").saveAsTable("outer_rows"); sql("DROP TABLE outer_rows")
    `;
    const { output } = runScala(program, { cwd, env: { HOME: home } });
    expect(output).toContain('[1,../../up][2,..]\n');
    expect(output).toContain('self [..,2]\n');
    expect(output).toContain('failed 1\n');
    expect(output).toContain('INVALID_SCHEMA_OR_RELATION_NAME');
    expect(output.match(/SPARKLET_UNSAFE_OVERWRITE/g)).toHaveLength(4);
    expect(readdirSync(root).sort()).toEqual(['users', 'work']);
    expect(existsSync(join(cwd, 'kept/_SUCCESS'))).toBe(true);
  }));

test("a Hive table's partitions are never read with another delimiter than they were written with", () => {
  const { output } = runSql(`
    CREATE TABLE h (a INT, b INT) PARTITIONED BY (p INT) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',';
    INSERT INTO h PARTITION (p = 3) VALUES (1, 2);
    ALTER TABLE h SET SERDEPROPERTIES ('field.delim' = ';');
    SELECT * FROM h;`);
  expect(output).toMatch(/SPARKLET_UNSUPPORTED.*row format.*\n1\t2\t3\n$/);
});
