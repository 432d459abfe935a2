import type {
  UnresolvedExpression,
  UnresolvedSortOrder,
} from '../../plan/unresolved-expression.js';
import { expression, expressionList } from '../expressions/operators.js';
import { sortItems, windowDefinitions } from '../expressions/windows.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { applySteps, type Step } from './query.js';

function sorting(order: UnresolvedSortOrder[] | undefined, global: boolean): Step | undefined {
  return order && ((input) => ({ kind: 'sort', input, order, global }));
}

function distributing(expressions: UnresolvedExpression[] | undefined): Step | undefined {
  return expressions && ((input) => ({ kind: 'repartition', input, expressions, shuffle: true }));
}

function counting(kind: 'limit' | 'offset', count?: UnresolvedExpression): Step | undefined {
  return count && ((input) => ({ kind, input, count, position: count.position }));
}

function ascending(child: UnresolvedExpression): UnresolvedSortOrder {
  return { kind: 'sortOrder', child, ascending: true, nullsFirst: true };
}

export function windowClause(p: SqlParser): Step | undefined {
  const windows = p.after('WINDOW', windowDefinitions);
  return windows && ((input) => ({ kind: 'withWindows', input, windows }));
}

/** ORDER BY and its kin, WINDOW, LIMIT and OFFSET, each of them optional. */
export const organization: Rule<Step> = rule('organization', (p) => {
  const start = p.peek();
  const order = p.after('ORDER BY', sortItems);
  const cluster = p.after('CLUSTER BY', expressionList);
  const distribute = p.after('DISTRIBUTE BY', expressionList);
  const sort = p.after('SORT BY', sortItems);
  if ([order, cluster, distribute ?? sort].filter(Boolean).length > 1) {
    const message = 'Use only one of ORDER BY, CLUSTER BY, and DISTRIBUTE BY with SORT BY.';
    p.reject('UNSUPPORTED_FEATURE.COMBINATION_QUERY_RESULT_CLAUSES', message, start);
  }
  const windows = windowClause(p);
  const limit = p.after('LIMIT', () => p.choose({ ALL: () => undefined }, expression));
  const offset = p.after('OFFSET', expression);
  return (input) =>
    applySteps(input, [
      sorting(order, true),
      distributing(distribute ?? cluster),
      sorting(sort ?? cluster?.map(ascending), false),
      windows,
      counting('offset', offset),
      counting('limit', limit),
    ]);
});
