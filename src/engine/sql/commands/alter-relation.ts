import { dirname } from 'node:path';
import { cacheRelation, uncacheStored } from '../../catalog/cached-relations.js';
import { changeRecord, changeTable, reread } from '../../catalog/change-table.js';
import { formatNameOf, HIVE_FORMATS } from '../../catalog/hive-formats.js';
import { isTable, notATable, requireRelation, type Relation } from '../../catalog/lookup.js';
import * as names from '../../catalog/names.js';
import { qualifiedName, type RelationRecord, type TableRecord } from '../../catalog/records.js';
import { samePartition } from '../../catalog/table-source.js';
import { createTemporaryView } from '../../catalog/temporary-views.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { analysisError, unsupported } from '../../errors/spark-errors.js';
import { removeEmptyFolder } from '../../io/folders.js';
import { childPath, resolvePath } from '../../io/paths.js';
import type { NameParts } from '../plan/unresolved-expression.js';
import type { SessionState } from '../session/session-state.js';
import { quoteName } from '../types/type-names.js';
import { withAddedColumns, withChangedColumns } from './alter-columns.js';
import { addPartitions, dropPartitions, placedAt, renamePartition } from './alter-partitions.js';
import { partsOf, type CommandContext } from './command-context.js';
import type { AlterRelation, OtherTableOperation, Properties, TableChange } from './command.js';
import { requireVacant, unsupportedTableOperation } from './create-table.js';
import { withoutKeys } from './databases.js';
import { requireColumn } from './describe.js';
import { requirePartitions, resolveWholeSpec } from './partition-specs.js';
import { createView } from './views.js';

function renameStored(session: SessionState, record: RelationRecord, to: NameParts): void {
  const id = names.storedName(session, to.length === 1 ? [record.database, ...to] : to);
  if (id.database !== record.database) {
    const message = `A rename cannot move ${names.quoteStored(record)} to another database.`;
    throw analysisError('RENAME_TABLE_SOURCE_DESTINATION_DATABASE_MISMATCH', message);
  }
  names.requireStorableName(id.name);
  const warehouse = warehouseOf(session);
  const wasCached = uncacheStored(record);
  warehouse.update(() => {
    if (warehouse.relation(id)) throw names.relationExists(id);
    if (record.kind !== 'managed') return warehouse.renameRelation(reread(warehouse, record), id);
    const location = childPath(dirname(record.location), id.name);
    requireVacant({ ...record, ...id, location });
    removeEmptyFolder(location);
    changeTable(session, record, {
      commit(change, current) {
        change.move('', location);
        return { ...current, ...id, location };
      },
    });
  });
  if (wasCached) cacheRelation(session, qualifiedName(id));
}

function rename(session: SessionState, relation: Relation, to: NameParts): void {
  if (relation.kind !== 'temporary') return renameStored(session, relation, to);
  const { view, isGlobal } = relation;
  if (to.length > 1 && !isGlobal) {
    throw analysisError(
      'RENAME_TEMP_VIEW_WITH_DATABASE',
      'A temporary view belongs to no database.',
    );
  }
  if ((isGlobal ? session.globalViews : session.temporaryViews).has(to.at(-1)!)) {
    throw analysisError(
      'TABLE_OR_VIEW_ALREADY_EXISTS',
      `The view ${quoteName(to)} exists already.`,
    );
  }
  createTemporaryView(session, isGlobal ? to.slice(-1) : to, view, { global: isGlobal });
  (isGlobal ? session.globalViews : session.temporaryViews).delete(relation.name);
}

function withProperties<R extends RelationRecord>(record: R, change: TableChange): R {
  if (change.kind === 'unsetProperties') {
    const comment = change.keys.includes('comment') ? undefined : record.comment;
    return { ...record, comment, properties: withoutKeys(record.properties, change.keys) };
  }
  const { comment = record.comment, ...added } =
    change.kind === 'setProperties' ? change.properties : {};
  return { ...record, comment, properties: { ...record.properties, ...added } };
}

