import { elementsOf, type Elements } from './builders.js';
import type { ScalaIterable } from './iterable.js';
import { Keyed } from './keyed.js';
import type { MutableTable } from './table.js';

/** Mixed into the mutable maps and sets. */
export abstract class MutableKeyed<A = unknown> extends Keyed<A> {
  abstract override readonly table: MutableTable;

  addOne(element: A): this {
    this.table.put(this.entryOf(element));
    return this;
  }

  addAll(elements: Iterable<A>): this {
    this.sizeHint((elements as Partial<Elements<A>>).knownSize?.() ?? -1);
    for (const element of elementsOf(elements)) this.addOne(element);
    return this;
  }

  addSeveral(first: A, second: A, rest: readonly A[]): this {
    return this.addAll([first, second, ...rest]);
  }

  subtractOne(key: unknown): this {
    this.table.delete(key);
    return this;
  }

  subtractAll(keys: Iterable<unknown>): this {
    for (const key of elementsOf(keys)) this.subtractOne(key);
    return this;
  }

  subtractSeveral(first: unknown, second: unknown, rest: readonly unknown[]): this {
    return this.subtractAll([first, second, ...rest]);
  }

  sizeHint(size: number): void {
    if (size >= 0) this.table.reserve?.(size);
  }

  clear(): void {
    this.table.clear();
  }

  clone(): ScalaIterable<A> {
    return (this.empty() as this).addAll(this);
  }
}

/** The constructors of the mutable hash collections take a capacity, or from our code a table. */
export type TableOrCapacity<K, V> = MutableTable<K, V> | number;
