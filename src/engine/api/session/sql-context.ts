import type { RDD } from '../../rdd/rdd.js';
import type { SparkContext } from '../../rdd/spark-context.js';
import { quoteIdentifier } from '../../sql/types/type-names.js';
import { registerClass, registerObject } from '../../values/class-registry.js';
import { Catalog } from '../catalog/catalog.js';
import type { Dataset } from '../dataset.js';
import { rowsOf } from '../dataset/execution.js';
import { DataFrameReader } from '../io/data-frame-reader.js';
import type { AnyMap } from '../scala-values.js';
import { SparkSession } from '../spark-session.js';
import type { StructType } from '../types/struct-type.js';
import { RuntimeConfig } from './runtime-config.js';
import { sessionMethods } from './session-methods.js';

const SESSION_METHODS = [
  'createDataset',
  'createDataFrame',
  'createBeanFrame',
  'emptyDataFrame',
  'sparkContext',
  'implicits',
  'udf',
  'read',
  'readStream',
  'streams',
  'sql',
  'table',
] as const;

/** Spark 1's entry point, which only forwards to a session. */
class SqlContext {
  private readonly session: SparkSession;

  constructor(owner: SparkSession | SparkContext) {
    this.session = owner instanceof SparkSession ? owner : SparkSession.active();
  }

  sparkSession(): SparkSession {
    return this.session;
  }

  newSession(): SqlContext {
    return new SqlContext(sessionMethods.newSession(this.session));
  }

  setConf(key: string, value: string): void {
    this.conf.set(key, value);
  }

  getConf(key: string, fallback?: string): string {
    return this.conf.get(key, fallback);
  }

  getAllConfs(): unknown {
    return this.conf.getAll();
  }

  range(first: bigint, end?: bigint, step?: bigint, partitions?: number): Dataset {
    return sessionMethods.range(this.session, first, end, step, partitions).as(undefined);
  }

  isCached(name: string): boolean {
    return this.catalog.isCached(name);
  }

  cacheTable(name: string): void {
    this.catalog.cacheTable(name);
  }

  uncacheTable(name: string): void {
    this.catalog.uncacheTable(name);
  }

  clearCache(): void {
    this.catalog.clearCache();
  }

  dropTempTable(name: string): void {
    this.catalog.dropTempView(name);
  }

  tables(database?: string): Dataset {
    return this.session.sql(`SHOW TABLES${database ? ` IN ${quoteIdentifier(database)}` : ''}`);
  }

  tableNames(database?: string): unknown[] {
    return rowsOf(this.tables(database)).map(([, name]) => name);
  }

  load(path: string, source?: string): Dataset {
    return (source ? this.reader().format(source) : this.reader()).load(path);
  }

  loadWithOptions(source: string, options: AnyMap<string, string>): Dataset {
    return this.reader()
      .format(source)
      .options(options as never)
      .load();
  }

  parquetFile(paths: string[]): Dataset {
    return this.reader().parquet(paths);
  }

  json(input: string | RDD, schema?: StructType): Dataset {
    return (schema ? this.reader().schema(schema) : this.reader()).json(input as never);
  }

  private get conf(): RuntimeConfig {
    return new RuntimeConfig(this.session.state.conf);
  }

  private get catalog(): Catalog {
    return new Catalog(this.session);
  }

  private reader(): DataFrameReader {
    return new DataFrameReader(this.session);
  }
}

for (const name of SESSION_METHODS) {
  const method = sessionMethods[name] as (session: SparkSession, ...args: unknown[]) => unknown;
  Object.assign(SqlContext.prototype, {
    [name](this: SqlContext, ...args: unknown[]): unknown {
      return method(this.sparkSession(), ...args);
    },
  });
}

const contextOf = (owner: SparkSession | SparkContext): SqlContext => new SqlContext(owner);

Object.assign(sessionMethods, { sqlContext: contextOf });
registerClass('org.apache.spark.sql.SQLContext', SqlContext, {
  displayName: 'org.apache.spark.sql.classic.SQLContext',
});
registerClass('org.apache.spark.sql.hive.HiveContext', class HiveContext extends SqlContext {});
registerObject('org.apache.spark.sql.SQLContext', { getOrCreate: contextOf });
