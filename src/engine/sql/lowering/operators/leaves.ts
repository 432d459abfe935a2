import { knownConstant } from '../../functions/foldable.js';
import type { ScanFilter } from '../../plan/row-source.js';
import type { Attribute, Expression } from '../../plan/expression.js';
import type { Local, MapPartitions, Range, Scan, Values } from '../../plan/plan.js';
import { referencesOf } from '../../plan/traversal.js';
import type { DatumRow } from '../../types/datum.js';
import { lowerExpression } from '../expressions/lower-expression.js';
import { asPhysical } from '../physical-types.js';
import { sqlLiteral } from '../sql-literal.js';
import { blockOver, columnSql, withCells, type Block } from './block.js';
import { idsOf, wantedPositions, type Lowering, type Request } from './lowering.js';
import { PARTITION, rangePartitionSql } from './partitions.js';

/** Above this, copying the values into a table is quicker than having DuckDB parse them. */
const MOST_INLINE_VALUES = 120;
const LONGEST_INLINE_SQL = 100_000;

function valuesSql(rows: readonly (readonly string[])[], columns: readonly Attribute[]): string {
  if (rows.length > 0)
    return `(VALUES ${rows.map((row) => `(${row.join(', ') || '0'})`).join(', ')})`;
  return `(SELECT ${columns.map(({ type }) => asPhysical('NULL', type)).join(', ') || '0'} WHERE false)`;
}

function lowerRows(
  rows: readonly DatumRow[],
  columns: readonly Attribute[],
  lowering: Lowering,
): Block {
  const types = columns.map(({ type }) => type);
  if (columns.length === 0) return blockOver(`range(${rows.length})`, []);
  if (rows.length * columns.length <= MOST_INLINE_VALUES) {
    const sql = valuesSql(
      rows.map((row) => row.map((value, index) => sqlLiteral(value, types[index]))),
      columns,
    );
    if (sql.length <= LONGEST_INLINE_SQL) return blockOver(sql, idsOf(columns));
  }
  return blockOver(lowering.inputs.rows(types, rows), idsOf(columns));
}

export function lowerLocal({ rows, output }: Local, request: Request, lowering: Lowering): Block {
  const positions = wantedPositions(output, request);
  const picked =
    positions.length === output.length
      ? rows
      : rows.map((row) => positions.map((index) => row[index]));
  return lowerRows(
    picked,
    positions.map((index) => output[index]),
    lowering,
  );
}

export function lowerValues({ rows, output }: Values, request: Request, lowering: Lowering): Block {
  const positions = wantedPositions(output, request);
  const columns = positions.map((index) => output[index]);
  const picked = rows.map((row) => positions.map((index) => row[index]));
  const constants = picked.map((row) => row.map((cell) => knownConstant(cell)));
  if (constants.every((row) => !row.includes(undefined)))
    return lowerRows(constants as DatumRow[], columns, lowering);
  const sql = picked.map((row) =>
    row.map((cell) => lowerExpression(cell, { override: () => undefined })),
  );
  return blockOver(valuesSql(sql, columns), idsOf(columns));
}

export function lowerRange(plan: Range, request: Request): Block {
  const bounds = [plan.start, plan.end, plan.step].map((bound) => `CAST(${bound} AS BIGINT)`);
  const block = blockOver(`range(${bounds.join(', ')})`, idsOf(plan.output));
  if (!request.columns.has(PARTITION)) return block;
  return withCells(block, [
    [PARTITION, { sql: rangePartitionSql(plan, columnSql(block, plan.output[0].id)) }],
  ]);
}

function scanFilter(condition: Expression, { output }: Scan): ScanFilter[] {
  const indexOf = (id: number): number => output.findIndex((column) => column.id === id);
  const columns = [...new Set(referencesOf([condition]).map(({ id }) => indexOf(id)))];
  if (columns.includes(-1)) return [];
  const sql: ScanFilter['sql'] = (column) =>
    lowerExpression(condition, {
      override: (node) => (node.kind === 'attribute' ? column(indexOf(node.id)) : undefined),
    });
  return [{ columns, sql, condition, columnOf: indexOf }];
}

export function lowerScan(plan: Scan, request: Request, lowering: Lowering): Block {
  const columns = wantedPositions(plan.output, request);
  const filters = request.filters?.flatMap((condition) => scanFilter(condition, plan));
  const withPartition = request.columns.has(PARTITION) && plan.source.partitionCount !== undefined;
  const limit = request.limit?.count;
  const mostRows = request.limit?.isFiltered ? undefined : limit;
  const sql = plan.source.scan(
    { columns, filters, limit, mostRows, withPartition },
    lowering.inputs,
  );
  const ids = columns.map((index) => plan.output[index].id);
  return blockOver(`(${sql})`, withPartition ? [...ids, PARTITION] : ids);
}

export function lowerMapPartitions(
  plan: MapPartitions,
  request: Request,
  lowering: Lowering,
): Block {
  const { input, mapper, output } = plan;
  // A few rows are mapped sooner on the driver, which has the user's code loaded already.
  if (mapper.asQuery && (!lowering.sizes.isSmall(input) || request.columns.has(PARTITION))) {
    return lowering.lower(mapper.asQuery(plan), request);
  }
  // The mapper may group rows that a sort has put together, whatever is asked of its own result.
  const sql = lowering.standalone(input, request.order === 'any' ? 'kept' : request.order);
  return blockOver(
    lowering.inputs.mapPartitions(
      mapper,
      sql,
      output.map(({ type }) => type),
    ),
    idsOf(output),
  );
}
