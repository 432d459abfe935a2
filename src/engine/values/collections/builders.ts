import { checkCancelled } from '../../runtime/cancellation.js';
import type { Tuple2 } from '../tuples.js';
import type { ArrayBufferSeq } from './buffers.js';
import type { ImmutableMap } from './immutable-maps.js';
import type { ImmutableSet } from './immutable-sets.js';
import type { IterableOnce } from './iterable-once.js';
import type { ScalaIterable } from './iterable.js';
import type { ScalaIterator } from './iterator.js';
import type { List } from './list.js';
import type { Seq } from './seq.js';
import type { MapView, View } from './views.js';
import type { ScalaMap } from './map.js';

/** A builder that takes a mutable array keeps it. */
export interface Builders {
  iterator<A>(elements: Iterable<A>): ScalaIterator<A>;
  list<A>(elements: readonly A[]): List<A>;
  range(start: number, end: number): Seq<number>;
  vector<A>(elements: A[]): Seq<A>;
  arraySeq<A>(elements: A[]): Seq<A>;
  buffer<A>(elements: A[]): ArrayBufferSeq<A>;
  stream<A>(elements: ScalaIterator<A>): Seq<A>;
  set<A>(elements: readonly A[]): ImmutableSet<A>;
  map<K, V>(entries: readonly Tuple2<K, V>[]): ImmutableMap<K, V>;
  hashMap<K, V>(entries: readonly Tuple2<K, V>[]): ImmutableMap<K, V>;
  view<A>(source: ScalaIterable<A>): View<A>;
  mapView<K, V>(source: ScalaMap<K, V>): MapView<K, V>;
  withFilter<A>(source: ScalaIterable<A>, test: (element: A) => boolean): ScalaIterable<A>;
}

/**
 * Lets a base class make its own subclasses without importing them, which would be a cycle.
 * Importing index.ts fills it.
 */
export const build = {} as Builders;

/** What may stand where Scala asks for an `IterableOnce`. */
export type Elements<A> = Pick<IterableOnce<A>, 'asArray' | 'iterator' | 'knownSize'> & Iterable<A>;

/** The elements, often without a copy: never change the result. */
export function elementsOf<A>(source: Iterable<A>): readonly A[] {
  if (Array.isArray(source)) return source as A[];
  return (source as Partial<Elements<A>>).asArray?.() ?? [...source];
}

export function knownSizeOf(source: Iterable<unknown>): number {
  if (Array.isArray(source)) return source.length;
  return (source as Partial<Elements<unknown>>).knownSize?.() ?? -1;
}

/** Appends, and now and then lets Ctrl-C or a full heap stop an endless source. */
export function pushChecked<A>(target: A[], element: A): void {
  if ((target.push(element) & 0xfff) === 0) checkCancelled();
}

export function pushAll<A>(target: A[], source: Iterable<A>): A[] {
  const elements = elementsOf(source);
  for (let i = 0, count = elements.length; i < count; i++) pushChecked(target, elements[i]);
  return target;
}

export function tabulate<A>(length: number, element: (index: number) => A): A[] {
  const elements: A[] = [];
  for (let i = 0; i < length; i++) pushChecked(elements, element(i));
  return elements;
}
