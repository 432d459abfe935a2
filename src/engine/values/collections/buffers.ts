/** The mutable sequences. Each keeps one array for life, so Java wrappers can share it. */
import {
  IllegalArgumentException,
  IndexOutOfBoundsException,
  RuntimeException,
} from '../../errors/java-exceptions.js';
import { exceptionClass } from '../../errors/throwable.js';
import { registerClass } from '../class-registry.js';
import { LessThanOrdering, type Ordering } from '../ordering.js';
import { indexOutOfBounds } from '../product.js';
import { build, elementsOf, pushAll, pushChecked } from './builders.js';
import { badArrayIndex } from './indexed-seqs.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import { ArrayBackedSeq, type Seq } from './seq.js';

export const ConcurrentModificationException = exceptionClass(
  'java.util.ConcurrentModificationException',
  RuntimeException,
);

/** Replaces an array's contents; `splice` cannot take a long list of them. */
export function spliceAll<A>(items: A[], from: number, count: number, added: Iterable<A>): void {
  const replacement = elementsOf(added).slice();
  const rest = items.slice(from + count);
  items.length = from;
  pushAll(pushAll(items, replacement), rest);
}

export abstract class MutableSeq<A = unknown> extends ArrayBackedSeq<A> {
  /** A user's `new` passes nothing, or an initial capacity. */
  constructor(items?: A[] | number) {
    super(Array.isArray(items) ? items : []);
  }

  override buildAny<B>(elements: B[]): Seq<B> {
    return new (this.constructor as new (items: B[]) => Seq<B>)(elements);
  }

  update(index: number, element: A): void {
    this.checkIndex(index);
    this.items[index] = element;
  }

  clone(): ScalaIterable<A> {
    return this.buildSame(this.toArray());
  }

  mapInPlace(transform: (element: A) => A): this {
    this.items.forEach((element, index) => (this.items[index] = transform(element)));
    return this;
  }

  sortInPlace(ordering: Ordering<A>): this {
    ordering.sortArray(this.items);
    return this;
  }

  sortInPlaceBy<K>(key: (element: A) => K, ordering: Ordering<K>): this {
    return this.sortInPlace(ordering.on(key));
  }

  sortInPlaceWith(isLess: (left: A, right: A) => boolean): this {
    return this.sortInPlace(new LessThanOrdering(isLess));
  }

  protected checkIndex(index: number, allowed = this.items.length): void {
    if (index < 0 || index >= allowed) throw this.badChange(index, this.items.length);
  }

  protected badChange(index: number, length: number): Error {
    return this.badIndex(index, length);
  }
}

/** An array seen as a sequence. */
export class MutableArraySeq<A = unknown> extends MutableSeq<A> {
  override className(): string {
    return 'ArraySeq';
  }

  array(): A[] {
    return this.items;
  }

  protected override badIndex(index: number, length: number): Error {
    return badArrayIndex(index, length);
  }
}

export class ScalaBuffer<A = unknown> extends MutableSeq<A> {
  override className(): string {
    return 'Buffer';
  }

  override foreach(action: (element: A) => unknown): void {
    const { items } = this;
    const { length } = items;
    for (let i = 0; i < length; i++) {
      action(items[i]);
      if (items.length !== length) {
        throw new ConcurrentModificationException('mutation occurred during iteration');
      }
    }
  }

  addOne(element: A): this {
    pushChecked(this.items, element);
    return this;
  }

  addAll(elements: Iterable<A>): this {
    pushAll(this.items, elements);
    return this;
  }

  addSeveral(first: A, second: A, rest: readonly A[]): this {
    return this.addAll([first, second, ...rest]);
  }

  prepend(element: A): this {
    this.items.unshift(element);
    return this;
  }

  prependAll(elements: Iterable<A>): this {
    return this.patchInPlace(0, elements, 0);
  }

