import { findTypeMember } from '../model/members.js';
import { packageObject, packageTerms, packageType } from '../model/packages.js';
import type { ClassSymbol, PackageSymbol, TermSymbol, TypeSymbol } from '../model/symbols.js';
import { findTermMembers } from '../model/term-members.js';
import { ref, stableType } from '../model/tree-builders.js';
import type { Call, Expr } from '../model/tree.js';
import type { Type } from '../model/types.js';

/** One value, or the overloads of a method, with the instance that they belong to. */
export interface Members {
  readonly kind: 'members';
  readonly receiver?: Expr;
  readonly symbols: readonly TermSymbol[];
  readonly superCall?: Call['superCall'];
}

export interface PackageMeaning {
  readonly kind: 'package';
  readonly symbol: PackageSymbol;
}

export interface ValueMeaning {
  readonly kind: 'value';
  readonly expr: Expr;
}

/** What a name or a selection stands for, before it is applied to anything. */
export type Meaning = Members | PackageMeaning | ValueMeaning;

/** What may stand before a dot. */
export type Qualifier = PackageMeaning | ValueMeaning;

export interface TypeMeaning {
  readonly symbol: ClassSymbol | TypeSymbol;
  /** The instance that the type is a member of. */
  readonly receiver?: Expr;
  readonly prefix?: Type;
}

export function valueMeaning(expr: Expr): ValueMeaning {
  return { kind: 'value', expr };
}

export function membersOf(receiver: Expr, name: string): Members | undefined {
  const symbols = findTermMembers(receiver.type, name);
  return symbols.length > 0 ? { kind: 'members', receiver, symbols } : undefined;
}

function isStaticObject(owner: ClassSymbol | PackageSymbol | undefined): boolean {
  return owner?.kind !== 'class' || (owner.form === 'object' && isStaticObject(owner.owner));
}

export function typeMemberOf(receiver: Expr, name: string): TypeMeaning | undefined {
  const symbol = findTypeMember(receiver.type, name);
  if (!symbol) return undefined;
  return {
    symbol,
    receiver,
    prefix: isStaticObject(symbol.owner) ? undefined : stableType(receiver),
  };
}

export function packageInstance(owner: PackageSymbol): Expr | undefined {
  const instance = packageObject(owner);
  return instance && ref(instance, 0);
}

export function termIn(qualifier: Qualifier, name: string): Meaning | undefined {
  if (qualifier.kind === 'value') return membersOf(qualifier.expr, name);
  const symbols = packageTerms(qualifier.symbol, name);
  if (symbols) return { kind: 'members', symbols };
  const inner = qualifier.symbol.packages.get(name);
  if (inner) return { kind: 'package', symbol: inner };
  const instance = packageInstance(qualifier.symbol);
  const members = instance && membersOf(instance, name);
  return members && !isUniversal(members.symbols[0]) ? members : undefined;
}

export function typeIn(qualifier: Qualifier, name: string): TypeMeaning | undefined {
  if (qualifier.kind === 'value') return typeMemberOf(qualifier.expr, name);
  const symbol = packageType(qualifier.symbol, name);
  if (symbol) return { symbol };
  const instance = packageInstance(qualifier.symbol);
  return instance && typeMemberOf(instance, name);
}

/** A member of every value, such as `toString`, which no wildcard import brings in. */
export function isUniversal(symbol: TermSymbol): boolean {
  const owner = symbol.owner?.qualifiedName;
  return owner === 'scala.Any' || owner === 'java.lang.Object';
}
