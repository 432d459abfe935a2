import type { Ordering } from '../ordering.js';
import type { PartialFunction } from '../partial-function.js';
import type { Tuple2 } from '../tuples.js';
import { elementsOf, pushAll } from './builders.js';
import { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';
import type { Table } from './table.js';

/** What maps and sets share: a table, and operations whose result is again a map or a set. */
export abstract class Keyed<out A = unknown> extends ScalaIterable<A> {
  abstract readonly table: Table;

  /** A map or set of this kind. A sorted one takes an ordering for its new keys. */
  abstract buildKeyed(elements: readonly unknown[], ordering?: Ordering): Keyed;
  abstract elementOf(entry: Tuple2): A;
  abstract entryOf(element: A): Tuple2;

  override buildSame(elements: A[]): ScalaIterable<A> {
    return this.buildKeyed(elements) as Keyed<A>;
  }

  iterator(): ScalaIterator<A> {
    return iteratorOf(this.asArray());
  }

  override foreach(action: (element: A) => unknown): void {
    for (const element of this.asArray()) action(element);
  }

  override toArray(): A[] {
    return this.table.entries().map((entry) => this.elementOf(entry));
  }

  override knownSize(): number {
    return this.table.size;
  }

  override isEmpty(): boolean {
    return this.table.size === 0;
  }

  protected override emptyMessage(): string {
    return 'next on empty iterator';
  }

  contains(key: unknown): boolean {
    return this.table.find(key) !== undefined;
  }

  mapKeyed(transform: (element: A) => unknown, ordering?: Ordering): Keyed {
    return this.buildKeyed(this.mapped(transform), ordering);
  }

  mapSame(transform: (element: A) => unknown): Keyed {
    return this.mapKeyed(transform);
  }

  flatMapKeyed(transform: (element: A) => Iterable<unknown>, ordering?: Ordering): Keyed {
    return this.buildKeyed(this.flatMapped(transform), ordering);
  }

  collectKeyed(partial: PartialFunction<A, unknown>, ordering?: Ordering): Keyed {
    return this.buildKeyed(this.collected(partial), ordering);
  }

  addedAll(elements: Iterable<A>): ScalaIterable<A> {
    return this.buildSame(pushAll(this.toArray(), elements));
  }

  removedAll(keys: Iterable<unknown>): ScalaIterable<A> {
    const gone = new Set(elementsOf(keys).map((key) => this.table.find(key)));
    const kept = this.table.entries().filter((entry) => !gone.has(entry));
    return this.buildSame(kept.map((entry) => this.elementOf(entry)));
  }

  added(element: A): ScalaIterable<A> {
    return this.addedAll([element]);
  }

  removed(key: unknown): ScalaIterable<A> {
    return this.removedAll([key]);
  }

  addedSeveral(first: A, second: A, rest: readonly A[]): ScalaIterable<A> {
    return this.addedAll([first, second, ...rest]);
  }

  removedSeveral(first: unknown, second: unknown, rest: readonly unknown[]): ScalaIterable<A> {
    return this.removedAll([first, second, ...rest]);
  }
}
