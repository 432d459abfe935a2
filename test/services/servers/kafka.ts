import { mavenJars } from '../support/install.js';
import { freePort, kill, LOOPBACK, type Sandbox } from '../support/server.js';

/** One broker. `loginPort` asks for SASL PLAIN: `spark`, with the password `open-sesame`. */
export async function startKafka(sandbox: Sandbox) {
  const jars = await mavenJars(
    'kafka',
    'org.apache.kafka:kafka_2.13:4.4.0',
    'org.slf4j:slf4j-simple:1.7.36',
  );
  const [port, loginPort, controllerPort] = [await freePort(), await freePort(), await freePort()];
  const listeners = Object.entries({
    PLAINTEXT: port,
    SASL_PLAINTEXT: loginPort,
    CONTROLLER: controllerPort,
  });
  const settings = Object.entries({
    'process.roles': 'broker,controller',
    'node.id': 1,
    'log.dirs': `${sandbox.folder}/log`,
    'num.partitions': 2,
    listeners: listeners.map(([name, own]) => `${name}://${LOOPBACK}:${own}`).join(),
    'listener.security.protocol.map':
      'PLAINTEXT:PLAINTEXT,SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT',
    'controller.listener.names': 'CONTROLLER',
    'controller.quorum.voters': `1@${LOOPBACK}:${controllerPort}`,
    'sasl.enabled.mechanisms': 'PLAIN',
    'listener.name.sasl_plaintext.plain.sasl.jaas.config':
      'org.apache.kafka.common.security.plain.PlainLoginModule required user_spark="open-sesame";',
    'transaction.state.log.num.partitions': 1,
    'transaction.state.log.replication.factor': 1,
    'transaction.state.log.min.isr': 1,
    'offsets.topic.replication.factor': 1,
    'log.cleaner.enable': false,
    'log.retention.ms': -1,
  });
  const file = sandbox.write('kafka.conf', settings.map((pair) => pair.join('=')).join('\n'));
  const java = ['java', '-Xmx384m', '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn', '-cp', jars];
  await sandbox.run([
    ...java,
    'kafka.tools.StorageTool',
    'format',
    '-t',
    'c3BhcmtsZXQtdGVzdC0wMQ',
    '-c',
    file,
  ]);
  const server = sandbox.start([...java, 'kafka.Kafka', file]);
  await sandbox.waitForPort(port);
  /** Runs a Java source file with Kafka's own clients. */
  const runJava = (source: string, ...args: string[]) =>
    sandbox.run([...java, source, `${LOOPBACK}:${port}`, ...args]);
  return { port, loginPort, runJava, kill: () => kill(server) };
}
