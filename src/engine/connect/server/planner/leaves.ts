/** The relations that bring rows in: local data, files, tables and SQL. */
import type { Dataset } from '../../../api/dataset.js';
import { DataFrameReader } from '../../../api/io/data-frame-reader.js';
import { range } from '../../../api/session/creation.js';
import { StructType } from '../../../api/types/struct-type.js';
import { unsupported } from '../../../errors/spark-errors.js';
import type { Parameters } from '../../../sql/analyzer/analyze.js';
import { parseStatement, parseTableName } from '../../../sql/parser/parse.js';
import type { UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import type { DataType, StructType as Schema } from '../../../sql/types/data-type.js';
import { invalidPlan, required } from '../../protocol/invalid-plan.js';
import {
  entriesOfPairs,
  type Message,
  type Pairs,
  type Relation,
} from '../../protocol/messages.js';
import { typeFromMessage } from '../../values/data-types.js';
import { literalFromMessage } from '../../values/literals.js';
import { readArrow } from '../../values/read-arrow.js';
import type { RelationHandlers } from './operators.js';
import { forgetAllPlans } from './plan-cache.js';
import { refuse } from './refusals.js';
import { asSchema, schemaFromText } from './schemas.js';
import type { Step } from './step.js';

/** Whether values of one type can be read as the other without a cast. */
function storesAlike(left: DataType, right: DataType): boolean {
  if (left.kind === 'null') return true;
  if (left.kind === 'array' && right.kind === 'array') {
    return storesAlike(left.element, right.element);
  }
  if (left.kind === 'map' && right.kind === 'map') {
    return storesAlike(left.key, right.key) && storesAlike(left.value, right.value);
  }
  if (left.kind === 'decimal' && right.kind === 'decimal') {
    return left.scale === right.scale && left.precision <= right.precision;
  }
  if (left.kind !== 'struct' || right.kind !== 'struct') return left.kind === right.kind;
  return (
    left.fields.length === right.fields.length &&
    left.fields.every(({ type }, index) => storesAlike(type, right.fields[index].type))
  );
}

function localData(
  chunks: readonly Uint8Array[],
  schemaText: string | undefined,
  step: Step,
): UnresolvedRelation {
  const declared = schemaText ? schemaFromText(schemaText, step.conf) : undefined;
  const parts = chunks.map(readArrow);
  const schema = required(parts[0]?.schema ?? declared, 'a schema for the local data');
  if (!parts.every((part) => storesAlike(part.schema, schema))) {
    throw invalidPlan('The chunks of the local data differ in their types.');
  }
  const rows = parts.flatMap((part) => part.rows);
  if (!declared || storesAlike(schema, declared)) {
    return { kind: 'local', schema: declared ?? schema, rows };
  }
  const names = declared.fields.map(({ name }) => name);
  return {
    kind: 'toSchema',
    input: { kind: 'nameColumns', input: { kind: 'local', schema, rows }, names },
    schema: declared,
  };
}

function readerWith(
  options: Pairs | undefined,
  schema: Schema | undefined,
  step: Step,
): DataFrameReader {
  const reader = new DataFrameReader(step.spark);
  for (const [name, value] of entriesOfPairs(options)) reader.option(name, value);
  return schema ? reader.schema(StructType.of(schema)) : reader;
}

function read({ namedTable, dataSource, isStreaming }: Message<'Read'>, step: Step): Dataset {
  if (isStreaming) refuse('isStreaming');
  if (namedTable) {
    return readerWith(namedTable.options, undefined, step).table(
      namedTable.unparsedIdentifier ?? '',
    );
  }
  const {
    format,
    schema,
    options,
    paths = [],
    predicates,
  } = required(dataSource, 'a table or a source to read');
  const reader = readerWith(options, schema ? schemaFromText(schema, step.conf) : undefined, step);
  if (predicates) {
    const named = new Map(
      entriesOfPairs(options).map(([name, value]) => [name.toLowerCase(), value]),
    );
    return reader.jdbcByPredicates(
      named.get('url') ?? '',
      named.get('dbtable') ?? '',
      predicates,
      [],
    );
  }
  return (format ? reader.format(format) : reader).load(paths);
}

function parametersOf(
  { args = [], posArgs = [], namedArguments = [], posArguments }: Message<'Sql'>,
  step: Step,
): Parameters {
  const named = new Map([
    ...args.map(({ key = '', value }) => [key, literalFromMessage(value)] as const),
    ...namedArguments.map(({ key = '', value }) => [key, step.expression(value)] as const),
  ]);
  return {
    named,
    positional: [
      ...posArgs.map((value) => literalFromMessage(value)),
      ...step.expressions(posArguments),
    ],
  };
}

export function isQuery({ query = '' }: Message<'Sql'>, step: Pick<Step, 'conf'>): boolean {
  return parseStatement(query, step.conf).kind === 'query';
}

function sql(message: Message<'Sql'>, step: Step): Dataset {
  try {
    return step.spark.sql(message.query ?? '', parametersOf(message, step));
  } finally {
    if (!isQuery(message, step)) forgetAllPlans();
  }
}

/** `spark.sql("… {df}", df=df)`: each DataFrame is a view for as long as the text is analyzed. */
function sqlOverFrames(message: Message<'Sql'>, frames: readonly Relation[], step: Step): Dataset {
  const views = step.spark.state.temporaryViews;
  const named = frames.map(({ subqueryAlias }) => {
    const { alias = '', input } = required(
      subqueryAlias,
      'a name for a DataFrame that the SQL reads',
    );
    return { alias, query: step.sideInput(input).relation, hidden: views.get(alias) };
  });
  for (const { alias, query } of named) views.set(alias, { query });
  try {
    return sql(message, step);
  } finally {
    for (const { alias, hidden } of named) {
      if (hidden) views.set(alias, hidden);
      else views.delete(alias);
    }
  }
}

export const LEAVES: RelationHandlers = {
  read,
  sql,
  range: ({ start = 0n, end = 0n, step: stride = 0n, numPartitions }, { spark }) =>
    range(spark, start, end, stride, numPartitions).as(undefined),
  localRelation: ({ data, schema }, step) => localData(data ? [data] : [], schema, step),
  cachedLocalRelation() {
    throw unsupported(
      'large local data from a client before Spark 4.1',
      'Write it to a file and read that.',
    );
  },

  chunkedCachedLocalRelation({ dataHashes = [], schemaHash }, step) {
    const { artifacts } = step.surroundings.session;
    const schema = schemaHash && Buffer.from(artifacts.localData(schemaHash)).toString();
    return localData(
      dataHashes.map((hash) => artifacts.localData(hash)),
      schema,
      step,
    );
  },

  cachedRemoteRelation: ({ relationId = '' }, { surroundings }) =>
    required(
      surroundings.session.checkpoints.get(relationId),
      'a checkpoint that this session has',
    ),

  unresolvedTableValuedFunction: ({ functionName = '', arguments: args }, step) => ({
    kind: 'tableFunction',
    name: parseTableName(functionName, step.conf),
    args: step.expressions(args),
  }),

  parse({ input, format = 'unspecified', schema, options }, step) {
    if (format === 'unspecified') throw invalidPlan('The format to parse is missing.');
    return readerWith(options, schema && asSchema(typeFromMessage(schema)), step)[format](
      step.sideInput(input),
    );
  },

  withRelations({ root, references = [] }, step) {
    if (root?.sql) return sqlOverFrames(root.sql, references, step);
    const own = references.map((relation) => [relation.common?.planId ?? 0n, relation] as const);
    return step.input(root, { references: new Map([...step.surroundings.references, ...own]) });
  },
};
