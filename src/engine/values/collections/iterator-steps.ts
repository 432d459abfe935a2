/** The iterator operations that read best as generators. */
import { Tuple2 } from '../tuples.js';
import type { Predicate } from './iterable-once.js';
import type { ScalaIterator } from './iterator.js';

export function* takeWhile<A>(source: Iterable<A>, test: Predicate<A>): Generator<A> {
  for (const element of source) {
    if (!test(element)) return;
    yield element;
  }
}

export function* padTo<A>(source: ScalaIterator<A>, length: number, filler: A): Generator<A> {
  for (let count = 0; source.hasNext() || count < length; count++) {
    yield source.hasNext() ? source.next() : filler;
  }
}

export function* zip<A, B>(
  left: ScalaIterator<A>,
  right: ScalaIterator<B>,
): Generator<Tuple2<A, B>> {
  while (left.hasNext() && right.hasNext()) yield new Tuple2(left.next(), right.next());
}

export function* zipAll<A, B>(
  left: ScalaIterator<A>,
  right: ScalaIterator<B>,
  leftFiller: A,
  rightFiller: B,
): Generator<Tuple2<A, B>> {
  while (left.hasNext() || right.hasNext()) {
    const first = left.hasNext() ? left.next() : leftFiller;
    yield new Tuple2(first, right.hasNext() ? right.next() : rightFiller);
  }
}

/** A window is given only if it holds an element that no earlier one did. */
export function* windows<A>(source: ScalaIterator<A>, width: number, step: number): Generator<A[]> {
  let window: A[] = [];
  while (source.hasNext()) {
    while (window.length < width && source.hasNext()) window.push(source.next());
    const kept = window.slice(step);
    yield window;
    window = kept;
    for (let gap = step - width; gap > 0 && source.hasNext(); gap--) source.next();
  }
}

interface Link<A> {
  readonly element?: A;
  next?: Link<A>;
}

/** Two readers of one source; only what lies between them is kept. */
export function duplicate<A>(source: ScalaIterator<A>): [Generator<A>, Generator<A>] {
  function* follow(link: Link<A>): Generator<A> {
    while (link.next || source.hasNext()) {
      link = link.next ??= { element: source.next() };
      yield link.element as A;
    }
  }
  const start = {};
  return [follow(start), follow(start)];
}
