/** The joins that keep only the best of a row's matches: ASOF and NEAREST BY. */
import type { NameParts } from '../../plan/unresolved-expression.js';
import type { BestMatch } from '../../plan/unresolved-relation.js';
import { integer } from '../expressions/numbers.js';
import { expression } from '../expressions/operators.js';
import { rule, type Rule } from '../sql-parser.js';

const MOST_NEAREST = 100_000;
const ORDERINGS = ['<', '<=', '>', '>='];

export const matchCondition: Rule<BestMatch> = rule('matchCondition', (p) => {
  const start = p.peek();
  p.expect('MATCH_CONDITION');
  const comparison = p.parenthesized(expression);
  return p.action(() => {
    if (!p.conf.getBoolean('spark.sql.join.asofJoin.enabled')) {
      const message = 'ASOF JOIN is off. Set spark.sql.join.asofJoin.enabled to true.';
      p.reject('UNSUPPORTED_FEATURE.ASOF_JOIN', message, start);
    }
    if (comparison.kind === 'call' && ORDERINGS.includes((comparison.name as NameParts)[0])) {
      return { form: 'asOf', comparison };
    }
    const message = 'MATCH_CONDITION takes one comparison with <, <=, > or >=.';
    return p.reject('ASOF_JOIN_MATCH_CONDITION_INVALID_OPERATOR', message, start);
  });
});

export const nearestBy: Rule<BestMatch> = rule('nearestBy', (p) => {
  const start = p.peek();
  p.expect('APPROX|EXACT NEAREST');
  const count = p.optional(() => !p.at('BY'), integer) ?? 1;
  const ascending = p.expect('BY DISTANCE|SIMILARITY') === 'DISTANCE';
  const ranking = expression(p);
  if (count < 1 || count > MOST_NEAREST) {
    const message = `NEAREST takes from 1 to ${MOST_NEAREST} rows.`;
    p.reject('NEAREST_BY_JOIN.NUM_RESULTS_OUT_OF_RANGE', message, start);
  }
  return { form: 'nearest', ranking, ascending, count };
});
