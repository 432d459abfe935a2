import { requireTable } from '../../catalog/lookup.js';
import { quoteStored } from '../../catalog/names.js';
import { AnalysisException, unsupported } from '../../errors/spark-errors.js';
import { runCommand } from '../../sql/commands/run-command.js';
import { parseTableName } from '../../sql/parser/parse.js';
import type { NameParts } from '../../sql/plan/unresolved-expression.js';
import { registerClass } from '../../values/class-registry.js';
import type { Column } from '../column.js';
import type { Dataset } from '../dataset.js';
import { flatten } from '../scala-values.js';
import { OptionHolder } from './option-holder.js';

function partitionColumnName({ expression }: Column): string {
  if (expression.kind === 'column' && 'length' in expression.name) return expression.name.join('.');
  if (expression.kind === 'resolved' && 'name' in expression.expression)
    return expression.expression.name;
  throw unsupported('partitioning a table by anything but its columns');
}

/** `writeTo`. As in Spark, on tables of files it can only create. */
export class TableWriter extends OptionHolder {
  private readonly name: NameParts;
  private readonly tableProperties: Record<string, string> = {};
  private provider: string | undefined;
  private partitionBy: string[] | undefined;
  private clusterColumns: string[] | undefined;

  constructor(
    private readonly dataset: Dataset,
    table: string,
  ) {
    super();
    this.name = parseTableName(table, dataset.session.state.conf);
  }

  using(provider: string): this {
    this.provider = provider;
    return this;
  }

  tableProperty(key: string, value: string): this {
    this.tableProperties[key] = value;
    return this;
  }

  partitionedBy(...columns: unknown[]): this {
    this.partitionBy = flatten<Column>(columns).map(partitionColumnName);
    return this;
  }

  clusterBy(...columns: unknown[]): this {
    this.clusterColumns = flatten(columns);
    return this;
  }

  create(): void {
    this.createTable(false);
  }

  replace(): void {
    this.createTable(true);
  }

  createOrReplace(): void {
    this.createTable(true);
  }

  append(): void {
    const table = requireTable(this.dataset.session.state, this.name, 'writeTo');
    const advice = 'Use write.insertInto or write.saveAsTable.';
    throw new AnalysisException(
      `As in Spark, writeTo cannot change ${quoteStored(table)}, a table of files. ${advice}`,
    );
  }

  overwrite(): void {
    this.append();
  }

  overwritePartitions(): void {
    this.append();
  }

  private createTable(replace: boolean): void {
    const { name, provider, partitionBy, tableProperties: properties, dataset } = this;
    const clauses = {
      provider,
      partitionBy,
      clusterBy: this.clusterColumns,
      properties,
      options: this.properties,
    };
    runCommand(
      { kind: 'createTable', name, replace, query: dataset.relation, ...clauses },
      dataset.session.state,
    );
  }
}
registerClass('org.apache.spark.sql.DataFrameWriterV2', TableWriter, { serializable: false });
