import { cursorOf, type Cursor } from '../../../../engine/rdd/cursor.js';
import { RDD, type Partition } from '../../../../engine/rdd/rdd.js';
import type { SparkContext } from '../../../../engine/rdd/spark-context.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import type { Connection } from './connection.js';
import type { ResultSet } from './result-set.js';

interface KeyRange extends Partition {
  readonly bounds: readonly [first: bigint, last: bigint];
}

function resultSetToObjectArray(row: ResultSet): unknown[] {
  const length = row.getMetaData().getColumnCount();
  return Array.from({ length }, (_, index) => row.getObject(index + 1));
}

/** Runs a query with two `?` marks once for each partition's range of keys. */
class JdbcRDD extends RDD<unknown, KeyRange> {
  constructor(
    sc: SparkContext,
    private readonly connect: () => Connection,
    private readonly sql: string,
    private readonly lowerBound: bigint,
    private readonly upperBound: bigint,
    private readonly rangeCount: number,
    private readonly mapRow?: (row: ResultSet) => unknown,
  ) {
    super(sc, []);
  }

  protected listPartitions(): KeyRange[] {
    const { lowerBound, upperBound, rangeCount } = this;
    const startOf = (index: number): bigint =>
      lowerBound + (BigInt(index) * (upperBound - lowerBound + 1n)) / BigInt(rangeCount);
    return Array.from({ length: rangeCount }, (_, index) => ({
      index,
      bounds: [startOf(index), startOf(index + 1) - 1n],
    }));
  }

  protected computePartition({ bounds }: KeyRange): Cursor {
    const connection = this.connect();
    try {
      const statement = connection.prepareStatement(this.sql);
      bounds.forEach((bound, index) => statement.setObject(index + 1, bound));
      return cursorOf(this.mapped(statement.executeQuery()));
    } finally {
      connection.close();
    }
  }

  private *mapped(rows: ResultSet): Generator<unknown> {
    const mapRow = this.mapRow ?? resultSetToObjectArray;
    while (rows.next()) yield mapRow(rows);
  }
}

registerClass('org.apache.spark.rdd.JdbcRDD', JdbcRDD);
registerObject('org.apache.spark.rdd.JdbcRDD', { resultSetToObjectArray });
