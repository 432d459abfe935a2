/** Installs the package outside the checkout, from `npm pack` and from git, and shows a JSON file. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const TABLE = `+---+----+
|age|name|
+---+----+
| 36| Ada|
+---+----+`;

const scratch = mkdtempSync(join(tmpdir(), 'sparklet-install-'));

function npm(args, cwd) {
  execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd,
    stdio: ['ignore', 'ignore', 2],
  });
}

function checkInstall(label, source) {
  const cwd = join(scratch, label);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'people.json'), '{"name":"Ada","age":36}\n');
  npm(['install', source], cwd);
  const input = 'spark.read.json("people.json").show()\n';
  const shown = execFileSync('node_modules/.bin/spark-shell', { cwd, input, encoding: 'utf8' });
  assert.equal(shown.trim(), TABLE);
  assert.ok(!readdirSync(join(cwd, 'node_modules/sparklet')).includes('src'));
  console.log(`Installed from ${label}, it shows a JSON file.`);
}

try {
  npm(['pack', '--loglevel=error', '--pack-destination', scratch], '.');
  checkInstall('tarball', join(scratch, readdirSync(scratch)[0]));
  checkInstall('git', `git+${pathToFileURL(resolve('.'))}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
