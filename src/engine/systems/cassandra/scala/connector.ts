/** `CassandraConnector`, and the session that it lends. */
import { javaListOf } from '../../../api/scala-values.js';
import { IllegalArgumentException } from '../../../errors/java-exceptions.js';
import type { SparkConf } from '../../../rdd/spark-conf.js';
import type { SparkContext } from '../../../rdd/spark-context.js';
import { mergeOptions } from '../../../sources/options.js';
import { registerClass, registerObject } from '../../../values/class-registry.js';
import { clusterOf, type Cluster } from '../cluster.js';
import { cassandraClient, type CqlStatement } from '../tables.js';
import { datumOf, namedValues } from './conversions.js';
import { DriverRow } from './rows.js';

/** Converts the values for the statement's marks. `cql` is a whole statement that has the same marks. */
export function boundValues(
  cluster: Cluster,
  cql: string,
  values: readonly unknown[],
): CqlStatement['values'] {
  if (values.length === 0) return [];
  const markers = cassandraClient.call('parameterTypes', cluster, cql);
  if (markers.length === values.length) {
    return values.map((value, index) => datumOf(value, markers[index]));
  }
  throw new IllegalArgumentException(
    `The CQL has ${markers.length} ? marks, and is given ${values.length} values.`,
  );
}

class ResultSet {
  constructor(private readonly rows: DriverRow[]) {}

  one(): DriverRow | null {
    return this.rows.shift() ?? null;
  }

  all(): unknown {
    return javaListOf(this.rows.splice(0));
  }

  iterator(): unknown {
    return (this.all() as { iterator(): unknown }).iterator();
  }

  forEach(action: unknown): void {
    (this.all() as { forEach(action: unknown): void }).forEach(action);
  }

  wasApplied(): boolean {
    const [first] = this.rows;
    return first?.names[0] !== '[applied]' || first.values[0] === true;
  }

  [Symbol.iterator](): Iterator<DriverRow> {
    return this.rows.splice(0).values();
  }
}

class BoundStatement {
  constructor(
    readonly cql: string,
    readonly values: readonly unknown[] = [],
  ) {}

  bind(values: Iterable<unknown>): BoundStatement {
    return new BoundStatement(this.cql, [...values]);
  }
}

class Session {
  constructor(private readonly cluster: Cluster) {}

  execute(statement: string | BoundStatement, given: Iterable<unknown> = []): ResultSet {
    const { cql, values } =
      typeof statement === 'string' ? { cql: statement, values: [...given] } : statement;
    const { columns, rows } = cassandraClient.call('execute', this.cluster, {
      cql,
      values: boundValues(this.cluster, cql, values),
    });
    return new ResultSet(rows.map((row) => new DriverRow(...namedValues(row, columns))));
  }

  prepare(cql: string): BoundStatement {
    return new BoundStatement(cql);
  }

  /** The connections are shared, and stay open for the next user. */
  close(): void {}
}

class CassandraConnector {
  constructor(private readonly cluster: Cluster) {}

  openSession(): Session {
    return new Session(this.cluster);
  }

  withSessionDo(body: (session: Session) => unknown): unknown {
    return body(this.openSession());
  }
}

const DRIVER = 'com.datastax.oss.driver.api.core';
registerClass(`${DRIVER}.cql.ResultSet`, ResultSet, { serializable: false });
registerClass(`${DRIVER}.cql.BoundStatement`, BoundStatement);
registerClass(`${DRIVER}.cql.PreparedStatement`, BoundStatement);
registerClass(`${DRIVER}.CqlSession`, Session, { serializable: false });
registerClass('com.datastax.spark.connector.cql.CassandraConnector', CassandraConnector);
registerObject('com.datastax.spark.connector.cql.CassandraConnector', {
  apply: ({ settings }: SparkConf | SparkContext) =>
    new CassandraConnector(clusterOf(mergeOptions(settings))),
});
