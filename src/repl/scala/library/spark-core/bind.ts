/** Engine operators are plain functions that take their receiver first; these make them members. */
import { atCallSite } from '../../../../engine/rdd/call-site.js';
import { registerObject, type Constructor } from '../../../../engine/values/class-registry.js';

type Operators<Receiver> = Record<string, (receiver: Receiver, ...args: never[]) => unknown>;

/** A `java.lang.Class`. */
export interface NamedClass {
  getName(): string;
}

export function addMethods<T extends object>(
  target: Constructor<T>,
  operators: Operators<T>,
): void {
  const prototype = target.prototype as Record<string, unknown>;
  for (const [name, operator] of Object.entries(operators)) {
    prototype[name] = function (this: T, ...args: never[]): unknown {
      return atCallSite(name, () => operator(this, ...args));
    };
  }
}

/** For an `@static` implicit class. */
export function registerExtensions<T>(className: string, operators: Operators<T>): void {
  const named = Object.entries(operators).map(([name, operator]) => [
    name,
    (receiver: T, ...args: never[]): unknown => atCallSite(name, () => operator(receiver, ...args)),
  ]);
  registerObject(className, Object.fromEntries(named) as object);
}
