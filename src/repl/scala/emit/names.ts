/** The JavaScript names of Scala definitions. */
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';
import { identifier } from './js-text.js';
import { isLibraryParent, isLocal, ownerClass } from './placement.js';

/** Properties that JavaScript, or our Throwable, gives a meaning of its own. */
const RESERVED = new Set([
  ...['constructor', '__proto__', 'valueOf', 'then', 'prototype', 'runtimeClassName'],
  ...['message', 'name', 'stack', 'cause', 'condition', 'position', 'detailMessage', 'causedBy'],
]);

export function nameOf(symbol: ClassSymbol | TermSymbol): string {
  return identifier(symbol.name, symbol.id);
}

/**
 * The member whose name and signature a call of this one follows. An override takes them from what
 * it overrides, so that callers of either agree on which values are boxed.
 */
export function conventionOf(symbol: TermSymbol): TermSymbol {
  if (symbol.is('library') || symbol.overridden.length === 0) return symbol;
  const inLibrary = symbol.overridden.find((overridden) => overridden.is('library'));
  return inLibrary ?? conventionOf(symbol.overridden.at(-1)!);
}

function inheritsName(symbol: TermSymbol): boolean {
  const ancestors = ownerClass(symbol)?.linearization.slice(1) ?? [];
  return ancestors.some(
    (base) => isLibraryParent(base) || base.declarations.terms.has(symbol.name),
  );
}

function mayClash(symbol: TermSymbol): boolean {
  if (symbol.is('private') || symbol.is('privateThis') || RESERVED.has(symbol.name)) return true;
  const overloads = ownerClass(symbol)?.declarations.terms.get(symbol.name) ?? [];
  // A structural call, such as `close()`, finds its method by the plain name.
  const isPlain = symbol.arity === 0 && overloads.every((each) => each.overridden.length === 0);
  return (overloads.length > 1 && !isPlain) || inheritsName(symbol);
}

export function memberName(symbol: TermSymbol): string {
  const root = conventionOf(symbol);
  if (root.is('library')) return root.annotations.get('js') || root.name;
  if (RESERVED.has(root.name) && !root.isMethod && !root.is('private')) return `${root.name}$get`;
  return mayClash(root) ? `${root.name}$${root.id}m` : root.name;
}

export function setterName(symbol: TermSymbol): string {
  return `${memberName(symbol)}_=`;
}

export function defaultGetterName(method: TermSymbol, index: number): string {
  return `${memberName(method)}$default$${index + 1}`;
}

/** A number is added only where two fields could meet. */
export function fieldName(symbol: TermSymbol): string {
  const owner = ownerClass(symbol)!;
  const isShadowing = (base: ClassSymbol): boolean =>
    !base.is('library') && base.declarations.terms.has(symbol.name);
  const mayMeet = owner.form === 'trait' || owner.linearization.slice(1).some(isShadowing);
  return `${symbol.name}$${mayMeet ? symbol.id : ''}`;
}

/** What the JVM's `getName` would give, without the shell's wrappers. */
export function displayName(symbol: ClassSymbol): string {
  if (symbol.is('anonymous')) return '$anon$1';
  const owner = ownerClass(symbol);
  const name = owner
    ? `${displayName(owner).replace(/\$$/, '')}$${symbol.name}`
    : symbol.qualifiedName;
  const numbered = isLocal(symbol) ? `${name}$1` : name;
  return symbol.form === 'object' ? `${numbered}$` : numbered;
}

/** The name that a class is registered under; a redefinition gets another. */
export function uniqueName(symbol: ClassSymbol): string {
  return symbol.is('library') ? symbol.qualifiedName : `${displayName(symbol)}#${symbol.id}`;
}
