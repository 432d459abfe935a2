import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createConnection } from 'mysql2/promise';
import pg from 'pg';
import { aptPackage } from '../support/install.js';
import { freePort, LOOPBACK, type Sandbox } from '../support/server.js';

export const LOGIN = { user: 'spark', password: 'open-sesame' };
const POSTGRESQL = '/usr/lib/postgresql';

export interface Database {
  readonly port: number;
  readonly url: string;
  /** The file of the server's certificate, which names 127.0.0.1. */
  readonly certificate: string;
  /** Runs statements with a client of the test's own, and gives the rows of the last. */
  query(...statements: string[]): Promise<unknown[][]>;
}

async function makeCertificate(sandbox: Sandbox): Promise<{ key: string; certificate: string }> {
  const [key, certificate] = ['key.pem', 'server.pem'].map((name) => join(sandbox.folder, name));
  const subject = ['-subj', '/CN=test', '-addext', `subjectAltName=IP:${LOOPBACK}`];
  const files = ['-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', certificate];
  await sandbox.run(['openssl', 'req', '-x509', '-days', '2', ...subject, ...files]);
  chmodSync(key, 0o600);
  return { key, certificate };
}

export async function startMariaDb(sandbox: Sandbox): Promise<Database> {
  await aptPackage('mariadb-server', existsSync('/usr/sbin/mariadbd'));
  const port = await freePort();
  const { key, certificate } = await makeCertificate(sandbox);
  const common = ['--no-defaults', '--user=root', `--datadir=${sandbox.folder}/data`];
  await sandbox.run(['mariadb-install-db', ...common, '--skip-test-db']);
  const grant = `GRANT ALL ON *.* TO ${LOGIN.user}@'${LOOPBACK}' IDENTIFIED BY '${LOGIN.password}'`;
  sandbox.start([
    '/usr/sbin/mariadbd',
    ...common,
    `--socket=${sandbox.folder}/socket`,
    `--bind-address=${LOOPBACK}`,
    `--port=${port}`,
    '--skip-name-resolve',
    '--character-set-server=utf8mb4',
    '--innodb-flush-log-at-trx-commit=0',
    `--ssl-key=${key}`,
    `--ssl-cert=${certificate}`,
    `--init-file=${sandbox.write('init.sql', `CREATE DATABASE test;\n${grant};\n`)}`,
  ]);
  async function query(...statements: string[]): Promise<unknown[][]> {
    const place = { host: LOOPBACK, port, database: 'test' };
    const connection = await createConnection({ ...LOGIN, ...place, dateStrings: true });
    try {
      let rows: unknown;
      for (const sql of statements) [rows] = await connection.query({ sql, rowsAsArray: true });
      return rows as unknown[][];
    } finally {
      await connection.end();
    }
  }
  await sandbox.waitUntil(() => query('SELECT 1'));
  return { port, url: `jdbc:mysql://${LOOPBACK}:${port}/test`, certificate, query };
}

function postgresPrograms(): string | undefined {
  const versions = existsSync(POSTGRESQL) ? readdirSync(POSTGRESQL) : [];
  const folders = versions.map((version) => join(POSTGRESQL, version, 'bin'));
  return folders.find((folder) => existsSync(join(folder, 'initdb')));
}

export async function startPostgres(sandbox: Sandbox): Promise<Database> {
  await aptPackage('postgresql', postgresPrograms() !== undefined);
  const port = await freePort();
  const { key, certificate } = await makeCertificate(sandbox);
  const [programs, data] = [postgresPrograms()!, join(sandbox.folder, 'data')];
  await sandbox.run(['install', '-d', '-o', 'postgres', data]);
  await sandbox.run(['chown', 'postgres', key]);
  const login = ['-U', LOGIN.user, `--pwfile=${sandbox.write('password', LOGIN.password)}`];
  const layout = ['-A', 'scram-sha-256', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'];
  await sandbox.run([`${programs}/initdb`, '-D', data, ...login, ...layout], { user: 'postgres' });
  const place = ['-D', data, '-h', LOOPBACK, '-p', `${port}`, '-k', '', '-F'];
  const tls = ['--ssl=on', `--ssl_key_file=${key}`, `--ssl_cert_file=${certificate}`];
  sandbox.start([`${programs}/postgres`, ...place, ...tls], { user: 'postgres' });
  async function query(...statements: string[]): Promise<unknown[][]> {
    const client = new pg.Client({ ...LOGIN, host: LOOPBACK, port, database: 'postgres' });
    await client.connect();
    try {
      let rows: unknown[][] = [];
      for (const text of statements) ({ rows } = await client.query({ text, rowMode: 'array' }));
      return rows;
    } finally {
      await client.end();
    }
  }
  await sandbox.waitUntil(() => query('SELECT 1'));
  return { port, url: `jdbc:postgresql://${LOOPBACK}:${port}/postgres`, certificate, query };
}
