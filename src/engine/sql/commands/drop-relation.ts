import { uncacheStored } from '../../catalog/cached-relations.js';
import { changeTable } from '../../catalog/change-table.js';
import { findRelation, isTable } from '../../catalog/lookup.js';
import { quoteStored, relationNotFound } from '../../catalog/names.js';
import type { RelationRecord } from '../../catalog/records.js';
import { dropTemporaryView } from '../../catalog/temporary-views.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { analysisError } from '../../errors/spark-errors.js';
import type { SessionState } from '../session/session-state.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { DropRelation } from './command.js';

/** Only a managed table's files go with it. */
export function dropStored(session: SessionState, record: RelationRecord): void {
  uncacheStored(record);
  if (record.kind === 'managed') {
    return changeTable(session, record, { commit: (change) => void change.remove() });
  }
  const warehouse = warehouseOf(session);
  warehouse.update(() => warehouse.removeRelation(record));
}

export function dropRelation(command: DropRelation, context: CommandContext): void {
  const { session } = context;
  const name = partsOf(command.name, context);
  const relation = findRelation(session, name);
  if (!relation) {
    if (command.ifExists) return;
    throw relationNotFound(name);
  }
  if (relation.kind === 'temporary') {
    dropTemporaryView(session, relation.name, relation.isGlobal);
  } else if (command.kind === 'dropView' && isTable(relation)) {
    const message = `${quoteStored(relation)} is a table. Drop it with DROP TABLE.`;
    throw analysisError('WRONG_COMMAND_FOR_OBJECT_TYPE', message);
  } else {
    dropStored(session, relation);
  }
}
