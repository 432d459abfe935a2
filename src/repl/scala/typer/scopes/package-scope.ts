import { ancestorsOf } from '../model/members.js';
import type { PackageSymbol } from '../model/symbols.js';
import { implicitMembers } from '../model/term-members.js';
import { packageInstance, termIn, typeIn, valueMeaning } from './meaning.js';
import type { Meaning, PackageMeaning, Qualifier, TypeMeaning } from './meaning.js';
import { Scope } from './scope.js';
import type { ImplicitCandidate } from './scope.js';

/** For a package, the names of its terms and of its types are not told apart. */
export function namesIn(qualifier: Qualifier, namespace: 'terms' | 'types'): string[] {
  if (qualifier.kind === 'value') {
    return ancestorsOf(qualifier.expr.type).flatMap((ancestor) => [
      ...ancestor.declarations[namespace].keys(),
    ]);
  }
  const { packages, pending, declarations } = qualifier.symbol;
  const instance = packageInstance(qualifier.symbol);
  const inherited = instance ? namesIn(valueMeaning(instance), namespace) : [];
  return [...packages.keys(), ...pending.keys(), ...declarations[namespace].keys(), ...inherited];
}

export function implicitsIn(qualifier: Qualifier): ImplicitCandidate[] {
  const receiver = qualifier.kind === 'value' ? qualifier.expr : packageInstance(qualifier.symbol);
  if (!receiver) return [];
  return implicitMembers(receiver.type).map((symbol) => ({ symbol, receiver, name: symbol.name }));
}

export class PackageScope extends Scope {
  private readonly qualifier: PackageMeaning;

  constructor(outer: Scope | undefined, symbol: PackageSymbol) {
    super(outer);
    this.qualifier = { kind: 'package', symbol };
  }

  ownTerm(name: string): Meaning | undefined {
    return termIn(this.qualifier, name);
  }

  ownType(name: string): TypeMeaning | undefined {
    return typeIn(this.qualifier, name);
  }

  ownImplicits(): ImplicitCandidate[] {
    return implicitsIn(this.qualifier);
  }

  ownNames(namespace: 'terms' | 'types'): Iterable<string> {
    return namesIn(this.qualifier, namespace);
  }
}
