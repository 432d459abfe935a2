import { analysisError } from '../../../errors/spark-errors.js';
import { isCorrelatedScalar } from '../../plan/expression-traits.js';
import type { Expression } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { childrenOf, containsKind, referencesOf } from '../../plan/traversal.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { rejectGrouping } from '../checks/placement.js';
import { scopeOver, type Context } from '../context.js';
import { at, quoteExpression } from '../errors.js';
import { expose } from '../names/expose.js';
import { Aggregation, type GroupingKeys, type Ungrouped } from './aggregation.js';
import { resolveFilter } from './filter-and-sort.js';
import { resolveGroupBy } from './group-by.js';
import { resolveHaving, resolveQualify } from './having-and-qualify.js';
import { expandPipeAggregate } from './pipe-aggregate.js';
import { resolveRelation } from './resolve-relation.js';
import { resolveSelectList, type SelectItem, type SelectList } from './select-list.js';
import { Selection } from './selection.js';
import { extractTimeWindow } from './time-windows.js';

const HAVING_AS_WHERE = 'spark.sql.legacy.parser.havingWithoutGroupByAsWhere';

/** The conditions that belong to one SELECT. */
interface Clauses {
  readonly having?: UnresolvedExpression;
  readonly qualify?: UnresolvedExpression;
}

function holds({ items }: SelectList, kind: Expression['kind']): boolean {
  return items.some(({ expression }) => containsKind(expression, kind));
}

function rejectUngrouped(
  { lateralAliases }: SelectList,
  { keys, groupingSets = [] }: GroupingKeys,
): Ungrouped {
  return (node) => {
    if (isCorrelatedScalar(node) && !('origin' in node)) {
      const message =
        'A correlated scalar subquery beside aggregates must be in GROUP BY or inside an aggregate.';
      throw analysisError('SCALAR_SUBQUERY_IS_IN_GROUP_BY_OR_AGGREGATE_FUNCTION', message);
    }
    if (node.kind !== 'attribute' || lateralAliases.has(node.id)) return undefined;
    const problem = `${quoteExpression(node)} is neither grouped by nor inside an aggregate.`;
    const advice = 'Put it in GROUP BY, or in any_value() if any of its values will do.';
    throw analysisError(
      keys.length > 0 || groupingSets.length > 1 ? 'MISSING_AGGREGATION' : 'MISSING_GROUP_BY',
      `${problem} ${advice}`,
    );
  };
}

function checkGroupedList(list: SelectList, { having }: Clauses): void {
  if (new Set(list.items.flatMap(({ generated }) => (generated ? [generated] : []))).size > 1) {
    throw analysisError(
      'UNSUPPORTED_GENERATOR.MULTI_GENERATOR',
      'A SELECT with aggregates takes at most one generator.',
    );
  }
  if (having && list.lateralAliases.size > 0 && holds(list, 'window')) {
    throw analysisError(
      'UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_AGGREGATE_WITH_WINDOW_AND_HAVING',
      'A SELECT with both a window and HAVING cannot read its own aliases.',
    );
  }
}

/** Whether the condition reads nothing but what the SELECT list gives. */
function isMadeOf(condition: Expression, items: readonly SelectItem[]): boolean {
  const keys = new SemanticKeys();
  const given = new Set(
    items.flatMap(({ attribute, expression }) => [keys.of(attribute), keys.of(expression)]),
  );
  const isGiven = (node: Expression): boolean =>
    given.has(keys.of(node)) || (node.kind !== 'attribute' && childrenOf(node).every(isGiven));
  return isGiven(condition);
}

