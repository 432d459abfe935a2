import { registerClass } from '../class-registry.js';
import type { Ordering } from '../ordering.js';
import type { Tuple2 } from '../tuples.js';
import { build } from './builders.js';
import type { Predicate } from './iterable-once.js';
import { ScalaIterable } from './iterable.js';
import type { ScalaIterator } from './iterator.js';
import type { ScalaMap } from './map.js';

/** The guard of a `for`: it tests each element just before the body sees it. */
export class WithFilter<A> extends ScalaIterable<A> {
  constructor(
    private readonly source: ScalaIterable<A>,
    private readonly test: Predicate<A>,
  ) {
    super();
  }

  iterator(): ScalaIterator<A> {
    return this.source.iterator().filter(this.test);
  }

  override foreach(action: (element: A) => unknown): void {
    this.source.foreach((element) => this.test(element) && action(element));
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return this.source.buildAny(elements);
  }

  override buildSame(elements: A[]): ScalaIterable<A> {
    return this.source.buildSame(elements);
  }

  /** Only where the source is a map or a sorted set. */
  buildKeyed(elements: Tuple2[], ordering?: Ordering): unknown {
    return (this.source as unknown as ScalaMap).buildKeyed(elements, ordering);
  }

  mapKeyed(transform: (element: A) => Tuple2, ordering?: Ordering): unknown {
    return this.buildKeyed(this.mapped(transform), ordering);
  }

  flatMapKeyed(transform: (element: A) => Iterable<Tuple2>, ordering?: Ordering): unknown {
    return this.buildKeyed(this.flatMapped(transform), ordering);
  }
}

build.withFilter = (source, test) => new WithFilter(source, test);
registerClass('scala.collection.WithFilter', WithFilter);
