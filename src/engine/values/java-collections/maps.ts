import { registerClass } from '../class-registry.js';
import { DEFAULT_CAPACITY } from '../collections/hash-table.js';
import type { MutableSortedTable } from '../collections/sorted-table.js';
import type { MutableTable } from '../collections/table.js';
import { javaEquals } from '../equality.js';
import { hashCode } from '../hashing.js';
import { mixIn } from '../mix-in.js';
import type { Comparator } from '../ordering.js';
import { toText } from '../to-text.js';
import { Tuple2 } from '../tuples.js';
import { JavaCollection, readOnly } from './collection.js';
import { JavaSet, Navigation, sortedTableFor } from './sets.js';
import type { BiFunction, JavaFunction } from './stream.js';
import { JavaHashTable, JavaLinkedTable } from './tables.js';

export class JavaEntry<K = unknown, V = unknown> {
  constructor(
    private readonly key: K,
    private value: V,
    private readonly table: MutableTable<K, V> | null = null,
  ) {}

  getKey(): K {
    return this.key;
  }

  getValue(): V {
    return this.value;
  }

  setValue(value: V): V {
    const old = this.value;
    this.table?.put(new Tuple2(this.key, value));
    this.value = value;
    return old;
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaEntry)) return false;
    return javaEquals(this.key, other.key) && javaEquals(this.value, other.value);
  }

  hashCode(): number {
    return hashCode(this.key) ^ hashCode(this.value);
  }

  toString(): string {
    return `${toText(this.key)}=${toText(this.value)}`;
  }
}

class KeyView<K> extends JavaSet<K> {
  override add(): never {
    throw readOnly();
  }
}

class EntryView extends KeyView<JavaEntry> {
  override asArray(): JavaEntry[] {
    return this.table.entries().map((entry) => new JavaEntry(entry._1, entry._2, this.table));
  }

  override contains(value: unknown): boolean {
    return this.asArray().some((entry) => entry.equals(value));
  }

  override remove(value: unknown): boolean {
    return value instanceof JavaEntry && super.remove(value.getKey());
  }
}

class ValueView<V> extends JavaCollection<V> {
  constructor(private readonly table: MutableTable<unknown, V>) {
    super();
  }

  asArray(): V[] {
    return this.table.entries().map((entry) => entry._2);
  }

  override size(): number {
    return this.table.size;
  }

  removeOccurrence(_value: V, index: number): void {
    this.table.delete(this.table.entries()[index]._1);
  }
}

export class JavaMap<K = unknown, V = unknown> {
  constructor(readonly table: MutableTable<K, V>) {}

  size(): number {
    return this.table.size;
  }

  isEmpty(): boolean {
    return this.table.size === 0;
  }

  get(key: unknown): V | null {
    return this.getOrDefault(key, null);
  }

  getOrDefault<W>(key: unknown, fallback: W): V | W {
    const entry = this.table.find(key);
    return entry ? entry._2 : fallback;
  }

  containsKey(key: unknown): boolean {
    return this.table.find(key) !== undefined;
  }

  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }

  put(key: K, value: V): V | null {
    return this.table.put(new Tuple2(key, value))?._2 ?? null;
  }

  putAll(other: JavaMap<K, V>): void {
    for (const entry of other.table.entries()) this.table.put(entry);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  replace(key: K, value: V): V | null {
    return this.containsKey(key) ? this.put(key, value) : null;
  }

  remove(key: unknown): V | null {
    return this.table.delete(key)?._2 ?? null;
  }

  removeEntry(key: unknown, value: unknown): boolean {
    const isMapped = this.containsKey(key) && javaEquals(this.get(key), value);
    if (isMapped) this.remove(key);
    return isMapped;
  }

  clone(): this {
    return new (this.constructor as new (source: this) => this)(this);
  }

  clear(): void {
    this.table.clear();
  }

  /** A null result removes the entry. */
  compute(key: K, remap: BiFunction<K, V | null, V | null>): V | null {
    const value = remap.apply(key, this.get(key));
    if (value === null) this.remove(key);
    else this.putComputed(key, value);
    return value;
  }

  protected putComputed(key: K, value: V): void {
    this.put(key, value);
  }

  computeIfAbsent(key: K, create: JavaFunction<K, V>): V | null {
    return this.get(key) ?? this.compute(key, { apply: () => create.apply(key) });
  }

  computeIfPresent(key: K, remap: BiFunction<K, V | null, V | null>): V | null {
    return this.get(key) === null ? null : this.compute(key, remap);
  }

  merge(key: K, value: V, combine: BiFunction<V, V, V | null>): V | null {
    return this.compute(key, {
      apply: (_, old) => (old === null ? value : combine.apply(old, value)),
    });
  }

  replaceAll(remap: BiFunction<K, V, V>): void {
    this.forEach({ accept: (key, value) => this.put(key, remap.apply(key, value)) });
  }

  forEach(action: { accept(key: K, value: V): unknown }): void {
    for (const entry of this.table.entries()) action.accept(entry._1, entry._2);
  }

  keySet(): JavaSet<K> {
    return new KeyView(this.table);
  }

  values(): JavaCollection<V> {
    return new ValueView(this.table);
  }

  entrySet(): JavaSet<JavaEntry> {
    return new EntryView(this.table);
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    return this.table.entries().every(({ _1, _2 }) => javaEquals(_2, other.table.find(_1)?._2));
  }

  hashCode(): number {
    return this.entrySet().hashCode();
  }

  toString(): string {
    return `{${this.entrySet().asArray().join(', ')}}`;
  }
}

