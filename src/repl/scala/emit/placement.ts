/** Where each definition lives at run time. */
import type { ClassSymbol, TermSymbol } from '../typer/model/symbols.js';

type Definition = ClassSymbol | TermSymbol;

const ROOT_CLASSES = ['scala.Any', 'scala.AnyVal', 'java.lang.Object'];

export function isRootClass(symbol: ClassSymbol): boolean {
  return symbol.is('library') && ROOT_CLASSES.includes(symbol.qualifiedName);
}

export function ownerClass(symbol: Definition): ClassSymbol | undefined {
  return symbol.owner?.kind === 'class' ? symbol.owner : undefined;
}

function isTopLevel(symbol: Definition): boolean {
  if (symbol.is('topLevel') || symbol.owner?.kind === 'package') return true;
  return symbol.kind === 'class' && symbol.module !== undefined && isTopLevel(symbol.module);
}

/** Defined at the top level or in a static object, so that it needs no enclosing instance. */
export function isStatic(symbol: Definition): boolean {
  const owner = ownerClass(symbol);
  return owner ? isStaticObject(owner) : isTopLevel(symbol);
}

export function isStaticObject(symbol: ClassSymbol): boolean {
  return symbol.form === 'object' && isStatic(symbol);
}

/** Defined in a block. */
export function isLocal(symbol: Definition): boolean {
  return !ownerClass(symbol) && !isTopLevel(symbol);
}

/** Computed on first use: a lazy value or an object. */
export function isDeferred(symbol: TermSymbol): boolean {
  return symbol.is('lazy') || symbol.form === 'object';
}

export function derivesFromLibrary(symbol: ClassSymbol, qualifiedName: string): boolean {
  return symbol.linearization.some(
    (base) => base.is('library') && base.qualifiedName === qualifiedName,
  );
}

export function superclassOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return symbol.linearization.slice(1).find((base) => base.form !== 'trait' && !isRootClass(base));
}

/** The traits that a class adds to its superclass, in the order that they are initialized. */
export function mixinsOf(symbol: ClassSymbol): ClassSymbol[] {
  if (symbol.form === 'trait') return [];
  const superclass = superclassOf(symbol);
  const isAdded = (base: ClassSymbol): boolean =>
    base.form === 'trait' && !superclass?.derivesFrom(base);
  return symbol.linearization.filter(isAdded).reverse();
}

const MARKER_TRAITS = ['scala.Product', 'scala.Equals', 'java.io.Serializable'];

/** A library class or trait that may bring JavaScript members and fields of its own. */
export function isLibraryParent(symbol: ClassSymbol): boolean {
  return (
    symbol.is('library') && !isRootClass(symbol) && !MARKER_TRAITS.includes(symbol.qualifiedName)
  );
}
