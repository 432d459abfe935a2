import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import {
  Command,
  ENDLESS_QUERY,
  PATIENCE,
  SAME_EVERYWHERE,
  startServer,
  type Server,
} from '../../support/connect.js';
import { binFolder } from '../../support/shell.js';
import { keys, Terminal } from '../../support/terminal.js';

let server: Server;
beforeAll(async () => {
  server = await startServer();
});
afterAll(() => server.command.stop());

const runningQueriesReach = (count: number, on = server) =>
  vi.waitFor(async () => expect(await on.runningQueries()).toBe(count), PATIENCE);

/** A SPARK_HOME whose spark-submit notes what it was given, and then is our own server. */
function mockSparkHome(): string {
  const home = join(server.command.folder, 'spark');
  mkdirSync(join(home, 'bin'), { recursive: true });
  const serve = `exec "${binFolder}sparklet" serve --properties-file "$4" --master local`;
  const script = `#!/bin/sh\ncp "$4" "${home}/given"\n${serve}\n`;
  writeFileSync(join(home, 'bin', 'spark-submit'), script, { mode: 0o755 });
  return home;
}

describe('--remote', () => {
  it('prints what the local engine prints', async () => {
    const [local, remote] = await Promise.all([
      new Command(['shell']).finish(SAME_EVERYWHERE),
      new Command(['shell', '--remote', server.address]).finish(SAME_EVERYWHERE),
    ]);
    expect(local).toMatchObject({ output: expect.stringContaining('DIVIDE_BY_ZERO'), status: 0 });
    expect(remote).toEqual(local);
    expect(existsSync(join(server.command.folder, 'sales', 'shop=Oslo'))).toBe(true);
  });

  it('refuses RDDs and closures at once, and pulls no rows for them', async () => {
    const entries = [
      'sc.parallelize(1 to 3)',
      'val endless = spark.range(Long.MaxValue)',
      'endless.rdd',
      'endless.foreach(n => println(n))',
      'endless.reduce((a, b) => a)',
      'endless.map { n => println(n); 1 }',
      'endless.select(udf { (n: Long) => println(n); 1 }.apply($"id"))',
    ];
    const { output } = await new Command(['shell'], { SPARK_REMOTE: server.address }).finish(
      entries.join('\n'),
    );
    expect(
      output.match(/SPARKLET_UNSUPPORTED.* over Spark Connect.*Spark's own spark-shell/g),
    ).toHaveLength(6);
  });

  it('opens a session from the builder, apart from the local one', async () => {
    const { output } = await new Command(['shell']).finish(`
      val far = org.apache.spark.sql.SparkSession.builder().remote("${server.address}").config("my.key", "far").getOrCreate()
      println((far.conf.get("my.key"), spark.conf.get("my.key", "near"), sc.parallelize(1 to 3).sum()))
      spark.range(3).union(far.range(3)).count()`);
    expect(output).toContain('(far,near,6.0)');
    expect(output).toContain('does not support mixing the DataFrames of a remote session');
  });

  it("runs spark-sql's statements there, and stops the query on Ctrl-C", async () => {
    const shell = new Command(['sql', '--remote', server.address, '--hivevar', 'n=4']);
    shell.type(
      `CREATE TEMPORARY VIEW v AS SELECT \${n} AS a; SELECT a, 'x' FROM v; SELECT b FROM v; ${ENDLESS_QUERY};`,
    );
    await shell.shows(/^4\tx\n\[UNRESOLVED_COLUMN/);
    await runningQueriesReach(1);
    await shell.stop('SIGINT');
    await runningQueriesReach(0);
  });

  it("completes the server's columns in a terminal, and keeps the shell on Ctrl-C", async () => {
    const terminal = new Terminal('spark-shell', {
      args: ['--remote', `${server.address}/;token=hunter2`],
    });
    await terminal.run('val far = spark.sql("SELECT 42 AS answer")', 'val far');
    expect(terminal.text).toContain(`Queries run on ${server.address}.`);
    terminal.type(`spark.sql("${ENDLESS_QUERY}").show()${keys.enter}`);
    await runningQueriesReach(1);
    terminal.type(keys.control('c'));
    await runningQueriesReach(0);
    await terminal.prompt();
    terminal.type(`far.select("ans${keys.tab}`);
    await terminal.shows('far.select("answer');
  });

  it('reports a server that dies in mid-query, and goes on with the next one', async () => {
    const first = await startServer();
    const shell = new Command([
      'shell',
      '--remote',
      first.address,
      '--conf',
      'sparklet.connect.reconnectSeconds=0.5',
    ]);
    shell.type(`val kept = spark.range(5)\nspark.sql("${ENDLESS_QUERY}").show()`);
    await runningQueriesReach(1, first);
    await first.command.stop('SIGKILL');
    await shell.shows(
      /SPARKLET_CONNECTION_FAILED\] The connection to the Spark Connect server at \S+ was lost/,
    );
    const second = await startServer([`spark.connect.grpc.binding.port=${first.port}`]);
    const attempts = 'Iterator.continually(scala.util.Try(kept.count()).toString)';
    const firstAnswer = `${attempts}.find(!_.contains("SPARKLET_CONNECTION_FAILED")).get`;
    const { output } = await shell.finish(`println(${firstAnswer})\nkept.count()`);
    await second.command.stop();
    expect(output).toMatch(/SESSION_CHANGED.*opens a new one[^]*: Long = 5/);
  });
});

describe('--master with a cluster', () => {
  it('gives both ways without SPARK_HOME', async () => {
    const { output, status } = await new Command(['shell', '--master', 'yarn']).finish();
    expect(output).toMatch(/set SPARK_HOME.*or pass --remote sc:/);
    expect(status).toBe(2);
  });

  it("starts the installation's server with the flags, and stops it however the shell ends", async () => {
    const home = mockSparkHome();
    const flags = [
      '--master',
      'yarn',
      '--num-executors',
      '3',
      '--name',
      'a b\nc',
      '--jars',
      'x.jar',
    ];
    const shell = new Command(['sql', ...flags], { SPARK_HOME: home });
    shell.type('SELECT 6 * 7;');
    await shell.shows(/^42\n/);
    const given = readFileSync(join(home, 'given'), 'utf8').split('\n');
    const expected = [
      'master=yarn',
      'executor.instances=3',
      'app.name=a\\ b\\nc',
      'jars=x.jar',
      'connect.grpc.binding.address=127.0.0.1',
    ];
    expect(given).toEqual(expect.arrayContaining(expected.map((line) => `spark.${line}`)));
    const port = given.find((line) => line.includes('binding.port'))!.split('=')[1];
    const probe = () =>
      new Command(['sql', '--remote', `sc://127.0.0.1:${port}`, '-e', 'SELECT 1']).finish();
    expect((await probe()).output).toContain('needs a token');
    await shell.stop('SIGKILL');
    await vi.waitFor(
      async () => expect((await probe()).output).toContain('Cannot reach'),
      PATIENCE,
    );
  });
});
