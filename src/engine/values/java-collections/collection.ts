import {
  IllegalStateException,
  NoSuchElementException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { ConcurrentModificationException } from '../collections/buffers.js';
import { elementsOf } from '../collections/builders.js';
import { javaEquals } from '../equality.js';
import { toText } from '../to-text.js';
import { JavaStream, type Consumer, type JavaPredicate } from './stream.js';

export function readOnly(): Error {
  return new UnsupportedOperationException();
}

export abstract class JavaIterator<A = unknown> {
  abstract hasNext(): boolean;
  abstract next(): A;

  remove(): void {
    throw new UnsupportedOperationException('remove');
  }

  hasMoreElements(): boolean {
    return this.hasNext();
  }

  nextElement(): A {
    return this.next();
  }

  forEachRemaining(action: Consumer<A>): void {
    while (this.hasNext()) action.accept(this.next());
  }
}

/** Walks the elements as they were at the start, and fails if others change their number. */
class CollectionIterator<A> extends JavaIterator<A> {
  private readonly elements: readonly A[];
  private position = 0;
  private removedCount = 0;
  private canRemove = false;

  constructor(private readonly owner: JavaCollection<A>) {
    super();
    this.elements = owner.asArray().slice();
  }

  hasNext(): boolean {
    return this.position - this.removedCount !== this.owner.size();
  }

  next(): A {
    if (this.owner.size() !== this.elements.length - this.removedCount) {
      throw new ConcurrentModificationException();
    }
    if (this.position >= this.elements.length) throw new NoSuchElementException();
    this.canRemove = true;
    return this.elements[this.position++];
  }

  override remove(): void {
    if (!this.canRemove) throw new IllegalStateException();
    this.canRemove = false;
    const index = this.position - 1;
    this.owner.removeOccurrence(this.elements[index], index - this.removedCount);
    this.removedCount++;
  }
}

export abstract class JavaCollection<A = unknown> implements Iterable<A> {
  abstract asArray(): readonly A[];

  add(_element: A): boolean {
    throw readOnly();
  }

  /** Removes the element that iteration gives at `index`. */
  abstract removeOccurrence(element: A, index: number): void;

  [Symbol.iterator](): Iterator<A> {
    return this.asArray().values();
  }

  iterator(): JavaIterator<A> {
    return new CollectionIterator(this);
  }

  size(): number {
    return this.asArray().length;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  contains(value: unknown): boolean {
    return this.asArray().some((element) => javaEquals(value, element));
  }

  containsAll(values: Iterable<unknown>): boolean {
    return elementsOf(values).every((value) => this.contains(value));
  }

  addAll(elements: Iterable<A>): boolean {
    return (
      elementsOf(elements)
        .slice()
        .filter((element) => this.add(element)).length > 0
    );
  }

  remove(value: unknown): boolean {
    const index = this.asArray().findIndex((element) => javaEquals(value, element));
    if (index >= 0) this.removeOccurrence(this.asArray()[index], index);
    return index >= 0;
  }

  removeIf(predicate: JavaPredicate<A>): boolean {
    const before = this.size();
    const doomed = [...this.asArray().entries()].filter(([, element]) => predicate.test(element));
    for (const [index, element] of doomed.reverse()) this.removeOccurrence(element, index);
    return this.size() < before;
  }

  removeAll(others: JavaCollection): boolean {
    return this.removeIf({ test: (element) => others.contains(element) });
  }

  retainAll(others: JavaCollection): boolean {
    return this.removeIf({ test: (element) => !others.contains(element) });
  }

  clear(): void {
    this.removeIf({ test: () => true });
  }

  forEach(action: Consumer<A>): void {
    this.iterator().forEachRemaining(action);
  }

  stream(): JavaStream<A> {
    return new JavaStream(this.asArray());
  }

  toArray(target: unknown[] = []): unknown[] {
    const elements = this.asArray();
    return target.length < elements.length ? elements.slice() : Object.assign(target, elements);
  }

  toString(): string {
    return `[${this.asArray().map(toText).join(', ')}]`;
  }
}

registerClass('java.util.Iterator', JavaIterator, { serializable: false });
registerClass('java.util.Enumeration', JavaIterator, { serializable: false });
registerClass('java.util.Collection', JavaCollection);
registerClass('java.lang.Iterable', JavaCollection);
