type Method = (...args: unknown[]) => unknown;

/**
 * The methods of `prototype` and its parents, as functions that take a receiver first and `wrap`
 * it. This is how arrays and strings get the operations of the collections.
 */
export function receiverFirst<R>(
  prototype: object,
  wrap: (receiver: R) => object,
): Record<string, (receiver: R, ...args: unknown[]) => unknown> {
  const parent = Object.getPrototypeOf(prototype) as object;
  const functions = parent === Object.prototype ? {} : receiverFirst(parent, wrap);
  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (name in Object.prototype) continue;
    functions[name] = (receiver, ...args) =>
      (wrap(receiver) as Record<string, Method>)[name](...args);
  }
  return functions;
}
