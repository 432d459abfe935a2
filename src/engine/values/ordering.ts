import { ClassCastException, NullPointerException } from '../errors/java-exceptions.js';
import { BoxedDouble, BoxedFloat, BoxedNumber, unboxDouble } from './boxes.js';
import { registerClass, registerObject } from './class-registry.js';
import type { Product } from './hashing.js';
import { Some, type Option } from './option.js';
import { classNameOf } from './to-text.js';

export interface Comparator<T> {
  compare(left: T, right: T): number;
}

export abstract class Ordering<T = unknown> implements Comparator<T> {
  abstract compare(left: T, right: T): number;

  /** A stable sort, in place. */
  sortArray(values: T[]): T[] {
    return values.sort((left, right) => this.compare(left, right));
  }

  tryCompare(left: T, right: T): Option<number> {
    return new Some(this.compare(left, right));
  }

  lt(left: T, right: T): boolean {
    return this.compare(left, right) < 0;
  }

  lteq(left: T, right: T): boolean {
    return this.compare(left, right) <= 0;
  }

  gt(left: T, right: T): boolean {
    return this.compare(left, right) > 0;
  }

  gteq(left: T, right: T): boolean {
    return this.compare(left, right) >= 0;
  }

  equiv(left: T, right: T): boolean {
    return this.compare(left, right) === 0;
  }

  max(left: T, right: T): T {
    return this.gteq(left, right) ? left : right;
  }

  min(left: T, right: T): T {
    return this.lteq(left, right) ? left : right;
  }

  reverse(): Ordering<T> {
    return new ReverseOrdering(this);
  }

  on<U>(key: (value: U) => unknown): Ordering<U> {
    return new KeyOrdering(key, this as Ordering);
  }

  orElse(next: Comparator<T>): Ordering<T> {
    return new ChainedOrdering(this, next);
  }

  orElseBy<K>(key: (value: T) => K, ordering: Ordering<K>): Ordering<T> {
    return this.orElse(ordering.on(key));
  }
}

export function comparePlain<T extends number | bigint | boolean>(left: T, right: T): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

