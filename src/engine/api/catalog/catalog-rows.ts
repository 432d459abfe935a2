import { databaseOf, isTable, type Relation } from '../../catalog/lookup.js';
import { storedName } from '../../catalog/names.js';
import { CATALOG_NAME, type DatabaseRecord } from '../../catalog/records.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { toEncodedUri } from '../../io/paths.js';
import { builtinName, isBuiltin } from '../../sql/analyzer/expressions/function-lookup.js';
import { commentOf, relationSchema } from '../../sql/commands/describe.js';
import { builtinUsage } from '../../sql/commands/function-listing.js';
import type { NameParts } from '../../sql/plan/unresolved-expression.js';
import type { SessionState } from '../../sql/session/session-state.js';
import type { DatumRow } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';

export function databaseRow({ name, comment = '', location }: DatabaseRecord): DatumRow {
  return [name, CATALOG_NAME, comment, toEncodedUri(location)];
}

export function tableRow(session: SessionState, relation: Relation): DatumRow {
  if (relation.kind === 'temporary') {
    const namespace = relation.isGlobal ? [databaseOf(session, relation)] : [];
    return [relation.name, null, namespace, relation.view.comment ?? null, 'TEMPORARY', true];
  }
  const { name, database, comment = null, kind } = relation;
  return [name, CATALOG_NAME, [database], comment, kind.toUpperCase(), false];
}

export function columnRows(session: SessionState, relation: Relation): DatumRow[] {
  const table = isTable(relation) ? relation : undefined;
  return relationSchema(session, relation).fields.map((field) => [
    field.name,
    commentOf(field),
    catalogString(field.type),
    field.nullable,
    table?.partitionBy.includes(field.name) ?? false,
    table?.bucketing?.columns.includes(field.name) ?? false,
    table?.clusterBy?.includes(field.name) ?? false,
  ]);
}

/** No function here has a JVM class, so that column is NULL. */
export function functionRow(session: SessionState, parts: NameParts): DatumRow | undefined {
  if (parts.length === 1 && session.functions.has(parts[0]))
    return [parts[0], null, null, 'N/A.', null, true];
  const builtin = builtinName(parts);
  if (isBuiltin(builtin)) return [builtin, null, null, builtinUsage(builtin), null, true];
  const stored = warehouseOf(session).storedFunction(storedName(session, parts));
  return stored && [stored.name, CATALOG_NAME, [stored.database], 'N/A.', null, false];
}
