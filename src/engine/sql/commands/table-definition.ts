/** From the clauses of CREATE TABLE, or a writer's settings, to the record of a table. */
import { fieldOf, requireDefaultsAllowed } from '../../catalog/column-defaults.js';
import {
  HIVE_FORMATS,
  resolveHiveStorage,
  storageFromOptions,
  storageOf,
} from '../../catalog/hive-formats.js';
import { quoteStored, requireDatabase, requireStorableName } from '../../catalog/names.js';
import { currentUser, type StoredName, type TableRecord } from '../../catalog/records.js';
import { isSystemTable, systemSource } from '../../catalog/system-tables.js';
import {
  analysisError,
  AnalysisException,
  ParseException,
  unsupported,
} from '../../errors/spark-errors.js';
import { resolvePath, toUri } from '../../io/paths.js';
import * as formats from '../../sources/files/file-format.js';
import { loadFiles } from '../../sources/files/load-files.js';
import { mergeOptions, textOption } from '../../sources/options.js';
import { requirePartitionable } from '../../sources/writing/stage-files.js';
import type { SessionState } from '../session/session-state.js';
import { STRING, structField, structType, type StructField } from '../types/data-type.js';
import { quoteIdentifier } from '../types/type-names.js';
import { asNullable } from '../types/type-relations.js';
import type { TableClauses } from './command.js';

const MOST_BUCKETS = 100_000;

type Storage = Pick<TableRecord, 'provider' | 'isPlain' | 'hive' | 'options'>;

export function resolveStorage(clauses: TableClauses, session: SessionState): Storage {
  const { provider, hive } = clauses;
  const prefersHive = session.conf.getBoolean('spark.sql.legacy.createHiveTableByDefault');
  if (provider?.toLowerCase() === 'hive' || (provider === undefined && (hive || prefersHive))) {
    return { provider: 'hive', ...resolveHiveStorage(hive ?? storageFromOptions(clauses.options)) };
  }
  const entries = Object.entries(clauses.options ?? {});
  const options = Object.fromEntries(entries.filter(([key]) => key.toLowerCase() !== 'path'));
  if (provider !== undefined) return { provider, options };
  return { provider: session.conf.get('spark.sql.sources.default')!, isPlain: true, options };
}

export function givenLocation({ location, options }: TableClauses): string | undefined {
  const path = textOption(mergeOptions(options), 'path');
  if (location === undefined || path === undefined) return location ?? path;
  throw new ParseException('Give the path in LOCATION or in OPTIONS, not in both.');
}

function checkLayout(
  { bucketing, clusterBy }: TableClauses,
  partitionNames: readonly string[],
): void {
  if (clusterBy && (bucketing || partitionNames.length > 0)) {
    const other = bucketing ? 'BUCKETING' : 'PARTITIONED_BY';
    throw analysisError(
      `SPECIFY_CLUSTER_BY_WITH_${other}_IS_NOT_ALLOWED`,
      'CLUSTER BY goes with neither buckets nor partitions.',
    );
  }
  if (!bucketing) return;
  if (bucketing.count < 1 || bucketing.count > MOST_BUCKETS) {
    throw analysisError('INVALID_BUCKET_COUNT', `A table has from 1 to ${MOST_BUCKETS} buckets.`);
  }
  const partitionKeys = partitionNames.map((name) => name.toLowerCase());
  const shared = [...bucketing.columns, ...bucketing.sortColumns].find((name) =>
    partitionKeys.includes(name.toLowerCase()),
  );
  if (shared !== undefined)
    throw new AnalysisException(
      `${quoteIdentifier(shared)} cannot serve both partitions and buckets.`,
    );
}

/** That SerDe knows only strings, whatever the statement declares. */
function asOpenCsvColumn({ name }: StructField): StructField {
  return { ...structField(name, STRING), metadata: { comment: 'from deserializer' } };
}

/** `fields` is left out where the files are to tell the schema. */
export function defineTable(
  session: SessionState,
  id: StoredName,
  clauses: TableClauses,
  fields?: readonly StructField[],
): TableRecord {
  const database = requireDatabase(session, id.database);
  requireStorableName(id.name);
  const given = givenLocation(clauses);
  const location = resolvePath(given ?? `./${id.name}`, database.location);
  const storage = { ...resolveStorage(clauses, session), properties: clauses.properties ?? {} };
  const facts = { ...id, created: Date.now(), owner: currentUser(), comment: clauses.comment };
  if (isSystemTable(storage)) {
    if (clauses.partitionBy?.length || clauses.bucketing) {
      throw unsupported(`partitions or buckets in a ${storage.provider} table`);
    }
    const schema = fields ? structType(fields) : systemSource(session, storage).schema;
    const kind = given === undefined ? 'managed' : 'external';
    return { ...facts, ...storage, kind, schema, location, partitionBy: [], partitions: [] };
  }
  const { format, options } = storageOf(storage);
  const partitioning = clauses.partitionBy ?? [];
  const added = partitioning.flatMap((part) =>
    typeof part === 'string' ? [] : fieldOf(part, session),
  );
  let partitionNames = partitioning.map((part) => (typeof part === 'string' ? part : part.name));
  let all = fields && [...fields, ...added];
  if (!all) {
    const source = loadFiles(format, {
      session,
      options,
      paths: given === undefined ? [] : [toUri(location)],
    });
    all = [...source.schema.fields];
    partitionNames = source.layout.partitionFields.map(({ name }) => name);
  }
  const columnNamed = (name: string): StructField => {
    const field = all[formats.indexOfField(all, name, session.conf.caseSensitive)];
    if (field) return field;
    const message = `${quoteStored(id)} has no column ${quoteIdentifier(name)} to organize it by.`;
    throw analysisError('COLUMN_NOT_DEFINED_IN_TABLE', message);
  };
  formats.requireDistinctFields(structType(all), session.conf.caseSensitive);
  formats.requireDistinctNames(partitionNames, session.conf.caseSensitive);
  const partitionColumns = partitionNames.map(columnNamed);
  requirePartitionable(partitionColumns, all.length);
  const data = all.filter((field) => !partitionColumns.includes(field));
  formats.requireSupportedTypes(format, structType(data));
  requireDefaultsAllowed(storage, all);
  const { bucketing, clusterBy } = clauses;
  checkLayout(clauses, partitionNames);
  const stored = storage.hive === HIVE_FORMATS.csv ? data.map(asOpenCsvColumn) : data;
  return {
    ...facts,
    kind: given === undefined ? 'managed' : 'external',
    schema: asNullable(structType([...stored, ...partitionColumns])),
    ...storage,
    location,
    partitionBy: partitionColumns.map(({ name }) => name),
    partitions: [],
    clusterBy: clusterBy?.map((name) => columnNamed(name).name),
    bucketing: bucketing && {
      count: bucketing.count,
      columns: bucketing.columns.map((name) => columnNamed(name).name),
      sortColumns: bucketing.sortColumns.map((name) => columnNamed(name).name),
    },
  };
}
