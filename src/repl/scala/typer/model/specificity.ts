/** Which of two overloads, or of two implicits, scalac prefers. */
import { isSubtype, tentatively, weaklyConforms } from './subtyping.js';
import type { ClassSymbol, TermSymbol } from './symbols.js';
import { openSignature } from './type-variables.js';
import type { Parameter, Signature, Type } from './types.js';

export interface Alternative {
  readonly symbol: TermSymbol;
  readonly signature: Signature;
}

/** Whether a value of one type may be passed for another by some conversion. */
export type Convertible = (from: Type, to: Type) => boolean;

export function explicitParameters(signature: Signature): readonly Parameter[] | undefined {
  const list = signature.paramLists[0];
  return list && !list.isImplicit ? list.params : undefined;
}

function isVariadic(params: readonly Parameter[]): boolean {
  return params.at(-1)?.symbol.is('repeated') ?? false;
}

function accepts(
  params: readonly Parameter[],
  args: readonly Parameter[],
  convertible?: Convertible,
): boolean {
  if (!isVariadic(params) && (isVariadic(args) || args.length !== params.length)) return false;
  if (args.length < params.length - 1) return false;
  return args.every(({ type }, index) => {
    const formal = params[Math.min(index, params.length - 1)].type;
    return weaklyConforms(type, formal) || (convertible?.(type, formal) ?? false);
  });
}

function isAsSpecific(one: Signature, other: Signature, convertible?: Convertible): boolean {
  const args = explicitParameters(one);
  if (!explicitParameters(other)) {
    return !args && tentatively(() => isSubtype(one.result, openSignature(other).signature.result));
  }
  if (!args) return true;
  return tentatively(() =>
    accepts(explicitParameters(openSignature(other).signature) ?? [], args, convertible),
  );
}

function isInSubclass(one: TermSymbol, other: TermSymbol): boolean {
  if (one.owner?.kind !== 'class' || other.owner?.kind !== 'class' || one.owner === other.owner)
    return false;
  const classOf = (owner: ClassSymbol): ClassSymbol => owner.companionClass ?? owner;
  if (one.owner.derivesFrom(other.owner)) return true;
  return (
    classOf(one.owner) !== classOf(other.owner) &&
    classOf(one.owner).derivesFrom(classOf(other.owner))
  );
}

function weight(one: Alternative, other: Alternative, convertible?: Convertible): number {
  return (
    Number(isAsSpecific(one.signature, other.signature, convertible)) +
    Number(isInSubclass(one.symbol, other.symbol))
  );
}

export function isMoreSpecific(
  one: Alternative,
  other: Alternative,
  convertible?: Convertible,
): boolean {
  return weight(one, other, convertible) > weight(other, one, convertible);
}

/** The one that is more specific than all the others, or else those that nothing beats. */
export function mostSpecific<T extends Alternative>(
  alternatives: readonly T[],
  convertible?: Convertible,
): T[] {
  return alternatives.filter(
    (candidate) =>
      !alternatives.some(
        (other) => other !== candidate && isMoreSpecific(other, candidate, convertible),
      ),
  );
}
