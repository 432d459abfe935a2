import { IllegalArgumentException, NoSuchElementException } from '../../errors/java-exceptions.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import { registerClass } from '../class-registry.js';
import { equals } from '../equality.js';
import { None, Some, type Option } from '../option.js';
import { applyIfDefined, NO_MATCH, type PartialFunction } from '../partial-function.js';
import { Tuple2 } from '../tuples.js';
import { build, type Elements } from './builders.js';
import { HashTable } from './hash-table.js';
import { IterableOnce, type Predicate } from './iterable-once.js';
import * as steps from './iterator-steps.js';
import type { Seq } from './seq.js';

export function exhausted(): Error {
  return new NoSuchElementException('next on empty iterator');
}

export abstract class ScalaIterator<out A = unknown> extends IterableOnce<A> {
  abstract hasNext(): boolean;
  abstract next(): A;

  iterator(): this {
    return this;
  }

  nextOption(): Option<A> {
    return this.hasNext() ? new Some(this.next()) : None;
  }

  length(): number {
    return this.size();
  }

  contains(value: unknown): boolean {
    return this.exists((element) => equals(element, value));
  }

  indexWhere(test: Predicate<A>, from = 0): number {
    let index = -1;
    return this.exists((element) => ++index >= from && test(element)) ? index : -1;
  }

  indexOf(value: unknown, from = 0): number {
    return this.indexWhere((element) => equals(element, value), from);
  }

  sameElements(that: Elements<unknown>): boolean {
    return this.corresponds(that, equals);
  }

  buffered(): BufferedIterator<A> {
    return new BufferedIterator(this);
  }

  map<B>(transform: (element: A) => B): ScalaIterator<B> {
    return new MappedIterator(this, transform);
  }

  flatMap<B>(transform: (element: A) => Iterable<B>): ScalaIterator<B> {
    return new FlatMappedIterator(this, transform);
  }

  flatten<B>(asIterable: (element: A) => Iterable<B>): ScalaIterator<B> {
    return this.flatMap(asIterable);
  }

  filter(test: Predicate<A>): ScalaIterator<A> {
    return new FilteredIterator(this, test);
  }

  withFilter(test: Predicate<A>): ScalaIterator<A> {
    return this.filter(test);
  }

  filterNot(test: Predicate<A>): ScalaIterator<A> {
    return this.filter((element) => !test(element));
  }

  collect<B>(partial: PartialFunction<A, B>): ScalaIterator<B> {
    const results = this.map((element) => applyIfDefined(partial, element));
    return results.filter((result) => result !== NO_MATCH) as ScalaIterator<B>;
  }

  tapEach(action: (element: A) => unknown): ScalaIterator<A> {
    return this.map((element) => {
      action(element);
      return element;
    });
  }

  distinct(): ScalaIterator<A> {
    return this.distinctBy((element) => element);
  }

  distinctBy(key: (element: A) => unknown): ScalaIterator<A> {
    const seen = new HashTable();
    return this.filter((element) => !seen.put(new Tuple2(key(element), undefined)));
  }

  take(count: number): ScalaIterator<A> {
    return new LimitedIterator(this, Math.max(count, 0));
  }

  drop(count: number): ScalaIterator<A> {
    let index = 0;
    return this.dropWhile(() => index++ < count);
  }

  slice(from: number, until: number): ScalaIterator<A> {
    return this.drop(from).take(until - Math.max(from, 0));
  }

  takeWhile(test: Predicate<A>): ScalaIterator<A> {
    return iteratorOf(steps.takeWhile(this, test));
  }

  dropWhile(test: Predicate<A>): ScalaIterator<A> {
    let isDropping = true;
    return this.filter((element) => !(isDropping &&= test(element)));
  }

  concat<B>(suffix: () => Iterable<B>): ScalaIterator<A | B> {
    return new ConcatIterator<A | B>(this).concat(suffix);
  }

  padTo(length: number, filler: A): ScalaIterator<A> {
    return iteratorOf(steps.padTo(this, length, filler));
  }

  patch(from: number, replacement: Iterable<A>, replaced: number): ScalaIterator<A> {
    return this.take(from)
      .concat(() => replacement)
      .concat(() => this.drop(replaced));
  }

