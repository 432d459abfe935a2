import { Declarations } from '../model/declarations.js';
import type { TermSymbol, TypeSymbol } from '../model/symbols.js';
import type { Meaning, TypeMeaning } from './meaning.js';
import { Scope } from './scope.js';
import type { ImplicitCandidate } from './scope.js';

/** Local definitions: those of a block, an entry, a parameter list or a pattern. */
export class BlockScope extends Scope {
  readonly declarations = new Declarations();

  ownTerm(name: string): Meaning | undefined {
    const symbols = this.declarations.terms.get(name);
    return symbols && { kind: 'members', symbols };
  }

  ownType(name: string): TypeMeaning | undefined {
    const symbol = this.declarations.types.get(name);
    return symbol && { symbol };
  }

  ownImplicits(): ImplicitCandidate[] {
    return [...this.declarations.terms].flatMap(([name, symbols]) =>
      symbols.filter((symbol) => symbol.is('implicit')).map((symbol) => ({ symbol, name })),
    );
  }

  ownNames(namespace: 'terms' | 'types'): Iterable<string> {
    return this.declarations[namespace].keys();
  }
}

export function scopeWith(outer: Scope, symbols: readonly (TermSymbol | TypeSymbol)[]): BlockScope {
  const scope = new BlockScope(outer);
  for (const symbol of symbols) {
    if (symbol.kind === 'term') scope.declarations.addTerm(symbol);
    else scope.declarations.types.set(symbol.name, symbol);
  }
  return scope;
}
