/** Finds what names and selections mean. */
import type * as ast from '../../syntax/ast.js';
import { didYouMean, fail, refuseIfMissing } from '../errors.js';
import type { Site } from '../implicits/candidates.js';
import { allViews, findViewWithMember } from '../implicits/views.js';
import { refuseIfAbsent } from '../library/absent-packages.js';
import { widen } from '../model/members.js';
import { findLibraryObject, rootPackage } from '../model/packages.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { findInheritedMembers, termMemberNames } from '../model/term-members.js';
import { ref, thisOf } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { unknownType } from '../model/types.js';
import { isAccessible, isTrustedReceiver } from '../scopes/access.js';
import { membersOf, termIn, typeIn, valueMeaning } from '../scopes/meaning.js';
import type { Meaning, Members, PackageMeaning, Qualifier } from '../scopes/meaning.js';
import { namesIn } from '../scopes/package-scope.js';
import type { Scope } from '../scopes/scope.js';
import { stopAtCursor } from '../shell/cursor.js';
import { companionAsFunction } from './adapt.js';
import { applyMeaning, applySelection } from './application.js';
import { typeExpr } from './expressions.js';

function accessibleMembers(receiver: Expr, name: string, scope: Scope): Members | undefined {
  const members = membersOf(receiver, name);
  const isOwn = (symbol: TermSymbol): boolean =>
    receiver.kind === 'This' ||
    (!symbol.is('privateThis') && isTrustedReceiver(receiver.type, symbol, scope));
  let symbols =
    members?.symbols.filter((symbol) => isOwn(symbol) && isAccessible(symbol, scope)) ?? [];
  const owner = members?.symbols[0].owner;
  if (symbols.length === 0 && owner?.kind === 'class') {
    // A constructor parameter hides the inherited member of its name only inside its class.
    symbols = findInheritedMembers(owner, owner.linearization.slice(1), name).filter((symbol) =>
      isAccessible(symbol, scope),
    );
  }
  return members && symbols.length > 0 ? { ...members, symbols } : undefined;
}

/** A member of the value itself, or of what it converts to. */
export function findMember(receiver: Expr, name: string, site: Site): Members | undefined {
  const own = accessibleMembers(receiver, name, site.scope);
  if (own) return own;
  const converted =
    (name === 'tupled' || name === 'curried'
      ? companionAsFunction(receiver, unknownType, site.scope)
      : undefined) ?? findViewWithMember(receiver, name, site);
  return converted && accessibleMembers(converted, name, site.scope);
}

export function selectMember(receiver: Expr, name: string, site: Site): Members {
  stopAtCursor(name, { ...site, namespace: 'terms', qualifier: valueMeaning(receiver) });
  const members = findMember(receiver, name, site);
  if (members) return members;
  const owner = typeText(widen(receiver.type));
  const hidden = membersOf(receiver, name)?.symbols[0];
  if (hidden?.form === 'param')
    fail(
      `${name} is not a member of ${owner}: declare the parameter with val to make it one`,
      site.position,
    );
  if (hidden)
    fail(
      `${name} is ${hidden.is('protected') ? 'protected' : 'private'} in ${owner}`,
      site.position,
    );
  const names = [receiver, ...allViews(receiver, site)].flatMap((value) => [
    ...termMemberNames(value.type),
  ]);
  return fail(`value ${name} is not a member of ${owner}${didYouMean(name, names)}`, site.position);
}

export function selectInPackage(qualifier: PackageMeaning, name: string, site: Site): Meaning {
  stopAtCursor(name, { ...site, namespace: 'terms', qualifier });
  const found = termIn(qualifier, name);
  if (found) return found;
  // One `@missing class` in the declarations stands for the object of that name too.
  const type = typeIn(qualifier, name);
  if (type) refuseIfMissing(type.symbol);
  else refuseIfAbsent(qualifier, name);
  const hint = didYouMean(name, namesIn(qualifier, 'terms'));
  return fail(
    `${name} is not a member of package ${qualifier.symbol.qualifiedName}${hint}`,
    site.position,
  );
}

export function visibleNames(scope: Scope, namespace: 'terms' | 'types'): Set<string> {
  return new Set([...scope.chain()].flatMap((level) => [...level.ownNames(namespace)]));
}

/** Spark's `functions.printf` would hide the one that prints. */
function isHiddenPrintf(meaning: Meaning): boolean {
  return (
    meaning.kind === 'members' &&
    meaning.symbols[0].qualifiedName === 'org.apache.spark.sql.functions.printf'
  );
}

export function printingPrintf(meaning: Meaning, position: number): Members | undefined {
  const predef = isHiddenPrintf(meaning) ? findLibraryObject('scala.Predef') : undefined;
  return predef && membersOf(ref(predef, position), 'printf');
}

