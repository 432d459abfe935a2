import { expect, it } from 'vitest';
import {
  checkScala,
  confArguments,
  PAUSE_FOR_CUE,
  ROWS,
  type Check,
  type LiveOptions,
} from '../support/live-shell.js';
import { startCassandra } from './servers/cassandra.js';
import { LOOPBACK, useServer } from './support/server.js';

const cassandra = useServer(startCassandra);

const SET_UP = `${ROWS}
  import com.datastax.spark.connector._
  import com.datastax.spark.connector.cql.CassandraConnector
  import org.apache.spark.sql.cassandra._
  val connector = CassandraConnector.apply(sc.getConf)
  def cql(statements: String*) = connector.withSessionDo(session => statements.foreach(session.execute(_)))
  cql("CREATE KEYSPACE IF NOT EXISTS shop WITH replication = {'class': 'SimpleStrategy', 'replication_factor': 1}")
  def frame(table: String) = spark.read.format("org.apache.spark.sql.cassandra").options(Map("keyspace" -> "shop", "table" -> table)).load()`;

function check(setUp: string, checks: readonly Check[], options?: LiveOptions): Promise<string> {
  const settings = Object.entries({
    'connection.host': LOOPBACK,
    'connection.port': cassandra.port,
    'connection.timeoutMS': 60_000,
    'auth.username': 'spark',
    'auth.password': 'open-sesame',
    'input.fetch.sizeInRows': 100,
  });
  const args = confArguments(
    Object.fromEntries(settings.map(([key, value]) => [`spark.cassandra.${key}`, value])),
  );
  return checkScala(`${SET_UP}\n${setUp}`, checks, {
    ...options,
    args: ['--master', 'local[2]', ...args],
  });
}

it("runs the tutorial's to-do list", () =>
  check('case class Chore(id: String, description: String, category: String)', [
    [
      `val session = connector.openSession()
      session.execute("USE shop")
      session.execute("CREATE TABLE shop.chores (id text PRIMARY KEY, description text, category text, date timestamp)")
      session.execute("CREATE TABLE shop.temp (id text PRIMARY KEY, description text, category text)")
      session.close()
      cql("INSERT INTO chores (ID, Description, Category, Date) VALUES ('Paul', 'Make soup', 'Cooking', '2015-06-15 20:36:07+0000')")
      connector.withSessionDo(_.execute("SELECT * FROM shop.chores").all())`,
      '[Row[Paul, Cooking, Mon Jun 15 13:36:07 PDT 2015, Make soup]]',
    ],
    [
      'sc.cassandraTable("shop", "chores").map(_.toString).toArray.mkString',
      'CassandraRow{id: Paul, category: Cooking, date: 2015-06-15 13:36:07-0700, description: Make soup}',
    ],
    [
      `sc.parallelize(Seq(Chore("Sam", "Buy a bike", "Shopping"), Chore("O'Neil", null, "Fun"))).saveToCassandra("shop", "temp")
      sc.cassandraTable[Chore]("shop", "temp").collect.sortBy(_.id).toSeq`,
      "ArraySeq(Chore(O'Neil,null,Fun), Chore(Sam,Buy a bike,Shopping))",
    ],
    ['rows(sc.cassandraTable[Chore]("shop", "chores").toDF)', '[Paul,Make soup,Cooking]'],
  ]));

