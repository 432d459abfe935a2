import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const binFolder = fileURLToPath(new URL('../../bin/', import.meta.url));

export interface RunOptions {
  args?: string[];
  cwd?: string;
  env?: Record<string, string>;
}

export function inScratchFolder<T>(body: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'sparklet-test-'));
  try {
    return body(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Pipes `input` into the built command; `output` holds both streams in the order written. */
export function runCommand(command: string, input: string, options: RunOptions = {}) {
  const run = (cwd: string) => {
    const args = ['-c', 'exec "$@" 2>&1', 'sh', join(binFolder, command), ...(options.args ?? [])];
    const env = { ...process.env, TZ: 'America/Los_Angeles', NO_COLOR: '1', ...options.env };
    const limits = { timeout: 280_000, maxBuffer: 1 << 28 };
    const result = spawnSync('sh', args, { cwd, env, input, encoding: 'utf8', ...limits });
    return { output: result.stdout, status: result.status };
  };
  return options.cwd ? run(options.cwd) : inScratchFolder(run);
}

export const runScala = (input: string, options?: RunOptions) =>
  runCommand('spark-shell', input, options);
export const runSql = (input: string, options?: RunOptions) =>
  runCommand('spark-sql', input, options);
