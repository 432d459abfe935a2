import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { None, Some, type Option } from '../option.js';
import { Tuple2 } from '../tuples.js';
import { Vector } from './indexed-seqs.js';
import type { ScalaIterator } from './iterator.js';
import { Seq } from './seq.js';

export class ImmutableQueue<A = unknown> extends Seq<A> {
  constructor(private readonly waiting: Vector<A>) {
    super();
  }

  override buildAny<B>(elements: B[]): Seq<B> {
    return new ImmutableQueue(new Vector(elements));
  }

  override className(): string {
    return 'Queue';
  }

  iterator(): ScalaIterator<A> {
    return this.waiting.iterator();
  }

  override size(): number {
    return this.waiting.length();
  }

  override slice(from: number, until: number): ImmutableQueue<A> {
    return new ImmutableQueue(this.waiting.slice(from, until));
  }

  override appended(element: A): ImmutableQueue<A> {
    return this.concat([element]);
  }

  override concat(suffix: Iterable<A>): ImmutableQueue<A> {
    return new ImmutableQueue(this.waiting.concat(suffix));
  }

  dequeueOption(): Option<Tuple2> {
    return this.isEmpty() ? None : new Some(new Tuple2(this.head(), this.tail()));
  }

  dequeue(): Tuple2 {
    if (this.isEmpty()) throw new NoSuchElementException('dequeue on empty queue');
    return this.dequeueOption().get();
  }

  override tail(): ImmutableQueue<A> {
    if (this.isEmpty()) throw new NoSuchElementException(this.emptyMessage('tail'));
    return this.slice(1, this.size());
  }

  protected override emptyMessage(operation: string): string {
    return `${operation} on empty queue`;
  }

  override toSeq(): this {
    return this;
  }
}

registerClass('scala.collection.immutable.Queue', ImmutableQueue);
