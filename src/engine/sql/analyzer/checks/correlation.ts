import type { ColumnId, Expression } from '../../plan/expression.js';
import { inputsOf, type Plan } from '../../plan/plan.js';
import { childrenOf, expressionsOf, findIn } from '../../plan/traversal.js';
import { quoteExpression, unsupportedSubquery } from '../errors.js';

function mayHoldOuter(plan: Plan, isLateral: boolean): boolean {
  switch (plan.kind) {
    case 'project':
      return !plan.overAggregate;
    case 'generate':
      return isLateral || plan.input.output.length === 0;
    case 'window':
      // Spark computes any operand but a bare column in a projection beneath the window.
      return !plan.expressions.flatMap(childrenOf).some(({ kind }) => kind === 'outer');
    default:
      return plan.kind === 'filter' || plan.kind === 'join';
  }
}

/** The inputs of an operator beneath which Spark cannot take a correlation apart. */
function sealedInputs(plan: Plan): readonly Plan[] {
  if (
    plan.kind === 'recursion' ||
    plan.kind === 'sample' ||
    plan.kind === 'mapPartitions' ||
    plan.kind === 'tail'
  ) {
    return inputsOf(plan);
  }
  const isPipeBoundary = plan.kind === 'alias' && plan.name.length === 0;
  if (isPipeBoundary || plan.kind === 'expand' || (plan.kind === 'aggregate' && plan.groupingSets))
    return inputsOf(plan);
  if (plan.kind !== 'join' || plan.correlated || plan.type === 'inner' || plan.type === 'cross')
    return [];
  if (plan.type === 'full') return [plan.left, plan.right];
  return [plan.type === 'right' ? plan.left : plan.right];
}

/** Refuses the correlated subqueries that Spark refuses. `ids` are their outer references. */
export function checkCorrelation(root: Plan, ids: ReadonlySet<ColumnId>, isLateral: boolean): void {
  const isOuter = (node: Expression): boolean =>
    node.kind === 'outer' && ids.has(node.attribute.id);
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
    if (holder && !mayHoldOuter(plan, isLateral)) {
      const message = `${quoteExpression(holder)} reads the outer query from a clause that cannot.`;
      throw unsupportedSubquery('CORRELATED_REFERENCE', message);
    }
    const isCorrelated = holder !== undefined || correlatedInputs.length > 0;
    correlatedPlans.set(plan, isCorrelated);
    return isCorrelated;
  };
  check(root);
}
