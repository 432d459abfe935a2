import { registerClass, registerObject } from '../class-registry.js';
import { mixIn } from '../mix-in.js';
import { None, Some, type Option } from '../option.js';
import type { Ordering } from '../ordering.js';
import { Tuple2 } from '../tuples.js';
import { ArrayBufferSeq } from './buffers.js';
import { DEFAULT_CAPACITY, HashTable } from './hash-table.js';
import { TreeSet } from './immutable-sets.js';
import type { ScalaIterable } from './iterable.js';
import type { Keyed } from './keyed.js';
import { fallbackFor, ScalaMap, type Fallback } from './map.js';
import { MutableKeyed, type TableOrCapacity } from './mutable-keyed.js';
import {
  hashTableFrom,
  LinkedHashSet,
  MutableHashSet,
  tableForBoth,
  type MutableSet,
} from './mutable-sets.js';
import { KeySet, type ScalaSet } from './set.js';
import { SortedOperations } from './sorted-operations.js';
import { MutableSortedTable, SortedTable } from './sorted-table.js';
import type { MutableTable, PersistentTable } from './table.js';

function valueOf<V>(entry: Tuple2<unknown, V> | undefined): Option<V> {
  return entry ? new Some(entry._2) : None;
}

export class MutableMap<K = unknown, V = unknown> extends ScalaMap<K, V> {
  declare addAll: (entries: Iterable<Tuple2<K, V>>) => this;

  constructor(readonly table: MutableTable<K, V>) {
    super();
  }

  override buildKeyed(entries: readonly unknown[], _ordering?: Ordering): Keyed {
    return new MutableHashMap().addAll(entries as Tuple2[]);
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return new ArrayBufferSeq(elements);
  }

  update(key: K, value: V): void {
    this.table.put(new Tuple2(key, value));
  }

  put(key: K, value: V): Option<V> {
    return valueOf(this.table.put(new Tuple2(key, value)));
  }

  remove(key: unknown): Option<V> {
    return valueOf(this.table.delete(key));
  }

  getOrElseUpdate(key: K, compute: () => V): V {
    const entry = this.table.find(key);
    if (entry) return entry._2;
    const value = compute();
    this.update(key, value);
    return value;
  }

  updateWith(key: K, remap: (old: Option<V>) => Option<V>): Option<V> {
    const value = remap(this.get(key));
    if (value.isEmpty()) this.remove(key);
    else this.update(key, value.get());
    return value;
  }

  filterInPlace(test: (key: K, value: V) => boolean): this {
    this.foreachEntry((key, value) => test(key, value) || this.remove(key));
    return this;
  }

  mapValuesInPlace(transform: (key: K, value: V) => V): this {
    this.foreachEntry((key, value) => this.update(key, transform(key, value)));
    return this;
  }

  withDefault(fallback: (key: K) => V): MutableMap<K, V> {
    return new MutableMapWithDefault(this, fallback);
  }

  withDefaultValue(value: V): MutableMap<K, V> {
    return new MutableMapWithDefault(this, { value });
  }
}
mixIn(MutableMap, MutableKeyed);

export class MutableHashMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  constructor(given: TableOrCapacity<K, V> = DEFAULT_CAPACITY) {
    super(hashTableFrom(given));
  }

  override className(): string {
    return 'HashMap';
  }

  override addedAll(entries: Iterable<Tuple2<K, V>>): MutableHashMap<K, V> {
    return new MutableHashMap<K, V>(tableForBoth(this, entries)).addAll([...this, ...entries]);
  }
}

class LinkedKeySet<A> extends KeySet<A> {
  override buildKeyed(elements: readonly unknown[]): Keyed {
    return new LinkedHashSet().addAll(elements);
  }
}

export class LinkedHashMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  constructor() {
    super(new HashTable());
  }

  override buildKeyed(entries: readonly unknown[]): Keyed {
    return new LinkedHashMap().addAll(entries as Tuple2[]);
  }

  override className(): string {
    return 'LinkedHashMap';
  }

  override keySet(): ScalaSet<K> {
    return new LinkedKeySet(this.table);
  }
}

class SortedKeySet<A> extends TreeSet<A> {
  protected override withTable(table: PersistentTable): TreeSet<A> {
    return new TreeSet(table);
  }

  override className(): string {
    return 'SortedSet';
  }
}

export class MutableTreeMap<K = unknown, V = unknown> extends MutableMap<K, V> {
  declare readonly table: MutableSortedTable<K, V>;

  constructor(ordering: Ordering) {
    super(new MutableSortedTable(ordering));
  }

  /** No ordering comes where the caller knows it only as a Map. */
  override buildKeyed(entries: readonly unknown[], ordering?: Ordering): Keyed {
    return ordering
      ? new MutableTreeMap(ordering).addAll(entries as Tuple2[])
      : super.buildKeyed(entries);
  }

  override buildSame(entries: Tuple2<K, V>[]): MutableTreeMap<K, V> {
    return new MutableTreeMap<K, V>(this.table.ordering).addAll(entries);
  }

  override className(): string {
    return 'TreeMap';
  }

  override keySet(): ScalaSet<K> {
    return new SortedKeySet(SortedTable.of(this.asArray(), this.table.ordering));
  }
}
mixIn(MutableTreeMap, SortedOperations);

class MutableMapWithDefault<K, V> extends MutableMap<K, V> {
  constructor(
    private readonly underlying: MutableMap<K, V>,
    private readonly fallback: Fallback<K, V>,
  ) {
    super(underlying.table);
  }

  override default(key: K): V {
    return fallbackFor(this.fallback, key);
  }

  override buildKeyed(entries: readonly unknown[], ordering?: Ordering): Keyed {
    return this.underlying.buildKeyed(entries, ordering);
  }

  override buildSame(entries: Tuple2<K, V>[]): MutableMap<K, V> {
    return new MutableMapWithDefault(
      this.underlying.buildSame(entries) as MutableMap<K, V>,
      this.fallback,
    );
  }
}

const PACKAGE = 'scala.collection.mutable';
registerClass(`${PACKAGE}.Map`, MutableMap);
registerClass(`${PACKAGE}.Map.WithDefault`, MutableMapWithDefault);
registerClass(`${PACKAGE}.HashMap`, MutableHashMap);
registerClass(`${PACKAGE}.LinkedHashMap`, LinkedHashMap);
registerClass(`${PACKAGE}.LinkedHashMap.LinkedKeySet`, LinkedKeySet);
registerClass(`${PACKAGE}.TreeMap`, MutableTreeMap);
registerClass(`${PACKAGE}.SortedMap`, MutableTreeMap);
registerClass('scala.collection.SortedMapOps.KeySortedSet', SortedKeySet);

type MultiMap = MutableMap<unknown, MutableSet>;

registerObject(`${PACKAGE}.MultiMapOps`, {
  addBinding(map: MultiMap, key: unknown, value: unknown) {
    map.getOrElseUpdate(key, () => new MutableHashSet()).add(value);
    return map;
  },
  removeBinding(map: MultiMap, key: unknown, value: unknown) {
    if (map.get(key).exists((values) => values.remove(value) && values.isEmpty())) map.remove(key);
    return map;
  },
  entryExists: (map: MultiMap, key: unknown, test: (value: unknown) => boolean) =>
    map.get(key).exists((values) => values.exists(test)),
});
