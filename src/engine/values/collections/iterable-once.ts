import { UnsupportedOperationException } from '../../errors/java-exceptions.js';
import { checkCancelled } from '../../runtime/cancellation.js';
import type { Numeric } from '../numeric.js';
import { lift, None, Some, type Option } from '../option.js';
import type { Ordering } from '../ordering.js';
import type { PartialFunction } from '../partial-function.js';
import { toText } from '../to-text.js';
import type { Tuple2 } from '../tuples.js';
import { build, pushChecked, type Elements } from './builders.js';
import type { ScalaIterator } from './iterator.js';
import type { List } from './list.js';
import type { ScalaMap } from './map.js';
import type { Seq } from './seq.js';
import type { ScalaSet } from './set.js';

export type Predicate<A> = (element: A) => boolean;
/** Gives an `A`; saying so would make every collection invariant. */
type Operator<A> = (left: A, right: A) => unknown;
type Reducer<A> = (left: A, right: A) => A;

export interface Factory {
  from(source: Iterable<unknown>, ordering?: Ordering): unknown;
}

/** The operations that consume a collection or an iterator. */
export abstract class IterableOnce<out A = unknown> implements Iterable<A> {
  abstract iterator(): ScalaIterator<A>;

  [Symbol.iterator](): Iterator<A> {
    const source = this.iterator();
    return {
      next: () =>
        source.hasNext() ? { done: false, value: source.next() } : { done: true, value: undefined },
    };
  }

  foreach(action: (element: A) => unknown): void {
    const source = this.iterator();
    for (let count = 1; source.hasNext(); count++) {
      if ((count & 0xfff) === 0) checkCancelled();
      action(source.next());
    }
  }

  /** The elements, without a copy where there is an array already: never change the result. */
  asArray(): readonly A[] {
    return this.toArray();
  }

  toArray(): A[] {
    const elements: A[] = [];
    this.foreach((element) => pushChecked(elements, element));
    return elements;
  }

  knownSize(): number {
    return -1;
  }

  size(): number {
    const known = this.knownSize();
    return known >= 0 ? known : this.count(() => true);
  }

  isEmpty(): boolean {
    return !this.iterator().hasNext();
  }

  nonEmpty(): boolean {
    return !this.isEmpty();
  }

  find(test: Predicate<A>): Option<A> {
    const source = this.iterator();
    for (let count = 1; source.hasNext(); count++) {
      if ((count & 0xfff) === 0) checkCancelled();
      const element = source.next();
      if (test(element)) return new Some(element);
    }
    return None;
  }

  exists(test: Predicate<A>): boolean {
    return this.find(test) !== None;
  }

  forall(test: Predicate<A>): boolean {
    return !this.exists((element) => !test(element));
  }

  count(test: Predicate<A>): number {
    return this.foldLeft(0, (count, element) => (test(element) ? count + 1 : count));
  }

  collectFirst<B>(partial: PartialFunction<A, B>): Option<B> {
    let result: Option<B> = None;
    this.find((element) => (result = lift(partial, element)) !== None);
    return result;
  }

  corresponds<B>(that: Elements<B>, test: (left: A, right: B) => boolean): boolean {
    const others = that.iterator();
    return this.forall((own) => others.hasNext() && test(own, others.next())) && !others.hasNext();
  }

  foldLeft<B>(zero: B, combine: (result: B, element: A) => B): B {
    let result = zero;
    this.foreach((element) => (result = combine(result, element)));
    return result;
  }

  foldRight<B>(zero: B, combine: (element: A, result: B) => B): B {
    return this.asArray().reduceRight((result, element) => combine(element, result), zero);
  }

  aggregate<B>(zero: () => B, combine: (result: B, element: A) => B): B {
    return this.foldLeft(zero(), combine);
  }

  reduceLeftOption(combine: Operator<A>): Option<A> {
    const source = this.iterator();
    return source.hasNext()
      ? new Some(source.foldLeft(source.next(), combine as Reducer<A>))
      : None;
  }

