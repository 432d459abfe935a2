/** Writes docs/scala-support.md from the declared library. Build first. */
import { build } from 'esbuild';
import { rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// The bundle finds the prepared library beside itself.
const outfile = 'dist/support-page.mjs';
const entryPoints = ['src/repl/scala/library/support-page.ts'];
await build({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm' });
const { supportPage } = await import(`../${outfile}`);
rmSync(outfile);
writeFileSync('docs/scala-support.md', supportPage());
