import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sparkHome } from '../support/install.js';
import { freePort, kill, LOOPBACK, type Sandbox } from '../support/server.js';

/** Hive 2.3 has no setting for the address to listen on, so this replaces the class that opens the socket. */
const LOOPBACK_ONLY = `package org.apache.hadoop.hive.common.auth;
import org.apache.thrift.transport.TServerSocket;
public class HiveAuthUtils {
  public static TServerSocket getServerSocket(String host, int port) throws Exception {
    return new TServerSocket(new java.net.InetSocketAddress("${LOOPBACK}", port));
  }
}`;

/** Spark's jars lack the connection pool that the real one needs whenever a database is dropped. */
const WITHOUT_TRANSACTIONS = `package org.apache.hadoop.hive.metastore;
public class AcidEventListener extends MetaStoreEventListener {
  public AcidEventListener(org.apache.hadoop.conf.Configuration settings) { super(settings); }
}`;

/** The metastore that comes with Apache Spark, on Derby. */
export async function startMetastore(sandbox: Sandbox) {
  const [home, port] = [await sparkHome(), await freePort()];
  const [jars, warehouse] = [join(home, 'jars', '*'), join(sandbox.folder, 'warehouse')];
  await sandbox.run([
    'javac',
    '-proc:none',
    '-cp',
    jars,
    '-d',
    'shim',
    sandbox.write('HiveAuthUtils.java', LOOPBACK_ONLY),
    sandbox.write('AcidEventListener.java', WITHOUT_TRANSACTIONS),
  ]);
  const server = sandbox.start([
    ...['java', '-Xmx384m', '-cp', `shim:${jars}`],
    '-Dlog4j.configurationFile=org/apache/spark/log4j2-defaults.properties',
    '-Dderby.system.durability=test',
    '-Ddatanucleus.schema.autoCreateAll=true',
    '-Dhive.metastore.schema.verification=false',
    `-Dhive.metastore.warehouse.dir=file://${warehouse}`,
    ...['org.apache.hadoop.hive.metastore.HiveMetaStore', '-p', `${port}`],
  ]);
  await sandbox.waitForPort(port);
  const uri = `thrift://${LOOPBACK}:${port}`;

  /** Runs statements on Apache Spark itself, and gives what they print. */
  async function realSparkSql(statements: string): Promise<string> {
    const settings = [
      `spark.hadoop.hive.metastore.uris=${uri}`,
      `spark.sql.warehouse.dir=${warehouse}`,
      'spark.ui.enabled=false',
      'spark.sql.shuffle.partitions=1',
    ];
    const command = [
      join(home, 'bin', 'spark-sql'),
      '-S',
      '--master',
      'local[1]',
      ...settings.flatMap((each) => ['-c', each]),
    ];
    const script = ['-f', sandbox.write('statements.sql', statements)];
    await sandbox.run(['sh', '-c', 'exec "$@" > printed.txt', 'sh', ...command, ...script], {
      env: { SPARK_HOME: home },
    });
    return readFileSync(join(sandbox.folder, 'printed.txt'), 'utf8');
  }
  return { uri, warehouse, realSparkSql, kill: () => kill(server) };
}
