import { analysisError, isSparkThrowable } from '../../../errors/spark-errors.js';
import { type Attribute, type Expression, type SortOrder } from '../../plan/expression.js';
import { filter, over } from '../../plan/operators.js';
import type { Aggregate, Plan } from '../../plan/plan.js';
import { containsKind, referencesOf, replaceIn } from '../../plan/traversal.js';
import type {
  UnresolvedExpression,
  UnresolvedSortOrder,
} from '../../plan/unresolved-expression.js';
import type { SortRelation } from '../../plan/unresolved-relation.js';
import {
  rejectGenerators,
  rejectGrouping,
  rejectRowSubqueries,
  rejectSqlFunctions,
  rejectWindows,
  requireCondition,
  requireRowWise,
} from '../checks/placement.js';
import type { ColumnSource, Context, Scope } from '../context.js';
import { at, quoteExpression } from '../errors.js';
import { resolveExpression, sortOrder } from '../expressions/resolve-expression.js';
import { columnsOf } from '../names/column-set.js';
import { droppedColumns, lenient, overExposed } from '../names/expose.js';
import { Aggregation } from './aggregation.js';
import { isKeywordAll, ordinalOf } from './group-by.js';

/** The aggregate whose result `plan` is, as far as a filter or a sort above it is concerned. */
function aggregateBeneath(plan: Plan): Aggregate | undefined {
  const top = plan.kind === 'filter' ? plan.input : plan;
  if (top.kind !== 'project' || !top.overAggregate || top.hidesAggregate) return undefined;
  let next = top.input;
  while (next.kind !== 'aggregate' && 'input' in next) next = next.input;
  return next as Aggregate;
}

/** Lets a filter or a sort read more than its input shows: dropped columns, keys and aggregates. */
export class WideInput {
  readonly scope: Scope;
  private readonly aggregation?: Aggregation;

  constructor(
    private readonly input: Plan,
    context: Context,
    shown: ColumnSource = columnsOf(input),
    starless?: string,
  ) {
    const aggregate = aggregateBeneath(input);
    const fallback = aggregate ? lenient(columnsOf(aggregate.input)) : droppedColumns(input);
    this.scope = { context, input: columnsOf(input), sources: [shown, fallback], starless };
    this.aggregation = aggregate && Aggregation.extending(aggregate, context);
  }

  resolve(node: UnresolvedExpression): Expression {
    const expression = this.resolveNames(node);
    if (!this.aggregation) return expression;
    let isUngrouped = false;
    const rewritten = this.aggregation.rewriteClause(expression, (part) => {
      isUngrouped ||= part.kind === 'attribute' && !this.scope.input.byId(part.id);
      return undefined;
    });
    // A column that is not grouped by is out of reach, so its name can only mean an outer one.
    return isUngrouped
      ? resolveExpression(node, { ...this.scope, sources: [this.scope.input] })
      : rewritten;
  }

  /** In `SELECT a[0] AS a … ORDER BY a[0]` the alias has no parts, so `a` is the dropped column. */
  private resolveNames(node: UnresolvedExpression): Expression {
    try {
      return resolveExpression(node, this.scope);
    } catch (error) {
      if (!isSparkThrowable(error) || error.getCondition() !== 'INVALID_EXTRACT_BASE_FIELD_TYPE')
        throw error;
      return resolveExpression(node, { ...this.scope, sources: this.scope.sources.toReversed() });
    }
  }

  beneath(expressions: readonly Expression[], build: (input: Plan) => Plan): Plan {
    return overExposed(this.input, expressions, build, this.aggregation?.build());
  }
}

function hoistOuterAggregates(condition: Expression, { outer }: Context): Expression {
  if (!outer) return condition;
  return replaceIn(condition, (node) =>
    node.kind === 'aggregate' && containsKind(node, 'outer') ? outer.hoist(node) : undefined,
  );
}

export function resolveFilter(node: UnresolvedExpression, input: Plan, context: Context): Plan {
  return at(node.position, () => {
    const wide = new WideInput(input, context);
    const condition = hoistOuterAggregates(wide.resolve(node), context);
    rejectWindows(condition, 'WHERE');
    rejectGrouping(condition);
    rejectGenerators(condition);
    requireCondition(condition);
    if (containsKind(condition, 'aggregate')) {
      throw analysisError(
        'INVALID_WHERE_CONDITION',
        `WHERE cannot hold an aggregate, as ${quoteExpression(condition)} does. Use HAVING.`,
      );
    }
    return wide.beneath([condition], (exposed) => filter(exposed, condition));
  });
}

function resolveSortKey(node: UnresolvedExpression, wide: WideInput): Expression | number {
  const ordinal = wide.scope.context.conf.getBoolean('spark.sql.orderByOrdinal')
    ? ordinalOf(node)
    : undefined;
  return ordinal ?? wide.resolve(node);
}

function checkedSortKey(key: Expression | number, columns: readonly Attribute[]): Expression {
  const child = typeof key === 'number' ? columns[key - 1] : key;
  if (!child) {
    const message = `ORDER BY ${key} is outside the SELECT list, which has ${columns.length} column(s).`;
    throw analysisError('ORDER_BY_POS_OUT_OF_RANGE', message);
  }
  requireRowWise(child, 'ORDER BY');
  rejectSqlFunctions(child, 'ORDER BY');
  rejectRowSubqueries(child, 'ORDER BY');
  return child;
}

function resolveSortKeys(
  keys: readonly UnresolvedSortOrder[],
  input: Plan,
  wide: WideInput,
): SortOrder[] {
  const resolved = keys.map(({ child }) => at(child.position, () => resolveSortKey(child, wide)));
  // Older releases let a position count the columns that the sort itself brought back.
  const countsDropped = !wide.scope.context.conf.getBoolean(
    'spark.sql.prioritizeOrdinalResolutionInSort.enabled',
  );
  const read = countsDropped ? referencesOf(resolved.filter((key) => typeof key !== 'number')) : [];
  const columns = [...input.output, ...read.filter(({ id }) => !wide.scope.input.byId(id))];
  return keys.map((key, index) =>
    at(key.child.position, () => sortOrder(checkedSortKey(resolved[index], columns), key)),
  );
}

export function resolveSort(
  { order: keys, global }: SortRelation,
  input: Plan,
  context: Context,
): Plan {
  const wide = new WideInput(input, context, lenient(columnsOf(input)), 'ORDER BY');
  const order = isKeywordAll(
    keys.map(({ child }) => child),
    wide.scope,
  )
    ? input.output.map((column) => sortOrder(column, keys[0]))
    : resolveSortKeys(keys, input, wide);
  return wide.beneath(
    order.map(({ child }) => child),
    (exposed) => ({ kind: 'sort', ...over(exposed), order, global }),
  );
}
