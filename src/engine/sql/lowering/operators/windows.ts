import { isFoldable } from '../../functions/foldable.js';
import { resolveCall } from '../../functions/resolve.js';
import { settingsFrom } from '../../functions/settings.js';
import type { ColumnId, Expression, WindowExpression } from '../../plan/expression.js';
import type { Window } from '../../plan/plan.js';
import type { FrameBound } from '../../plan/unresolved-expression.js';
import type { CalendarIntervalDatum } from '../../types/datum.js';
import { asPhysical } from '../physical-types.js';
import { sqlLiteral } from '../sql-literal.js';
import { aggregateCallSql, isOrderSensitive, picksByOrder } from './aggregate-calls.js';
import {
  ascendingKey,
  columnSql,
  directionSql,
  keysSql,
  nest,
  NO_ORDER,
  withCells,
  withOnly,
  withPlainColumns,
  type Block,
  type Cell,
  type SortKey,
} from './block.js';
import { evaluateConstant } from './evaluate-constant.js';
import { lowerInput } from './input.js';
import { idsOf, wantedPositions, type Lowering, type Request } from './lowering.js';
import { withoutNullBounds } from './null-bounds.js';
import { withOuterColumns } from './outer-references.js';
import { PARTITION } from './partitions.js';
import { keyedIfSmall, tieBreakers, type KeyedBlock } from './row-order.js';
import { scalarSql } from './scalars.js';
import { sortKeys } from './sort-and-limit.js';

type Frame = WindowExpression['frame'];

interface WindowInput {
  readonly block: Block;
  readonly lowering: Lowering;
}

const MICROS_PER_DAY = 86_400_000_000;
/** These give equal rows one value, so no tie may be broken. */
const RANKS = new Set(['rank', 'dense_rank', 'percent_rank', 'cume_dist']);
const FIXED_BOUNDS = {
  unboundedPreceding: 'UNBOUNDED PRECEDING',
  currentRow: 'CURRENT ROW',
  unboundedFollowing: 'UNBOUNDED FOLLOWING',
};

/** An offset's size as DuckDB takes it, and whether it was negative. */
function magnitude(offset: Expression, keyIsTime: boolean): [string, boolean] {
  const { type } = offset;
  const value = evaluateConstant(offset);
  if (type.kind === 'calendarInterval') {
    const { months, days, micros } = value as CalendarIntervalDatum;
    const isNegative = (months || days || Number(micros)) < 0;
    return [
      sqlLiteral(isNegative ? { months: -months, days: -days, micros: -micros } : value, type),
      isNegative,
    ];
  }
  const isNegative = (value as number) < 0;
  const size = isNegative ? -(value as number) : value;
  if (keyIsTime && type.kind === 'yearMonthInterval') return [`to_months(${size})`, isNegative];
  if (keyIsTime && type.kind === 'dayTimeInterval') return [`to_microseconds(${size})`, isNegative];
  const isWhole = ['byte', 'short', 'int', 'long'].includes(type.kind);
  return [isWhole ? String(size) : sqlLiteral(size, type), isNegative];
}

/** Days and months are counted on the session's clock, so their length depends on the row. */
function lengthOnClock(
  offset: Expression,
  isBackward: boolean,
  key: Expression,
  over: WindowInput,
): string {
  const context = { settings: settingsFrom(over.lowering.conf.entries()) };
  const bound = resolveCall(isBackward ? '-' : '+', [key, offset], context);
  const [from, to] = [key, bound].map(
    (time) => `epoch_us(${scalarSql(time, over.block, over.lowering)})`,
  );
  return `to_microseconds(coalesce(abs(${to} - ${from}), 0))`;
}

function dependsOnZone(offset: Expression, key: Expression, { conf }: Lowering): boolean {
  if (key.type.kind !== 'timestamp' || conf.timeZone === 'UTC') return false;
  return (
    offset.type.kind !== 'dayTimeInterval' ||
    Math.abs(Number(evaluateConstant(offset))) >= MICROS_PER_DAY
  );
}

