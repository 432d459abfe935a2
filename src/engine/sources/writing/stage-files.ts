import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import {
  AnalysisException,
  analysisError,
  sparkError,
  SparkUnsupportedOperationException,
} from '../../errors/spark-errors.js';
import { analyze } from '../../sql/analyzer/analyze.js';
import type { Bucketing } from '../../sql/commands/command.js';
import { withLoweredPlan } from '../../sql/execution/execute.js';
import type { Attribute, Expression } from '../../sql/plan/expression.js';
import { schemaOf, type Plan, type Repartition } from '../../sql/plan/plan.js';
import type { UnresolvedExpression } from '../../sql/plan/unresolved-expression.js';
import type { SessionState } from '../../sql/session/session-state.js';
import { INT, STRING, structType, type StructField } from '../../sql/types/data-type.js';
import { catalogString, quotedTypeName, quoteIdentifier } from '../../sql/types/type-names.js';
import { containsType, isComplex } from '../../sql/types/type-relations.js';
import { indexOfField, requireDistinctFields, requireDistinctNames } from '../files/file-format.js';
import { requireSupportedTypes, type FileFormat } from '../files/file-format.js';
import { formatContext } from '../files/load-files.js';
import { partitionPath } from '../files/partition-paths.js';
import { integerOption, type Options } from '../options.js';
import { numberedNames } from './numbered-names.js';

export interface WriteJob {
  readonly session: SessionState;
  readonly format: FileFormat;
  readonly options: Options;
  readonly plan: Plan;
  readonly partitionBy: readonly string[];
  readonly bucketing?: Bucketing;
}

export type PartitionValues = readonly (string | null)[];

function columnNamed({ plan, session }: WriteJob, name: string): Attribute {
  const column = plan.output[indexOfField(plan.output, name, session.conf.caseSensitive)];
  if (column) return column;
  const schema = catalogString(schemaOf(plan));
  throw new AnalysisException(`There is no column ${quoteIdentifier(name)} in ${schema}.`);
}

export function requirePartitionable(fields: readonly StructField[], columnCount: number): void {
  const nested = fields.find(({ type }) => isComplex(type) || type.kind === 'null');
  if (nested) {
    const message = `A column of type ${quotedTypeName(nested.type)} cannot name folders.`;
    throw analysisError('INVALID_PARTITION_COLUMN_DATA_TYPE', message);
  }
  if (fields.length > 0 && fields.length === columnCount) {
    const message = 'At least one column must stay out of the partition columns.';
    throw analysisError('ALL_PARTITION_COLUMNS_NOT_ALLOWED', message);
  }
}

/** Gives the columns that go into the files. It touches nothing. */
export function checkWrite(job: WriteJob): Attribute[] {
  const { plan, format, session } = job;
  if (!format.write) {
    const message = `The ${format.name} format can only be read.`;
    throw sparkError(
      SparkUnsupportedOperationException,
      'UNSUPPORTED_FEATURE.WRITE_FOR_BINARY_SOURCE',
      message,
    );
  }
  requireDistinctFields(schemaOf(plan), session.conf.caseSensitive);
  requireDistinctNames(job.partitionBy, session.conf.caseSensitive);
  const partitionColumns = job.partitionBy.map((name) => columnNamed(job, name));
  requirePartitionable(partitionColumns, plan.output.length);
  const columns = plan.output.filter((column) => !partitionColumns.includes(column));
  const schema = structType(columns);
  if (containsType(schema, (type) => type.kind === 'struct' && type.fields.length === 0)) {
    const message = `The ${format.name} format cannot hold rows or structs with no columns.`;
    throw analysisError('EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE', message);
  }
  requireSupportedTypes(format, schema);
  format.checkSchema?.(schema, formatContext(session, job.options));
  return columns;
}

function resolved(expression: Expression): UnresolvedExpression {
  return { kind: 'resolved', expression };
}

function hashInto(count: number, values: readonly Expression[]): UnresolvedExpression {
  const hash = { kind: 'call', name: ['hash'], args: values.map(resolved), builtin: true } as const;
  const size = { kind: 'literal', value: count, type: INT } as const;
  return { kind: 'call', name: ['pmod'], args: [hash, size], builtin: true };
}

