import type { TermTable } from './declarations.js';
import { ancestorsOf, viewFrom } from './members.js';
import { instantiateSignature, substituteSignature } from './substitution.js';
import { isSameType } from './subtyping.js';
import type { ClassSymbol, TermSymbol } from './symbols.js';
import { flatParameters } from './types.js';
import type { Signature, Type } from './types.js';

/** Whether two members take the same parameters, so that one overrides the other. */
export function haveSameParameters(receiver: Type, first: TermSymbol, second: TermSymbol): boolean {
  if (first.isMissingName || second.isMissingName) return true;
  if (first.arity !== second.arity) return false;
  if (first.arity === 0) return true;
  const one = substitutedParameters(receiver, first);
  const other = substitutedParameters(receiver, second);
  if (one.typeParams.length !== other.typeParams.length) return false;
  const aligned = instantiateSignature(
    other,
    one.typeParams.map((param) => param.ownType),
  );
  const otherParams = flatParameters(aligned);
  return flatParameters(one).every(
    ({ symbol, type }, index) =>
      symbol.is('repeated') === otherParams[index].symbol.is('repeated') &&
      isSameType(type, otherParams[index].type),
  );
}

function substitutedParameters(receiver: Type, member: TermSymbol): Signature {
  return substituteSignature(member.parameterSignature, viewFrom(receiver, member));
}

/** In `P with T`, a member that P defines wins over one that T only declares. */
function implementsUnrelated(candidate: TermSymbol, rival: TermSymbol): boolean {
  if (!rival.is('abstract') || rival.is('library') || candidate.is('library')) return false;
  return !candidate.is('abstract') && !candidate.is('private') && !isAbove(candidate, rival);
}

function collectMembers(
  receiver: Type,
  ancestors: readonly ClassSymbol[],
  name: string,
): TermSymbol[] {
  const members: TermSymbol[] = [];
  for (const ancestor of ancestors) {
    for (const candidate of ancestor.declarations.terms.get(name) ?? []) {
      const isInherited = ancestor !== ancestors[0];
      if (isInherited && candidate.is('privateThis') && ancestors[0].derivesFrom(ancestor))
        continue;
      const rival = members.findIndex(
        (member) => member.owner !== ancestor && haveSameParameters(receiver, member, candidate),
      );
      if (rival < 0) members.push(candidate);
      else if (implementsUnrelated(candidate, members[rival])) members[rival] = candidate;
    }
  }
  return members;
}

const membersByClass = new WeakMap<readonly ClassSymbol[], Map<string, TermSymbol[]>>();

/** The overloads of that name, less those that are overridden. */
export function findTermMembers(type: Type, name: string): readonly TermSymbol[] {
  const ancestors = ancestorsOf(type);
  if (ancestors !== ancestors[0].linearization) return collectMembers(type, ancestors, name);
  let known = membersByClass.get(ancestors);
  if (!known) membersByClass.set(ancestors, (known = new Map()));
  let members = known.get(name);
  if (!members) known.set(name, (members = collectMembers(ancestors[0].thisType, ancestors, name)));
  return members;
}

/** The members that `super.name` may mean. */
export function findInheritedMembers(
  symbol: ClassSymbol,
  ancestors: readonly ClassSymbol[],
  name: string,
): TermSymbol[] {
  return collectMembers(symbol.thisType, ancestors, name).filter(
    (member) => !member.is('privateThis'),
  );
}

export function termMemberNames(type: Type): Set<string> {
  return new Set(ancestorsOf(type).flatMap((ancestor) => [...ancestor.declarations.terms.keys()]));
}

const implicitsByClass = new WeakMap<ClassSymbol, TermSymbol[]>();

function declaredImplicits(symbol: ClassSymbol): TermSymbol[] {
  let implicits = implicitsByClass.get(symbol);
  if (!implicits) {
    implicits = symbol.declarations.terms.flagged('implicit');
    implicitsByClass.set(symbol, implicits);
  }
  return implicits;
}

export function implicitMembers(type: Type): TermSymbol[] {
  const owners = new Map<string, ClassSymbol>();
  const implicits: TermSymbol[] = [];
  for (const ancestor of ancestorsOf(type)) {
    if (!ancestor.mayDeclareImplicits) continue;
    for (const member of declaredImplicits(ancestor)) {
      if (!owners.has(member.name)) owners.set(member.name, ancestor);
      if (owners.get(member.name) === ancestor) implicits.push(member);
    }
  }
  return implicits;
}

function isSetterOfVariable({ name }: TermSymbol, tables: readonly TermTable[]): boolean {
  const isVariable = (member: TermSymbol): boolean =>
    member.form === 'var' && !member.is('abstract');
  return (
    name.endsWith('_=') && tables.some((terms) => terms.get(name.slice(0, -2))?.some(isVariable))
  );
}

/** The members that no class in the linearization implements. */
export function abstractMembers(symbol: ClassSymbol): TermSymbol[] {
  const tables = symbol.linearization.map((ancestor) => ancestor.declarations.terms);
  const open: TermSymbol[] = [];
  const concrete = symbol.linearization.find(
    (base) =>
      base !== symbol && base.is('library') && base.form === 'class' && !base.is('abstract'),
  );
  for (const member of tables.flatMap((terms) => terms.flagged('abstract'))) {
    if (concrete?.derivesFrom(member.owner as ClassSymbol)) continue;
    if (isSetterOfVariable(member, tables)) continue;
    const declared = tables.flatMap((terms) => terms.get(member.name) ?? []);
    const matches = (other: TermSymbol): boolean =>
      other.name === member.name && haveSameParameters(symbol.thisType, member, other);
    // In the library, `@abstract` may take back a method that a parent has.
    const implementsIt = (other: TermSymbol): boolean =>
      !other.is('abstract') &&
      !other.is('abstractOverride') &&
      !other.is('privateThis') &&
      matches(other) &&
      !(member.is('library') && isAbove(other, member));
    if (!declared.some(implementsIt) && !open.some(matches)) open.push(member);
  }
  return open;
}

function isAbove(one: TermSymbol, other: TermSymbol): boolean {
  return (other.owner as ClassSymbol).derivesFrom(one.owner as ClassSymbol);
}
