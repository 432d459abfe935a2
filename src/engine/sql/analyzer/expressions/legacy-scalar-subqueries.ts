/** The settings that bring back older rules for correlated scalar subqueries. */
import { literal, type CallNode } from '../../functions/nodes.js';
import { isCallOf, operandsOf } from '../../plan/expression-traits.js';
import { newAttribute, type Expression } from '../../plan/expression.js';
import { filter, project } from '../../plan/operators.js';
import { inputsOf, withInputs, type Aggregate, type Plan } from '../../plan/plan.js';
import { SemanticKeys } from '../../plan/semantic-key.js';
import { childrenOf, containsKind } from '../../plan/traversal.js';
import { INT, LONG } from '../../types/data-type.js';
import { call } from '../builtins.js';
import type { Context } from '../context.js';
import { quoteExpression, unsupportedSubquery } from '../errors.js';
import { hasAtMostOneRow } from '../relations/joins.js';

const SINGLE_JOIN = 'spark.sql.optimizer.scalarSubqueryUseSingleJoin';
const COUNTS_EMPTY_GROUPS =
  'spark.sql.optimizer.decorrelateSubqueryLegacyIncorrectCountHandling.enabled';

function aggregateAtTop(plan: Plan): Aggregate | undefined {
  if (plan.kind === 'aggregate') return plan;
  const isThin = plan.kind === 'project' || plan.kind === 'filter' || plan.kind === 'alias';
  return isThin ? aggregateAtTop(plan.input) : undefined;
}

/** The expressions that an equality ties to one value for each row of the outer query. */
function pinnedIn(plan: Plan): Expression[] {
  if (plan.kind === 'setOperation') return [];
  if (plan.kind === 'join' && plan.type !== 'inner' && plan.type !== 'cross') {
    return plan.type === 'full' ? [] : pinnedIn(plan.type === 'right' ? plan.right : plan.left);
  }
  const conditions = plan.kind === 'filter' ? operandsOf(plan.condition, 'and') : [];
  const own = conditions.flatMap((condition) =>
    isCallOf(condition, '=')
      ? condition.args.filter((_, side) => !containsKind(condition.args[1 - side], 'attribute'))
      : [],
  );
  return [...own, ...inputsOf(plan).flatMap(pinnedIn)];
}

function requireOneRow(plan: Plan): void {
  if (hasAtMostOneRow(plan)) return;
  const aggregate = aggregateAtTop(plan);
  if (!aggregate?.aggregates.length) {
    const message = `A correlated scalar subquery must be aggregated, unless ${SINGLE_JOIN} is true.`;
    throw unsupportedSubquery('MUST_AGGREGATE_CORRELATED_SCALAR_SUBQUERY', message);
  }
  const keys = new SemanticKeys();
  const pinned = new Set(pinnedIn(plan).map((expression) => keys.of(expression)));
  const isPinned = (node: Expression): boolean =>
    pinned.has(keys.of(node)) || (node.kind !== 'attribute' && childrenOf(node).every(isPinned));
  const loose = aggregate.keys.find((key) => !isPinned(key));
  if (!loose) return;
  const message = `The subquery groups by ${quoteExpression(loose)}, which no equality ties to the outer query.`;
  throw unsupportedSubquery('NON_CORRELATED_COLUMNS_IN_GROUP_BY', message);
}

/** Where the aggregate has no group, it gives the totals of no rows, beside keys that are NULL. */
function withEmptyTotals(plan: Plan, grouped: Aggregate, context: Context): Plan {
  if (plan !== grouped)
    return withInputs(plan, (input) => withEmptyTotals(input, grouped, context));
  const { keys, aggregates, output } = grouped;
  const count = call(context, 'count', literal(1, INT)) as CallNode;
  const rows = newAttribute('rows', LONG, false);
  const totals: Plan = {
    ...grouped,
    keys: [],
    aggregates: [
      ...aggregates,
      { kind: 'aggregate', function: count, distinct: false, type: LONG, nullable: false },
    ],
    output: [...output.slice(keys.length), rows],
  };
  const items = output.map((attribute, index) => ({
    attribute,
    expression: index < keys.length ? literal(null, attribute.type) : attribute,
  }));
  const empty = project(filter(totals, call(context, '=', rows, literal(0n, LONG))), items);
  return { kind: 'setOperation', operator: 'union', all: true, inputs: [grouped, empty], output };
}

export function byLegacyScalarRules(plan: Plan, context: Context): Plan {
  if (!context.conf.getBoolean(SINGLE_JOIN)) requireOneRow(plan);
  const aggregate = context.conf.getBoolean(COUNTS_EMPTY_GROUPS) && aggregateAtTop(plan);
  if (!aggregate || aggregate.keys.length === 0 || aggregate.groupingSets) return plan;
  return withEmptyTotals(plan, aggregate, context);
}