/** A closing `repartition(n)` asks for n files. Without one, a folder gets one. */
function closingRepartition(plan: Plan): Repartition | undefined {
  if (plan.kind === 'repartition') return plan.shuffle && plan.partitions! > 1 ? plan : undefined;
  const keepsPartitions = plan.kind === 'alias' || (plan.kind === 'sort' && !plan.global);
  return keepsPartitions ? closingRepartition(plan.input) : undefined;
}

function digits(text: string | null | undefined, width: number): string {
  return (text ?? '').padStart(width, '0');
}

/** Writes the plan's rows under `staging` in Spark's layout, and gives the partitions it made. */
export function stageFiles(job: WriteJob, staging: string): PartitionValues[] {
  const { session, bucketing, options } = job;
  const data = checkWrite(job);
  const partitionColumns = job.partitionBy.map((name) => columnNamed(job, name));
  const bucketColumns = bucketing?.columns.map((name) => columnNamed(job, name)) ?? [];
  const sortColumns = bucketing?.sortColumns.map((name) => columnNamed(job, name)) ?? [];
  const tasks = closingRepartition(job.plan);
  const isHashed = !!tasks && tasks.expressions.length > 0 && !tasks.order;
  const keyExpressions = [
    ...partitionColumns.map(resolved),
    ...(bucketing ? [hashInto(bucketing.count, bucketColumns)] : []),
    ...(isHashed ? [hashInto(tasks.partitions!, tasks.expressions)] : []),
  ].map((child): UnresolvedExpression => ({ kind: 'cast', child, type: STRING }));
  const order = sortColumns.map(
    (column) =>
      ({ kind: 'sortOrder', child: resolved(column), ascending: true, nullsFirst: true }) as const,
  );
  const source = { kind: 'analyzed', plan: job.plan } as const;
  const input =
    order.length > 0 ? ({ kind: 'sort', input: source, order, global: true } as const) : source;
  const expressions = [...data.map(resolved), ...keyExpressions];
  const plan = analyze({ kind: 'project', input, expressions }, session);

  const keys = numberedNames('c', expressions.length)
    .slice(data.length)
    .map((column) => `nullif(${column}, '')`);
  if (tasks && !isHashed) {
    const { order, partitions } = tasks;
    keys.push(
      order ? `ntile(${partitions}) OVER () - 1` : `(row_number() OVER () - 1) % ${partitions}`,
    );
  }
  const mostRows = integerOption(
    options,
    'maxRecordsPerFile',
    session.conf.getNumber('spark.sql.files.maxRecordsPerFile'),
  );
  const written = new Map<string, PartitionValues>();
  const id = randomUUID();
  const pathOf = (texts: PartitionValues, extension: string): string => {
    const values = texts.slice(0, partitionColumns.length);
    const rest = texts.slice(values.length);
    const bucket = bucketing ? `_${digits(rest.shift(), 5)}` : '';
    const task = digits(tasks && rest.shift(), 5);
    const piece = `${values.length > 0 || bucketing ? '.' : '-'}c${digits(rest.shift(), 3)}`;
    const folder = partitionPath(job.partitionBy, values);
    if (values.length > 0) written.set(folder, values);
    return join(staging, folder, `part-${task}-${id}${bucket}${piece}${extension}`);
  };
  withLoweredPlan(plan, session, (rows) => {
    const named = keys.map((key, index) => `CAST(${key} AS VARCHAR) AS k${index}`);
    const keyed = `SELECT ${[...numberedNames('c', data.length), ...named].join(', ')} FROM (${rows})`;
    job.format.write!({
      ...formatContext(session, options),
      sql: mostRows > 0 ? withPieceKey(keyed, keys.length, mostRows) : keyed,
      schema: schemaOf({ ...plan, output: data }),
      keyCount: keys.length + (mostRows > 0 ? 1 : 0),
      staging,
      pathOf,
    });
  });
  return [...written.values()];
}

/** Adds a key that starts a new file after every `mostRows` rows. */
function withPieceKey(sql: string, keyCount: number, mostRows: number): string {
  const partitioning =
    keyCount > 0 ? `PARTITION BY ${numberedNames('k', keyCount).join(', ')}` : '';
  const piece = `(row_number() OVER (${partitioning} ORDER BY place) - 1) // ${mostRows}`;
  const numbered = `SELECT *, row_number() OVER () AS place FROM (${sql})`;
  const key = `CAST(${piece} AS VARCHAR) AS k${keyCount}`;
  return `SELECT * EXCLUDE (place), ${key} FROM (${numbered}) ORDER BY place`;
}