  scanLeft<B>(zero: B, combine: (result: B, element: A) => B): ScalaIterator<B> {
    let result = zero;
    return iteratorOf([zero]).concat(() => this.map((next) => (result = combine(result, next))));
  }

  scanRight<B>(zero: B, combine: (element: A, result: B) => B): ScalaIterator<B> {
    return this.toList().scanRight(zero, combine).iterator();
  }

  zip<B>(that: Iterable<B>): ScalaIterator<Tuple2<A, B>> {
    return iteratorOf(steps.zip(this, iteratorOf(that)));
  }

  zipAll<B>(that: Iterable<B>, ownFiller: A, otherFiller: B): ScalaIterator<Tuple2<A, B>> {
    return iteratorOf(steps.zipAll(this, iteratorOf(that), ownFiller, otherFiller));
  }

  zipWithIndex(): ScalaIterator<Tuple2<A, number>> {
    let index = 0;
    return this.map((element) => new Tuple2(element, index++));
  }

  grouped(size: number): GroupedIterator<A> {
    return this.sliding(size, size);
  }

  sliding(size: number, step = 1): GroupedIterator<A> {
    return new GroupedIterator(this, size, step);
  }

  duplicate(): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    const [first, second] = steps.duplicate(this);
    return new Tuple2(iteratorOf(first), iteratorOf(second));
  }

  partition(test: Predicate<A>): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    const { _1: first, _2: second } = this.duplicate();
    return new Tuple2(first.filter(test), second.filterNot(test));
  }

  span(test: Predicate<A>): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    let isLeading = true;
    const marked = this.map((element) => new Tuple2(element, (isLeading &&= test(element))));
    const { _1: first, _2: second } = marked.duplicate();
    return new Tuple2(
      first.takeWhile((pair) => pair._2).map((pair) => pair._1),
      second.dropWhile((pair) => pair._2).map((pair) => pair._1),
    );
  }

  splitAt(count: number): Tuple2<ScalaIterator<A>, ScalaIterator<A>> {
    let index = 0;
    return this.span(() => index++ < count);
  }

  override toString(): string {
    return '<iterator>';
  }
}

/** An iterator that must fetch an element to know whether there is one. */
export abstract class LookaheadIterator<A> extends ScalaIterator<A> {
  private pending: A | typeof NO_MATCH = NO_MATCH;

  /** Gives NO_MATCH at the end. */
  protected abstract fetchNext(): A | typeof NO_MATCH;

  hasNext(): boolean {
    return this.pending !== NO_MATCH || (this.pending = this.fetchNext()) !== NO_MATCH;
  }

  head(): A {
    if (!this.hasNext()) throw exhausted();
    return this.pending as A;
  }

  next(): A {
    const element = this.head();
    this.pending = NO_MATCH;
    return element;
  }
}

export class ArrayIterator<A> extends ScalaIterator<A> {
  constructor(
    private readonly elements: readonly A[],
    private position = 0,
    private readonly limit = elements.length,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.position < this.limit;
  }

  next(): A {
    if (this.position >= this.limit) throw exhausted();
    return this.elements[this.position++];
  }

  override knownSize(): number {
    return this.limit - this.position;
  }
}

class NativeIterator<A> extends LookaheadIterator<A> {
  constructor(private readonly source: Iterator<A>) {
    super();
  }

  protected fetchNext(): A | typeof NO_MATCH {
    const step = this.source.next();
    return step.done ? NO_MATCH : step.value;
  }
}

class MappedIterator<A, B> extends ScalaIterator<B> {
  constructor(
    private readonly source: ScalaIterator<A>,
    private readonly transform: (element: A) => B,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.source.hasNext();
  }

  next(): B {
    return this.transform(this.source.next());
  }

  override knownSize(): number {
    return this.source.knownSize();
  }
}

class FilteredIterator<A> extends LookaheadIterator<A> {
  constructor(
    private readonly source: ScalaIterator<A>,
    private readonly test: Predicate<A>,
  ) {
    super();
  }

  protected fetchNext(): A | typeof NO_MATCH {
    for (let count = 1; this.source.hasNext(); count++) {
      if ((count & 0xfff) === 0) checkCancelled();
      const element = this.source.next();
      if (this.test(element)) return element;
    }
    return NO_MATCH;
  }
}

