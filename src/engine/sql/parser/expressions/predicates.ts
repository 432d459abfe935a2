import type { SourcePosition } from '../../../errors/spark-errors.js';
import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { BOOLEAN } from '../../types/data-type.js';
import { atExpressionEnd, atSubquery } from '../lookahead.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { balanced, builtinCall, fieldsOf, literal, textLiteral } from './nodes.js';
import { expression, valueExpression } from './operators.js';
import { stringLiteral } from './strings.js';

/** A predicate that still lacks the value before it. */
type Test = (value: UnresolvedExpression, position: SourcePosition) => UnresolvedExpression;

const KEYWORDS = 'BETWEEN|IN|LIKE|ILIKE|RLIKE|REGEXP';

function calling(name: string, ...others: UnresolvedExpression[]): Test {
  return (value, position) => builtinCall(name, [value, ...others], position);
}

function negatedIf(negated: boolean, test: Test): Test {
  if (!negated) return test;
  return (value, position) => builtinCall('not', [test(value, position)], position);
}

function acceptNot(p: SqlParser): boolean {
  const start = p.peek();
  if (p.at('!') && !p.conf.getBoolean('spark.sql.legacy.bangEqualsNot')) {
    p.reject('SYNTAX_DISCONTINUED.BANG_EQUALS_NOT', 'Write NOT in place of !.', start);
  }
  return p.accept('NOT') || p.accept('!');
}

function between(p: SqlParser): Test {
  const lower = valueExpression(p);
  p.expect('AND');
  return calling('between', lower, valueExpression(p));
}

function inQuery(p: SqlParser): Test {
  const inner = p.parenthesized(query);
  return (value, position) => ({
    kind: 'subquery',
    form: 'in',
    query: inner,
    values: fieldsOf(value),
    position,
  });
}

function inList(p: SqlParser): Test {
  if (p.at('( )')) {
    p.reject('INVALID_SQL_SYNTAX.EMPTY_IN_PREDICATE', 'IN needs at least one value.', p.peek());
  }
  const items = p.tuple(expression);
  return (value, position) => builtinCall('in', [value, ...items], position);
}

function escapeCharacter(p: SqlParser): UnresolvedExpression {
  const start = p.peek();
  const escape = stringLiteral(p);
  if (escape.length === 1) return textLiteral(escape);
  return p.reject('INVALID_ESC', 'ESCAPE takes exactly one character.', start);
}

function likeSeveral(p: SqlParser, name: string, negated: boolean): Test {
  const isAll = p.expect('ANY|SOME|ALL') === 'ALL';
  if (p.at('( )'))
    p.reject(
      'INVALID_SQL_SYNTAX.EMPTY_QUANTIFIED_PATTERN',
      'LIKE needs at least one pattern.',
      p.peek(),
    );
  const patterns = p.tuple(expression);
  return (value, position) => {
    const tests = patterns.map((pattern) =>
      negatedIf(negated, calling(name, pattern))(value, position),
    );
    const test = balanced(isAll ? 'and' : 'or', tests, position);
    const areTexts = patterns.every(
      (pattern) => pattern.kind === 'literal' && pattern.type.kind === 'string',
    );
    if (!areTexts || test.kind !== 'call') return test;
    const argument = name === 'ilike' ? builtinCall('lower', [value]) : value;
    return {
      ...test,
      shown: { name: `${negated ? 'not' : ''}like${isAll ? 'all' : 'any'}`, argument },
    };
  };
}

function like(p: SqlParser, name: string, negated: boolean): Test {
  const plain = (): Test => {
    const pattern = valueExpression(p);
    const escape = p.after('ESCAPE', escapeCharacter);
    return negatedIf(negated, escape ? calling(name, pattern, escape) : calling(name, pattern));
  };
  return p.first([['ANY|SOME|ALL (', () => likeSeveral(p, name, negated)]], plain);
}

function isTest(p: SqlParser): Test {
  const negated = acceptNot(p);
  return p.choose({
    NULL: () => calling(negated ? 'isnotnull' : 'isnull'),
    UNKNOWN: () => calling(negated ? 'isnotunknown' : 'isunknown'),
    TRUE: () => negatedIf(negated, calling('<=>', literal(true, BOOLEAN))),
    FALSE: () => negatedIf(negated, calling('<=>', literal(false, BOOLEAN))),
    'DISTINCT FROM': () => negatedIf(!negated, calling('<=>', valueExpression(p))),
  });
}

export function atPredicate(p: SqlParser): boolean {
  if (p.at('NOT') || p.at('!')) return p.at(KEYWORDS, 2);
  return (p.at(KEYWORDS) || p.at('IS')) && !atExpressionEnd(p, 2);
}

export const predicate: Rule<Test> = rule('predicate', (p) => {
  const negated = acceptNot(p);
  return p.choose({
    IS: isTest,
    BETWEEN: () => negatedIf(negated, between(p)),
    IN: () => negatedIf(negated, p.first([[atSubquery, inQuery]], inList)),
    'RLIKE|REGEXP': () => negatedIf(negated, calling('rlike', valueExpression(p))),
    LIKE: () => like(p, 'like', negated),
    ILIKE: () => like(p, 'ilike', negated),
  });
});