export function lookUp(name: string, site: Site): Meaning {
  const { scope, position } = site;
  stopAtCursor(name, { ...site, namespace: 'terms' });
  const meaning =
    name === '_root_' ? ({ kind: 'package', symbol: rootPackage } as const) : scope.findTerm(name);
  if (!meaning) {
    const type = scope.findType(name);
    if (type) refuseIfMissing(type.symbol);
    const hint = type
      ? `; ${name} is a type, so an instance needs new`
      : didYouMean(name, visibleNames(scope, 'terms'));
    fail(`not found: value ${name}${hint}`, position);
  }
  if (meaning.kind !== 'members') return meaning;
  const [symbol] = meaning.symbols;
  const isEager = (symbol.form === 'val' || symbol.form === 'var') && !symbol.is('lazy');
  if (isEager && !symbol.owner && !symbol.is('topLevel') && symbol.position > position) {
    fail(`${name} is used before it is defined`, position);
  }
  return meaning.receiver ? { ...meaning, receiver: { ...meaning.receiver, position } } : meaning;
}

export function enclosingClass(name: string | undefined, { scope, position }: Site): ClassSymbol {
  for (const { thisClass } of scope.chain()) {
    if (thisClass && (name === undefined || thisClass.name === name)) return thisClass;
  }
  return fail(
    name
      ? `${name} is not an enclosing class`
      : 'this and super can be used only inside a class, a trait or an object',
    position,
  );
}

function mayCallAbstractSuper(own: ClassSymbol, name: string): boolean {
  const isAbstractOverride = (member: TermSymbol): boolean => member.is('abstractOverride');
  const isImplemented = (base: ClassSymbol): boolean =>
    base.declarations.terms.get(name)?.some((member) => !member.is('abstract')) ?? false;
  return (
    (own.declarations.terms.get(name)?.some(isAbstractOverride) ?? false) ||
    own.linearization.slice(1).some(isImplemented)
  );
}

export function selectSuper(source: ast.ExprOf<'Super'>, name: string, site: Site): Members {
  const own = enclosingClass(source.qualifier, site);
  const parent = source.mixin
    ? own.linearization.slice(1).find((base) => base.name === source.mixin)
    : undefined;
  if (source.mixin && !parent) fail(`${source.mixin} is not a parent of ${own.name}`, source.pos);
  const ancestors = parent?.linearization ?? own.linearization.slice(1);
  const symbols = findInheritedMembers(own, ancestors, name);
  if (symbols.length === 0) fail(`no parent of ${own.name} has a member ${name}`, site.position);
  if (!symbols[0].isMethod) fail(`super cannot be used on the value ${name}`, site.position);
  const needsBody = symbols.length === 1 && symbols[0].is('abstract') && !symbols[0].is('library');
  if (needsBody && !mayCallAbstractSuper(own, name))
    fail(
      `super.${name} is abstract: only an abstract override in a trait can call it`,
      site.position,
    );
  return { kind: 'members', receiver: thisOf(own, source.pos), symbols, superCall: { parent } };
}

function asQualifier(meaning: Meaning, site: Site): Qualifier {
  if (meaning.kind !== 'members') return meaning;
  meaning.symbols.filter((symbol) => !symbol.isMethod).forEach(refuseIfMissing);
  return valueMeaning(
    applyMeaning(meaning, {
      scope: site.scope,
      position: site.position,
      argLists: [],
      expected: unknownType,
    }),
  );
}

function selectQualifier(qualifier: Qualifier, name: string, site: Site): Qualifier {
  if (qualifier.kind === 'package')
    return asQualifier(selectInPackage(qualifier, name, site), site);
  return valueMeaning(
    applySelection(qualifier.expr, name, {
      scope: site.scope,
      position: site.position,
      argLists: [],
      expected: unknownType,
    }),
  );
}

/** Types what stands before a dot, which may be a package. */
export function typeQualifier(source: ast.Expr, scope: Scope): Qualifier {
  const site = { scope, position: source.pos };
  if (source.kind === 'Ident') return asQualifier(lookUp(source.name, site), site);
  if (source.kind === 'Select' && source.qualifier.kind !== 'Super') {
    return selectQualifier(typeQualifier(source.qualifier, scope), source.name, site);
  }
  return valueMeaning(typeExpr(source, unknownType, scope));
}

/** The package or value that a dotted path in an import or a type names. */
export function typePath(path: readonly string[], site: Site): Qualifier {
  if (!site.scope.findTerm(path[0])) refuseIfAbsent(undefined, path[0]);
  const thisAt = path.findIndex((name) => name === 'this' || name === 'super');
  let qualifier =
    thisAt >= 0
      ? valueMeaning(thisOf(enclosingClass(path[thisAt - 1], site), site.position))
      : asQualifier(lookUp(path[0], site), site);
  for (const name of path.slice(Math.max(thisAt, 0) + 1))
    qualifier = selectQualifier(qualifier, name, site);
  return qualifier;
}