export function selectGrouped(
  input: Plan,
  list: SelectList,
  grouping: GroupingKeys,
  context: Context,
  clauses: Clauses = {},
): Plan {
  checkGroupedList(list, clauses);
  const aggregation = new Aggregation(input, grouping, context);
  const ungrouped = rejectUngrouped(list, grouping);
  const items = list.items.map((item): SelectItem => {
    const expression = at(item.source?.position, () =>
      aggregation.rewrite(item.expression, ungrouped),
    );
    if (item.generated) return { ...item, expression };
    const attribute = { ...item.attribute, nullable: expression.nullable };
    return { attribute, expression: item.expression === item.attribute ? attribute : expression };
  });
  const select = { input, items, context, aggregation, keys: grouping.keys };
  const having = clauses.having && resolveHaving(clauses.having, select);
  const qualify = clauses.qualify && resolveQualify(clauses.qualify, select);
  const selection = new Selection(aggregation.build(), items, list.lateralAliases);
  if (having) selection.filterEarly(having);
  if (qualify) selection.filterLate(qualify);
  const overAggregate =
    !qualify && !holds(list, 'window') && !items.some(({ generated }) => generated);
  const hidesAggregate = having && !grouping.groupingSets && !isMadeOf(having, items);
  return { ...selection.finish(), overAggregate, hidesAggregate };
}

export function selectFrom(
  input: Plan,
  list: SelectList,
  context: Context,
  clauses: Clauses = {},
): Plan {
  const computed = list.items
    .filter(({ attribute, expression }) => expression !== attribute)
    .map(({ expression }) => expression);
  if (clauses.having || computed.some((expression) => containsKind(expression, 'aggregate'))) {
    return selectGrouped(input, list, { keys: [] }, context, clauses);
  }
  computed.forEach(rejectGrouping);
  const qualify =
    clauses.qualify && resolveQualify(clauses.qualify, { input, items: list.items, context });
  const read = [...list.items.map(({ expression }) => expression), ...(qualify ? [qualify] : [])];
  const hidden = input.hidden?.length ? input.hidden : undefined;
  const wanted = hidden
    ? referencesOf(read).filter(({ id }) => hidden.some((column) => column.id === id))
    : [];
  const selection = new Selection(expose(input, wanted), list.items, list.lateralAliases);
  if (qualify) selection.filterLate(qualify);
  return selection.finish(hidden);
}

/** Resolves a SELECT together with the clauses that Spark's plan stacks on top of it. */
export function resolveSelect(
  node: UnresolvedRelation,
  context: Context,
  clauses: Clauses = {},
): Plan {
  if (node.kind === 'withWindows') {
    const windows = new Map([
      ...(context.windows ?? []),
      ...node.windows.map(({ name, spec }) => [name, spec] as const),
    ]);
    return resolveSelect(node.input, { ...context, windows }, clauses);
  }
  if (node.kind === 'having' || node.kind === 'qualify') {
    return resolveSelect(node.input, context, { ...clauses, [node.kind]: node.condition });
  }
  if (
    node.kind === 'aggregate' &&
    node.grouping.length === 0 &&
    clauses.having &&
    context.conf.getBoolean(HAVING_AS_WHERE)
  ) {
    return resolveFilter(
      clauses.having,
      resolveSelect({ ...node, kind: 'project' }, context),
      context,
    );
  }
  if (node.kind !== 'project' && node.kind !== 'aggregate') {
    const plan = resolveRelation(node, context);
    const input = clauses.having ? resolveFilter(clauses.having, plan, context) : plan;
    if (!clauses.qualify) return input;
    return selectFrom(
      input,
      resolveSelectList([{ kind: 'star' }], scopeOver(input, context)),
      context,
      { qualify: clauses.qualify },
    );
  }
  const resolvedInput = resolveRelation(node.input, context);
  const written =
    node.kind === 'aggregate' && node.pipe
      ? expandPipeAggregate(node, scopeOver(resolvedInput, context))
      : node;
  const { input, select } = extractTimeWindow(written, resolvedInput, context);
  const scope = scopeOver(input, context);
  const list = resolveSelectList(select.expressions, scope);
  if (select.kind === 'project' && select.extend && holds(list, 'aggregate')) {
    throw analysisError(
      'PIPE_OPERATOR_CONTAINS_AGGREGATE_FUNCTION',
      'EXTEND cannot hold an aggregate. Use |> AGGREGATE.',
    );
  }
  if (select.kind === 'project') return selectFrom(input, list, context, clauses);
  return selectGrouped(input, list, resolveGroupBy(select, list, scope), context, clauses);
}
