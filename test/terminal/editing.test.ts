import { expect, test } from 'vitest';
import { binFolder } from '../support/shell.js';
import { keys, Terminal } from '../support/terminal.js';

test('Scala, and the SQL inside it, is coloured as it is typed', async () => {
  const terminal = new Terminal('spark-shell');
  await terminal.prompt();
  terminal.type('val rows = spark.sql("SELECT 42 FROM t") + "SELECT"');
  await terminal.shows('+ "SELECT"');
  const keyword = terminal.colourOf('val');
  expect(keyword).not.toBe(terminal.colourOf('rows'));
  expect(terminal.colourOf('FROM')).toBe(keyword);
  expect(terminal.colourOf('42')).not.toBe(keyword);
  expect(terminal.colourOf('"SELECT"')).not.toBe(keyword);
});

test('the cursor follows wide characters, wrapped lines and a resized window', async () => {
  const terminal = new Terminal('spark-shell');
  await terminal.prompt();
  terminal.type(`"李雷a"${keys.left.repeat(3)}`);
  await terminal.cursorReaches('scala> "'.length + 2);
  terminal.type(
    `${keys.control('k')}"${keys.control('a')}${keys.control('k')}${keys.control('_')}`,
  );
  await terminal.shows(/^scala> "李"$/m);

  terminal.type(`${keys.control('e')} + "${'x'.repeat(80)}"`);
  await terminal.shows(/^ {7}x+"$/m);
  await terminal.cursorReaches(7 + 89 - 72);
  terminal.resize(120, 24);
  await terminal.cursorReaches(7 + 89);
  terminal.resize(50, 24);
  await terminal.cursorReaches(7 + 89 - 2 * 42);
  expect(terminal.text.match(/scala>/g)).toHaveLength(1);
  terminal.type(`.length${keys.enter}`);
  await terminal.shows('String = 李80');
});

test('a long paste and a flood of output leave the prompt alive', async () => {
  const terminal = new Terminal('spark-shell');
  const numbers = Array.from({ length: 2000 }, (_, n) => `  ${n}`).join(',\n');
  await terminal.run(keys.paste(`List(\n${numbers}\n).sum`), 'Int = 1999000');
  await terminal.run('for (n <- 1 to 200000) println(n)', /^200000$/m);
  terminal.type(`spark.range(1e12.toLong).selectExpr("sum(id % 7)").show()${keys.enter}`);
  await terminal.shows(/[░█]{10}/);
  terminal.type(keys.control('c'));
  await terminal.shows('Interrupted.');
  await terminal.prompt();
  expect(terminal.text).not.toMatch(/[░█]/);
});

test('Ctrl-Z and a signal give the terminal back as it was', async () => {
  const terminal = new Terminal('/bin/bash', { args: ['--norc'], env: { PS1: 'sh$ ' } });
  const isSane = async (mark: number) => {
    await terminal.shows(/sh\$$(?![^])/);
    terminal.type(`stty -a | grep -q ' icanon' && echo sane$((${mark}))${keys.enter}`);
    await terminal.shows(`sane${mark}`);
  };
  terminal.type(`'${binFolder}spark-shell'${keys.enter}`);
  await terminal.run('val kept = 5', 'kept: Int');
  terminal.type(keys.control('z'));
  await terminal.shows('Stopped');
  await isSane(1);
  terminal.type(`fg${keys.enter}`);
  await terminal.run('kept + 1', 'Int = 6');
  terminal.type(`:sh kill $PPID${keys.enter}`);
  await isSane(2);
});
