import type { Declarations } from '../model/declarations.js';
import { BlockScope } from './block-scope.js';

/** What a run of entries has defined, as one level, so that a long session finds names as fast. */
export class EntriesScope extends BlockScope {
  /** A new definition hides all the old ones of its name. */
  absorb({ terms, types }: Declarations): void {
    for (const [name, symbols] of terms) {
      const affected = [...symbols, ...(this.declarations.terms.get(name) ?? [])];
      if (affected.some((symbol) => symbol.is('implicit'))) this.forgetImplicits();
      this.declarations.terms.set(name, symbols);
    }
    for (const [name, symbol] of types) this.declarations.types.set(name, symbol);
  }
}
