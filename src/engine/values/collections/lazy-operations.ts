import { Tuple2 } from '../tuples.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import { iteratorOf, type ScalaIterator } from './iterator.js';

/** A collection that computes an operation's result only as it is read. */
export interface Deferring {
  iterator(): ScalaIterator;
  deferred(elements: () => ScalaIterator, operation: string): ScalaIterable;
}

type Operation = (source: ScalaIterator, ...args: never[]) => ScalaIterator;

const AS_ON_ITERATORS = [
  'map',
  'flatMap',
  'flatten',
  'collect',
  'filter',
  'filterNot',
  'withFilter',
  'tapEach',
  'take',
  'drop',
  'slice',
  'takeWhile',
  'dropWhile',
  'zip',
  'zipAll',
  'zipWithIndex',
  'scanLeft',
  'distinctBy',
  'padTo',
  'patch',
] as const;

const OPERATIONS: Record<string, Operation> = {
  concat: (source, suffix: Iterable<unknown>) => source.concat(() => suffix),
  appended: (source, element: unknown) => source.concat(() => [element]),
  prepended: (source, element: unknown) => iteratorOf([element]).concat(() => source),
  prependedAll: (source, prefix: Iterable<unknown>) => iteratorOf(prefix).concat(() => source),
};
for (const name of AS_ON_ITERATORS) {
  OPERATIONS[name] = (source, ...args) =>
    Reflect.apply(source[name], source, args) as ScalaIterator;
}

/** Replaces the strict operations of a class with the iterator's lazy ones. */
export function deferOperations(prototype: Deferring): void {
  const methods = prototype as unknown as Record<string, unknown>;
  for (const [name, operation] of Object.entries(OPERATIONS)) {
    if (Object.hasOwn(prototype, name)) continue;
    methods[name] = function (this: Deferring, ...args: never[]): ScalaIterable {
      return this.deferred(() => operation(this.iterator(), ...args), name);
    };
  }
  methods.partition = function (this: ScalaIterable, test: Predicate<unknown>): Tuple2 {
    return new Tuple2(this.filter(test), this.filterNot(test));
  };
  methods.unzip = function (this: ScalaIterable, asPair: (element: unknown) => Tuple2): Tuple2 {
    return new Tuple2(
      this.map((each) => asPair(each)._1),
      this.map((each) => asPair(each)._2),
    );
  };
  methods.span = function (this: ScalaIterable, test: Predicate<unknown>): Tuple2 {
    return new Tuple2(this.takeWhile(test), this.dropWhile(test));
  };
}
