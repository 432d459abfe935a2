import type { Constructor } from './class-registry.js';

/** Gives `target` the methods that `trait` itself defines. */
export function mixIn(target: Constructor, trait: Constructor): void {
  const methods = Object.getOwnPropertyDescriptors(trait.prototype as object);
  for (const [name, method] of Object.entries(methods)) {
    if (name !== 'constructor') Object.defineProperty(target.prototype, name, method);
  }
}

/** A class for `instanceof` alone, for a trait that cuts across our single inheritance. */
export function traitMatching(test: (value: unknown) => boolean): Constructor {
  return class Trait {
    static [Symbol.hasInstance](value: unknown): boolean {
      const isSubclassInstance = Object.prototype.isPrototypeOf.call(
        this.prototype,
        value as object,
      );
      return isSubclassInstance || (this === Trait && test(value));
    }
  };
}

export function traitOf(...classes: Constructor[]): Constructor {
  return traitMatching((value) => classes.some((member) => value instanceof member));
}
