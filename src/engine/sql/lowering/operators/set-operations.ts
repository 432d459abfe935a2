import type { SetOperation } from '../../plan/plan.js';
import { groupOrder } from './aggregates.js';
import { blockOver, columnSql, selectSql, withOnly, type Block } from './block.js';
import { idsOf, wantedPositions, type Lowering, type Request } from './lowering.js';
import { PARTITION, partitionCount, withPartition } from './partitions.js';
import { withOrderBy } from './row-order.js';
import { allPositions, selectPositions } from './select-positions.js';

/** A union's partitions are those of its inputs, one after another. */
function selectsWithPartitions(
  { inputs }: SetOperation,
  positions: readonly number[],
  request: Request,
  lowering: Lowering,
): string[] {
  let earlier = 0;
  return inputs.map((input) => {
    const ids = positions.map((index) => input.output[index].id);
    const lowered = lowering.lower(input, {
      columns: new Set([...ids, PARTITION]),
      order: 'repeatable',
    });
    const [block, orderBy] = withOrderBy(withPartition(lowered, input), request.order);
    const list = [
      ...ids.map((id) => columnSql(block, id)),
      `${columnSql(block, PARTITION)} + ${earlier}`,
    ];
    earlier += partitionCount(input);
    return selectSql(block, list, orderBy);
  });
}

function lowerConcatenation(plan: SetOperation, request: Request, lowering: Lowering): Block {
  const positions = wantedPositions(plan.output, request);
  const ids = positions.map((index) => plan.output[index].id);
  const hasPartitions = request.columns.has(PARTITION) && lowering.sizes.isSmall(plan);
  const selects = hasPartitions
    ? selectsWithPartitions(plan, positions, request, lowering)
    : plan.inputs.map((input) => selectPositions(input, positions, request, lowering));
  return blockOver(
    `((${selects.join(') UNION ALL (')}))`,
    hasPartitions ? [...ids, PARTITION] : ids,
  );
}

export function lowerSetOperation(plan: SetOperation, request: Request, lowering: Lowering): Block {
  if (plan.operator === 'union' && plan.all) return lowerConcatenation(plan, request, lowering);
  const selects = plan.inputs.map(
    (input) => `(${selectPositions(input, allPositions(plan), { order: 'any' }, lowering)})`,
  );
  const block = blockOver(
    `(${selects.join(` ${plan.operator.toUpperCase()}${plan.all ? ' ALL' : ''} `)})`,
    idsOf(plan.output),
  );
  const columns = [...block.cells.values()].map(({ sql }) => sql);
  return withOnly(
    { ...block, order: groupOrder(columns, request, lowering.sizes.isSmall(plan)) },
    request.columns,
  );
}
