import { XorShiftRandom } from '../../../rdd/sampling/xor-shift-random.js';
import { literal } from '../../functions/nodes.js';
import { resolveCall } from '../../functions/resolve.js';
import { settingsFrom } from '../../functions/settings.js';
import type { Expression } from '../../plan/expression.js';
import type { Repartition } from '../../plan/plan.js';
import { INT } from '../../types/data-type.js';
import {
  ascendingKey,
  columnSql,
  keysSql,
  nest,
  withCells,
  withOnly,
  type Block,
} from './block.js';
import { lowerInput } from './input.js';
import type { Lowering, Request } from './lowering.js';
import { PARTITION, partitionCount, withoutPartition, withPartition } from './partitions.js';
import { keyed, type KeyedBlock } from './row-order.js';
import { scalarSql } from './scalars.js';
import { sortKeys } from './sort-and-limit.js';

function overClause(keys: KeyedBlock['order']['keys']): string {
  return `OVER (${keys.length > 0 ? `ORDER BY ${keysSql(keys)}` : ''})`;
}

/** As in Spark, each input partition starts to deal its rows at a place that its index seeds. */
function roundRobinSql(plan: Repartition, block: KeyedBlock): string {
  const count = partitionCount(plan);
  const starts = Array.from({ length: Math.max(partitionCount(plan.input), 1) }, (_, index) =>
    new XorShiftRandom(BigInt(index)).nextInt(count),
  );
  const source = columnSql(block, PARTITION);
  const order = block.order.keys.length > 0 ? ` ORDER BY ${keysSql(block.order.keys)}` : '';
  const position = `row_number() OVER (PARTITION BY ${source}${order})`;
  return `([${starts.join(', ')}][${source} + 1] + ${position}) % ${count}`;
}

function shuffledPartitionSql(
  plan: Repartition,
  keys: readonly Expression[],
  block: KeyedBlock,
  lowering: Lowering,
): string {
  const count = partitionCount(plan);
  if (plan.order) {
    const rank = `rank() ${overClause(sortKeys(plan.order, keys, block, lowering))}`;
    return `(${rank} - 1) * ${count} // count(*) OVER ()`;
  }
  if (keys.length === 0) return roundRobinSql(plan, block);
  const context = { settings: settingsFrom(lowering.conf.entries()) };
  return scalarSql(
    resolveCall('pmod', [resolveCall('hash', keys, context), literal(count, INT)], context),
    block,
    lowering,
  );
}

function lowerCoalesce(plan: Repartition, request: Request, lowering: Lowering): Block {
  const block = withPartition(lowering.lower(plan.input, request), plan.input);
  const sql = `((${columnSql(block, PARTITION)} + 1) * ${partitionCount(plan)} - 1) // ${partitionCount(plan.input)}`;
  return withCells(block, [[PARTITION, { sql }]]);
}

/** It changes no row, so it does nothing unless something above asks which partition a row is in. */
export function lowerRepartition(plan: Repartition, request: Request, lowering: Lowering): Block {
  if (!request.columns.has(PARTITION) || partitionCount(plan) === 1) {
    return lowering.lower(plan.input, { ...withoutPartition(request), limit: request.limit });
  }
  if (!plan.shuffle) return lowerCoalesce(plan, request, lowering);
  const given = plan.order?.map(({ child }) => child) ?? plan.expressions;
  const [lowered, keys] = lowerInput(
    plan.input,
    given,
    { ...(given.length > 0 ? withoutPartition(request) : request), order: 'repeatable' },
    lowering,
  );
  const input: KeyedBlock = keyed(given.length > 0 ? lowered : withPartition(lowered, plan.input));
  const sql = `CAST(${shuffledPartitionSql(plan, keys, input, lowering)} AS INTEGER)`;
  const order = { ...input.order, keys: [ascendingKey(sql), ...input.order.keys] };
  return nest(withOnly({ ...withCells(input, [[PARTITION, { sql }]]), order }, request.columns));
}
