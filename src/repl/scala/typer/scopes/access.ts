import { ancestorsOf } from '../model/members.js';
import type { ClassSymbol, TermSymbol, TypeSymbol } from '../model/symbols.js';
import type { Type } from '../model/types.js';
import type { Scope } from './scope.js';

function withCompanion(symbol: ClassSymbol): ClassSymbol[] {
  const companion = symbol.companionClass ?? symbol.companion?.moduleClass;
  return companion ? [symbol, companion] : [symbol];
}

export function isAccessible(member: TermSymbol | ClassSymbol | TypeSymbol, from: Scope): boolean {
  const { owner } = member;
  const isProtected = member.is('protected');
  if (owner?.kind !== 'class' || !(isProtected || member.is('private') || member.is('privateThis')))
    return true;
  for (const { insideClass } of from.chain()) {
    if (!insideClass) break;
    const trusted = member.is('privateThis') ? [insideClass] : withCompanion(insideClass);
    if (trusted.some((symbol) => symbol === owner || (isProtected && symbol.derivesFrom(owner))))
      return true;
  }
  return false;
}

/** A subclass may use a protected member only on instances of that very subclass. */
export function isTrustedReceiver(receiver: Type, member: TermSymbol, from: Scope): boolean {
  if (!member.is('protected')) return true;
  const ancestors = ancestorsOf(receiver);
  const trusts = (symbol: ClassSymbol): boolean => ancestors.includes(symbol);
  return [...from.chain()].some(
    ({ insideClass }) => insideClass && withCompanion(insideClass).some(trusts),
  );
}
