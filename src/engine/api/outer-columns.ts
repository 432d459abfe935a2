import { findNodes } from '../sql/plan/find-nodes.js';
import type { UnresolvedExpression } from '../sql/plan/unresolved-expression.js';
import type { UnresolvedRelation } from '../sql/plan/unresolved-relation.js';

const marked = new WeakSet<UnresolvedExpression>();

/** `Column.outer`: the column may belong to a query that will take this one as a subquery. */
export function asOuter(expression: UnresolvedExpression): UnresolvedExpression {
  const copy = { ...expression };
  marked.add(copy);
  return copy;
}

export function hasOuterColumns(relation: UnresolvedRelation): boolean {
  return (['column', 'resolved'] as const).some((kind) =>
    findNodes<UnresolvedExpression>(relation, kind).some((node) => marked.has(node)),
  );
}
