let lastId = 0;

/**
 * Compiles a function for one use. V8 inlines only at a call that has met one target, which a
 * function that every record type shares never does. `source` holds no user's text: all that it
 * needs comes by `bindings`.
 */
export function specialised<T>(source: string, bindings: Record<string, unknown>): T {
  // The number keeps V8 from taking it for an earlier function with the same text.
  const make = new Function(...Object.keys(bindings), `return ${source}; // ${++lastId}`);
  return make(...Object.values(bindings)) as T;
}