it('reads RDDs in pages and token ranges, with select and where', () =>
  check(
    `case class Sale(shopId: Int, day: Int, amount: Double, note: Option[String])
    cql("CREATE TABLE shop.sales (shop_id int, day int, amount double, note text, PRIMARY KEY (shop_id, day))")
    def sales = sc.cassandraTable("shop", "sales")`,
    [
      [
        'sc.parallelize(0 until 3000, 3).map(n => Sale(n % 30, n / 30, n, None)).saveToCassandra("shop", "sales"); (sales.count, sales.cassandraCount(), sales.getNumPartitions)',
        '(3000,3000,2)',
      ],
      ['sales.glom.map(_.length).collect.forall(_ > 100)', 'true'],
      ['sales.select("amount").map(_.getDouble("amount")).sum', '4498500.0'],
      [
        'sales.select("day", "amount").where("shop_id = ? AND day < ?", 7, 2).collect.toSeq',
        'ArraySeq(CassandraRow{day: 0, amount: 7.0}, CassandraRow{day: 1, amount: 37.0})',
      ],
      [
        'sc.cassandraTable[(Long, String)]("shop", "sales").select("shop_id", "amount").where("day = 99").where("amount > ?", 2998).first',
        '(29,2999.0)',
      ],
      ['sc.cassandraTable[Sale]("shop", "sales").where("shop_id = 1").first', 'Sale(1,0,1.0,None)'],
      ['sc.cassandraTable[Int]("shop", "sales").select("day").max', '99'],
      [
        'val row = sales.first; (row.getStringOption("note"), row.get[Option[Int]]("day"), row.isNullAt("note"), row.size)',
        '(None,Some(0),true,4)',
      ],
      ['sales.first.getString("note")', /NullPointerException: The column note is NULL/],
      ['sales.select("price").count', /has no column price/],
      ['sales.where("day = ?").where("amount = ?", 1).count', /2 \? marks, and is given 1/],
      [
        'sc.parallelize(Seq((1, "x"))).saveToCassandra("shop", "sales", SomeColumns("shop_id", "note"))',
        /needs the key columns day/,
      ],
      [
        'sc.parallelize(Seq((1, "x"))).saveToCassandra("shop", "sales", SomeColumns("shop_id", "day"))',
        /Cannot store x in the int column day/,
      ],
      [
        `val shared = connector
      sc.parallelize(Seq(1, 2), 2).foreach(id => shared.withSessionDo(s => s.execute(s.prepare("UPDATE shop.sales SET note = ? WHERE shop_id = ? AND day = 0").bind("'; --", id))))
      connector.withSessionDo(_.execute("SELECT note, amount FROM shop.sales WHERE shop_id = ? AND day = 0", 2).one().getString("note"))`,
        "'; --",
      ],
      [
        '(frame("sales").count, frame("sales").where("shop_id IN (3, 4) AND day > 96 AND day > 97 AND day <= 99").count, frame("sales").where("day = 5").count)',
        '(3000,4,30)',
      ],
      [
        `cql("CREATE TABLE shop.visits (page text PRIMARY KEY, hits counter)")
      sc.parallelize(Seq(("a", 2), ("a", 3))).saveToCassandra("shop", "visits"); rows(frame("visits"))`,
        '[a,5]',
      ],
    ],
  ));

