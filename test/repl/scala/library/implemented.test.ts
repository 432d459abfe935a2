import { expect, test, vi } from 'vitest';
import { findClass, findObject } from '../../../../src/engine/values/class-registry.js';
import { intrinsicFor } from '../../../../src/repl/scala/emit/intrinsics.js';
import { memberName } from '../../../../src/repl/scala/emit/names.js';
import { isRootClass, isStatic } from '../../../../src/repl/scala/emit/placement.js';
import '../../../../src/repl/scala/library/link.js';
import { allLibraryClasses } from '../../../../src/repl/scala/typer/library/library.js';
import type { ClassSymbol, TermSymbol } from '../../../../src/repl/scala/typer/model/symbols.js';

const prototypes = vi.hoisted(() => new Set<object>());

// Many classes that serve a declared trait have no declaration of their own.
vi.mock('../../../../src/engine/values/class-registry.js', async (original) => {
  const registry = await original<any>();
  return {
    ...registry,
    registerClass(name: string, implementation: any, options: unknown) {
      prototypes.add(implementation.prototype);
      registry.registerClass(name, implementation, options);
    },
  };
});

const EXEMPT = ['missing', 'abstract', 'intrinsic', 'field'];
const classes = allLibraryClasses();

function needsImplementation(member: TermSymbol, owner: ClassSymbol): boolean {
  if (EXEMPT.some((name) => member.annotations.has(name) || owner.annotations.has(name)))
    return false;
  if (member.constructs || member.aliasOf || intrinsicFor(member)) return false;
  if (member.form === 'object' && isStatic(member)) return false;
  const isObjectMethod = ['toString', 'hashCode', 'equals'].includes(member.name);
  return (
    !isObjectMethod && !member.is('privateThis') && member.qualifiedName !== 'scala.Predef.classOf'
  );
}

function membersOf(owner: ClassSymbol): TermSymbol[] {
  return [...owner.declarations.terms.values()]
    .flat()
    .filter((each) => needsImplementation(each, owner));
}

function has(holder: object | undefined, member: TermSymbol): boolean {
  return typeof (holder as any)?.[memberName(member)] === 'function';
}

/** The objects and prototypes that may stand behind a value of this type. */
function holdersOf(symbol: ClassSymbol): (object | undefined)[] {
  const home = symbol.annotations.get('static');
  if (home) return [findObject(home)];
  if (symbol.form === 'object' && isStatic(symbol)) return [findObject(symbol.qualifiedName)];
  const own = findClass(symbol.qualifiedName)?.implementation.prototype;
  if (!own) return [];
  return [own, ...[...prototypes].filter((each) => Object.prototype.isPrototypeOf.call(own, each))];
}

function isImplemented(member: TermSymbol, holders: (object | undefined)[]): boolean {
  const owner = member.owner as ClassSymbol;
  const home = member.annotations.get('static') || owner.annotations.get('static');
  return (
    (home ? has(findObject(home), member) : false) || holders.some((each) => has(each, member))
  );
}

function unimplemented(symbol: ClassSymbol): string[] {
  if (symbol.annotations.has('missing') || symbol.annotations.has('intrinsic')) return [];
  const own = holdersOf(symbol);
  const subclasses = classes.filter((each) => each.derivesFrom(symbol)).flatMap(holdersOf);
  const isConcrete = own.length > 0 && symbol.form !== 'trait' && !symbol.is('abstract');
  const owners = isConcrete ? symbol.linearization.filter((base) => !isRootClass(base)) : [symbol];
  // A type that nothing is registered as is served by classes that only have its methods.
  const holders = isConcrete ? own : subclasses.length > 0 ? [...subclasses] : [...prototypes];
  const isRefused = (member: TermSymbol) =>
    owners.some((each) =>
      each.declarations.terms.get(member.name)?.some((it) => it.annotations.has('missing')),
    );
  const lacking = owners
    .flatMap(membersOf)
    .filter((each) => !isImplemented(each, holders) && !isRefused(each));
  return [...new Set(lacking.map(memberName))];
}

test('every declared member has an implementation', () => {
  const faults = classes.flatMap((symbol) => {
    const names = unimplemented(symbol);
    return names.length > 0 ? [`${symbol.form} ${symbol.qualifiedName}: ${names.join(' ')}`] : [];
  });
  expect(classes.length).toBeGreaterThan(100);
  expect(faults.join('\n')).toBe('');
}, 60_000);