  insert(index: number, element: A): void {
    this.checkIndex(index, this.items.length + 1);
    this.items.splice(index, 0, element);
  }

  insertAll(index: number, elements: Iterable<A>): void {
    this.checkIndex(index, this.items.length + 1);
    this.patchInPlace(index, elements, 0);
  }

  remove(index: number): A {
    this.checkIndex(index);
    return index === 0 ? this.items.shift()! : this.items.splice(index, 1)[0];
  }

  removeRange(index: number, count: number): void {
    if (count < 0)
      throw new IllegalArgumentException(`removing negative number of elements: ${count}`);
    if (count === 0) return;
    this.checkIndex(index);
    this.checkIndex(index + count - 1);
    this.items.splice(index, count);
  }

  subtractOne(element: A): this {
    const index = this.indexOf(element);
    if (index >= 0) this.remove(index);
    return this;
  }

  subtractAll(elements: Iterable<A>): this {
    for (const element of elementsOf(elements).slice()) this.subtractOne(element);
    return this;
  }

  subtractSeveral(first: A, second: A, rest: readonly A[]): this {
    return this.subtractAll([first, second, ...rest]);
  }

  clear(): void {
    this.items.length = 0;
  }

  /** Capacity is the JavaScript engine's business. */
  sizeHint(): void {}

  patchInPlace(from: number, replacement: Iterable<A>, replaced: number): this {
    const start = Math.min(Math.max(from, 0), this.items.length);
    spliceAll(this.items, start, Math.max(replaced, 0), replacement);
    return this;
  }

  filterInPlace(test: Predicate<A>): this {
    return this.patchInPlace(0, this.filtered(test), this.items.length);
  }

  flatMapInPlace(transform: (element: A) => Iterable<A>): this {
    return this.patchInPlace(0, this.flatMapped(transform), this.items.length);
  }

  padToInPlace(length: number, filler: A): this {
    while (this.items.length < length) this.addOne(filler);
    return this;
  }

  takeInPlace(count: number): this {
    this.items.splice(Math.max(count, 0));
    return this;
  }

  dropInPlace(count: number): this {
    this.items.splice(0, count);
    return this;
  }

  takeRightInPlace(count: number): this {
    return this.dropInPlace(this.items.length - Math.max(count, 0));
  }

  dropRightInPlace(count: number): this {
    return this.takeInPlace(this.items.length - count);
  }

  sliceInPlace(from: number, until: number): this {
    return this.takeInPlace(until).dropInPlace(from);
  }

  takeWhileInPlace(test: Predicate<A>): this {
    return this.takeInPlace(this.prefixLength(test));
  }

  dropWhileInPlace(test: Predicate<A>): this {
    return this.dropInPlace(this.prefixLength(test));
  }
}

export class ArrayBufferSeq<A = unknown> extends ScalaBuffer<A> {
  override className(): string {
    return 'ArrayBuffer';
  }
}

export class ListBuffer<A = unknown> extends ScalaBuffer<A> {
  override className(): string {
    return 'ListBuffer';
  }

  protected override badIndex(index: number): Error {
    return new IndexOutOfBoundsException(String(index));
  }

  protected override badChange(index: number, length: number): Error {
    return indexOutOfBounds(index, length);
  }

  protected override emptyMessage(): string {
    return 'next on empty iterator';
  }
}

build.buffer = (elements) => new ArrayBufferSeq(elements);

const PACKAGE = 'scala.collection.mutable';
registerClass(`${PACKAGE}.Seq`, MutableSeq);
registerClass(`${PACKAGE}.IndexedSeq`, MutableSeq);
registerClass(`${PACKAGE}.ArraySeq`, MutableArraySeq);
registerClass(`${PACKAGE}.Buffer`, ScalaBuffer);
registerClass(`${PACKAGE}.ArrayBuffer`, ArrayBufferSeq);
registerClass(`${PACKAGE}.ListBuffer`, ListBuffer);
