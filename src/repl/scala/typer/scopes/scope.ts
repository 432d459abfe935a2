import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import type { Expr } from '../model/tree.js';
import type { Signature } from '../model/types.js';
import type { Meaning, TypeMeaning } from './meaning.js';

export interface ImplicitCandidate {
  readonly symbol: TermSymbol;
  readonly receiver?: Expr;
  /** The name that it is in scope by. None for a member of a companion. */
  readonly name?: string;
  /** Its signature as seen from the receiver, once that has been needed. */
  signature?: Signature;
}

/** One level of nesting: a block, a class's body, a package or an import. */
export abstract class Scope {
  /** The method that a `return` here would leave. */
  method: TermSymbol | undefined;
  /** The class whose private members may be used here, with those of the classes around it. */
  insideClass: ClassSymbol | undefined;
  /** The file of the declared library that this scope is in. */
  libraryFile: string | undefined;
  private cachedImplicits: readonly ImplicitCandidate[] | undefined;

  constructor(readonly outer: Scope | undefined) {
    this.method = outer?.method;
    this.insideClass = outer?.insideClass;
    this.libraryFile = outer?.libraryFile;
  }

  abstract ownTerm(name: string): Meaning | undefined;
  abstract ownType(name: string): TypeMeaning | undefined;
  abstract ownImplicits(): ImplicitCandidate[];
  /** Every name of a term, or of a type, that this level may bind. */
  abstract ownNames(namespace: 'terms' | 'types'): Iterable<string>;

  /** The class whose `this` this level introduces. */
  get thisClass(): ClassSymbol | undefined {
    return undefined;
  }

  /** This scope and those around it, innermost first. */
  *chain(): Generator<Scope> {
    yield this;
    for (let scope = this.outer; scope; scope = scope.outer) yield scope;
  }

  findTerm(name: string): Meaning | undefined {
    let found = this.ownTerm(name);
    for (let scope = this.outer; scope && !found; scope = scope.outer) found = scope.ownTerm(name);
    return found;
  }

  findType(name: string): TypeMeaning | undefined {
    let found = this.ownType(name);
    for (let scope = this.outer; scope && !found; scope = scope.outer) found = scope.ownType(name);
    return found;
  }

  protected forgetImplicits(): void {
    this.cachedImplicits = undefined;
  }

  /** Innermost first, shadowed ones included. */
  get implicits(): readonly ImplicitCandidate[] {
    if (this.cachedImplicits) return this.cachedImplicits;
    const uncached: Scope[] = [];
    for (const scope of this.chain()) {
      if (scope.cachedImplicits) break;
      uncached.push(scope);
    }
    let visible = uncached.at(-1)?.outer?.cachedImplicits ?? [];
    for (const scope of uncached.reverse()) {
      const own = scope.ownImplicits();
      if (own.length > 0) {
        const hidden = new Set(own.map((candidate) => candidate.symbol));
        visible = [...own, ...visible.filter((candidate) => !hidden.has(candidate.symbol))];
      }
      scope.cachedImplicits = visible;
    }
    return visible;
  }
}
