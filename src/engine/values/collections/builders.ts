import type { ScalaIterator } from './iterator.js';
import type { List } from './list.js';

export interface Builders {
  iterator<A>(elements: Iterable<A>): ScalaIterator<A>;
  list<A>(elements: readonly A[]): List<A>;
}

/**
 * Lets a base class make its own subclasses without importing them, which would be a cycle.
 * Importing index.ts fills it.
 */
export const build = {} as Builders;
