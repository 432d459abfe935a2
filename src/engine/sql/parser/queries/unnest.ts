import type { UnresolvedRelation } from '../../plan/unresolved-relation.js';
import { expression } from '../expressions/operators.js';
import { rule, SqlParser, type Rule } from '../sql-parser.js';

export function atUnnest(p: SqlParser): boolean {
  return p.at('UNNEST (') && !p.at(')', 3);
}

/** `UNNEST(a, b) WITH ORDINALITY`. */
export const unnest: Rule<UnresolvedRelation> = rule('unnest', (p) => {
  const start = p.peek();
  p.expect('UNNEST');
  const args = p.tuple(expression);
  const unnest = { withOrdinality: p.accept('WITH ORDINALITY') };
  return { kind: 'tableFunction', name: ['unnest'], args, unnest, position: p.since(start) };
});
