import type { NameParts, UnresolvedExpression } from '../../plan/unresolved-expression.js';
import { collation, dataType } from '../data-types.js';
import { QuotedName, Word, type SqlToken } from '../lexer.js';
import {
  atColumnAlias,
  atExpressionEnd,
  atItemEnd,
  atName,
  atSpelledName,
  atSubquery,
  pastQualifiedName,
} from '../lookahead.js';
import {
  atComputedName,
  atReservedCall,
  computedName,
  declaredName,
  identifier,
  multipartName,
  nameList,
  qualifiedName,
} from '../names.js';
import { query } from '../queries/query.js';
import { rule, type Rule, type SqlParser } from '../sql-parser.js';
import { callSuffix } from './calls.js';
import { atConstant, constant } from './constants.js';
import { builtinCall, textLiteral } from './nodes.js';
import { expression, valueExpression } from './operators.js';
import { atSpecialForm, specialForm } from './special-forms.js';

type Expression = UnresolvedExpression;

function caseExpression(p: SqlParser): Expression {
  const start = p.peek();
  p.expect('CASE');
  const subject = p.optional(() => !p.at('WHEN'), expression);
  const branch = (): Expression[] => {
    p.expect('WHEN');
    const test = expression(p);
    const condition = subject ? builtinCall('=', [subject, test], p.since(start)) : test;
    p.expect('THEN');
    return [condition, expression(p)];
  };
  const args = [branch(), ...p.repeat(() => p.at('WHEN'), branch)].flat();
  p.after('ELSE', () => args.push(expression(p)));
  p.expect('END');
  return builtinCall('when', args, p.since(start));
}

function starSuffix(p: SqlParser, target: NameParts | undefined, start: SqlToken): Expression {
  p.expect('*');
  const except = p.optional(
    () => p.at('EXCEPT') && p.at('(', 2) && !atSubquery(p, 2),
    () => p.after('EXCEPT', () => p.tuple(multipartName)),
  );
  return { kind: 'star', target, except, position: p.since(start) };
}

function atLambda(p: SqlParser): boolean {
  return p.at('->', p.at('(') ? p.pastParentheses() : 2);
}

function lambda(p: SqlParser): Expression {
  const start = p.peek();
  const parameters = p.first([['(', () => p.tuple(identifier)]], () => [identifier(p)]);
  p.expect('->');
  return { kind: 'lambda', parameters, body: expression(p), position: p.since(start) };
}

function scalarSubquery(p: SqlParser): Expression {
  const start = p.peek();
  const inner = p.parenthesized(query);
  return { kind: 'subquery', form: 'scalar', query: inner, position: p.since(start) };
}

/** `(a)`, or the row `(a, b AS c)`. */
function parenthesized(p: SqlParser): Expression {
  const start = p.peek();
  const items = p.tuple(namedExpression);
  if (items.length > 1) return { ...builtinCall('struct', items, p.since(start)), isRow: true };
  if (items[0]?.kind !== 'alias') return items[0];
  return p.reject('PARSE_SYNTAX_ERROR', 'An alias cannot stand inside parentheses.', start);
}

function column(p: SqlParser): Expression {
  const start = p.peek();
  const name = qualifiedName(p);
  const position = p.since(start);
  const isPattern =
    p.selectItemDepth > 0 &&
    p.peek(0).tokenType === QuotedName &&
    /[^\p{L}\d_]/u.test(name.at(-1)!) &&
    p.conf.getBoolean('spark.sql.parser.quotedRegexColumnNames');
  if (!isPattern) return { kind: 'column', name, position };
  return { kind: 'regex', pattern: name.at(-1)!, table: name.at(-2), position };
}

const namedThing: Rule<Expression> = rule('namedThing', (p) => {
  const start = p.peek();
  const computed = (): Expression => {
    const name = computedName(p);
    const asColumn = (): Expression => ({ kind: 'column', name, position: p.since(start) });
    return p.first([['(', () => callSuffix(p, name, start)]], asColumn);
  };
  const qualifiedStar = (): Expression => {
    const target = qualifiedName(p);
    p.expect('.');
    return starSuffix(p, target, start);
  };
  const isCall = (): boolean => p.at('(', pastQualifiedName(p));
  return p.first(
    [
      [() => atSpelledName(p) || atComputedName(p), computed],
      [isCall, () => callSuffix(p, qualifiedName(p), start)],
      [() => p.at('. *', pastQualifiedName(p)), qualifiedStar],
    ],
    column,
  );
});

function reservedCall(p: SqlParser): Expression {
  const { image } = p.take(Word);
  p.accept('( )');
  return builtinCall(/user/i.test(image) ? 'current_user' : image, []);
}

const atom: Rule<Expression> = rule('atom', (p) =>
  p.first([
    [atConstant, constant],
    [atLambda, lambda],
    [() => p.at('CASE') && !atExpressionEnd(p, 2), caseExpression],
    [atSpecialForm, specialForm],
    [atReservedCall, reservedCall],
    [atName, namedThing],
    [atSubquery, scalarSubquery],
    ['(', parenthesized],
    ['*', () => starSuffix(p, undefined, p.peek())],
  ]),
);

function atSuffix(p: SqlParser): boolean {
  if (p.at('COLLATE')) return atName(p, 2);
  return p.at('[') || p.at('.') || p.at('::') || p.at(':');
}

export const primaryExpression: Rule<Expression> = rule('primaryExpression', (p) => {
  const start = p.peek();
  let child = atom(p);
  const extract = (extraction: Expression): Expression => {
    return { kind: 'extract', child, extraction, position: p.since(start) };
  };
  p.repeat(atSuffix, () => {
    child = p.choose<Expression>({
      '[': () => {
        const index = valueExpression(p);
        p.expect(']');
        return extract(index);
      },
      '.': () => {
        const field = identifier(p);
        if (child.kind !== 'column' || 'identifier' in child.name)
          return extract(textLiteral(field));
        return { kind: 'column', name: [...child.name, field], position: p.since(start) };
      },
      '::': () => ({ kind: 'cast', child, type: dataType(p), position: p.since(start) }),
      ':': () => (atName(p) || p.at('[') ? p.refuse('VARIANT paths (value:field)') : p.fail()),
      COLLATE: () => {
        collation(p);
        return child;
      },
    });
  });
  return child;
});

/** An expression with an optional alias, or with several for a generator. */
export const namedExpression: Rule<Expression> = rule('namedExpression', (p) => {
  const start = p.peek();
  p.selectItemDepth++;
  const child = expression(p);
  p.selectItemDepth--;
  const names = p.optional(
    () => atColumnAlias(p) || (p.at('(') && atName(p, 2)),
    () => {
      p.optional(
        () => p.at('AS') && !atItemEnd(p, 2),
        () => p.expect('AS'),
      );
      return p.first([['(', nameList]], () => [declaredName(p)]);
    },
  );
  return names ? { kind: 'alias', child, names, position: p.since(start) } : child;
});

export const namedExpressions: Rule<Expression[]> = rule('namedExpressions', (p) =>
  p.list(namedExpression),
);