class FlatMappedIterator<A, B> extends ScalaIterator<B> {
  private current: ScalaIterator<B> = new ArrayIterator([]);

  constructor(
    private readonly source: ScalaIterator<A>,
    private readonly transform: (element: A) => Iterable<B>,
  ) {
    super();
  }

  hasNext(): boolean {
    while (!this.current.hasNext()) {
      if (!this.source.hasNext()) return false;
      this.current = iteratorOf(this.transform(this.source.next()));
    }
    return true;
  }

  next(): B {
    this.hasNext();
    return this.current.next();
  }
}

/** Keeps its parts in one list, so that a long chain of `++` does not nest. */
class ConcatIterator<A> extends ScalaIterator<A> {
  private readonly parts: (() => Iterable<A>)[] = [];

  constructor(private current: ScalaIterator<A>) {
    super();
  }

  hasNext(): boolean {
    while (!this.current.hasNext()) {
      const part = this.parts.shift();
      if (!part) return false;
      this.current = iteratorOf(part());
      if (this.current instanceof ConcatIterator) {
        const nested = this.current as ConcatIterator<A>;
        this.parts.unshift(...nested.parts);
        this.current = nested.current;
      }
    }
    return true;
  }

  next(): A {
    this.hasNext();
    return this.current.next();
  }

  override concat(suffix: () => Iterable<unknown>): this {
    this.parts.push(suffix as () => Iterable<A>);
    return this;
  }
}

class LimitedIterator<A> extends ScalaIterator<A> {
  constructor(
    private readonly source: ScalaIterator<A>,
    private remaining: number,
  ) {
    super();
  }

  hasNext(): boolean {
    return this.remaining > 0 && this.source.hasNext();
  }

  next(): A {
    if (this.remaining === 0) throw exhausted();
    this.remaining--;
    return this.source.next();
  }
}

class BufferedIterator<A> extends LookaheadIterator<A> {
  constructor(private readonly source: ScalaIterator<A>) {
    super();
  }

  protected fetchNext(): A | typeof NO_MATCH {
    return this.source.hasNext() ? this.source.next() : NO_MATCH;
  }

  headOption(): Option<A> {
    return this.hasNext() ? new Some(this.head()) : None;
  }
}

class GroupedIterator<A> extends LookaheadIterator<Seq<A>> {
  private readonly windows: Iterator<A[]>;
  private keepsPartial = true;
  private padding: (() => A) | undefined;

  constructor(
    source: ScalaIterator<A>,
    private readonly width: number,
    step: number,
  ) {
    super();
    if (width < 1 || step < 1) {
      throw new IllegalArgumentException(
        `requirement failed: size=${width} and step=${step}, but both must be positive`,
      );
    }
    this.windows = steps.windows(source, width, step);
  }

  withPartial(keepsPartial: boolean): this {
    this.keepsPartial = keepsPartial;
    this.padding = undefined;
    return this;
  }

  withPadding(filler: () => A): this {
    this.keepsPartial = true;
    this.padding = filler;
    return this;
  }

  protected fetchNext(): Seq<A> | typeof NO_MATCH {
    const step = this.windows.next();
    if (step.done || (step.value.length < this.width && !this.keepsPartial)) return NO_MATCH;
    while (this.padding && step.value.length < this.width) step.value.push(this.padding());
    return build.arraySeq(step.value);
  }
}

export function iteratorOf<A>(source: Iterable<A>): ScalaIterator<A> {
  if (Array.isArray(source)) return new ArrayIterator(source as A[]);
  if (source instanceof IterableOnce) return source.iterator() as ScalaIterator<A>;
  return new NativeIterator(source[Symbol.iterator]());
}

build.iterator = iteratorOf;

const unsendable = { serializable: false };
registerClass('scala.collection.Iterator', ScalaIterator, unsendable);
registerClass('scala.collection.AbstractIterator', ScalaIterator, unsendable);
registerClass('scala.collection.BufferedIterator', BufferedIterator, unsendable);
registerClass('scala.collection.Iterator.GroupedIterator', GroupedIterator, unsendable);
registerClass('scala.collection.ArrayOps.ArrayIterator', ArrayIterator);
