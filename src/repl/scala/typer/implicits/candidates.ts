import { classParts, memberSignature, normalize } from '../model/members.js';
import { packageObject } from '../model/packages.js';
import { someType } from '../model/substitution.js';
import type { ClassSymbol, TermSymbol } from '../model/symbols.js';
import { implicitMembers } from '../model/term-members.js';
import { readValue, stableType, thisOf } from '../model/tree-builders.js';
import type { Expr } from '../model/tree.js';
import { resolved } from '../model/type-variables.js';
import type { Signature, Type } from '../model/types.js';
import type { ImplicitCandidate, Scope } from '../scopes/scope.js';

/** A place in the code. */
export interface Site {
  readonly scope: Scope;
  readonly position: number;
}

/** Undefined where its type is yet to be inferred from code that depends on this very search. */
export function candidateSignature(
  candidate: ImplicitCandidate,
  site: Site,
): Signature | undefined {
  if (candidate.signature) return candidate.signature;
  const { symbol, receiver } = candidate;
  if (symbol.completer?.isRunning || symbol.annotations.has('missing')) return undefined;
  if (
    symbol.hasInferredType &&
    symbol.completer?.isPending &&
    symbol.position > site.position &&
    candidate.name
  ) {
    return undefined;
  }
  return (candidate.signature = memberSignature(receiver && stableType(receiver), symbol));
}

export function isShadowed({ name, symbol }: ImplicitCandidate, site: Site): boolean {
  if (name === undefined) return false;
  const meaning = site.scope.findTerm(name);
  return meaning?.kind !== 'members' || !meaning.symbols.includes(symbol);
}

/** The expression for an object, given the instance that it is a member of, if any. */
export function objectInstance(
  module: TermSymbol,
  prefix: Type | undefined,
  position: number,
): Expr {
  const { owner } = module;
  if (owner?.kind !== 'class') return readValue(undefined, module, position);
  return readValue(
    instanceOf(prefix ?? owner.ownType, position) ?? thisOf(owner, position),
    module,
    position,
  );
}

/** The value that a singleton type stands for. */
export function instanceOf(type: Type, position: number): Expr | undefined {
  if (type.kind === 'singleton') {
    return readValue(type.prefix && instanceOf(type.prefix, position), type.symbol, position);
  }
  if (type.kind !== 'this' && type.kind !== 'class') return undefined;
  const { module } = type.symbol;
  if (module)
    return objectInstance(module, type.kind === 'class' ? type.prefix : undefined, position);
  return type.kind === 'this' ? thisOf(type.symbol, position) : undefined;
}

const candidatesByObject = new WeakMap<TermSymbol, ImplicitCandidate[]>();

function implicitsOfObject(module: TermSymbol): ImplicitCandidate[] {
  let candidates = candidatesByObject.get(module);
  if (!candidates) {
    const members = module.annotations.has('missing') ? [] : implicitMembers(module.type);
    candidates = members.map((symbol) => ({
      symbol,
      receiver: objectInstance(module, undefined, 0),
    }));
    candidatesByObject.set(module, candidates);
  }
  return candidates;
}

function collectClasses(type: Type, classes: Set<ClassSymbol>): void {
  someType(type, (part) => {
    const normal = normalize(part);
    if (normal !== part && part.kind === 'named') collectClasses(normal, classes);
    if (normal.kind === 'variable')
      normal.state.lower
        .filter((bound) => bound.kind !== 'variable')
        .forEach((bound) => collectClasses(bound, classes));
    for (const { symbol } of classParts(normal))
      symbol.linearization.forEach((ancestor) => classes.add(ancestor));
    return false;
  });
}

/** The implicits of the companions, and enclosing objects, of every part of these types. */
export function companionImplicits(types: readonly Type[]): ImplicitCandidate[] {
  const classes = new Set<ClassSymbol>();
  for (const type of types) collectClasses(resolved(type), classes);
  const objects = new Set<TermSymbol | undefined>();
  for (const { companion, module, owner } of classes) {
    objects.add(companion ?? module);
    if (owner) objects.add(owner.kind === 'class' ? owner.module : packageObject(owner));
  }
  return [...objects].flatMap((module) => (module ? implicitsOfObject(module) : []));
}
