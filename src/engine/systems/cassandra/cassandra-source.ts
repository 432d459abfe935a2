/** `format("org.apache.spark.sql.cassandra")`. */
import {
  IllegalArgumentException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { AnalysisException } from '../../errors/spark-errors.js';
import type { DataSource, LoadRequest, SaveMode } from '../../sources/data-source.js';
import { indexOfField } from '../../sources/files/file-format.js';
import { flagOption, integerOption, mergeOptions, type Options } from '../../sources/options.js';
import { withLoweredPlan } from '../../sql/execution/execute.js';
import type { QueryInputs } from '../../sql/execution/query-inputs.js';
import { streamSql } from '../../sql/execution/run-sql.js';
import { castFunction } from '../../sql/functions/casts/cast-function.js';
import { canCast } from '../../sql/functions/casts/cast-rules.js';
import { settingsFrom, type SqlSettings } from '../../sql/functions/settings.js';
import type { Plan } from '../../sql/plan/plan.js';
import type { RowSource, ScanRequest } from '../../sql/plan/row-source.js';
import type { SessionState } from '../../sql/session/session-state.js';
import {
  structField,
  structType,
  type DataType,
  type StructType,
} from '../../sql/types/data-type.js';
import type { Datum, DatumRow, MapDatum } from '../../sql/types/datum.js';
import { catalogString } from '../../sql/types/type-names.js';
import { sameType } from '../../sql/types/type-relations.js';
import { batchesOf } from '../bridge/row-batches.js';
import { PartitionedSource } from '../partitioned-scan.js';
import { predicatesOf } from '../predicates.js';
import { clusterOf, readSettingsOf, writeSettingsOf, type Cluster } from './cluster.js';
import { exactTypeOf, sqlTypeOf, type CqlColumn } from './cql-types.js';
import { keyConditions } from './pushdown.js';
import * as tables from './tables.js';

type Convert = (value: Datum) => Datum;

const { cassandraClient } = tables;
const LEAST_SPLITS = 4;

function presentConverter(from: DataType, column: CqlColumn, settings: SqlSettings): Convert {
  const { name, parts } = column.type;
  const to = exactTypeOf(column.type);
  const part = (type: DataType, index: number): Convert =>
    converter(type, { ...parts[index], name: column.name }, settings);
  if (from.kind === 'array' && to.kind === 'array') {
    const element = part(from.element, 0);
    return (value) => (value as Datum[]).map(element);
  }
  if (from.kind === 'map' && to.kind === 'map') {
    const [key, item] = [part(from.key, 0), part(from.value, 1)];
    return (value) => ({
      keys: (value as MapDatum).keys.map(key),
      values: (value as MapDatum).values.map(item),
    });
  }
  if (from.kind === 'struct' && name === 'udt') {
    const stray = from.fields.find((field) => indexOfField(parts, field.name) < 0);
    if (stray) {
      throw new AnalysisException(
        `The type of the column ${column.name} has no field ${stray.name}.`,
      );
    }
    const places = parts.map((field) => indexOfField(from.fields, field.name));
    const converters = places.map((place, index) =>
      place < 0 ? () => null : part(from.fields[place].type, index),
    );
    return (value) =>
      converters.map((convert, index) => convert((value as Datum[])[places[index]]));
  }
  // As with the connector, a number stands for milliseconds.
  if (from.kind === 'long' && name === 'timestamp') return (value) => (value as bigint) * 1000n;
  if (canCast(from, to, 'ansi')) return castFunction(from, to, 'ansi', settings);
  throw new AnalysisException(
    `The column ${column.name} holds ${name}, which ${catalogString(from)} does not fit.`,
  );
}

function converter(from: DataType, column: CqlColumn, settings: SqlSettings): Convert {
  const convert = presentConverter(from, column, settings);
  return (value) => (value === null ? null : convert(value));
}

class CassandraRelation extends PartitionedSource implements RowSource {
  readonly description: string;
  readonly schema: StructType;
  private readonly session: SessionState;
  private readonly settings: Options;
  private readonly cluster: Cluster;
  private readonly table: tables.CassandraTable;

  constructor({ session, options, schema }: LoadRequest) {
    super();
    const [keyspace, name] = [options.get('keyspace'), options.get('table')];
    if (!keyspace || !name) {
      throw new IllegalArgumentException(
        'A Cassandra source needs the options keyspace and table.',
      );
    }
    this.session = session;
    this.settings = mergeOptions(session.conf.entries(), options);
    this.cluster = clusterOf(this.settings);
    this.table = cassandraClient.call('describe', this.cluster, keyspace, name);
    const { columns, primaryKeyCount } = this.table;
    this.schema = structType(
      columns.map((column, index) =>
        structField(column.name, sqlTypeOf(column.type), index >= primaryKeyCount),
      ),
    );
    this.description = `CassandraRelation(${keyspace}.${name})`;
    if (schema && !sameType(schema, this.schema)) {
      throw new AnalysisException(
        `${keyspace}.${name} has the schema ${catalogString(this.schema)}, and takes no other.`,
      );
    }
  }

  partitionCount(): number {
    const { table, settings } = this;
    const asked = table.estimatedBytes !== undefined && integerOption(settings, 'splitCount', 0);
    return asked && asked > 0 ? asked : tables.splitCount(table, settings, LEAST_SPLITS);
  }

  scan(request: ScanRequest, inputs: QueryInputs): string {
    const { table, cluster, settings, schema } = this;
    const conditions = flagOption(settings, 'pushdown', true)
      ? keyConditions(table, predicatesOf(request.filters))
      : [];
    const columns = request.columns.map((column) => table.columns[column]);
    const selection = {
      columns,
      conditions,
      isByKey: conditions.length > 0,
      limit: request.mostRows || undefined,
    };
    const parts = tables.selectStatements(table, selection, this.partitionCount());
    const read = {
      cluster,
      settings: readSettingsOf(settings),
      types: columns.map(({ type }) => sqlTypeOf(type)),
    };
    return tables.scanCassandra({ read, parts }, schema, request, inputs);
  }

  insert(plan: Plan, overwrite: boolean): void {
    this.save(plan, overwrite ? 'overwrite' : 'append');
  }

  save(plan: Plan, mode: SaveMode): void {
    const { table, cluster, session } = this;
    const columns = plan.output.map(
      ({ name }) =>
        table.columns[indexOfField(table.columns, name)] ?? tables.columnNamed(table, name),
    );
    tables.requirePrimaryKey(table, columns);
    if (!this.mayWrite(mode)) return;
    const sqlSettings = settingsFrom(session.conf.entries());
    const converters = columns.map((column, index) =>
      converter(plan.output[index].type, column, sqlSettings),
    );
    const write = { cluster, table, columns, settings: writeSettingsOf(this.settings) };
    const send = (operation: 'write' | 'checkRows', sql: string): void => {
      function* rows(): Generator<DatumRow> {
        for (const row of streamSql(sql)) {
          yield converters.map((convert, index) => convert(row[index]));
        }
      }
      cassandraClient.feed(
        operation,
        batchesOf(
          rows(),
          columns.map(({ type }) => exactTypeOf(type)),
        ),
        write,
      );
    };
    withLoweredPlan(plan, session, (sql, inputs) => {
      if (mode !== 'overwrite') return send('write', sql);
      // Cassandra cannot roll back, so the old rows go only once every new one is at hand and sound.
      const stored = `SELECT * FROM ${inputs.materialize(sql)}`;
      send('checkRows', stored);
      cassandraClient.call('execute', cluster, {
        cql: `TRUNCATE ${tables.qualifiedName(table)}`,
        values: [],
      });
      send('write', stored);
    });
  }

  private mayWrite(mode: SaveMode): boolean {
    const { table, cluster } = this;
    if (mode === 'overwrite' && !flagOption(this.settings, 'confirm.truncate')) {
      const advice =
        'Set the option confirm.truncate to true, or use .mode("append"), which replaces rows by their keys.';
      throw new UnsupportedOperationException(`An overwrite empties the table first. ${advice}`);
    }
    if (mode === 'append' || mode === 'overwrite') return true;
    const probe = { cql: `SELECT * FROM ${tables.qualifiedName(table)} LIMIT 1`, values: [] };
    const isEmpty = cassandraClient.call('execute', cluster, probe).rows.length === 0;
    if (isEmpty || mode === 'ignore') return isEmpty;
    throw new AnalysisException(
      `${table.keyspace}.${table.name} holds rows already. Choose .mode("append").`,
    );
  }
}

export const cassandraSource: DataSource = {
  load: (request) => new CassandraRelation(request),
  save: (request) => new CassandraRelation(request).save(request.plan, request.mode),
};