export class JavaHashMap<K = unknown, V = unknown> extends JavaMap<K, V> {
  constructor(source: JavaMap<K, V> | number = DEFAULT_CAPACITY) {
    const isCapacity = typeof source === 'number';
    super(JavaHashTable.withCapacity(isCapacity ? source : Math.floor(source.size() / 0.75 + 1)));
    if (!isCapacity) this.putAll(source);
  }

  protected override putComputed(key: K, value: V): void {
    const table = this.table as JavaHashTable<K, V>;
    table.growIfFull();
    table.addInFront(new Tuple2(key, value));
  }
}

class JavaLinkedHashMap<K, V> extends JavaMap<K, V> {
  constructor(
    source?: JavaMap<K, V> | number,
    _loadFactor?: number,
    private readonly isInAccessOrder = false,
  ) {
    super(new JavaLinkedTable());
    if (typeof source === 'object') this.putAll(source);
  }

  /** A subclass overrides this to make a cache. */
  removeEldestEntry(_eldest: JavaEntry): boolean {
    return false;
  }

  override getOrDefault<W>(key: unknown, fallback: W): V | W {
    const entry = this.isInAccessOrder ? this.table.delete(key) : undefined;
    if (entry) this.table.put(entry);
    return super.getOrDefault(key, fallback);
  }

  override put(key: K, value: V): V | null {
    const isNew = !this.containsKey(key);
    const old = this.get(key);
    super.put(key, value);
    if (isNew) {
      const eldest = (this.table as JavaLinkedTable).eldest()!;
      if (this.removeEldestEntry(new JavaEntry(eldest._1, eldest._2))) this.remove(eldest._1);
    }
    return old;
  }
}

class JavaTreeMap<K, V> extends JavaMap<K, V> {
  constructor(source?: JavaMap<K, V> | Comparator<K> | MutableSortedTable<K, V>) {
    super(sortedTableFor(source));
    if (source instanceof JavaMap) this.putAll(source);
  }

  protected over(table: MutableSortedTable<K, V>): JavaTreeMap<K, V> {
    return new JavaTreeMap(table);
  }

  protected present(entry: Tuple2): unknown {
    return new JavaEntry(entry._1, entry._2);
  }
}
mixIn(JavaTreeMap, Navigation);

export class JavaProperties extends JavaHashMap {
  getProperty(key: string, fallback: string | null = null): string | null {
    const value = this.get(key);
    return typeof value === 'string' ? value : fallback;
  }

  setProperty(key: string, value: string): unknown {
    return this.put(key, value);
  }

  stringPropertyNames(): JavaSet {
    const names = new JavaHashMap();
    this.forEach({ accept: (key, value) => typeof value === 'string' && names.put(key, value) });
    return names.keySet();
  }

  propertyNames(): unknown {
    return this.keySet().iterator();
  }
}

registerClass('java.util.Map', JavaMap);
registerClass('java.util.Map.Entry', JavaEntry);
registerClass('java.util.AbstractMap.SimpleEntry', JavaEntry);
registerClass('java.util.HashMap', JavaHashMap);
registerClass(
  'java.util.concurrent.ConcurrentHashMap',
  class extends JavaHashMap {
    protected override putComputed(key: unknown, value: unknown): void {
      this.put(key, value);
    }
  },
);
registerClass('java.util.LinkedHashMap', JavaLinkedHashMap);
registerClass('java.util.TreeMap', JavaTreeMap);
registerClass('java.util.Properties', JavaProperties);
