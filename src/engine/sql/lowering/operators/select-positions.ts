import type { Plan } from '../../plan/plan.js';
import { columnSql, nest, selectSql, withOnly } from './block.js';
import type { Lowering, Request } from './lowering.js';
import { withOrderBy } from './row-order.js';

export function allPositions({ output }: Plan): number[] {
  return output.map((_, index) => index);
}

/** A SELECT of the plan's columns at these positions, as c0, c1…, followed by any `extra` ones. */
export function selectPositions(
  plan: Plan,
  positions: readonly number[],
  { order, limit }: Omit<Request, 'columns'>,
  lowering: Lowering,
  extra: readonly string[] = [],
): string {
  const ids = positions.map((index) => plan.output[index].id);
  const columns = new Set(ids);
  const lowered = withOnly(lowering.lower(plan, { columns, order, limit }), columns);
  const repeatsCostly = columns.size < ids.length && ids.some((id) => lowered.cells.get(id)?.once);
  const [block, orderBy] = withOrderBy(repeatsCostly ? nest(lowered) : lowered, order);
  const list = [...ids.map((id) => columnSql(block, id)), ...extra];
  return selectSql(
    block,
    (list.length > 0 ? list : ['CAST(NULL AS INTEGER)']).map((sql, index) => `${sql} AS c${index}`),
    orderBy,
  );
}
