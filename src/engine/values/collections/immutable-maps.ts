import { registerClass } from '../class-registry.js';
import { mixIn } from '../mix-in.js';
import type { Option } from '../option.js';
import type { Ordering } from '../ordering.js';
import { Tuple2 } from '../tuples.js';
import { build, elementsOf } from './builders.js';
import {
  defaultTable,
  ImmutableKeySet,
  insertionOrderTable,
  isSmall,
  TreeSet,
  without,
} from './immutable-sets.js';
import type { ScalaIterable } from './iterable.js';
import type { Keyed } from './keyed.js';
import { fallbackFor, ScalaMap, type Fallback } from './map.js';
import type { ScalaSet } from './set.js';
import { SortedOperations } from './sorted-operations.js';
import { SortedTable } from './sorted-table.js';
import type { PersistentTable } from './table.js';
import { TrieTable } from './trie-table.js';

export abstract class ImmutableMap<K = unknown, V = unknown> extends ScalaMap<K, V> {
  constructor(readonly table: PersistentTable<K, V>) {
    super();
  }

  withTable(table: PersistentTable<K, V>): ImmutableMap<K, V> {
    return new (this.constructor as new (table: PersistentTable) => ImmutableMap<K, V>)(table);
  }

  override added(entry: Tuple2<K, V>): ImmutableMap<K, V> {
    return this.withTable(this.table.with(entry));
  }

  override addedAll(entries: Iterable<Tuple2<K, V>>): ImmutableMap<K, V> {
    return elementsOf(entries).reduce<ImmutableMap<K, V>>((map, entry) => map.added(entry), this);
  }

  override removedAll(keys: Iterable<unknown>): ImmutableMap<K, V> {
    return this.withTable(elementsOf(keys).reduce<PersistentTable<K, V>>(without, this.table));
  }

  updatedWith(key: K, remap: (old: Option<V>) => Option<V>): ScalaIterable<Tuple2<K, V>> {
    const value = remap(this.get(key));
    return value.isEmpty() ? this.removed(key) : this.updated(key, value.get());
  }

  transform(transform: (key: K, value: V) => V): ScalaIterable<Tuple2<K, V>> {
    return this.buildSame(
      this.mapped((entry) => new Tuple2(entry._1, transform(entry._1, entry._2))),
    );
  }

  merged(
    that: ScalaMap<K, V>,
    merge: (own: Tuple2<K, V>, other: Tuple2<K, V>) => Tuple2<K, V>,
  ): ImmutableMap<K, V> {
    const merged = that.asArray().map((entry) => {
      const own = this.table.find(entry._1);
      return own ? merge(own, entry) : entry;
    });
    return this.addedAll(merged);
  }

  withDefault(fallback: (key: K) => V): ImmutableMap<K, V> {
    return new MapWithDefault(this, fallback);
  }

  withDefaultValue(value: V): ImmutableMap<K, V> {
    return new MapWithDefault(this, { value });
  }

  override keySet(): ScalaSet<K> {
    return new ImmutableKeySet(this.table);
  }

  override toMap(): ScalaMap {
    return this as ScalaMap;
  }
}

class SmallMap<K, V> extends ImmutableMap<K, V> {
  override withTable(table: PersistentTable<K, V>): ImmutableMap<K, V> {
    return isSmall(table) ? new SmallMap(table) : hashMapOf(table.entries());
  }

  override addedAll(entries: Iterable<Tuple2<K, V>>): ImmutableMap<K, V> {
    return this.isEmpty() && entries instanceof ImmutableMap
      ? (entries as ImmutableMap<K, V>)
      : super.addedAll(entries);
  }

  runtimeClassName(): string {
    return `scala.collection.immutable.Map$${this.isEmpty() ? 'EmptyMap$' : `Map${this.size()}`}`;
  }
}

export class HashMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  constructor(table: PersistentTable<K, V> = TrieTable.of([])) {
    super(table);
  }

  override buildKeyed(entries: readonly unknown[]): Keyed {
    return hashMapOf(entries as Tuple2[]);
  }

  override className(): string {
    return 'HashMap';
  }
}

