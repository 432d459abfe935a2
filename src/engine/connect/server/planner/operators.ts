/** The operators that the unresolved plan has too. */
import { attributeColumn, Column } from '../../../api/column.js';
import type { Dataset } from '../../../api/dataset.js';
import { zipWithIndex } from '../../../api/dataset/lambdas.js';
import {
  coalesce,
  repartition,
  repartitionByRange,
  sample,
  sortWithinPartitions,
} from '../../../api/dataset/rows.js';
import { groupBy } from '../../../api/grouping/relational.js';
import { isSparkThrowable } from '../../../errors/spark-errors.js';
import { literal } from '../../../sql/parser/expressions/nodes.js';
import type {
  UnresolvedExpression,
  UnresolvedGroupingSets,
} from '../../../sql/plan/unresolved-expression.js';
import type { JoinRelation, UnresolvedRelation } from '../../../sql/plan/unresolved-relation.js';
import { INT } from '../../../sql/types/data-type.js';
import { isOrderable } from '../../../sql/types/type-relations.js';
import { invalidPlan, required } from '../../protocol/invalid-plan.js';
import { JOIN_TYPES } from '../../protocol/join-types.js';
import {
  entriesOfPairs,
  type Expression,
  type Handlers,
  type Message,
  type Relation,
} from '../../protocol/messages.js';
import { metadataFromJson, typeFromMessage } from '../../values/data-types.js';
import { literalFromMessage } from '../../values/literals.js';
import { sortOrderFrom } from './expressions.js';
import { refuse } from './refusals.js';
import { asSchema } from './schemas.js';
import type { Step } from './step.js';

export type RelationHandlers = Handlers<Relation, Step, Dataset | UnresolvedRelation>;

type Unary = { readonly input?: Relation };
type Rest = UnresolvedRelation extends infer R
  ? R extends { input: unknown }
    ? Omit<R, 'input'>
    : never
  : never;

/** The input is taken first, because the operator's expressions look for their columns in it. */
function over<M extends Unary>(rest: (message: M, step: Step) => Rest) {
  return (message: M, step: Step): UnresolvedRelation => {
    const input = step.input(message.input).relation;
    return { ...rest(message, step), input };
  };
}

function join(message: NonNullable<Relation['join']>, step: Step, lateral = false): JoinRelation {
  const { joinType = 'unspecified', joinCondition, usingColumns, joinDataType } = message;
  if (joinType === 'unspecified') throw invalidPlan('The join has no type.');
  const left = step.input(message.left).relation;
  const right = step.rightInput(message.right, lateral).relation;
  const condition = joinCondition && step.expression(joinCondition);
  const pairs = joinDataType && {
    leftIsStruct: !!joinDataType.isLeftStruct,
    rightIsStruct: !!joinDataType.isRightStruct,
  };
  return {
    kind: 'join',
    left,
    right,
    type: JOIN_TYPES[joinType],
    condition,
    using: usingColumns,
    lateral,
    pairs,
  };
}

function groupingSetsOf(
  message: Message<'Aggregate'>,
  keys: UnresolvedExpression[],
  step: Step,
): UnresolvedGroupingSets | undefined {
  const { groupType: form, groupingSets = [] } = message;
  if (form === 'cube' || form === 'rollup') {
    return { kind: 'groupingSets', form, sets: keys.map((key) => [key]) };
  }
  if (form !== 'groupingSets') return undefined;
  const sets = groupingSets.map(({ groupingSet }) => step.expressions(groupingSet));
  return { kind: 'groupingSets', form: 'sets', sets, columns: keys };
}

function aggregate(message: Message<'Aggregate'>, step: Step): Dataset | UnresolvedRelation {
  const { pivot, groupingExpressions, aggregateExpressions } = message;
  const input = step.input(message.input);
  if (pivot) {
    const values = pivot.values?.map((value) => new Column(literalFromMessage(value)));
    return groupBy(input, step.columns(groupingExpressions))
      .pivot(new Column(step.expression(pivot.col)), values)
      .agg(step.columns(aggregateExpressions));
  }
  const keys = step.expressions(groupingExpressions);
  const sets = groupingSetsOf(message, keys, step);
  const retained = step.conf.getBoolean('spark.sql.retainGroupColumns') ? keys : [];
  const expressions = [...retained, ...step.expressions(aggregateExpressions)];
  return { kind: 'aggregate', input: input.relation, grouping: sets ? [sets] : keys, expressions };
}

/** Clients write `zipWithIndex` as `*` and a function that only Spark's planner knows. */
function indexColumnName([star, index, ...rest]: readonly Expression[]): string | undefined {
  const isIndex =
    index?.alias?.expr?.unresolvedFunction?.functionName === 'distributed_sequence_id';
  return isIndex && star.unresolvedStar && rest.length === 0 ? index.alias!.name?.[0] : undefined;
}

/** As with a name, dropping a column that is not there changes nothing. */
function droppable(column: Expression, step: Step): UnresolvedExpression[] {
  try {
    return step.expressions([column]);
  } catch (error) {
    if (isSparkThrowable(error) && error.condition === 'CANNOT_RESOLVE_DATAFRAME_COLUMN') return [];
    throw error;
  }
}

