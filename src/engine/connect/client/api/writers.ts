/** `write` and `writeTo`. The server does the writing, so no row comes here. */
import { expressionsOf, type Column } from '../../../api/column.js';
import type { Dataset } from '../../../api/dataset.js';
import { DataFrameWriter } from '../../../api/io/data-frame-writer.js';
import { TableWriter } from '../../../api/io/table-writer.js';
import { pairsOf, type Expression, type Message } from '../../protocol/messages.js';
import { expressionsTo, refuseSyntax } from '../plans/expressions.js';
import { relationOf, remoteOf } from './remote-of.js';

export class RemoteWriter extends DataFrameWriter {
  override save(path?: string): void {
    this.write({ path });
  }

  override insertInto(tableName: string): void {
    this.write({ table: { tableName, saveMethod: 'insertInto' } });
  }

  override saveAsTable(tableName: string): void {
    this.write({ table: { tableName, saveMethod: 'saveAsTable' } });
  }

  private write(target: Pick<Message<'Write'>, 'path' | 'table'>): void {
    const { dataset, saveMode, buckets } = this;
    remoteOf(dataset.session).run({
      writeOperation: {
        ...target,
        input: relationOf(dataset),
        source: this.provider,
        mode: saveMode === 'error' ? 'errorIfExists' : saveMode,
        options: pairsOf(Object.entries(this.properties)),
        partitioningColumns: this.partitionColumns,
        bucketBy: buckets && { bucketColumnNames: buckets.columns, numBuckets: buckets.count },
        sortColumnNames: this.sortColumns,
      },
    });
  }
}

export class RemoteTableWriter extends TableWriter {
  private clauses: Message<'WriteTo'>;

  constructor(
    private readonly rows: Dataset,
    tableName: string,
  ) {
    super(rows, tableName);
    this.clauses = { tableName };
  }

  override using(provider: string): this {
    return this.with({ provider });
  }

  override tableProperty(key: string, value: string): this {
    return this.with({
      tableProperties: [...(this.clauses.tableProperties ?? []), { key, value }],
    });
  }

  override partitionedBy(...columns: unknown[]): this {
    return this.with({ partitioningColumns: this.messagesOf(columns) });
  }

  override create(): void {
    this.write('create');
  }

  override replace(): void {
    this.write('replace');
  }

  override createOrReplace(): void {
    this.write('createOrReplace');
  }

  override append(): void {
    this.write('append');
  }

  override overwrite(condition?: Column): void {
    this.with({ overwriteCondition: this.messagesOf([condition])[0] }).write('overwrite');
  }

  override overwritePartitions(): void {
    this.write('overwritePartitions');
  }

  /** These columns are the table's, whichever DataFrame they were taken from. */
  private messagesOf(columns: readonly unknown[]): Expression[] {
    return expressionsTo(expressionsOf(columns), {
      planIdOf: () => undefined,
      addSubquery: () => refuseSyntax('a subquery'),
    });
  }

  private with(clauses: Message<'WriteTo'>): this {
    this.clauses = { ...this.clauses, ...clauses };
    return this;
  }

  private write(mode: Message<'WriteTo'>['mode']): void {
    const options = pairsOf(Object.entries(this.properties));
    remoteOf(this.rows.session).run({
      writeOperationV2: { ...this.clauses, input: relationOf(this.rows), options, mode },
    });
  }
}
