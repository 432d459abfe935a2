import { orderedHash, stringHash } from '../hashing.js';
import type { Numeric } from '../numeric.js';
import { None, Some, type Option } from '../option.js';
import * as arrays from './array-loops.js';
import { build } from './builders.js';
import type { ScalaIterable } from './iterable.js';
import { ArrayIterator, type ScalaIterator } from './iterator.js';
import { SeqOps } from './seq-ops.js';

export const SEQ_SEED = stringHash('Seq');

export abstract class Seq<out A = unknown> extends SeqOps<A> {
  override className(): string {
    return 'Seq';
  }

  equals(other: unknown): boolean {
    return this === other || (other instanceof Seq && this.sameElements(other));
  }

  hashCode(): number {
    return orderedHash(this.asArray(), SEQ_SEED);
  }
}

/** A sequence that knows its length and reaches any element at once. */
export abstract class IndexedSeq<A = unknown> extends Seq<A> {
  abstract override length(): number;
  override className(): string {
    return 'IndexedSeq';
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return build.vector(elements);
  }

  /** A user's subclass defines only `apply` and `length`. */
  protected elementAt(index: number): A {
    return this.apply(index);
  }

  iterator(): ScalaIterator<A> {
    return this.indices()
      .iterator()
      .map((index) => this.elementAt(index));
  }

  override apply(index: number): A {
    const length = this.length();
    if (index < 0 || index >= length) throw this.badIndex(index, length);
    return this.elementAt(index);
  }

  override liftAt(index: number): Option<A> {
    return this.isDefinedAt(index) ? new Some(this.elementAt(index)) : None;
  }

  override knownSize(): number {
    return this.length();
  }

  override isEmpty(): boolean {
    return this.length() === 0;
  }

  override head(): A {
    return this.isEmpty() ? super.head() : this.elementAt(0);
  }

  override last(): A {
    return this.isEmpty() ? super.last() : this.elementAt(this.length() - 1);
  }

  override headOption(): Option<A> {
    return this.liftAt(0);
  }

  override lastOption(): Option<A> {
    return this.liftAt(this.length() - 1);
  }
}

/** A sequence that is the whole of one JavaScript array. */
export abstract class ArrayBackedSeq<A = unknown> extends IndexedSeq<A> {
  constructor(readonly items: A[]) {
    super();
  }

  length(): number {
    return this.items.length;
  }

  protected override elementAt(index: number): A {
    return this.items[index];
  }

  iterator(): ScalaIterator<A> {
    return new ArrayIterator(this.items);
  }

  override [Symbol.iterator](): Iterator<A> {
    return this.items.values();
  }

  override foreach(action: (element: A) => unknown): void {
    arrays.foreach(this.items, action);
  }

  override foldLeft<B>(zero: B, combine: (result: B, element: A) => B): B {
    return arrays.foldLeft(this.items, zero, combine);
  }

  override exists(test: (element: A) => boolean): boolean {
    return arrays.exists(this.items, test);
  }

  override sum(numeric: Numeric<A>): A {
    return numeric.total(this.items);
  }

  protected override mapped<B>(transform: (element: A) => B): B[] {
    return arrays.map(this.items, transform);
  }

  protected override filtered(test: (element: A) => boolean): A[] {
    return arrays.filter(this.items, test);
  }

  override asArray(): readonly A[] {
    return this.items;
  }

  override toArray(): A[] {
    return this.items.slice();
  }
}
