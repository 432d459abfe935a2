import {
  IndexOutOfBoundsException,
  NoSuchElementException,
  RuntimeException,
} from '../../errors/java-exceptions.js';
import { exceptionClass } from '../../errors/throwable.js';
import { registerClass } from '../class-registry.js';
import { elementsOf, pushChecked } from '../collections/builders.js';
import { PriorityQueue } from '../collections/priority-queue.js';
import { javaEquals } from '../equality.js';
import { javaListHash } from '../hashing.js';
import { mixIn } from '../mix-in.js';
import type { Comparator } from '../ordering.js';
import { JavaCollection, readOnly, type JavaIterator } from './collection.js';
import { orderingOf, type JavaFunction } from './stream.js';

const EmptyStackException = exceptionClass('java.util.EmptyStackException', RuntimeException);

export type Freedom = 'open' | 'fixed size' | 'read only';

export class JavaList<A = unknown> extends JavaCollection<A> {
  /** It shares the array with whatever it is a view of. */
  constructor(
    readonly items: A[],
    readonly freedom: Freedom = 'open',
  ) {
    super();
  }

  asArray(): readonly A[] {
    return this.items;
  }

  get(index: number): A {
    return this.items[this.checked(index)];
  }

  set(index: number, element: A): A {
    if (this.freedom === 'read only') throw readOnly();
    const old = this.get(index);
    this.items[index] = element;
    return old;
  }

  override add(element: A): boolean {
    pushChecked(this.resizable(), element);
    return true;
  }

  insert(index: number, element: A): void {
    if (index < 0 || index > this.resizable().length) {
      throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${this.size()}`);
    }
    this.items.splice(index, 0, element);
  }

  insertAll(index: number, elements: JavaCollection<A>): boolean {
    const added = elements.asArray().slice();
    added.forEach((element, offset) => this.insert(index + offset, element));
    return added.length > 0;
  }

  removeAt(index: number): A {
    return this.resizable().splice(this.checked(index), 1)[0];
  }

  removeOccurrence(_element: A, index: number): void {
    this.removeAt(index);
  }

  indexOf(value: unknown): number {
    return this.items.findIndex((element) => javaEquals(value, element));
  }

  lastIndexOf(value: unknown): number {
    return this.items.findLastIndex((element) => javaEquals(value, element));
  }

  /** A copy that refuses changes, where Java's view would pass them on. */
  subList(from: number, until: number): JavaList<A> {
    if (from < 0 || from > until || until > this.size()) {
      throw new IndexOutOfBoundsException(`fromIndex = ${from}, toIndex = ${until}`);
    }
    return new JavaList(this.items.slice(from, until), 'read only');
  }

  sort(comparator?: Comparator<A> | null): void {
    this.setAll(orderingOf(comparator).sortArray(this.items.slice()));
  }

  replaceAll(transform: JavaFunction<A, A>): void {
    this.setAll(this.items.map((element) => transform.apply(element)));
  }

  setAll(elements: readonly A[]): void {
    elements.forEach((element, index) => this.set(index, element));
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaList) || other.size() !== this.size()) return false;
    return this.items.every((element, index) => javaEquals(element, other.items[index]));
  }

  hashCode(): number {
    return javaListHash(this.items);
  }

  private resizable(): A[] {
    if (this.freedom !== 'open') throw readOnly();
    return this.items;
  }

  private checked(index: number): number {
    if (index >= 0 && index < this.items.length) return index;
    throw new IndexOutOfBoundsException(
      `Index ${index} out of bounds for length ${this.items.length}`,
    );
  }
}

export class ArrayList<A = unknown> extends JavaList<A> {
  /** A number is a capacity. */
  constructor(source: Iterable<A> | number = 0) {
    super(typeof source === 'number' ? [] : elementsOf(source).slice());
  }

  clone(): this {
    return new (this.constructor as new (source: this) => this)(this);
  }
}

abstract class QueueOperations<A> extends JavaCollection<A> {
  offer(element: A): boolean {
    return this.add(element);
  }

  peek(): A | null {
    return this.isEmpty() ? null : this.asArray()[0];
  }

  poll(): A | null {
    return this.isEmpty() ? null : this.removeFirst();
  }

  getFirst(): A {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.asArray()[0];
  }

  removeFirst(): A {
    const first = this.getFirst();
    this.removeOccurrence(first, 0);
    return first;
  }
}

class LinkedList<A> extends ArrayList<A> {
  addFirst(element: A): boolean {
    this.insert(0, element);
    return true;
  }

  descendingIterator(): JavaIterator<A> {
    return new JavaList(this.items.toReversed(), 'read only').iterator();
  }

  peekLast(): A | null {
    return this.isEmpty() ? null : this.getLast();
  }

  pollLast(): A | null {
    return this.isEmpty() ? null : this.removeLast();
  }

  getLast(): A {
    if (this.isEmpty()) throw new NoSuchElementException();
    return this.get(this.size() - 1);
  }

  removeLast(): A {
    this.getLast();
    return this.removeAt(this.size() - 1);
  }
}
mixIn(LinkedList, QueueOperations);

class Stack<A> extends ArrayList<A> {
  push(element: A): A {
    this.add(element);
    return element;
  }

  peek(): A {
    if (this.isEmpty()) throw new EmptyStackException();
    return this.get(this.size() - 1);
  }

  pop(): A {
    this.peek();
    return this.removeAt(this.size() - 1);
  }

  search(value: unknown): number {
    return this.contains(value) ? this.size() - this.lastIndexOf(value) : -1;
  }
}

class JavaPriorityQueue<A> extends QueueOperations<A> {
  private readonly heap: PriorityQueue<A>;

  /** Takes a capacity, a comparator, both, or a collection. */
  constructor(...args: (number | Comparator<A> | JavaCollection<A>)[]) {
    super();
    const given = args.find((arg) => typeof arg !== 'number');
    const isCollection = given instanceof JavaCollection;
    this.heap = new PriorityQueue(orderingOf(isCollection ? null : given).reverse());
    if (isCollection) this.heap.addAll(given);
  }

  asArray(): readonly A[] {
    return this.heap.asArray();
  }

  override add(element: A): boolean {
    this.heap.addOne(element);
    return true;
  }

  removeOccurrence(element: A): void {
    this.heap.removeAt(this.asArray().indexOf(element));
  }
}

registerClass('java.util.List', JavaList);
registerClass('java.util.ArrayList', ArrayList);
registerClass('java.util.LinkedList', LinkedList);
registerClass('java.util.ArrayDeque', class extends LinkedList<unknown> {});
registerClass('java.util.concurrent.ConcurrentLinkedQueue', class extends LinkedList<unknown> {});
registerClass('java.util.Vector', class extends ArrayList {});
registerClass('java.util.Stack', Stack);
registerClass('java.util.PriorityQueue', JavaPriorityQueue);
