/** Work so small that starting up and compiling are all of it. */
import { resolve } from 'node:path';
import type { Engine } from './engines.js';
import { runProcess, type Run } from './processes.js';
import { median, onEachEngine, type Benchmark, type Figure } from './results.js';
import { scalaText } from './scala-runs.js';

const JSON_FILE = resolve('samples/planets.json');
const ENTRIES_TIMED = 20;
const SMALL_ENTRIES: Record<string, (n: number) => string> = {
  'a Scala entry': (n) => `List(1, 2, ${n}).map(_ * 2).sum`,
  'a tiny RDD job': (n) =>
    `sc.parallelize(1 to ${n}).map(i => (i % 3, i)).reduceByKey(_ + _).count()`,
  'a tiny query': (n) => `spark.range(${n}).groupBy($"id" % 3).count().collect().length`,
};

function wholeProcess(
  work: string,
  start: (engine: Engine) => Promise<Run>,
  answerLine: RegExp,
): Benchmark {
  return async (settings) => {
    const figures = await onEachEngine(settings, async (engine): Promise<Figure> => {
      const runs: Run[] = [];
      while (runs.length < settings.runs) runs.push(await start(engine));
      return {
        seconds: median(runs.map(({ seconds }) => seconds)),
        mebibytes: median(runs.map(({ mebibytes }) => mebibytes)),
        answer: runs[0].output.match(answerLine)!.join('\u0001'),
      };
    });
    return [{ work, figures }];
  };
}

/** Each entry is compiled on its own, so the clock is read in entries around them. */
function timedEntries(entry: (n: number) => string): string[] {
  const batch = (from: number): string[] =>
    Array.from({ length: ENTRIES_TIMED }, (_, i) => entry(from + i));
  const report = 'println("@@" + (System.nanoTime - start))';
  return [...batch(100), 'val start = System.nanoTime', ...batch(200), report];
}

export const SMALL_WORK: Record<string, Benchmark> = {
  show: wholeProcess(
    'start to the first JSON `show()`',
    (engine) =>
      runProcess(engine.plain('spark-shell'), `spark.read.json(${scalaText(JSON_FILE)}).show()\n`),
    /^\|.*\|$/gm,
  ),

  'spark-sql': wholeProcess(
    '`spark-sql -e` on a JSON file',
    (engine) =>
      runProcess([...engine.plain('spark-sql'), '-e', `SELECT * FROM json.\`${JSON_FILE}\``]),
    /^.*\t.*$/gm,
  ),

  async entries(settings) {
    const input = `${Object.values(SMALL_ENTRIES).flatMap(timedEntries).join('\n')}\n`;
    const runs = await onEachEngine(settings, ({ tuned }) => runProcess(tuned, input));
    return Object.keys(SMALL_ENTRIES).map((name, i) => ({
      work: `${name} in a warm shell`,
      figures: runs.map(({ output }) => ({
        seconds: Number(output.match(/(?<=@@)\d+/g)![i]) / 1e9 / ENTRIES_TIMED,
        answer: output.match(/(?<=val res\d+: \w+ = )\d+/g)!.join('\t'),
      })),
    }));
  },
};
