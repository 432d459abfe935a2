import type { ClassSymbol, TermSymbol, TypeSymbol } from './symbols.js';

/** Methods that are known by name, and entered only when that name is sought. */
export interface DeferredTerms {
  has(name: string): boolean;
  names(): Iterable<string>;
  enter(name: string): void;
}

/** Terms by name, each with its overloads. */
export class TermTable {
  deferred: DeferredTerms | undefined;
  private readonly entered = new Map<string, TermSymbol[]>();

  get size(): number {
    return [...this.keys()].length;
  }

  get(name: string): TermSymbol[] | undefined {
    const known = this.entered.get(name);
    if (known || !this.deferred?.has(name)) return known;
    const overloads: TermSymbol[] = [];
    this.entered.set(name, overloads);
    this.deferred.enter(name);
    return overloads;
  }

  has(name: string): boolean {
    return this.entered.has(name) || (this.deferred?.has(name) ?? false);
  }

  set(name: string, overloads: TermSymbol[]): void {
    this.entered.set(name, overloads);
  }

  keys(): Iterable<string> {
    return this.deferred
      ? new Set([...this.entered.keys(), ...this.deferred.names()])
      : this.entered.keys();
  }

  values(): TermSymbol[][] {
    return [...this.keys()].map((name) => this.get(name) as TermSymbol[]);
  }

  *[Symbol.iterator](): Generator<[string, TermSymbol[]]> {
    for (const name of this.keys()) yield [name, this.get(name) as TermSymbol[]];
  }

  /** Those with a flag that no deferred method has. */
  flagged(flag: 'implicit' | 'abstract'): TermSymbol[] {
    return [...this.entered.values()].flat().filter((symbol) => symbol.is(flag));
  }
}

/** What a package, a class or a block defines. Terms and types have separate names. */
export class Declarations {
  readonly terms = new TermTable();
  readonly types = new Map<string, ClassSymbol | TypeSymbol>();

  addTerm(symbol: TermSymbol): void {
    const overloads = this.terms.get(symbol.name);
    if (overloads) overloads.push(symbol);
    else this.terms.set(symbol.name, [symbol]);
  }
}
