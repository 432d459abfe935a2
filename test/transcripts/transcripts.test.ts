/** Pipes each transcript into the real command. The outputs were recorded from Apache Spark. */
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runScala, runSql } from '../support/shell.js';
import { comparable, normalise, parseTranscript, type Entry } from './transcript.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
const MARK = '@@entry@@';

function scalaInput({ code, flags }: Entry) {
  const entry = flags.includes('paste') ? `:paste < END\n${code}\nEND` : code;
  return `${entry}\nprintln("@@entry" + "@@")\n`;
}

function sqlInput({ code }: Entry) {
  return `${code};\nSELECT '${MARK}';\n`;
}

for (const name of names.filter((name) => /\.(scala|sql)\.txt$/.test(name)).sort()) {
  test(name, () => {
    const isSql = name.endsWith('.sql.txt');
    const entries = parseTranscript(readFileSync(folder + name, 'utf8'));
    const input = entries.map(isSql ? sqlInput : scalaInput).join('');
    const { output } = (isSql ? runSql : runScala)(input, { args: ['--master', 'local[2]'] });
    const outputs = output.replace(/\/[^\s:(,]*\/sparklet-test-\w+/g, '$DIR').split(MARK);
    expect(entries.length).toBeGreaterThan(0);
    entries.forEach(({ code, flags, expected }, i) => {
      const actual = i + 1 < outputs.length ? normalise(outputs[i], isSql) : ['! LOST'];
      // Where Spark's error has no condition, any error will do.
      if (expected.at(-1) === '! ANY' && /^! (?!LOST|SPARKLET_)/.test(actual.at(-1) ?? '')) return;
      const context = `${code}\n${outputs[i]?.slice(0, 400)}`;
      expect.soft(comparable(actual, flags), context).toEqual(comparable(expected, flags));
    });
  });
}
