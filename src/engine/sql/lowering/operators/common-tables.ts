import { isVolatilePlan } from '../../plan/expression-traits.js';
import type { CommonTableUse, Plan } from '../../plan/plan.js';
import { expressionsOf, nodesOfKind, operatorsOf } from '../../plan/traversal.js';
import { blockOver, type Block } from './block.js';
import { idsOf, wantedPositions, type Lowering, type Request } from './lowering.js';
import { readsOuter } from './outer-references.js';

const COSTLY = new Set<Plan['kind']>([
  'aggregate',
  'join',
  'window',
  'distinct',
  'setOperation',
  'commonTable',
]);

function scalarSubqueriesOf(operators: Iterable<Plan>): Plan[] {
  return [...operators]
    .flatMap((plan) => nodesOfKind(expressionsOf(plan), 'subquery'))
    .flatMap(({ form, plan }) => (form === 'scalar' ? [plan] : []));
}

function standsAlone(plan: Plan): boolean {
  // Each use of a recursion may have a LIMIT of its own, which ends it.
  return (
    !readsOuter(plan) && ![...operatorsOf(plan)].some(({ kind }) => kind === 'recursionReference')
  );
}

/**
 * The plans to compute once, ahead: CTEs with several uses that are costly, or volatile, as in
 * Spark; and scalar subqueries that hold others, since DuckDB plans each level several times.
 */
export function sharedDefinitions(root: Plan): Set<Plan> {
  const operators = operatorsOf(root);
  const uses = new Map<Plan, number>();
  for (const plan of operators) {
    if (plan.kind === 'commonTable') uses.set(plan.input, (uses.get(plan.input) ?? 0) + 1);
  }
  const isCostly = (plan: Plan): boolean =>
    [...operatorsOf(plan)].some(({ kind }) => COSTLY.has(kind)) || isVolatilePlan(plan);
  const reused = [...uses.keys()].filter((plan) => uses.get(plan)! > 1 && isCostly(plan));
  const nesting = scalarSubqueriesOf(operators).filter(
    (plan) => scalarSubqueriesOf(operatorsOf(plan)).length > 0,
  );
  return new Set([...reused, ...nesting].filter(standsAlone));
}

export function lowerCommonTable(
  { input, output }: CommonTableUse,
  request: Request,
  lowering: Lowering,
): Block {
  const table = lowering.sharedTable(input);
  if (table) return blockOver(table, idsOf(output));
  const positions = wantedPositions(output, request);
  const block = lowering.lower(input, {
    columns: new Set(positions.map((index) => input.output[index].id)),
    order: request.order,
    limit: request.limit,
  });
  return {
    ...block,
    cells: new Map(
      positions.map((index) => [output[index].id, block.cells.get(input.output[index].id)!]),
    ),
  };
}
