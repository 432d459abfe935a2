import { dirname, join } from 'node:path';
import { auth, Client } from 'cassandra-driver';
import { mavenJars } from '../support/install.js';
import { freePort, kill, LOOPBACK, type Sandbox } from '../support/server.js';

const OPENED =
  'java.io java.nio java.lang java.lang.reflect java.util java.util.concurrent java.util.concurrent.atomic sun.nio.ch jdk.internal.ref jdk.internal.misc';
const LOGGING = `<configuration>
  <appender name="out" class="ch.qos.logback.core.ConsoleAppender"><encoder><pattern>%msg%n</pattern></encoder></appender>
  <root level="WARN"><appender-ref ref="out"/></root>
</configuration>`;

/** One node that asks for a login: `spark`, with the password `open-sesame`. */
export async function startCassandra(sandbox: Sandbox) {
  const jars = await mavenJars('cassandra', 'org.apache.cassandra:cassandra-all:5.0.9');
  const [port, storagePort] = [await freePort(), await freePort()];
  const seeds = [{ seeds: `${LOOPBACK}:${storagePort}` }];
  const settings = {
    partitioner: 'Murmur3Partitioner',
    endpoint_snitch: 'SimpleSnitch',
    authenticator: 'PasswordAuthenticator',
    commitlog_sync: 'periodic',
    commitlog_sync_period: '10s',
    auto_snapshot: false,
    listen_address: LOOPBACK,
    rpc_address: LOOPBACK,
    storage_port: storagePort,
    native_transport_port: port,
    num_tokens: 4,
    read_request_timeout: '60s',
    range_request_timeout: '60s',
    write_request_timeout: '60s',
    counter_write_request_timeout: '60s',
    request_timeout: '60s',
    seed_provider: [
      { class_name: 'org.apache.cassandra.locator.SimpleSeedProvider', parameters: seeds },
    ],
  };
  const server = sandbox.start([
    ...['java', '-Xmx768m', `-javaagent:${join(dirname(jars), 'jamm-0.4.0.jar')}`, '-cp', jars],
    ...OPENED.split(' ').map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    `-Dcassandra.config=file://${sandbox.write('cassandra.yaml', JSON.stringify(settings))}`,
    `-Dlogback.configurationFile=${sandbox.write('logback.xml', LOGGING)}`,
    `-Dcassandra.storagedir=${sandbox.folder}`,
    '-Dcassandra-foreground=yes',
    '-Dcassandra.skip_wait_for_gossip_to_settle=0',
    '-Dcassandra.superuser_setup_delay_ms=0',
    '-Dcassandra.auth_bcrypt_gensalt_log2_rounds=4',
    'org.apache.cassandra.service.CassandraDaemon',
  ]);
  await sandbox.waitForPort(port);
  await sandbox.waitUntil(async () => {
    const authProvider = new auth.PlainTextAuthProvider('cassandra', 'cassandra');
    const client = new Client({
      contactPoints: [`${LOOPBACK}:${port}`],
      localDataCenter: 'datacenter1',
      authProvider,
    });
    const role =
      "CREATE ROLE IF NOT EXISTS spark WITH PASSWORD = 'open-sesame' AND LOGIN = true AND SUPERUSER = true";
    await client.execute(role).finally(() => client.shutdown());
  });
  return { port, kill: () => kill(server) };
}
