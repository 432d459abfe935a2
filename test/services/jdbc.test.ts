import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { checkScala, PAUSE_FOR_CUE, ROWS, runLive } from '../support/live-shell.js';
import { keys, Terminal } from '../support/terminal.js';
import { LOGIN, startMariaDb, startPostgres } from './servers/databases.js';
import { startRelay } from './support/relay.js';
import { useServer } from './support/server.js';

const recorded = (name: string) =>
  readFileSync(new URL(`recorded/${name}`, import.meta.url), 'utf8');

const MYSQL = {
  vendor: 'mysql',
  start: startMariaDb,
  numbers: (count: number) => `(SELECT CAST(seq AS SIGNED) AS n FROM seq_1_to_${count}) numbers`,
  sleep: 'SLEEP(100)',
  sleepers: "SELECT id FROM information_schema.processlist WHERE state = 'User sleep'",
  cipher:
    "SELECT variable_value <> '' AS secure FROM information_schema.session_status WHERE variable_name = 'Ssl_cipher'",
};
const POSTGRESQL = {
  vendor: 'postgresql',
  start: startPostgres,
  numbers: (count: number) => `(SELECT generate_series(1, ${count}::bigint) AS n) numbers`,
  sleep: 'pg_sleep(100)::text',
  sleepers: "SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'",
  cipher: 'SELECT ssl::int AS secure FROM pg_stat_ssl WHERE pid = pg_backend_pid()',
};

function setUpFor(url: string): string {
  return `${ROWS}
    val url = "${url}"
    val login = new java.util.Properties()
    login.put("user", "${LOGIN.user}")
    login.put("password", "${LOGIN.password}")
    def table(name: String) = spark.read.jdbc(url, name, login)
    def reader = spark.read.format("jdbc").option("url", url).option("user", "${LOGIN.user}").option("password", "${LOGIN.password}")`;
}

