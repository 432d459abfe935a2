/** Rewrites `for` into calls of `foreach`, `map`, `flatMap` and `withFilter`. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import {
  bindingPattern,
  callOn,
  identifier,
  noModifiers,
  patternDefinition,
} from '../syntax-builders.js';

interface Generator {
  readonly pattern: ast.Pattern;
  readonly value: ast.Expr;
  readonly pos: number;
}

function cannotFail(pattern: ast.Pattern): boolean {
  if (pattern.kind === 'Bind') return cannotFail(pattern.pattern);
  return (
    pattern.kind === 'Wildcard' ||
    (pattern.kind === 'TuplePattern' && pattern.elements.every(cannotFail))
  );
}

/** `x`, `_` or `x: T`, which a plain lambda can take. */
function asParameter(pattern: ast.Pattern): ast.Param | undefined {
  const inner = pattern.kind === 'Bind' ? pattern.pattern : pattern;
  if (inner.kind !== 'Wildcard' && inner.kind !== 'TypedPattern') return undefined;
  const type = inner.kind === 'TypedPattern' ? inner.type : undefined;
  return {
    ...noModifiers,
    name: pattern.kind === 'Bind' ? pattern.name : '_',
    type,
    pos: pattern.pos,
  };
}

function functionOf(pattern: ast.Pattern, body: ast.Expr): ast.Expr {
  const param = asParameter(pattern);
  const { pos } = pattern;
  return param
    ? { kind: 'Lambda', params: [param], body, pos }
    : { kind: 'Cases', cases: [{ pattern, body, pos }], pos };
}

function keepingMatches({ pattern, value, pos }: Generator): Generator {
  if (cannotFail(pattern) || asParameter(pattern)) return { pattern, value, pos };
  const answer = (when: ast.Pattern, matches: boolean): ast.CaseClause => ({
    pattern: when,
    body: { kind: 'Literal', type: 'Boolean', value: matches, pos },
    pos,
  });
  const cases = [answer(pattern, true), answer({ kind: 'Wildcard', pos }, false)];
  return { pattern, value: callOn(value, 'withFilter', [{ kind: 'Cases', cases, pos }], pos), pos };
}

function named(pattern: ast.Pattern, fallback: string): ast.PatternOf<'Bind'> {
  return pattern.kind === 'Bind' ? pattern : bindingPattern(fallback, pattern);
}

/** `x <- xs; y = e` carries both on as a pair. */
function withValue(generator: Generator, definition: Generator): Generator {
  const { pos } = definition;
  const element = named(generator.pattern, `element$${pos}`);
  const value = named(definition.pattern, `value$${pos}`);
  const pair: ast.Expr = {
    kind: 'Tuple',
    elements: [identifier(element.name, pos), identifier(value.name, pos)],
    pos,
  };
  const body: ast.Expr = {
    kind: 'Block',
    statements: [patternDefinition(value, definition.value, pos), pair],
    pos,
  };
  return {
    pattern: { kind: 'TuplePattern', elements: [generator.pattern, definition.pattern], pos },
    value: callOn(generator.value, 'map', [functionOf(element, body)], pos),
    pos,
  };
}

export function rewriteFor(source: ast.ExprOf<'For'>): ast.Expr {
  const [first, ...rest] = source.enumerators;
  if (first?.kind !== 'Generator')
    fail('a for must start with a generator, as in x <- xs', source.pos);
  let generator = keepingMatches(first);
  for (let next = rest[0]; next && next.kind !== 'Generator'; next = rest[0]) {
    rest.shift();
    if (next.kind === 'Guard') {
      generator = {
        ...generator,
        value: callOn(
          generator.value,
          'withFilter',
          [functionOf(generator.pattern, next.condition)],
          next.pos,
        ),
      };
    } else {
      generator = withValue(generator, next);
    }
  }
  const body = rest.length > 0 ? rewriteFor({ ...source, enumerators: rest }) : source.body;
  const method = source.yields ? (rest.length > 0 ? 'flatMap' : 'map') : 'foreach';
  return callOn(
    generator.value,
    method,
    [functionOf(generator.pattern, body)],
    generator.value.pos,
  );
}
