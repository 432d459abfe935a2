/** Kinds of write, each with a query that tells exactly which batches of rows are there. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { binFolder } from '../../support/shell.js';

export const BATCH_ROWS = 30;

export interface Writer {
  name: string;
  setUp: string;
  /** Makes `t` readable in a new shell. */
  open?: string;
  write(batch: number): string;
  appends: boolean;
}

/** Batches of different parity share some partitions, and not others. */
export function rowsOf(batch: number): string {
  return `SELECT ${batch} AS batch, id, id % 3 + ${batch % 2} AS part FROM range(${BATCH_ROWS})`;
}

function table(name: string, clauses: string, verb: 'INTO' | 'OVERWRITE'): Writer {
  return {
    name,
    setUp: `CREATE TABLE t ${clauses} AS ${rowsOf(0)};`,
    write: (batch) => `INSERT ${verb} t ${rowsOf(batch)};`,
    appends: verb === 'INTO',
  };
}

function folder(name: string, format: string, verb: 'INTO' | 'OVERWRITE'): Writer {
  return {
    ...table(name, '', verb),
    setUp: `INSERT OVERWRITE DIRECTORY 'out' USING ${format} ${rowsOf(0)};`,
    open: `CREATE OR REPLACE TEMP VIEW t USING ${format} OPTIONS (path 'out');`,
  };
}

export const WRITERS: Writer[] = [
  folder('overwriting a folder', 'parquet', 'OVERWRITE'),
  folder('appending to a folder', 'json', 'INTO'),
  table('inserting into a table', 'USING orc', 'INTO'),
  table('overwriting a partitioned table', 'USING parquet PARTITIONED BY (part)', 'OVERWRITE'),
  table('inserting into a partitioned table', 'USING csv PARTITIONED BY (part)', 'INTO'),
];

export function readStatement({ open = '' }: Writer): string {
  const counts = 'SELECT batch, count(*) AS size FROM t GROUP BY batch';
  return `${open} SELECT 'seen', sort_array(collect_list(array(batch, size))) FROM (${counts});`;
}

/** For each read in the output, its batches. One with a row too many or too few is NaN. */
export function batchesSeen(output: string): number[][] {
  return [...output.matchAll(/^seen\t(.*)$/gm)].map(([, text]) =>
    (JSON.parse(text) as number[][]).map(([batch, size]) => (size === BATCH_ROWS ? batch : NaN)),
  );
}

export function withBatch(writer: Writer, before: number[], batch: number): number[] {
  return writer.appends ? [...before, batch] : [batch];
}

export async function inNewFolder(body: (folder: string) => Promise<void>): Promise<void> {
  const path = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  try {
    await body(path);
  } finally {
    rmSync(path, { recursive: true, force: true });
  }
}

/** Runs spark-sql with inject-fault.cjs loaded. `prelude` is for the shell that starts it. */
export function startSql(cwd: string, input: string, faults = {}, prelude = '') {
  const preload = fileURLToPath(new URL('inject-fault.cjs', import.meta.url));
  const env = { ...process.env, ...faults, SPARKLET_VALIDATE_GRAMMARS: '' };
  const command = [process.execPath, '--require', preload, join(binFolder, 'spark-sql')];
  const child = spawn('sh', ['-c', `${prelude}\nexec "$@" 2>&1`, 'sh', ...command], { cwd, env });
  let output = '';
  child.stdout.on('data', (chunk) => (output += chunk));
  child.stdin.end(input);
  return new Promise<{ output: string; signal: string | null }>((resolve) => {
    child.on('close', (_, signal) => resolve({ output, signal }));
  });
}

export function range(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}

export function workFolders(cwd: string): string[] {
  const paths = readdirSync(cwd, { recursive: true, encoding: 'utf8' });
  return paths.filter((path) => /sparklet-commit|\/lock$/.test(path));
}