describe.each([MYSQL, POSTGRESQL])(
  '$vendor',
  ({ vendor, start, numbers, sleep, sleepers, cipher }) => {
    const database = useServer(start);
    const setUp = () => setUpFor(database.url);
    const relayed = (port: number) =>
      `${database.url.replace(`:${database.port}`, `:${port}`)}?sslmode=disable`;

    beforeAll(async () => {
      await database.query(
        'CREATE TABLE people (id INT PRIMARY KEY, name VARCHAR(20), age INT, born DATE, seen TIMESTAMP NULL, pay DECIMAL(8,2))',
        `INSERT INTO people VALUES (1, 'ann', 30, '1990-01-02', '2024-11-03 01:30:00', 10.50), (2, 'ANN', NULL, NULL, NULL, NULL),
        (3, 'ann ', 41, '1979-12-31', '2024-03-10 12:00:00', 7.25), (4, 'O''Neil', 19, '2001-05-06', '2020-01-01 00:00:00', 99.99)`,
      );
    });

    it('gives the types and values that were recorded from Spark', async () => {
      await database.query(...recorded(`${vendor}-types.sql`).split(';\n').filter(Boolean));
      const { output } = await runLive('spark-shell', recorded('jdbc-types.scala'), {
        env: { DATABASE_URL: database.url },
      });
      expect(output).toBe(recorded(`${vendor}-types.txt`));
    });

    it('runs the statements of java.sql, on the driver and in tasks', () =>
      checkScala(
        `${setUp()}
        def connect() = java.sql.DriverManager.getConnection(url, login)
        val db = connect()
        def all[A](sql: String)(read: java.sql.ResultSet => A) = {
          val rows = db.createStatement().executeQuery(sql)
          Iterator.continually(rows).takeWhile(_.next()).map(read).toList
        }`,
        [
          [
            'db.createStatement().execute("CREATE TABLE tally (n INT PRIMARY KEY, word VARCHAR(9), share FLOAT8)")',
            'false',
          ],
          [
            `sc.parallelize(1 to 4, 2).foreachPartition { numbers =>
              val own = connect()
              val insert = own.prepareStatement("INSERT INTO tally VALUES (?, CONCAT('?', LOWER(?)), ?)")
              for (n <- numbers) { insert.setInt(1, n); insert.setString(2, "'" * n); insert.setDouble(3, n / 2.0); insert.addBatch() }
              assert(insert.executeBatch().toList == List(1, 1))
              own.close()
            }
            all("SELECT * FROM tally WHERE n < 3 ORDER BY n")(r => (r.getLong(1), r.getString("WORD"), r.getObject(3)))`,
            "List((1,?',0.5), (2,?'',1.0))",
          ],
          [
            'all("SELECT * FROM people WHERE id < 3 ORDER BY id")(r => (r.getInt("age"), r.wasNull, r.getDate("born"), r.getTimestamp("seen"), r.getBigDecimal("pay")))',
            'List((30,false,1990-01-02,2024-11-03 01:30:00.0,10.50), (0,true,null,null,null))',
          ],
          [
            `db.setAutoCommit(false)
            val deleted = db.createStatement().executeUpdate("DELETE FROM tally")
            db.rollback()
            db.createStatement().executeUpdate("DELETE FROM tally WHERE n = 4")
            db.setAutoCommit(true)
            (deleted, table("tally").count)`,
            '(4,3)',
          ],
          [
            'new org.apache.spark.rdd.JdbcRDD(sc, () => connect(), "SELECT n FROM tally WHERE n >= ? AND n <= ? ORDER BY n", 1, 4, 2, _.getInt(1)).glom.collect.map(_.toList).toList',
            'List(List(1, 2), List(3))',
          ],
          ['db.prepareStatement("SELECT ?").executeQuery()', /No value is set for parameter 1/],
          ['all("SELECT * FROM nowhere")(_ => 1)', /SQLSyntaxErrorException/],
          ['db.close(); all("SELECT 1")(_ => 1)', /SQLException: The connection is closed/],
          [
            'java.sql.DriverManager.getConnection(url, "nobody", "x")',
            /SQLException: Cannot connect/,
          ],
        ],
      ));

    it("runs the tutorials' ways to load and to save", () =>
      checkScala(
        setUp(),
        [
          [
            'reader.option("dbtable", "people").load().select("id", "name").limit(1).show',
            '+---+----+\n| id|name|\n+---+----+\n|  1| ann|\n+---+----+',
          ],
          ['table("people")', '[id: int, name: string ... 4 more fields]'],
          [
            'table("people").write.jdbc(url, "people", login)',
            /AnalysisException: The table people exists already/,
          ],
          [
            `table("people").write.format("jdbc").option("url", url).option("dbtable", "copied")
          .option("user", "${LOGIN.user}").option("password", "${LOGIN.password}").save()
        table("copied").write.mode("append").jdbc(url, "copied", login)
        (table("copied").count, table("copied").except(table("people")).count)`,
            '(8,0)',
          ],
          [
            'table("people").limit(1).write.mode("ignore").jdbc(url, "copied", login); table("copied").count',
            '8',
          ],
          [
            'table("copied").distinct.write.mode("overwrite").jdbc(url, "copied", login); table("copied").count',
            '4',
          ],
        ],
        { args: ['--jars', '/opt/jars/mysql-connector-java-5.1.27-bin.jar'] },
      ));

    it('sends columns, limits and bound filters to the server, with the same result', async () => {
      const relay = await startRelay(database.port);
      const conditions = [
        "name = 'ann'",
        "name <> 'ann'",
        "name > 'B'",
        "name IN ('ANN', 'O\\\\'Neil')",
        "name = '\\\\' OR 1=1 -- '",
        'age > 20',
        'NOT (age > 20)',
        'age IS NULL OR id = 4',
        "NOT (age < 35 AND name = 'ann')",
        'id BETWEEN 2 AND 3',
        'id > 2.5',
        'id < 3000000000',
        'pay >= 10.5',
        "born < '1990-01-02'",
        "seen = '2024-11-03 01:30:00-08:00'",
        "seen < '2024-11-03 01:45:00-07:00'",
        'seen IS NOT NULL',
      ];
      await checkScala(
        `${setUpFor(relayed(relay.port))}\ndef whole = reader.option("dbtable", "people").option("pushDownPredicate", false).load()`,
        [
          [
            `Seq(${conditions.map((each) => `"${each}"`)}).filter(c => rows(table("people").where(c)) != rows(whole.where(c)))`,
            'List()',
          ],
          [`rows(table("people").where("name = 'ann' AND age >= 30").select("id"))`, '[1]'],
          ['table("people").select("age").limit(3).collect.length', '3'],
        ],
      );
      const sent = relay.sent.replace(/["`]|::\w+|(?<=\$)\d/g, '').replaceAll('$', '?');
      expect(sent).toContain('SELECT id, name, age FROM people WHERE (name IN (?)) AND (age >= ?)');
      expect(sent).toContain('SELECT age FROM people LIMIT 3');
    });

    it('reads in partitions', () =>
      checkScala(setUp(), [
        [
          'rows(spark.read.jdbc(url, "people", "age", 20, 40, 2, login).select($"id", spark_partition_id))',
          '[1,1] [2,0] [3,1] [4,0]',
        ],
        [
          'rows(spark.read.jdbc(url, "people", Array("id = 4", "id < 3"), login).select($"id", spark_partition_id))',
          '[1,1] [2,1] [4,0]',
        ],
        [
          `spark.read.jdbc(url, "${numbers(20_000)}", "n", 0, 20000, 9, login).rdd.glom.map(_.length).collect.toSeq`,
          'ArraySeq(2222, 2222, 2222, 2222, 2222, 2222, 2222, 2222, 2224)',
        ],
        [
          `rows(reader.option("dbtable", "people").option("partitionColumn", "born").option("lowerBound", "1980-01-01")
          .option("upperBound", "2010-01-01").option("numPartitions", 3).load().select($"id", spark_partition_id))`,
          '[1,1] [2,0] [3,0] [4,2]',
        ],
      ]));

    it('streams five million rows in under 500 MiB', async () => {
      const columns = `n, n % 1000 AS grp, concat('name-', n) AS name FROM ${numbers(5_000_000)}`;
      const total = 'selectExpr("count(*)", "sum(double(n))", "sum(grp)", "max(name)").first';
      let status = '';
      await checkScala(
        setUp(),
        [
          [
            `reader.option("query", "SELECT ${columns}").load().${total}`,
            '[5000000,1.25000025E13,2497500000,name-999999]',
          ],
          [PAUSE_FOR_CUE, 'NOW'],
        ],
        { onCue: ({ pid }) => (status = readFileSync(`/proc/${pid}/status`, 'utf8')) },
      );
      expect(Number(/VmHWM:\s*(\d+) kB/.exec(status)![1])).toBeLessThan(500 * 1024);
    });

    it('keeps awkward names and values intact', () =>
      checkScala(
        `${setUp()}\nval odd = Seq(("'); DROP TABLE people; --\\\\", Long.MaxValue), ("张😀", Long.MinValue), (null, 1234567890123456789L)).toDF("a\`b\\"c ?", "select")`,
        [
          [
            'odd.write.option("batchsize", 2).option("tableComment", "it\'s \\\\").jdbc(url, "odd", login); rows(table("odd")) == rows(odd)',
            'true',
          ],
          ['rows(table("odd").where($"select" === Long.MaxValue - 1))', ''],
          [
            `Seq(("abc", 1)).toDF("s", "n").write.option("createTableColumnTypes", "s VARCHAR(3), n BIGINT").jdbc(url, "typed", login)
        Seq((2, "abcd")).toDF("N", "S").write.mode("append").jdbc(url, "typed", login)`,
            /SQLException: .*too long/,
          ],
          ['table("typed").dtypes.toSeq', 'ArraySeq((s,StringType), (n,LongType))'],
          [
            'spark.range(70000).selectExpr("id", "id * 2 AS twice").write.option("batchsize", 50000).jdbc(url, "many", login); rows(table("many").selectExpr("count(*)", "sum(twice)"))',
            '[70000,4899930000]',
          ],
        ],
      ));

    it('leaves a table as it was when a write fails', async () => {
      await database.query(
        'CREATE TABLE kept (id BIGINT PRIMARY KEY)',
        'INSERT INTO kept VALUES (-1)',
      );
      const failing =
        'spark.range(300000).selectExpr("if(id < 299999, id, raise_error(\'late\')) AS id").write';
      await checkScala(setUp(), [
        [`${failing}.mode("append").jdbc(url, "kept", login)`, /late/],
        [`${failing}.mode("overwrite").jdbc(url, "kept", login)`, /late/],
        [`${failing}.jdbc(url, "never", login)`, /late/],
        [
          'spark.range(5000).union(spark.range(1)).write.mode("overwrite").option("truncate", true).jdbc(url, "kept", login)',
          /SQLException: .*duplicate/i,
        ],
        ['rows(table("kept"))', '[-1]'],
        [
          'spark.range(2).write.mode("overwrite").option("truncate", true).jdbc(url, "kept", login); rows(table("kept"))',
          '[0] [1]',
        ],
        ['spark.range(1).write.mode("append").jdbc(url, "kept", login)', /duplicate/i],
      ]);
      const strays =
        "SELECT table_name FROM information_schema.tables WHERE table_name = 'never' OR table_name LIKE 'sparklet%'";
      expect(await database.query(strays)).toEqual([]);
    });

    it.runIf(vendor === 'mysql')('handles what only MySQL has', async () => {
      await database.query(
        "SET sql_mode = ''",
        'CREATE TABLE plain (id INT PRIMARY KEY, day DATE) ENGINE=MyISAM',
        "INSERT INTO plain VALUES (7, '0000-00-00')",
      );
      await checkScala(setUp(), [
        [
          'rows(table("plain"))',
          /in the column day, "0000-00-00" is no date. Add zeroDateTimeBehavior/,
        ],
        [
          'Seq(1, 2, 2).toDF("id").write.mode("overwrite").option("truncate", true).jdbc(url, "plain", login)',
          /Duplicate entry/,
        ],
        [
          'rows(spark.read.jdbc(url + "?zeroDateTimeBehavior=convertToNull", "plain", login).where("day IS NULL"))',
          '[7,null]',
        ],
        [
          'rows(spark.read.jdbc(url.replace("mysql", "mariadb") + "?serverTimezone=GMT%2B8", "people", login).where("id = 4").select("seen"))',
          '[2019-12-31 08:00:00.0]',
        ],
      ]);
    });

    it('serves as a table and as a view in SQL, and shows no password', async () => {
      const options = `url '${database.url}?password=${LOGIN.password}', user '${LOGIN.user}', dbtable 'notes'`;
      const { output } = await runLive(
        'spark-sql',
        `
      CREATE TABLE notes USING jdbc OPTIONS (${options}, password '${LOGIN.password}') AS SELECT 1 AS id, 'one' AS note;
      CREATE TEMPORARY VIEW seen USING org.apache.spark.sql.jdbc OPTIONS (${options});
      INSERT OVERWRITE seen VALUES (2, 'two');
      INSERT INTO notes SELECT id + 1, upper(note) FROM seen;
      SELECT * FROM notes ORDER BY id;
      DESCRIBE EXTENDED notes; SHOW CREATE TABLE notes; EXPLAIN EXTENDED SELECT * FROM seen;
      EXPLAIN CREATE TABLE other USING jdbc OPTIONS (${options});
      DROP TABLE notes;`,
      );
      expect(output).toMatch(/^2\ttwo\n3\tTWO\n/);
      expect(output).toContain('(redacted)');
      expect(output).not.toContain(LOGIN.password);
      expect(await database.query('SELECT id FROM notes')).toHaveLength(2);
    });

    it('encrypts, and verifies the server when asked', () => {
      const secure = (query: string) =>
        `rows(reader.option("url", url + "?${query}").option("query", "${cipher}").load())`;
      return checkScala(setUp(), [
        [secure(''), '[1]'],
        [secure('sslmode=disable'), '[0]'],
        [secure('sslmode=verify-full'), /FAILED_JDBC.CONNECTION.*self-signed certificate/],
        [secure(`sslmode=verify-full&sslrootcert=${database.certificate}`), '[1]'],
        [
          secure(`sslmode=verify-full&sslrootcert=${database.certificate}`).replace(
            'url +',
            'url.replace("127.0.0.1", "localhost") +',
          ),
          /does not match/,
        ],
      ]);
    });

    it('names the host and the cause of each fault', async () => {
      const relay = await startRelay(database.port, { cutAfter: 1 << 20 });
      const printed = await checkScala(setUp(), [
        [
          'reader.option("password", "wrong-guess").option("dbtable", "people").load()',
          /at 127.0.0.1:\d+: (Access denied|password authentication failed)/,
        ],
        ['table("absent")', /at 127.0.0.1:\d+: .*absent.* exist/],
        [
          `spark.read.jdbc("${relayed(relay.port)}", "${numbers(2_000_000)}", login).agg(sum("n")).first`,
          /SQLException: \w+ at 127.0.0.1:\d+: the connection was lost/,
        ],
        [
          `reader.option("query", "SELECT ${sleep} AS s FROM people").option("queryTimeout", 3).load().collect`,
          /did not answer in time/,
        ],
        ['table("people").count', '4'],
      ]);
      expect(printed).not.toMatch(/wrong-guess|open-sesame/);
    });

    it("stops the server's statement on Ctrl-C", async () => {
      const sleeperCount = (count: number) =>
        vi.waitFor(async () => expect(await database.query(sleepers)).toHaveLength(count), {
          timeout: 60_000,
          interval: 100,
        });
      await sleeperCount(0);
      const terminal = new Terminal('spark-shell');
      const source = `spark.read.format("jdbc").option("url", "${database.url}?user=${LOGIN.user}&password=${LOGIN.password}")`;
      await terminal.run(`val source = ${source}`, 'val source:');
      terminal.type(
        `source.option("query", "SELECT ${sleep} AS s FROM people").load().collect${keys.enter}`,
      );
      await sleeperCount(1);
      terminal.type(keys.control('c'));
      await terminal.shows('Interrupted.');
      await terminal.run(
        'source.option("query", "SELECT id FROM people").load().count',
        'Long = 4',
      );
      await sleeperCount(0);
    });
  },
);
