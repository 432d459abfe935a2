import { unsupported } from '../../../errors/spark-errors.js';

type Refusal = readonly [feature: string, advice?: string];

const NO_USER_CODE =
  'Its server runs no Python or JVM code. Use built-in functions, or CREATE FUNCTION in SQL.';
const STREAMING: Refusal = [
  'Structured Streaming',
  'Use spark.read and write, or run it on Spark.',
];
const UDF: Refusal = ['Python and JVM UDFs', NO_USER_CODE];
const TABLE_UDF: Refusal = ['Python table functions (UDTFs)', NO_USER_CODE];
const DATA_SOURCE: Refusal = ['Python data sources', NO_USER_CODE];
const MLLIB: Refusal = ['MLlib'];

/** By the field of the relation, expression or command. */
const REFUSALS: Readonly<Record<string, Refusal>> = {
  commonInlineUserDefinedFunction: UDF,
  registerFunction: UDF,
  typedAggregateExpression: UDF,
  mapPartitions: [
    'UDFs over partitions (mapInPandas, mapInArrow, foreach, map, flatMap)',
    NO_USER_CODE,
  ],
  groupMap: ['UDFs over groups (applyInPandas, applyInArrow, mapGroups)', NO_USER_CODE],
  coGroupMap: ['UDFs over cogroups', NO_USER_CODE],
  commonInlineUserDefinedTableFunction: TABLE_UDF,
  registerTableFunction: TABLE_UDF,
  commonInlineUserDefinedDataSource: DATA_SOURCE,
  registerDataSource: DATA_SOURCE,
  isStreaming: STREAMING,
  withinWatermark: STREAMING,
  applyInPandasWithState: STREAMING,
  writeStreamOperationStart: STREAMING,
  streamingQueryCommand: STREAMING,
  streamingQueryManagerCommand: STREAMING,
  streamingQueryListenerBusCommand: STREAMING,
  mlRelation: MLLIB,
  mlCommand: MLLIB,
  asOfJoin: ['as-of joins'],
  nearestByJoin: ['nearestByJoin'],
  zip: ['DataFrame.zip'],
  relationChanges: ['change data feeds'],
  directShufflePartitionId: ['repartitionById'],
  mergeIntoTableCommand: ['mergeInto'],
  clusteringColumns: ['clusterBy'],
  withSchemaEvolution: ['withSchemaEvolution'],
  getResourcesCommand: ['cluster resources'],
  createResourceProfileCommand: ['resource profiles'],
  executeExternalCommand: ['external commands'],
  pipelineCommand: ['declarative pipelines'],
};

export function refuse(field: string | undefined): never {
  throw unsupported(
    ...(REFUSALS[field ?? ''] ?? ['an empty or unknown part of a Spark Connect plan']),
  );
}
