import type { Expression, SortOrder } from '../../plan/expression.js';
import { type Limit, type Sort } from '../../plan/plan.js';
import {
  ascendingKey,
  columnSql,
  keysSql,
  nest,
  reversed,
  withOnly,
  withPlainColumns,
  type Block,
  type SortKey,
} from './block.js';
import { lowerInput } from './input.js';
import type { Lowering, Request } from './lowering.js';
import { PARTITION, partitionCount, withoutPartition, withPartition } from './partitions.js';
import { keyed, keyedIfSmall, totalKeys, withOrderBy, type KeyedBlock } from './row-order.js';
import { readableBy, scalarSql } from './scalars.js';
import { sortableSql } from './sortable.js';

export function sortKeys(
  order: readonly SortOrder[],
  children: readonly Expression[],
  block: Block,
  lowering: Lowering,
): SortKey[] {
  return order.map(({ ascending, nullsFirst }, index) => {
    const child = children[index];
    return {
      sql: sortableSql(scalarSql(child, block, lowering), child.type),
      ascending,
      nullsFirst,
    };
  });
}

/** Ties keep the input's order, as Spark's sort leaves them. The sort itself waits for a limit or the end. */
export function lowerSort(
  { input, order, global }: Sort,
  request: Request,
  lowering: Lowering,
): Block {
  const isSmall = lowering.sizes.isSmall(input);
  // Sorting the whole of a large input also sorts each of its partitions.
  const byPartition = !global && isSmall && partitionCount(input) > 1;
  const below = byPartition
    ? { columns: new Set([...request.columns, PARTITION]), order: request.order }
    : withoutPartition(request);
  if (request.order === 'any') return lowering.lower(input, global ? below : request);
  const [lowered, children] = lowerInput(
    input,
    order.map(({ child }) => child),
    below,
    lowering,
  );
  const block = keyedIfSmall(
    readableBy(children, byPartition ? withPartition(lowered, input) : lowered),
    isSmall,
  );
  const leading = byPartition ? [ascendingKey(columnSql(block, PARTITION))] : [];
  const keys = [...leading, ...sortKeys(order, children, block, lowering), ...block.order.keys];
  return withPlainColumns(
    withOnly({ ...block, order: { keys, total: block.order.total } }, request.columns),
  );
}

function lowerTail(input: Block, count: number): Block {
  const block = withPlainColumns(keyed(input)) as KeyedBlock;
  const keys = totalKeys(block).map(reversed);
  return nest(block, `${keys.length > 0 ? `ORDER BY ${keysSql(keys)} ` : ''}LIMIT ${count}`);
}

export function lowerLimit(plan: Limit, request: Request, lowering: Lowering): Block {
  const skipped = plan.kind === 'limit' && plan.input.kind === 'offset' ? plan.input : undefined;
  const below = {
    ...withoutPartition(request),
    order: 'repeatable',
    limit: plan.kind === 'limit' ? { count: plan.count + (skipped?.count ?? 0) } : undefined,
  } as const;
  const input = withOnly(lowering.lower((skipped ?? plan).input, below), below.columns);
  if (plan.kind === 'tail') return lowerTail(input, plan.count);
  const [block, orderBy] = withOrderBy(input, 'repeatable');
  const slice = `${plan.kind.toUpperCase()} ${plan.count}${skipped ? ` OFFSET ${skipped.count}` : ''}`;
  return nest({ ...block, order: 'natural' }, `${orderBy} ${slice}`.trim());
}
