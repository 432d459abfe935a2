import type { DataSource } from '../sources/data-source.js';
import { cassandraSource } from './cassandra/cassandra-source.js';
import { JdbcRelation } from './jdbc/jdbc-relation.js';
import { saveToJdbc } from './jdbc/save-to-jdbc.js';
import { kafkaSource } from './kafka/kafka-source.js';

const PACKAGE = /^org\.apache\.spark\.sql\.(execution\.datasources\.)?/;

/** The source of a format that is another system, and not files. */
export function findSystem(provider: string): DataSource | undefined {
  const name = provider.toLowerCase().replace(PACKAGE, '');
  if (name === 'jdbc') return { load: (request) => new JdbcRelation(request), save: saveToJdbc };
  if (name === 'cassandra') return cassandraSource;
  return name === 'kafka' ? kafkaSource : undefined;
}
