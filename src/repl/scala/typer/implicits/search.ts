/** Finds implicit values: first among the names in scope, then in companions. */
import { buildCall } from '../expressions/build-call.js';
import { fail } from '../errors.js';
import { normalize } from '../model/members.js';
import { explicitParameters, isMoreSpecific, mostSpecific } from '../model/specificity.js';
import { someType } from '../model/substitution.js';
import { attempt, isSubtype, tentatively } from '../model/subtyping.js';
import type { TermSymbol } from '../model/symbols.js';
import { readValue } from '../model/tree-builders.js';
import type { Argument, Expr } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import {
  isFullyDefined,
  openSignature,
  resolved,
  solveAll,
  solveBounded,
  variablesIn,
} from '../model/type-variables.js';
import type { OpenSignature } from '../model/type-variables.js';
import type { Parameter, Signature, Type } from '../model/types.js';
import type { ImplicitCandidate } from '../scopes/scope.js';
import { candidateSignature, companionImplicits, isShadowed } from './candidates.js';
import type { Site } from './candidates.js';
import { synthesize } from './evidence.js';

export interface Eligible {
  readonly symbol: TermSymbol;
  readonly signature: Signature;
  readonly receiver?: Expr;
}

const maxNesting = 24;
/** The searches under way, to stop one that would go on for ever. */
const openSearches: { symbol: TermSymbol; type: Type; size: number }[] = [];

function sizeOf(type: Type): number {
  let size = 0;
  someType(resolved(type), () => ++size < 0);
  return size;
}

function headOf(type: Type): unknown {
  const normal = normalize(type);
  return 'symbol' in normal ? normal.symbol : undefined;
}

export function guardAgainstDivergence<T>(
  symbol: TermSymbol,
  type: Type,
  body: () => T | undefined,
): T | undefined {
  const size = sizeOf(type);
  const grows = (search: (typeof openSearches)[number]): boolean =>
    search.symbol === symbol && headOf(search.type) === headOf(type) && size >= search.size;
  // One repeat is allowed: the fields of `(A, (B, C))` may be as large as an earlier tuple.
  if (openSearches.length > maxNesting || openSearches.filter(grows).length > 1) return undefined;
  openSearches.push({ symbol, type, size });
  try {
    return body();
  } finally {
    openSearches.pop();
  }
}

export function eligible(
  candidates: readonly ImplicitCandidate[],
  site: Site,
  fits: (signature: Signature) => boolean,
): Eligible[] {
  const found: Eligible[] = [];
  for (const candidate of candidates) {
    const signature = candidateSignature(candidate, site);
    if (!signature || !fits(signature) || isShadowed(candidate, site)) continue;
    if (!found.some(({ symbol }) => symbol === candidate.symbol))
      found.push({ ...candidate, signature });
  }
  return found;
}

/** The most specific candidate that `apply` succeeds for, applied. */
export function applyBest(
  candidates: readonly Eligible[],
  wanted: () => string,
  site: Site,
  apply: (candidate: Eligible) => Expr | undefined,
): Expr | undefined {
  if (candidates.length <= 1) return candidates[0] && attempt(() => apply(candidates[0]));
  const simplestFirst = candidates.toSorted(
    (one, other) => one.signature.typeParams.length - other.signature.typeParams.length,
  );
  const successes: Eligible[] = [];
  for (const candidate of simplestFirst) {
    if (successes.some((success) => isMoreSpecific(success, candidate))) continue;
    if (tentatively(() => apply(candidate))) successes.push(candidate);
  }
  const best = mostSpecific(successes);
  if (best.length > 1 && best.some(({ symbol }) => !symbol.is('library'))) {
    if (openSearches.length > 0) return undefined;
    const [first, second] = best.map(({ symbol }) => symbol.name);
    fail(`ambiguous implicit values: both ${first} and ${second} fit ${wanted()}`, site.position);
  }
  return best[0] && attempt(() => apply(best[0]));
}

/** Finds the argument for an implicit parameter, and learns what it can of the type variables in it. */
export function findArgument({ symbol, type }: Parameter, site: Site): Argument | undefined {
  const variables = variablesIn(type);
  const search = (): Expr | undefined => findImplicit(resolved(type), site);
  const found =
    attempt(() => {
      solveBounded(variables);
      return search();
    }) ??
    (variables.some(({ state }) => state.parameter.declared.lower) ? attempt(search) : undefined);
  if (!found) return symbol.is('hasDefault') ? { kind: 'Default' } : undefined;
  solveBounded(variables);
  return symbol.is('byName') ? { kind: 'ByName', body: found } : found;
}

/** Completes the use of an implicit with its own implicit arguments. */
export function completeUse(
  candidate: Eligible,
  open: OpenSignature,
  explicitArgs: readonly Argument[],
  site: Site,
): Expr | undefined {
  const { paramLists, result } = open.signature;
  const args = [...explicitArgs];
  for (const param of paramLists.find((list) => list.isImplicit)?.params ?? []) {
    const arg = findArgument(param, site);
    if (!arg) return undefined;
    args.push(arg);
  }
  if (!solveAll(open.variables, result)) return undefined;
  const { receiver, symbol } = candidate;
  if (!symbol.isMethod) return readValue(receiver, symbol, site.position);
  return buildCall({ receiver, symbol, args, type: resolved(result), position: site.position });
}

/** A cheap test that rules most candidates out. */
export function mayConform(type: Type, expected: Type): boolean {
  const [left, right] = [normalize(type), normalize(expected)];
  return left.kind !== 'class' || right.kind !== 'class' || left.symbol.derivesFrom(right.symbol);
}

function isWhollyOpen(expected: Type): boolean {
  const normal = normalize(resolved(expected));
  if (isFullyDefined(normal) || ('args' in normal && normal.args.some(isFullyDefined)))
    return false;
  return variablesIn(normal).every(({ state }) => state.lower.length === 0);
}

export function searchAmong(
  candidates: readonly ImplicitCandidate[],
  expected: Type,
  site: Site,
): Expr | undefined {
  const fits = (signature: Signature): boolean =>
    !explicitParameters(signature)?.length &&
    mayConform(signature.result, expected) &&
    tentatively(() => isSubtype(openSignature(signature).signature.result, expected));
  const fitting = eligible(candidates, site, fits);
  // An open type would be settled by whichever of the library's instances came first.
  if (fitting.length > 3 && isWhollyOpen(expected)) return undefined;
  return applyBest(
    fitting,
    () => `the type ${typeText(expected)}`,
    site,
    (candidate) =>
      guardAgainstDivergence(candidate.symbol, expected, () => {
        const open = openSignature(candidate.signature);
        return isSubtype(open.signature.result, expected)
          ? completeUse(candidate, open, [], site)
          : undefined;
      }),
  );
}

export function findImplicit(expected: Type, site: Site): Expr | undefined {
  return (
    synthesize(expected, site) ??
    searchAmong(site.scope.implicits, expected, site) ??
    searchAmong(companionImplicits([expected]), expected, site)
  );
}
