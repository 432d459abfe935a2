import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import type { Ordering } from '../ordering.js';
import { ArrayBufferSeq } from './buffers.js';
import { pushAll, tabulate } from './builders.js';
import { Queue } from './deques.js';
import { ArraySeq } from './indexed-seqs.js';
import { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';

/** A binary max-heap. It moves elements as Scala's does, since users see the heap's order. */
export class PriorityQueue<A = unknown> extends ScalaIterable<A> {
  private readonly heap: A[] = [];

  constructor(private readonly order: Ordering<A>) {
    super();
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return new ArrayBufferSeq(elements);
  }

  override buildSame(elements: A[]): PriorityQueue<A> {
    return new PriorityQueue(this.order).addAll(elements);
  }

  override className(): string {
    return 'PriorityQueue';
  }

  iterator(): ScalaIterator<A> {
    return iteratorOf(this.heap);
  }

  override knownSize(): number {
    return this.heap.length;
  }

  ord(): Ordering<A> {
    return this.order;
  }

  addOne(element: A): this {
    this.siftUp(this.heap.push(element) - 1);
    return this;
  }

  addAll(elements: Iterable<A>): this {
    const { heap } = this;
    const oldSize = heap.length;
    pushAll(heap, elements);
    const isFewAdded = oldSize > 1 && heap.length - oldSize < 5;
    if (isFewAdded) for (let index = oldSize; index < heap.length; index++) this.siftUp(index);
    else for (let index = (heap.length >> 1) - 1; index >= 0; index--) this.siftDown(index);
    return this;
  }

  addSeveral(first: A, second: A, rest: readonly A[]): this {
    return this.addOne(first).addOne(second).addAll(rest);
  }

  dequeue(): A {
    const { heap } = this;
    if (heap.length === 0) throw new NoSuchElementException('no element to remove from heap');
    return this.removeAt(0);
  }

  removeAt(index: number): A {
    const { heap } = this;
    this.swap(index, heap.length - 1);
    const removed = heap.pop() as A;
    if (index < heap.length) {
      this.siftDown(index);
      this.siftUp(index);
    }
    return removed;
  }

  dequeueAll(): ArraySeq<A> {
    return new ArraySeq(tabulate(this.heap.length, () => this.dequeue()));
  }

  clear(): void {
    this.heap.length = 0;
  }

  clone(): PriorityQueue<A> {
    const copy = new PriorityQueue(this.order);
    pushAll(copy.heap, this.heap);
    return copy;
  }

  reverse(): PriorityQueue<A> {
    return new PriorityQueue(this.order.reverse()).addAll(this.heap.toReversed());
  }

  reverseIterator(): ScalaIterator<A> {
    return iteratorOf(this.heap.toReversed());
  }

  toQueue(): Queue<A> {
    return new Queue(this.toArray());
  }

  protected override emptyMessage(): string {
    return 'queue is empty';
  }

  private siftUp(start: number): void {
    const { heap, order } = this;
    for (let index = start; index > 0; index = (index - 1) >> 1) {
      const parent = (index - 1) >> 1;
      if (!order.lt(heap[parent], heap[index])) return;
      this.swap(parent, index);
    }
  }

  private siftDown(start: number): void {
    const { heap, order } = this;
    for (let index = start, child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && order.lt(heap[child], heap[child + 1])) child++;
      if (order.gteq(heap[index], heap[child])) return;
      this.swap(index, child);
      index = child;
    }
  }

  private swap(left: number, right: number): void {
    const { heap } = this;
    [heap[left], heap[right]] = [heap[right], heap[left]];
  }
}

registerClass('scala.collection.mutable.PriorityQueue', PriorityQueue);
