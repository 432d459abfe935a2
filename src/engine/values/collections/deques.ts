import { NoSuchElementException } from '../../errors/java-exceptions.js';
import { registerClass } from '../class-registry.js';
import { None, Some, type Option } from '../option.js';
import { ScalaBuffer } from './buffers.js';
import { elementsOf } from './builders.js';
import type { Predicate } from './iterable-once.js';
import { listOf, type List } from './list.js';

function taken<A>(element: Option<A>): A {
  if (element === None) throw new NoSuchElementException('empty collection');
  return element.get();
}

export class ArrayDeque<A = unknown> extends ScalaBuffer<A> {
  override className(): string {
    return 'ArrayDeque';
  }

  removeHeadOption(): Option<A> {
    return this.isEmpty() ? None : new Some(this.items.shift() as A);
  }

  removeLastOption(): Option<A> {
    return this.isEmpty() ? None : new Some(this.items.pop() as A);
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
    return this.prependAll(elementsOf(elements).toReversed());
  }
}

registerClass('scala.collection.mutable.ArrayDeque', ArrayDeque);
registerClass('scala.collection.mutable.Queue', Queue);
registerClass('scala.collection.mutable.Stack', Stack);
