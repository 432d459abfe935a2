import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { DEFAULT_CAPACITY } from '../collections/hash-table.js';
import { MutableSortedTable } from '../collections/sorted-table.js';
import { keyEntry, type MutableTable } from '../collections/table.js';
import { hashCode } from '../hashing.js';
import { mixIn } from '../mix-in.js';
import type { Comparator } from '../ordering.js';
import type { Tuple2 } from '../tuples.js';
import { JavaCollection } from './collection.js';
import { orderingOf } from './stream.js';
import { JavaHashTable, JavaLinkedTable, ReadOnlyTable } from './tables.js';

export class JavaSet<A = unknown> extends JavaCollection<A> {
  constructor(readonly table: MutableTable) {
    super();
  }

  asArray(): readonly A[] {
    return this.table.entries().map((entry) => entry._1 as A);
  }

  override size(): number {
    return this.table.size;
  }

  override contains(value: unknown): boolean {
    return this.table.find(value) !== undefined;
  }

  override add(element: A): boolean {
    return this.table.put(keyEntry(element)) === undefined;
  }

  override remove(value: unknown): boolean {
    return this.table.delete(value) !== undefined;
  }

  removeOccurrence(element: A): void {
    this.remove(element);
  }

  clone(): this {
    return new (this.constructor as new (source: this) => this)(this);
  }

  equals(other: unknown): boolean {
    return other instanceof JavaSet && other.size() === this.size() && this.containsAll(other);
  }

  hashCode(): number {
    return this.asArray().reduce((sum, element) => (sum + hashCode(element)) | 0, 0);
  }
}

export class JavaHashSet<A = unknown> extends JavaSet<A> {
  constructor(source: JavaCollection<A> | number = DEFAULT_CAPACITY) {
    const isCapacity = typeof source === 'number';
    const capacity = isCapacity ? source : Math.floor(source.size() / 0.75) + 1;
    super(JavaHashTable.withCapacity(isCapacity ? capacity : Math.max(capacity, DEFAULT_CAPACITY)));
    if (!isCapacity) this.addAll(source);
  }
}

class JavaLinkedHashSet<A> extends JavaSet<A> {
  constructor(source?: JavaCollection<A> | number) {
    super(new JavaLinkedTable());
    if (typeof source === 'object') this.addAll(source);
  }
}

/** For a constructor's argument: a table, a comparator, or a collection, whose order a sorted one passes on. */
export function sortedTableFor<K, V>(source: object | null = null): MutableSortedTable<K, V> {
  if (source instanceof MutableSortedTable) return source;
  const { table } = (source ?? {}) as { table?: unknown };
  if (table instanceof MutableSortedTable && 'firstKey' in source!)
    return new MutableSortedTable(table.ordering);
  return new MutableSortedTable(
    orderingOf(source && 'compare' in source ? (source as Comparator<unknown>) : null),
  );
}

/** Finds entries by their place in a TreeMap or a TreeSet. Its ranges are read-only copies. */
export abstract class Navigation<Self> {
  abstract readonly table: MutableSortedTable<unknown, unknown>;
  protected abstract over(table: MutableTable): Self;
  protected abstract present(entry: Tuple2): unknown;

  firstKey(): unknown {
    return this.existingKey(0);
  }

  lastKey(): unknown {
    return this.existingKey(this.table.size - 1);
  }

  firstEntry(): unknown {
    return this.entryAt(0);
  }

  lastEntry(): unknown {
    return this.entryAt(this.table.size - 1);
  }

  pollFirstEntry(): unknown {
    return this.removeEntryAt(0);
  }

  pollLastEntry(): unknown {
    return this.removeEntryAt(this.table.size - 1);
  }

  lowerKey(key: unknown): unknown {
    return this.table.at(this.table.rank(key) - 1)?._1 ?? null;
  }

  floorKey(key: unknown): unknown {
    return this.table.at(this.table.rank(key, true) - 1)?._1 ?? null;
  }

  ceilingKey(key: unknown): unknown {
    return this.table.at(this.table.rank(key))?._1 ?? null;
  }

  higherKey(key: unknown): unknown {
    return this.table.at(this.table.rank(key, true))?._1 ?? null;
  }

  lowerEntry(key: unknown): unknown {
    return this.entryAt(this.table.rank(key) - 1);
  }

  higherEntry(key: unknown): unknown {
    return this.entryAt(this.table.rank(key, true));
  }

  floorEntry(key: unknown): unknown {
    return this.entryAt(this.table.rank(key, true) - 1);
  }

  ceilingEntry(key: unknown): unknown {
    return this.entryAt(this.table.rank(key));
  }

  before(until: unknown, inclusive = false): Self {
    return this.copyOf(this.table.entries().slice(0, this.table.rank(until, inclusive)));
  }

  onwardsFrom(from: unknown, inclusive = true): Self {
    return this.copyOf(this.table.entries().slice(this.table.rank(from, !inclusive)));
  }

  between(from: unknown, until: unknown): Self {
    return this.copyOf(this.table.entries().slice(this.table.rank(from), this.table.rank(until)));
  }

  descending(): Self {
    return this.copyOf(this.table.entries(), this.table.ordering.reverse());
  }

  private copyOf(entries: readonly Tuple2[], ordering = this.table.ordering): Self {
    const copy = new FrozenSortedTable(ordering);
    for (const entry of entries) MutableSortedTable.prototype.put.call(copy, entry);
    return this.over(copy);
  }

  private entryAt(rank: number): unknown {
    const entry = this.table.at(rank);
    return entry ? this.present(entry) : null;
  }

  private removeEntryAt(rank: number): unknown {
    const result = this.entryAt(rank);
    if (result !== null) this.table.delete(this.existingKey(rank));
    return result;
  }

  private existingKey(rank: number): unknown {
    const entry = this.table.at(rank);
    if (!entry) throw new NoSuchElementException();
    return entry._1;
  }
}

class FrozenSortedTable extends MutableSortedTable<unknown, unknown> {}
for (const change of ['put', 'delete', 'clear'] as const) {
  FrozenSortedTable.prototype[change] = ReadOnlyTable.prototype[change];
}

export class JavaTreeSet<A = unknown> extends JavaSet<A> {
  constructor(source?: JavaCollection<A> | Comparator<A> | MutableSortedTable<unknown, unknown>) {
    super(sortedTableFor(source));
    if (source instanceof JavaCollection) this.addAll(source);
  }

  protected over(table: MutableSortedTable<unknown, unknown>): JavaTreeSet<A> {
    return new JavaTreeSet(table);
  }

  protected present(entry: Tuple2): unknown {
    return entry._1;
  }
}
mixIn(JavaTreeSet, Navigation);

registerClass('sparklet.FrozenSortedTable', FrozenSortedTable);
registerClass('java.util.Set', JavaSet);
registerClass('java.util.HashSet', JavaHashSet);
registerClass('java.util.LinkedHashSet', JavaLinkedHashSet);
registerClass('java.util.TreeSet', JavaTreeSet);
