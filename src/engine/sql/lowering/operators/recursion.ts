import { newColumnId } from '../../plan/expression.js';
import type { Recursion, RecursionReference } from '../../plan/plan.js';
import { raise } from '../sql-errors.js';
import {
  blockOver,
  columnSql,
  freshColumn,
  freshTable,
  nest,
  withCells,
  withOnly,
  type Block,
} from './block.js';
import { idsOf, type Lowering, type Request } from './lowering.js';
import { allPositions, selectPositions } from './select-positions.js';

export function lowerRecursionReference(
  { id, output }: RecursionReference,
  lowering: Lowering,
): Block {
  return blockOver(lowering.recursions.get(id)!, idsOf(output));
}

/** A negative limit is none. */
function failingAbove(value: string, limit: number, condition: string, message: string): string[] {
  return limit < 0
    ? []
    : [`CASE WHEN ${value} > ${limit} THEN ${raise('spark', condition, message)} ELSE true END`];
}

/**
 * Each row carries its level and the number of rows in the levels before it. DuckDB runs a
 * recursion to its end before it gives a row, so the step stops at a LIMIT, or just past a limit
 * of Spark's, which the rows then report.
 */
export function lowerRecursion(plan: Recursion, request: Request, lowering: Lowering): Block {
  const { maxDepth } = plan;
  const limit = request.limit?.isFiltered ? undefined : request.limit?.count;
  const maxRows = limit === undefined ? plan.maxRows : -1;
  const [table, level, earlier] = [freshTable(), freshColumn(), freshColumn()];
  lowering.recursions.set(plan.id, table);
  const positions = allPositions(plan);
  const anchor = selectPositions(plan.anchor, positions, { order: request.order }, lowering, [
    '1',
    'CAST(0 AS BIGINT)',
  ]);
  const counters = [
    `(SELECT max(${level}) + 1 FROM ${table})`,
    `(SELECT max(${earlier}) + count(*) FROM ${table})`,
  ];
  const step = selectPositions(plan.step, positions, { order: request.order }, lowering, counters);
  const [nextLevel, rowsSoFar] = [`c${positions.length}`, `c${positions.length + 1}`];
  const goesOn = [
    maxDepth < 0 ? 'true' : `${nextLevel} <= ${maxDepth + 1}`,
    maxRows < 0 ? 'true' : `${rowsSoFar} <= ${maxRows}`,
    limit === undefined ? 'true' : `${rowsSoFar} < ${limit}`,
  ];
  const columns = [...positions.map(freshColumn), level, earlier].join(', ');
  const body = `(${anchor}) UNION ALL (SELECT * FROM (${step}) WHERE ${goesOn.join(' AND ')})`;
  const [levelId, rowNumberId] = [newColumnId(), newColumnId()];
  const rows = blockOver(
    `(WITH RECURSIVE ${table}(${columns}) AS (${body}) SELECT * FROM ${table})`,
    [...idsOf(plan.output), levelId],
  );
  const block = nest(withCells(rows, [[rowNumberId, { sql: 'row_number() OVER ()' }]]));
  const where = [
    ...failingAbove(
      columnSql(block, levelId),
      maxDepth,
      'RECURSION_LEVEL_LIMIT_EXCEEDED',
      `The recursion is ${maxDepth} levels deep and has not ended. Allow more with MAX RECURSION LEVEL.`,
    ),
    ...failingAbove(
      columnSql(block, rowNumberId),
      maxRows,
      'RECURSION_ROW_LIMIT_EXCEEDED',
      `The recursion gave ${maxRows} rows and has not ended. Add a LIMIT, or raise spark.sql.cteRecursionRowLimit.`,
    ),
  ];
  return withOnly({ ...block, where }, request.columns);
}
