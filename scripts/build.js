/** Bundles one file for each kind of thread, and one for the line editor, into dist/. */
import { build } from 'esbuild';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { recordCodeCaches } from './code-cache.js';
import { inkAsCommonJs } from './ink-plugin.js';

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
    plugins: name === 'terminal' ? [inkAsCommonJs] : [],
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl', 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: `'use strict';const bundleUrl=require('node:url').pathToFileURL(__filename).href;`,
    },
  });
}

cpSync('src/repl/web/static', 'dist/static', { recursive: true });
const threads = ['launch', 'main', 'driver', 'host', 'supervisor', 'executor', 'network', 'web-ui'];
// The line editor is the slowest to bundle, and piped input never loads it.
if (!process.env.SPARKLET_QUICK_BUILD) threads.push('terminal');
try {
  await Promise.all(threads.map(bundleThread));
  await import('./prepare-library.js');
  if (!process.env.SPARKLET_QUICK_BUILD) recordCodeCaches();
} catch (error) {
  // esbuild has already printed its own errors.
  if (!error.errors) console.error(error);
  process.exit(1);
}
