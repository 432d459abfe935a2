import { parseQuery } from '../sql/parser/parse.js';
import { findNodes } from '../sql/plan/find-nodes.js';
import type { UnresolvedRelation } from '../sql/plan/unresolved-relation.js';
import type { View } from '../sql/session/session-state.js';
import { SqlConf } from '../sql/session/sql-conf.js';
import type { ViewRecord } from './records.js';

/** A `*` may stand for more columns later, so the view picks the ones that it was made with. */
export function withFixedColumns(
  query: UnresolvedRelation,
  names: readonly string[],
): UnresolvedRelation {
  const areDistinct = new Set(names.map((name) => name.toLowerCase())).size === names.length;
  if (!areDistinct || findNodes(query, 'star').length === 0) return query;
  const expressions = names.map((name) => ({ kind: 'column', name: [name] }) as const);
  return { kind: 'project', input: { kind: 'alias', name: 'view', input: query }, expressions };
}

export function storedView(record: ViewRecord): View {
  const { text, schema, schemaMode, queryColumns } = record;
  const conf = new SqlConf(new Map(Object.entries(record.settings)));
  const query = parseQuery(text, conf);
  const view = { conf, database: record.currentDatabase, text };
  if (schemaMode === 'EVOLUTION') return { ...view, query };
  const fixed = withFixedColumns(query, queryColumns);
  if (schemaMode !== 'TYPE EVOLUTION') return { ...view, query: fixed, schema };
  const names = schema.fields.map(({ name }) => name);
  return { ...view, query: { kind: 'nameColumns', input: fixed, names } };
}
