/** The way in to the collections: importing it links every class. */
import { registerClass } from '../class-registry.js';
import { traitMatching, traitOf } from '../mix-in.js';
import { Option } from '../option.js';
import { Tuple2 } from '../tuples.js';
import { ArrayBufferSeq, MutableArraySeq, MutableSeq } from './buffers.js';
import { elementsOf } from './builders.js';
import { defaultMapOf, ImmutableMap, TreeMap } from './immutable-maps.js';
import { ImmutableSet, TreeSet } from './immutable-sets.js';
import { ArraySeq, Vector } from './indexed-seqs.js';
import { IterableOnce } from './iterable-once.js';
import { ScalaIterable } from './iterable.js';
import { MapValues, ScalaMap } from './map.js';
import { MutableHashMap, MutableMap, MutableTreeMap } from './mutable-maps.js';
import { MutableSet, MutableTreeSet } from './mutable-sets.js';
import { PriorityQueue } from './priority-queue.js';
import { IndexedSeq, Seq } from './seq.js';
import { KeySet, ScalaSet } from './set.js';
import './deques.js';
import './immutable-queue.js';
import './lazy-list.js';
import './views.js';
import './with-filter.js';

export { ArrayBufferSeq, MutableSeq } from './buffers.js';
export { elementsOf } from './builders.js';
export { ImmutableMap } from './immutable-maps.js';
export { setOf } from './immutable-sets.js';
export { ArraySeq, Vector } from './indexed-seqs.js';
export { IterableOnce } from './iterable-once.js';
export { ScalaIterable } from './iterable.js';
export { iteratorOf, ScalaIterator } from './iterator.js';
export { List, listOf, Nil } from './list.js';
export { ScalaMap } from './map.js';
export { MutableMap } from './mutable-maps.js';
export { NumericRange, Range, rangeOf } from './ranges.js';
export { ArrayBackedSeq, Seq } from './seq.js';
export { ScalaSet } from './set.js';

type Pair<K, V> = Tuple2<K, V> | readonly [K, V];

function tuplesOf<K, V>(pairs: Iterable<Pair<K, V>>): Tuple2<K, V>[] {
  return elementsOf(pairs).map((pair) => (pair instanceof Tuple2 ? pair : new Tuple2(...pair)));
}

/** An immutable ArraySeq over the array itself. */
export function seqOf<A>(elements: readonly A[]): ArraySeq<A> {
  return new ArraySeq(elements as A[]);
}

export function vectorOf<A>(elements: Iterable<A>): Vector<A> {
  return new Vector(elementsOf(elements).slice());
}

export function arrayBufferOf<A>(elements: A[]): ArrayBufferSeq<A> {
  return new ArrayBufferSeq(elements);
}

export function mutableArraySeqOf<A>(elements: A[]): MutableArraySeq<A> {
  return new MutableArraySeq(elements);
}

export function mapOf<K, V>(pairs: Iterable<Pair<K, V>>): ImmutableMap<K, V> {
  return defaultMapOf(tuplesOf(pairs));
}

export function mutableMapOf<K, V>(pairs: Iterable<Pair<K, V>>): MutableMap<K, V> {
  return new MutableHashMap<K, V>().addAll(tuplesOf(pairs));
}

const isImmutableSeq = (value: unknown): boolean =>
  value instanceof Seq && !(value instanceof MutableSeq);

const classes = {
  IterableOnce: traitOf(IterableOnce, Option),
  Iterable: ScalaIterable,
  AbstractIterable: ScalaIterable,
  Seq,
  IndexedSeq,
  Set: ScalaSet,
  Map: ScalaMap,
  'MapOps.KeySet': KeySet,
  'MapOps.Values': MapValues,
  SortedSet: traitOf(TreeSet, MutableTreeSet),
  SortedMap: traitOf(TreeMap, MutableTreeMap),
  'immutable.Iterable': traitMatching(
    (value) =>
      isImmutableSeq(value) || value instanceof ImmutableSet || value instanceof ImmutableMap,
  ),
  'immutable.Seq': traitMatching(isImmutableSeq),
  'immutable.IndexedSeq': traitMatching(
    (value) => isImmutableSeq(value) && value instanceof IndexedSeq,
  ),
  'immutable.LinearSeq': traitMatching(
    (value) => isImmutableSeq(value) && !(value instanceof IndexedSeq),
  ),
  'mutable.Iterable': traitOf(MutableSeq, MutableSet, MutableMap, PriorityQueue),
};
for (const [name, implementation] of Object.entries(classes)) {
  registerClass(`scala.collection.${name}`, implementation);
}