function sampled(message: Message<'Sample'>, step: Step): Dataset | UnresolvedRelation {
  const {
    lowerBound = 0,
    upperBound = 0,
    withReplacement = false,
    seed,
    deterministicOrder,
  } = message;
  const input = step.input(message.input);
  if (lowerBound === 0 && !deterministicOrder) {
    return sample(input, withReplacement, upperBound, seed);
  }
  const keys = input.plan.output
    .filter(({ type }) => deterministicOrder && isOrderable(type))
    .map(attributeColumn);
  return {
    kind: 'sample',
    input: sortWithinPartitions(input, keys).relation,
    lowerBound,
    upperBound,
    withReplacement,
    seed,
  };
}

export const OPERATORS: RelationHandlers = {
  join: (message, step) => join(message, step),
  lateralJoin: (message, step) => join(message, step, true),
  aggregate,
  sample: sampled,

  project({ input, expressions = [] }, step) {
    const source = input ? step.input(input) : step.spark.dataFrame({ kind: 'oneRow' });
    const indexName = indexColumnName(expressions);
    if (indexName !== undefined) return zipWithIndex(source, indexName);
    return { kind: 'project', input: source.relation, expressions: step.expressions(expressions) };
  },

  filter: over(({ condition }, step) => ({
    kind: 'filter',
    condition: step.expression(condition),
  })),
  limit: over(({ limit = 0 }) => ({ kind: 'limit', count: literal(limit, INT) })),
  tail: over(({ limit = 0 }) => ({ kind: 'tail', count: literal(limit, INT) })),
  offset: over(({ offset = 0 }) => ({ kind: 'offset', count: literal(offset, INT) })),
  subqueryAlias: over(({ alias = '' }) => ({ kind: 'alias', name: alias })),
  toDf: over(({ columnNames = [] }) => ({ kind: 'nameColumns', names: columnNames })),
  toSchema: over(({ schema }) => ({ kind: 'toSchema', schema: asSchema(typeFromMessage(schema)) })),
  hint: over(({ name = '', parameters }, step) => ({
    kind: 'hint',
    name,
    parameters: step.expressions(parameters),
  })),

  sort: over(({ order = [], isGlobal = false }, step) => ({
    kind: 'sort',
    order: order.map((key) => sortOrderFrom(key, step)),
    global: isGlobal,
  })),

  deduplicate: over(({ columnNames = [], allColumnsAsKeys, withinWatermark }) => {
    if (withinWatermark) refuse('withinWatermark');
    return { kind: 'distinct', columns: allColumnsAsKeys ? undefined : [...new Set(columnNames)] };
  }),

  drop: over(({ columns = [], columnNames = [] }, step) => ({
    kind: 'drop',
    columns: [...columns.flatMap((column) => droppable(column, step)), ...columnNames],
  })),

  withColumns: over(({ aliases = [] }, step) => ({
    kind: 'withColumns',
    columns: aliases.map(({ name, expr, metadata }) => ({
      name: required(name?.[0], "a column's name"),
      expression: step.expression(expr),
      metadata: metadataFromJson(metadata),
    })),
  })),

  withColumnsRenamed: over(({ renames = [], renameColumnsMap }) => ({
    kind: 'renameColumns',
    renames: [
      ...entriesOfPairs(renameColumnsMap).map(([from, to]) => ({ from, to })),
      ...renames.map(({ colName = '', newColName = '' }) => ({ from: colName, to: newColName })),
    ],
  })),

  unpivot: over(({ ids, values, variableColumnName = '', valueColumnName = '' }, step) => ({
    kind: 'unpivot',
    ids: step.expressions(ids),
    values: values && step.expressions(values.values).map((value) => ({ columns: [value] })),
    variableColumn: variableColumnName,
    valueColumns: [valueColumnName],
    includeNulls: true,
  })),

  setOp(
    {
      leftInput,
      rightInput,
      setOpType: operator = 'unspecified',
      isAll = false,
      byName,
      allowMissingColumns,
    },
    step,
  ) {
    if (operator === 'unspecified') throw invalidPlan('The set operation has no type.');
    const sides = {
      left: step.input(leftInput).relation,
      right: step.sideInput(rightInput).relation,
    };
    return { kind: 'setOperation', operator, ...sides, all: isAll, byName, allowMissingColumns };
  },

  repartition: ({ input, numPartitions = 0, shuffle }, step) =>
    (shuffle ? repartition : coalesce)(step.input(input), numPartitions),

  repartitionByExpression({ input, partitionExprs = [], numPartitions }, step) {
    const source = step.input(input);
    const count = numPartitions === undefined ? [] : [numPartitions];
    const byRange = partitionExprs.some(({ sortOrder }) => sortOrder);
    return (byRange ? repartitionByRange : repartition)(
      source,
      ...count,
      ...step.columns(partitionExprs),
    );
  },

  // A watermark has no effect on a batch query.
  withWatermark: ({ input }, step) => step.input(input),

  collectMetrics({ input, name = '', metrics }, step) {
    const source = step.input(input);
    step.observations.push({
      name,
      planId: step.planId,
      metrics: groupBy(source).agg(step.columns(metrics)),
    });
    return source;
  },
};
