import { quoteStored } from '../../catalog/names.js';
import type { PartitionRecord, TableRecord } from '../../catalog/records.js';
import { partitionFields } from '../../catalog/table-source.js';
import { AnalysisException, analysisError } from '../../errors/spark-errors.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { partitionPath } from '../../sources/files/partition-paths.js';
import { castFunction } from '../functions/casts/cast-function.js';
import { datumToText } from '../functions/casts/to-text.js';
import { settingsFrom } from '../functions/settings.js';
import type { SessionState } from '../session/session-state.js';
import { STRING } from '../types/data-type.js';
import { quoteIdentifier } from '../types/type-names.js';
import type { PartitionSpec } from './command.js';

/** By partition column: its value in the one spelling that the catalog keeps, if it was given. */
export type PartitionFilter = readonly (string | null | undefined)[];

export function resolveSpec(
  session: SessionState,
  table: TableRecord,
  spec: PartitionSpec = [],
): PartitionFilter {
  const fields = partitionFields(table);
  const filter: (string | null | undefined)[] = fields.map(() => undefined);
  const settings = settingsFrom(session.conf.entries());
  const mode =
    session.conf.getChoice('spark.sql.storeAssignmentPolicy') === 'LEGACY' ? 'legacy' : 'ansi';
  for (const { name, value } of spec) {
    const index = indexOfField(fields, name, settings.caseSensitive);
    if (index < 0) {
      const message = `${quoteIdentifier(name)} is not a partition column of ${quoteStored(table)}.`;
      throw analysisError('PARTITIONS_NOT_FOUND', message);
    }
    if (value === undefined) continue;
    const { type } = fields[index];
    const datum = castFunction(STRING, type, mode, settings)(value);
    filter[index] =
      datum === null ? null : datumToText(datum, type, settings.timeZone, 'cast') || null;
  }
  return filter;
}

export function isComplete(filter: PartitionFilter): filter is PartitionRecord['values'] {
  return filter.every((value) => value !== undefined);
}

export function resolveWholeSpec(
  session: SessionState,
  table: TableRecord,
  spec?: PartitionSpec,
): PartitionRecord {
  const values = resolveSpec(session, table, spec);
  if (isComplete(values)) return { values };
  const columns = table.partitionBy.join(', ');
  throw new AnalysisException(`Name a partition of ${quoteStored(table)} by all of: ${columns}.`);
}

/** ALTER TABLE takes NULL for the partition without a value, and not the empty string. */
export function refuseEmptyValues(spec: PartitionSpec): void {
  const empty = spec.find(({ value }) => value === '');
  if (!empty) return;
  throw analysisError(
    'INVALID_PARTITION_SPEC',
    `The partition value of ${quoteIdentifier(empty.name)} is empty.`,
  );
}

export function matchesFilter(filter: PartitionFilter, { values }: PartitionRecord): boolean {
  return filter.every((value, index) => value === undefined || value === values[index]);
}

function describeFilter({ partitionBy }: TableRecord, filter: PartitionFilter): string {
  const pairs = partitionBy.flatMap((name, i) =>
    filter[i] === undefined ? [] : `${name} = ${filter[i]}`,
  );
  return `(${pairs.join(', ')})`;
}

export function requirePartitions(table: TableRecord, filter: PartitionFilter): PartitionRecord[] {
  const found = table.partitions.filter((partition) => matchesFilter(filter, partition));
  if (found.length > 0) return found;
  const message = `${quoteStored(table)} has no partition ${describeFilter(table, filter)}.`;
  throw analysisError('PARTITIONS_NOT_FOUND', message);
}

export function partitionExists(table: TableRecord, { values }: PartitionRecord): Error {
  const message = `${quoteStored(table)} has the partition ${describeFilter(table, values)} already.`;
  return analysisError('PARTITIONS_ALREADY_EXIST', message);
}

export function partitionName(table: TableRecord, { values }: PartitionRecord): string {
  return partitionPath(table.partitionBy, values);
}

/** In the order of their names. Of two with the same values, the first stays. */
export function sortedPartitions(
  table: TableRecord,
  partitions: readonly PartitionRecord[],
): PartitionRecord[] {
  const byName = new Map(
    [...partitions].reverse().map((part) => [partitionName(table, part), part]),
  );
  return [...byName.keys()].sort().map((name) => byName.get(name)!);
}