/** Java's total order: -0.0 is below 0.0, and NaN is above everything. */
export function compareDoubles(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  if (left === right) return left === 0 ? comparePlain(1 / left, 1 / right) : 0;
  return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** `String.compareTo`, with Java's exact result. */
export function compareStrings(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const difference = left.charCodeAt(i) - right.charCodeAt(i);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

/** `Comparable.compareTo` of any generic value. */
export function compareNaturally(left: unknown, right: unknown): number {
  if (left === null || right === null) throw new NullPointerException();
  if (typeof left === 'string') return compareStrings(left, right as string);
  if (typeof left === 'number' || left instanceof BoxedDouble || left instanceof BoxedFloat) {
    return compareDoubles(unboxDouble(left), unboxDouble(right));
  }
  if (left instanceof BoxedNumber) return left.value - (right as BoxedNumber).value;
  if (typeof left !== 'object') return comparePlain(left as bigint, right as bigint);
  const comparable = left as { compareTo?(other: unknown): number };
  if (comparable.compareTo) return comparable.compareTo(right);
  throw new ClassCastException(
    `class ${classNameOf(left)} cannot be cast to class java.lang.Comparable`,
  );
}

class PlainOrdering<T extends number | bigint | boolean> extends Ordering<T> {
  compare(left: T, right: T): number {
    return comparePlain(left, right);
  }

  /** A typed array sorts numbers without calling back for each comparison. */
  override sortArray(values: T[]): T[] {
    if (values.length < 32 || typeof values[0] !== 'number') return values.sort(comparePlain);
    const sorted = new Int32Array(values as number[]).sort();
    for (let i = 0; i < sorted.length; i++) values[i] = sorted[i] as T;
    return values;
  }
}

class StringOrdering extends Ordering<string> {
  compare(left: string, right: string): number {
    return compareStrings(left, right);
  }

  /** JavaScript's own order is Java's. */
  override sortArray(values: string[]): string[] {
    if (values.length > 1 && values.includes(null as never)) throw new NullPointerException();
    return values.sort();
  }
}

/** Orders by a comparison function, or by a Java comparator. */
export class ComparingOrdering<T> extends Ordering<T> {
  constructor(private readonly comparison: Comparator<T> | Comparator<T>['compare']) {
    super();
  }

  compare(left: T, right: T): number {
    const { comparison } = this;
    return typeof comparison === 'function'
      ? comparison(left, right)
      : comparison.compare(left, right);
  }
}

export class LessThanOrdering<T> extends Ordering<T> {
  constructor(private readonly isLess: (left: T, right: T) => boolean) {
    super();
  }

  compare(left: T, right: T): number {
    if (this.isLess(left, right)) return -1;
    return this.isLess(right, left) ? 1 : 0;
  }
}

export class ReverseOrdering<T> extends Ordering<T> {
  constructor(private readonly forward: Ordering<T>) {
    super();
  }

  compare(left: T, right: T): number {
    return this.forward.compare(right, left);
  }

  override reverse(): Ordering<T> {
    return this.forward;
  }

  equals(other: unknown): boolean {
    return other instanceof ReverseOrdering && other.forward === this.forward;
  }
}

class KeyOrdering<T, K> extends Ordering<T> {
  constructor(
    private readonly key: (value: T) => K,
    private readonly keys: Ordering<K>,
  ) {
    super();
  }

  compare(left: T, right: T): number {
    return this.keys.compare(this.key(left), this.key(right));
  }

  /** Computes each key once. */
  override sortArray(values: T[]): T[] {
    if (values.length < 2) return values;
    const keyed = values.map((value) => ({ key: this.key(value), value }));
    keyed.sort((left, right) => this.keys.compare(left.key, right.key));
    for (let i = 0; i < keyed.length; i++) values[i] = keyed[i].value;
    return values;
  }
}

class ChainedOrdering<T> extends Ordering<T> {
  constructor(
    private readonly first: Comparator<T>,
    private readonly second: Comparator<T>,
  ) {
    super();
  }

  compare(left: T, right: T): number {
    return this.first.compare(left, right) || this.second.compare(left, right);
  }
}

export class TupleOrdering extends Ordering<Product> {
  constructor(readonly elements: readonly Ordering[]) {
    super();
  }

  runtimeClassName(): string {
    return `scala.math.Ordering$Tuple${this.elements.length}Ordering`;
  }

  compare(left: Product, right: Product): number {
    for (let i = 0; i < this.elements.length; i++) {
      const order = this.elements[i].compare(left.productElement(i), right.productElement(i));
      if (order !== 0) return order;
    }
    return 0;
  }
}

/** Orders sequences, and options, as a dictionary does. */
export class LexicalOrdering<T> extends Ordering<Iterable<T>> {
  constructor(private readonly elements: Ordering<T>) {
    super();
  }

  compare(left: Iterable<T>, right: Iterable<T>): number {
    const others = right[Symbol.iterator]();
    for (const value of left) {
      const other = others.next();
      const order = other.done ? 1 : this.elements.compare(value, other.value);
      if (order !== 0) return order;
    }
    return others.next().done ? 0 : -1;
  }
}

function named<T>(name: string, ordering: Ordering<T>): Ordering<T> {
  return registerObject(`scala.math.Ordering.${name}`, ordering);
}

export const intOrdering = named('Int', new PlainOrdering<number>());
export const longOrdering = named('Long', new PlainOrdering<bigint>());
export const booleanOrdering = named('Boolean', new PlainOrdering<boolean>());
export const stringOrdering = named('String', new StringOrdering());
export const doubleOrdering = named(
  'Double.TotalOrdering',
  new ComparingOrdering<unknown>((left, right) =>
    compareDoubles(unboxDouble(left), unboxDouble(right)),
  ),
);
export const naturalOrdering = named('Natural', new ComparingOrdering(compareNaturally));

registerClass('scala.math.Ordering', Ordering);
registerClass('scala.math.Ordering.Plain', PlainOrdering);
registerClass('scala.math.Ordering.Comparing', ComparingOrdering);
registerClass('scala.math.Ordering.LessThan', LessThanOrdering, {
  displayName: 'scala.math.Ordering$$anon$4',
});
registerClass('scala.math.Ordering.Reverse', ReverseOrdering, {
  displayName: 'scala.math.Ordering$Reverse',
});
registerClass('scala.math.Ordering.ByKey', KeyOrdering, {
  displayName: 'scala.math.Ordering$$anon$5',
});
registerClass('scala.math.Ordering.Chained', ChainedOrdering);
registerClass('scala.math.Ordering.OfTuples', TupleOrdering);
registerClass('scala.math.Ordering.Lexical', LexicalOrdering);
