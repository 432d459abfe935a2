import { registerClass } from '../class-registry.js';
import { tupleOf } from '../tuples.js';
import { pushAll, type Elements } from './builders.js';
import type { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';

type Spread<R> = (...elements: unknown[]) => R;

/** Several collections walked in step; its functions take one argument from each. */
export class LazyZip {
  constructor(
    private readonly origin: Pick<ScalaIterable, 'buildAny'>,
    private readonly sources: readonly Elements<unknown>[],
  ) {}

  lazyZip(that: Elements<unknown>): LazyZip {
    return new LazyZip(this.origin, [...this.sources, that]);
  }

  map(transform: Spread<unknown>): unknown {
    return this.flatMap((...row) => [transform(...row)]);
  }

  flatMap(transform: Spread<Iterable<unknown>>): unknown {
    const results: unknown[] = [];
    this.foreach((...row) => pushAll(results, transform(...row)));
    return this.origin.buildAny(results);
  }

  filter(test: Spread<boolean>): unknown {
    return this.flatMap((...row) => (test(...row) ? [tupleOf(row)] : []));
  }

  exists(test: Spread<boolean>): boolean {
    return iteratorOf(this.rows()).exists((row) => test(...row));
  }

  forall(test: Spread<boolean>): boolean {
    return iteratorOf(this.rows()).forall((row) => test(...row));
  }

  foreach(action: Spread<unknown>): void {
    for (const row of this.rows()) action(...row);
  }

  iterator(): ScalaIterator {
    return iteratorOf(this.rows()).map(tupleOf);
  }

  private *rows(): Generator<unknown[]> {
    const readers = this.sources.map((source) => source.iterator());
    while (readers.every((reader) => reader.hasNext()))
      yield readers.map((reader) => reader.next());
  }
}

registerClass('scala.collection.LazyZip2', LazyZip);
registerClass('scala.collection.LazyZip3', LazyZip);
