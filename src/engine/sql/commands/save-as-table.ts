import { storageOf } from '../../catalog/hive-formats.js';
import { isTable, notATable } from '../../catalog/lookup.js';
import { quoteStored, relationExists, storedName } from '../../catalog/names.js';
import type { TableRecord } from '../../catalog/records.js';
import { isSystemTable } from '../../catalog/system-tables.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import type { SaveMode } from '../../sources/data-source.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { asDeclared } from '../../sources/files/file-source.js';
import { findFileFormat } from '../../sources/find-source.js';
import { schemaOf, type Plan } from '../plan/plan.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import type { SessionState } from '../session/session-state.js';
import type { TableClauses } from './command.js';
import { requireVacant, storeTable } from './create-table.js';
import { insertIntoTable, refuseSelfOverwrite } from './insert.js';
import { defineTable } from './table-definition.js';

const WHEN_TAKEN = { overwrite: 'replace', error: 'fail', ignore: 'keep', append: 'keep' } as const;

/** An append goes by name, and must describe the table as it is. */
function append(
  session: SessionState,
  table: TableRecord,
  plan: Plan,
  clauses: TableClauses,
): void {
  const differs = (given: unknown, own: unknown): boolean =>
    JSON.stringify(given)?.toLowerCase() !== JSON.stringify(own)?.toLowerCase();
  const provider = clauses.provider!;
  const hasFormat =
    table.hive || isSystemTable(table)
      ? provider.toLowerCase() === table.provider.toLowerCase()
      : findFileFormat(provider) === storageOf(table).format;
  const { fields } = table.schema;
  const hasColumns = fields.every(
    ({ name }) => indexOfField(plan.output, name, session.conf.caseSensitive) >= 0,
  );
  const problem =
    (!hasFormat && `has the format ${table.provider}, not ${provider}`) ||
    ((!hasColumns || fields.length !== plan.output.length) &&
      `has the columns ${fields.map(({ name }) => name).join(', ')}`) ||
    (differs(clauses.partitionBy ?? [], table.partitionBy) &&
      `is partitioned by [${table.partitionBy.join(', ')}]`) ||
    (differs(clauses.bucketing, table.bucketing) && 'is bucketed in another way');
  if (problem)
    throw new AnalysisException(
      `The append does not match ${quoteStored(table)}, which ${problem}.`,
    );
  const query = { kind: 'analyzed', plan } as const;
  insertIntoTable(
    table,
    { overwrite: false, byName: true, options: clauses.options, query },
    { session },
  );
}

export function saveAsTable(
  session: SessionState,
  name: NameParts,
  plan: Plan,
  mode: SaveMode,
  clauses: TableClauses,
): void {
  const id = storedName(session, name);
  const existing = warehouseOf(session).relation(id);
  if (existing) {
    if (mode === 'ignore') return;
    if (mode === 'error') throw relationExists(id);
    if (!isTable(existing)) throw notATable(name, 'saveAsTable');
    if (mode === 'append') return append(session, existing, plan, clauses);
    refuseSelfOverwrite(plan, existing);
  }
  const table = defineTable(session, id, clauses, schemaOf(plan).fields.map(asDeclared));
  if (table.kind === 'external' && mode === 'error') requireVacant(table);
  const isStored = storeTable(session, table, WHEN_TAKEN[mode], plan);
  // Another shell made the table first, so these rows are added to its.
  if (!isStored && mode === 'append') saveAsTable(session, name, plan, mode, clauses);
}
