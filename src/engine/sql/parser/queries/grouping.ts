import { expandSets } from '../../plan/grouping-sets.js';
import type {
  UnresolvedExpression,
  UnresolvedGroupingSets,
} from '../../plan/unresolved-expression.js';
import { expression } from '../expressions/operators.js';
import { atItemEnd, atSubquery } from '../lookahead.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';

type GroupingSet = readonly UnresolvedExpression[];

function atAnalytics(p: SqlParser): boolean {
  return p.at('ROLLUP|CUBE (') || p.at('GROUPING SETS');
}

function groupingSet(p: SqlParser): GroupingSet {
  const isList = (): boolean => p.at('(') && !atSubquery(p) && atItemEnd(p, p.pastParentheses());
  return p.first([[isList, () => p.tuple(expression, { mayBeEmpty: true })]], () => [
    expression(p),
  ]);
}

const analytics: Rule<UnresolvedGroupingSets> = rule('analytics', (p) => {
  const start = p.peek();
  const elements = (form: 'cube' | 'rollup'): UnresolvedGroupingSets => {
    const sets = p.tuple(groupingSet);
    if (sets.some((set) => set.length === 0)) {
      const message = `${form.toUpperCase()} cannot hold an empty set.`;
      p.reject('INVALID_SQL_SYNTAX.EMPTY_GROUPING_SET', message, start);
    }
    return { kind: 'groupingSets', form, sets, position: p.since(start) };
  };
  const nestedSets = (): readonly GroupingSet[] => {
    const inner = p.nested(analytics);
    return p.action(() => expandSets(inner.form, inner.sets));
  };
  return p.choose<UnresolvedGroupingSets>({
    ROLLUP: () => elements('rollup'),
    CUBE: () => elements('cube'),
    'GROUPING SETS': () => {
      const groups = p.tuple(() => p.first([[atAnalytics, nestedSets]], () => [groupingSet(p)]));
      const sets = p.action(() => groups.flat());
      return { kind: 'groupingSets', form: 'sets', sets, position: p.since(start) };
    },
  });
});

export function groupingItem(
  p: SqlParser,
  plain: Rule<UnresolvedExpression>,
): UnresolvedExpression {
  return p.first([[atAnalytics, analytics]], plain);
}

/** What follows GROUP BY. */
export const groupingItems: Rule<UnresolvedExpression[]> = rule('groupingItems', (p) => {
  const start = p.peek();
  const items = p.list(() => groupingItem(p, expression));
  const suffixed = (form: 'cube' | 'rollup'): UnresolvedExpression[] => [
    { kind: 'groupingSets', form, sets: items.map((item) => [item]), position: p.since(start) },
  ];
  return p.first([['GROUPING SETS', () => [{ ...analytics(p), columns: items }]]], () =>
    p.choose(
      { 'WITH ROLLUP': () => suffixed('rollup'), 'WITH CUBE': () => suffixed('cube') },
      () => items,
    ),
  );
});
