/** The companion objects that make collections. */
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import {
  elementsOf,
  knownSizeOf,
  pushAll,
  tabulate,
} from '../../../../engine/values/collections/builders.js';
import {
  iteratorOf,
  NumericRange,
  seqOf,
  type ScalaIterator,
} from '../../../../engine/values/collections/index.js';
import type { Numeric } from '../../../../engine/values/numeric.js';
import { Some, type Option } from '../../../../engine/values/option.js';
import type { Ordering } from '../../../../engine/values/ordering.js';
import { defaultText, toText } from '../../../../engine/values/to-text.js';
import type { Tuple2 } from '../../../../engine/values/tuples.js';

/** Keeps the array. `knownSize` is -1 where the source could not tell it beforehand. */
export type Maker = (elements: never[], ordering: Ordering, knownSize: number) => unknown;

export class Builder {
  private elements: unknown[] = [];

  constructor(
    private readonly factory: Factory,
    private readonly ordering?: Ordering,
    private readonly text?: string,
  ) {}

  addOne(element: unknown): this {
    this.elements.push(element);
    return this;
  }

  addAll(elements: Iterable<unknown>): this {
    pushAll(this.elements, elements);
    return this;
  }

  addSeveral(first: unknown, second: unknown, rest: unknown[]): this {
    return this.addAll([first, second, ...rest]);
  }

  clear(): void {
    this.elements = [];
  }

  /** Capacity is the JavaScript engine's business. */
  sizeHint(): void {}

  length(): number {
    return this.elements.length;
  }

  result(): unknown {
    return this.factory.from(iteratorOf(this.elements.values()), this.ordering);
  }

  /** A List's builder is a ListBuffer. */
  toString(): string {
    const text = this.text ?? toText(this.result());
    if (text.startsWith('List(')) return text.replace('List', 'ListBuffer');
    return this.text ?? defaultText(this);
  }
}
registerClass('scala.collection.mutable.Builder', Builder);
registerClass('scala.collection.mutable.ArrayBuilder', Builder);

export class Factory {
  constructor(private readonly make: Maker) {}

  from(source: Iterable<unknown>, ordering?: Ordering): unknown {
    const knownSize = knownSizeOf(source);
    const elements = elementsOf(source).slice() as never[];
    return this.make(elements, ordering!, knownSize);
  }

  apply(elements: unknown[], ordering?: Ordering): unknown {
    return this.make(elements as never[], ordering!, elements.length);
  }

  empty(ordering?: Ordering): unknown {
    return this.from([], ordering);
  }

  single(element: unknown): unknown {
    return this.from([element]);
  }

  newBuilder(ordering?: Ordering): Builder {
    return new Builder(this, ordering);
  }

  unapplySeq(sequence: Iterable<unknown>): Option {
    return new Some(Array.isArray(sequence) ? seqOf(sequence) : sequence);
  }

  concat(parts: Iterable<unknown>[]): unknown {
    return this.from(iteratorOf(parts).flatMap((part) => part));
  }

  iterate<A>(start: A, length: number, next: (element: A) => A): unknown {
    return this.from(iteratorOf(iterating(start, next)).take(length));
  }

  unfold<S>(start: S, step: (state: S) => Option<Tuple2<unknown, S>>): unknown {
    return this.from(iteratorOf(unfolding(start, step)));
  }

  range<A>(start: A, end: A, numeric: Numeric<A>): unknown {
    return this.rangeBy(start, end, numeric.one(), numeric);
  }

  rangeBy<A>(start: A, end: A, step: A, numeric: Numeric<A>): unknown {
    return this.from(new NumericRange(start, end, step, false, numeric));
  }

  fill(...args: unknown[]): unknown {
    return this.tabulate(...args);
  }

  /** Takes one size for each dimension, then the element, then for an array its ClassTag. */
  tabulate(...args: unknown[]): unknown {
    if (typeof args[1] === 'function')
      return this.from(this.generated(args[0] as number, args[1] as () => unknown));
    const element = args.find((arg) => typeof arg === 'function') as (...at: number[]) => unknown;
    const [size, ...inner] = args.filter((arg) => typeof arg === 'number');
    const row = (index: number): unknown =>
      this.tabulate(...inner, (...rest: number[]) => element(index, ...rest));
    return this.from(this.generated(size, inner.length === 0 ? element : row));
  }

  tabulateSorted(size: number, element: (index: number) => unknown, ordering: Ordering): unknown {
    return this.from(tabulate(size, element), ordering);
  }

  protected generated(size: number, element: (index: number) => unknown): Iterable<unknown> {
    return tabulate(size, element);
  }
}

/** For iterators and lazy lists, which may be endless. */
export class LazyFactory extends Factory {
  constructor(private readonly wrap: (elements: ScalaIterator) => unknown) {
    super((elements) => wrap(iteratorOf(elements)));
  }

  override from(source: Iterable<unknown>): unknown {
    return this.wrap(iteratorOf(source));
  }

  count(start: number, step = 1): unknown {
    return this.iterateForever(start, (value) => (value + step) | 0);
  }

  iterateForever<A>(start: A, next: (element: A) => A): unknown {
    return this.from(iterating(start, next));
  }

  continually(element: () => unknown): unknown {
    return this.from(this.generated(Infinity, () => element()));
  }

  protected override generated(
    size: number,
    element: (index: number) => unknown,
  ): Iterable<unknown> {
    const indexes = iteratorOf(iterating(0, (index) => index + 1));
    return indexes.take(size).map(element);
  }
}

function* iterating<A>(start: A, next: (element: A) => A): Generator<A> {
  for (let element = start; ; element = next(element)) yield element;
}

function* unfolding<S>(
  start: S,
  step: (state: S) => Option<Tuple2<unknown, S>>,
): Generator<unknown> {
  for (let next = step(start); next.isDefined(); next = step(next.get()._2)) yield next.get()._1;
}

/** Each of `names`, within `scala.collection`, is the same factory. */
export function defineFactory(names: string, make: Maker | Factory, extras: object = {}): Factory {
  const factory = Object.assign(make instanceof Factory ? make : new Factory(make), extras);
  for (const name of names.split(' ')) registerObject(`scala.collection.${name}`, factory);
  return factory;
}
