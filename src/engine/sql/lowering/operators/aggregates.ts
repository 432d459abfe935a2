import { settingsFrom } from '../../functions/settings.js';
import { newColumnId, type AggregateExpression, type ColumnId } from '../../plan/expression.js';
import type { Aggregate, Distinct } from '../../plan/plan.js';
import { asPhysical } from '../physical-types.js';
import { aggregateCallSql, isOrderSensitive, picksByOrder } from './aggregate-calls.js';
import {
  ascendingKey,
  columnSql,
  keysSql,
  nest,
  NO_ORDER,
  rankSql,
  withCells,
  withOnly,
  withPlainColumns,
  type Block,
  type Cell,
  type KeyOrder,
} from './block.js';
import { lowerInput } from './input.js';
import { idsOf, type Lowering, type Request } from './lowering.js';
import { MOST_NATIVE_SETS, withoutGroupingSets } from './many-grouping-sets.js';
import { isVolatile } from '../../plan/expression-traits.js';
import { lowerVolatileInput } from './project-and-filter.js';
import { PARTITION, withoutPartition, withPartition } from './partitions.js';
import { keyed, keyedIfSmall, totalKeys, type KeyedBlock } from './row-order.js';
import { readableBy, scalarSql } from './scalars.js';
import { groupableSql } from './sortable.js';

/** Groups come in the order of their keys. Spark promises none, so a large write does not pay for it. */
export function groupOrder(keys: readonly string[], request: Request, isSmall: boolean): KeyOrder {
  const isWanted = request.order === 'repeatable' || (request.order === 'kept' && isSmall);
  return isWanted ? { keys: keys.map(ascendingKey), total: true } : NO_ORDER;
}

interface GroupBy {
  readonly clauses: string;
  readonly keys: readonly string[];
  readonly groupingId?: string;
}

function groupingSetsSql({ keys, groupingSets }: Aggregate, columns: readonly string[]): GroupBy {
  const sets = groupingSets!;
  const isGrouped = (index: number): boolean => sets.some((set) => set.includes(index));
  const bits = columns.map(
    (column, index) =>
      `(CAST(${isGrouped(index) ? `GROUPING(${column})` : 1} AS HUGEINT) << ${columns.length - 1 - index})`,
  );
  const list = sets.map((set) => `(${set.map((index) => columns[index]).join(', ')})`).join(', ');
  // Spark gives the grand total of no rows only when that is the one set.
  const dropsEmptyTotals = sets.length > 1 || keys.length > 0;
  return {
    clauses: `GROUP BY GROUPING SETS (${list})${dropsEmptyTotals ? ' HAVING count(*) > 0' : ''}`,
    keys: columns.map((column, index) =>
      isGrouped(index) ? column : asPhysical('NULL', keys[index].type),
    ),
    groupingId: `CAST(${bits.join(' + ') || 0} AS BIGINT)`,
  };
}

/** Each replayed aggregate sorts in buffers of its own, which take DuckDB megabytes. */
const MOST_REPLAYED = 64;