function boundSql(
  bound: FrameBound<Expression>,
  { frame, orderBy: [key] }: WindowExpression,
  over: WindowInput,
): string {
  if (!('offset' in bound)) return FIXED_BOUNDS[bound.kind];
  const { offset, kind } = bound;
  const isRange = frame.unit === 'range';
  const [fixedSize, isNegative] = magnitude(
    offset,
    isRange && /^(date|timestamp)/.test(key.child.type.kind),
  );
  const size =
    isRange && dependsOnZone(offset, key.child, over.lowering)
      ? lengthOnClock(offset, key.ascending === (kind === 'preceding'), key.child, over)
      : fixedSize;
  return `${size} ${isNegative === (kind === 'following') ? 'PRECEDING' : 'FOLLOWING'}`;
}

function isWholePartition({ lower, upper }: Frame): boolean {
  return lower.kind === 'unboundedPreceding' && upper.kind === 'unboundedFollowing';
}

function frameSql(window: WindowExpression, over: WindowInput): string {
  const { frame } = window;
  let [lower, upper] = [frame.lower, frame.upper].map((bound) => boundSql(bound, window, over));
  // DuckDB's grammar has no frame that ends before it starts, but it has offsets of zero.
  const isOfTime =
    frame.unit === 'range' && window.orderBy[0]?.child.type.kind.startsWith('timestamp');
  const zero = isOfTime ? 'to_microseconds(0)' : '0';
  if (lower === 'CURRENT ROW' && upper.endsWith('PRECEDING')) lower = `${zero} PRECEDING`;
  if (upper === 'CURRENT ROW' && lower.endsWith('FOLLOWING')) upper = `${zero} FOLLOWING`;
  if (lower === '0 FOLLOWING') lower = '0 PRECEDING';
  return `${isWholePartition(frame) ? 'ROWS' : frame.unit.toUpperCase()} BETWEEN ${lower} AND ${upper}`;
}

function functionName({ function: { function: call } }: WindowExpression): string {
  return call.kind === 'call' ? call.function.definition.name : '';
}

/** Whether the result depends on the order of the rows that the window's own keys leave tied. */
function seesTies(window: WindowExpression): boolean {
  if (RANKS.has(functionName(window))) return false;
  if (window.frame.unit === 'rows' && !isWholePartition(window.frame)) return true;
  return picksByOrder(window.function) || functionName(window) === 'nth_value';
}

function ownKeys(
  { orderBy, frame }: WindowExpression,
  block: Block,
  lowering: Lowering,
): SortKey[] {
  const keys = sortKeys(
    orderBy,
    orderBy.map(({ child }) => child),
    block,
    lowering,
  );
  const hasOffset = frame.unit === 'range' && ('offset' in frame.lower || 'offset' in frame.upper);
  const { kind } = orderBy[0]?.child.type ?? {};
  if (!hasOffset || !['byte', 'short', 'int', 'long'].includes(kind)) return keys;
  // A bound may lie outside the key's own type, which in ANSI mode is a failure.
  if (lowering.conf.ansi) return keys;
  return [{ ...keys[0], sql: `CAST(${keys[0].sql} AS ${kind === 'long' ? 'HUGEINT' : 'BIGINT'})` }];
}

/** Whether the window only numbers rows for a filter that keeps the first few. */
function keepsFirstRows({ expressions, added }: Window, { filters = [] }: Request): boolean {
  if (expressions.length > 1 || functionName(expressions[0]) !== 'row_number') return false;
  return filters.some((condition) => {
    if (condition.kind !== 'call' || !['=', '<', '<='].includes(condition.function.definition.name))
      return false;
    const [column, bound] = condition.args;
    return column.kind === 'attribute' && column.id === added[0].id && isFoldable(bound);
  });
}

