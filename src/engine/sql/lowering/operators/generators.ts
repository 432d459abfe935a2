import { newColumnId, type Attribute, type ColumnId } from '../../plan/expression.js';
import type { Expand, Generate } from '../../plan/plan.js';
import { sqlField, sqlStruct } from '../physical-types.js';
import {
  ascendingKey,
  columnSql,
  nest,
  withCells,
  withOnly,
  type Block,
  type Cell,
} from './block.js';
import { lowerInput } from './input.js';
import { idsOf, wantedPositions, type Lowering, type Request } from './lowering.js';
import { PARTITION } from './partitions.js';
import { readableBy, scalarSql } from './scalars.js';

/** One row for each struct in `list`, whose fields become `columns`. */
function unnest(
  input: Block,
  list: string,
  columns: readonly Attribute[],
  request: Request,
  outer = false,
): Block {
  const [listId, elementId] = [newColumnId(), newColumnId()];
  const block = nest(
    withCells(withOnly(input, request.columns), [[listId, { sql: list, once: true }]]),
  );
  const column = columnSql(block, listId);
  const elements = outer ? `CASE WHEN len(${column}) > 0 THEN ${column} ELSE [NULL] END` : column;
  const { order } = block;
  const position = ascendingKey(`generate_subscripts(${elements}, 1)`);
  const rows = nest({
    ...withCells(withOnly(block, request.columns), [[elementId, { sql: `unnest(${elements})` }]]),
    order:
      order === 'natural' || !order.total || request.order === 'any'
        ? order
        : { keys: [...order.keys, position], total: true },
  });
  const fields = columns.map(({ id }, index): [ColumnId, Cell] => [
    id,
    { sql: sqlField(columnSql(rows, elementId), index) },
  ]);
  return withOnly(withCells(rows, fields), request.columns);
}

export function lowerGenerate(
  { input, generator, added, outer }: Generate,
  request: Request,
  lowering: Lowering,
): Block {
  const own = new Set(idsOf(added));
  const columns = new Set([...request.columns].filter((id) => !own.has(id)));
  const [block, [ready]] = lowerInput(
    input,
    [generator],
    { columns, order: request.order },
    lowering,
  );
  return unnest(block, scalarSql(ready, block, lowering), added, request, outer);
}

export function lowerExpand(
  { input, projections, output }: Expand,
  request: Request,
  lowering: Lowering,
): Block {
  const wanted = wantedPositions(output, request);
  const isPassedThrough = (index: number): boolean =>
    projections.every(
      (projection) =>
        projection[index].kind === 'attribute' && projection[index].id === output[index].id,
    );
  const varying = wanted.filter((index) => !isPassedThrough(index));
  const columns = new Set(wanted.filter(isPassedThrough).map((index) => output[index].id));
  if (request.columns.has(PARTITION)) columns.add(PARTITION);
  const cells = projections.flatMap((projection) => varying.map((index) => projection[index]));
  const [lowered, ready] = lowerInput(input, cells, { columns, order: request.order }, lowering);
  const block = readableBy(ready, lowered);
  const structs = projections.map((_, row) =>
    sqlStruct(
      ready
        .slice(row * varying.length, (row + 1) * varying.length)
        .map((cell) => scalarSql(cell, block, lowering)),
    ),
  );
  return unnest(
    block,
    `[${structs.join(', ')}]`,
    varying.map((index) => output[index]),
    request,
  );
}
