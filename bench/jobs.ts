/** Each file in `jobs/` defines `job()`, and runs in a process of its own. */
import { readFileSync } from 'node:fs';
import { dataFile, type DataFile } from './data.js';
import { onEachEngine, type Benchmark } from './results.js';
import { runMeasured, scalaText } from './scala-runs.js';

function job(name: string, work: string, input?: DataFile): Record<string, Benchmark> {
  const benchmark: Benchmark = async (settings) => {
    const entries = [
      `val scale = ${settings.scale}`,
      input ? `val input = ${scalaText(await dataFile(input, settings.scale))}` : '',
      readFileSync(`bench/jobs/${name}.scala`, 'utf8'),
      `for (run <- 0 to ${settings.runs}) measure("job", run)(job())`,
    ];
    const measured = await onEachEngine(settings, ({ tuned }) => runMeasured(tuned, entries));
    return [{ work, figures: measured.map((figures) => figures.get('job')!) }];
  };
  return { [name]: benchmark };
}

export const DATAFRAME_JOBS: Record<string, Benchmark> = {
  ...job('csv', '370 MB CSV, inferred, grouped', 'orders.csv'),
  ...job('json', '170 MB JSON, inferred, grouped', 'orders.json'),
  ...job('window', '`row_number` over 6M rows', 'orders.parquet'),
  ...job('write', 'partitioned Parquet write, 6M rows', 'orders.parquet'),
  ...job('csv-write', 'CSV write and count, 6M rows', 'orders.parquet'),
  ...job('udf', 'string UDF, 6M rows', 'orders.parquet'),
  ...job('opaque-udf', 'a string UDF that cannot become SQL', 'orders.parquet'),
  ...job('typed', 'typed `filter` and `map`, 6M rows', 'orders.parquet'),
  ...job('opaque', 'the same with lambdas that cannot become SQL', 'orders.parquet'),
  ...job('partitions', 'typed `mapPartitions`, 6M rows', 'orders.parquet'),
  ...job('aggregator', 'an `Aggregator` over 6M rows', 'orders.parquet'),
};

export const RDD_JOBS: Record<string, Benchmark> = {
  ...job('word-count', 'word count, 160 MB', 'words.txt'),
  ...job('reduce', '`reduceByKey`, 20M Longs to 1M keys'),
  ...job('sort', '`sortByKey`, 5M pairs'),
  ...job('group', '`groupByKey`, 3M CSV lines', 'lines.csv'),
  ...job('page-rank', 'five PageRank rounds, 500,000 edges'),
  ...job('filter', 'numeric filter over 200M'),
};
