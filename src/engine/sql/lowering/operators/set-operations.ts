import { newColumnId } from '../../plan/expression.js';
import type { Plan, Recursion, RecursionReference, SetOperation } from '../../plan/plan.js';
import { raise } from '../sql-errors.js';
import { groupOrder } from './aggregates.js';
import { blockOver, columnSql, freshColumn, freshTable, nest, selectSql, withCells, withOnly, type Block } from './block.js';
import { idsOf, wantedPositions, type Lowering, type OrderNeed, type Request } from './lowering.js';
import { withOrderBy } from './row-order.js';

/** A SELECT of the plan's columns at these positions, as c0, c1…, followed by any `extra` ones. */
export function selectPositions(plan: Plan, positions: readonly number[], order: OrderNeed, lowering: Lowering, extra: readonly string[] = []): string {
  const ids = positions.map((index) => plan.output[index].id);
  const columns = new Set(ids);
  const lowered = withOnly(lowering.lower(plan, { columns, order }), columns);
  const repeatsCostly = columns.size < ids.length && ids.some((id) => lowered.cells.get(id)?.once);
  const [block, orderBy] = withOrderBy(repeatsCostly ? nest(lowered) : lowered, order);
  const list = [...ids.map((id) => columnSql(block, id)), ...extra];
  return selectSql(block, (list.length > 0 ? list : ['CAST(NULL AS INTEGER)']).map((sql, index) => `${sql} AS c${index}`), orderBy);
}

export function allPositions({ output }: Plan): number[] {
  return output.map((_, index) => index);
}

export function lowerSetOperation(plan: SetOperation, request: Request, lowering: Lowering): Block {
  const concatenates = plan.operator === 'union' && plan.all;
  const positions = concatenates ? wantedPositions(plan.output, request) : allPositions(plan);
  const selects = plan.inputs.map((input) => `(${selectPositions(input, positions, concatenates ? request.order : 'any', lowering)})`);
  const sql = selects.join(` ${plan.operator.toUpperCase()}${plan.all ? ' ALL' : ''} `);
  const block = blockOver(`(${sql})`, positions.map((index) => plan.output[index].id));
  if (concatenates) return block;
  const columns = [...block.cells.values()].map((cell) => cell.sql);
  return withOnly({ ...block, order: groupOrder(columns, request, lowering.sizes.isSmall(plan)) }, request.columns);
}

export function lowerRecursionReference({ id, output }: RecursionReference, lowering: Lowering): Block {
  return blockOver(lowering.recursions.get(id)!, idsOf(output));
}

function limitRows(block: Block, maxRows: number): Block {
  if (maxRows < 0) return block;
  const position = newColumnId();
  const numbered = nest(withCells(block, [[position, { sql: 'row_number() OVER ()' }]]));
  const tooMany = raise('spark', 'RECURSION_ROW_LIMIT_EXCEEDED', `The recursion gave ${maxRows} rows and has not ended. Add a LIMIT, or raise spark.sql.cteRecursionRowLimit.`);
  return { ...numbered, where: [`CASE WHEN ${columnSql(numbered, position)} > ${maxRows} THEN ${tooMany} ELSE true END`] };
}

/** Each row carries its level, which a step reads from the rows before it. */
export function lowerRecursion(plan: Recursion, request: Request, lowering: Lowering): Block {
  const [table, level] = [freshTable(), freshColumn()];
  lowering.recursions.set(plan.id, table);
  const tooDeep = raise('spark', 'RECURSION_LEVEL_LIMIT_EXCEEDED', `The recursion is ${plan.maxDepth} levels deep and has not ended. Allow more with MAX RECURSION LEVEL.`);
  const positions = allPositions(plan);
  const order = request.order === 'any' ? 'any' : 'kept';
  const anchor = selectPositions(plan.anchor, positions, order, lowering, ['1']);
  const step = selectPositions(plan.step, positions, 'any', lowering, [`(SELECT max(${level}) + 1 FROM ${table})`]);
  const columns = [...positions.map(freshColumn), level].join(', ');
  const guard = plan.maxDepth < 0 ? '' : ` WHERE CASE WHEN ${level} > ${plan.maxDepth} THEN ${tooDeep} ELSE true END`;
  const sql = `(WITH RECURSIVE ${table}(${columns}) AS ((${anchor}) UNION ALL (${step})) SELECT * FROM ${table}${guard})`;
  return withOnly(limitRows(blockOver(sql, idsOf(plan.output)), plan.maxRows), request.columns);
}
