import { NoSuchElementException } from '../errors/java-exceptions.js';
import { registerClass, registerObject } from './class-registry.js';
import { build } from './collections/builders.js';
import type { ScalaIterator } from './collections/iterator.js';
import type { List } from './collections/list.js';
import { Left, Right, type Either } from './either.js';
import { equals } from './equality.js';
import { applyIfDefined, NO_MATCH, type PartialFunction } from './partial-function.js';
import { CaseClass } from './product.js';
import { Tuple2, Tuple3 } from './tuples.js';

export abstract class Option<out A = unknown> extends CaseClass implements Iterable<A> {
  abstract get(): A;
  abstract isEmpty(): boolean;

  asArray(): A[] {
    return this.isEmpty() ? [] : [this.get()];
  }

  [Symbol.iterator](): Iterator<A> {
    return this.asArray().values();
  }

  iterator(): ScalaIterator<A> {
    return build.iterator(this.asArray());
  }

  knownSize(): number {
    return this.isEmpty() ? 0 : 1;
  }

  isDefined(): boolean {
    return !this.isEmpty();
  }

  nonEmpty(): boolean {
    return !this.isEmpty();
  }

  getOrElse<B>(fallback: () => B): A | B {
    return this.isEmpty() ? fallback() : this.get();
  }

  orNull(): A | null {
    return this.isEmpty() ? null : this.get();
  }

  orElse<B>(alternative: () => Option<B>): Option<A | B> {
    return this.isEmpty() ? alternative() : this;
  }

  map<B>(transform: (value: A) => B): Option<B> {
    return this.isEmpty() ? None : new Some(transform(this.get()));
  }

  flatMap<B>(transform: (value: A) => Option<B>): Option<B> {
    return this.isEmpty() ? None : transform(this.get());
  }

  flatten(): Option {
    return this.flatMap((inner) => inner as Option);
  }

  fold<B>(ifEmpty: () => B, transform: (value: A) => B): B {
    return this.isEmpty() ? ifEmpty() : transform(this.get());
  }

  filter(test: (value: A) => boolean): Option<A> {
    return this.exists(test) ? this : None;
  }

  withFilter(test: (value: A) => boolean): Option<A> {
    return this.filter(test);
  }

  filterNot(test: (value: A) => boolean): Option<A> {
    return this.exists(test) ? None : this;
  }

  contains(value: unknown): boolean {
    return !this.isEmpty() && equals(this.get(), value);
  }

  exists(test: (value: A) => boolean): boolean {
    return !this.isEmpty() && test(this.get());
  }

  forall(test: (value: A) => boolean): boolean {
    return this.isEmpty() || test(this.get());
  }

  foreach(action: (value: A) => unknown): void {
    if (!this.isEmpty()) action(this.get());
  }

  collect<B>(partial: PartialFunction<A, B>): Option<B> {
    return this.flatMap((value) => lift(partial, value));
  }

  zip<B>(that: Option<B>): Option<Tuple2<A, B>> {
    return this.flatMap((first) => that.map((second) => new Tuple2(first, second)));
  }

  unzip(this: Option<Tuple2>): Tuple2<Option, Option> {
    return new Tuple2(
      this.map((pair) => pair._1),
      this.map((pair) => pair._2),
    );
  }

  unzip3(this: Option<Tuple3>): Tuple3<Option, Option, Option> {
    const column = (index: number): Option => this.map((triple) => triple.productElement(index));
    return new Tuple3(column(0), column(1), column(2));
  }

  toList(): List<A> {
    return build.list(this.asArray());
  }

  toRight<L>(left: () => L): Either<L, A> {
    return this.isEmpty() ? new Left(left()) : new Right(this.get());
  }

  toLeft<R>(right: () => R): Either<A, R> {
    return this.isEmpty() ? new Right(right()) : new Left(this.get());
  }
}

export class Some<A = unknown> extends Option<A> {
  constructor(readonly value: A) {
    super();
  }

  get(): A {
    return this.value;
  }

  isEmpty(): boolean {
    return false;
  }

  productPrefix(): string {
    return 'Some';
  }

  override equals(other: unknown): boolean {
    return other instanceof Some && equals(this.value, other.value);
  }
}

class NoValue extends Option<never> {
  get(): never {
    throw new NoSuchElementException('None.get');
  }

  isEmpty(): boolean {
    return true;
  }

  productPrefix(): string {
    return 'None';
  }

  override toString(): string {
    return 'None';
  }
}

export const None: Option<never> = registerObject('scala.None', new NoValue());

/** `Option(value)`; JavaScript's `undefined` counts as absent too. */
export function optionOf<A>(value: A | null | undefined): Option<A> {
  return value === null || value === undefined ? None : new Some(value);
}

export function lift<A, B>(partial: PartialFunction<A, B>, argument: A): Option<B> {
  const result = applyIfDefined(partial, argument);
  return result === NO_MATCH ? None : new Some(result);
}

registerClass('scala.Option', Option);
registerClass('scala.Some', Some);
registerClass('scala.None$', NoValue);
registerObject('scala.Option', {
  apply: (value: unknown) => (value === null ? None : new Some(value)),
  empty: () => None,
  when: (condition: boolean, value: () => unknown) => (condition ? new Some(value()) : None),
  unless: (condition: boolean, value: () => unknown) => (condition ? None : new Some(value())),
  option2Iterable: (option: Option) => option.toList(),
});
