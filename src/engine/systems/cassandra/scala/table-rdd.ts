/** `sc.cassandraTable` and `saveToCassandra`. */
import { rowsOf } from '../../../host/column-batch.js';
import { cursorOf, valuesOf, type Cursor } from '../../../rdd/cursor.js';
import { RDD, type Partition } from '../../../rdd/rdd.js';
import { runJob } from '../../../rdd/scheduler/run-job.js';
import type { TaskContext } from '../../../rdd/scheduler/task-context.js';
import type { SparkContext } from '../../../rdd/spark-context.js';
import { mergeOptions } from '../../../sources/options.js';
import type { DatumRow } from '../../../sql/types/datum.js';
import { registerClass } from '../../../values/class-registry.js';
import type { RuntimeType } from '../../../values/runtime-type.js';
import { portableFunction } from '../../../values/serialization/portable-function.js';
import { batchesOf } from '../../bridge/row-batches.js';
import type { Write } from '../client/operations.js';
import { clusterOf, readSettingsOf, writeSettingsOf } from '../cluster.js';
import { exactTypeOf, type CqlColumn } from '../cql-types.js';
import * as tables from '../tables.js';
import { boundValues } from './connector.js';
import { convertTo, datumOf, fieldsOf, indexOfProperty, namedValues } from './conversions.js';
import { CassandraRow } from './rows.js';

interface Query {
  readonly keyspace: string;
  readonly table: string;
  /** Left out for CassandraRow. */
  readonly rowType?: RuntimeType;
  readonly selected?: readonly string[];
  readonly conditions: readonly { readonly cql: string; readonly values: readonly unknown[] }[];
  readonly limit?: number;
}

interface RangePartition extends Partition {
  readonly read: tables.Read;
  readonly columns: readonly CqlColumn[];
  readonly statement: tables.CqlStatement;
}

const { cassandraClient } = tables;

function namesWholePartitions(
  table: tables.CassandraTable,
  conditions: Query['conditions'],
): boolean {
  const text = conditions.map(({ cql }) => cql.replace(/'[^']*'/g, "''")).join(' AND ');
  const fixed = Array.from(
    text.matchAll(/(?:"([^"]+)"|(\w+))\s*(?:=|\bin\b)/gi),
    (match) => match[1] ?? match[2].toLowerCase(),
  );
  const keys = table.columns.slice(0, table.partitionKeyCount);
  // Cassandra takes no range of tokens beside a condition on any part of the key.
  return /\btoken\s*\(/i.test(text) || keys.some(({ name }) => fixed.includes(name));
}

export class CassandraTableScanRDD extends RDD<unknown, RangePartition> {
  constructor(
    sc: SparkContext,
    private readonly query: Query,
  ) {
    super(sc, []);
  }

  selectColumns(columns: Iterable<string>): CassandraTableScanRDD {
    return this.refined({ selected: [...columns] });
  }

  where(cql: string, values: Iterable<unknown>): CassandraTableScanRDD {
    return this.refined({ conditions: [...this.query.conditions, { cql, values: [...values] }] });
  }

  limit(rowsPerPartition: bigint): CassandraTableScanRDD {
    return this.refined({ limit: Number(rowsPerPartition) });
  }

  protected listPartitions(): RangePartition[] {
    const { query, sc } = this;
    const settings = mergeOptions(sc.settings);
    const cluster = clusterOf(settings);
    const table = cassandraClient.call('describe', cluster, query.keyspace, query.table);
    const columns = this.columnsOf(table);
    const cql = query.conditions.map((condition) => condition.cql).join(' AND ');
    const [probe] = tables.selectStatements(
      table,
      { columns, conditions: cql ? [{ cql, values: [] }] : [], isByKey: true },
      1,
    );
    const values = boundValues(
      cluster,
      probe.cql,
      query.conditions.flatMap((condition) => condition.values),
    );
    const isByKey = namesWholePartitions(table, query.conditions);
    const selection = {
      columns,
      conditions: cql ? [{ cql, values }] : [],
      isByKey,
      limit: query.limit,
    };
    const count = tables.splitCount(table, settings, sc.defaultParallelism());
    const read = {
      cluster,
      settings: readSettingsOf(settings),
      types: columns.map(({ type }) => exactTypeOf(type)),
    };
    return tables
      .selectStatements(table, selection, count)
      .map((statement, index) => ({ index, read, columns, statement }));
  }

  protected computePartition(
    { read, columns, statement }: RangePartition,
    task: TaskContext,
  ): Cursor {
    const { rowType, keyspace, table } = this.query;
    const batches = cassandraClient.stream('read', read, statement);
    task.addTaskCompletionListener(() => batches.close());
    const isRecord =
      rowType?.fields !== undefined || /^scala\.Tuple|\.CassandraRow$/.test(rowType?.name ?? '');
    function* values(): Generator<unknown> {
      for (const batch of batches) {
        for (const datums of rowsOf(batch)) {
          const row = new CassandraRow(...namedValues(datums, columns));
          yield rowType
            ? convertTo(isRecord ? row : row.values[0], rowType, `a row of ${keyspace}.${table}`)
            : row;
        }
      }
    }
    return cursorOf(values());
  }

  /** A case class needs only the columns of its fields. */
  private columnsOf(table: tables.CassandraTable): readonly CqlColumn[] {
    const { selected, rowType } = this.query;
    if (selected) return selected.map((name) => tables.columnNamed(table, name));
    const fields = rowType?.name.startsWith('scala.Tuple')
      ? undefined
      : rowType?.fields?.map(({ name }) => name);
    return table.columns.filter(({ name }) => !fields || indexOfProperty(fields, name) >= 0);
  }

  private refined(change: Partial<Query>): CassandraTableScanRDD {
    return new CassandraTableScanRDD(this.sc, { ...this.query, ...change });
  }
}
registerClass('com.datastax.spark.connector.rdd.CassandraTableScanRDD', CassandraTableScanRDD);

const writePartition = portableFunction('cassandra.write', (write: Write) => (records: Cursor) => {
  const { columns } = write;
  function* rows(): Generator<DatumRow> {
    for (const record of valuesOf(records)) {
      yield fieldsOf(record, columns).map((value, index) => datumOf(value, columns[index]));
    }
  }
  cassandraClient.feed(
    'write',
    batchesOf(
      rows(),
      columns.map(({ type }) => exactTypeOf(type)),
    ),
    write,
  );
});

export function saveToCassandra(
  rdd: RDD,
  keyspace: string,
  name: string,
  chosen?: { names?: readonly string[] },
): void {
  const settings = mergeOptions(rdd.sc.settings);
  const cluster = clusterOf(settings);
  const table = cassandraClient.call('describe', cluster, keyspace, name);
  const columns =
    chosen?.names?.map((column) => tables.columnNamed(table, column)) ?? table.columns;
  tables.requirePrimaryKey(table, columns);
  runJob(rdd, writePartition({ cluster, table, columns, settings: writeSettingsOf(settings) }));
}
