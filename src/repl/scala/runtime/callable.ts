type Applicable = { apply(...args: unknown[]): unknown };

/** A JavaScript function that takes its members, `apply` above all, from `prototype`. */
export function callableWith(prototype: object): object {
  const instance = (...args: unknown[]): unknown => (instance as Applicable).apply(...args);
  Reflect.deleteProperty(instance, 'name');
  Reflect.deleteProperty(instance, 'length');
  // The library reads a function's arity, unless the user's class has a `length` of its own.
  if (!('length' in prototype))
    Object.defineProperty(instance, 'length', { value: (prototype as Applicable).apply.length });
  return Object.setPrototypeOf(instance, prototype) as object;
}

/** The root of the user's classes that extend a function type: their instances can be called. */
export class Callable {
  constructor() {
    return callableWith(new.target.prototype);
  }

  toString(): string {
    return `<function${(this as unknown as Applicable).apply.length}>`;
  }
}

/** An instance with no fields yet. */
export function allocate(prototype: object): object {
  return prototype instanceof Callable
    ? callableWith(prototype)
    : (Object.create(prototype) as object);
}
