import type * as ast from '../../syntax/ast.js';
import { resolveType } from '../definitions/type-trees.js';
import { fail, failMismatch } from '../errors.js';
import { tryAdapt } from '../expressions/adapt.js';
import { callMember } from '../expressions/application.js';
import { typeExpr } from '../expressions/expressions.js';
import { stringContextOf } from '../expressions/interpolation.js';
import { searchAmong } from '../implicits/search.js';
import { builtin, isClass, maxArity } from '../model/builtins.js';
import { primitiveOf } from '../model/erasure.js';
import { classParts, normalize, widen } from '../model/members.js';
import { isNumeric } from '../model/numeric-types.js';
import { libraryClass } from '../model/packages.js';
import { conforms } from '../model/subtyping.js';
import { localValue, TypeSymbol } from '../model/symbols.js';
import type { TermSymbol } from '../model/symbols.js';
import { isStable, ref, temporary } from '../model/tree-builders.js';
import type { Pattern } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { freshVariables } from '../model/type-variables.js';
import { unknownType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { BlockScope } from '../scopes/block-scope.js';
import type { Scope } from '../scopes/scope.js';
import { selection } from '../syntax-builders.js';
import { typeCaseClassPattern, typeExtractorPattern } from './extractors.js';
import { checkMayMatch, narrow } from './narrowing.js';

export interface PatternContext {
  readonly scope: Scope;
  /** Gathers the variables of the whole pattern. */
  readonly bindings: BlockScope;
}

export interface TypedPattern {
  readonly pattern: Pattern;
  /** What a value that matches is known to be. */
  readonly type: Type;
}

function typeValuePattern(
  source: ast.Expr,
  scrutinee: Type,
  { scope }: PatternContext,
): TypedPattern {
  const written = typeExpr(source, unknownType, scope);
  const isLiteral = source.kind === 'Literal';
  if (
    !isLiteral &&
    !isStable(written) &&
    !(written.kind === 'Call' && written.symbol.is('library'))
  ) {
    fail('a pattern can name only a val or an object', source.pos);
  }
  const value =
    (isNumeric(written.type) && isNumeric(scrutinee) && tryAdapt(written, scrutinee, scope)) ||
    written;
  if (
    isLiteral &&
    normalize(scrutinee).kind === 'class' &&
    !conforms(value.type, scrutinee) &&
    !tryAdapt(value, scrutinee, scope)
  ) {
    failMismatch(value, scrutinee);
  }
  if (!isLiteral && !isNumeric(value.type)) checkMayMatch(widen(value.type), scrutinee, source.pos);
  return { pattern: { kind: 'Equals', value }, type: scrutinee };
}

/** In `case xs: List[t]`, a name in lower case stands for whatever the argument is. */
function enterTypeVariables(source: ast.TypeTree, bindings: BlockScope): void {
  for (const arg of source.kind === 'AppliedType' ? source.args : []) {
    if (arg.kind !== 'TypeName' || arg.path.length > 1 || !/^[a-z]/.test(arg.path[0])) continue;
    bindings.declarations.types.set(arg.path[0], new TypeSymbol(arg.path[0], undefined));
  }
}

function withWildcardsInferred(written: Type, scrutinee: Type): Type {
  const normal = normalize(written);
  const isOpen = (arg: Type): boolean => arg.kind === 'wildcard' && !arg.upper && !arg.lower;
  if (
    normal.kind !== 'class' ||
    !normal.args.some(isOpen) ||
    classParts(scrutinee)[0].args.length === 0
  )
    return written;
  const variables = freshVariables(normal.symbol.typeParams);
  return narrow(
    { ...normal, args: normal.args.map((arg, index) => (isOpen(arg) ? variables[index] : arg)) },
    variables,
    scrutinee,
  );
}

function typeTypedPattern(
  source: ast.PatternOf<'TypedPattern'>,
  scrutinee: Type,
  { scope, bindings }: PatternContext,
): TypedPattern {
  const site = { scope, position: source.pos };
  enterTypeVariables(source.type, bindings);
  const type = withWildcardsInferred(resolveType(source.type, bindings), scrutinee);
  if (['scala.AnyVal', 'scala.Null', 'scala.Nothing'].some((name) => isClass(type, name)))
    fail(`${typeText(type)} cannot be tested for`, source.pos);
  checkMayMatch(type, scrutinee, source.pos);
  const symbol = temporary(type);
  const tag =
    normalize(type).kind === 'named' &&
    searchAmong(scope.implicits, builtin('scala.reflect.ClassTag', type), site);
  const guard = tag
    ? callMember(callMember(tag, 'unapply', [ref(symbol, source.pos)], site), 'isDefined', [], site)
    : undefined;
  const isCertain = primitiveOf(scrutinee) !== undefined;
  return {
    pattern: { kind: 'Bind', tested: isCertain ? undefined : type, symbol, guard, parts: [] },
    type,
  };
}

function declareVariable(
  name: string,
  type: Type,
  position: number,
  { bindings }: PatternContext,
): TermSymbol {
  if (bindings.declarations.terms.has(name))
    fail(`${name} is bound twice in this pattern`, position);
  const symbol = localValue(name, type);
  bindings.declarations.addTerm(symbol);
  return symbol;
}

function typeBinding(
  source: ast.PatternOf<'Bind'>,
  scrutinee: Type,
  context: PatternContext,
): TypedPattern {
  const { pattern: inner, type } = typePattern(source.pattern, scrutinee, context);
  const symbol = declareVariable(source.name, type, source.pos, context);
  const tested = inner.kind === 'Bind' ? inner.tested : undefined;
  const isDone =
    inner.kind === 'Wildcard' ||
    (inner.kind === 'Bind' &&
      inner.symbol.is('synthetic') &&
      !inner.guard &&
      inner.parts.length === 0);
  const rest = inner.kind === 'Bind' ? { ...inner, tested: undefined } : inner;
  const parts = isDone ? [] : [{ value: ref(symbol, source.pos), pattern: rest }];
  return { pattern: { kind: 'Bind', tested, symbol, parts }, type };
}

function typeAlternatives(
  source: ast.PatternOf<'Alternatives'>,
  scrutinee: Type,
  { scope }: PatternContext,
): TypedPattern {
  const bindings = new BlockScope(scope);
  const alternatives = source.alternatives.map(
    (alternative) => typePattern(alternative, scrutinee, { scope, bindings }).pattern,
  );
  if (bindings.declarations.terms.size > 0)
    fail('a pattern with | cannot bind a variable', source.pos);
  return { pattern: { kind: 'Alternatives', alternatives }, type: scrutinee };
}

export function typePattern(
  source: ast.Pattern,
  scrutinee: Type,
  context: PatternContext,
): TypedPattern {
  const { pos } = source;
  switch (source.kind) {
    case 'Wildcard':
      return { pattern: { kind: 'Wildcard' }, type: scrutinee };
    case 'Literal':
      return typeValuePattern(source, scrutinee, context);
    case 'StablePattern':
      return typeValuePattern(source.path, scrutinee, context);
    case 'Bind':
      return typeBinding(source, scrutinee, context);
    case 'TypedPattern':
      return typeTypedPattern(source, scrutinee, context);
    case 'Alternatives':
      return typeAlternatives(source, scrutinee, context);
    case 'TuplePattern':
      if (source.elements.length > maxArity) fail(`a tuple has at most ${maxArity} elements`, pos);
      return typeCaseClassPattern(
        libraryClass(`scala.Tuple${source.elements.length}`).ownType,
        source.elements,
        scrutinee,
        context,
        pos,
      );
    case 'ExtractorPattern':
      return typeExtractorPattern(source.path, source.args, scrutinee, context);
    case 'Interpolation':
      return typeExtractorPattern(
        selection(stringContextOf(source.parts, pos), source.interpolator, pos),
        source.args,
        scrutinee,
        context,
      );
    case 'SequenceRest':
      return fail('_* may only come last in the pattern of a sequence', pos);
  }
}

export function boundNames(source: ast.Pattern): ast.PatternOf<'Bind'>[] {
  switch (source.kind) {
    case 'Bind':
      return [source, ...boundNames(source.pattern)];
    case 'TuplePattern':
      return source.elements.flatMap(boundNames);
    case 'ExtractorPattern':
    case 'Interpolation':
      return source.args.flatMap(boundNames);
    default:
      return [];
  }
}
