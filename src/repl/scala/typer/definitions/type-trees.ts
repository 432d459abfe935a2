/** From a type as written to the type that it means. */
import type * as ast from '../../syntax/ast.js';
import { didYouMean, fail, refuseIfMissing } from '../errors.js';
import { checkTypeArguments } from '../expressions/method-call.js';
import { typePath, visibleNames } from '../expressions/selection.js';
import type { Site } from '../implicits/candidates.js';
import { refuseIfAbsent } from '../library/absent-packages.js';
import { toleratingLibraryFaults } from '../library/problems.js';
import {
  anyRefType,
  anyType,
  byNameType,
  functionType,
  maxArity,
  tupleType,
} from '../model/builtins.js';
import { Declarations } from '../model/declarations.js';
import { Deferred } from '../model/deferred.js';
import { ancestorsOf, findTypeMember, widen } from '../model/members.js';
import { applyConstructor, selectTypeMember, someType } from '../model/substitution.js';
import { ClassSymbol } from '../model/symbols.js';
import type { TypeSymbol } from '../model/symbols.js';
import { isStable, stableType } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { classType, namedType } from '../model/types.js';
import type { Type } from '../model/types.js';
import { isAccessible } from '../scopes/access.js';
import { termIn, typeIn } from '../scopes/meaning.js';
import type { Qualifier, TypeMeaning } from '../scopes/meaning.js';
import { namesIn } from '../scopes/package-scope.js';
import type { Scope } from '../scopes/scope.js';
import { stopAtCursor } from '../shell/cursor.js';
import { enterRefinement } from './classes.js';

function stablePath(qualifier: Qualifier, position: number): Expr {
  if (qualifier.kind === 'package')
    fail(`package ${qualifier.symbol.qualifiedName} is not a value`, position);
  const { expr } = qualifier;
  if (!isStable(expr)) fail('a type can be selected only from a val or an object', position);
  if (expr.kind === 'Ref' && expr.symbol.form === 'param') expr.symbol.mark('dependedOn');
  return expr;
}

export function qualifierText(qualifier: Qualifier): string {
  return qualifier.kind === 'package'
    ? `package ${qualifier.symbol.qualifiedName}`
    : typeText(widen(qualifier.expr.type));
}

/** `super.Val`, which a class of the same name may hide. */
function inheritedType(receiver: Expr, name: string, position: number): TypeMeaning {
  const symbol = ancestorsOf(receiver.type)
    .slice(1)
    .map(({ declarations }) => declarations.types.get(name))
    .find((found) => found !== undefined);
  if (!symbol) fail(`no parent has a type ${name}`, position);
  return { symbol, receiver, prefix: stableType(receiver) };
}

function lookUpType(path: readonly string[], site: Site): TypeMeaning {
  const { scope, position } = site;
  const name = path[path.length - 1];
  const qualifier = path.length > 1 ? typePath(path.slice(0, -1), site) : undefined;
  stopAtCursor(name, { ...site, namespace: 'types', qualifier });
  if (qualifier?.kind === 'value') stablePath(qualifier, position);
  if (qualifier?.kind === 'value' && path.at(-2) === 'super')
    return inheritedType(qualifier.expr, name, position);
  const found = qualifier ? typeIn(qualifier, name) : scope.findType(name);
  if (found && qualifier && !scope.libraryFile && !isAccessible(found.symbol, scope))
    fail(`${name} is private in ${qualifierText(qualifier)}`, position);
  if (found) return found;
  // One `@missing object` in the declarations stands for the class of that name too.
  const term = qualifier ? termIn(qualifier, name) : scope.findTerm(name);
  if (term?.kind === 'members' && !scope.libraryFile) refuseIfMissing(term.symbols[0]);
  if (qualifier && !scope.libraryFile) refuseIfAbsent(qualifier, name);
  const hint = scope.libraryFile
    ? ''
    : didYouMean(name, qualifier ? namesIn(qualifier, 'types') : visibleNames(scope, 'types'));
  return fail(
    qualifier
      ? `type ${name} is not a member of ${qualifierText(qualifier)}${hint}`
      : `not found: type ${name}${hint}`,
    position,
  );
}

function typeOfMeaning({ symbol, prefix }: TypeMeaning): Type {
  if (symbol.kind === 'class')
    return prefix || symbol.typeParams.length > 0 ? classType(symbol, [], prefix) : symbol.ownType;
  return prefix ? namedType(symbol, [], prefix) : symbol.ownType;
}

/** The type parameters that are still to be given arguments. */
export function openParameters(type: Type): readonly TypeSymbol[] {
  return (type.kind === 'class' || type.kind === 'named') && type.args.length === 0
    ? type.symbol.typeParams
    : [];
}

