import type {
  ComputedName,
  NameParts,
  UnresolvedCall,
  UnresolvedExpression,
} from '../../plan/unresolved-expression.js';
import type { SqlToken } from '../lexer.js';
import { atExpressionEnd, atItemEnd, atName } from '../lookahead.js';
import { identifier } from '../names.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { expression } from './operators.js';
import { sortItems, windowReference } from './windows.js';

/** `name => value`, or a plain value. */
export function possiblyNamed(
  p: SqlParser,
  value: Rule<UnresolvedExpression>,
): UnresolvedExpression {
  const start = p.peek();
  const named = (): UnresolvedExpression => {
    const name = identifier(p);
    p.expect('=>');
    return { kind: 'namedArgument', name, value: value(p), position: p.since(start) };
  };
  return p.first([[() => p.at('=>', 2), named]], value);
}

/** DISTINCT or ALL, unless the word is a column. */
export function isDistinct(p: SqlParser): boolean {
  const quantifier = p.optional(
    () => p.at('DISTINCT|ALL') && !atExpressionEnd(p, 2),
    () => p.expect('DISTINCT|ALL'),
  );
  return quantifier === 'DISTINCT';
}

function nullTreatment(p: SqlParser): boolean | undefined {
  return p.after('IGNORE NULLS', () => true) ?? p.after('RESPECT NULLS', () => false);
}

type CallParts = Omit<UnresolvedCall, 'kind' | 'name'> & { readonly innerNulls?: boolean };

const callParts: Rule<CallParts> = rule('callParts', (p) => {
  p.expect('(');
  const distinct = isDistinct(p);
  const args = p.optional(
    () => !p.at(')'),
    () => p.list(() => possiblyNamed(p, expression)),
  );
  const innerNulls = p.accept('IGNORE NULLS');
  p.expect(')');
  const withinGroup = p.after('WITHIN GROUP', () =>
    p.parenthesized(() => {
      p.expect('ORDER BY');
      return sortItems(p);
    }),
  );
  const filter = p.after('FILTER ( WHERE', () => {
    const condition = expression(p);
    p.expect(')');
    return condition;
  });
  const ignoreNulls = nullTreatment(p) ?? (innerNulls || undefined);
  return { args: args ?? [], distinct, withinGroup, filter, ignoreNulls, innerNulls };
});

export function atOver(p: SqlParser): boolean {
  if (!p.at('OVER')) return false;
  return p.at('(', 2) || (atName(p, 2) && (!p.at('FROM', 2) || atItemEnd(p, 3)));
}

/** All that follows a function's name. */
export function callSuffix(
  p: SqlParser,
  name: NameParts | ComputedName,
  start: SqlToken,
): UnresolvedExpression {
  const { innerNulls, ...parts } = callParts(p);
  if (innerNulls && !['FIRST', 'LAST', 'ANY_VALUE'].includes(start.payload!)) {
    p.reject('PARSE_SYNTAX_ERROR', 'IGNORE NULLS goes after the closing parenthesis.', start);
  }
  const call: UnresolvedCall = { kind: 'call', name, ...parts, position: p.since(start) };
  const spec = p.optional(atOver, () => p.after('OVER', windowReference));
  if (spec === undefined) return call;
  return { kind: 'window', function: call, spec, position: p.since(start) };
}
