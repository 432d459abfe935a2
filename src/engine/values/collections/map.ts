import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { equals } from '../equality.js';
import { stringHash, unorderedHash } from '../hashing.js';
import { None, Some, type Option } from '../option.js';
import type { Ordering } from '../ordering.js';
import { toText } from '../to-text.js';
import { Tuple2 } from '../tuples.js';
import { build } from './builders.js';
import type { Predicate } from './iterable-once.js';
import { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';
import { Keyed } from './keyed.js';
import { KeySet, type ScalaSet } from './set.js';
import type { Table } from './table.js';
import type { MapView } from './views.js';

const MAP_SEED = stringHash('Map');

export abstract class ScalaMap<out K = unknown, out V = unknown> extends Keyed<Tuple2<K, V>> {
  abstract override readonly table: Table<K, V>;

  buildKeyed(entries: readonly unknown[], _ordering?: Ordering): Keyed {
    return build.map(entries as readonly Tuple2[]);
  }

  elementOf(entry: Tuple2): Tuple2<K, V> {
    return entry as Tuple2<K, V>;
  }

  entryOf(element: Tuple2<K, V>): Tuple2 {
    return element;
  }

  override asArray(): readonly Tuple2<K, V>[] {
    return this.table.entries();
  }

  override className(): string {
    return 'Map';
  }

  get(key: unknown): Option<V> {
    const entry = this.table.find(key);
    return entry ? new Some(entry._2) : None;
  }

  apply(key: K): V {
    const entry = this.table.find(key);
    return entry ? entry._2 : this.default(key);
  }

  default(key: K): V {
    throw new NoSuchElementException(`key not found: ${toText(key)}`);
  }

  getOrElse<W>(key: unknown, fallback: () => W): V | W {
    const entry = this.table.find(key);
    return entry ? entry._2 : fallback();
  }

  applyOrElse<W>(key: K, fallback: (key: K) => W): V | W {
    return this.getOrElse(key, () => fallback(key));
  }

  isDefinedAt(key: unknown): boolean {
    return this.contains(key);
  }

  lift(): (key: unknown) => Option<V> {
    return (key) => this.get(key);
  }

  updated(key: K, value: V): ScalaIterable<Tuple2<K, V>> {
    return this.added(new Tuple2(key, value));
  }

  keySet(): ScalaSet<K> {
    return new KeySet(this.table);
  }

  keys(): ScalaIterable<K> {
    return this.keySet();
  }

  values(): ScalaIterable<V> {
    return new MapValues(this);
  }

  keysIterator(): ScalaIterator<K> {
    return iteratorOf(this.asArray().map((entry) => entry._1));
  }

  valuesIterator(): ScalaIterator<V> {
    return iteratorOf(this.asArray().map((entry) => entry._2));
  }

  foreachEntry(action: (key: K, value: V) => unknown): void {
    this.foreach((entry) => action(entry._1, entry._2));
  }

  override view(): MapView<K, V> {
    return build.mapView(this);
  }

  mapValues<W>(transform: (value: V) => W): MapView<K, W> {
    return this.view().mapValues(transform);
  }

  filterKeys(test: Predicate<K>): MapView<K, V> {
    return this.view().filter((entry) => test(entry._1));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof ScalaMap) || other.size() !== this.size()) return false;
    return this.forall((entry) => {
      const match = other.table.find(entry._1);
      return match !== undefined && equals(entry._2, match._2);
    });
  }

  hashCode(): number {
    return unorderedHash(this.asArray(), MAP_SEED);
  }

  protected override elementText(entry: Tuple2<K, V>): string {
    return `${toText(entry._1)} -> ${toText(entry._2)}`;
  }
}

export class MapValues<V> extends ScalaIterable<V> {
  constructor(private readonly source: ScalaMap<unknown, V>) {
    super();
  }

  iterator(): ScalaIterator<V> {
    return this.source.valuesIterator();
  }

  override knownSize(): number {
    return this.source.knownSize();
  }
}

/** A map's default: a function of the key, or one value for every key. */
export type Fallback<K, V> = ((key: K) => V) | { readonly value: V };

export function fallbackFor<K, V>(fallback: Fallback<K, V>, key: K): V {
  return typeof fallback === 'function' ? fallback(key) : fallback.value;
}
