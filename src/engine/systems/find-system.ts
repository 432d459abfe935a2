import type { DataSource } from '../sources/data-source.js';
import { JdbcRelation } from './jdbc/jdbc-relation.js';
import { saveToJdbc } from './jdbc/save-to-jdbc.js';

/** The source of a format that is another system, and not files. */
export function findSystem(provider: string): DataSource | undefined {
  const name = provider
    .toLowerCase()
    .replace(/^org\.apache\.spark\.sql\.(execution\.datasources\.)?/, '');
  if (name === 'jdbc') return { load: (request) => new JdbcRelation(request), save: saveToJdbc };
  return undefined;
}
