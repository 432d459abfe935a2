import type { CallNode } from '../functions/nodes.js';
import type { Expression } from './expression.js';
import type { Plan } from './plan.js';
import { expressionsOf, findIn, operatorsOf } from './traversal.js';

/** How many arguments each random function has when its seed is among them. */
export const SEED_ARITIES = new Map([
  ['rand', 1],
  ['randn', 1],
  ['drawn_rand', 1],
  ['drawn_randn', 1],
  ['uniform', 3],
  ['randstr', 2],
  ['shuffle', 2],
  ['uuid', 1],
]);

export function isCallOf(expression: Expression, name: string): expression is CallNode {
  return expression.kind === 'call' && expression.function.definition.name === name;
}

export function isGenerator(expression: Expression): boolean {
  return expression.kind === 'call' && expression.function.definition.kind === 'generator';
}

/** Whether this node itself may give another value each time. */
export function isVolatileNode(node: Expression): boolean {
  if (node.kind === 'userCall') return !node.function.deterministic;
  return node.kind === 'call' && node.function.definition.volatile === true;
}

export function isVolatile(expression: Expression): boolean {
  return findIn(expression, isVolatileNode) !== undefined;
}

export function isVolatilePlan(plan: Plan): boolean {
  return [...operatorsOf(plan)].some((operator) => expressionsOf(operator).some(isVolatile));
}

export function withoutName(expression: Expression): Expression {
  return expression.kind === 'named' ? withoutName(expression.child) : expression;
}

/** The operands of a chain of one operator, as of `a AND b AND c`. */
export function operandsOf(expression: Expression, operator: string): Expression[] {
  const operands: Expression[] = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = withoutName(next);
    if (isCallOf(node, operator) && node.args.length > 1) pending.push(...node.args.toReversed());
    else operands.push(node);
  }
  return operands;
}

export function isCorrelatedScalar(node: Expression): boolean {
  return node.kind === 'subquery' && node.form === 'scalar' && node.correlated.length > 0;
}
