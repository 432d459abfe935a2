import { uncacheStored } from '../../catalog/cached-relations.js';
import { fieldOf } from '../../catalog/column-defaults.js';
import { storageOf } from '../../catalog/hive-formats.js';
import { isTable, requireRelation } from '../../catalog/lookup.js';
import { quoteStored, relationExists, requireDatabase, storedName } from '../../catalog/names.js';
import type { TableRecord } from '../../catalog/records.js';
import { fillSystemTable, isSystemTable } from '../../catalog/system-tables.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import {
  analysisError,
  ParseException,
  sparkError,
  SparkRuntimeException,
} from '../../errors/spark-errors.js';
import { changeFolder, requireReplaceable } from '../../io/commit/folder-change.js';
import { markSuccess } from '../../io/commit/output-folder.js';
import { fileSystemOf } from '../../io/file-system.js';
import { statusOf } from '../../io/listing.js';
import { isWithin, toUri } from '../../io/paths.js';
import { asDeclared } from '../../sources/files/file-source.js';
import { stageFiles } from '../../sources/writing/stage-files.js';
import { refreshPath } from '../../sources/writing/stale-reads.js';
import { schemaOf, type Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import type { StructField } from '../types/data-type.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { CreateTable, TableClauses } from './command.js';
import { sortedPartitions } from './partition-specs.js';
import { defineTable, givenLocation } from './table-definition.js';

/** What to do where a table of that name exists. */
export type WhenTaken = 'fail' | 'keep' | 'replace';

function isOccupied(location: string): boolean {
  const status = statusOf(location);
  return !!status && (!status.isFolder || fileSystemOf(location).list(location).length > 0);
}

export function requireVacant(table: TableRecord): void {
  if (!isOccupied(table.location)) return;
  const advice = 'Remove them, or make an external table of them with LOCATION.';
  const message = `${toUri(table.location)}, the folder for ${quoteStored(table)}, holds files. ${advice}`;
  throw sparkError(SparkRuntimeException, 'LOCATION_ALREADY_EXISTS', message);
}

function mayStore(session: SessionState, table: TableRecord, whenTaken: WhenTaken): boolean {
  requireDatabase(session, table.database);
  // Looking at the folder first finishes a creation that was cut short.
  const isVacant = !isOccupied(table.location);
  const existing = warehouseOf(session).relation(table);
  if (existing && whenTaken === 'keep') return false;
  if (existing && (whenTaken === 'fail' || !isTable(existing))) throw relationExists(table);
  const isOwnFolder = existing?.kind === 'managed' && existing.location === table.location;
  if (table.kind === 'managed' && !isVacant && !isOwnFolder) requireVacant(table);
  return true;
}

/** The table appears with all of the plan's rows, or not at all. False if another is kept. */
export function storeTable(
  session: SessionState,
  table: TableRecord,
  whenTaken: WhenTaken,
  plan?: Plan,
): boolean {
  const warehouse = warehouseOf(session);
  if (!plan && table.kind === 'external') {
    return warehouse.update(() => {
      const isFree = mayStore(session, table, whenTaken);
      if (isFree) warehouse.putRelation(table);
      return isFree;
    });
  }
  if (!warehouse.update(() => mayStore(session, table, whenTaken))) return false;
  if (plan && isSystemTable(table)) {
    fillSystemTable(session, table, plan, whenTaken === 'replace');
    return storeTable(session, table, whenTaken);
  }
  if (whenTaken === 'replace') requireReplaceable(table.location);
  return changeFolder(table.location, (change) => {
    const { partitionBy, bucketing } = table;
    const job = plan && { session, plan, partitionBy, bucketing, ...storageOf(table) };
    const written = job ? stageFiles(job, change.staging) : [];
    if (job && !table.hive) markSuccess(change.staging);
    const partitions = sortedPartitions(
      table,
      written.map((values) => ({ values })),
    );
    return warehouse.update(() => {
      if (!mayStore(session, table, whenTaken)) return false;
      const replaced = warehouse.relation(table);
      change.commit(() => {
        if (whenTaken === 'replace') change.remove();
        change.addStaged();
        warehouse.putRelation({ ...table, partitions }, change);
      });
      if (replaced?.kind === 'managed' && !isWithin(table.location, replaced.location)) {
        changeFolder(replaced.location, (old) => old.commit(() => old.remove()));
      }
      uncacheStored(table);
      refreshPath(table.location);
      return true;
    });
  });
}

function likeClauses(command: CreateTable, context: CommandContext): [TableClauses, StructField[]] {
  const name = partsOf(command.like!, context);
  const source = requireRelation(context.session, name);
  if (!isTable(source))
    return [command, schemaOf(planOf({ kind: 'table', name }, context)).fields.map(asDeclared)];
  const { provider, options, hive, partitionBy, bucketing } = source;
  const storage = hive
    ? { hive: { serde: hive.serde, properties: options } }
    : { provider, options };
  const { location, properties } = command;
  const own = command.provider || command.hive ? command : { ...storage, location, properties };
  return [{ ...own, partitionBy, bucketing }, [...source.schema.fields]];
}

export function unsupportedTableOperation(table: string, operation: string): Error {
  const message = `${table} does not support ${operation}: as in Spark, a table of files does not.`;
  return analysisError('UNSUPPORTED_FEATURE.TABLE_OPERATION', message);
}

export function createTable(command: CreateTable, context: CommandContext): void {
  const { session } = context;
  const id = storedName(session, partsOf(command.name, context));
  if (command.replace) throw unsupportedTableOperation(quoteStored(id), 'REPLACE TABLE');
  if (command.query && command.columns) {
    throw new ParseException(
      'CREATE TABLE … AS takes its columns from the query. Leave out the list.',
    );
  }
  if (command.external && givenLocation(command) === undefined) {
    throw analysisError(
      'CREATE_EXTERNAL_TABLE_WITHOUT_LOCATION',
      'An external table needs a LOCATION.',
    );
  }
  const plan = command.query && planOf(command.query, context);
  if (warehouseOf(session).relation(id)) {
    if (command.ifNotExists) return;
    throw relationExists(id);
  }
  const columns = plan
    ? schemaOf(plan).fields.map(asDeclared)
    : command.columns?.map((column) => fieldOf(column, session));
  const [clauses, fields] = command.like ? likeClauses(command, context) : [command, columns];
  const table = defineTable(session, id, clauses, fields);
  if (plan && table.kind === 'external') requireVacant(table);
  storeTable(session, table, command.ifNotExists ? 'keep' : 'fail', plan);
}
