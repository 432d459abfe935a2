/** Keeps the order that Spark's users rely on, which DuckDB promises through few operators. */
import {
  ascendingKey,
  keysSql,
  nest,
  NO_ORDER,
  withPlainColumns,
  type Block,
  type KeyOrder,
  type SortKey,
} from './block.js';
import type { OrderNeed } from './lowering.js';

export type KeyedBlock = Omit<Block, 'order'> & { readonly order: KeyOrder };

/** The block with its order as sort keys, which outlast operators that shuffle the rows. */
export function keyed(block: Block): KeyedBlock {
  if (block.order !== 'natural') return block as KeyedBlock;
  return nest({
    ...block,
    order: { keys: [ascendingKey('row_number() OVER ()')], total: true },
  }) as KeyedBlock;
}

/** Like `keyed`, but a large input gives up its natural order, which is too slow to number. */
export function keyedIfSmall(block: Block, isSmall: boolean): KeyedBlock {
  return isSmall || block.order !== 'natural' ? keyed(block) : { ...block, order: NO_ORDER };
}

/** Keys that leave no ties: the rows' own values decide what the order does not. */
export function totalKeys({ order, cells }: KeyedBlock): readonly SortKey[] {
  if (order.total) return order.keys;
  const used = new Set(order.keys.map(({ sql }) => sql));
  const others = [...cells.values()].filter(({ sql }) => !used.has(sql) && used.add(sql));
  return [...order.keys, ...others.map(({ sql }) => ascendingKey(sql))];
}

/** Like `totalKeys`, among rows that agree in `decided`. A hash sorts sooner than many values. */
export function tieBreakers(
  { order, cells }: KeyedBlock,
  decided: readonly string[],
): readonly SortKey[] {
  if (order.total) return order.keys;
  const used = new Set([...decided, ...order.keys.map(({ sql }) => sql)]);
  const others = [...cells.values()].map(({ sql }) => sql).filter((sql) => !used.has(sql));
  const keys = others.length > 1 ? [`hash(${others.join(', ')})`] : others;
  return [...order.keys, ...keys.map(ascendingKey)];
}

/** The block, and the ORDER BY that its SELECT needs. */
export function withOrderBy(block: Block, need: OrderNeed): [Block, string] {
  if (need === 'any' || block.order === 'natural') return [block, ''];
  const plain = (
    need === 'repeatable' && !block.order.total ? withPlainColumns(block) : block
  ) as KeyedBlock;
  const keys = need === 'repeatable' ? totalKeys(plain) : plain.order.keys;
  return [plain, keys.length > 0 ? `ORDER BY ${keysSql(keys)}` : ''];
}

/** Does the pending sort now, for what depends on the order in which it meets the rows. */
export function settled(block: Block, need: OrderNeed): Block {
  const [plain, orderBy] = withOrderBy(block, need);
  return orderBy ? nest({ ...plain, order: 'natural' }, orderBy) : block;
}
