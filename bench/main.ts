/** Runs the benchmarks and prints their table. docs/performance.md describes the method. */
import { availableParallelism, cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { sparkAt, sparklet } from './engines.js';
import { DATAFRAME_JOBS, RDD_JOBS } from './jobs.js';
import { ratio, sum, TABLE_HEAD, tableRow, type Result, type Settings } from './results.js';
import { SMALL_WORK } from './small-work.js';
import { TERMINAL_BENCHMARKS } from './terminal.js';
import { TPC_BENCHMARKS } from './tpc.js';

const BENCHMARKS = {
  ...TERMINAL_BENCHMARKS,
  ...SMALL_WORK,
  ...DATAFRAME_JOBS,
  ...RDD_JOBS,
  ...TPC_BENCHMARKS,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, scale: { type: 'string', default: '1' } },
});
const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS);
if (!names.every((name) => name in BENCHMARKS)) {
  console.error(
    `Usage: npm run bench -- [--runs N] [--scale N] [${Object.keys(BENCHMARKS).join('|')}]…`,
  );
  process.exit(2);
}

const { SPARK_HOME } = process.env;
if (!SPARK_HOME) console.error('SPARK_HOME is not set, so Sparklet runs alone.');
const settings: Settings = {
  engines: SPARK_HOME ? [sparklet, sparkAt(SPARK_HOME)] : [sparklet],
  runs: Number(values.runs),
  scale: Number(values.scale),
};

const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(
  `${availableParallelism()} cores of ${cpus()[0].model}, ${memory}, Node ${process.version}\n`,
);
console.log(TABLE_HEAD);
const rddResults: Result[] = [];
for (const name of names) {
  const results = await BENCHMARKS[name](settings);
  const rows = results.map(tableRow).join('\n');
  console.log(rows);
  if (rows.includes('THE ANSWERS DIFFER')) process.exitCode = 1;
  if (name in RDD_JOBS) rddResults.push(...results);
}
if (SPARK_HOME && rddResults.length > 1) {
  const logs = rddResults.map(({ figures: [ours, theirs] }) =>
    Math.log(theirs.seconds / ours.seconds),
  );
  console.log(`\nGeometric mean of the RDD jobs: ${ratio(Math.exp(sum(logs) / logs.length))}`);
}
