import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { checkScala, PAUSE_FOR_CUE, ROWS, runLive } from '../support/live-shell.js';
import { siteXml } from './servers/hdfs.js';
import { startMetastore } from './servers/metastore.js';
import { useServer } from './support/server.js';

const metastore = useServer(async (sandbox) => ({ ...(await startMetastore(sandbox)), sandbox }));
const withSiteFile = () => ({ env: { SPARK_CONF_DIR: join(metastore.sandbox.folder, 'conf') } });

/** Each engine makes these in a database of its own. */
const definitions = (database: string) => `
  CREATE DATABASE ${database} COMMENT 'made by ${database}'; USE ${database};
  CREATE TABLE student (id INT, name STRING COMMENT 'in full') ROW FORMAT DELIMITED FIELDS TERMINATED BY '\\t';
  INSERT INTO student VALUES (1000, 'stt');
  CREATE TABLE events (Id BIGINT, tags MAP<STRING, ARRAY<INT>>, day DATE) USING parquet PARTITIONED BY (day);
  INSERT INTO events VALUES (1, map('a', array(1)), DATE'2024-01-02'), (2, NULL, NULL);
  CREATE TABLE logs (line STRING) PARTITIONED BY (host STRING) STORED AS ORC;
  INSERT INTO logs PARTITION (host = 'a/b') VALUES ('up');
  CREATE TABLE prices (item STRING, price DECIMAL(5,2)) USING csv OPTIONS (header 'true') LOCATION '${metastore.warehouse}/${database}-prices';
  INSERT INTO prices VALUES ('tea', 1.50);
  CREATE TABLE spread USING parquet CLUSTERED BY (id) INTO 4 BUCKETS AS SELECT id FROM range(20);
  CREATE VIEW names (who) AS SELECT upper(name) AS shouted FROM student;`;

/** Each engine then runs this on the other's. */
const changes = (database: string) => `
  USE ${database};
  INSERT INTO student VALUES (1001, '张三');
  INSERT INTO events VALUES (3, map(), DATE'2024-01-03');
  ALTER TABLE events DROP PARTITION (day = '2024-01-02');
  INSERT OVERWRITE logs PARTITION (host = 'c') VALUES ('down');
  ALTER TABLE logs ADD COLUMNS (level INT);
  ALTER TABLE logs SET TBLPROPERTIES ('team' = 'ops');
  ALTER TABLE student RENAME TO pupil; ALTER TABLE pupil RENAME TO student;`;

const queries = (database: string) => `
  USE ${database}; SHOW TABLES;
  SELECT * FROM student ORDER BY id; DESCRIBE student;
  SELECT * FROM events ORDER BY id; SHOW PARTITIONS events; DESCRIBE events;
  SELECT * FROM logs ORDER BY host; SHOW TBLPROPERTIES logs ('team');
  SELECT * FROM prices; SELECT * FROM spread WHERE id IN (3, 17) ORDER BY id; SELECT * FROM names ORDER BY who;`;

async function sparkletSql(statements: string): Promise<string> {
  const { output, status } = await runLive('spark-sql', statements, withSiteFile());
  expect(status, output).toBe(0);
  return output;
}

let printedBySpark: string;

beforeAll(async () => {
  mkdirSync(withSiteFile().env.SPARK_CONF_DIR);
  const settings = {
    'hive.metastore.uris': metastore.uri,
    'hive.metastore.warehouse.dir': metastore.warehouse,
  };
  metastore.sandbox.write('conf/hive-site.xml', siteXml(settings));
  await sparkletSql(definitions('ours'));
  const strange =
    'CREATE TABLE default.packed (id INT) STORED AS SEQUENCEFILE; CREATE TABLE default.student AS SELECT 1000 AS id;';
  printedBySpark = await metastore.realSparkSql(
    strange + definitions('theirs') + changes('ours') + queries('ours'),
  );
});

it('shares tables, partitions and views with Apache Spark, in both directions', async () => {
  expect(printedBySpark).toContain('1000\tstt\n1001\t张三\n');
  expect(await sparkletSql(queries('ours'))).toBe(printedBySpark);
  expect(await sparkletSql(changes('theirs') + queries('theirs'))).toBe(printedBySpark);
  expect(await metastore.realSparkSql(queries('theirs'))).toBe(printedBySpark);
});

it("runs the tutorial's program, and refuses a table that it would misread", () =>
  checkScala(
    `${ROWS}\nval hive = org.apache.spark.sql.SparkSession.builder().appName("Hive").enableHiveSupport().getOrCreate()`,
    [
      ['rows(hive.sql("show tables"))', '[default,packed,false] [default,student,false]'],
      ['hive.sql("select * from student").show', '+----+\n|  id|\n+----+\n|1000|\n+----+'],
      [
        'hive.table("packed").count',
        /does not support the Hive input format .*SequenceFileInputFormat/,
      ],
      ['hive.table("absent.nothing")', /TABLE_OR_VIEW_NOT_FOUND/],
      [
        'for (count <- 2 to 3) hive.range(count).write.mode("overwrite").saveAsTable("twice"); hive.table("twice").count',
        '3',
      ],
      [
        'rows(hive.catalog.listTables().select("name", "tableType"))',
        '[packed,MANAGED] [student,MANAGED] [twice,MANAGED]',
      ],
    ],
    withSiteFile(),
  ));

it("drops a managed table's files, and keeps an external table's", async () => {
  expect(
    await sparkletSql('DROP TABLE packed; DROP DATABASE theirs CASCADE; SHOW DATABASES;'),
  ).toBe('default\nours\n');
  const exists = ['theirs.db', 'theirs-prices'].map((name) =>
    existsSync(join(metastore.warehouse, name)),
  );
  expect(exists).toEqual([false, true]);
});

it('names the host when the metastore dies', () =>
  checkScala(
    '',
    [
      ['sql("SHOW DATABASES").count', '2'],
      [
        `${PAUSE_FOR_CUE}; sql("SHOW DATABASES").count`,
        /The Hive metastore at 127.0.0.1:\d+: the connection was/,
      ],
    ],
    {
      args: ['--conf', `spark.hadoop.hive.metastore.uris=${metastore.uri}`],
      onCue: metastore.kill,
    },
  ));
