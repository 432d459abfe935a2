import type { AggregateClauses, AggregateSqlCall } from '../../functions/definition.js';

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
  const filter = conditions.length > 0 ? ` FILTER (WHERE ${conditions.join(' AND ')})` : '';
  const over = clauses.over === undefined ? '' : ` OVER (${clauses.over})`;
  return `${name}(${distinct}${args.join(', ')}${order}${nulls})${filter}${over}`;
}
