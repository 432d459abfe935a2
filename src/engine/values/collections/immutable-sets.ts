import { registerClass } from '../class-registry.js';
import { mixIn } from '../mix-in.js';
import { intOrdering, type Ordering } from '../ordering.js';
import type { Tuple2 } from '../tuples.js';
import { build, elementsOf } from './builders.js';
import { HashTable } from './hash-table.js';
import type { ScalaIterable } from './iterable.js';
import { ScalaSet } from './set.js';
import { SortedOperations } from './sorted-operations.js';
import { SortedTable } from './sorted-table.js';
import { keyEntry, ListTable, putInList, type PersistentTable } from './table.js';
import { TrieTable } from './trie-table.js';

/** Up to this size, `Set` and `Map` keep insertion order. */
const SMALL_SIZE = 4;

/** The table of a `Set` or `Map` that was built by adding these entries one at a time. */
export function defaultTable<K, V>(entries: readonly Tuple2<K, V>[]): PersistentTable<K, V> {
  const few: Tuple2<K, V>[] = [];
  for (const entry of entries) {
    putInList(few, entry);
    if (few.length > SMALL_SIZE) return TrieTable.of(entries);
  }
  return new ListTable(few);
}

export function isSmall(table: PersistentTable): boolean {
  return table instanceof ListTable && table.size <= SMALL_SIZE;
}

export function insertionOrderTable<K, V>(entries: readonly Tuple2<K, V>[]): ListTable<K, V> {
  return new ListTable(new HashTable<K, V>().putAll(entries).entries());
}

export abstract class ImmutableSet<A = unknown> extends ScalaSet<A> {
  constructor(readonly table: PersistentTable) {
    super();
  }

  protected withTable(table: PersistentTable): ImmutableSet<A> {
    return new (this.constructor as new (table: PersistentTable) => ImmutableSet<A>)(table);
  }

  override added(element: A): ImmutableSet<A> {
    return this.withTable(this.table.with(keyEntry(element)));
  }

  override addedAll(elements: Iterable<A>): ImmutableSet<A> {
    return elementsOf(elements).reduce<ImmutableSet<A>>((set, each) => set.added(each), this);
  }

  override removedAll(elements: Iterable<unknown>): ImmutableSet<A> {
    const { table } = this;
    return this.withTable(elementsOf(elements).reduce<typeof table>(without, table));
  }

  override toSet(): ScalaSet<A> {
    return this;
  }
}

export function without<K, V>(table: PersistentTable<K, V>, key: unknown): PersistentTable<K, V> {
  return table.without(key);
}

class SmallSet<A> extends ImmutableSet<A> {
  protected override withTable(table: PersistentTable): ImmutableSet<A> {
    return isSmall(table) ? new SmallSet(table) : new HashSet(TrieTable.of(table.entries()));
  }

  runtimeClassName(): string {
    return `scala.collection.immutable.Set$${this.isEmpty() ? 'EmptySet$' : `Set${this.size()}`}`;
  }
}

export class HashSet<A = unknown> extends ImmutableSet<A> {
  constructor(table: PersistentTable = TrieTable.of([])) {
    super(table);
  }

  override buildKeyed(elements: readonly unknown[]): HashSet {
    return new HashSet(TrieTable.of(elements.map(keyEntry)));
  }

  override className(): string {
    return 'HashSet';
  }
}

/** The keys of an immutable map: in the map's order until an operation rebuilds the set. */
export class ImmutableKeySet<A> extends ImmutableSet<A> {
  protected override withTable(table: PersistentTable): ImmutableSet<A> {
    if (table instanceof TrieTable) return new ImmutableKeySet(table);
    return setOf(table.entries().map((entry) => entry._1 as A));
  }

  override addedAll(elements: Iterable<A>): ImmutableSet<A> {
    return setOf([...this, ...elements]);
  }

  override buildSame(elements: A[]): ScalaIterable<A> {
    const isOfHashMap = this.table instanceof TrieTable;
    if (!isOfHashMap) return setOf(elements);
    return new ImmutableKeySet(TrieTable.of(elements.map(keyEntry)));
  }
}

export class ListSet<A = unknown> extends ImmutableSet<A> {
  override buildKeyed(elements: readonly unknown[]): ListSet {
    return new ListSet(insertionOrderTable(elements.map(keyEntry)));
  }

  override className(): string {
    return 'ListSet';
  }
}

export class TreeSet<A = unknown> extends ImmutableSet<A> {
  declare readonly table: SortedTable<unknown, unknown>;

  override buildKeyed(elements: readonly unknown[], ordering = this.table.ordering): TreeSet {
    return treeSetOf(elements, ordering);
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return setOf(elements);
  }

  override className(): string {
    return 'TreeSet';
  }

  override toSet(): ScalaSet<A> {
    return setOf(this);
  }
}
mixIn(TreeSet, SortedOperations);

export class BitSet extends TreeSet<number> {
  override buildKeyed(elements: readonly unknown[]): BitSet {
    return new BitSet(SortedTable.of(elements.map(keyEntry), intOrdering));
  }

  override className(): string {
    return 'BitSet';
  }

  protected override emptyMessage(): string {
    return 'next on empty iterator';
  }
}

export function treeSetOf<A>(elements: readonly A[], ordering: Ordering): TreeSet<A> {
  return new TreeSet(SortedTable.of(elements.map(keyEntry), ordering));
}

export function setOf<A>(elements: Iterable<A>): ImmutableSet<A> {
  const table = defaultTable(elementsOf(elements).map(keyEntry));
  return isSmall(table) ? new SmallSet(table) : new HashSet(table);
}

build.set = setOf;

const PACKAGE = 'scala.collection.immutable';
registerClass(`${PACKAGE}.Set`, ImmutableSet);
registerClass(`${PACKAGE}.Set.Small`, SmallSet);
registerClass(`${PACKAGE}.MapOps.ImmutableKeySet`, ImmutableKeySet);
registerClass(`${PACKAGE}.HashSet`, HashSet);
registerClass(`${PACKAGE}.ListSet`, ListSet);
registerClass(`${PACKAGE}.TreeSet`, TreeSet);
registerClass(`${PACKAGE}.SortedSet`, TreeSet);
registerClass(`${PACKAGE}.BitSet`, BitSet);
