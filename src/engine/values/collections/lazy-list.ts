import {
  NoSuchElementException,
  RuntimeException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { toText } from '../to-text.js';
import { build } from './builders.js';
import { exhausted, iteratorOf, ScalaIterator } from './iterator.js';
import { deferOperations, type Deferring } from './lazy-operations.js';
import { Seq } from './seq.js';

export type Cell<A> = { readonly first: A; readonly rest: LazyList<A> } | null;

function selfReferential(): never {
  throw new RuntimeException('A LazyList needs one of its elements to compute that same element.');
}

export class LazyList<A = unknown> extends Seq<A> implements Deferring {
  constructor(protected state: Cell<A> | (() => Cell<A>)) {
    super();
  }

  /** Stream inherits from this class here, but in Scala it is no LazyList. */
  static [Symbol.hasInstance](value: unknown): boolean {
    const isInstance = Function.prototype[Symbol.hasInstance].call(this, value);
    return isInstance && (this !== LazyList || !(value instanceof Stream));
  }

  cell(): Cell<A> {
    const { state } = this;
    if (typeof state !== 'function') return state;
    this.state = selfReferential;
    try {
      return (this.state = state());
    } catch (error) {
      this.state = state;
      throw error;
    }
  }

  /** A list of this class that is computed on first use. */
  suspended<B>(cell: () => Cell<B>): LazyList<B> {
    return new LazyList(cell);
  }

  /** Evaluates as much as the class does at once: for a LazyList, nothing. */
  started(): this {
    return this;
  }

  deferred<B>(elements: () => ScalaIterator<B>): LazyList<B> {
    // Only an empty list is kept alive by the result, so that elements already read can be freed.
    const maker = this.suspended<B>(() => null);
    const cellOf = (source: ScalaIterator<B>): Cell<B> =>
      source.hasNext()
        ? { first: source.next(), rest: maker.suspended(() => cellOf(source)) }
        : null;
    return maker.suspended(() => cellOf(elements())).started();
  }

  cons(first: () => A, rest: () => LazyList<A>): LazyList<A> {
    const cell = (): Cell<A> => ({ first: first(), rest: this.suspended(() => rest().cell()) });
    return this.suspended(cell).started();
  }

  override buildAny<B>(elements: B[]): LazyList<B> {
    return this.deferred(() => iteratorOf(elements));
  }

  override className(): string {
    return 'LazyList';
  }

  iterator(): ScalaIterator<A> {
    return new LazyListIterator(this);
  }

  override isEmpty(): boolean {
    return this.cell() === null;
  }

  override head(): A {
    const cell = this.cell();
    if (cell === null) throw new NoSuchElementException(this.emptyMessage('head'));
    return cell.first;
  }

  override tail(): LazyList<A> {
    const cell = this.cell();
    if (cell === null) throw new UnsupportedOperationException(this.emptyMessage('tail'));
    return cell.rest.started();
  }

  override drop(count: number): LazyList<A> {
    const remainder = (): Cell<A> => {
      let cell = this.cell();
      for (let left = count; left > 0 && cell !== null; left--) cell = cell.rest.cell();
      return cell;
    };
    return this.suspended(remainder).started();
  }

  lazyAppendedAll(suffix: () => Iterable<A>): LazyList<A> {
    return this.deferred(() => this.iterator().concat(suffix));
  }

  force(): this {
    this.foreach(() => undefined);
    return this;
  }

  override toSeq(): this {
    return this;
  }

  override toString(): string {
    const texts: string[] = [];
    const seen = new Set<Cell<A>>();
    let { state } = this;
    for (; state !== null && typeof state !== 'function'; state = state.rest.state) {
      if (seen.has(state)) break;
      seen.add(state);
      texts.push(toText(state.first));
    }
    if (state !== null) texts.push(typeof state === 'function' ? '<not computed>' : '<cycle>');
    return `${this.className()}(${texts.join(', ')})`;
  }

  protected override emptyMessage(operation: string): string {
    return `${operation} of empty lazy list`;
  }
}
deferOperations(LazyList.prototype);

/** The older lazy list, whose head is always computed. */
export class Stream<A = unknown> extends LazyList<A> {
  override suspended<B>(cell: () => Cell<B>): LazyList<B> {
    return new Stream(cell);
  }

  override started(): this {
    this.cell();
    return this;
  }

  override className(): string {
    return 'Stream';
  }
}

class LazyListIterator<A> extends ScalaIterator<A> {
  constructor(private rest: LazyList<A>) {
    super();
  }

  hasNext(): boolean {
    return this.rest.cell() !== null;
  }

  next(): A {
    const cell = this.rest.cell();
    if (cell === null) throw exhausted();
    this.rest = cell.rest;
    return cell.first;
  }
}

export const emptyLazyList = new LazyList<never>(null);
export const emptyStream = new Stream<never>(null);

build.stream = (elements) => emptyStream.deferred(() => elements);

for (const empty of [emptyLazyList, emptyStream]) {
  const implementation = empty.constructor as typeof LazyList;
  registerClass<LazyList>(`scala.collection.immutable.${empty.className()}`, implementation, {
    codec: { write: (list) => list.toArray(), read: (items) => empty.buildAny(items as unknown[]) },
  });
}
