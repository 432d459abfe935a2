import { isFoldable } from '../../functions/foldable.js';
import { isCallOf, operandsOf } from '../../plan/expression-traits.js';
import { inputsOf, type Join, type Plan, type Range } from '../../plan/plan.js';

const BYTES_PER_ROW = 25;
const SMALL_ROWS = 200_000;
const TINY_ROWS = 10_000;
const VAST_ROWS = 50_000_000;

export function rangeLength({ start, end, step }: Range): bigint {
  const length = step > 0n ? (end - start + step - 1n) / step : (start - end - step - 1n) / -step;
  return length > 0n ? length : 0n;
}

export function hasEqualityKey({ condition }: Join): boolean {
  const conditions = condition ? operandsOf(condition, 'and') : [];
  return conditions.some(
    (part) => (isCallOf(part, '=') || isCallOf(part, '<=>')) && !part.args.some(isFoldable),
  );
}

/** How many rows a plan reads. Keeping Spark's order costs nothing on few rows, and much on many. */
export class SizeEstimates {
  private readonly known = new Map<Plan, number>();

  /** Worth numbering its rows, which DuckDB does on one thread. */
  isSmall(plan: Plan): boolean {
    return this.rowsRead(plan) <= SMALL_ROWS;
  }

  /** Worth repeating Spark's own partitioning on. */
  isTiny(plan: Plan): boolean {
    return this.rowsRead(plan) <= TINY_ROWS;
  }

  isSmaller(left: Plan, right: Plan): boolean {
    return (
      this.rowsRead(left) * (left.output.length + 1) <
      this.rowsRead(right) * (right.output.length + 1)
    );
  }

  isVastProduct(plan: Join): boolean {
    return (
      !hasEqualityKey(plan) && this.rowsRead(plan.left) * this.rowsRead(plan.right) > VAST_ROWS
    );
  }

  private rowsRead(plan: Plan): number {
    let rows = this.known.get(plan);
    if (rows === undefined) this.known.set(plan, (rows = this.estimate(plan)));
    return rows;
  }

  private estimate(plan: Plan): number {
    if (plan.kind === 'local' || plan.kind === 'values') return plan.rows.length;
    if (plan.kind === 'range') return Number(rangeLength(plan));
    if (plan.kind === 'scan') {
      if (plan.source.estimatedRows !== undefined) return plan.source.estimatedRows;
      return (plan.source.files?.() ?? []).reduce(
        (total, { size }) => total + size / BYTES_PER_ROW,
        0,
      );
    }
    const rows = inputsOf(plan).reduce((total, input) => total + this.rowsRead(input), 0);
    return plan.kind === 'limit' ? Math.min(rows, plan.count) : rows;
  }
}
