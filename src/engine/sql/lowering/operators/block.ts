/** One SELECT under construction. Projections and filters merge into it; all else nests it. */
import type { ColumnId } from '../../plan/expression.js';

/** How to compute a column from the block's FROM clause. */
export interface Cell {
  readonly sql: string;
  /** It must be computed exactly once: it is costly or volatile, or holds a subquery. */
  readonly once?: boolean;
}

export interface SortKey {
  readonly sql: string;
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** A sort that is still to be done. `total` says that rows with equal keys cannot be told apart. */
export interface KeyOrder {
  readonly keys: readonly SortKey[];
  readonly total: boolean;
}

/** `natural` is the order in which DuckDB gives the rows, where that is one that it preserves. */
export type Order = 'natural' | KeyOrder;

export const NO_ORDER: KeyOrder = { keys: [], total: false };

export interface Block {
  readonly from: string;
  readonly isJoin?: boolean;
  readonly where: readonly string[];
  readonly cells: ReadonlyMap<ColumnId, Cell>;
  readonly order: Order;
}

const COLUMN_NAME = /^x\d+$/;

let lastName = 0;

/** Every column has a name of its own in the whole query, so none needs a qualifier. */
export function freshColumn(): string {
  return `x${++lastName}`;
}

export function freshTable(): string {
  return `t${++lastName}`;
}

export function isColumn(sql: string): boolean {
  return COLUMN_NAME.test(sql);
}

export function ascendingKey(sql: string): SortKey {
  return { sql, ascending: true, nullsFirst: true };
}

export function reversed({ sql, ascending, nullsFirst }: SortKey): SortKey {
  return { sql, ascending: !ascending, nullsFirst: !nullsFirst };
}

export function directionSql({ ascending, nullsFirst }: SortKey): string {
  return `${ascending ? 'ASC' : 'DESC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

/** A key that comes again cannot decide anything, and is left out. */
export function keysSql(keys: readonly SortKey[]): string {
  const seen = new Set<string>();
  return keys
    .filter(({ sql }) => !seen.has(sql) && seen.add(sql))
    .map((key) => `${key.sql} ${directionSql(key)}`)
    .join(', ');
}

/** One value that sorts as the keys do, ascending with NULL first. */
export function rankSql(keys: readonly SortKey[]): string | undefined {
  if (keys.length === 1 && keys[0].ascending && keys[0].nullsFirst) return keys[0].sql;
  const args = keys.map((key) => `${key.sql}, '${directionSql(key)}'`);
  return keys.length > 0 ? `create_sort_key(${args.join(', ')})` : undefined;
}

/** A block over a table whose columns are, by position, those with these ids. */
export function blockOver(
  table: string,
  ids: readonly ColumnId[],
  order: Order = 'natural',
): Block {
  const names = ids.map(freshColumn);
  const from = `${table} AS ${freshTable()}(${names.join(', ') || freshColumn()})`;
  return {
    from,
    where: [],
    cells: new Map(ids.map((id, index) => [id, { sql: names[index] }])),
    order,
  };
}

export function selectSql({ from, where }: Block, list: readonly string[], clauses = ''): string {
  const conditions = where.length > 0 ? ` WHERE ${where.join(' AND ')}` : '';
  return `SELECT ${list.join(', ') || 'CAST(NULL AS INTEGER)'} FROM ${from}${conditions}${clauses && ` ${clauses}`}`;
}

/** Makes the block a subquery, so that its cells and sort keys become plain columns. */
export function nest(block: Block, clauses = ''): Block {
  const names = new Map<string, string>();
  const list: string[] = [];
  const select = (sql: string, isShared: boolean): string => {
    if (isShared && names.has(sql)) return names.get(sql)!;
    const name = isColumn(sql) ? sql : freshColumn();
    list.push(name === sql ? sql : `${sql} AS ${name}`);
    names.set(sql, name);
    return name;
  };
  const cells = new Map<ColumnId, Cell>();
  for (const [id, { sql, once }] of block.cells)
    cells.set(id, { sql: select(sql, !once || isColumn(sql)) });
  const { order } = block;
  return {
    order:
      order === 'natural'
        ? order
        : { ...order, keys: order.keys.map((key) => ({ ...key, sql: select(key.sql, true) })) },
    from: `(${selectSql(block, list, clauses)}) AS ${freshTable()}`,
    where: [],
    cells,
  };
}

/** The block with only plain columns as cells and sort keys. */
export function withPlainColumns(block: Block): Block {
  const keys = block.order === 'natural' ? [] : block.order.keys;
  return [...block.cells.values(), ...keys].every(({ sql }) => isColumn(sql)) ? block : nest(block);
}

export function withCells(block: Block, added: Iterable<readonly [ColumnId, Cell]>): Block {
  return { ...block, cells: new Map([...block.cells, ...added]) };
}

export function withOnly(block: Block, ids: ReadonlySet<ColumnId>): Block {
  return { ...block, cells: new Map([...block.cells].filter(([id]) => ids.has(id))) };
}

export function columnSql(block: Block, id: ColumnId): string {
  const cell = block.cells.get(id);
  if (!cell) throw new Error(`Column #${id} was not lowered`);
  return cell.sql;
}
