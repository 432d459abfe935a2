import { findFileFormat } from '../sources/find-source.js';
import { loadFiles } from '../sources/files/load-files.js';
import { mergeOptions } from '../sources/options.js';
import type { Properties } from '../sql/commands/command.js';
import type { RowSource } from '../sql/plan/row-source.js';
import type { NameParts } from '../sql/plan/unresolved-expression.js';
import type { SessionState, View } from '../sql/session/session-state.js';
import { cachedPlanOf } from './cached-relations.js';
import { storedName } from './names.js';
import { qualifiedName } from './records.js';
import { storedView } from './stored-views.js';
import { isSystemTable, systemSource } from './system-tables.js';
import { tableSource } from './table-source.js';
import { warehouseOf } from './warehouse.js';

export type ResolvedTable = { readonly qualifiedName: NameParts } & (
  { readonly source: RowSource } | { readonly view: View }
);

/** A table or a view of the warehouse, or files named as in ``json.`path` ``. */
export function resolveTable(
  session: SessionState,
  name: NameParts,
  options?: Properties,
): ResolvedTable | undefined {
  const warehouse = warehouseOf(session);
  const id = storedName(session, name);
  const record = warehouse.relation(id);
  if (!record) {
    const format = name.length === 2 && !warehouse.database(id.database) && findFileFormat(name[0]);
    if (!format) return undefined;
    const request = { session, paths: [name[1]], options: mergeOptions(options) };
    return { qualifiedName: name, source: loadFiles(format, request) };
  }
  const found = { qualifiedName: qualifiedName(record) };
  const plan = cachedPlanOf(record);
  if (plan) return { ...found, view: { query: { kind: 'analyzed', plan } } };
  if (record.kind === 'view') return { ...found, view: storedView(record) };
  const sourceOf = isSystemTable(record) ? systemSource : tableSource;
  return { ...found, source: sourceOf(session, record, options) };
}
