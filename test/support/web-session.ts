import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, vi } from 'vitest';
import { binFolder } from './shell.js';

export const HOSTILE = '<img src=x onerror=alert(1)>';

const WORK = `
  sc.setJobDescription("${HOSTILE}")
  val counts = sc.parallelize(1 to 1000, 4).map(n => (n % 10, 1)).reduceByKey(_ + _).setName("counts").cache()
  counts.join(counts.map(_.swap)).count()
  spark.sql("SELECT id % 3 AS rest, '${HOSTILE}', count(*) FROM range(100) GROUP BY 1").collect().length
`;

/** A piped shell that has run a job and a query, and stays open with its Web UI. */
export async function startWebSession() {
  const cwd = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  const args = ['--conf', 'spark.ui.port=0', '--conf', 'spark.hadoop.fs.s3a.secret.key=hunter2'];
  const child = spawn(join(binFolder, 'spark-shell'), args, { cwd });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  const type = (entries: string) => child.stdin.write(`${entries}\n`);
  type(`${WORK}\nprintln("at " + sc.uiWebUrl.get)`);
  await vi.waitFor(() => expect(output).toMatch(/^at http.*\n/m), { timeout: 60_000 });
  const stop = async () => {
    child.kill();
    await new Promise((resolve) => child.on('exit', resolve));
    rmSync(cwd, { recursive: true, force: true });
  };
  return { address: /^at (http.*)/m.exec(output)![1], type, stop };
}
