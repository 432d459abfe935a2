import { stringHash, unorderedHash } from '../hashing.js';
import type { Ordering } from '../ordering.js';
import type { Tuple2 } from '../tuples.js';
import { combinations } from './arrangements.js';
import { build, tabulate } from './builders.js';
import type { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';
import { Keyed } from './keyed.js';
import { keyEntry, type Table } from './table.js';

const SET_SEED = stringHash('Set');

export abstract class ScalaSet<out A = unknown> extends Keyed<A> {
  buildKeyed(elements: readonly unknown[], _ordering?: Ordering): Keyed {
    return build.set(elements);
  }

  override buildAny<B>(elements: B[]): ScalaIterable<B> {
    return this.buildKeyed(elements) as Keyed<B>;
  }

  elementOf(entry: Tuple2): A {
    return entry._1 as A;
  }

  entryOf(element: A): Tuple2 {
    return keyEntry(element);
  }

  override className(): string {
    return 'Set';
  }

  apply(element: unknown): boolean {
    return this.contains(element);
  }

  intersect(that: ScalaSet): ScalaIterable<A> {
    return this.filter((element) => that.contains(element));
  }

  diff(that: ScalaSet): ScalaIterable<A> {
    return this.filter((element) => !that.contains(element));
  }

  xor(that: ScalaSet): ScalaIterable<A> {
    return this.buildSame([...this.diff(that), ...that.diff(this)] as A[]);
  }

  subsetOf(that: ScalaSet): boolean {
    return this.forall((element) => that.contains(element));
  }

  subsets(size?: number): ScalaIterator<ScalaIterable<A>> {
    const elements = this.asArray();
    const sizes = size === undefined ? tabulate(elements.length + 1, (each) => each) : [size];
    return iteratorOf(sizes)
      .flatMap((each) => combinations(elements, each))
      .map((chosen) => this.buildSame(chosen));
  }

  equals(other: unknown): boolean {
    return other instanceof ScalaSet && other.size() === this.size() && this.subsetOf(other);
  }

  hashCode(): number {
    return unorderedHash(this.asArray(), SET_SEED);
  }
}

/** The keys of a map, which follow its changes. */
export class KeySet<A> extends ScalaSet<A> {
  constructor(readonly table: Table) {
    super();
  }
}
