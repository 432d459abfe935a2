import {
  IndexOutOfBoundsException,
  NoSuchElementException,
  UnsupportedOperationException,
} from '../../errors/java-exceptions.js';
import { registerClass, registerObject } from '../class-registry.js';
import { None, Some, type Option } from '../option.js';
import { makeProduct } from '../product.js';
import * as arrays from './array-loops.js';
import { build, elementsOf } from './builders.js';
import { exhausted, ScalaIterator } from './iterator.js';
import { Seq } from './seq.js';

export abstract class List<out A = unknown> extends Seq<A> {
  iterator(): ScalaIterator<A> {
    return new ListIterator(this);
  }

  override className(): string {
    return 'List';
  }

  override foreach(action: (element: A) => unknown): void {
    for (let cell = this as List<A>; cell !== Nil; cell = (cell as Cons<A>).rest) {
      action((cell as Cons<A>).first);
    }
  }

  override toArray(): A[] {
    const elements: A[] = [];
    for (let cell = this as List<A>; cell !== Nil; cell = (cell as Cons<A>).rest) {
      elements.push((cell as Cons<A>).first);
    }
    return elements;
  }

  override foldLeft<B>(zero: B, combine: (result: B, element: A) => B): B {
    let result = zero;
    for (let cell = this as List<A>; cell !== Nil; cell = (cell as Cons<A>).rest) {
      result = combine(result, (cell as Cons<A>).first);
    }
    return result;
  }

  override map<B>(transform: (element: A) => B): List<B> {
    return prependAll(arrays.map(this.toArray(), transform), Nil);
  }

  override filter(test: (element: A) => boolean): List<A> {
    return prependAll(arrays.filter(this.toArray(), test), Nil);
  }

  override isEmpty(): boolean {
    return (this as List<A>) === Nil;
  }

  override size(): number {
    let size = 0;
    for (let cell = this as List<A>; cell !== Nil; cell = (cell as Cons<A>).rest) size++;
    return size;
  }

  override apply(index: number): A {
    const rest = this.drop(index);
    if (index < 0 || rest === Nil) throw new IndexOutOfBoundsException(String(index));
    return rest.head();
  }

  override take(count: number): List<A> {
    return listOf(this.iterator().take(count).toArray());
  }

  override drop(count: number): List<A> {
    let cell = this as List<A>;
    for (let left = count; left > 0 && cell !== Nil; left--) cell = (cell as Cons<A>).rest;
    return cell;
  }

  override prepended(element: A): List<A> {
    return new Cons(element, this);
  }

  override prependedAll(prefix: Iterable<A>): List<A> {
    return prependAll(elementsOf(prefix), this);
  }

  prependedReversed(prefix: List<A>): List<A> {
    return prefix.foldLeft<List<A>>(this, (list, element) => new Cons(element, list));
  }

  override concat(suffix: Iterable<A>): List<A> {
    return prependAll(this.asArray(), suffix instanceof List ? suffix : listOf(suffix));
  }

  override toList(): this {
    return this;
  }

  protected override emptyMessage(operation: string): string {
    return `${operation} of empty list`;
  }
}

export class Cons<A> extends List<A> {
  constructor(
    readonly first: A,
    readonly rest: List<A>,
  ) {
    super();
  }

  override head(): A {
    return this.first;
  }

  override headOption(): Option<A> {
    return new Some(this.first);
  }

  override tail(): List<A> {
    return this.rest;
  }

  next(): List<A> {
    return this.rest;
  }
}

class EmptyList extends List<never> {
  override head(): never {
    throw new NoSuchElementException(this.emptyMessage('head'));
  }

  override headOption(): Option<never> {
    return None;
  }

  override tail(): never {
    throw new UnsupportedOperationException(this.emptyMessage('tail'));
  }

  override knownSize(): number {
    return 0;
  }
}

export const Nil: List<never> = registerObject('scala.collection.immutable.Nil', new EmptyList());

class ListIterator<A> extends ScalaIterator<A> {
  constructor(private rest: List<A>) {
    super();
  }

  hasNext(): boolean {
    return this.rest !== Nil;
  }

  next(): A {
    if (this.rest === Nil) throw exhausted();
    const { first, rest } = this.rest as Cons<A>;
    this.rest = rest;
    return first;
  }
}

function prependAll<A>(elements: readonly A[], rest: List<A>): List<A> {
  let list = rest;
  for (let i = elements.length - 1; i >= 0; i--) list = new Cons(elements[i], list);
  return list;
}

export function listOf<A>(elements: Iterable<A>): List<A> {
  return prependAll(elementsOf(elements), Nil);
}

makeProduct(Cons, '::', ['head', 'next']);
makeProduct(EmptyList, 'Nil', []);
build.list = listOf;

registerClass('scala.collection.immutable.List', List);
registerClass('scala.collection.immutable.Nil$', EmptyList);
registerClass<List>('scala.collection.immutable.::', Cons, {
  displayName: 'scala.collection.immutable.$colon$colon',
  codec: { write: (list) => list.asArray(), read: (elements) => listOf(elements as unknown[]) },
});
