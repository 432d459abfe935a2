import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import { warn } from '../../runtime/output.js';
import type { SaveMode } from '../../sources/data-source.js';
import { findSource } from '../../sources/find-source.js';
import { flagOption, integerOption, mergeOptions } from '../../sources/options.js';
import { runCommand } from '../../sql/commands/run-command.js';
import { saveAsTable } from '../../sql/commands/save-as-table.js';
import { parseTableName } from '../../sql/parser/parse.js';
import { registerClass } from '../../values/class-registry.js';
import { defineEnum, type JavaEnum } from '../../values/java-enum.js';
import type { Dataset } from '../dataset.js';
import { show } from '../dataset/actions.js';
import { flatten, type AnyMap } from '../scala-values.js';
import { OptionHolder } from './option-holder.js';

defineEnum('org.apache.spark.sql.SaveMode', ['Append', 'Overwrite', 'ErrorIfExists', 'Ignore']);

const SAVE_MODES = new Map<string, SaveMode>([
  ['append', 'append'],
  ['overwrite', 'overwrite'],
  ['ignore', 'ignore'],
  ['error', 'error'],
  ['errorifexists', 'error'],
  ['default', 'error'],
]);

export class DataFrameWriter extends OptionHolder {
  protected provider: string | undefined;
  protected saveMode: SaveMode = 'error';
  protected partitionColumns: string[] | undefined;
  protected buckets: { count: number; columns: string[] } | undefined;
  protected sortColumns: string[] = [];
  protected clusterColumns: string[] | undefined;

  constructor(protected readonly dataset: Dataset) {
    super();
  }

  format(provider: string): this {
    this.provider = provider;
    return this;
  }

  mode(mode: string | JavaEnum): this {
    const found = SAVE_MODES.get(String(mode).toLowerCase());
    if (!found) {
      const message = `There is no save mode "${mode}". The modes are ${[...SAVE_MODES.keys()].join(', ')}.`;
      throw analysisError('INVALID_SAVE_MODE', message);
    }
    this.saveMode = found;
    return this;
  }

  partitionBy(columns: Iterable<string>): this {
    this.partitionColumns = [...columns];
    return this;
  }

  bucketBy(count: number, ...columns: unknown[]): this {
    this.buckets = { count, columns: flatten(columns) };
    return this;
  }

  clusterBy(...columns: unknown[]): this {
    this.clusterColumns = flatten(columns);
    return this;
  }

  sortBy(...columns: unknown[]): this {
    this.sortColumns = flatten(columns);
    return this;
  }

  save(path?: string): void {
    const { session, plan } = this.dataset;
    if (path !== undefined && this.hasOption('path')) {
      throw new AnalysisException('Give the path as an option or as an argument, not as both.');
    }
    this.requireNoBuckets('save');
    if (this.provider?.toLowerCase() === 'console') return this.print();
    findSource(this.provider ?? session.state.conf.get('spark.sql.sources.default')!).save({
      session: session.state,
      plan,
      mode: this.saveMode,
      options: mergeOptions(this.properties, path === undefined ? undefined : { path }),
      partitionBy: this.partitionColumns ?? [],
    });
  }

  insertInto(table: string): void {
    const { session, relation } = this.dataset;
    this.requireNoBuckets('insertInto');
    if (this.partitionColumns) {
      const message = 'insertInto uses the partition columns of the table. Leave out partitionBy.';
      throw analysisError('PARTITION_BY_NOT_ALLOWED_WITH_INSERT_INTO', message);
    }
    const name = parseTableName(table, session.state.conf);
    const overwrite = this.saveMode === 'overwrite';
    const ignored = Object.keys(this.properties).join(', ');
    if (ignored) {
      const advice = "Put options in the table's OPTIONS, or set them in spark.conf.";
      warn(`As in Spark, insertInto does not apply the writer's options (${ignored}). ${advice}`);
    }
    runCommand({ kind: 'insert', name, overwrite, query: relation }, session.state);
  }

  saveAsTable(table: string): void {
    const { session, plan } = this.dataset;
    if (this.sortColumns.length > 0 && !this.buckets) {
      throw analysisError(
        'SORT_BY_WITHOUT_BUCKETING',
        'sortBy orders buckets, so it needs bucketBy.',
      );
    }
    saveAsTable(session.state, parseTableName(table, session.state.conf), plan, this.saveMode, {
      provider: this.provider ?? session.state.conf.get('spark.sql.sources.default')!,
      options: this.properties,
      partitionBy: this.partitionColumns,
      clusterBy: this.clusterColumns,
      bucketing: this.buckets && { ...this.buckets, sortColumns: this.sortColumns },
    });
  }

  jdbc(url: string, dbtable: string, properties: AnyMap<string, string>): void {
    if (this.partitionColumns) throw new AnalysisException('partitionBy does not go with jdbc.');
    this.options(properties).option('url', url).option('dbtable', dbtable).format('jdbc').save();
  }

  json(path: string): void {
    this.format('json').save(path);
  }

  csv(path: string): void {
    this.format('csv').save(path);
  }

  xml(path: string): void {
    this.format('xml').save(path);
  }

  parquet(path: string): void {
    this.format('parquet').save(path);
  }

  orc(path: string): void {
    this.format('orc').save(path);
  }

  text(path: string): void {
    this.format('text').save(path);
  }

  private print(): void {
    const options = mergeOptions(this.properties);
    show(
      this.dataset,
      integerOption(options, 'numRows', 20),
      flagOption(options, 'truncate', true),
    );
  }

  private requireNoBuckets(method: string): void {
    if (!this.buckets && this.sortColumns.length === 0) return;
    throw new AnalysisException(`bucketBy and sortBy go with saveAsTable, not with ${method}.`);
  }
}
registerClass('org.apache.spark.sql.DataFrameWriter', DataFrameWriter, { serializable: false });
