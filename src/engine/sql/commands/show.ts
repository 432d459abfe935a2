import * as lookup from '../../catalog/lookup.js';
import { matchesPattern } from '../../catalog/names.js';
import { CATALOG_NAME, qualifiedName } from '../../catalog/records.js';
import { warehouseOf } from '../../catalog/warehouse.js';
import { StructType } from '../../api/types/struct-type.js';
import { analysisError } from '../../errors/spark-errors.js';
import { asQueried } from '../../sources/files/file-source.js';
import type { SessionState } from '../session/session-state.js';
import { BOOLEAN, STRING, structField, structType } from '../types/data-type.js';
import type { DatumRow } from '../types/datum.js';
import { quoteName } from '../types/type-names.js';
import { requirePartitioned } from './alter-partitions.js';
import { listedDatabase, partsOf, type CommandContext } from './command-context.js';
import { textResult } from './command.js';
import type * as nodes from './command.js';
import { relationSchema } from './describe.js';
import * as specs from './partition-specs.js';
import {
  nameList,
  partitionDetails,
  relationDetails,
  sortedEntries,
  type Details,
} from './relation-details.js';

type Result = nodes.CommandResult;

function oneColumn(name: string, values: readonly string[]): Result {
  return textResult(
    [name],
    values.map((value) => [value]),
  );
}

function relationList(columns: readonly string[], rows: readonly DatumRow[]): Result {
  const fields = columns.map((name) =>
    structField(name, name === 'isTemporary' ? BOOLEAN : STRING, false),
  );
  return { schema: structType(fields), rows };
}

function relationRow(session: SessionState, relation: lookup.Relation): DatumRow {
  return [lookup.databaseOf(session, relation), relation.name, relation.kind === 'temporary'];
}

function matchingRelations(
  command: Pick<nodes.ShowInDatabase, 'database' | 'pattern'>,
  context: CommandContext,
): lookup.Relation[] {
  const relations = lookup.listRelations(
    context.session,
    listedDatabase(command.database, context),
  );
  return relations.filter(({ name }) => matchesPattern(name, command.pattern));
}

export function showInDatabase(command: nodes.ShowInDatabase, context: CommandContext): Result {
  const { session } = context;
  const matches = (name: string): boolean => matchesPattern(name, command.pattern);
  if (command.kind === 'showCatalogs') return oneColumn('catalog', [CATALOG_NAME].filter(matches));
  if (command.kind === 'showDatabases') {
    return oneColumn('namespace', warehouseOf(session).databaseNames().filter(matches));
  }
  const onlyViews = command.kind === 'showViews';
  const relations = matchingRelations(command, context).filter(
    (own) => !onlyViews || !lookup.isTable(own),
  );
  const columns = ['namespace', onlyViews ? 'viewName' : 'tableName', 'isTemporary'];
  return relationList(
    columns,
    relations.map((relation) => relationRow(session, relation)),
  );
}

export function showTableExtended(
  command: nodes.ShowTableExtended,
  context: CommandContext,
): Result {
  const { session } = context;
  const detailsOf = (relation: lookup.Relation): Details => {
    if (command.partition && lookup.isTable(relation)) {
      const { values } = specs.resolveWholeSpec(session, relation, command.partition);
      return partitionDetails(relation, specs.requirePartitions(relation, values)[0]);
    }
    const details: Details =
      relation.kind === 'temporary'
        ? [
            ['Table', relation.name],
            ['Type', 'VIEW'],
          ]
        : relationDetails(relation);
    if (lookup.isTable(relation) && relation.partitionBy.length > 0) {
      details.push(['Partition Columns', nameList(relation.partitionBy)]);
    }
    const schema = structType(relationSchema(session, relation).fields.map(asQueried));
    return [...details, ['Schema', StructType.of(schema).treeString()]];
  };
  if (command.partition) {
    lookup.requireTable(
      session,
      [listedDatabase(command.database, context), command.pattern],
      'SHOW TABLE EXTENDED … PARTITION',
    );
  }
  const rows = matchingRelations(command, context).map((relation) => {
    const lines = detailsOf(relation).map(([label, value]) => `${label}: ${value}\n`);
    return [...relationRow(session, relation), lines.join('')];
  });
  return relationList(['namespace', 'tableName', 'isTemporary', 'information'], rows);
}

export function showColumns(command: nodes.ShowColumns, context: CommandContext): Result {
  const name = partsOf(command.name, context);
  const named = command.database ? partsOf(command.database, context) : [];
  const database = name.length === 1 ? named : [];
  if (
    name.length > 1 &&
    named.length > 0 &&
    named.at(-1)!.toLowerCase() !== name.at(-2)!.toLowerCase()
  ) {
    const message = `${quoteName(name)} is not in the database ${quoteName(named)}.`;
    throw analysisError('SHOW_COLUMNS_WITH_CONFLICT_NAMESPACE', message);
  }
  const relation = lookup.requireRelation(context.session, [...database, ...name]);
  return oneColumn(
    'col_name',
    relationSchema(context.session, relation).fields.map((field) => field.name),
  );
}

export function showPartitions(command: nodes.ShowPartitions, context: CommandContext): Result {
  const table = lookup.requireTable(
    context.session,
    partsOf(command.name, context),
    'SHOW PARTITIONS',
  );
  requirePartitioned(table, 'INVALID_PARTITION_OPERATION.PARTITION_SCHEMA_IS_EMPTY');
  const filter = specs.resolveSpec(context.session, table, command.partition);
  const partitions = table.partitions.filter((partition) => specs.matchesFilter(filter, partition));
  return oneColumn(
    'partition',
    partitions.map((partition) => specs.partitionName(table, partition)),
  );
}

export function showProperties(
  { name, key }: nodes.ShowProperties,
  context: CommandContext,
): Result {
  const relation = lookup.requireRelation(context.session, partsOf(name, context));
  if (relation.kind === 'temporary') return textResult(['key', 'value'], []);
  const options = Object.entries(relation.kind === 'view' ? {} : relation.options);
  const prefixed = Object.fromEntries(
    options.map(([option, value]) => [`option.${option}`, value]),
  );
  const entries = sortedEntries({ ...relation.properties, ...prefixed });
  if (key === undefined) return textResult(['key', 'value'], entries);
  const missing = `Table ${qualifiedName(relation).join('.')} does not have property: ${key}`;
  return textResult(['key', 'value'], [[key, new Map(entries).get(key) ?? missing]]);
}
