import { parseQuery } from '../sql/parser/parse.js';
import type { View } from '../sql/session/session-state.js';
import { SqlConf } from '../sql/session/sql-conf.js';
import type { ViewRecord } from './records.js';

export function storedView(record: ViewRecord): View {
  const { text, schema, schemaMode, queryColumns } = record;
  const conf = new SqlConf(new Map(Object.entries(record.settings)));
  const query = parseQuery(text, conf);
  return { query, conf, database: record.currentDatabase, text, schema, schemaMode, queryColumns };
}
