import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { SparkException, unsupported } from '../errors/spark-errors.js';

export interface Master {
  readonly threads: number;
  /** How many times a task may fail before its job does. */
  readonly maxFailures: number;
}

export const USE_SPARKS_SHELL = "Or run the same file with Apache Spark's own spark-shell.";

export function isClusterMaster(url: string): boolean {
  return /^(yarn$|spark:\/\/|k8s:\/\/|local-cluster\[)/.test(url);
}

/** The Spark Connect address or the cluster that these settings ask for, if they ask for one. */
export function remoteTarget(settings: ReadonlyMap<string, string>): string | undefined {
  const master = settings.get('spark.master') ?? '';
  return settings.get('spark.remote') ?? (isClusterMaster(master) ? master : undefined);
}

export function refuseRdds(): never {
  throw unsupported(
    'RDDs and SparkContext over Spark Connect',
    `Use DataFrames and SQL. ${USE_SPARKS_SHELL}`,
  );
}

/** A cluster is reached through the Connect server of the user's own Spark. */
export function sparkSubmitPath(): string {
  const { SPARK_HOME } = process.env;
  const path = SPARK_HOME && join(SPARK_HOME, 'bin', 'spark-submit');
  if (path && existsSync(path)) return path;
  throw new SparkException(
    `${path ? `There is no ${path}. ` : ''}A cluster is reached through Spark Connect. Either set SPARK_HOME to an installation ` +
      'of Apache Spark 4, whose Connect server then starts for you, or pass --remote sc://host:port for one that is running.',
  );
}

export function parseMaster(url: string): Master {
  const local = /^local(?:\[(\d+|\*)(?:\s*,\s*(\d+))?\])?$/.exec(url);
  if (!local) {
    if (isClusterMaster(url)) refuseRdds();
    throw new SparkException(
      `"${url}" is not a master URL. Use local, local[N], local[*], spark://host:port, yarn or k8s://host:port.`,
    );
  }
  const threads = local[1] === '*' ? availableParallelism() : Number(local[1] ?? 1);
  if (threads < 1) throw new SparkException(`The master ${url} has no threads to run on.`);
  return { threads, maxFailures: Math.max(1, Number(local[2] ?? 1)) };
}
