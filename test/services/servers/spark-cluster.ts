import { join } from 'node:path';
import { sparkHome } from '../support/install.js';
import { freePort, kill, LOOPBACK, type Sandbox } from '../support/server.js';

export interface SparkCluster {
  readonly home: string;
  readonly master: string;
  /** The `sc://` address of a Connect server that runs on the cluster. */
  readonly address: string;
  killConnectServer(): Promise<void>;
  /** What the master knows of the running applications. */
  applications(): Promise<{ name: string; memoryperexecutor: number }[]>;
}

export const SMALL_CLUSTER_FLAGS = [
  ['--driver-memory', '700m'],
  ['--executor-memory', '600m'],
  ['--total-executor-cores', '1'],
  ['--conf', 'spark.ui.enabled=false'],
  ['--conf', 'spark.sql.shuffle.partitions=2'],
  ['--conf', 'spark.sql.catalogImplementation=in-memory'],
].flat();

/** A standalone master, a worker with room for two small applications, and a Connect server. */
export async function startSparkCluster(sandbox: Sandbox): Promise<SparkCluster> {
  const home = await sparkHome();
  const [masterPort, masterWeb, workerWeb, port] = [
    await freePort(),
    await freePort(),
    await freePort(),
    await freePort(),
  ];
  const master = `spark://${LOOPBACK}:${masterPort}`;
  const env = { SPARK_HOME: home, SPARK_MASTER_OPTS: '-Dspark.master.rest.enabled=false' };
  const daemon = (name: string, ...args: (string | number)[]) =>
    sandbox.start(
      [
        join(home, 'bin', 'spark-class'),
        `org.apache.spark.deploy.${name}`,
        '-h',
        LOOPBACK,
        ...args.map(String),
      ],
      { env },
    );
  daemon('master.Master', '-p', masterPort, '--webui-port', masterWeb);
  await sandbox.waitForPort(masterWeb);
  daemon(
    'worker.Worker',
    '--webui-port',
    workerWeb,
    '-c',
    2,
    '-m',
    '2g',
    '-d',
    join(sandbox.folder, 'work'),
    master,
  );
  const server = sandbox.start(
    [
      join(home, 'bin', 'spark-submit'),
      ...['--class', 'org.apache.spark.sql.connect.service.SparkConnectServer', '--master', master],
      ...SMALL_CLUSTER_FLAGS,
      ...['--conf', `spark.connect.grpc.binding.address=${LOOPBACK}`],
      ...['--conf', `spark.connect.grpc.binding.port=${port}`],
    ],
    { env },
  );
  await sandbox.waitForPort(port);
  return {
    home,
    master,
    address: `sc://${LOOPBACK}:${port}`,
    killConnectServer: () => kill(server),
    async applications() {
      const state = await fetch(`http://${LOOPBACK}:${masterWeb}/json/`);
      return ((await state.json()) as any).activeapps;
    },
  };
}