export class ListMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  override buildKeyed(entries: readonly unknown[]): Keyed {
    return this.withTable(insertionOrderTable(entries as Tuple2<K, V>[]));
  }

  override className(): string {
    return 'ListMap';
  }

  override keys(): ScalaIterable<K> {
    return this.keysIterator().toList();
  }
}

export class VectorMap<K = unknown, V = unknown> extends ListMap<K, V> {
  override className(): string {
    return 'VectorMap';
  }

  override keys(): ScalaIterable<K> {
    return this.keysIterator().toVector();
  }
}

/** `SeqMap(…)` gives one of these, which turns into a VectorMap as it grows. */
export class SeqMap<K = unknown, V = unknown> extends ListMap<K, V> {
  override className(): string {
    return isSmall(this.table) ? 'SeqMap' : 'VectorMap';
  }
}

export class TreeMap<K = unknown, V = unknown> extends ImmutableMap<K, V> {
  declare readonly table: SortedTable<K, V>;

  /** No ordering comes where the caller knows it only as a Map. */
  override buildKeyed(entries: readonly unknown[], ordering?: Ordering): Keyed {
    return ordering ? treeMapOf(entries as Tuple2[], ordering) : super.buildKeyed(entries);
  }

  override buildSame(entries: Tuple2<K, V>[]): TreeMap<K, V> {
    return treeMapOf(entries, this.table.ordering);
  }

  override className(): string {
    return 'TreeMap';
  }

  override keySet(): ScalaSet<K> {
    return new TreeSet(this.table);
  }

  override toMap(): ScalaMap {
    return defaultMapOf(this.asArray()) as ScalaMap;
  }
}
mixIn(TreeMap, SortedOperations);

class MapWithDefault<K, V> extends ImmutableMap<K, V> {
  constructor(
    private readonly underlying: ImmutableMap<K, V>,
    private readonly fallback: Fallback<K, V>,
  ) {
    super(underlying.table);
  }

  override default(key: K): V {
    return fallbackFor(this.fallback, key);
  }

  override withTable(table: PersistentTable<K, V>): ImmutableMap<K, V> {
    return new MapWithDefault(this.underlying.withTable(table), this.fallback);
  }

  override buildKeyed(entries: readonly unknown[], ordering?: Ordering): Keyed {
    return this.underlying.buildKeyed(entries, ordering);
  }

  override buildSame(entries: Tuple2<K, V>[]): ImmutableMap<K, V> {
    return new MapWithDefault(
      this.underlying.buildSame(entries) as ImmutableMap<K, V>,
      this.fallback,
    );
  }
}

export function hashMapOf<K, V>(entries: readonly Tuple2<K, V>[]): HashMap<K, V> {
  return new HashMap(TrieTable.of(entries));
}

export function treeMapOf<K, V>(entries: readonly Tuple2<K, V>[], order: Ordering): TreeMap<K, V> {
  return new TreeMap(SortedTable.of(entries, order));
}

export function defaultMapOf<K, V>(entries: readonly Tuple2<K, V>[]): ImmutableMap<K, V> {
  const table = defaultTable(entries);
  return isSmall(table) ? new SmallMap(table) : new HashMap(table);
}

build.map = defaultMapOf;
build.hashMap = hashMapOf;

const PACKAGE = 'scala.collection.immutable';
registerClass(`${PACKAGE}.Map`, ImmutableMap);
registerClass(`${PACKAGE}.Map.Small`, SmallMap);
registerClass(`${PACKAGE}.Map.WithDefault`, MapWithDefault);
registerClass(`${PACKAGE}.HashMap`, HashMap);
registerClass(`${PACKAGE}.ListMap`, ListMap);
registerClass(`${PACKAGE}.SeqMap`, SeqMap);
registerClass(`${PACKAGE}.VectorMap`, VectorMap);
registerClass(`${PACKAGE}.TreeMap`, TreeMap);
registerClass(`${PACKAGE}.SortedMap`, TreeMap);
