import type { ClassSymbol } from '../model/symbols.js';
import { implicitMembers } from '../model/term-members.js';
import { thisOf } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { isAccessible } from './access.js';
import { membersOf, typeMemberOf, valueMeaning } from './meaning.js';
import type { Meaning, TypeMeaning } from './meaning.js';
import { namesIn } from './package-scope.js';
import { Scope } from './scope.js';
import type { ImplicitCandidate } from './scope.js';

/** The body of a class, where its members need no `this.` before them. */
export class ClassScope extends Scope {
  constructor(
    outer: Scope,
    private readonly symbol: ClassSymbol,
    private readonly selfName: string | undefined,
  ) {
    super(outer);
    this.insideClass = symbol;
    this.method = undefined;
  }

  override get thisClass(): ClassSymbol {
    return this.symbol;
  }

  private get self(): Expr {
    return thisOf(this.symbol, this.symbol.position);
  }

  ownTerm(name: string): Meaning | undefined {
    if (name === this.selfName) return valueMeaning(this.self);
    const members = membersOf(this.self, name);
    return members?.symbols.some((member) => isAccessible(member, this)) ? members : undefined;
  }

  ownType(name: string): TypeMeaning | undefined {
    return typeMemberOf(this.self, name);
  }

  ownImplicits(): ImplicitCandidate[] {
    const receiver = this.self;
    return implicitMembers(receiver.type).map((symbol) => ({
      symbol,
      receiver,
      name: symbol.name,
    }));
  }

  ownNames(namespace: 'terms' | 'types'): Iterable<string> {
    return namesIn(valueMeaning(this.self), namespace);
  }
}