export function lowerAggregateOperator(
  plan: Aggregate,
  request: Request,
  lowering: Lowering,
): Block {
  if (plan.groupingSets && plan.groupingSets.length > MOST_NATIVE_SETS) {
    return lowering.lower(
      withoutGroupingSets(plan, settingsFrom(lowering.conf.entries())),
      request,
    );
  }
  const keyCount = plan.keys.length;
  const wanted = plan.aggregates.flatMap((aggregate, index) => {
    const { id } = plan.output[keyCount + index];
    return request.columns.has(id) ? [{ id, aggregate }] : [];
  });
  const aggregates = wanted.map(({ aggregate }) => aggregate);
  const sensitive = aggregates.filter(isOrderSensitive).length;
  const replaysSpark =
    sensitive > 0 && sensitive <= MOST_REPLAYED && lowering.sizes.isTiny(plan.input);
  const needsOrder = replaysSpark || aggregates.some(picksByOrder);
  const below = {
    columns: new Set(replaysSpark ? [PARTITION] : []),
    order: needsOrder ? 'repeatable' : 'any',
  } as const;
  const lower = [...plan.keys, ...aggregates].some(isVolatile) ? lowerVolatileInput : lowerInput;
  const [lowered, expressions] = lower(plan.input, [...plan.keys, ...aggregates], below, lowering);

  let block = readableBy(
    expressions,
    needsOrder ? keyed(lowered) : { ...lowered, order: NO_ORDER },
  );
  if (replaysSpark) block = withPartition(block, plan.input);
  // A key gets a column of its own, which a grouping set can blank without touching the aggregates' input.
  const keyIds = plan.keys.map(newColumnId);
  const keyCells = keyIds.map((id, index): [ColumnId, Cell] => {
    const sql = groupableSql(
      scalarSql(expressions[index], block, lowering),
      expressions[index].type,
    );
    return [id, plan.groupingSets ? { sql: `(${sql})`, once: true } : { sql }];
  });
  block = withPlainColumns(withCells(block, keyCells));

  const keyColumns = keyIds.map((id) => columnSql(block, id));
  const groupBy: GroupBy = plan.groupingSets
    ? groupingSetsSql(plan, keyColumns)
    : { clauses: `GROUP BY ${keyColumns.join(', ') || '()'}`, keys: keyColumns };
  const rowKeys = needsOrder ? totalKeys(block as KeyedBlock) : [];
  const rows = {
    rowOrder: keysSql(rowKeys) || undefined,
    rowRank: lowering.sizes.isSmall(plan.input) ? undefined : rankSql(rowKeys),
    partition: replaysSpark ? columnSql(block, PARTITION) : undefined,
  };
  const cells = new Map<ColumnId, Cell>(
    groupBy.keys.map((sql, index) => [plan.output[index].id, { sql }]),
  );
  wanted.forEach(({ id }, index) => {
    cells.set(id, {
      sql: aggregateCallSql(
        expressions[keyCount + index] as AggregateExpression,
        rows,
        block,
        lowering,
      ),
    });
  });
  if (groupBy.groupingId) cells.set(plan.output.at(-1)!.id, { sql: groupBy.groupingId });
  if (cells.size === 0) cells.set(newColumnId(), { sql: 'count(*)' });
  const orderKeys = groupBy.groupingId ? [...groupBy.keys, groupBy.groupingId] : groupBy.keys;
  const order = groupOrder(orderKeys, request, lowering.sizes.isSmall(plan));
  return withOnly(nest({ ...block, cells, order }, groupBy.clauses), request.columns);
}

export function lowerDistinct(
  { input, keys }: Distinct,
  request: Request,
  lowering: Lowering,
): Block {
  const keyIds = new Set(idsOf(keys));
  const columns = new Set([...keyIds, ...withoutPartition(request).columns]);
  const picksRows = columns.size > keyIds.size;
  const lowered = withOnly(
    lowering.lower(input, { columns, order: picksRows ? 'repeatable' : 'any' }),
    columns,
  );
  const block = withPlainColumns(
    picksRows ? keyed(lowered) : keyedIfSmall(lowered, false),
  ) as KeyedBlock;
  const keyColumns = [...keyIds].map((id) => columnSql(block, id));
  const order = groupOrder(keyColumns, request, lowering.sizes.isSmall(input));
  const partitionBy = keyColumns.length > 0 ? `PARTITION BY ${keyColumns.join(', ')}` : '';
  const clauses = picksRows
    ? `QUALIFY row_number() OVER (${partitionBy} ORDER BY ${keysSql(totalKeys(block))}) = 1`
    : keyColumns.length > 0
      ? `GROUP BY ${keyColumns.join(', ')}`
      : 'LIMIT 1';
  return withOnly(nest({ ...block, order }, clauses), request.columns);
}
