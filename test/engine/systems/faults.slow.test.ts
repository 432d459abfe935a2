import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { checkScala, runLive, type Check } from '../../support/live-shell.js';

/** A server that takes connections, and never answers. */
async function listen() {
  const sockets: Socket[] = [];
  const server = createServer((socket) => sockets.push(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address() as AddressInfo;
  return { server, port, address: `127.0.0.1:${port}` };
}

/** A client's own port: it refuses connections, and no other test can start to listen on it. */
async function closedAddress(): Promise<string> {
  const { port } = await listen();
  const client = connect({ host: '127.0.0.1', port, localAddress: '127.0.0.1' });
  await once(client, 'connect');
  client.on('error', () => {});
  return `127.0.0.1:${client.localPort}`;
}

function reads(address: string, timeoutMs: number, cause: string): Check[] {
  const seconds = Math.ceil(timeoutMs / 1000);
  const codes = [
    `spark.read.jdbc("jdbc:mysql://${address}/db?password=tiger&connectTimeout=${timeoutMs}", "t", new java.util.Properties)`,
    `spark.read.jdbc("jdbc:postgresql://${address}/db?password=tiger&connectTimeout=${seconds}", "t", new java.util.Properties)`,
    `spark.read.format("org.apache.spark.sql.cassandra").options(Map("keyspace" -> "k", "table" -> "t",
       "spark.cassandra.connection.host" -> "${address}", "spark.cassandra.connection.timeoutMS" -> "${timeoutMs}")).load()`,
    `spark.read.options(Map("fs.s3a.endpoint" -> "http://${address}", "fs.s3a.access.key" -> "a",
       "fs.s3a.secret.key" -> "tiger", "fs.s3a.connection.timeout" -> "${timeoutMs}")).json("s3a://bucket/a")`,
    `spark.read.option("dfs.webhdfs.socket.read-timeout", "${timeoutMs}ms").json("webhdfs://${address}/a")`,
    `val other = spark.newSession()
     other.conf.set("hive.metastore.uris", "thrift://${address}")
     other.conf.set("hive.metastore.client.socket.timeout", "${timeoutMs}ms")
     other.sql("SHOW TABLES")`,
  ];
  return codes.map((code) => [code, new RegExp(`at ${address}: ${cause}`)]);
}

it('names the host when a server is down or silent, and shows no password', async () => {
  const [down, silent] = [await closedAddress(), await listen()];
  const kafka = `spark.read.format("kafka").option("kafka.bootstrap.servers", "${down}").option("subscribe", "t").load().count`;
  const printed = await checkScala('', [
    ...reads(down, 60_000, 'the connection was refused'),
    [kafka, new RegExp(`Kafka at ${down}: the connection was refused`)],
    ...reads(silent.address, 300, '.*(did not answer in time|time(d )?out|did not reply)'),
  ]);
  expect(printed).not.toContain('tiger');
});

it('refuses by name what it cannot do, before it connects', async () => {
  const { address } = await listen();
  const kafka = `format("kafka").option("kafka.bootstrap.servers", "${address}")`;
  const jdbc = `format("jdbc").option("url", "jdbc:mysql://${address}/db").option("dbtable", "t")`;
  const printed = await checkScala('', [
    [`spark.read.${jdbc}.option("query", "SELECT 1").load()`, /one of dbtable and query/],
    [`spark.read.${jdbc}.option("partitionColumn", "id").load()`, /all or none/],
    [
      `spark.read.${jdbc}.option("driver", "oracle.jdbc.OracleDriver").load()`,
      /does not support the JDBC driver/,
    ],
    [`sql("SELECT map(1, 1) AS m").write.${jdbc}.save()`, /No JDBC type holds map<int,int>/],
    [`spark.read.${kafka}.load()`, /exactly one of the options/],
    [
      `spark.read.${kafka}.option("subscribe", "t").option("startingOffsets", "latest").load()`,
      /cannot be latest/,
    ],
    [`spark.read.${kafka}.option("assign", "[1]").load()`, /assign takes JSON/],
    [
      `spark.range(1).toDF("value").write.${kafka}.option("topic", "t").save()`,
      /value must be string or binary, not bigint/,
    ],
    ['spark.read.json("s3n://key:tiger/x@bucket/a")', /names only a bucket/],
    ['spark.read.json("hdfs:///a")', /names no host/],
    ['spark.read.json("gs://bucket/a")', /does not support the gs file system/],
  ]);
  expect(printed).not.toContain('tiger');
});

it('stops waiting for a server on Ctrl-C', async () => {
  const { server, address } = await listen();
  const connected = once(server, 'connection');
  const program = `println("NOW"); spark.read.json("webhdfs://${address}/a")\n`;
  const { status } = await runLive('spark-shell', program, {
    onCue: (shell) => connected.then(() => shell.kill('SIGINT')),
  });
  // Left alone, the read would fail with status 1. On a busy machine the signal itself ends the shell.
  expect([130, null]).toContain(status);
});
