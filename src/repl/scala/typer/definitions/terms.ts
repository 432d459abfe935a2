/** Values, variables, methods and type members. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { typeExpr } from '../expressions/expressions.js';
import { toleratingLibraryFaults } from '../library/problems.js';
import { nothingType, unitType } from '../model/builtins.js';
import { Deferred } from '../model/deferred.js';
import { primitiveOf } from '../model/erasure.js';
import { widen } from '../model/members.js';
import { someType, withoutCovariantWildcards } from '../model/substitution.js';
import { TermSymbol, TypeSymbol } from '../model/symbols.js';
import { zeroOf } from '../model/tree-builders.js';
import type { DefDef, Expr, Statement } from '../model/tree.js';
import { unknownType, valueSignature } from '../model/types.js';
import type { Signature, Type } from '../model/types.js';
import type { Scope } from '../scopes/scope.js';
import { declareTerm, declareType, describe, flagsOf } from './container.js';
import type { Container, Entered } from './container.js';
import { withEnumerationName } from './enumerations.js';
import { inheritedResult, withInheritedDefaults } from './overriding.js';
import {
  countParameters,
  enterTypeParameters,
  Parameters,
  resolveBounds,
  withEvidence,
} from './parameters.js';
import { checkTailRecursion } from './tail-recursion.js';
import { resolveType } from './type-trees.js';

function createTerm(
  source: ast.ValDef | ast.DefDef,
  container: Container,
  hasBody: boolean,
): TermSymbol {
  const isStackable = source.modifiers.includes('abstract');
  const flags = flagsOf(source, container).map((flag) =>
    isStackable && flag === 'abstract' ? 'abstractOverride' : flag,
  );
  const symbol = new TermSymbol(source.name, container.owner, flags);
  describe(symbol, source);
  if (hasBody || symbol.is('library')) return symbol;
  symbol.mark('abstract');
  return symbol;
}

function checkMayBeAbstract(symbol: TermSymbol): void {
  if (!symbol.is('abstract') || symbol.owner?.kind === 'class') return;
  fail(
    `${symbol.name} needs a definition: only a class or a trait can leave a member abstract`,
    symbol.position,
  );
}

/** The type of a definition that declares none, and its body, typed once. */
function inferFromBody(
  symbol: TermSymbol,
  source: ast.Expr,
  scope: Scope,
): { body: Expr; type: Type } {
  const expected = inheritedResult(symbol);
  const body = typeExpr(source, expected, scope);
  if (primitiveOf(expected)) return { body, type: expected };
  const keepsSingleton =
    symbol.form === 'val' && !symbol.is('lazy') && body.type.kind === 'singleton';
  return { body, type: keepsSingleton ? body.type : withoutCovariantWildcards(widen(body.type)) };
}

/** In the library, `val List = scala.collection.immutable.List` is another name for an object. */
function enterAlias(symbol: TermSymbol, path: ast.Expr, scope: Scope): void {
  const target = new Deferred(
    () => {
      const value = typeExpr(path, unknownType, scope);
      return value.kind === 'Ref'
        ? value.symbol
        : fail(`${symbol.name} must name an object, or have a type`, path.pos);
    },
    () => fail(`${symbol.name} names itself`, path.pos),
  );
  symbol.aliasOf = () => target.get();
  const signature = (): Signature =>
    toleratingLibraryFaults(
      scope,
      () => target.get().signature,
      () => valueSignature(nothingType()),
    );
  symbol.completer = new Deferred(signature, signature);
}

export function enterValue(source: ast.ValDef, container: Container): Entered {
  const { scope } = container;
  const symbol = createTerm(
    source,
    container,
    source.value !== undefined || (source.defaultInitial ?? false),
  );
  symbol.form = source.mutable ? 'var' : 'val';
  declareTerm(symbol, container);
  let value: Expr | undefined;

  const complete = (): Signature => {
    if (source.type) return valueSignature(resolveType(source.type, scope));
    if (!source.value)
      return valueSignature(
        symbol.is('library') ? nothingType() : fail(`${source.name} needs a type`, source.pos),
      );
    const inferred = inferFromBody(symbol, source.value, scope);
    value = inferred.body;
    return valueSignature(inferred.type);
  };
  symbol.completer = new Deferred(complete, () =>
    fail(`the value ${source.name} depends on itself, so it needs a type`, source.pos),
  );
  if (!source.type && source.value) {
    if (symbol.is('library')) enterAlias(symbol, source.value, scope);
    else symbol.parameters = Deferred.of(valueSignature(unknownType));
  }
  const finish = (): Statement[] => {
    const { type } = symbol;
    checkMayBeAbstract(symbol);
    if (source.value)
      value = withEnumerationName(value ?? typeExpr(source.value, type, scope), symbol, scope);
    else if (source.defaultInitial) value = zeroOf(type, source.pos);
    return [{ kind: 'ValDef', symbol, value, position: source.pos }];
  };
  return { source, symbol, finish };
}

