import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { mavenJars } from '../support/install.js';
import { freePort, kill, LOOPBACK, type Sandbox } from '../support/server.js';

const LOGGING = `log4j.rootLogger=WARN,out
log4j.appender.out=org.apache.log4j.ConsoleAppender
log4j.appender.out.layout=org.apache.log4j.SimpleLayout`;

export function siteXml(settings: Readonly<Record<string, string | number>>): string {
  const properties = Object.entries(settings).map(
    ([name, value]) => `<property><name>${name}</name><value>${value}</value></property>`,
  );
  return `<?xml version="1.0"?>\n<configuration>\n${properties.join('\n')}\n</configuration>\n`;
}

export async function startHdfs(sandbox: Sandbox) {
  const jars = await mavenJars(
    'hdfs',
    ...['hdfs', 'hdfs-client', 'common'].map((part) => `org.apache.hadoop:hadoop-${part}:3.5.0`),
  );
  const [port, webPort] = [await freePort(), await freePort()];
  for (const name of ['hdfs', 'datanode', 'static']) {
    mkdirSync(join(sandbox.folder, 'webapps', name), { recursive: true });
  }
  const settings = {
    'fs.defaultFS': `hdfs://${LOOPBACK}:${port}`,
    'hadoop.tmp.dir': sandbox.folder,
    'dfs.replication': 1,
    'dfs.ls.limit': 5,
    'dfs.blocksize': 1 << 20,
    'dfs.namenode.http-address': `${LOOPBACK}:${webPort}`,
    'dfs.datanode.hostname': LOOPBACK,
    'dfs.datanode.address': `${LOOPBACK}:0`,
    'dfs.datanode.http.address': `${LOOPBACK}:0`,
    'dfs.datanode.ipc.address': `${LOOPBACK}:0`,
  };
  sandbox.write('hdfs-site.xml', siteXml(settings));
  sandbox.write('log4j.properties', LOGGING);
  const java = (name: string): string[] => [
    ...['java', '-Xmx256m', '--add-opens=java.base/java.lang=ALL-UNNAMED'],
    ...['-cp', `${sandbox.folder}:${jars}`, `org.apache.hadoop.hdfs.server.${name}`],
  ];
  await sandbox.run([...java('namenode.NameNode'), '-format', '-nonInteractive']);
  sandbox.start(java('namenode.NameNode'));
  await sandbox.waitForPort(port);
  const dataNode = sandbox.start(java('datanode.DataNode'));
  const web = `http://${LOOPBACK}:${webPort}`;
  // A DataNode counts as live once it registers, but gets blocks only after it reports its room.
  await sandbox.waitUntil(async () => {
    const state = await fetch(`${web}/jmx?qry=Hadoop:service=NameNode,name=FSNamesystemState`);
    return /"CapacityRemaining" : [1-9]/.test(await state.text());
  });
  const request = (method: string, path: string, query: string) =>
    fetch(`${web}/webhdfs/v1${path}?user.name=root&${query}`, { method });
  return { port, webPort, request, killDataNode: () => kill(dataNode) };
}
