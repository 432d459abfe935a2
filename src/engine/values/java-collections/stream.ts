/** Java's streams, over Scala's iterators, and `Optional`. */
import { NoSuchElementException, NullPointerException } from '../../errors/java-exceptions.js';
import { unboxDouble } from '../boxes.js';
import { registerClass, registerObject } from '../class-registry.js';
import { iteratorOf, rangeOf, type ScalaIterator } from '../collections/index.js';
import { javaEquals } from '../equality.js';
import { hashCode } from '../hashing.js';
import { intNumeric, longNumeric } from '../numeric.js';
import type { Option } from '../option.js';
import { ComparingOrdering, naturalOrdering, type Comparator, type Ordering } from '../ordering.js';
import type { JavaRandom } from '../random.js';
import { toText } from '../to-text.js';

export type Consumer<A> = { accept(value: A): void };
export type JavaPredicate<A> = { test(value: A): boolean };
export type JavaFunction<A, B> = { apply(value: A): B };
export type BiFunction<A, B, C> = { apply(left: A, right: B): C };
export type Supplier<A> = { get(): A };

/** Null means the natural order. */
export function orderingOf<A>(comparator?: Comparator<A> | null): Ordering<A> {
  return comparator ? new ComparingOrdering(comparator) : (naturalOrdering as Ordering<A>);
}

export class Optional<A = unknown> {
  constructor(private readonly value: A | null) {}

  static from<A>(option: Option<A>): Optional<A> {
    return new Optional(option.orNull());
  }

  isPresent(): boolean {
    return this.value !== null;
  }

  isEmpty(): boolean {
    return this.value === null;
  }

  get(): A {
    if (this.value === null) throw new NoSuchElementException('No value present');
    return this.value;
  }

  orElse(other: A | null): A | null {
    return this.value === null ? other : this.value;
  }

  orElseGet(other: Supplier<A>): A {
    return this.value === null ? other.get() : this.value;
  }

  ifPresent(action: Consumer<A>): void {
    if (this.value !== null) action.accept(this.value);
  }

  ifPresentOrElse(action: Consumer<A>, otherwise: { run(): void }): void {
    if (this.value === null) otherwise.run();
    else action.accept(this.value);
  }

  or(other: Supplier<Optional<A>>): Optional<A> {
    return this.value === null ? other.get() : this;
  }

  filter(predicate: JavaPredicate<A>): Optional<A> {
    return this.map({ apply: (value) => (predicate.test(value) ? value : null) });
  }

  map<B>(transform: JavaFunction<A, B | null>): Optional<B> {
    return new Optional(this.value === null ? null : transform.apply(this.value));
  }

  flatMap<B>(transform: JavaFunction<A, Optional<B>>): Optional<B> {
    return this.map({ apply: (value) => transform.apply(value).value });
  }

  equals(other: unknown): boolean {
    return other instanceof Optional && javaEquals(this.value, other.value);
  }

  hashCode(): number {
    return hashCode(this.value);
  }

  toString(): string {
    return this.value === null ? 'Optional.empty' : `Optional[${toText(this.value)}]`;
  }
}

export class JavaStream<A = unknown> {
  readonly elements: ScalaIterator<A>;

  constructor(source: Iterable<A>) {
    this.elements = iteratorOf(source);
  }

  filter(predicate: JavaPredicate<A>): JavaStream<A> {
    return new JavaStream(this.elements.filter((element) => predicate.test(element)));
  }

  map<B>(transform: JavaFunction<A, B>): JavaStream<B> {
    return new JavaStream(this.elements.map((element) => transform.apply(element)));
  }

  flatMap<B>(transform: JavaFunction<A, JavaStream<B>>): JavaStream<B> {
    return new JavaStream(this.elements.flatMap((element) => transform.apply(element).elements));
  }

  peek(action: Consumer<A>): JavaStream<A> {
    return new JavaStream(this.elements.tapEach((element) => action.accept(element)));
  }

  takeWhile(predicate: JavaPredicate<A>): JavaStream<A> {
    return new JavaStream(this.elements.takeWhile((element) => predicate.test(element)));
  }

  dropWhile(predicate: JavaPredicate<A>): JavaStream<A> {
    return new JavaStream(this.elements.dropWhile((element) => predicate.test(element)));
  }

  self(): this {
    return this;
  }

  sumOfInts(this: JavaStream<number>): number {
    return this.elements.sum(intNumeric);
  }

  sumOfLongs(this: JavaStream<bigint>): bigint {
    return this.elements.sum(longNumeric);
  }

  /** Java makes up for rounding with Kahan's method. */
  sumOfDoubles(): number {
    const values = this.toArray().map(unboxDouble);
    let [sum, lost] = [0, 0];
    for (const value of values) {
      const corrected = value - lost;
      lost = sum + corrected - sum - corrected;
      sum += corrected;
    }
    return Number.isNaN(sum - lost) ? values.reduce((plain, value) => plain + value) : sum - lost;
  }

  distinct(): JavaStream<A> {
    return new JavaStream(this.elements.distinct());
  }

  sorted(comparator?: Comparator<A>): JavaStream<A> {
    return new JavaStream(orderingOf(comparator).sortArray(this.toArray()));
  }

  limit(count: bigint): JavaStream<A> {
    return new JavaStream(this.elements.take(Number(count)));
  }

  skip(count: bigint): JavaStream<A> {
    return new JavaStream(this.elements.drop(Number(count)));
  }

  forEach(action: Consumer<A>): void {
    this.elements.foreach((element) => action.accept(element));
  }

  count(): bigint {
    return BigInt(this.elements.size());
  }

  anyMatch(predicate: JavaPredicate<A>): boolean {
    return this.elements.exists((element) => predicate.test(element));
  }

  allMatch(predicate: JavaPredicate<A>): boolean {
    return this.elements.forall((element) => predicate.test(element));
  }

  noneMatch(predicate: JavaPredicate<A>): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): Optional<A> {
    return Optional.from(this.elements.nextOption());
  }

  min(comparator: Comparator<A>): Optional<A> {
    return Optional.from(this.elements.minOption(orderingOf(comparator)));
  }

  max(comparator: Comparator<A>): Optional<A> {
    return Optional.from(this.elements.maxOption(orderingOf(comparator)));
  }

  reduce(zero: A, combine: BiFunction<A, A, A>): A {
    return this.elements.foldLeft(zero, (result, element) => combine.apply(result, element));
  }

  collect(collector: JavaFunction<A[], unknown>): unknown {
    return collector.apply(this.toArray());
  }

  toArray(): A[] {
    return this.elements.toArray();
  }

  /** Its sources hold nothing open. */
  close(): void {}
}

registerClass('java.util.stream.Stream', JavaStream, { serializable: false });
registerClass('java.util.Optional', Optional, { serializable: false });
registerObject('java.util.stream.IntStream', {
  ints: (random: JavaRandom, count: bigint, origin: number, bound: number) =>
    new JavaStream(
      iteratorOf(rangeOf(0, Number(count))).map(() => random.nextIntBetween(origin, bound)),
    ),
  range: (start: number, end: number) => new JavaStream(rangeOf(start, end)),
  rangeClosed: (start: number, end: number) => new JavaStream(rangeOf(start, end, 1, true)),
});
registerObject('java.util.Optional', {
  empty: () => new Optional(null),
  ofNullable: (value: unknown) => new Optional(value),
  of(value: unknown) {
    if (value === null) throw new NullPointerException();
    return new Optional(value);
  },
});
