import type { AggregateClauses, AggregateSqlCall } from '../../functions/definition.js';

const SKIPS_NULLS = new Set(['sum', 'count', 'avg', 'min', 'max', 'any_value']);

/** `name(DISTINCT args ORDER BY …) FILTER (WHERE …) OVER (…)`. */
export function aggregateSql(
  name: string,
  args: readonly string[],
  clauses: AggregateClauses,
  extra: Parameters<AggregateSqlCall['aggregate']>[2] = {},
): string {
  const distinct = (extra.distinct ?? clauses.distinct) ? 'DISTINCT ' : '';
  const order = extra.orderBy ? ` ORDER BY ${extra.orderBy}` : '';
  const nulls = extra.ignoreNulls ? ' IGNORE NULLS' : '';
  const conditions = [clauses.filter, extra.where].flatMap((sql) => (sql ? [`(${sql})`] : []));

  const over = clauses.over === undefined ? '' : ` OVER (${clauses.over})`;
  const call = (values: string): string => `${name}(${distinct}${values}${order}${nulls})`;
  if (conditions.length === 0) return call(args.join(', ')) + over;
  const condition = conditions.join(' AND ');
  if (!SKIPS_NULLS.has(name) || args.length !== 1)
    return `${call(args.join(', '))} FILTER (WHERE ${condition})${over}`;
  // Each FILTER copies the arguments of all aggregates, which takes quadratic time in a wide pivot.
  return call(`CASE WHEN ${condition} THEN ${args[0] === '*' ? 1 : args[0]} END`) + over;
}
