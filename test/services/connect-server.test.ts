/** Spark's own clients against `sparklet serve`. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Command, startServer, type Server } from '../support/connect.js';
import { pythonPackages, sparkHome } from './support/install.js';
import { LOOPBACK, SERVER_ENVIRONMENT, useServer } from './support/server.js';

const nearby = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const USERS = nearby('connect/users.jsonl');

/** Gives its standard output, or throws with both streams. */
async function run(command: string, args: string[]): Promise<string> {
  const own = { SPARK_HOME: undefined, TZ: 'America/Los_Angeles', ...SERVER_ENVIRONMENT };
  const options = { env: { ...process.env, ...own }, maxBuffer: 1 << 26 };
  try {
    return (await promisify(execFile)(command, args, options)).stdout;
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

async function python(args: string[]): Promise<string> {
  const folder = await pythonPackages('pyspark-client-4.3.0', 'pyspark-client==4.3.0');
  return run(join(folder, 'bin', 'python'), args);
}

describe('sparklet serve', () => {
  let server: Server;
  beforeAll(async () => {
    server = await startServer(['spark.master=local[4]']);
  });
  afterAll(() => server.command.stop());

  it('serves the JVM client and the JDBC driver', async () => {
    const jars = join(await sparkHome(), 'jars');
    const opens = ['java.nio', 'sun.util.calendar'].map(
      (name) => `--add-opens=java.base/${name}=ALL-UNNAMED`,
    );
    const program = [nearby('connect/JavaClient.java'), server.address, USERS];
    const output = await run('java', [
      ...opens,
      '-cp',
      `${jars}/connect-repl/*:${jars}/*`,
      ...program,
    ]);
    expect(output).toBe(readFileSync(nearby('connect/JavaClient.txt'), 'utf8'));
  });

  it('serves pyspark-client', async () => {
    const output = await python([nearby('connect/python_client.py'), server.address, USERS]);
    expect(output).toBe(readFileSync(nearby('connect/python_client.txt'), 'utf8'));
  });

  it("passes the examples in PySpark's documentation strings", async () => {
    const report = await python([
      nearby('../../scripts/pyspark-docstrings.py'),
      server.address,
      '--least',
      '90',
    ]);
    console.log(report);
    const passedStrings = /^all(?: +\d+){3} +(\d+)/m.exec(report)![1];
    expect(Number(passedStrings)).toBeGreaterThan(600);
  });
});

describe('sparklet serve with TLS and a token', () => {
  const files = useServer(async (sandbox) => {
    const [key, certificate] = ['key.pem', 'server.pem'].map((name) => join(sandbox.folder, name));
    const subject = [
      '-subj',
      '/CN=localhost',
      '-addext',
      `subjectAltName=DNS:localhost,IP:${LOOPBACK}`,
    ];
    await sandbox.run([
      'openssl',
      'req',
      '-x509',
      ...subject,
      '-newkey',
      'rsa:2048',
      '-nodes',
      '-keyout',
      key,
      '-out',
      certificate,
    ]);
    return { key, certificate };
  });

  it('serves a client that trusts its certificate, and no other', async () => {
    const tls = [`certificate=${files.certificate}`, `privateKey=${files.key}`];
    const token = { SPARK_CONNECT_AUTHENTICATE_TOKEN: 'open-sesame' };
    const server = await startServer(
      tls.map((setting) => `spark.connect.grpc.tls.${setting}`),
      token,
    );
    const address = `sc://localhost:${server.port}/;use_ssl=true`;
    const query = (env: NodeJS.ProcessEnv) =>
      new Command(['sql', '--remote', address, '-e', 'SELECT 42'], env).finish();
    try {
      const trusting = await query({
        ...token,
        GRPC_DEFAULT_SSL_ROOTS_FILE_PATH: files.certificate,
      });
      expect(trusting).toEqual({ output: '42\n', status: 0 });
      expect((await query(token)).output).toMatch(/SPARKLET_CONNECTION_FAILED.*Cannot reach/);
    } finally {
      await server.command.stop();
    }
  });
});
