import type { DataFrameReader } from '../../../../engine/api/io/data-frame-reader.js';
import type { DataFrameWriter } from '../../../../engine/api/io/data-frame-writer.js';
import { count } from '../../../../engine/rdd/operators/actions.js';
import type { SparkContext } from '../../../../engine/rdd/spark-context.js';
import {
  CassandraTableScanRDD,
  saveToCassandra,
} from '../../../../engine/systems/cassandra/scala/table-rdd.js';
import '../../../../engine/systems/errors.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { RuntimeType } from '../../../../engine/values/runtime-type.js';
import '../jdbc/connection.js';
import '../jdbc/jdbc-rdd.js';
import { addMethods, registerExtensions } from '../spark-core/bind.js';

const CONNECTOR = 'com.datastax.spark.connector';

class ColumnSelector {
  /** Without names, it selects every column. */
  constructor(readonly names?: readonly string[]) {}
}

function cassandraFormat<T extends DataFrameReader | DataFrameWriter>(
  holder: T,
  table?: string,
  keyspace?: string,
): T {
  holder.format('org.apache.spark.sql.cassandra');
  if (table !== undefined) holder.option('table', table).option('keyspace', keyspace!);
  return holder;
}

addMethods(CassandraTableScanRDD, { cassandraCount: count });
registerClass(`${CONNECTOR}.ColumnSelector`, ColumnSelector);
registerObject(`${CONNECTOR}.AllColumns`, new ColumnSelector());
registerObject(`${CONNECTOR}.SomeColumns`, {
  apply: (names: Iterable<string>) => new ColumnSelector([...names]),
});
registerExtensions(`${CONNECTOR}.RDDFunctions`, { saveToCassandra });
registerExtensions(`${CONNECTOR}.SparkContextFunctions`, {
  cassandraTable: (sc: SparkContext, keyspace: string, table: string, rowType?: RuntimeType) =>
    new CassandraTableScanRDD(sc, { keyspace, table, rowType, conditions: [] }),
});
registerObject('org.apache.spark.sql.cassandra.Formats', { cassandraFormat });
