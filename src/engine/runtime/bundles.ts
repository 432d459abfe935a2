import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { isMainThread, threadId } from 'node:worker_threads';

type Bundle = (require: NodeJS.Require, module: { exports: unknown }, filename: string) => void;

const RECORD_INTERVAL_MS = 300;

/** The bundles sit side by side in `dist/`; tests run this file from `src/`. */
export function bundlePath(name: string): string {
  const folder = import.meta.url.endsWith('.ts') ? '../../../dist/' : './';
  return fileURLToPath(new URL(folder + name, import.meta.url));
}

/** Runs a bundle with the code that V8 compiled for it at build time, and gives its exports. */
export function loadBundle<T>(name: string): T {
  const filename = bundlePath(`${name}.cjs`);
  const source = `(function (require, module, __filename) {${readFileSync(filename, 'utf8')}\n})`;
  const script = new Script(source, { filename, cachedData: readCodeCache(filename) });
  const module = { exports: {} };
  (script.runInThisContext() as Bundle)(createRequire(filename), module, filename);
  if (process.env.SPARKLET_RECORD_CODE_CACHE) recordCodeCache(script, filename);
  return module.exports as T;
}

function readCodeCache(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}

/** For the build's training run: stores the functions that V8 has compiled by the end of it. */
function recordCodeCache(script: Script, filename: string): void {
  const record = (): void => {
    writeFileSync(`${filename}.${threadId}.draft`, script.createCachedData());
    renameSync(`${filename}.${threadId}.draft`, `${filename}.cache`);
  };
  if (!isMainThread) return void setInterval(record, RECORD_INTERVAL_MS);
  process.on('exit', () => {
    record();
    // Other threads get no exit event, so give each the time to record once more.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3 * RECORD_INTERVAL_MS);
  });
}
