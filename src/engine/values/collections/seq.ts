import { orderedHash, stringHash } from '../hashing.js';
import { None, Some, type Option } from '../option.js';
import { ArrayIterator, type ScalaIterator } from './iterator.js';
import { SeqOps } from './seq-ops.js';

const SEQ_SEED = stringHash('Seq');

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
  protected abstract elementAt(index: number): A;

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

  protected elementAt(index: number): A {
    return this.items[index];
  }

  iterator(): ScalaIterator<A> {
    return new ArrayIterator(this.items);
  }

  override [Symbol.iterator](): Iterator<A> {
    return this.items.values();
  }

  override foreach(action: (element: A) => unknown): void {
    const { items } = this;
    for (let i = 0; i < items.length; i++) action(items[i]);
  }

  override asArray(): readonly A[] {
    return this.items;
  }

  override toArray(): A[] {
    return this.items.slice();
  }
}
