/** Implicit conversions: to an expected type, or to a type that has a wanted member. */
import { buildCall } from '../expressions/build-call.js';
import { isCallableClass, isClass } from '../model/builtins.js';
import { libraryClass } from '../model/packages.js';
import { baseType, normalize } from '../model/members.js';
import { isNumeric, widensTo } from '../model/numeric-types.js';
import { explicitParameters } from '../model/specificity.js';
import { isNothing, isSubtype, tentatively } from '../model/subtyping.js';
import { findTermMembers } from '../model/term-members.js';
import { convertNumber } from '../model/tree-builders.js';
import type { Argument, Expr } from '../model/tree.js';
import { typeText } from '../model/type-text.js';
import { openSignature, resolved, solveBounded, variablesIn } from '../model/type-variables.js';
import type { Signature, Type } from '../model/types.js';
import type { ImplicitCandidate } from '../scopes/scope.js';
import { companionImplicits } from './candidates.js';
import type { Site } from './candidates.js';
import { applyBest, completeUse, eligible, guardAgainstDivergence, mayConform } from './search.js';
import type { Eligible } from './search.js';

interface Conversion {
  readonly from: Type;
  readonly to: Type;
}

/** A method of one parameter, or a value of a function type. */
function conversionOf(signature: Signature): Conversion | undefined {
  const params = explicitParameters(signature);
  if (params)
    return params.length === 1 ? { from: params[0].type, to: signature.result } : undefined;
  const type = normalize(signature.result);
  const base =
    type.kind === 'class' &&
    isCallableClass(type.symbol) &&
    baseType(type, libraryClass('scala.Function1'));
  return base ? { from: base.args[0], to: base.args[1] } : undefined;
}

interface ViewRequest {
  readonly value: Expr;
  readonly site: Site;
  /** Whether a number may widen before it is converted. */
  readonly widens?: boolean;
  /** A cheap first test of a candidate's declared result. */
  readonly mayFit: (result: Type) => boolean;
  /** May constrain the candidate's type variables. */
  readonly fits: (result: Type) => boolean;
  /** The last word, on the converted value. */
  readonly accepts?: (converted: Expr) => boolean;
}

function applyView(candidate: Eligible, request: ViewRequest): Expr | undefined {
  const { site } = request;
  const open = openSignature(candidate.signature);
  const { from, to } = conversionOf(open.signature) as Conversion;
  const value =
    request.widens && widensTo(request.value.type, from)
      ? convertNumber(request.value, from)
      : request.value;
  if (!isSubtype(value.type, from) || !request.fits(to)) return undefined;
  solveBounded(variablesIn(from));
  const param = explicitParameters(open.signature)?.[0];
  if (param) {
    const arg: Argument = param.symbol.is('byName') ? { kind: 'ByName', body: value } : value;
    return completeUse(candidate, open, [arg], site);
  }
  const receiver = completeUse(candidate, open, [], site);
  const [symbol] = findTermMembers(libraryClass('scala.Function1').ownType, 'apply');
  return (
    receiver &&
    buildCall({ receiver, symbol, args: [value], type: resolved(to), position: site.position })
  );
}

function searchViews(
  candidates: readonly ImplicitCandidate[],
  request: ViewRequest,
): Expr | undefined {
  const { value, site } = request;
  const isPlausible = (signature: Signature): boolean => {
    const conversion = conversionOf(signature);
    if (!conversion) return false;
    const takesValue =
      mayConform(value.type, conversion.from) ||
      (request.widens === true && widensTo(value.type, conversion.from));
    return takesValue && request.mayFit(conversion.to);
  };
  return applyBest(
    eligible(candidates, site, isPlausible),
    () => `a conversion from ${typeText(value.type)}`,
    site,
    (candidate) => {
      const converted = guardAgainstDivergence(candidate.symbol, value.type, () =>
        applyView(candidate, request),
      );
      return converted && (request.accepts?.(converted) ?? true) ? converted : undefined;
    },
  );
}

function search(request: ViewRequest, related: readonly Type[]): Expr | undefined {
  const { value, site } = request;
  if (isNothing(value.type) || isClass(normalize(value.type), 'scala.Null')) return undefined;
  return (
    searchViews(site.scope.implicits, request) ??
    searchViews(companionImplicits([value.type, ...related]), request)
  );
}

export function findView(value: Expr, target: Type, site: Site): Expr | undefined {
  const normal = normalize(target);
  if (isClass(normal, 'java.lang.Object') || isClass(normal, 'scala.AnyVal')) return undefined;
  const mayFit = (result: Type): boolean => mayConform(result, target);
  const request = { value, site, mayFit, fits: (result: Type) => isSubtype(result, target) };
  return (
    search(request, [target]) ??
    (isNumeric(value.type) ? search({ ...request, widens: true }, [target]) : undefined)
  );
}

export function hasView(value: Expr, target: Type, site: Site): boolean {
  return tentatively(() => findView(value, target, site)) !== undefined;
}

export interface MemberUse {
  /** The types of the arguments, whose companions are searched too. */
  readonly argumentTypes: readonly Type[];
  readonly accepts: (converted: Expr) => boolean;
}

export function findViewWithMember(
  value: Expr,
  name: string,
  site: Site,
  use?: MemberUse,
): Expr | undefined {
  const mayFit = (result: Type): boolean => findTermMembers(result, name).length > 0;
  return search(
    { value, site, mayFit, fits: () => true, accepts: use?.accepts },
    use?.argumentTypes ?? [],
  );
}

/** Every conversion of the value, for completion. */
export function allViews(value: Expr, site: Site): Expr[] {
  const request = { value, site, mayFit: () => true, fits: () => true };
  const takesValue = (signature: Signature): boolean => {
    const conversion = conversionOf(signature);
    return conversion !== undefined && mayConform(value.type, conversion.from);
  };
  const candidates = eligible(
    [...site.scope.implicits, ...companionImplicits([value.type])],
    site,
    takesValue,
  );
  return candidates.flatMap((candidate) => applyView(candidate, request) ?? []);
}
