/** Generates each input once, the same on every machine. */
import { DuckDBInstance } from '@duckdb/node-api';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const FOLDER = resolve(process.env.SPARKLET_BENCH_DATA ?? '.cache/bench');
const QUERY_JAR = 'spark-sql_2.13-4.3.0-tests.jar';

/** A number from 0 up to `count` that looks random but depends on the row alone. */
const pick = (salt: number, count: number | string): string =>
  `(hash(i, ${salt}) % ${count})::BIGINT`;
/** Small numbers are far more common, as words are. */
const skewed = (salt: number, count: number): string =>
  `floor(pow(${count}, ${pick(salt, 1e6)} / 1e6))::BIGINT`;
const word = (salt: number): string => `substr(md5(${skewed(salt, 50_000)}::VARCHAR), 1, 7)`;

const ORDER_COLUMNS = `i AS id, ${pick(1, 200_000)}::INT AS customer,
  'region-' || ${pick(2, 12)} AS region, ${word(3)} || ' ' || ${word(4)} AS product,
  (1 + ${pick(5, 20)})::INT AS quantity, ${pick(6, 100_000)} / 100 AS price,
  DATE '2020-01-01' + ${pick(7, 1500)}::INT AS day, ${pick(8, 5)} = 0 AS returned`;
const WORDS = `concat_ws(' ', ${Array.from({ length: 10 }, (_, salt) => word(salt)).join(', ')})`;

const FILES = {
  'orders.csv': { rows: 5_700_000, columns: ORDER_COLUMNS, format: 'CSV, HEADER' },
  'orders.json': { rows: 1_200_000, columns: ORDER_COLUMNS, format: 'JSON' },
  'orders.parquet': { rows: 6_000_000, columns: ORDER_COLUMNS, format: 'PARQUET' },
  'lines.csv': { rows: 3_000_000, columns: ORDER_COLUMNS, format: 'CSV, HEADER false' },
  'words.txt': { rows: 2_000_000, columns: WORDS, format: 'CSV, HEADER false' },
};

export type DataFile = keyof typeof FILES;

/** A run that is interrupted must leave nothing that a later one would take for whole. */
async function cached(name: string, make: (draft: string) => unknown): Promise<string> {
  const path = join(FOLDER, name);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  rmSync(`${path}.draft`, { recursive: true, force: true });
  await make(`${path}.draft`);
  renameSync(`${path}.draft`, path);
  return path;
}

export function dataFile(name: DataFile, scale: number): Promise<string> {
  return cached(`${scale}x-${name}`, async (draft) => {
    const { rows, columns, format } = FILES[name];
    const instance = await DuckDBInstance.create();
    const connection = await instance.connect();
    const query = `SELECT ${columns} FROM range(${Math.round(rows * scale)}) AS t(i)`;
    await connection.run(`COPY (${query}) TO $path (FORMAT ${format})`, { path: draft });
    connection.closeSync();
    instance.closeSync();
  });
}

export function tpcTables(suite: string, scale: number): Promise<string> {
  return cached(`${scale}x-${suite}`, (draft) =>
    execFileSync('tpcgen-cli', [suite, 'parquet', '-s', String(scale), `--output-dir=${draft}`]),
  );
}

/** Spark's own texts of the queries. */
export async function tpcQueries(suite: string): Promise<string> {
  const folder = await cached('queries', (draft) => {
    const artifact = '-Dartifact=org.apache.spark:spark-sql_2.13:4.3.0:jar:tests';
    execFileSync('mvn', ['-q', 'dependency:copy', artifact, `-DoutputDirectory=${draft}`]);
    execFileSync('unzip', ['-q', QUERY_JAR, 'tpch/*', 'tpcds/*'], { cwd: draft });
  });
  return join(folder, suite);
}
