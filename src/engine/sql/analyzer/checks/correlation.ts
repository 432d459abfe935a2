import type { ColumnId, Expression } from '../../plan/expression.js';
import { inputsOf, type Plan } from '../../plan/plan.js';
import { expressionsOf, findIn } from '../../plan/traversal.js';
import { quoteExpression, unsupportedSubquery } from '../errors.js';

const MAY_HOLD_OUTER = new Set<Plan['kind']>(['project', 'filter', 'join', 'window']);

/** The inputs of an operator beneath which Spark cannot take a correlation apart. */
function sealedInputs(plan: Plan): readonly Plan[] {
  if (plan.kind === 'recursion' || plan.kind === 'sample' || plan.kind === 'mapPartitions' || plan.kind === 'tail') {
    return inputsOf(plan);
  }
  if (plan.kind === 'expand' || (plan.kind === 'aggregate' && plan.groupingSets)) return [plan.input];
  if (plan.kind !== 'join' || plan.correlated || plan.type === 'inner' || plan.type === 'cross') return [];
  if (plan.type === 'full') return [plan.left, plan.right];
  return [plan.type === 'right' ? plan.left : plan.right];
}

/** Refuses the correlated subqueries that Spark refuses. `ids` are their outer references. */
export function checkCorrelation(root: Plan, ids: ReadonlySet<ColumnId>, isLateral: boolean): void {
  const isOuter = (node: Expression): boolean => node.kind === 'outer' && ids.has(node.attribute.id);
  const correlatedPlans = new Map<Plan, boolean>();

  const check = (plan: Plan): boolean => {
    const known = correlatedPlans.get(plan);
    if (known !== undefined) return known;
    const correlatedInputs = inputsOf(plan).filter(check);
    if (sealedInputs(plan).some((input) => correlatedInputs.includes(input))) {
      const message = `The outer query's columns cannot be read beneath this ${plan.kind} of the subquery.`;
      throw unsupportedSubquery('ACCESSING_OUTER_QUERY_COLUMN_IS_NOT_ALLOWED', message);
    }
    const holder = expressionsOf(plan).find((expression) => findIn(expression, isOuter));
    const isAggregate = plan.kind === 'project' && plan.overAggregate;
    const isAllowed = plan.kind === 'generate' ? isLateral : MAY_HOLD_OUTER.has(plan.kind) && !isAggregate;
    if (holder && !isAllowed) {
      const message = `${quoteExpression(holder)} reads the outer query from a clause that cannot.`;
      throw unsupportedSubquery('CORRELATED_REFERENCE', message);
    }
    const isCorrelated = holder !== undefined || correlatedInputs.length > 0;
    correlatedPlans.set(plan, isCorrelated);
    return isCorrelated;
  };
  check(root);
}
