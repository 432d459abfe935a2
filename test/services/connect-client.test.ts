/** Our shells against a real standalone cluster. */
import { describe, expect, it, vi } from 'vitest';
import {
  Command,
  ENDLESS_QUERY,
  PATIENCE,
  SAME_EVERYWHERE,
  startFlakyProxy,
} from '../support/connect.js';
import { SMALL_CLUSTER_FLAGS, startSparkCluster } from './servers/spark-cluster.js';
import { SERVER_ENVIRONMENT, useServer } from './support/server.js';

describe('a real Spark cluster', () => {
  const cluster = useServer(startSparkCluster);

  it('prints through --remote what the local engine prints', async () => {
    const local = await new Command(['shell']).finish(SAME_EVERYWHERE);
    const remote = await new Command(['shell', '--remote', cluster.address]).finish(
      SAME_EVERYWHERE,
    );
    expect(local.status).toBe(0);
    expect(remote).toEqual(local);
  });

  it('runs SQL that only Spark knows', async () => {
    const query = `SELECT parse_json('{"a": [1]}'), TIME'12:30:00', reflect('java.lang.Math', 'abs', -2)`;
    const { output } = await new Command([
      'sql',
      '--remote',
      cluster.address,
      '-e',
      query,
    ]).finish();
    expect(output).toBe('{"a":[1]}\t12:30:00\t2\n');
  });

  it('resumes a result after a dropped connection', async () => {
    const proxy = await startFlakyProxy(Number(new URL(cluster.address).port), 3_000_000);
    const entries = 'println(spark.range(0, 600000, 1, 12).collect().map(_.toLong).sum)';
    const { output } = await new Command(['shell', '--remote', proxy.address]).finish(entries);
    proxy.close();
    expect(output).toBe('179999700000\n');
    expect(proxy.cuts()).toBeGreaterThan(0);
  });

  it('leaves a live shell when the server is killed in mid-query', async () => {
    const shell = new Command([
      'shell',
      '--remote',
      cluster.address,
      '--conf',
      'sparklet.connect.reconnectSeconds=1',
    ]);
    shell.type(`val kept = 6\nval endless = spark.sql("${ENDLESS_QUERY}")\nendless.show()`);
    await shell.shows(/val endless/);
    await cluster.killConnectServer();
    const { output } = await shell.finish('kept * 7');
    expect(output).toMatch(
      /\[SPARKLET_CONNECTION_FAILED\] The connection .* was lost.*\n+val res\d: Int = 42/,
    );
  });

  it('starts a Connect server for --master with the flags, and stops it on exit', async () => {
    const flags = ['--master', cluster.master, '--name', 'started for us', ...SMALL_CLUSTER_FLAGS];
    const shell = new Command(['sql', ...flags], {
      ...SERVER_ENVIRONMENT,
      SPARK_HOME: cluster.home,
    });
    const ours = async () =>
      (await cluster.applications()).filter(({ name }) => name === 'started for us');
    shell.type('SELECT sum(id) FROM range(1000);');
    await shell.shows(/\n/);
    expect(await ours()).toMatchObject([{ memoryperexecutor: 600 }]);
    expect(await shell.finish()).toEqual({ output: '499500\n', status: 0 });
    await vi.waitFor(async () => expect(await ours()).toEqual([]), PATIENCE);
  });
});