/** DuckDB finds each group's first rows without sorting the rest, but only by a single key. */
function asOneKey(keys: readonly SortKey[]): readonly SortKey[] {
  if (keys.length < 2) return keys;
  const args = keys.map((key) => `${key.sql}, '${directionSql(key)}'`);
  return [{ sql: `create_sort_key(${args.join(', ')})`, ascending: true, nullsFirst: false }];
}

function windowSql(
  window: WindowExpression,
  block: KeyedBlock,
  { isTiny, isTopN }: { isTiny: boolean; isTopN: boolean },
  lowering: Lowering,
): string {
  const keys = ownKeys(window, block, lowering);
  const isSensitive = seesTies(window) || (isTiny && isOrderSensitive(window.function));
  const partitionKeys = window.partitionBy.map((key) => scalarSql(key, block, lowering));
  const decided = [...partitionKeys, ...keys.map(({ sql }) => sql)];
  const allKeys = isSensitive ? [...keys, ...tieBreakers(block, decided)] : keys;
  const countsRows = window.frame.unit === 'rows' || isWholePartition(window.frame);
  const sortedBy = countsRows ? allKeys : keys;
  const orderBy = keysSql(isTopN ? asOneKey(sortedBy) : sortedBy);
  const partitionBy = partitionKeys.join(', ');
  const over = [
    partitionBy && `PARTITION BY ${partitionBy}`,
    orderBy && `ORDER BY ${orderBy}`,
    frameSql(window, { block, lowering }),
  ]
    .filter(Boolean)
    .join(' ');
  if (isTopN) return `row_number() OVER (${over})`;
  const rowOrder = isSensitive ? keysSql(allKeys) || undefined : undefined;
  return aggregateCallSql(
    window.function,
    { over, rowOrder, partition: isTiny ? '0' : undefined },
    block,
    lowering,
  );
}

export function lowerWindow(plan: Window, request: Request, lowering: Lowering): Block {
  const positions = wantedPositions(plan.added, request);
  const added = new Set([PARTITION, ...idsOf(plan.added)]);
  const columns = new Set([...request.columns].filter((id) => !added.has(id)));
  if (positions.length === 0) return lowering.lower(plan.input, { columns, order: request.order });
  const isSmall = lowering.sizes.isSmall(plan.input);
  const wanted = positions.map((index) =>
    withoutNullBounds(plan.expressions[index], lowering.conf),
  );
  // With no keys of its own, a window has only the input's order to go by.
  const followsInput =
    isSmall || wanted.some((window) => seesTies(window) && window.orderBy.length === 0);
  const [lowered, windows] = lowerInput(
    plan.input,
    wanted,
    { columns, order: followsInput ? 'repeatable' : 'any' },
    lowering,
  );
  const block = withOuterColumns(
    withPlainColumns(keyedIfSmall(lowered, followsInput)) as KeyedBlock,
    windows,
    lowering,
  );
  const isTiny = lowering.sizes.isTiny(plan.input);
  const isTopN = !isSmall && keepsFirstRows(plan, request);
  const cells = positions.map((position, index): [ColumnId, Cell] => [
    plan.added[position].id,
    { sql: windowSql(windows[index], block, { isTiny, isTopN }, lowering) },
  ]);
  // Spark leaves the rows sorted as the last window needed them.
  const { partitionBy, orderBy } = windows.at(-1)!;
  const keys = [
    ...partitionBy.map((key) => ascendingKey(scalarSql(key, block, lowering))),
    ...sortKeys(
      orderBy,
      orderBy.map(({ child }) => child),
      block,
      lowering,
    ),
    ...block.order.keys,
  ];
  const isOrdered = request.order === 'repeatable' || (request.order === 'kept' && isSmall);
  const order = isOrdered ? { keys, total: block.order.total } : NO_ORDER;
  const rows = nest(withOnly({ ...withCells(block, cells), order }, request.columns));
  if (!isTopN) return rows;
  // A cast inside the subquery would hide the row number from DuckDB's optimizer.
  const [{ id, type }] = plan.added;
  return withCells(rows, [[id, { sql: asPhysical(columnSql(rows, id), type) }]]);
}
