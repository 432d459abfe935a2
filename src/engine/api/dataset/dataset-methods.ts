import { REMOTE_DATASET_METHODS } from '../../connect/client/api/dataset-methods.js';
import { withRemoteMethods } from '../../connect/client/api/remote-of.js';
import { toUri } from '../../io/paths.js';
import { printOut } from '../../runtime/output.js';
import { resultKey } from '../../sql/plan/result-key.js';
import { operatorsOf } from '../../sql/plan/traversal.js';
import { registerObject } from '../../values/class-registry.js';
import { stringHash } from '../../values/hashing.js';
import { Tuple2 } from '../../values/tuples.js';
import type { Dataset } from '../dataset.js';
import type { Encoder } from '../encoders/encoder.js';
import { explainDataset, QueryExecution } from '../explain/explain.js';
import { groupByKey } from '../grouping/key-value.js';
import { cube, groupBy, groupingSets, rollup } from '../grouping/relational.js';
import { DataFrameWriter } from '../io/data-frame-writer.js';
import { TableWriter } from '../io/table-writer.js';
import { javaListOf } from '../scala-values.js';
import { refuseStreaming } from '../session/session-methods.js';
import { schemaText, StructType } from '../types/struct-type.js';
import { constructorText } from '../types/type-text.js';
import * as actions from './actions.js';
import * as columns from './columns.js';
import * as joins from './joins.js';
import * as lambdas from './lambdas.js';
import { NaFunctions } from './na-functions.js';
import { observe } from './observation.js';
import { rdd } from './partitions.js';
import * as rows from './rows.js';
import { StatFunctions } from './stat-functions.js';
import * as storage from './storage.js';
import { describe, summary } from './summary.js';
import { transpose } from './transpose.js';

function inputFiles({ plan }: Dataset): string[] {
  const files = [...operatorsOf(plan)].flatMap(
    (node) => (node.kind === 'scan' && node.source.files?.()) || [],
  );
  return [...new Set(files.map(({ path }) => toUri(path).replace(/^file:\/+/, 'file:///')))];
}

const properties = {
  sparkSession: ({ session }: Dataset) => session,
  encoder: ({ encoder }: Dataset) => encoder,
  queryExecution: (dataset: Dataset) => new QueryExecution(dataset),
  schema: ({ schema }: Dataset) => StructType.of(schema),
  printSchema: ({ schema }: Dataset, depth?: number) => printOut(`${schemaText(schema, depth)}\n`),
  columns: ({ plan }: Dataset) => plan.output.map(({ name }) => name),
  dtypes: ({ plan }: Dataset) =>
    plan.output.map(({ name, type }) => new Tuple2(name, constructorText(type))),
  isLocal: ({ plan }: Dataset) => plan.kind === 'local',
  isStreaming: () => false,
  inputFiles,
  explain: (dataset: Dataset, mode?: string | boolean) =>
    printOut(`${explainDataset(dataset, mode)}\n`),
  semanticHash: ({ plan }: Dataset) => stringHash(resultKey(plan)),
  sameSemantics: (left: Dataset, right: Dataset) => resultKey(left.plan) === resultKey(right.plan),
};

export const datasetMethods = {
  ...properties,
  ...actions,
  ...columns,
  ...joins,
  ...lambdas,
  ...rows,
  ...storage,
  groupBy,
  rollup,
  cube,
  groupingSets,
  groupByKey,
  describe,
  summary,
  transpose,
  observe,
  rdd,
  agg: (dataset: Dataset, ...aggregates: unknown[]): Dataset => groupBy(dataset).agg(...aggregates),
  aggNamed: (dataset: Dataset, ...pairs: unknown[]): Dataset => groupBy(dataset).aggNamed(...pairs),
  asTyped: (dataset: Dataset, encoder: Encoder): Dataset => dataset.as(encoder),
  transform: (dataset: Dataset, f: (dataset: Dataset) => Dataset): Dataset => f(dataset),
  randomSplitAsList: (dataset: Dataset, weights: unknown[], seed: bigint): unknown =>
    javaListOf(rows.randomSplit(dataset, weights, seed)),
  na: (dataset: Dataset): NaFunctions => new NaFunctions(dataset),
  stat: (dataset: Dataset): StatFunctions => new StatFunctions(dataset),
  write: (dataset: Dataset): DataFrameWriter => new DataFrameWriter(dataset),
  writeTo: (dataset: Dataset, table: string): TableWriter => new TableWriter(dataset, table),
  writeStream: refuseStreaming,
  // A watermark has no effect on a batch query.
  withWatermark: (dataset: Dataset): Dataset => dataset,
};

registerObject(
  'org.apache.spark.sql.DatasetMethods',
  withRemoteMethods(datasetMethods, REMOTE_DATASET_METHODS, (dataset: Dataset) => dataset.session),
);
