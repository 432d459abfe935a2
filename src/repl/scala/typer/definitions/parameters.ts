/** Type parameters and value parameters, of methods and of classes. */
import type * as ast from '../../syntax/ast.js';
import { fail } from '../errors.js';
import { typeExpr } from '../expressions/expressions.js';
import { seqType } from '../model/builtins.js';
import { Deferred } from '../model/deferred.js';
import { someType, substitute } from '../model/substitution.js';
import { TermSymbol, TypeSymbol } from '../model/symbols.js';
import type { ClassSymbol, Flag, TypeInfo } from '../model/symbols.js';
import type { ParamDef } from '../model/tree.js';
import { unknownType, valueSignature } from '../model/types.js';
import type { ParameterList, Type } from '../model/types.js';
import { BlockScope } from '../scopes/block-scope.js';
import type { Scope } from '../scopes/scope.js';
import { noModifiers } from '../syntax-builders.js';
import { describe, flagsOf } from './container.js';
import { resolveType } from './type-trees.js';

export interface TypeParameters {
  readonly symbols: readonly TypeSymbol[];
  /** Where they are visible. */
  readonly scope: BlockScope;
}

export function resolveBounds(
  source: Pick<ast.TypeParam, 'lower' | 'upper'>,
  scope: Scope,
): TypeInfo {
  return {
    lower: source.lower && resolveType(source.lower, scope),
    upper: source.upper && resolveType(source.upper, scope),
  };
}

export function enterTypeParameters(
  sources: readonly ast.TypeParam[],
  outer: Scope,
): TypeParameters {
  const scope = new BlockScope(outer);
  const symbols = sources.map((source) => {
    const symbol = new TypeSymbol(source.name, undefined);
    symbol.position = source.pos;
    symbol.variance = source.variance === '+' ? 1 : source.variance === '-' ? -1 : 0;
    const inner =
      source.typeParams.length > 0 ? enterTypeParameters(source.typeParams, scope) : undefined;
    symbol.typeParams = inner?.symbols ?? [];
    if (source.lower || source.upper)
      symbol.completer = new Deferred(
        () => checkedBounds(symbol, source, inner?.scope ?? scope),
        () => ({}),
      );
    scope.declarations.types.set(source.name, symbol);
    return symbol;
  });
  return { symbols, scope };
}

function checkedBounds(symbol: TypeSymbol, source: ast.TypeParam, scope: Scope): TypeInfo {
  const bounds = resolveBounds(source, scope);
  for (let bound = bounds.upper; bound?.kind === 'named'; bound = bound.symbol.info.upper) {
    if (bound.symbol === symbol) fail(`the bound of ${symbol.name} refers to itself`, source.pos);
  }
  return bounds;
}

/** The lists as written, with context and view bounds as the first implicit parameters. */
export function withEvidence(
  typeParams: readonly ast.TypeParam[],
  lists: readonly ast.ParamList[],
): readonly ast.ParamList[] {
  const types = typeParams.flatMap(({ name, pos, viewBounds, contextBounds }): ast.TypeTree[] => {
    const parameter: ast.TypeTree = { kind: 'TypeName', path: [name], pos };
    return [
      ...viewBounds.map((result): ast.TypeTree => ({
        kind: 'FunctionType',
        params: [parameter],
        result,
        pos,
      })),
      ...contextBounds.map((base): ast.TypeTree => ({
        kind: 'AppliedType',
        base,
        args: [parameter],
        pos,
      })),
    ];
  });
  if (types.length === 0) return lists;
  const evidence = types.map((type, index) => ({
    ...noModifiers,
    name: `evidence$${(typeParams[0].earlierBounds ?? 0) + index + 1}`,
    type,
    pos: type.pos,
  }));
  const written = lists.find((list) => list.implicit)?.params ?? [];
  return [
    ...lists.filter((list) => !list.implicit),
    { implicit: true, params: [...evidence, ...written] },
  ];
}

export function countParameters(
  typeParams: readonly ast.TypeParam[],
  lists: readonly ast.ParamList[],
): number {
  return withEvidence(typeParams, lists).reduce((count, list) => count + list.params.length, 0);
}

interface EnteredParameter {
  readonly source: ast.Param;
  readonly symbol: TermSymbol;
  readonly declaredType: () => Type;
  /** Sees the earlier lists. */
  readonly scope: Scope;
}

function parameterFlags(source: ast.Param, list: ast.ParamList, scope: Scope): Flag[] {
  const flags = flagsOf(source, { flags: scope.libraryFile ? ['library'] : [] });
  if (list.implicit) flags.push('implicit');
  if (source.default) flags.push('hasDefault');
  if (source.type?.kind === 'ByNameType') flags.push('byName');
  if (source.type?.kind === 'RepeatedType') flags.push('repeated');
  return flags;
}

export class Parameters {
  private readonly entered: EnteredParameter[][] = [];
  /** Sees every parameter. */
  readonly scope: Scope;

  /** Those of a primary constructor have its class for an `owner`. */
  constructor(
    private readonly sources: readonly ast.ParamList[],
    outer: Scope,
    owner?: ClassSymbol,
  ) {
    let scope = outer;
    for (const list of sources) {
      const inner = new BlockScope(scope);
      const visible = scope;
      this.entered.push(
        list.params.map((source) => this.enter(source, list, visible, inner, owner)),
      );
      scope = inner;
    }
    this.scope = scope;
  }

  private enter(
    source: ast.Param,
    list: ast.ParamList,
    scope: Scope,
    home: BlockScope,
    owner?: ClassSymbol,
  ): EnteredParameter {
    const symbol = new TermSymbol(source.name, owner, parameterFlags(source, list, scope));
    symbol.form = source.binding ?? 'param';
    describe(symbol, source);
    let declared: Type | undefined;
    const declaredType = (): Type =>
      (declared ??= resolveType(
        source.type ?? fail(`${source.name} needs a type`, source.pos),
        home,
      ));
    symbol.completer = new Deferred(
      () => valueSignature(symbol.is('repeated') ? seqType(declaredType()) : declaredType()),
      () => fail(`the type of ${source.name} refers to itself`, source.pos),
    );
    if (home.declarations.terms.has(source.name))
      fail(`${source.name} is already a parameter`, source.pos);
    home.declarations.terms.set(source.name, [symbol]);
    return { source, symbol, declaredType, scope };
  }

  get symbols(): TermSymbol[] {
    return this.entered.flat().map(({ symbol }) => symbol);
  }

  lists(): ParameterList[] {
    return this.entered.map((list, index) => ({
      isImplicit: this.sources[index].implicit,
      params: list.map(({ symbol, declaredType }) => ({ symbol, type: declaredType() })),
    }));
  }

  /** Types the defaults. One for a parameter of a generic type need only fit where it is used. */
  definitions(typeParams: readonly TypeSymbol[]): ParamDef[] {
    const isOwn = (type: Type): boolean =>
      type.kind === 'named' && typeParams.includes(type.symbol);
    return this.entered.flat().map(({ source, symbol, scope }) => {
      if (!source.default) return { symbol };
      const open = new Map(typeParams.map((param) => [param, unknownType]));
      return {
        symbol,
        defaultValue: typeExpr(
          source.default,
          someType(symbol.type, isOwn) ? substitute(symbol.type, open) : symbol.type,
          scope,
        ),
      };
    });
  }
}
