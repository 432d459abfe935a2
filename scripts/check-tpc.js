// Compares Sparklet's rows with Apache Spark's on the TPC-H or TPC-DS queries.
//
//   node scripts/check-tpc.js record DATA QUERIES ANSWERS [NAME…]   needs SPARK_HOME
//   node scripts/check-tpc.js check  DATA QUERIES ANSWERS [NAME…]
//
// DATA holds one TABLE.parquet for each table, and QUERIES one NAME.sql for each query. `record`
// skips the queries that ANSWERS has already. docs/sql.md tells where the inputs come from.
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const MARK = /@@(.+)@@$/;
const ERROR = /^\[[A-Z_.]+\]|^[\w.]+(Exception|Error)\b/;
const FLOAT = /^-?\d+\.\d+(E-?\d+)?$/;
const RELATIVE_TOLERANCE = 1e-9;
const SPARK_SETTINGS = [
  'spark.ui.enabled=false',
  'spark.sql.shuffle.partitions=2',
  'spark.sql.catalogImplementation=in-memory',
  'spark.log.level=OFF',
];

function namesIn(folder, extension) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(extension))
    .map((file) => basename(file, extension))
    .sort((left, right) => left.localeCompare(right, 'en', { numeric: true }));
}

function scriptFor(data, queries, names) {
  const views = namesIn(data, '.parquet').map(
    (table) =>
      `CREATE TEMPORARY VIEW ${table} USING parquet OPTIONS (path '${resolve(data, table)}.parquet');`,
  );
  const mark = (name) => `SELECT concat('@@', '${name}@@');`;
  const text = (name) =>
    readFileSync(join(queries, `${name}.sql`), 'utf8')
      .replace(/^\s*--.*$/gm, '')
      // The generator follows the current specification, which renamed this column.
      .replace(/\bc_last_review_date\b/g, 'c_last_review_date_sk')
      .trim()
      .replace(/;$/, '');
  return [...views, ...names.map((name) => `${mark(name)}\n${text(name)};`), mark('end'), ''].join(
    '\n',
  );
}

/** Yields each query's name, lines and seconds as soon as the shell has printed them. */
async function* run(command, args, script) {
  const folder = mkdtempSync(join(tmpdir(), 'tpc-'));
  writeFileSync(join(folder, 'queries.sql'), script);
  const shell = spawn(command, ['-S', ...args, '-f', 'queries.sql'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  createInterface({ input: shell.stderr }).on(
    'line',
    (line) => ERROR.test(line) && console.error(line),
  );
  let current;
  for await (const line of createInterface({ input: shell.stdout })) {
    const name = MARK.exec(line)?.[1];
    if (!name) {
      current?.lines.push(line);
      continue;
    }
    if (current) yield { ...current, seconds: (performance.now() - current.start) / 1000 };
    current = { name, lines: [], start: performance.now() };
  }
  rmSync(folder, { recursive: true });
}

/** Sums of doubles depend on the order of the additions, so their last digits may differ. */
function sameCell(left, right) {
  if (left === right) return true;
  const isDouble =
    FLOAT.test(left) && FLOAT.test(right) && Math.max(left.length, right.length) > 15;
  return isDouble && Math.abs(left - right) <= RELATIVE_TOLERANCE * Math.abs(left);
}

function sameRows(expected, actual) {
  const sameRow = (left, right) =>
    left.length === right.length && left.every((cell, index) => sameCell(cell, right[index]));
  return (
    expected.length === actual.length &&
    expected.every((line, index) => sameRow(line.split('\t'), actual[index].split('\t')))
  );
}

function verdict(expected, actual) {
  if (sameRows(expected, actual)) return 'same';
  return sameRows(expected.toSorted(), actual.toSorted())
    ? 'same rows, ties in another order'
    : 'DIFFERENT';
}

async function record(data, queries, answers, names) {
  mkdirSync(answers, { recursive: true });
  const missing = names.filter((name) => !existsSync(join(answers, `${name}.txt`)));
  const args = [
    '--driver-memory',
    '2g',
    ...SPARK_SETTINGS.flatMap((setting) => ['--conf', setting]),
  ];
  for await (const { name, lines } of run(
    join(process.env.SPARK_HOME, 'bin/spark-sql'),
    args,
    scriptFor(data, queries, missing),
  )) {
    writeFileSync(join(answers, `${name}.txt`), lines.map((line) => `${line}\n`).join(''));
  }
}

async function check(data, queries, answers, names) {
  const command = fileURLToPath(new URL('../bin/spark-sql', import.meta.url));
  let right = 0;
  // A script stops at its first error, so the queries after a failed one get a new shell.
  for (let pending = names; pending.length > 0; pending = pending.slice(1)) {
    for await (const { name, lines, seconds } of run(
      command,
      [],
      scriptFor(data, queries, pending),
    )) {
      const expected = readFileSync(join(answers, `${name}.txt`), 'utf8')
        .split('\n')
        .slice(0, -1);
      const result = verdict(expected, lines);
      if (result !== 'DIFFERENT') right++;
      console.log(`${name}\t${seconds.toFixed(2)} s\t${expected.length} rows\t${result}`);
      pending = pending.slice(1);
    }
    if (pending.length > 0) console.log(`${pending[0]}\tFAILED`);
  }
  console.log(`${right} of ${names.length} queries give Spark's rows`);
  process.exitCode = right === names.length ? 0 : 1;
}

const [action, data, queries, answers, ...chosen] = process.argv.slice(2);
if (!answers || !['record', 'check'].includes(action)) {
  console.error('Usage: check-tpc.js record|check DATA QUERIES ANSWERS [NAME…]');
  process.exit(2);
}
await (action === 'record' ? record : check)(
  data,
  queries,
  answers,
  chosen.length > 0 ? chosen : namesIn(queries, '.sql'),
);
