import type { CallNode } from '../functions/nodes.js';
import { withArguments } from '../functions/resolve.js';
import type { AggregateExpression, Attribute, Expression, SortOrder } from './expression.js';
import { inputsOf, type Plan } from './plan.js';

type Rewrite = (expression: Expression) => Expression;

function sortKeys(order: readonly SortOrder[] = []): Expression[] {
  return order.map(({ child }) => child);
}

/** A window's own function is not among its children; that function's arguments are. */
export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'call':
    case 'userCall':
    case 'grouping':
      return expression.args;
    case 'cast':
    case 'field':
    case 'named':
      return [expression.child];
    case 'lambda':
      return [expression.body];
    case 'aggregate': {
      const { filter, withinGroup } = expression;
      return [...expression.function.args, ...sortKeys(withinGroup), ...(filter ? [filter] : [])];
    }
    case 'window': {
      const { partitionBy, orderBy } = expression;
      return [...childrenOf(expression.function), ...partitionBy, ...sortKeys(orderBy)];
    }
    case 'subquery':
      return [...expression.values, ...expression.correlated.map(({ value }) => value)];
    default:
      return [];
  }
}

export function mapSortOrder(order: readonly SortOrder[], rewrite: Rewrite): SortOrder[] {
  return order.map((key) => ({ ...key, child: rewrite(key.child) }));
}

/** Rebuilds an expression on children of the same types, which may have become nullable. */
function rebuild(expression: Expression, next: Rewrite): Expression {
  switch (expression.kind) {
    case 'call':
      return withArguments(expression, expression.args.map(next));
    case 'userCall':
    case 'grouping':
      return { ...expression, args: expression.args.map(next) };
    case 'cast':
    case 'field':
    case 'named': {
      const child = next(expression.child);
      return { ...expression, child, nullable: expression.nullable || child.nullable };
    }
    case 'lambda': {
      const body = next(expression.body);
      return { ...expression, body, nullable: body.nullable };
    }
    case 'aggregate':
      return {
        ...expression,
        function: rebuild(expression.function, next) as AggregateExpression['function'],
        withinGroup: expression.withinGroup && mapSortOrder(expression.withinGroup, next),
        filter: expression.filter && next(expression.filter),
      };
    case 'window':
      return {
        ...expression,
        function: rebuild(expression.function, next) as AggregateExpression,
        partitionBy: expression.partitionBy.map(next),
        orderBy: mapSortOrder(expression.orderBy, next),
      };
    case 'subquery':
      return {
        ...expression,
        values: expression.values.map(next),
        correlated: expression.correlated.map(({ id, value }) => ({ id, value: next(value) })),
      };
    default:
      return expression;
  }
}

/** Gives the very same object when no child changes. */
export function mapChildren(expression: Expression, rewrite: Rewrite): Expression {
  const before = childrenOf(expression);
  const after = before.map((child) => rewrite(child));
  if (after.every((child, index) => child === before[index])) return expression;
  let index = 0;
  return rebuild(expression, () => after[index++]);
}

/** Replaces the outermost nodes for which `replacement` gives something. */
export function replaceIn(
  expression: Expression,
  replacement: (node: Expression) => Expression | undefined,
): Expression {
  return (
    replacement(expression) ?? mapChildren(expression, (child) => replaceIn(child, replacement))
  );
}

export function findIn(
  expression: Expression,
  test: (node: Expression) => boolean,
): Expression | undefined {
  if (test(expression)) return expression;
  if (expression.kind === 'attribute') return undefined;
  for (const child of childrenOf(expression)) {
    const found = findIn(child, test);
    if (found) return found;
  }
  return undefined;
}

export function containsKind(expression: Expression, kind: Expression['kind']): boolean {
  if (expression.kind === 'attribute') return kind === 'attribute';
  return findIn(expression, (node) => node.kind === kind) !== undefined;
}

/** Every node of a kind, parents first. */
export function nodesOfKind<K extends Expression['kind']>(
  expressions: readonly Expression[],
  kind: K,
): Extract<Expression, { kind: K }>[] {
  const found: Extract<Expression, { kind: K }>[] = [];
  const visit = (node: Expression): void => {
    if (node.kind === kind) found.push(node as Extract<Expression, { kind: K }>);
    if (node.kind !== 'attribute') childrenOf(node).forEach(visit);
  };
  expressions.forEach(visit);
  return found;
}

/** The input columns that the expressions read, with repeats. */
export function referencesOf(expressions: readonly Expression[]): Attribute[] {
  return nodesOfKind(expressions, 'attribute');
}

/** The expressions of one operator. */
export function expressionsOf(plan: Plan): readonly Expression[] {
  switch (plan.kind) {
    case 'values':
      return plan.rows.flat();
    case 'project':
    case 'window':
      return plan.expressions;
    case 'filter':
      return [plan.condition];
    case 'aggregate':
      return [...plan.keys, ...plan.aggregates];
    case 'generate':
      return [plan.generator];
    case 'expand':
      return plan.projections.flat();
    case 'sort':
      return sortKeys(plan.order);
    case 'repartition':
      return [...plan.expressions, ...sortKeys(plan.order)];
    case 'join': {
      const correlated = plan.correlated?.map(({ value }) => value) ?? [];
      return plan.condition ? [plan.condition, ...correlated] : correlated;
    }
    default:
      return [];
  }
}

/** The same operator over other expressions of the same types. */
export function withExpressions(plan: Plan, rewrite: Rewrite): Plan {
  const all = <E extends Expression>(expressions: readonly E[]): E[] =>
    expressions.map((expression) => rewrite(expression) as E);
  switch (plan.kind) {
    case 'project':
      return { ...plan, expressions: all(plan.expressions) };
    case 'window':
      return { ...plan, expressions: all(plan.expressions) };
    case 'filter':
      return { ...plan, condition: rewrite(plan.condition) };
    case 'aggregate':
      return { ...plan, keys: all(plan.keys), aggregates: all(plan.aggregates) };
    case 'generate':
      return { ...plan, generator: rewrite(plan.generator) as CallNode };
    case 'expand':
      return { ...plan, projections: plan.projections.map(all) };
    case 'sort':
      return { ...plan, order: mapSortOrder(plan.order, rewrite) };
    case 'join':
      return { ...plan, condition: plan.condition && rewrite(plan.condition) };
    default:
      return plan;
  }
}

/** Each operator once, parents first, those of subqueries included. */
export function operatorsOf(root: Plan): Set<Plan> {
  const seen = new Set<Plan>();
  const pending = [root];
  for (let plan = pending.pop(); plan; plan = pending.pop()) {
    if (seen.has(plan)) continue;
    seen.add(plan);
    pending.push(...inputsOf(plan).toReversed());
    pending.push(...nodesOfKind(expressionsOf(plan), 'subquery').map((subquery) => subquery.plan));
  }
  return seen;
}
