/** The immutable sequences that rest on an array. */
import {
  ArrayIndexOutOfBoundsException,
  IndexOutOfBoundsException,
} from '../../errors/java-exceptions.js';
import { boxChar, boxChars, type BoxedChar } from '../boxes.js';
import { registerClass, type Codec } from '../class-registry.js';
import { Tuple2 } from '../tuples.js';
import { build, pushAll } from './builders.js';
import type { ScalaIterable } from './iterable.js';
import { ArrayIterator, iteratorOf, type ScalaIterator } from './iterator.js';
import { ArrayBackedSeq, IndexedSeq, type Seq } from './seq.js';
import { TrieTable } from './trie-table.js';

const LONGEST_COPIED = 256;

export function badArrayIndex(index: number, length: number): Error {
  return new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

export class ArraySeq<A = unknown> extends ArrayBackedSeq<A> {
  override buildAny<B>(elements: B[]): Seq<B> {
    return new ArraySeq(elements);
  }

  override className(): string {
    return 'ArraySeq';
  }

  override toSeq(): this {
    return this;
  }

  override toIndexedSeq(): this {
    return this;
  }

  unsafeArray(): A[] {
    return this.items;
  }

  protected override badIndex(index: number, length: number): Error {
    return badArrayIndex(index, length);
  }
}

/**
 * A stretch of an array that other vectors may share. Slices share it, and the vector that ends
 * where the array does appends in place, which no other vector can see.
 */
export class Vector<A = unknown> extends IndexedSeq<A> {
  constructor(
    private readonly storage: A[],
    private readonly from = 0,
    private readonly until = storage.length,
  ) {
    super();
  }

  override buildAny<B>(elements: B[]): Seq<B> {
    return new Vector(elements);
  }

  override className(): string {
    return 'Vector';
  }

  runtimeClassName(): string {
    const depth = Math.max(Math.ceil(Math.log2(this.length()) / 5), 1);
    return `scala.collection.immutable.Vector${this.isEmpty() ? '0$' : depth}`;
  }

  length(): number {
    return this.until - this.from;
  }

  protected elementAt(index: number): A {
    return this.storage[this.from + index];
  }

  iterator(): ScalaIterator<A> {
    return new ArrayIterator(this.storage, this.from, this.until);
  }

  override foreach(action: (element: A) => unknown): void {
    for (let i = this.from; i < this.until; i++) action(this.storage[i]);
  }

  override toArray(): A[] {
    return this.storage.slice(this.from, this.until);
  }

  override slice(from: number, until: number): Vector<A> {
    const start = this.from + Math.min(Math.max(from, 0), this.length());
    const end = Math.max(start, Math.min(this.from + until, this.until));
    const isMostlyUnused = (end - start) * 4 < this.storage.length;
    if (isMostlyUnused) return new Vector(this.storage.slice(start, end));
    return new Vector(this.storage, start, end);
  }

  override updated(index: number, element: A): ScalaIterable<A> {
    if (this.length() < LONGEST_COPIED || !this.isDefinedAt(index))
      return super.updated(index, element);
    return new PatchedVector(this, TrieTable.of([new Tuple2(index, element)]));
  }

  override appended(element: A): Vector<A> {
    return this.concat([element]);
  }

  override concat(suffix: Iterable<A>): Vector<A> {
    const added = pushAll([], suffix);
    const canExtend = this.until === this.storage.length && this.from < this.length();
    if (canExtend) return new Vector(pushAll(this.storage, added), this.from);
    return new Vector(pushAll(this.toArray(), added));
  }

  override toSeq(): this {
    return this;
  }

  override toVector(): this {
    return this;
  }

  protected override badIndex(index: number, length: number): Error {
    if (length > 0) return super.badIndex(index, length);
    return new IndexOutOfBoundsException(`${index} is out of bounds (empty vector)`);
  }

  protected override emptyMessage(operation: string): string {
    return `empty.${operation}`;
  }
}

/** A long vector with some elements replaced. Whatever reads them all makes it a plain one again. */
class PatchedVector<A> extends Vector<A> {
  private flat: Vector<A> | undefined;

  constructor(
    private readonly base: Vector<A>,
    private readonly changes: TrieTable<number, A>,
  ) {
    super([]);
  }

  override length(): number {
    return this.base.length();
  }

  protected override elementAt(index: number): A {
    const change = this.changes.find(index);
    return change ? change._2 : this.base.apply(index);
  }

  override updated(index: number, element: A): ScalaIterable<A> {
    if (this.flat || this.changes.size > this.length() / 8 || !this.isDefinedAt(index))
      return this.flattened().updated(index, element);
    return new PatchedVector(this.base, this.changes.with(new Tuple2(index, element)));
  }

  override iterator(): ScalaIterator<A> {
    return this.flattened().iterator();
  }

  override foreach(action: (element: A) => unknown): void {
    this.flattened().foreach(action);
  }

  override toArray(): A[] {
    return this.flattened().toArray();
  }

  override slice(from: number, until: number): Vector<A> {
    return this.flattened().slice(from, until);
  }

  override concat(suffix: Iterable<A>): Vector<A> {
    return this.flattened().concat(suffix);
  }

  private flattened(): Vector<A> {
    if (this.flat) return this.flat;
    const elements = this.base.toArray();
    for (const { _1: index, _2: element } of this.changes.entries()) elements[index] = element;
    return (this.flat = new Vector(elements));
  }
}

/** A string as a sequence of characters. */
export class WrappedString extends IndexedSeq<BoxedChar> {
  constructor(private readonly text: string) {
    super();
  }

  override buildAny<B>(elements: B[]): Seq<B> {
    return new Vector(elements);
  }

  override buildSame(elements: BoxedChar[]): ScalaIterable<BoxedChar> {
    return new WrappedString(elements.join(''));
  }

  length(): number {
    return this.text.length;
  }

  protected elementAt(index: number): BoxedChar {
    return boxChar(this.text.charCodeAt(index));
  }

  iterator(): ScalaIterator<BoxedChar> {
    return iteratorOf(this.toArray());
  }

  override toArray(): BoxedChar[] {
    return boxChars(this.text);
  }

  override toSeq(): this {
    return this;
  }

  override toIndexedSeq(): this {
    return this;
  }

  override toString(): string {
    return this.text;
  }
}

build.arraySeq = (elements) => new ArraySeq(elements);
build.vector = (elements) => new Vector(elements);

registerClass('scala.collection.immutable.ArraySeq', ArraySeq);
registerClass('scala.collection.immutable.WrappedString', WrappedString);
const vectorCodec: Codec<Vector> = {
  write: (vector) => vector.toArray(),
  read: (items) => new Vector(items as unknown[]),
};
registerClass('scala.collection.immutable.Vector', Vector, { codec: vectorCodec });
registerClass('scala.collection.immutable.Vector.Patched', PatchedVector, { codec: vectorCodec });
