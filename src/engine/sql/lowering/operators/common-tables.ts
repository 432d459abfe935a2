import { isVolatilePlan } from '../../plan/expression-traits.js';
import type { CommonTableUse, Plan } from '../../plan/plan.js';
import { operatorsOf } from '../../plan/traversal.js';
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

/** The CTEs to compute once: those with several uses that are costly, or volatile, as in Spark. */
export function sharedDefinitions(root: Plan): Set<Plan> {
  const uses = new Map<Plan, number>();
  for (const plan of operatorsOf(root)) {
    if (plan.kind === 'commonTable') uses.set(plan.input, (uses.get(plan.input) ?? 0) + 1);
  }
  const shared = [...uses.keys()].filter((definition) => {
    if (uses.get(definition) === 1) return false;
    const operators = [...operatorsOf(definition)];
    // Each use of a recursion may have a LIMIT of its own, which ends it.
    if (operators.some(({ kind }) => kind === 'recursionReference')) return false;
    return (
      !readsOuter(definition) &&
      (operators.some(({ kind }) => COSTLY.has(kind)) || isVolatilePlan(definition))
    );
  });
  return new Set(shared);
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