/** Hive's partitions keep the format that they were written in, where ours have the table's. */
function requireSameLayout(
  table: TableRecord,
  { serde, properties = {} }: { serde?: string; properties?: Properties },
): void {
  const changesLayout = ([key, value]: [string, string]): boolean =>
    /\.delim$|Char$|^serialization\./.test(key) && table.options[key] !== value;
  const changesSerde = serde !== undefined && serde !== table.hive?.serde;
  if (table.partitions.length === 0) return;
  if (!changesSerde && !Object.entries(properties).some(changesLayout)) return;
  const advice = 'Drop the partitions first, or copy the rows into a new table.';
  throw unsupported('changing the row format of a Hive table that has partitions', advice);
}

function alteredTable(session: SessionState, table: TableRecord, change: TableChange): TableRecord {
  switch (change.kind) {
    case 'addColumns':
      return withAddedColumns(session, table, change.columns);
    case 'changeColumns':
      return withChangedColumns(session, table, change.changes);
    case 'setClustering': {
      const clusterBy = change.columns.map(
        (name) => requireColumn(session, table.schema, name).name,
      );
      return { ...table, clusterBy };
    }
    case 'setSerde': {
      const { serde, properties } = change;
      if (serde && !table.hive)
        throw unsupportedTableOperation(names.quoteStored(table), 'SET SERDE');
      if (table.hive) requireSameLayout(table, change);
      const hive = serde ? HIVE_FORMATS[formatNameOf({ serde })] : table.hive;
      return { ...table, hive, options: { ...table.options, ...properties } };
    }
    case 'setLocation': {
      if (!change.partition) {
        const { location } = names.requireDatabase(session, table.database);
        return { ...table, location: resolvePath(change.location, location) };
      }
      const [old] = requirePartitions(
        table,
        resolveWholeSpec(session, table, change.partition).values,
      );
      const moved = placedAt(table, old, change.location);
      return {
        ...table,
        partitions: table.partitions.map((own) => (samePartition(own, old) ? moved : own)),
      };
    }
    default:
      return withProperties(table, change);
  }
}

export function alterRelation(command: AlterRelation, context: CommandContext): void {
  const { session } = context;
  const { change } = command;
  const name = partsOf(command.name, context);
  const relation = requireRelation(session, name);
  if (command.kind === 'alterView' && isTable(relation)) {
    const message = `${quoteName(name)} is a table. Change it with ALTER TABLE.`;
    throw analysisError('EXPECT_VIEW_NOT_TABLE.USE_ALTER_TABLE', message);
  }
  const renamesTemporary = relation.kind === 'temporary' && change.kind === 'rename';
  if (command.kind === 'alterTable' && !isTable(relation) && !renamesTemporary) {
    throw notATable(name, 'ALTER TABLE');
  }
  if (change.kind === 'rename') return rename(session, relation, partsOf(change.to, context));
  if (change.kind === 'setQuery') {
    const replacing = {
      kind: 'createView',
      replace: true,
      ifNotExists: false,
      as: change.as,
    } as const;
    if (relation.kind !== 'temporary') {
      return createView({ ...relation, ...replacing, name, scope: 'persistent' }, context);
    }
    const scope = relation.isGlobal ? 'global' : 'temporary';
    return createView({ ...replacing, name: [relation.name], scope }, context);
  }
  if (change.kind === 'setSchemaMode') {
    if (relation.kind === 'view')
      return changeRecord(session, relation, (view) => ({ ...view, schemaMode: change.mode }));
    throw analysisError(
      'UNSUPPORTED_FEATURE.TEMPORARY_VIEW_WITH_SCHEMA_BINDING_MODE',
      'Only a stored view has a schema mode.',
    );
  }
  if (relation.kind === 'temporary') {
    const message = `${quoteName(name)} is a temporary view, which has no properties.`;
    throw analysisError('EXPECT_PERMANENT_VIEW_NOT_TEMP', message);
  }
  if (relation.kind === 'view')
    return changeRecord(session, relation, (view) => withProperties(view, change));
  if (change.kind === 'addPartitions') return addPartitions(session, relation, change);
  if (change.kind === 'dropPartitions') return dropPartitions(session, relation, change);
  if (change.kind === 'renamePartition') return renamePartition(session, relation, change);
  changeRecord(session, relation, (current) => alteredTable(session, current, change));
  if (uncacheStored(relation)) cacheRelation(session, name);
}

export function refuseTableOperation(command: OtherTableOperation, context: CommandContext): never {
  const name = partsOf(command.name, context);
  if (!isTable(requireRelation(context.session, name))) throw notATable(name, command.operation);
  throw unsupportedTableOperation(quoteName(name), command.operation);
}
