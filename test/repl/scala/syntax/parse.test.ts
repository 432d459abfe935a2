import { describe, expect, test } from 'vitest';
import { CompileError, IncompleteInput } from '../../../../src/repl/scala/syntax/compile-error.js';
import { parseForCompletion, parseScala } from '../../../../src/repl/scala/syntax/parse.js';

process.env.SPARKLET_VALIDATE_GRAMMARS = '1';

/** The tree without its positions, so that two spellings can be compared. */
function shape(source: string): unknown {
  return JSON.parse(
    JSON.stringify(parseScala(source), (key, value) => (key === 'pos' ? undefined : value)),
  );
}

function failure(source: string): CompileError {
  try {
    parseScala(source);
  } catch (error) {
    if (error instanceof CompileError) return error;
    throw error;
  }
  throw new Error(`${source} was accepted`);
}

describe('parseScala', () => {
  test.each([
    ['a + b * c - d', '(a + (b * c)) - d'],
    ['a :: b :: c', 'a :: (b :: c)'],
    ['a max b + c == d || e', 'a max (((b + c) == d) || e)'],
    ['a += b max c', 'a += (b max c)'],
    ['!a.b && -c', '(!(a.b)) && (-c)'],
    ['f(_ + _)', 'f((x$1, x$2) => x$1 + x$2)'],
    ['f(g(_))', 'f(x$1 => g(x$1))'],
    ['(_: Int) * 2', '(x$1: Int) => x$1 * 2'],
    ['a\n  .b\n  // note\n  .c', 'a.b.c'],
    ['a +\n  b', 'a + b'],
    ['a\n- b', 'a; -b'],
    ['f\n(a)', 'f; a'],
    ['f\n{ a }', 'f { a }'],
    ['f\n\n{ a }', 'f; { a }'],
    ['(a\n+ b)', 'a + b'],
    ['if (a)\n b\nelse\n c', 'if (a) b; else c'],
    ['for {\n a <- b\n if c\n} yield a', 'for (a <- b if c) yield a'],
    ['f(\n a,\n b,\n)', 'f(a, b)'],
    ['val\u00a0a\u00a0= /* /* */ */ 1', 'val a = 1'],
    ['val a, b = 1', 'val a = 1; val b = 1'],
    ['def f() { a }', 'def f(): scala.Unit = { a }'],
    ['{ x: Int => a; b }', '{ (x: Int) => a; b }'],
    ['0xFFFFFFFF', '-1'],
    ["'\\u0041'", "'A'"],
  ])('reads %j as %j', (source, explicit) => {
    expect(shape(source)).toEqual(shape(explicit));
  });

  test('keeps the parts of an interpolated string apart from its arguments', () => {
    expect(parseScala('s"a$b.c ${ s"}" } $$\\n"')).toMatchObject([
      { parts: ['a', '.c ', ' $\\n'], args: [{ name: 'b' }, { kind: 'Block' }] },
    ]);
  });

  test('reads a declaration with its annotations and its doc comment', () => {
    const source = 'package a.b\n/** Does\n * it. */\n@abstract @js("g") def f[T: O](x: T*): T';
    const annotations = [{ name: 'abstract' }, { name: 'js', args: [{ value: 'g' }] }];
    expect(parseScala(source)).toMatchObject([
      { path: ['a', 'b'], statements: [{ doc: 'Does it.', annotations, body: undefined }] },
    ]);
  });

  test.each([
    'f(',
    'class A {',
    '1 +',
    'val a =',
    'a.',
    'if (a)',
    '"""a',
    '/* a',
    'x =>',
    's"""${a',
  ])('waits for more after %j', (source) =>
    expect(failure(source)).toBeInstanceOf(IncompleteInput),
  );

  test.each([
    ['f(1))', 4, 'expected a statement'],
    ['val = 1', 4, 'expected a pattern'],
    ['"a', 0, 'unclosed string'],
    ['"a\\d"', 2, 'invalid escape'],
    ['3000000000', 0, 'too large'],
    ['println(“a”)', 8, 'straight quotes'],
    ['val a = <b/>', 8, 'XML'],
    ['a +: b + c', 7, 'opposite directions'],
  ])('points at the fault in %j', (source, offset, message) => {
    const error = failure(source);
    expect(error).not.toBeInstanceOf(IncompleteInput);
    expect([error.offset, error.message]).toEqual([offset, expect.stringContaining(message)]);
  });
});

test.each([
  'a.',
  'f(x => x.',
  'if (a.',
  'for (x <- a.',
  's"${a.',
  'a match { case x if x.',
  'import a.',
])('parseForCompletion mends %j', (source) => {
  const atCursor = new RegExp(`"pos":${source.length},("qualifier":.*,)?"name":""`);
  expect(JSON.stringify(parseForCompletion(source))).toMatch(atCursor);
});