export interface MethodHeader {
  readonly parameters: Parameters;
  readonly typeParams: readonly TypeSymbol[];
}

export function enterMethodHeader(
  source: ast.DefDef,
  symbol: TermSymbol,
  outer: Scope,
): MethodHeader {
  const { symbols: typeParams, scope } = enterTypeParameters(source.typeParams, outer);
  scope.method = symbol.form === 'def' ? symbol : undefined;
  return {
    typeParams,
    parameters: new Parameters(withEvidence(source.typeParams, source.paramLists), scope),
  };
}

export function enterMethod(source: ast.DefDef, container: Container): Entered {
  const symbol = createTerm(source, container, source.body !== undefined);
  symbol.form = 'def';
  symbol.arity = countParameters(source.typeParams, source.paramLists);
  declareTerm(symbol, container);
  let known: MethodHeader | undefined;
  let body: Expr | undefined;
  const header = (): MethodHeader => (known ??= enterMethodHeader(source, symbol, container.scope));
  const withResult = (result: (scope: Scope) => Type): Signature => {
    const { typeParams, parameters } = header();
    return { typeParams, paramLists: parameters.lists(), result: result(parameters.scope) };
  };
  const result = (scope: Scope): Type => {
    if (source.resultType) return resolveType(source.resultType, scope);
    if (!source.body) return symbol.annotations.has('missing') ? nothingType() : unitType();
    const inferred = inferFromBody(symbol, source.body, scope);
    body = inferred.body;
    return inferred.type;
  };
  const onCycle = (): never =>
    fail(`recursive method ${source.name} needs a result type`, source.pos);
  symbol.completer = new Deferred(() => withResult(result), onCycle);
  if (!source.resultType && source.body)
    symbol.parameters = new Deferred(() => withResult(() => unknownType), onCycle);
  const finish = (): Statement[] => {
    const { type } = symbol;
    checkMayBeAbstract(symbol);
    const { parameters, typeParams } = header();
    const params = withInheritedDefaults(symbol, parameters.definitions(typeParams));
    body ??= source.body && typeExpr(source.body, type, parameters.scope);
    const definition: DefDef = { kind: 'DefDef', symbol, params, body, position: source.pos };
    if (symbol.annotations.has('tailrec')) checkTailRecursion(definition);
    return [definition];
  };
  return { source, symbol, finish };
}

export function enterTypeMember(source: ast.TypeDef, container: Container): Entered {
  const symbol = new TypeSymbol(source.name, container.owner, flagsOf(source, container));
  describe(symbol, source);
  symbol.form = source.alias ? 'alias' : 'abstract';
  const { symbols, scope } = enterTypeParameters(source.typeParams, container.scope);
  symbol.typeParams = symbols;
  const failCyclic = (): never => fail(`the type ${source.name} refers to itself`, source.pos);
  const resolveAlias = (alias: ast.TypeTree): Type => {
    const aliased = resolveType(alias, scope);
    // Reading each alias that this one mentions finds a cycle through any of them.
    if (!symbol.is('library'))
      someType(
        aliased,
        (part) => part.kind === 'named' && part.symbol.form === 'alias' && !part.symbol.info,
      );
    return aliased;
  };
  symbol.completer = new Deferred(
    () => (source.alias ? { aliased: resolveAlias(source.alias) } : resolveBounds(source, scope)),
    () => (source.alias ? failCyclic() : {}),
  );
  declareType(symbol, container);
  const finish = (): [] => {
    symbol.completer?.get();
    return [];
  };
  return { source, symbol, finish };
}
