import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { None, Some, type Option } from '../option.js';
import { ScalaBuffer, spliceAll } from './buffers.js';
import { elementsOf, pushAll, pushChecked } from './builders.js';
import type { Predicate } from './iterable-once.js';
import { listOf, type List } from './list.js';

function taken<A>(element: Option<A>): A {
  if (element === None) throw new NoSuchElementException('empty collection');
  return element.get();
}

/** When `near` runs out it gets half of `far`, so that each element moves seldom. */
function takeEnd<A>(near: A[], far: A[]): Option<A> {
  if (near.length === 0) pushAll(near, far.splice(0, Math.ceil(far.length / 2)).reverse());
  return near.length === 0 ? None : new Some(near.pop() as A);
}

/** Work at the front uses a second, reversed array. Any other use of `items` joins the two again. */
export class ArrayDeque<A = unknown> extends ScalaBuffer<A> {
  private readonly front: A[] = [];
  declare private back: A[];

  static {
    Object.defineProperty(this.prototype, 'items', {
      get(this: ArrayDeque) {
        if (this.front.length > 0) spliceAll(this.back, 0, 0, this.front.splice(0).reverse());
        return this.back;
      },
      set(this: ArrayDeque, items: unknown[]) {
        this.back = items;
      },
    });
  }

  override length(): number {
    return this.front.length + this.back.length;
  }

  protected override elementAt(index: number): A {
    const { front, back } = this;
    return index < front.length ? front[front.length - 1 - index] : back[index - front.length];
  }

  override addOne(element: A): this {
    pushChecked(this.back, element);
    return this;
  }

  override addAll(elements: Iterable<A>): this {
    pushAll(this.back, elementsOf(elements).slice());
    return this;
  }

  override prepend(element: A): this {
    pushChecked(this.front, element);
    return this;
  }

  override className(): string {
    return 'ArrayDeque';
  }

  removeHeadOption(): Option<A> {
    return takeEnd(this.front, this.back);
  }

  removeLastOption(): Option<A> {
    return takeEnd(this.back, this.front);
  }

  removeHead(): A {
    return taken(this.removeHeadOption());
  }

  removeLast(): A {
    return taken(this.removeLastOption());
  }

  removeHeadWhile(test: Predicate<A>): List<A> {
    return listOf(this.items.splice(0, this.prefixLength(test)));
  }

  removeLastWhile(test: Predicate<A>): List<A> {
    return listOf(this.items.splice(this.lastIndexWhere((each) => !test(each)) + 1).reverse());
  }

  removeFirst(test: Predicate<A>): Option<A> {
    const index = this.indexWhere(test);
    return index < 0 ? None : new Some(this.remove(index));
  }

  removeAll(test: Predicate<A> = () => true): List<A> {
    const removed: A[] = [];
    this.filterInPlace((element) => !test(element) || removed.push(element) < 0);
    return listOf(removed);
  }
}

export class Queue<A = unknown> extends ArrayDeque<A> {
  override className(): string {
    return 'Queue';
  }
}

export class Stack<A = unknown> extends ArrayDeque<A> {
  override className(): string {
    return 'Stack';
  }

  pushSeveral(first: A, second: A, rest: readonly A[]): this {
    return this.pushAll([first, second, ...rest]);
  }

  pushAll(elements: Iterable<A>): this {
    for (const element of elementsOf(elements).slice()) this.prepend(element);
    return this;
  }
}

registerClass('scala.collection.mutable.ArrayDeque', ArrayDeque);
registerClass('scala.collection.mutable.Queue', Queue);
registerClass('scala.collection.mutable.Stack', Stack);
