import { cancelFlag, checkCancelled } from '../runtime/cancellation.js';

export const END: unique symbol = Symbol('end');
export type End = typeof END;

/**
 * Gives a partition's next value, and END from then on. A chain of narrow operators is a chain
 * of these calls: one pass, with nothing allocated between them.
 */
export type Cursor<T = unknown> = () => T | End;

export const emptyCursor: Cursor<never> = () => END;

export function arrayCursor<T>(values: ArrayLike<T>): Cursor<T> {
  let index = 0;
  return () => (index < values.length ? values[index++] : END);
}

/** Takes a JavaScript array, or any Scala collection or iterator. */
export function cursorOf<T>(values: Iterable<T>): Cursor<T> {
  if (Array.isArray(values)) return arrayCursor(values as T[]);
  const iterator = values[Symbol.iterator]();
  return () => {
    if (cancelFlag[0] !== 0) checkCancelled();
    const step = iterator.next();
    return step.done ? END : step.value;
  };
}

export function* valuesOf<T>(cursor: Cursor<T>): Generator<T, void> {
  for (let value = cursor(); value !== END; value = cursor()) yield value;
}

export function drain<T>(cursor: Cursor<T>, consume: (value: T) => unknown): void {
  for (let value = cursor(); value !== END; value = cursor()) consume(value);
}

export function toArray<T>(cursor: Cursor<T>): T[] {
  const values: T[] = [];
  for (let value = cursor(); value !== END; value = cursor()) values.push(value);
  return values;
}

export function foldCursor<T, U>(cursor: Cursor<T>, zero: U, add: (sum: U, value: T) => U): U {
  let sum = zero;
  for (let value = cursor(); value !== END; value = cursor()) sum = add(sum, value);
  return sum;
}

export function mapCursor<T, U>(cursor: Cursor<T>, f: (value: T) => U): Cursor<U> {
  return () => {
    const value = cursor();
    return value === END ? END : f(value);
  };
}

export function filterCursor<T>(cursor: Cursor<T>, keep: (value: T) => boolean): Cursor<T> {
  return () => {
    let value = cursor();
    while (value !== END && !keep(value)) value = cursor();
    return value;
  };
}

export function flatMapCursor<T, U>(cursor: Cursor<T>, open: (value: T) => Cursor<U>): Cursor<U> {
  let inner: Cursor<U> = emptyCursor;
  return () => {
    for (;;) {
      const item = inner();
      if (item !== END) return item;
      const value = cursor();
      if (value === END) return END;
      inner = open(value);
    }
  };
}

export function takeCursor<T>(cursor: Cursor<T>, count: number): Cursor<T> {
  return () => (count-- > 0 ? cursor() : END);
}
