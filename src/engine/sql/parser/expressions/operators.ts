import type { UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { endOf, Punctuation } from '../lexer.js';
import { atExpressionEnd, atItemEnd, atPipe, atSubquery } from '../lookahead.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { balanced, builtinCall } from './nodes.js';
import { atNumber } from './numbers.js';
import { atPredicate, predicate } from './predicates.js';
import { primaryExpression } from './primary.js';

/** A higher number binds more tightly. */
const PRECEDENCE = new Map(
  [
    ['=', '==', '<=>', '<>', '!=', '<', '<=', '!>', '>', '>=', '!<'],
    ['|'],
    ['^'],
    ['&'],
    ['<<', '>>', '>>>'],
    ['+', '-', '||'],
    ['*', '/', '%', 'DIV'],
  ].flatMap((operators, level) => operators.map((operator) => [operator, level] as const)),
);

const FUNCTION_NAMES: Readonly<Record<string, string>> = {
  '==': '=',
  '!>': '<=',
  '!<': '>=',
  '||': 'concat',
  DIV: 'div',
};

/** The binary operator that comes next. A right shift is two or three `>` that touch. */
function nextOperator(p: SqlParser): string | undefined {
  const operator = p.peek().payload;
  if (operator === 'DIV' && atExpressionEnd(p, 2)) return undefined;
  if (operator === '|' && atPipe(p)) return undefined;
  if (operator !== '>') return operator;
  let count = 1;
  while (count < 3 && p.at('>', count + 1)) {
    if (p.peek(count + 1).startOffset !== endOf(p.peek(count))) break;
    count++;
  }
  return '>'.repeat(count);
}

const binaryOperator: Rule<string> = rule('binaryOperator', (p) => {
  const operator = p.action(() => nextOperator(p)!);
  let read = p.choose({ DIV: () => 'DIV' }, () => p.take(Punctuation).image);
  p.repeat(
    () => read !== operator,
    () => (read += p.expect('>')),
  );
  return operator;
});

function atUnaryOperator(p: SqlParser): boolean {
  return (p.at('-') && !atNumber(p)) || p.at('+') || p.at('~');
}

const unaryExpression: Rule<UnresolvedExpression> = rule('unaryExpression', (p) => {
  const applyOperator = (): UnresolvedExpression => {
    const operator = p.take(Punctuation);
    return builtinCall(operator.image, [p.nested(unaryExpression)], p.since(operator));
  };
  return p.first([[atUnaryOperator, applyOperator]], primaryExpression);
});

interface Operand {
  readonly value: UnresolvedExpression;
  readonly start: number;
  readonly end: number;
}

function operand(p: SqlParser): Operand {
  const first = p.peek();
  const value = unaryExpression(p);
  const { start, end } = p.since(first);
  return { value, start, end };
}

function combine(text: string, operator: string, left: Operand, right: Operand): Operand {
  const position = { text, start: left.start, end: right.end };
  const args = [left.value, right.value];
  const value =
    operator === '<>' || operator === '!='
      ? builtinCall('not', [builtinCall('=', args, position)], position)
      : builtinCall(FUNCTION_NAMES[operator] ?? operator, args, position);
  return { value, start: left.start, end: right.end };
}

/** Groups a flat chain of operands and operators by precedence, from left to right. */
function groupByPrecedence(text: string, first: Operand, rest: [string, Operand][]): Operand {
  const operands = [first];
  const operators: string[] = [];
  const reduceDownTo = (level: number): void => {
    while (operators.length > 0 && PRECEDENCE.get(operators.at(-1)!)! >= level) {
      const right = operands.pop()!;
      operands.push(combine(text, operators.pop()!, operands.pop()!, right));
    }
  };
  for (const [operator, next] of rest) {
    reduceDownTo(PRECEDENCE.get(operator)!);
    operators.push(operator);
    operands.push(next);
  }
  reduceDownTo(0);
  return operands[0];
}

/** Arithmetic and comparisons. */
export const valueExpression: Rule<UnresolvedExpression> = rule('valueExpression', (p) => {
  const first = p.nested(operand);
  const rest = p.repeat(
    () => PRECEDENCE.has(nextOperator(p)!),
    (): [string, Operand] => [binaryOperator(p), p.nested(operand)],
  );
  return p.action(() => groupByPrecedence(p.text, first, rest).value);
});

function atNegation(p: SqlParser): boolean {
  return p.at('!') || (p.at('NOT') && !atExpressionEnd(p, 2));
}

const negatableExpression: Rule<UnresolvedExpression> = rule('negatableExpression', (p) => {
  const start = p.peek();
  const negation = (): UnresolvedExpression => {
    p.choose({ NOT: () => null, '!': () => null });
    return builtinCall('not', [p.nested(negatableExpression)], p.since(start));
  };
  const exists = (): UnresolvedExpression => {
    p.expect('EXISTS');
    const inner = p.parenthesized(query);
    return { kind: 'subquery', form: 'exists', query: inner, position: p.since(start) };
  };
  const predicated = (): UnresolvedExpression => {
    const value = valueExpression(p);
    const test = p.optional(atPredicate, predicate);
    return p.action(() => (test ? test(value, p.since(start)) : value));
  };
  const atExists = (): boolean => p.at('EXISTS') && atSubquery(p, 2);
  return p.first(
    [
      [atNegation, negation],
      [atExists, exists],
    ],
    predicated,
  );
});

function chain(
  p: SqlParser,
  operator: 'and' | 'or',
  item: Rule<UnresolvedExpression>,
): UnresolvedExpression {
  const start = p.peek();
  const word = operator.toUpperCase();
  const first = item(p);
  const others = p.repeat(
    () => p.at(word) && !atItemEnd(p, 2),
    () => {
      p.expect(word);
      return item(p);
    },
  );
  return others.length === 0 ? first : balanced(operator, [first, ...others], p.since(start));
}

export const expression: Rule<UnresolvedExpression> = rule('expression', (p) =>
  chain(p, 'or', () => chain(p, 'and', negatableExpression)),
);

export const expressionList: Rule<UnresolvedExpression[]> = rule('expressionList', (p) =>
  p.list(expression),
);
