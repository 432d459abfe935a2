/** Bundles one file for each kind of thread into dist/. Name some bundles to build only those. */
import { build } from 'esbuild';
import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'error',
  external: Object.keys(manifest.dependencies),
};

function bundleThread(name) {
  rmSync(`dist/${name}.cjs.cache`, { force: true });
  return build({
    ...common,
    entryPoints: [`src/repl/threads/${name}.ts`],
    outfile: `dist/${name}.cjs`,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: `'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;`,
    },
  });
}

mkdirSync('dist', { recursive: true });
const threads = ['launch', 'main', 'driver', 'host', 'supervisor', 'executor'];
const present = threads.filter((name) => existsSync(`src/repl/threads/${name}.ts`));
try {
  await Promise.all(present.map(bundleThread));
  if (existsSync('scripts/prepare-library.js')) await import('./prepare-library.js');
} catch (error) {
  // esbuild has already printed its own errors.
  if (!error.errors) console.error(error);
  process.exit(1);
}