it('maps every type, there and back', () => {
  const columns =
    `id uuid PRIMARY KEY, \\"Mixed Case\\" text, b blob, big bigint, d date, de decimal, du duration, f float, ip inet, l list<int>,
    m map<text, frozen<place>>, s set<text>, sm smallint, t time, ts timestamp, tu tuple<int, text>, v varint, ve vector<float, 2>, y boolean`.replace(
      '\n',
      '',
    );
  const values =
    `a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11, 'é', 0x00ff, 9007199254740993, '1969-12-31', -1.25, 1h30m, 1.5, '10.0.0.1', [2, 1],
    {'home': {city: 'Oslo', zip: 1}}, {'b', 'a'}, 3, '00:00:01', '2024-01-02 03:04:05.678+0000', (1, 'x'), 12345678901234567890123, [1, 2], true`.replace(
      '\n',
      '',
    );
  const names = 'id, \\"Mixed Case\\", b, big, d, de, du, f, ip, l, m, s, sm, t, ts, tu, v, ve, y';
  return check(
    `case class Place(city: String, zip: Int)
    cql("CREATE TYPE shop.place (city text, zip int)", "CREATE TABLE shop.kinds (${columns})", "CREATE TABLE shop.copies (${columns})")
    cql("INSERT INTO shop.kinds (${names}) VALUES (${values})")
    def text(table: String) = sc.cassandraTable("shop", table).first.toString`,
    [
      [
        'frame("kinds").schema.map(_.dataType.simpleString).mkString(" ")',
        'string string binary bigint date decimal(38,18) string float string array<int> map<string,struct<city:string,zip:int>> array<string> smallint bigint timestamp struct<0:int,1:string> decimal(38,0) array<float> boolean',
      ],
      [
        'text("kinds")',
        'CassandraRow{id: a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11, Mixed Case: é, b: 0x00ff, big: 9007199254740993, d: 1969-12-31, de: -1.25, du: 1h30m, f: 1.5, ip: 10.0.0.1, l: [2,1], m: {home: {city: Oslo, zip: 1}}, s: {a,b}, sm: 3, t: 1000000000, ts: 2024-01-01 19:04:05-0800, tu: (1, x), v: 12345678901234567890123, ve: [1.0,2.0], y: true}',
      ],
      [
        'val row = sc.cassandraTable("shop", "kinds").first; (row.getMap[String, Place]("m"), row.getList[Long]("l"), row.get[(Int, String)]("tu"), row.getDate("ts").getTime)',
        '(Map(home -> Place(Oslo,1)),Vector(2, 1),(1,x),1704164645678)',
      ],
      [
        'sc.cassandraTable("shop", "kinds").saveToCassandra("shop", "copies"); (text("copies") == text("kinds"), frame("copies").toJSON.first == frame("kinds").toJSON.first)',
        '(true,true)',
      ],
      [
        'cql("TRUNCATE shop.copies"); frame("kinds").write.cassandraFormat("copies", "shop").save(); frame("copies").toJSON.first == frame("kinds").toJSON.first',
        'true',
      ],
    ],
  );
});

it('follows the save modes, and empties a table only for rows that it can take', () =>
  check(
    `cql("CREATE TABLE shop.stock (id int PRIMARY KEY, code uuid)")
    def writer(query: String) = sql(query).write.cassandraFormat("stock", "shop")
    def replace(query: String) = writer(query).mode("overwrite").option("confirm.truncate", true).save()
    def ids = rows(frame("stock").select("id"))`,
    [
      [
        'writer("SELECT 1 AS id").save(); writer("SELECT 2 AS id").mode("ignore").save(); writer("SELECT 3 AS id").mode("append").save(); ids',
        '[1] [3]',
      ],
      ['writer("SELECT 4 AS id").save()', /holds rows already/],
      ['writer("SELECT 4 AS id").mode("overwrite").save()', /confirm.truncate/],
      ['replace("SELECT int(NULL) AS id")', /key column id .* cannot be NULL/],
      ['replace("SELECT 4 AS id, \'no uuid\' AS code")', /uuid/i],
      ['ids', '[1] [3]'],
      [
        'sql("CREATE TEMPORARY VIEW stock USING org.apache.spark.sql.cassandra OPTIONS (keyspace \'shop\', table \'stock\')"); sql("INSERT INTO stock VALUES (5, NULL)"); replace("SELECT id + 10 AS id FROM stock"); ids',
        '[11] [13] [15]',
      ],
    ],
  ));

it('names the host and the cause when the login is refused, or the node dies in mid-read', async () => {
  const printed = await check(
    'cql("CREATE TABLE shop.doomed (id int PRIMARY KEY)")',
    [
      [
        'spark.read.cassandraFormat("doomed", "shop").option("spark.cassandra.auth.password", "wrong-guess").load()',
        /Cassandra at 127.0.0.1:\d+: .*password are incorrect/,
      ],
      ['frame("absent")', /has no table shop.absent/],
      ['sc.parallelize(1 to 30000).map(Tuple1(_)).saveToCassandra("shop", "doomed")', ''],
      [
        `sc.cassandraTable("shop", "doomed").coalesce(1).mapPartitions { all => all.next(); ${PAUSE_FOR_CUE}; all }.count`,
        /DriverException: Cassandra at 127.0.0.1:\d+: /,
      ],
      ['frame("doomed")', /Cassandra at 127.0.0.1:\d+: the connection was refused/],
    ],
    { onCue: cassandra.kill },
  );
  expect(printed).not.toMatch(/wrong-guess|open-sesame/);
});
