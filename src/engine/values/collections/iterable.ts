import {
  IllegalArgumentException,
  NoSuchElementException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import type { Either } from '../either.js';
import { None, Some, type Option } from '../option.js';
import { comparePlain } from '../ordering.js';
import { applyIfDefined, NO_MATCH, type PartialFunction } from '../partial-function.js';
import { Tuple2, Tuple3 } from '../tuples.js';
import { build, elementsOf, pushAll, pushChecked, tabulate, type Elements } from './builders.js';
import { ScalaHashTable } from './hash-table.js';
import { IterableOnce, type Predicate } from './iterable-once.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';
import { LazyZip } from './lazy-zip.js';
import type { ScalaMap } from './map.js';

/**
 * The operations that make a collection from a collection. Each computes a plain array and hands
 * it to `buildAny` (Scala's `CC[B]`) or `buildSame` (`Self`), which is all that a subclass adds.
 */
export abstract class ScalaIterable<out A = unknown> extends IterableOnce<A> {
  buildAny<B>(elements: B[]): ScalaIterable<B> {
    return build.list(elements);
  }

  buildSame(elements: A[]): ScalaIterable<A> {
    return this.buildAny(elements);
  }

  className(): string {
    return 'Iterable';
  }

  override toString(): string {
    return this.mkString(`${this.className()}(`, ', ', ')');
  }

  empty(): ScalaIterable<A> {
    return this.buildSame([]);
  }

  toIterable(): ScalaIterable<A> {
    return this;
  }

  view(): ScalaIterable<A> {
    return build.view(this);
  }

  headOption(): Option<A> {
    return this.iterator().nextOption();
  }

  lastOption(): Option<A> {
    const elements = this.asArray();
    return elements.length === 0 ? None : new Some(elements[elements.length - 1]);
  }

  head(): A {
    if (this.isEmpty()) throw new NoSuchElementException(this.emptyMessage('head'));
    return this.headOption().get();
  }

  last(): A {
    if (this.isEmpty()) throw new NoSuchElementException(this.emptyMessage('last'));
    return this.lastOption().get();
  }

  tail(): ScalaIterable<A> {
    if (this.isEmpty()) throw new UnsupportedOperationException(this.emptyMessage('tail'));
    return this.drop(1);
  }

  init(): ScalaIterable<A> {
    if (this.isEmpty()) throw new UnsupportedOperationException(this.emptyMessage('init'));
    return this.dropRight(1);
  }

  sizeCompare(other: number | ScalaIterable): number {
    const size = typeof other === 'number' ? other : other.size();
    const known = this.knownSize();
    if (known >= 0) return comparePlain(known, size);
    const upToSize = this.iterator().take(size + 1);
    return comparePlain(upToSize.size(), size);
  }

  slice(from: number, until: number): ScalaIterable<A> {
    return this.buildSame(this.asArray().slice(Math.max(from, 0), Math.max(until, 0)));
  }

  take(count: number): ScalaIterable<A> {
    return this.slice(0, count);
  }

  drop(count: number): ScalaIterable<A> {
    return this.slice(count, this.size());
  }

  takeRight(count: number): ScalaIterable<A> {
    return this.drop(this.size() - Math.max(count, 0));
  }

  dropRight(count: number): ScalaIterable<A> {
    return this.take(this.size() - Math.max(count, 0));
  }

  takeWhile(test: Predicate<A>): ScalaIterable<A> {
    return this.take(this.prefixLength(test));
  }

  dropWhile(test: Predicate<A>): ScalaIterable<A> {
    return this.drop(this.prefixLength(test));
  }

  span(test: Predicate<A>): Tuple2 {
    return this.splitAt(this.prefixLength(test));
  }

  splitAt(count: number): Tuple2 {
    return new Tuple2(this.take(count), this.drop(count));
  }

  prefixLength(test: Predicate<A>): number {
    let length = 0;
    this.forall((element) => test(element) && ++length > 0);
    return length;
  }

  filter(test: Predicate<A>): ScalaIterable<A> {
    return this.buildSame(this.filtered(test));
  }

  filterNot(test: Predicate<A>): ScalaIterable<A> {
    return this.filter((element) => !test(element));
  }

  withFilter(test: Predicate<A>): ScalaIterable<A> {
    return build.withFilter(this, test);
  }

  partition(test: Predicate<A>): Tuple2 {
    const failed: A[] = [];
    const passed = this.filtered((element) => test(element) || failed.push(element) < 0);
    return new Tuple2(this.buildSame(passed), this.buildSame(failed));
  }

  partitionMap(classify: (element: A) => Either): Tuple2 {
    const lefts: unknown[] = [];
    const rights: unknown[] = [];
    for (const either of this.mapped(classify)) {
      (either.isLeft() ? lefts : rights).push(either.merge());
    }
    return new Tuple2(this.buildAny(lefts), this.buildAny(rights));
  }

  map<B>(transform: (element: A) => B): ScalaIterable<B> {
    return this.buildAny(this.mapped(transform));
  }

  flatMap<B>(transform: (element: A) => Iterable<B>): ScalaIterable<B> {
    return this.buildAny(this.flatMapped(transform));
  }

  collect<B>(partial: PartialFunction<A, B>): ScalaIterable<B> {
    return this.buildAny(this.collected(partial));
  }

  flatten<B>(asIterable: (element: A) => Iterable<B>): ScalaIterable<B> {
    return this.flatMap(asIterable);
  }

  tapEach(action: (element: A) => unknown): ScalaIterable<A> {
    return this.buildSame(this.iterator().tapEach(action).toArray());
  }

  concat(suffix: Iterable<A>): ScalaIterable<A> {
    return this.buildAny(pushAll(this.toArray(), suffix));
  }

  scanLeft<B>(zero: B, combine: (result: B, element: A) => B): ScalaIterable<B> {
    return this.buildAny(this.iterator().scanLeft(zero, combine).toArray());
  }

  scanRight<B>(zero: B, combine: (element: A, result: B) => B): ScalaIterable<B> {
    const backwards = iteratorOf(this.toArray().reverse());
    const results = backwards.scanLeft(zero, (result, element) => combine(element, result));
    return this.buildAny(results.toArray().reverse());
  }

  zip<B>(that: Iterable<B>): ScalaIterable<Tuple2<A, B>> {
    const pairs: Tuple2<A, B>[] = [];
    const [own, others] = [this.iterator(), iteratorOf(that)];
    while (own.hasNext() && others.hasNext())
      pushChecked(pairs, new Tuple2(own.next(), others.next()));
    return this.buildAny(pairs);
  }

  zipAll<B>(that: Iterable<B>, ownFiller: A, otherFiller: B): ScalaIterable<Tuple2<A, B>> {
    return this.buildAny(this.iterator().zipAll(that, ownFiller, otherFiller).toArray());
  }

  zipWithIndex(): ScalaIterable<Tuple2<A, number>> {
    return this.buildAny(this.asArray().map((element, index) => new Tuple2(element, index)));
  }

  lazyZip(that: Elements<unknown>): LazyZip {
    return new LazyZip(this, [this, that]);
  }

  unzip(asPair: (element: A) => Tuple2): Tuple2 {
    const pairs = this.mapped(asPair);
    const firsts = this.buildAny(pairs.map((pair) => pair._1));
    return new Tuple2(firsts, this.buildAny(pairs.map((pair) => pair._2)));
  }

  unzip3(asTriple: (element: A) => Tuple3): Tuple3 {
    const triples = this.mapped(asTriple);
    const column = (field: '_1' | '_2' | '_3'): unknown =>
      this.buildAny(triples.map((triple) => triple[field]));
    return new Tuple3(column('_1'), column('_2'), column('_3'));
  }

  transpose<B>(asIterable: (element: A) => Iterable<B>): ScalaIterable<ScalaIterable<B>> {
    const rows = this.mapped((row) => elementsOf(asIterable(row)));
    const width = rows[0]?.length ?? 0;
    if (rows.some((row) => row.length !== width)) {
      throw new IllegalArgumentException('transpose requires all collections have the same size');
    }
    return this.buildAny(tabulate(width, (index) => this.buildAny(rows.map((row) => row[index]))));
  }

  grouped(size: number): ScalaIterator<ScalaIterable<A>> {
    return this.sliding(size, size);
  }

  sliding(size: number, step = 1): ScalaIterator<ScalaIterable<A>> {
    const windows = this.iterator().sliding(size, step);
    return windows.map((window) => this.buildSame(window.toArray()));
  }

  tails(): ScalaIterator<ScalaIterable<A>> {
    const counts = tabulate(this.size() + 1, (count) => count);
    return iteratorOf(counts).map((count) => this.drop(count));
  }

  inits(): ScalaIterator<ScalaIterable<A>> {
    const counts = tabulate(this.size() + 1, (count) => count);
    return iteratorOf(counts).map((count) => this.dropRight(count));
  }

  groupBy<K>(key: (element: A) => K): ScalaMap<K> {
    const groups = this.gathered(key, (element) => element);
    return build.hashMap(groups.map(({ _1, _2 }) => new Tuple2(_1, this.buildSame(_2))));
  }

  groupMap<K, B>(key: (element: A) => K, value: (element: A) => B): ScalaMap<K> {
    const groups = this.gathered(key, value);
    return build.map(groups.map(({ _1, _2 }) => new Tuple2(_1, this.buildAny(_2))));
  }

  groupMapReduce<K, B>(
    key: (element: A) => K,
    value: (element: A) => B,
    combine: (left: B, right: B) => B,
  ): ScalaMap<K, B> {
    const table = new ScalaHashTable<K, B>();
    this.foreach((element) => {
      const group = key(element);
      const old = table.find(group);
      table.put(new Tuple2(group, old ? combine(old._2, value(element)) : value(element)));
    });
    return build.map(table.entries());
  }

  protected emptyMessage(operation: string): string {
    return `${operation} of empty ${this.className()}`;
  }

  protected mapped<B>(transform: (element: A) => B): B[] {
    const results: B[] = [];
    this.foreach((element) => results.push(transform(element)));
    return results;
  }

  protected flatMapped<B>(transform: (element: A) => Iterable<B>): B[] {
    const results: B[] = [];
    this.foreach((element) => pushAll(results, transform(element)));
    return results;
  }

  protected filtered(test: Predicate<A>): A[] {
    const results: A[] = [];
    this.foreach((element) => test(element) && results.push(element));
    return results;
  }

  protected collected<B>(partial: PartialFunction<A, B>): B[] {
    const results = this.mapped((element) => applyIfDefined(partial, element));
    return results.filter((result): result is B => result !== NO_MATCH);
  }

  /** Groups in the order of the mutable map that Scala gathers them in. */
  protected gathered<K, B>(key: (element: A) => K, value: (element: A) => B): Tuple2<K, B[]>[] {
    const table = new ScalaHashTable<K, B[]>();
    this.foreach((element) => {
      const group = key(element);
      const members = table.find(group)?._2;
      if (members) members.push(value(element));
      else table.put(new Tuple2(group, [value(element)]));
    });
    return table.entries();
  }
}
