import { PackageSymbol } from './symbols.js';
import type { ClassSymbol, TermSymbol, TypeSymbol } from './symbols.js';

export const rootPackage = new PackageSymbol('', undefined);

export function subpackage(owner: PackageSymbol, name: string): PackageSymbol {
  let found = owner.packages.get(name);
  if (!found) {
    found = new PackageSymbol(name, owner);
    owner.packages.set(name, found);
  }
  return found;
}

export function enterPending(owner: PackageSymbol, name: string): void {
  const enter = owner.pending.get(name);
  if (!enter) return;
  owner.pending.delete(name);
  enter();
}

export function packageTerms(owner: PackageSymbol, name: string): TermSymbol[] | undefined {
  enterPending(owner, name);
  return owner.declarations.terms.get(name);
}

export function packageType(
  owner: PackageSymbol,
  name: string,
): ClassSymbol | TypeSymbol | undefined {
  enterPending(owner, name);
  return owner.declarations.types.get(name);
}

export function packageObject(owner: PackageSymbol): TermSymbol | undefined {
  return packageTerms(owner, 'package')?.[0];
}

export function findPackage(path: readonly string[]): PackageSymbol | undefined {
  let current: PackageSymbol | undefined = rootPackage;
  for (const name of path) current = current?.packages.get(name);
  return current;
}

function splitName(qualifiedName: string): [PackageSymbol | undefined, string] {
  const path = qualifiedName.split('.');
  const name = path.pop() as string;
  return [findPackage(path), name];
}

const knownClasses = new Map<string, ClassSymbol>();

/** A class or a trait of the library, in a package or in a top-level object. */
export function findLibraryClass(qualifiedName: string): ClassSymbol | undefined {
  const known = knownClasses.get(qualifiedName);
  if (known) return known;
  const [owner, name] = splitName(qualifiedName);
  const enclosing = owner ? undefined : findLibraryObject(qualifiedName.slice(0, -name.length - 1));
  const symbol = owner
    ? packageType(owner, name)
    : enclosing?.moduleClass?.declarations.types.get(name);
  if (symbol?.kind !== 'class') return undefined;
  knownClasses.set(qualifiedName, symbol);
  return symbol;
}

export function findLibraryObject(qualifiedName: string): TermSymbol | undefined {
  const [owner, name] = splitName(qualifiedName);
  return owner && packageTerms(owner, name)?.[0];
}

export function libraryClass(qualifiedName: string): ClassSymbol {
  const symbol = findLibraryClass(qualifiedName);
  if (!symbol) throw new Error(`The library does not declare ${qualifiedName}`);
  return symbol;
}
