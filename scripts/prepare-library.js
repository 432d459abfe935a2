/**
 * Parses the declared library into dist/. A file is parsed again only when it or the parser has
 * changed. A file with a syntax error is named and left out; the tests then fail on what it lacks.
 */
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const declarations = 'src/repl/scala/library/declarations';
const toolFolders = ['src/repl/scala/syntax', 'src/repl/scala/typer/library'];
const cache = '.cache/library';
const output = 'dist/library.dat';

function readAll(folder, extension) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(extension));
  return new Map(names.sort().map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

function digest(...texts) {
  return createHash('sha1').update(texts.join('\0')).digest('hex');
}

async function loadTool(toolDigest) {
  const outfile = join(cache, `${toolDigest}.mjs`);
  if (!existsSync(outfile)) {
    rmSync(cache, { recursive: true, force: true });
    const entryPoints = ['src/repl/scala/typer/library/prepare.ts'];
    await build({
      entryPoints,
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      logLevel: 'error',
    });
  }
  return import(pathToFileURL(resolve(outfile)).href);
}

async function prepareLibrary() {
  const toolDigest = digest(
    ...toolFolders.flatMap((folder) => [...readAll(folder, '.ts').values()]),
  );
  const sources = readAll(declarations, '.scala');
  const stamp = digest(toolDigest, ...[...sources].flat());
  const stampFile = join(cache, 'stamp');
  if (existsSync(output) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp)
    return;

  const { packLibrary, parseDeclarations } = await loadTool(toolDigest);
  let isSound = true;
  const report = (error) => {
    if (!(error instanceof SyntaxError)) throw error;
    console.error(`${declarations}/${error.message}`);
    isSound = false;
  };
  const parsed = new Map();
  for (const [name, source] of sources) {
    const cached = join(cache, `${digest(source)}.json`);
    try {
      if (!existsSync(cached)) writeFileSync(cached, parseDeclarations(name, source));
      parsed.set(name, readFileSync(cached, 'utf8'));
    } catch (error) {
      report(error);
    }
  }
  mkdirSync('dist', { recursive: true });
  // A running shell keeps the old file open, so the new one must not be written over it.
  writeFileSync(`${output}.new`, packLibrary(parsed, report));
  renameSync(`${output}.new`, output);
  writeFileSync(stampFile, isSound ? stamp : '');
}

await prepareLibrary();
