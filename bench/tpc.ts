import { DuckDBInstance } from '@duckdb/node-api';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { tpcQueries, tpcTables } from './data.js';
import { sparklet } from './engines.js';
import { duration, median, onEachEngine, ratio, sameAnswers, sum } from './results.js';
import type { Benchmark, Figure, Result, Settings } from './results.js';
import { runMeasured, scalaText } from './scala-runs.js';

interface Suite {
  readonly tables: Map<string, string>;
  readonly queries: Map<string, string>;
}

function filesIn(folder: string, extension: string): [name: string, path: string][] {
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  return files.map((file) => [basename(file, extension), join(folder, file)]);
}

/** The generator follows the current specification, which renamed this column. */
function queryText(path: string): string {
  return readFileSync(path, 'utf8').replace(/\bc_last_review_date\b/g, 'c_last_review_date_sk');
}

async function loadSuite(name: string, scale: number): Promise<Suite> {
  const queries = filesIn(await tpcQueries(name), '.sql');
  return {
    tables: new Map(filesIn(await tpcTables(name, scale), '.parquet')),
    queries: new Map(queries.map(([query, path]) => [query, queryText(path)])),
  };
}

function entriesFor({ tables, queries }: Suite, runs: number): string[] {
  const views = [...tables].map(
    ([name, path]) => `spark.read.parquet(${scalaText(path)}).createTempView("${name}")`,
  );
  const pass = (run: number): string[] =>
    [...queries].map(
      ([name, text]) => `measure("${name}", ${run})(rowsOf(spark.sql(${scalaText(text)})))`,
    );
  return [...views, ...Array.from({ length: runs + 1 }, (_, run) => pass(run)).flat()];
}

function total(figures: Map<string, Figure>): Figure {
  const all = [...figures.values()];
  return { seconds: sum(all.map(({ seconds }) => seconds)), mebibytes: all[0].mebibytes };
}

async function secondsOnBareDuckDb({ tables, queries }: Suite, runs: number): Promise<number> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  for (const [name, path] of tables) {
    await connection.run(`CREATE VIEW ${name} AS FROM '${path.replaceAll("'", "''")}'`);
  }
  const times = [...queries].map((): number[] => []);
  for (let run = 0; run <= runs; run++) {
    for (const [i, text] of [...queries.values()].entries()) {
      const start = performance.now();
      (await connection.runAndReadAll(text)).getRows();
      if (run > 0) times[i].push((performance.now() - start) / 1000);
    }
  }
  connection.closeSync();
  instance.closeSync();
  return sum(times.map(median));
}

async function compareSuite(work: string, suite: Suite, settings: Settings): Promise<Result> {
  const entries = entriesFor(suite, settings.runs);
  const measured = await onEachEngine(settings, ({ tuned }) => runMeasured(tuned, entries));
  const figures = measured.map(total);
  if (measured.length === 1) return { work, figures };
  const queries = [...suite.queries.keys()].map((name) => {
    const both = measured.map((engine) => engine.get(name)!);
    return { name, agrees: sameAnswers(both), gain: both[1].seconds / both[0].seconds };
  });
  const [weakest] = queries.toSorted((a, b) => a.gain - b.gain);
  const differing = queries.filter(({ agrees }) => !agrees).map(({ name }) => name);
  const warning = differing.length > 0 ? `; THE ANSWERS DIFFER in ${differing.join(', ')}` : '';
  return { work, figures, note: `least gain ${ratio(weakest.gain)} (${weakest.name})${warning}` };
}

export const TPC_BENCHMARKS: Record<string, Benchmark> = {
  async tpch(settings) {
    const suite = await loadSuite('tpch', settings.scale);
    const result = await compareSuite(`TPC-H scale ${settings.scale}`, suite, settings);
    const bare = await secondsOnBareDuckDb(suite, settings.runs);
    const note = `${ratio(result.figures[0].seconds / bare)} bare DuckDB's ${duration(bare)}`;
    return [{ ...result, note: [note, result.note].filter(Boolean).join('; ') }];
  },

  async 'tpch-10'() {
    const shell = [...sparklet.tuned, '--driver-memory', '2g'];
    const atScale = async (scale: number): Promise<Figure> =>
      total(await runMeasured(shell, entriesFor(await loadSuite('tpch', scale), 1)));
    const [small, large] = [await atScale(1), await atScale(10)];
    const note = `${ratio(large.seconds / small.seconds)} the time of scale 1`;
    return [{ work: 'TPC-H scale 10, `--driver-memory 2g`', figures: [large], note }];
  },

  async tpcds(settings) {
    const suite = await loadSuite('tpcds', settings.scale);
    // One pass takes Spark minutes.
    const runs = Math.min(1, settings.runs);
    return [await compareSuite(`TPC-DS scale ${settings.scale}`, suite, { ...settings, runs })];
  },
};
