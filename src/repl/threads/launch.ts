/** Every thread starts here: it runs its bundle, with V8's compiled code from the build. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { isMainThread, workerData } from 'node:worker_threads';

type Bundle = (require: NodeJS.Require, filename: string) => void;

function readCodeCache(path: string): Buffer | undefined {
  try {
    return readFileSync(`${path}.cache`);
  } catch {
    return undefined;
  }
}

const kind = isMainThread ? 'main' : (workerData as { kind: string }).kind;
const filename = join(dirname(__filename), `${kind}.cjs`);
const source = `(function (require, __filename) {${readFileSync(filename, 'utf8')}\n})`;
const script = new Script(source, { filename, cachedData: readCodeCache(filename) });
(script.runInThisContext() as Bundle)(createRequire(filename), filename);
