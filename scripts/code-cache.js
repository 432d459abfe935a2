import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/**
 * Runs a typical first session, after which each thread stores the code that V8 compiled for it.
 * Later starts skip that parsing. V8 ignores a cache from another version of itself.
 */
export function recordCodeCaches() {
  const cwd = mkdtempSync(join(tmpdir(), 'sparklet-build-'));
  const options = {
    cwd,
    env: { ...process.env, SPARKLET_RECORD_CODE_CACHE: '1' },
    timeout: 60_000,
  };
  try {
    writeFileSync(join(cwd, 'people.json'), '{"name":"Ada","age":36}\n{"name":"Tim","age":7}\n');
    writeFileSync(join(cwd, 'people.csv'), 'name,age\nAda,36\nTim,7\n');
    const input = readFileSync('scripts/first-session.scala');
    spawnSync(process.execPath, [resolve('bin/spark-shell')], { ...options, input });
    spawnSync(process.execPath, [resolve('dist/launch.cjs'), 'terminal'], options);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
    for (const name of readdirSync('dist')) if (name.endsWith('.draft')) rmSync(join('dist', name));
  }
}
