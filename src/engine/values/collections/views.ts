import { registerClass } from '../class-registry.js';
import { None, Some, type Option } from '../option.js';
import { Tuple2 } from '../tuples.js';
import { build } from './builders.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';
import { deferOperations, type Deferring } from './lazy-operations.js';
import { ScalaMap } from './map.js';
import { SeqOps } from './seq-ops.js';
import { IndexedSeq, Seq } from './seq.js';
import type { Table } from './table.js';

/** After any other operation a view of a sequence no longer knows its elements' positions. */
const KEEP_POSITIONS = new Set(['map', 'take', 'drop', 'slice', 'appended', 'prepended', 'concat']);

export class View<A = unknown> extends SeqOps<A> implements Deferring {
  constructor(
    private readonly open: () => ScalaIterator<A>,
    private readonly kind = 'View',
  ) {
    super();
  }

  iterator(): ScalaIterator<A> {
    return this.open();
  }

  deferred<B>(elements: () => ScalaIterator<B>, operation: string): View<B> {
    return new View(elements, KEEP_POSITIONS.has(operation) ? this.kind : 'View');
  }

  override buildAny<B>(elements: B[]): View<B> {
    return new View(() => iteratorOf(elements), this.kind);
  }

  override view(): this {
    return this;
  }

  force(): Seq<A> {
    return this.toVector();
  }

  override toString(): string {
    return `${this.kind}(<not computed>)`;
  }
}
deferOperations(View.prototype);

/** It computes only the elements that are asked for. */
class IndexedView<A> extends View<A> {
  constructor(
    private readonly measure: () => number,
    private readonly at: (index: number) => A,
  ) {
    super(() => build.range(0, measure()).iterator().map(at), 'IndexedSeqView');
  }

  override knownSize(): number {
    return this.measure();
  }

  override isEmpty(): boolean {
    return this.measure() === 0;
  }

  override liftAt(index: number): Option<A> {
    return index >= 0 && index < this.measure() ? new Some(this.at(index)) : None;
  }

  override lastOption(): Option<A> {
    return this.liftAt(this.measure() - 1);
  }

  override map<B>(transform: (element: A) => B): IndexedView<B> {
    return new IndexedView(this.measure, (index) => transform(this.at(index)));
  }

  override slice(from: number, until: number): IndexedView<A> {
    const start = Math.max(from, 0);
    return new IndexedView(
      () => Math.max(Math.min(until, this.measure()) - start, 0),
      (index) => this.at(start + index),
    );
  }

  override take(count: number): IndexedView<A> {
    return this.slice(0, count);
  }

  override drop(count: number): IndexedView<A> {
    return this.slice(count, Infinity);
  }

  override reverse(): IndexedView<A> {
    return new IndexedView(this.measure, (index) => this.at(this.measure() - 1 - index));
  }
}

class MappedTable<K, V, W> implements Table<K, W> {
  constructor(
    private readonly source: Table<K, V>,
    private readonly transform: (value: V) => W,
  ) {}

  get size(): number {
    return this.source.size;
  }

  find(key: unknown): Tuple2<K, W> | undefined {
    const entry = this.source.find(key);
    return entry && new Tuple2(entry._1, this.transform(entry._2));
  }

  entries(): Tuple2<K, W>[] {
    return this.source.entries().map((entry) => new Tuple2(entry._1, this.transform(entry._2)));
  }
}

class FilteredTable<K, V> implements Table<K, V> {
  constructor(
    private readonly source: Table<K, V>,
    private readonly test: Predicate<Tuple2<K, V>>,
  ) {}

  get size(): number {
    return this.entries().length;
  }

  find(key: unknown): Tuple2<K, V> | undefined {
    const entry = this.source.find(key);
    return entry && this.test(entry) ? entry : undefined;
  }

  entries(): Tuple2<K, V>[] {
    return this.source.entries().filter((entry) => this.test(entry));
  }
}

export class MapView<K = unknown, V = unknown> extends ScalaMap<K, V> implements Deferring {
  constructor(readonly table: Table<K, V>) {
    super();
  }

  deferred<B>(elements: () => ScalaIterator<B>): View<B> {
    return new View(elements);
  }

  override buildAny<B>(elements: B[]): View<B> {
    return new View(() => iteratorOf(elements));
  }

  override buildSame(entries: Tuple2<K, V>[]): ScalaIterable<Tuple2<K, V>> {
    return this.buildAny(entries);
  }

  override mapValues<W>(transform: (value: V) => W): MapView<K, W> {
    return new MapView(new MappedTable(this.table, transform));
  }

  override filter(test: Predicate<Tuple2<K, V>>): MapView<K, V> {
    return new MapView(new FilteredTable(this.table, test));
  }

  override filterNot(test: Predicate<Tuple2<K, V>>): MapView<K, V> {
    return this.filter((entry) => !test(entry));
  }

  override keys(): View<K> {
    return new View(() => this.keysIterator());
  }

  override values(): View<V> {
    return new View(() => this.valuesIterator());
  }

  override equals(other: unknown): boolean {
    return this === other;
  }

  override toString(): string {
    return 'MapView(<not computed>)';
  }
}
deferOperations(MapView.prototype);

build.view = <A>(source: ScalaIterable<A>) => {
  if (source instanceof IndexedSeq)
    return new IndexedView(
      () => source.length(),
      (index) => source.apply(index) as A,
    );
  return new View(() => source.iterator(), source instanceof Seq ? 'SeqView' : 'View');
};
build.mapView = (source) => new MapView(source.table);

for (const [name, implementation] of Object.entries({
  View,
  SeqView: View,
  IndexedSeqView: View,
  'IndexedSeqView.Id': IndexedView,
})) {
  registerClass<View>(`scala.collection.${name}`, implementation, {
    codec: {
      write: (view) => view.toArray(),
      read: (items) => new View(() => iteratorOf(items as unknown[])),
    },
  });
}
registerClass('scala.collection.MapView', MapView);
registerClass('sparklet.MappedTable', MappedTable);
registerClass('sparklet.FilteredTable', FilteredTable);
