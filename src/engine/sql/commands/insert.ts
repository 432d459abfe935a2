import { resolveHiveStorage, storageOf } from '../../catalog/hive-formats.js';
import { isTable, notATable, requireRelation } from '../../catalog/lookup.js';
import { quoteStored } from '../../catalog/names.js';
import type { TableRecord } from '../../catalog/records.js';
import { insertIntoSource, isSystemTable, systemSource } from '../../catalog/system-tables.js';
import { partitionFields } from '../../catalog/table-source.js';
import { analysisError, AnalysisException, SparkException } from '../../errors/spark-errors.js';
import { markSuccess } from '../../io/commit/output-folder.js';
import { toUri } from '../../io/paths.js';
import { FileSource } from '../../sources/files/file-source.js';
import { findSource } from '../../sources/find-source.js';
import { mergeOptions } from '../../sources/options.js';
import { overwritesDynamically, saveFiles } from '../../sources/writing/save-files.js';
import { stageFiles } from '../../sources/writing/stage-files.js';
import { sourcesReading } from '../../sources/writing/stale-reads.js';
import { findNodes } from '../plan/find-nodes.js';
import type { Plan } from '../plan/plan.js';
import type { SessionState } from '../session/session-state.js';
import { quoteName } from '../types/type-names.js';
import { partsOf, planOf, type CommandContext } from './command-context.js';
import type { Insert, InsertDirectory, PartitionSpec } from './command.js';
import { conformRows } from './conform-rows.js';
import { isComplete, matchesFilter, resolveSpec, type PartitionFilter } from './partition-specs.js';
import { writeTable } from './write-table.js';

const PARTITION_MODE = 'hive.exec.dynamic.partition.mode';

/** Spark's rule. The write itself would be safe. */
export function refuseSelfOverwrite(plan: Plan, table: TableRecord): void {
  if (sourcesReading(plan, table.location).length === 0) return;
  const message = `${quoteStored(table)} cannot be overwritten by a query that reads it.`;
  throw analysisError('UNSUPPORTED_OVERWRITE.TABLE', message);
}

function requireStaticPartition(session: SessionState, filter: PartitionFilter): void {
  const isAllDynamic = filter.length > 0 && filter.every((value) => value === undefined);
  const mode =
    session.conf.get(PARTITION_MODE) ?? session.conf.get(`spark.hadoop.${PARTITION_MODE}`);
  if (!isAllDynamic || mode?.toLowerCase() === 'nonstrict') return;
  const advice = `Give PARTITION a value, or SET ${PARTITION_MODE}=nonstrict.`;
  throw new SparkException(`A Hive table needs one fixed partition value. ${advice}`);
}

/** PARTITION names every partition column, and those with values come first. */
function checkPartitionClause(
  table: TableRecord,
  spec: PartitionSpec,
  filter: PartitionFilter,
): void {
  const columns = table.partitionBy.join(', ');
  const firstOpen = filter.indexOf(undefined);
  if (spec.length !== filter.length) {
    throw new AnalysisException(`PARTITION must name all of the columns ${columns}.`);
  }
  if (firstOpen >= 0 && filter.slice(firstOpen).some((value) => value !== undefined)) {
    throw new AnalysisException(
      `Of the partition columns ${columns}, those with a fixed value must come first.`,
    );
  }
}

export function insertIntoTable(
  table: TableRecord,
  command: Omit<Insert, 'kind' | 'name'>,
  context: CommandContext,
): void {
  const { session } = context;
  const filter = resolveSpec(session, table, command.partition);
  const fixed = partitionFields(table).flatMap((field, index) =>
    filter[index] === undefined ? [] : [[field, filter[index]] as const],
  );
  const target = { name: quoteStored(table), fields: table.schema.fields, fixed: new Map(fixed) };
  const plan = conformRows(command, target, context);
  if (isSystemTable(table)) {
    return insertIntoSource(systemSource(session, table, command.options), plan, command.overwrite);
  }
  if (command.partition) checkPartitionClause(table, command.partition, filter);
  const storage = storageOf(table);
  const options = mergeOptions(storage.options, command.options);
  const isPartitioned = table.partitionBy.length > 0;
  const isDynamic = isPartitioned && (!!table.hive || overwritesDynamically(session, options));
  const isConverted = /^(parquet|orc)$/.test(storage.format.name);
  if (table.hive && !isConverted) requireStaticPartition(session, filter);
  const isOnePartition = isPartitioned && isComplete(filter);
  if (command.overwrite && !isDynamic && !isOnePartition && (!table.hive || isConverted)) {
    refuseSelfOverwrite(plan, table);
  }
  if (command.ifNotExists && table.partitions.some((part) => matchesFilter(filter, part))) return;
  const { partitionBy, bucketing } = table;
  writeTable(session, table, {
    filter,
    replaces: command.overwrite ? (isDynamic ? 'written' : 'matching') : undefined,
    stage(staging) {
      if (!table.hive) markSuccess(staging);
      return stageFiles({ ...storage, session, options, plan, partitionBy, bucketing }, staging);
    },
  });
}

export function insert(command: Insert, context: CommandContext): void {
  const { session } = context;
  const name = partsOf(command.name, context);
  const relation = requireRelation(session, name);
  if (isTable(relation)) return insertIntoTable(relation, command, context);
  const query = relation.kind === 'temporary' ? relation.view.query : undefined;
  if (query?.kind === 'source' && query.source.insert && !command.partition) {
    const target = { name: quoteName(name), fields: query.source.schema.fields, fixed: new Map() };
    return query.source.insert(conformRows(command, target, context), command.overwrite);
  }
  if (query?.kind === 'analyzed' && findNodes(query.plan, 'scan').length === 0) {
    const message = `${quoteName(name)} is a view of rows in memory, and takes no INSERT.`;
    throw analysisError('UNSUPPORTED_INSERT.RDD_BASED', message);
  }
  const source = query?.kind === 'source' && query.source instanceof FileSource && query.source;
  if (!source || source.layout.roots.length !== 1 || command.partition)
    throw notATable(name, 'INSERT');
  const { format, context: read, roots, partitionFields } = source.layout;
  const target = { name: quoteName(name), fields: source.schema.fields, fixed: new Map() };
  saveFiles(format, {
    session,
    plan: conformRows(command, target, context),
    options: mergeOptions(read.options, { path: toUri(roots[0]) }),
    mode: command.overwrite ? 'overwrite' : 'append',
    partitionBy: partitionFields.map((field) => field.name),
  });
  source.refresh();
}

export function insertDirectory(command: InsertDirectory, context: CommandContext): void {
  const path = command.path === undefined ? undefined : { path: command.path };
  const plan = planOf(command.query, context);
  const request = { session: context.session, plan, mode: 'overwrite', partitionBy: [] } as const;
  if (command.provider !== undefined) {
    return findSource(command.provider).save({
      ...request,
      options: mergeOptions(command.options, path),
    });
  }
  const storage = { provider: 'hive', properties: {}, ...resolveHiveStorage(command.hive ?? {}) };
  const { format, options } = storageOf(storage);
  saveFiles(format, { ...request, options: mergeOptions(options, path) });
}
