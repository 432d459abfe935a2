/**
 * Runs random statements on Apache Spark and on Sparklet, and lists where they differ.
 *
 *   SPARK_HOME=… node scripts/differential/run.js [--seed 1] [--count 2000] [--show 20]
 *
 * Spark's answers are kept in `.cache/differential`, so a second run of a seed needs no JVM.
 * `--record` stops once they are there. `--file` takes the statements from a file instead, and
 * `--only` keeps to one kind of statement: expression, call or query.
 */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readStatements } from './statement-file.js';
import { generate } from './generate.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SETTINGS = [
  'spark.sql.cli.print.header=true',
  'spark.ui.enabled=false',
  'spark.log.level=OFF',
  'spark.sql.shuffle.partitions=2',
];
const NOISE = /^(WARN|spark-sql( \(\w*\))?>|Time taken:|mark$|key\tvalue$|\d\d\/\d\d\/\d\d )/;
const ERROR = /^\[([A-Z_][A-Z0-9_]+)[A-Z0-9_.]*\] |^([a-z]\w*\.)+\w*(Exception|Error)\b/;

function scriptOf(statements) {
  const mark = (index) => `SET mark=@@${index}@@;`;
  const lines = statements.flatMap(({ settings, sql }, index) => {
    const changes = settings !== statements[index - 1]?.settings;
    const setup = [
      mark(''),
      `SET spark.sql.ansi.enabled=${settings.ansi};`,
      `SET spark.sql.session.timeZone=${settings.zone};`,
    ];
    return [...(changes ? setup : []), mark(index), `${sql};`];
  });
  return `${[...lines, mark('')].join('\n')}\n`;
}

function runScript(command, script) {
  const folder = mkdtempSync(join(tmpdir(), 'differential-'));
  try {
    const args = [
      '--master',
      'local[2]',
      '-S',
      ...SETTINGS.flatMap((setting) => ['--conf', setting]),
    ];
    const options = { cwd: folder, input: script, encoding: 'utf8', maxBuffer: 1 << 30 };
    return spawnSync('sh', ['-c', '"$0" "$@" 2>&1', command, ...args], options).stdout;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function answerOf(text) {
  const lines = text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter((line) => line && !NOISE.test(line));
  const failure = lines.find((line) => ERROR.test(line));
  if (!failure) return { header: lines[0], rows: lines.slice(1).join(' | ') };
  const condition = /\[([A-Z][A-Z0-9_]+)/.exec(failure)?.[1];
  return {
    error: condition?.startsWith('INTERNAL') ? 'ANY' : (condition ?? 'ANY'),
    message: failure.slice(0, 160),
  };
}

function answersIn(output) {
  const parts = output.split(/@@(\d*)@@/);
  const answers = [];
  for (let index = 1; index < parts.length - 2; index += 2) {
    if (parts[index] !== '') answers[Number(parts[index])] = answerOf(parts[index + 1]);
  }
  return answers;
}

function sparkOutput(script) {
  const path = join(ROOT, '.cache/differential', createHash('sha1').update(script).digest('hex'));
  if (!existsSync(path)) {
    if (!process.env.SPARK_HOME)
      throw new Error('Set SPARK_HOME to an installation of Apache Spark.');
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, runScript(join(process.env.SPARK_HOME, 'bin/spark-sql'), script));
  }
  return readFileSync(path, 'utf8');
}

/** Of an error that has no condition, Spark's shell may print only the sentence. */
function mayBeBareError({ header = '', rows, error }) {
  return !error && rows === '' && /^[^\t]* [^\t]*[^)]$/.test(header);
}

function verdictOf(expected, actual) {
  if (!expected) return 'unanswered by Spark';
  if (!actual) return 'lost';
  if (actual.error && expected.error)
    return [actual.error, 'ANY'].includes(expected.error) ? 'same' : 'other error';
  if (actual.error) return mayBeBareError(expected) ? 'same' : 'refused';
  if (expected.rows !== actual.rows) return 'wrong';
  return expected.header === actual.header ? 'same' : 'other name';
}

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    show: { type: 'string', default: '20' },
    record: { type: 'boolean' },
    file: { type: 'string' },
    only: { type: 'string' },
  },
});
const statements = options.file
  ? readStatements(options.file)
  : generate(Number(options.seed), Number(options.count), options.only);
const script = scriptOf(statements);
const expected = answersIn(sparkOutput(script));
if (options.record) process.exit(0);

const actual = answersIn(runScript(join(ROOT, 'bin/spark-sql'), script));
const totals = {};
let shown = 0;
for (const [index, { settings, sql }] of statements.entries()) {
  const verdict = verdictOf(expected[index], actual[index]);
  totals[verdict] = (totals[verdict] ?? 0) + 1;
  if (verdict === 'same' || shown++ >= Number(options.show)) continue;
  const describe = (answer) =>
    answer?.message ?? (verdict === 'other name' ? answer.header : answer?.rows || answer?.header);
  console.log(`${verdict} (ANSI ${settings.ansi}, ${settings.zone}): ${sql}`);
  console.log(`  Spark:    ${describe(expected[index])}\n  Sparklet: ${describe(actual[index])}`);
}
console.log(totals);
process.exitCode = totals.same === statements.length ? 0 : 1;
