import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';

type Bundle = (require: NodeJS.Require, module: { exports: unknown }, filename: string) => void;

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
  return module.exports as T;
}

function readCodeCache(filename: string): Buffer | undefined {
  try {
    return readFileSync(`${filename}.cache`);
  } catch {
    return undefined;
  }
}
