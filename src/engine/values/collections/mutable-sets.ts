import { registerClass } from '../class-registry.js';
import { mixIn } from '../mix-in.js';
import { intOrdering, type Ordering } from '../ordering.js';
import { knownSizeOf } from './builders.js';
import { DEFAULT_CAPACITY, HashTable, ScalaHashTable } from './hash-table.js';
import { BitSet, treeSetOf } from './immutable-sets.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import type { Keyed } from './keyed.js';
import { MutableKeyed, type TableOrCapacity } from './mutable-keyed.js';
import { ScalaSet } from './set.js';
import { SortedOperations } from './sorted-operations.js';
import { MutableSortedTable } from './sorted-table.js';
import { keyEntry, type MutableTable } from './table.js';

export class MutableSet<A = unknown> extends ScalaSet<A> {
  declare addAll: (elements: Iterable<A>) => this;

  constructor(readonly table: MutableTable) {
    super();
  }

  override buildKeyed(elements: readonly unknown[], _ordering?: Ordering): Keyed {
    return new MutableHashSet().addAll(elements);
  }

  add(element: A): boolean {
    return this.table.put(keyEntry(element)) === undefined;
  }

  remove(element: unknown): boolean {
    return this.table.delete(element) !== undefined;
  }

  update(element: A, isIncluded: boolean): void {
    if (isIncluded) this.add(element);
    else this.remove(element);
  }

  filterInPlace(test: Predicate<A>): this {
    for (const element of this.asArray()) if (!test(element)) this.remove(element);
    return this;
  }
}
mixIn(MutableSet, MutableKeyed);

export function hashTableFrom<K, V>(given: TableOrCapacity<K, V>): MutableTable<K, V> {
  return typeof given === 'number' ? ScalaHashTable.withCapacity(given) : given;
}

/** Scala sizes the result of `++` beforehand where it can, and the size decides the order. */
export function tableForBoth<K, V>(own: Keyed, added: Iterable<unknown>): MutableTable<K, V> {
  const count = knownSizeOf(added);
  return ScalaHashTable.sizedFor(count < 0 ? count : own.size() + count);
}

export class MutableHashSet<A = unknown> extends MutableSet<A> {
  constructor(given: TableOrCapacity<unknown, unknown> = DEFAULT_CAPACITY) {
    super(hashTableFrom(given));
  }

  override className(): string {
    return 'HashSet';
  }

  override addedAll(elements: Iterable<A>): MutableHashSet<A> {
    return new MutableHashSet<A>(tableForBoth(this, elements)).addAll([...this, ...elements]);
  }
}

export class LinkedHashSet<A = unknown> extends MutableSet<A> {
  constructor() {
    super(new HashTable());
  }

  override buildKeyed(elements: readonly unknown[]): Keyed {
    return new LinkedHashSet().addAll(elements);
  }

  override className(): string {
    return 'LinkedHashSet';
  }
}

export class MutableTreeSet<A = unknown> extends MutableSet<A> {
  declare readonly table: MutableSortedTable<unknown, unknown>;

  constructor(ordering: Ordering) {
    super(new MutableSortedTable(ordering));
  }

  override buildKeyed(elements: readonly unknown[], ordering = this.table.ordering): Keyed {
    return new MutableTreeSet(ordering).addAll(elements);
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return new MutableHashSet<B>().addAll(elements);
  }

  override className(): string {
    return 'TreeSet';
  }
}
mixIn(MutableTreeSet, SortedOperations);

export class MutableBitSet extends MutableTreeSet<number> {
  constructor() {
    super(intOrdering);
  }

  override buildKeyed(elements: readonly unknown[]): Keyed {
    return new MutableBitSet().addAll(elements as number[]);
  }

  override className(): string {
    return 'BitSet';
  }

  retainAll(that: ScalaSet): this {
    return this.filterInPlace((bit) => that.contains(bit));
  }

  toImmutable(): BitSet {
    return new BitSet(treeSetOf(this.asArray(), intOrdering).table);
  }
}

const PACKAGE = 'scala.collection.mutable';
registerClass(`${PACKAGE}.Set`, MutableSet);
registerClass(`${PACKAGE}.HashSet`, MutableHashSet);
registerClass(`${PACKAGE}.LinkedHashSet`, LinkedHashSet);
registerClass(`${PACKAGE}.TreeSet`, MutableTreeSet);
registerClass(`${PACKAGE}.SortedSet`, MutableTreeSet);
registerClass(`${PACKAGE}.BitSet`, MutableBitSet);
