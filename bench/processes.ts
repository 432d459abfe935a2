/** Runs a command to its end, and measures its time and its peak memory. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Run {
  readonly output: string;
  readonly seconds: number;
  /** Zero where there is no /proc. */
  readonly mebibytes: number;
}

const MEMORY_POLL_MS = 20;

function readProcess(id: number, file: string): string {
  try {
    return readFileSync(`/proc/${id}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** Spark's launcher is a shell script, so the largest of the family counts. */
function peakKibibytes(id: number): number {
  const own = Number(/VmHWM:\s*(\d+)/.exec(readProcess(id, 'status'))?.[1] ?? 0);
  const children = readProcess(id, `task/${id}/children`).split(' ').filter(Boolean);
  return Math.max(own, ...children.map((child) => peakKibibytes(Number(child))));
}

export async function inScratchFolder<T>(body: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'sparklet-bench-'));
  try {
    return await body(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function runProcess([command, ...args]: readonly string[], input = ''): Promise<Run> {
  return inScratchFolder(async (cwd) => {
    const start = performance.now();
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, SPARK_LOCAL_IP: '127.0.0.1' },
    });
    let output = '';
    let errors = '';
    let peak = 0;
    const poll = setInterval(
      () => (peak = Math.max(peak, peakKibibytes(child.pid!))),
      MEMORY_POLL_MS,
    );
    child.stdout.setEncoding('utf8').on('data', (text: string) => (output += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (errors += text));
    child.stdin.end(input);
    const status = await new Promise((resolve, reject) =>
      child.on('close', resolve).on('error', reject),
    ).finally(() => clearInterval(poll));
    if (status !== 0) throw new Error(`${command} failed:\n${errors.slice(-2000)}`);
    return { output, seconds: (performance.now() - start) / 1000, mebibytes: peak / 1024 };
  });
}
