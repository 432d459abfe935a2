import { findClass, registeredClassOf } from '../../../engine/values/class-registry.js';
import { MatchError } from '../../../engine/values/partial-function.js';
import type { ClosureParts } from '../../../engine/values/serialization/code-linker.js';
import { NotSerializable } from '../../../engine/values/serialization/not-serializable.js';
import { allocate, Callable } from './callable.js';

/**
 * A compiled closure is a function named after its site. Called with this as its `this`, it
 * returns what it has captured. So making a closure costs nothing beyond the function itself.
 */
export const probe = Object.freeze({});

interface Site {
  readonly make: (...captured: unknown[]) => object;
  readonly capturedNames: readonly string[];
}

/** Runs the first case that fits, else `fallback`. With `onlyTest`, a fit gives true instead. */
type Cases = (
  argument: unknown,
  fallback: (argument: unknown) => unknown,
  onlyTest?: boolean,
) => unknown;

const sites = new Map<string, Site>();

export function defineSite(
  name: string,
  make: Site['make'],
  capturedNames: readonly string[],
): void {
  sites.set(name, { make, capturedNames });
}

export function matchError(value: unknown): never {
  throw new MatchError(value);
}

const notDefined = (): boolean => false;

export function partial(cases: Cases): object {
  const apply = (argument: unknown): unknown => cases(argument, matchError);
  apply.isDefinedAt = (argument: unknown) => cases(argument, notDefined, true);
  apply.applyOrElse = cases;
  return apply;
}

/** The name of the site that made this function, if the compiler did. */
export function siteOf(closure: object): string | undefined {
  const { name } = codeOf(closure);
  return sites.has(name) ? name : undefined;
}

function codeOf(closure: object): (this: object) => unknown[] {
  const { applyOrElse } = closure as { applyOrElse?: unknown };
  return (applyOrElse ?? closure) as (this: object) => unknown[];
}

export function describeClosure(closure: object): ClosureParts | undefined {
  if (closure instanceof Callable) return describeCallable(closure);
  const site = siteOf(closure);
  if (site === undefined) return undefined;
  const { capturedNames } = sites.get(site)!;
  const captured = capturedNames.length === 0 ? [] : codeOf(closure).call(probe);
  return { site, captured, capturedNames };
}

function describeCallable(instance: object): ClosureParts {
  const { name, serializable, transient } = registeredClassOf(instance)!;
  if (!serializable) throw NotSerializable.of(instance);
  return { site: name, captured: [{ ...instance, ...transient }], capturedNames: [] };
}

export function rebuildClosure(site: string, captured: unknown[]): object {
  const known = sites.get(site);
  if (known) return known.make(...captured);
  return Object.assign(allocate(findClass(site)!.implementation.prototype as object), captured[0]);
}
