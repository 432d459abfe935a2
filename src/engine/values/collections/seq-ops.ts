import { IndexOutOfBoundsException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { equals } from '../equality.js';
import { None, Some, type Option } from '../option.js';
import { LessThanOrdering, type Ordering } from '../ordering.js';
import { CaseClass, indexOutOfBounds } from '../product.js';
import { Tuple2 } from '../tuples.js';
import { combinations, permutations } from './arrangements.js';
import { build, elementsOf, pushAll, type Elements } from './builders.js';
import { HashTable } from './hash-table.js';
import type { Predicate } from './iterable-once.js';
import { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';

/** The operations that rest on positions. Arrays, strings and views share them with sequences. */
export abstract class SeqOps<out A = unknown> extends ScalaIterable<A> {
  apply(index: number): A {
    const element = this.liftAt(index);
    if (element === None) throw new IndexOutOfBoundsException(String(index));
    return element.get();
  }

  liftAt(index: number): Option<A> {
    return index < 0 ? None : this.iterator().drop(index).nextOption();
  }

  lift(): (index: number) => Option<A> {
    return (index) => this.liftAt(index);
  }

  isDefinedAt(index: number): boolean {
    return index >= 0 && this.sizeCompare(index) > 0;
  }

  applyOrElse<B>(index: number, fallback: (index: number) => B): A | B {
    return this.liftAt(index).getOrElse(() => fallback(index));
  }

  length(): number {
    return this.size();
  }

  indices(): ScalaIterable<number> {
    return build.range(0, this.length());
  }

  lengthCompare(other: number | ScalaIterable): number {
    return this.sizeCompare(other);
  }

  contains(value: unknown): boolean {
    return this.exists((element) => equals(element, value));
  }

  indexWhere(test: Predicate<A>, from = 0): number {
    return this.iterator().indexWhere(test, from);
  }

  indexOf(value: unknown, from = 0): number {
    return this.indexWhere((element) => equals(element, value), from);
  }

  lastIndexWhere(test: Predicate<A>, end = Infinity): number {
    return this.asArray().findLastIndex((element, index) => index <= end && test(element));
  }

  lastIndexOf(value: unknown, end?: number): number {
    return this.lastIndexWhere((element) => equals(element, value), end);
  }

  findLast(test: Predicate<A>): Option<A> {
    const index = this.lastIndexWhere(test);
    return index < 0 ? None : new Some(this.apply(index));
  }

  segmentLength(test: Predicate<A>, from = 0): number {
    return this.iterator().drop(from).takeWhile(test).size();
  }

  startsWith(prefix: Elements<unknown>, offset = 0): boolean {
    const own = this.iterator().drop(offset);
    return prefix.iterator().forall((element) => own.hasNext() && equals(own.next(), element));
  }

  endsWith(suffix: Iterable<unknown>): boolean {
    const elements = this.asArray();
    const wanted = elementsOf(suffix);
    return occursAt(elements, wanted, elements.length - wanted.length);
  }

  indexOfSlice(slice: Iterable<unknown>, from = 0): number {
    const elements = this.asArray();
    const wanted = elementsOf(slice);
    for (let index = Math.max(from, 0); index <= elements.length; index++) {
      if (occursAt(elements, wanted, index)) return index;
    }
    return -1;
  }

  lastIndexOfSlice(slice: Iterable<unknown>, end = Infinity): number {
    const elements = this.asArray();
    const wanted = elementsOf(slice);
    for (let index = Math.min(end, elements.length); index >= 0; index--) {
      if (occursAt(elements, wanted, index)) return index;
    }
    return -1;
  }

  containsSlice(slice: Iterable<unknown>): boolean {
    return this.indexOfSlice(slice) >= 0;
  }

  sameElements(that: Elements<unknown>): boolean {
    return this.corresponds(that, equals);
  }

  search(value: A, ordering: Ordering<A>): SearchResult {
    const elements = this.asArray();
    let [low, high] = [0, elements.length];
    while (low < high) {
      const middle = this.knownSize() < 0 ? low : low + ((high - low - 1) >> 1);
      const order = ordering.compare(value, elements[middle]);
      if (order === 0) return new Found(middle);
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    return new InsertionPoint(low);
  }

  prepended(element: A): ScalaIterable<A> {
    return this.buildAny(pushAll([element], this));
  }

  appended(element: A): ScalaIterable<A> {
    return this.buildAny(pushAll(this.toArray(), [element]));
  }

  prependedAll(prefix: Iterable<A>): ScalaIterable<A> {
    return this.buildAny(pushAll(elementsOf(prefix).slice(), this));
  }

  padTo(length: number, filler: A): ScalaIterable<A> {
    return this.buildAny(this.iterator().padTo(length, filler).toArray());
  }

  patch(from: number, replacement: Iterable<A>, replaced: number): ScalaIterable<A> {
    return this.buildAny(this.iterator().patch(from, replacement, replaced).toArray());
  }

  updated(index: number, element: A): ScalaIterable<A> {
    const elements = this.toArray();
    if (index < 0 || index >= elements.length) throw this.badUpdate(index, elements.length);
    elements[index] = element;
    return this.buildAny(elements);
  }

  reverse(): ScalaIterable<A> {
    return this.buildSame(this.toArray().reverse());
  }

  reverseIterator(): ScalaIterator<A> {
    return iteratorOf(this.toArray().reverse());
  }

  reverseMap<B>(transform: (element: A) => B): ScalaIterable<B> {
    return this.buildAny(this.reverseIterator().map(transform).toArray());
  }

  distinct(): ScalaIterable<A> {
    return this.distinctBy((element) => element);
  }

  distinctBy(key: (element: A) => unknown): ScalaIterable<A> {
    return this.buildSame(this.iterator().distinctBy(key).toArray());
  }

  diff(that: Iterable<unknown>): ScalaIterable<A> {
    return this.filterNot(usingUp(that));
  }

  intersect(that: Iterable<unknown>): ScalaIterable<A> {
    return this.filter(usingUp(that));
  }

  sorted(ordering: Ordering<A>): ScalaIterable<A> {
    return this.buildSame(ordering.sortArray(this.toArray()));
  }

  sortBy<K>(key: (element: A) => K, ordering: Ordering<K>): ScalaIterable<A> {
    return this.sorted(ordering.on(key));
  }

  sortWith(isLess: (left: A, right: A) => boolean): ScalaIterable<A> {
    return this.sorted(new LessThanOrdering(isLess));
  }

  permutations(): ScalaIterator<ScalaIterable<A>> {
    return iteratorOf(permutations(this.asArray())).map((chosen) => this.buildSame(chosen));
  }

  combinations(length: number): ScalaIterator<ScalaIterable<A>> {
    return iteratorOf(combinations(this.asArray(), length)).map((chosen) => this.buildSame(chosen));
  }

  protected badUpdate(index: number, length: number): Error {
    return indexOutOfBounds(index, length);
  }

  protected badIndex(index: number, length: number): Error {
    return indexOutOfBounds(index, length);
  }
}

function occursAt(elements: readonly unknown[], slice: readonly unknown[], start: number): boolean {
  if (start < 0 || start + slice.length > elements.length) return false;
  return slice.every((element, offset) => equals(elements[start + offset], element));
}

/** A test that passes each of `elements` as many times as it occurs there. */
export function usingUp(elements: Iterable<unknown>): Predicate<unknown> {
  const counts = new HashTable<unknown, number>();
  const countOf = (element: unknown): number => counts.find(element)?._2 ?? 0;
  for (const element of elements) counts.put(new Tuple2(element, countOf(element) + 1));
  return (element) => {
    const remaining = countOf(element);
    if (remaining > 0) counts.put(new Tuple2(element, remaining - 1));
    return remaining > 0;
  };
}

abstract class SearchResult extends CaseClass {
  constructor(private readonly index: number) {
    super();
  }

  insertionPoint(): number {
    return this.index;
  }
}

class Found extends SearchResult {
  foundIndex(): number {
    return this.insertionPoint();
  }

  productPrefix(): string {
    return 'Found';
  }
}

class InsertionPoint extends SearchResult {
  productPrefix(): string {
    return 'InsertionPoint';
  }
}

registerClass('scala.collection.Searching.SearchResult', SearchResult);
registerClass('scala.collection.Searching.Found', Found);
registerClass('scala.collection.Searching.InsertionPoint', InsertionPoint);