function resolveApplied(source: ast.AppliedType, scope: Scope): Type {
  const constructor = resolveTypeArgument(source.base, scope);
  const params = openParameters(constructor);
  const args = source.args.map((arg, index) =>
    params[index]?.typeParams.length ? resolveTypeArgument(arg, scope) : resolveType(arg, scope),
  );
  if (params.length !== args.length)
    checkTypeArguments(params, args, typeText(constructor), source.pos);
  const applied = applyConstructor(constructor, args);
  return applied.kind === 'named' && applied.symbol.is('library')
    ? selectTypeMember(applied)
    : applied;
}

function resolveCompound(source: ast.CompoundType, scope: Scope): Type {
  const written = source.parts.map((part) => resolveType(part, scope));
  const parts = written.length > 0 ? written : [anyRefType()];
  return {
    kind: 'compound',
    parts,
    refinement: source.refinement?.length ? enterRefinement(source.refinement, scope) : undefined,
  };
}

/** `({ type L[A] = Either[E, A] })#L` must follow what is later put in the place of `E`. */
function withOuterParameters(prefix: Extract<Type, { kind: 'compound' }>, alias: TypeSymbol): Type {
  const params = new Set<TypeSymbol>();
  someType(alias.info.aliased ?? anyType(), (part) => {
    const isParameter = part.kind === 'named' && part.symbol.form === 'parameter';
    if (isParameter && !alias.typeParams.includes(part.symbol)) params.add(part.symbol);
    return false;
  });
  const outer = { params: [...params], args: [...params].map(({ ownType }) => ownType) };
  return params.size > 0 ? { ...prefix, outer } : prefix;
}

function resolve(source: ast.TypeTree, scope: Scope): Type {
  const site = { scope, position: source.pos };
  const resolveAll = (trees: readonly ast.TypeTree[]): Type[] => {
    if (trees.length > maxArity)
      fail(`a tuple or a function has at most ${maxArity} parts`, source.pos);
    return trees.map((tree) => resolveType(tree, scope));
  };
  switch (source.kind) {
    case 'TypeName': {
      const meaning = lookUpType(source.path, site);
      if (!scope.libraryFile) refuseIfMissing(meaning.symbol);
      return typeOfMeaning(meaning);
    }
    case 'AppliedType':
      return resolveApplied(source, scope);
    case 'FunctionType':
      return functionType(
        resolveAll(source.params).map((type, index) =>
          source.params[index].kind === 'ByNameType' && !scope.libraryFile
            ? byNameType(type)
            : type,
        ),
        resolveType(source.result, scope),
      );
    case 'TupleType':
      return tupleType(resolveAll(source.elements));
    case 'CompoundType':
      return resolveCompound(source, scope);
    case 'WildcardType':
      return {
        kind: 'wildcard',
        lower: source.lower && resolveType(source.lower, scope),
        upper: source.upper && resolveType(source.upper, scope),
      };
    case 'SingletonType':
      return stableType(stablePath(typePath(source.path, site), source.pos));
    case 'ProjectionType': {
      const prefix = resolveType(source.qualifier, scope);
      const symbol =
        findTypeMember(prefix, source.name) ??
        fail(`type ${source.name} is not a member of ${typeText(prefix)}`, source.pos);
      if (
        symbol.kind === 'type' &&
        prefix.kind === 'compound' &&
        symbol.owner === prefix.refinement
      )
        return typeOfMeaning({ symbol, prefix: withOuterParameters(prefix, symbol) });
      return typeOfMeaning({ symbol, prefix });
    }
    case 'ByNameType':
      return resolveType(source.result, scope);
    case 'RepeatedType':
      return resolveType(source.element, scope);
  }
}

/** Stands for a type that a declaration names and the library lacks. Nothing conforms to it. */
function undeclaredType(): Type {
  const symbol = new ClassSymbol('<undeclared>', undefined, ['library']);
  symbol.header = Deferred.of({ parents: [anyType()] });
  symbol.body = Deferred.of(new Declarations());
  return symbol.ownType;
}

/** May be a type constructor, such as `List` alone. */
export function resolveTypeArgument(source: ast.TypeTree, scope: Scope): Type {
  return toleratingLibraryFaults(scope, () => resolve(source, scope), undeclaredType);
}

export function resolveType(source: ast.TypeTree, scope: Scope): Type {
  const resolveProper = (): Type => {
    const type = resolve(source, scope);
    if (openParameters(type).length > 0) fail(`${typeText(type)} needs type arguments`, source.pos);
    return type;
  };
  return toleratingLibraryFaults(scope, resolveProper, undeclaredType);
}
