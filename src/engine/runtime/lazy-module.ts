import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);

/** Keeps a large or native dependency out of start-up: it loads on the first call. */
export function lazyModule<T>(name: string): () => T {
  let loaded: T | undefined;
  return () => (loaded ??= load(name) as T);
}
