import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { checkScala, confArguments, PAUSE_FOR_CUE } from '../support/live-shell.js';
import { siteXml, startHdfs } from './servers/hdfs.js';
import { startRelay } from './support/relay.js';
import { freePort, LOOPBACK, useServer } from './support/server.js';
import { STORAGE_CHECKS, storageSetUp } from './support/storage-checks.js';

const hdfs = useServer(async (sandbox) => ({ ...(await startHdfs(sandbox)), sandbox }));
const cluster = () => `hdfs://${LOOPBACK}:${hdfs.port}`;
const setUp = () => storageSetUp(`${cluster()}/work`);
const webAt = (port: number, others = {}) => ({
  args: confArguments({
    'spark.hadoop.dfs.namenode.http-address': `${LOOPBACK}:${port}`,
    ...others,
  }),
});

async function namesIn(folder: string): Promise<string[]> {
  const listing = (await (await hdfs.request('GET', folder, 'op=LISTSTATUS')).json()) as any;
  return listing.FileStatuses.FileStatus.map((status: any) => status.pathSuffix);
}

it('reads and writes as on the local disk, past one page of a listing', () =>
  checkScala(setUp(), STORAGE_CHECKS, webAt(hdfs.webPort)));

it("runs the tutorials' programs, with the warehouse on HDFS", async () => {
  const text = hdfs.sandbox.write('pupils.txt', '1\x01stt\n2\x01lisi\n');
  await checkScala(
    setUp(),
    [
      [
        `val options = Map("header" -> "true", "delimiter" -> "\\t", "path" -> "${cluster()}/test")
      for (_ <- 1 to 2) people.write.format("csv").mode(org.apache.spark.sql.SaveMode.Overwrite).options(options).save()
      rows(spark.read.options(options).format("csv").load().select("id"))`,
        '[1] [2] [3]',
      ],
      [
        `people.write.parquet("${cluster()}/people.parquet")
      spark.read.parquet("${cluster().replace('//', '// ')}/people.parquet").createOrReplaceTempView("stored")
      rows(spark.sql("SELECT name FROM stored WHERE id BETWEEN 1 AND 2").map(row => "Name: " + row(0)))`,
        '[Name: ann] [Name: 张三]',
      ],
      [
        `sql("create table pupils(id int, name string)")
      sql("load data local inpath '${text}' into table pupils")
      sc.parallelize(Seq("3\\u0001wang"), 1).saveAsTextFile(root + "/incoming")
      sql(s"load data inpath '$root/incoming' into table pupils")
      rows(sql("select * from pupils"))`,
        '[1,stt] [2,lisi] [3,wang]',
      ],
      [`spark.read.parquet("webhdfs://${LOOPBACK}:${hdfs.webPort}/warehouse/pupils").count`, '3'],
    ],
    webAt(hdfs.webPort, { 'spark.sql.warehouse.dir': `${cluster()}/warehouse` }),
  );
  expect(await namesIn('/work/incoming')).toEqual(['_SUCCESS']);
});

it('follows core-site.xml and hdfs-site.xml, and finds the NameNode that is up', async () => {
  mkdirSync(join(hdfs.sandbox.folder, 'conf'));
  hdfs.sandbox.write(
    'conf/core-site.xml',
    siteXml({ 'fs.defaultFS': 'hdfs://${service}', service: 'pair' }),
  );
  const addresses = {
    'dfs.namenode.http-address.pair.down': `${LOOPBACK}:${await freePort()}`,
    'dfs.namenode.http-address.pair.up': `${LOOPBACK}:${hdfs.webPort}`,
  };
  hdfs.sandbox.write(
    'conf/hdfs-site.xml',
    siteXml({ 'dfs.ha.namenodes.pair': 'down,up', ...addresses }),
  );
  await checkScala(
    '',
    [
      [
        'spark.range(3).write.json("relative"); (sc.textFile("/user/root/relative").count, spark.read.json("hdfs:///user/root/relative").count)',
        '(3,3)',
      ],
      [
        'sql("INSERT OVERWRITE LOCAL DIRECTORY \'near\' SELECT 7"); sc.textFile("file:near").first',
        '7',
      ],
      [
        'spark.range(2).write.saveAsTable("here"); spark.table("here").inputFiles.head.take(5)',
        'file:',
      ],
    ],
    { env: { HADOOP_CONF_DIR: join(hdfs.sandbox.folder, 'conf') } },
  );
  expect(await namesIn('/user/root')).toEqual(['relative']);
});

it('keeps the old data when an overwrite fails at any step', async () => {
  await checkScala(setUp(), [['people.write.json(root + "/kept")', '']], webAt(hdfs.webPort));
  const before = await namesIn('/work/kept');
  for (const cutOn of [/_SUCCESS\?op=CREATE/, /new\/_SUCCESS\?op=RENAME/]) {
    const relay = await startRelay(hdfs.webPort, { cutOn });
    await checkScala(
      setUp(),
      [
        [
          'spark.range(4).write.mode("overwrite").json(root + "/kept")',
          /HDFS at 127.0.0.1:\d+: the connection was lost/,
        ],
      ],
      webAt(relay.port),
    );
    expect(await namesIn('/work/kept')).toEqual(before);
  }
  await checkScala(
    setUp(),
    [
      [
        'people.write.mode("overwrite").json(root + "/kept")',
        /AccessControlException: Permission denied: user=guest/,
      ],
      ['spark.read.json(root + "/kept").count', '3'],
    ],
    { ...webAt(hdfs.webPort), env: { HADOOP_USER_NAME: 'guest' } },
  );
});

it('fails, and gives no short result, when the DataNode dies in mid-read', () =>
  checkScala(
    setUp(),
    [
      [
        'spark.range(300000).selectExpr("md5(string(id))").coalesce(1).write.text(root + "/doomed")',
        '',
      ],
      [
        `sc.textFile(root + "/doomed", 1).mapPartitions { lines => lines.next(); ${PAUSE_FOR_CUE}; lines }.count`,
        /The HDFS DataNode at 127.0.0.1:\d+: the connection was refused/,
      ],
    ],
    { ...webAt(hdfs.webPort), onCue: hdfs.killDataNode },
  ));
