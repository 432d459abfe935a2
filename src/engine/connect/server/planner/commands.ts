import { randomUUID } from 'node:crypto';
import { Column } from '../../../api/column.js';
import * as storage from '../../../api/dataset/storage.js';
import { DataFrameWriter } from '../../../api/io/data-frame-writer.js';
import { TableWriter } from '../../../api/io/table-writer.js';
import { rowsOf } from '../../../api/dataset/execution.js';
import { typeToJson } from '../../../sql/types/type-json.js';
import { invalidPlan } from '../../protocol/invalid-plan.js';
import { dispatch, entriesOfPairs, type Handlers, type Message } from '../../protocol/messages.js';
import { batchOfRows, writeArrow } from '../../values/write-arrow.js';
import type { ClientSession } from '../client-session.js';
import { expressionsFrom } from './expressions.js';
import { isQuery } from './leaves.js';
import type { Observation } from './nodes.js';
import { forgetAllPlans } from './plan-cache.js';
import { refuse } from './refusals.js';
import { translatePlan } from './relations.js';

export interface Outcome {
  readonly response?: Message<'ExecutePlanResponse'>;
  readonly observations?: readonly Observation[];
}

function refuseTableFeatures({
  clusteringColumns,
  withSchemaEvolution,
}: Message<'Write'> | Message<'WriteTo'>): void {
  if (clusteringColumns) refuse('clusteringColumns');
  if (withSchemaEvolution) refuse('withSchemaEvolution');
}

function write(message: Message<'Write'>, session: ClientSession): Outcome {
  const {
    source,
    path,
    table,
    mode = 'unspecified',
    sortColumnNames,
    partitioningColumns,
    bucketBy,
  } = message;
  refuseTableFeatures(message);
  const { dataset, observations } = translatePlan(message.input, session);
  const writer = new DataFrameWriter(dataset);
  if (source) writer.format(source);
  if (mode !== 'unspecified') writer.mode(mode);
  if (partitioningColumns) writer.partitionBy(partitioningColumns);
  if (bucketBy) writer.bucketBy(bucketBy.numBuckets ?? 0, bucketBy.bucketColumnNames ?? []);
  if (sortColumnNames) writer.sortBy(sortColumnNames);
  for (const [name, value] of entriesOfPairs(message.options)) writer.option(name, value);
  if (!table) writer.save(path);
  else if (table.saveMethod === 'insertInto') writer.insertInto(table.tableName ?? '');
  else writer.saveAsTable(table.tableName ?? '');
  return { observations };
}

function writeTo(message: Message<'WriteTo'>, session: ClientSession): Outcome {
  const { tableName = '', provider, partitioningColumns, mode = 'unspecified' } = message;
  if (mode === 'unspecified') throw invalidPlan('writeTo has no mode.');
  refuseTableFeatures(message);
  const node = translatePlan(message.input, session);
  const writer = new TableWriter(node.dataset, tableName);
  if (provider) writer.using(provider);
  if (partitioningColumns) {
    const scope = {
      conf: session.spark.state.conf,
      inputs: [[node]],
      subquery: () => refuse(undefined),
    };
    writer.partitionedBy(
      expressionsFrom(partitioningColumns, scope).map((expression) => new Column(expression)),
    );
  }
  for (const [name, value] of entriesOfPairs(message.options)) writer.option(name, value);
  for (const [name, value] of entriesOfPairs(message.tableProperties)) {
    writer.tableProperty(name, value);
  }
  writer[mode]();
  return { observations: node.observations };
}

/** A query is only checked, and goes back as it came. Anything else runs, and its rows go back. */
function sqlCommand(
  { input, sql: query, ...parameters }: Message<'SqlCommand'>,
  session: ClientSession,
): Outcome {
  const relation = input ?? { sql: { query, ...parameters } };
  const { conf } = session.spark.state;
  const wasQuery = isQuery(relation.sql ?? relation.withRelations?.root?.sql ?? {}, { conf });
  const { dataset } = translatePlan(relation, session);
  if (wasQuery) return { response: { sqlCommandResult: { relation } } };
  forgetAllPlans();
  const { schema } = dataset;
  const data = writeArrow(
    schema,
    batchOfRows(rowsOf(dataset), schema.fields.length),
    conf.timeZone,
  );
  return {
    response: {
      sqlCommandResult: {
        relation: { localRelation: { data, schema: JSON.stringify(typeToJson(schema)) } },
      },
    },
  };
}

const COMMANDS: Handlers<Message<'Command'>, ClientSession, Outcome> = {
  writeOperation: write,
  writeOperationV2: writeTo,
  sqlCommand,

  createDataframeView({ input, name = '', isGlobal, replace }, session) {
    const [create, createOrReplace] = isGlobal
      ? [storage.createGlobalTempView, storage.createOrReplaceGlobalTempView]
      : [storage.createTempView, storage.createOrReplaceTempView];
    (replace ? createOrReplace : create)(translatePlan(input, session).dataset, name);
    return {};
  },

  checkpointCommand({ relation, eager = false }, session) {
    const relationId = randomUUID();
    session.checkpoints.set(
      relationId,
      storage.localCheckpoint(translatePlan(relation, session).dataset, eager),
    );
    return { response: { checkpointCommandResult: { relation: { relationId } } } };
  },

  removeCachedRemoteRelationCommand({ relation: { relationId = '' } = {} }, { checkpoints }) {
    const dataset = checkpoints.get(relationId);
    if (dataset) storage.unpersist(dataset);
    checkpoints.delete(relationId);
    return {};
  },
};

export function runCommand(command: Message<'Command'>, session: ClientSession): Outcome {
  try {
    return dispatch(command, COMMANDS, session, refuse);
  } finally {
    if (!command.sqlCommand) forgetAllPlans();
  }
}
