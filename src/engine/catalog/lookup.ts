import { analysisError } from '../errors/spark-errors.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import type { SessionState, View } from '../sql/session/session-state.js';
import { quoteName } from '../sql/types/type-names.js';
import { relationNotFound, storedName } from './names.js';
import type { RelationRecord, TableRecord } from './records.js';
import { warehouseOf } from './warehouse.js';

export interface TemporaryRelation {
  readonly kind: 'temporary';
  readonly name: string;
  readonly isGlobal: boolean;
  readonly view: View;
}

export type Relation = TemporaryRelation | RelationRecord;

export function findRelation(session: SessionState, parts: NameParts): Relation | undefined {
  const view = session.findTemporaryView(parts);
  if (!view) return warehouseOf(session).relation(storedName(session, parts));
  const name = parts.at(-1)!.toLowerCase();
  return { kind: 'temporary', name, view, isGlobal: session.globalViews.get(name) === view };
}

export function requireRelation(session: SessionState, parts: NameParts): Relation {
  const relation = findRelation(session, parts);
  if (!relation) throw relationNotFound(parts);
  return relation;
}

export function isTable(relation: Relation): relation is TableRecord {
  return relation.kind === 'managed' || relation.kind === 'external';
}

export function notATable(parts: NameParts, operation: string): Error {
  const message = `${operation} needs a table, and ${quoteName(parts)} is a view.`;
  return analysisError('EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE', message);
}

export function requireTable(
  session: SessionState,
  parts: NameParts,
  operation: string,
): TableRecord {
  const relation = requireRelation(session, parts);
  if (!isTable(relation)) throw notATable(parts, operation);
  return relation;
}

/** What SHOW TABLES and `listTables` go through: a database's own, then the temporary views. */
export function listRelations(session: SessionState, database: string): Relation[] {
  const temporary = (views: ReadonlyMap<string, View>, isGlobal: boolean): Relation[] =>
    [...views]
      .sort(([left], [right]) => (left < right ? -1 : 1))
      .map(([name, view]) => ({ kind: 'temporary', name, view, isGlobal }));
  const own =
    database === session.globalDatabase
      ? temporary(session.globalViews, true)
      : warehouseOf(session).relations(database);
  return [...own, ...temporary(session.temporaryViews, false)];
}

/** The empty string for a view of the session. */
export function databaseOf(session: SessionState, relation: Relation): string {
  if (relation.kind !== 'temporary') return relation.database;
  return relation.isGlobal ? session.globalDatabase : '';
}
