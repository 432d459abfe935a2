import { Deferred } from '../model/deferred.js';
import { isAccessible } from './access.js';
import { isUniversal, termIn, typeIn } from './meaning.js';
import type { Meaning, Qualifier, TypeMeaning } from './meaning.js';
import { implicitsIn, namesIn } from './package-scope.js';
import { Scope } from './scope.js';
import type { ImplicitCandidate } from './scope.js';

export interface ImportedNames {
  /** From a member's name to the name that it gets, or to `_` if it is left out. */
  readonly renames: ReadonlyMap<string, string>;
  readonly hasWildcard: boolean;
}

export const everyName: ImportedNames = { renames: new Map(), hasWildcard: true };

export class ImportScope extends Scope {
  private readonly source: Deferred<Qualifier | undefined>;
  private readonly originals = new Map<string, string>();

  /** What `home`, the block or class that the import stands in, defines itself wins over it. */
  constructor(
    outer: Scope,
    private readonly home: Scope | undefined,
    private readonly names: ImportedNames,
    findSource: () => Qualifier | undefined,
  ) {
    super(outer);
    this.source = new Deferred(findSource, () => undefined);
    for (const [original, name] of names.renames) this.originals.set(name, original);
  }

  get qualifier(): Qualifier | undefined {
    return this.source.get();
  }

  private originalName(name: string): string | undefined {
    const original = this.originals.get(name);
    if (original !== undefined) return original;
    return this.names.hasWildcard && !this.names.renames.has(name) ? name : undefined;
  }

  ownTerm(name: string): Meaning | undefined {
    const original = this.originalName(name);
    if (original === undefined) return undefined;
    const defined = this.home?.ownTerm(name);
    if (defined) return defined;
    const { qualifier } = this;
    const found = qualifier && termIn(qualifier, original);
    if (found?.kind !== 'members' || this.originals.has(name)) return found;
    return found.symbols.some((symbol) => !isUniversal(symbol) && isAccessible(symbol, this))
      ? found
      : undefined;
  }

  ownType(name: string): TypeMeaning | undefined {
    const original = this.originalName(name);
    if (original === undefined) return undefined;
    const defined = this.home?.ownType(name);
    if (defined) return defined;
    const { qualifier } = this;
    return qualifier && typeIn(qualifier, original);
  }

  private importedName(original: string): string | undefined {
    const name = this.names.renames.get(original) ?? (this.names.hasWildcard ? original : '_');
    return name === '_' ? undefined : name;
  }

  ownImplicits(): ImplicitCandidate[] {
    const { qualifier } = this;
    const candidates = qualifier ? implicitsIn(qualifier) : [];
    return candidates
      .map((candidate) => ({ ...candidate, name: this.importedName(candidate.symbol.name) }))
      .filter(({ name, symbol }) => name !== undefined && isAccessible(symbol, this));
  }

  ownNames(namespace: 'terms' | 'types'): Iterable<string> {
    const { qualifier } = this;
    const names = qualifier ? namesIn(qualifier, namespace) : [];
    return names.flatMap((name) => this.importedName(name) ?? []);
  }
}
