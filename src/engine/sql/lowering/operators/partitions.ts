/** Which Spark partition a row would be in. Seeded randomness and float sums depend on it. */
import { launchSettings } from '../../../runtime/launch-settings.js';
import { parseMaster } from '../../../runtime/master.js';
import type { ColumnId } from '../../plan/expression.js';
import type { Plan, Range } from '../../plan/plan.js';
import { operatorsOf } from '../../plan/traversal.js';
import { columnSql, keysSql, nest, withCells, type Block } from './block.js';
import { type Request } from './lowering.js';
import { keyed, settled } from './row-order.js';
import { rangeLength, SizeEstimates } from './size-estimates.js';

/** A column that a request may ask for. An operator that does not give it has one partition. */
export const PARTITION: ColumnId = -1;
/** A row's zero-based position in its partition. */
export const POSITION: ColumnId = -2;

const NARROW = new Set<Plan['kind']>([
  'project',
  'filter',
  'alias',
  'commonTable',
  'generate',
  'expand',
  'sample',
]);
const FIRST_PARTITION = { sql: 'CAST(0 AS INTEGER)' };

function defaultParallelism(): number {
  const configured = launchSettings.get('spark.default.parallelism');
  return configured
    ? Number(configured)
    : parseMaster(launchSettings.get('spark.master') ?? 'local[*]').threads;
}

/** The slice that holds the zero-based `position`, when `count` rows are cut as Spark cuts them. */
function sliceSql(position: string, count: string, slices: string): string {
  return `CAST(((${position} + 1) * ${slices} - 1) // ${count} AS INTEGER)`;
}

export function rangePartitionSql(plan: Range, value: string): string {
  const isWide = [plan.start, plan.end].some((bound) => Math.abs(Number(bound)) > 2 ** 31);
  const position = `(CAST(${value} AS ${isWide ? 'HUGEINT' : 'BIGINT'}) - (${plan.start})) // (${plan.step})`;
  return sliceSql(
    position,
    String(rangeLength(plan)),
    String(plan.partitions ?? defaultParallelism()),
  );
}

/** Whether Spark's optimizer computes the plan on the driver, and slices only its result. */
export function isLocal(plan: Plan): boolean {
  if (plan.kind === 'local' || plan.kind === 'values') return true;
  return (
    ['project', 'filter', 'alias', 'limit', 'commonTable'].includes(plan.kind) &&
    'input' in plan &&
    isLocal(plan.input)
  );
}

/** Makes sure that the block of `plan`, which was asked for the PARTITION column, has it. */
export function withPartition(block: Block, plan: Plan): Block {
  if (!isLocal(plan) || partitionCount(plan) === 1)
    return block.cells.has(PARTITION) ? block : withCells(block, [[PARTITION, FIRST_PARTITION]]);
  const numbered = keyed(block);
  const order = numbered.order.keys.length > 0 ? `ORDER BY ${keysSql(numbered.order.keys)}` : '';
  const count = 'count(*) OVER ()';
  const sql = sliceSql(
    `row_number() OVER (${order}) - 1`,
    count,
    `least(${count}, ${defaultParallelism()})`,
  );
  return nest(withCells(numbered, [[PARTITION, { sql }]]));
}

/**
 * Adds PARTITION and POSITION. A large input counts as one partition, which needs no sort, and so
 * do local rows unless they have left the driver by then (`slicesLocal`).
 */
export function withRowPositions(
  input: Block,
  plan: Plan,
  isSmall: boolean,
  slicesLocal = false,
): Block {
  const isSplit = isSmall && (isLocal(plan) ? slicesLocal : input.cells.has(PARTITION));
  const ordered = settled(input, 'repeatable');
  if (!isSplit) {
    const partition = (!isLocal(plan) && ordered.cells.get(PARTITION)) || FIRST_PARTITION;
    return nest(
      withCells(ordered, [
        [PARTITION, partition],
        [POSITION, { sql: 'row_number() OVER () - 1' }],
      ]),
    );
  }
  const block = keyed(withPartition(ordered, plan));
  const order = block.order.keys.length > 0 ? ` ORDER BY ${keysSql(block.order.keys)}` : '';
  const sql = `row_number() OVER (PARTITION BY ${columnSql(block, PARTITION)}${order}) - 1`;
  return settled(nest(withCells(block, [[POSITION, { sql }]])), 'repeatable');
}

/** How many partitions Spark would have. It merges those of a small shuffle into one. */
export function partitionCount(plan: Plan, known = new Map<Plan, number>()): number {
  if (!known.has(plan))
    known.set(
      plan,
      countPartitions(plan, (input) => partitionCount(input, known)),
    );
  return known.get(plan)!;
}

function countPartitions(plan: Plan, countOf: (input: Plan) => number): number {
  if (plan.kind === 'range') return plan.partitions ?? defaultParallelism();
  if (plan.kind === 'scan') return plan.source.partitionCount?.() ?? 1;
  if (plan.kind === 'mapPartitions' && plan.mapper.asQuery) return countOf(plan.input);
  if (plan.kind === 'local' || plan.kind === 'values')
    return Math.min(Math.max(plan.rows.length, 1), defaultParallelism());
  if (plan.kind === 'setOperation' && plan.operator === 'union' && plan.all) {
    return plan.inputs.reduce((total, input) => total + countOf(input), 0);
  }
  if (plan.kind === 'repartition') {
    return Math.min(plan.partitions ?? 1, plan.shuffle ? Infinity : countOf(plan.input));
  }
  const isNarrow = NARROW.has(plan.kind) || (plan.kind === 'sort' && !plan.global);
  return isNarrow && 'input' in plan ? countOf(plan.input) : 1;
}

/** Whether a stored copy of the plan's rows has a last column with each one's partition. */
export function storesPartition(plan: Plan): boolean {
  if (isLocal(plan) || partitionCount(plan) === 1) return false;
  const isKeyed = (node: Plan): boolean =>
    node.kind === 'repartition' && (node.order ?? node.expressions).length > 0;
  return new SizeEstimates().isSmall(plan) || [...operatorsOf(plan)].some(isKeyed);
}

export function withoutPartition({ columns, order }: Request): Request {
  return { columns: new Set([...columns].filter((id) => id !== PARTITION)), order };
}
