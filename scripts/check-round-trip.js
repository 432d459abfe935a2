// Has Sparklet and Apache Spark each write every format, and read what the other wrote.
//
//   node scripts/check-round-trip.js [--keep]   needs SPARK_HOME
//
// The reference is what Spark prints of its own files. --keep stores those files and that text as
// the fixtures of the default tests.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const fixtures = join(root, 'test/engine/sources/fixtures');
const program = readFileSync(join(fixtures, 'round-trip.scala'), 'utf8');
const SPARK_SETTINGS = [
  'spark.ui.enabled=false',
  'spark.ui.showConsoleProgress=false',
  'spark.sql.catalogImplementation=in-memory',
  'spark.sql.shuffle.partitions=1',
  'spark.log.level=OFF',
];

/** For each call of `printAll`, the texts of the samples. */
function run(home, cwd, calls) {
  const args = ['--master', 'local[2]', ...SPARK_SETTINGS.flatMap((pair) => ['--conf', pair])];
  const input = `:paste < END\n${program}\nEND\n${calls.join('\n')}\n`;
  const env = { ...process.env, TZ: 'America/Los_Angeles', LC_ALL: 'C.UTF-8' };
  const result = spawnSync(join(home, 'bin/spark-shell'), args, { cwd, env, input });
  for (const line of String(result.stdout).match(/FAILED \w+-.*/g) ?? []) console.log(line);
  const texts = String(result.stdout).replaceAll('scala> ', '').split('## end\n').slice(0, -1);
  if (texts.length < calls.filter((call) => call.startsWith('printAll')).length) {
    throw new Error(`${home} stopped early:\n${result.stdout}\n${result.stderr}`);
  }
  return texts.map((text) => text.split(/^(?=## )/m).filter((part) => part.startsWith('## ')));
}

function report(title, samples, reference) {
  const isRight = (text, index) => text === samples[index] && !text.includes('\nFAILED ');
  reference.forEach((text, index) => {
    if (!isRight(text, index)) console.log(`${title}, expected:\n${text}got:\n${samples[index]}`);
  });
  const right = reference.filter(isRight).length;
  console.log(`${title}: ${right} of ${reference.length} samples agree`);
  if (right < reference.length) process.exitCode = 1;
}

function keep(folder, reference) {
  const target = join(fixtures, 'written-by-spark');
  rmSync(target, { recursive: true, force: true });
  cpSync(folder, target, { recursive: true, filter: (path) => !/\.crc$|_SUCCESS$/.test(path) });
  writeFileSync(join(fixtures, 'round-trip.txt'), reference.join(''));
}

if (!process.env.SPARK_HOME) throw new Error('Set SPARK_HOME to an installation of Apache Spark.');
const scratch = mkdtempSync(join(tmpdir(), 'sparklet-round-trip-'));
try {
  const [oursByUs] = run(root, scratch, ['writeAll("ours")', 'printAll("ours")']);
  const calls = ['writeAll("theirs")', 'printAll("theirs")', 'printAll("ours")'];
  const [reference, oursBySpark] = run(process.env.SPARK_HOME, scratch, calls);
  if (process.argv.includes('--keep')) keep(join(scratch, 'theirs'), reference);
  report('Spark reads Sparklet', oursBySpark, reference);
  report('Sparklet reads Spark', run(root, scratch, ['printAll("theirs")'])[0], reference);
  report('Sparklet reads Sparklet', oursByUs, reference);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
