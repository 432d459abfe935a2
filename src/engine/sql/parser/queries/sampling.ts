import { integer } from '../expressions/numbers.js';
import { expression } from '../expressions/operators.js';
import { Numeral } from '../lexer.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import type { Step } from './query.js';

const ROUNDING_SLACK = 1e-6;

export function atSample(p: SqlParser): boolean {
  return p.at('TABLESAMPLE (') || p.at('TABLESAMPLE SYSTEM|BERNOULLI (');
}

function percentage(p: SqlParser): number {
  const sign = p.accept('-') ? -1 : 1;
  const { image } = p.take(Numeral);
  p.expect('PERCENT');
  return (sign * Number(image)) / 100;
}

function buckets(p: SqlParser): number {
  const start = p.peek();
  p.expect('BUCKET');
  const numerator = integer(p);
  p.expect('OUT OF');
  const denominator = integer(p);
  p.after('ON', () =>
    p.reject('UNSUPPORTED_FEATURE.TABLESAMPLE_ON', 'A bucket sample cannot have ON.', start),
  );
  return numerator / denominator;
}

export const sample: Rule<Step> = rule('sample', (p) => {
  const start = p.peek();
  p.expect('TABLESAMPLE');
  p.after('SYSTEM', () =>
    p.reject(
      'UNSUPPORTED_FEATURE.TABLESAMPLE_SYSTEM',
      'No source here can sample by blocks. Leave out SYSTEM.',
      start,
    ),
  );
  p.accept('BERNOULLI');
  p.expect('(');
  const isPercentage = (): boolean => p.at('PERCENT', p.at('-') ? 3 : 2);
  const fraction = p.optional(
    () => isPercentage() || p.at('BUCKET'),
    () => p.first([['BUCKET', buckets]], percentage),
  );
  const count = p.optional(
    () => fraction === undefined,
    () => {
      const rows = expression(p);
      p.expect('ROWS');
      return rows;
    },
  );
  p.expect(')');
  const seed = p.after('REPEATABLE', () => p.parenthesized(integer));
  const position = p.since(start);
  if (count) return (input) => ({ kind: 'limit', input, count, position });
  if (fraction! < -ROUNDING_SLACK || fraction! > 1 + ROUNDING_SLACK) {
    p.reject('INVALID_TABLESAMPLE_FRACTION', 'A sample holds from 0 to 100 percent.', start);
  }
  return (input) => ({
    kind: 'sample',
    input,
    lowerBound: 0,
    upperBound: fraction!,
    withReplacement: false,
    seed: seed === undefined ? undefined : BigInt(seed),
    position,
  });
});