  reduceRightOption(combine: Operator<A>): Option<A> {
    const elements = this.asArray();
    if (elements.length === 0) return None;
    return new Some(elements.reduceRight((result, element) => combine(element, result) as A));
  }

  reduceLeft(combine: Operator<A>): A {
    return present(this.reduceLeftOption(combine), 'reduceLeft');
  }

  reduceRight(combine: Operator<A>): A {
    return present(this.reduceRightOption(combine), 'reduceRight');
  }

  sum(numeric: Numeric<A>): A {
    return this.foldLeft(numeric.zero(), (total, element) => numeric.plus(total, element));
  }

  product(numeric: Numeric<A>): A {
    return this.foldLeft(numeric.one(), (total, element) => numeric.times(total, element));
  }

  minOption(ordering: Ordering<A>): Option<A> {
    return this.reduceLeftOption((left, right) => ordering.min(left, right));
  }

  maxOption(ordering: Ordering<A>): Option<A> {
    return this.reduceLeftOption((left, right) => ordering.max(left, right));
  }

  min(ordering: Ordering<A>): A {
    return present(this.minOption(ordering), 'min');
  }

  max(ordering: Ordering<A>): A {
    return present(this.maxOption(ordering), 'max');
  }

  minByOption<K>(key: (element: A) => K, ordering: Ordering<K>): Option<A> {
    let best: Option<A> = None;
    let bestKey: K;
    this.foreach((element) => {
      const candidate = key(element);
      if (best !== None && !ordering.lt(candidate, bestKey)) return;
      best = new Some(element);
      bestKey = candidate;
    });
    return best;
  }

  maxByOption<K>(key: (element: A) => K, ordering: Ordering<K>): Option<A> {
    return this.minByOption(key, ordering.reverse());
  }

  minBy<K>(key: (element: A) => K, ordering: Ordering<K>): A {
    return present(this.minByOption(key, ordering), 'minBy');
  }

  maxBy<K>(key: (element: A) => K, ordering: Ordering<K>): A {
    return present(this.maxByOption(key, ordering), 'maxBy');
  }

  mkString(...parts: string[]): string {
    const [start, separator, end] = parts.length === 3 ? parts : ['', parts[0] ?? '', ''];
    const texts: string[] = [];
    this.foreach((element) => pushChecked(texts, this.elementText(element)));
    return start + texts.join(separator) + end;
  }

  addString<B extends { append(text: string): B }>(builder: B, ...parts: string[]): B {
    return builder.append(this.mkString(...parts));
  }

  copyToArray(target: A[], start = 0, limit = target.length): number {
    const elements = this.iterator().take(Math.min(limit, target.length - start));
    return elements.foldLeft(0, (count, element) => {
      target[start + count] = element;
      return count + 1;
    });
  }

  to(factory: Factory): unknown {
    return factory.from(this);
  }

  toSorted(factory: Factory, ordering: Ordering): unknown {
    return factory.from(this, ordering);
  }

  toSortedMap(factory: Factory, _asPair: unknown, ordering: Ordering): unknown {
    return factory.from(this, ordering);
  }

  toList(): List<A> {
    return build.list(this.asArray());
  }

  toSeq(): Seq<A> {
    return this.toList();
  }

  toVector(): Seq<A> {
    return build.vector(this.toArray());
  }

  toIndexedSeq(): Seq<A> {
    return this.toVector();
  }

  toBuffer(): Seq<A> {
    return build.buffer(this.toArray());
  }

  toSet(): ScalaSet<A> {
    return build.set(this.asArray());
  }

  toMap(): ScalaMap {
    return build.map(this.asArray() as readonly Tuple2[]);
  }

  toStream(): Seq<A> {
    return build.stream(this.iterator());
  }

  protected elementText(element: A): string {
    return toText(element);
  }
}

function present<A>(result: Option<A>, operation: string): A {
  if (result === None) throw new UnsupportedOperationException(`empty.${operation}`);
  return result.get();
}
