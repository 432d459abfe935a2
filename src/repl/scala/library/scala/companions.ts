import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { ListBuffer, MutableArraySeq } from '../../../../engine/values/collections/buffers.js';
import { ArrayDeque, Queue, Stack } from '../../../../engine/values/collections/deques.js';
import { ScalaHashTable } from '../../../../engine/values/collections/hash-table.js';
import * as maps from '../../../../engine/values/collections/immutable-maps.js';
import { ImmutableQueue } from '../../../../engine/values/collections/immutable-queue.js';
import * as sets from '../../../../engine/values/collections/immutable-sets.js';
import {
  arrayBufferOf,
  iteratorOf,
  listOf,
  NumericRange,
  rangeOf,
  Seq,
  seqOf,
  Vector,
} from '../../../../engine/values/collections/index.js';
import {
  emptyLazyList,
  emptyStream,
  type LazyList,
} from '../../../../engine/values/collections/lazy-list.js';
import { MutableLongMap } from '../../../../engine/values/collections/long-map.js';
import * as mutableMaps from '../../../../engine/values/collections/mutable-maps.js';
import * as mutableSets from '../../../../engine/values/collections/mutable-sets.js';
import '../../../../engine/values/collections/parallel.js';
import { PriorityQueue } from '../../../../engine/values/collections/priority-queue.js';
import { keyEntry, ListTable } from '../../../../engine/values/collections/table.js';
import { TrieTable } from '../../../../engine/values/collections/trie-table.js';
import { longNumeric, type Numeric } from '../../../../engine/values/numeric.js';
import { None, Some, type Option } from '../../../../engine/values/option.js';
import { intOrdering } from '../../../../engine/values/ordering.js';
import { Tuple2 } from '../../../../engine/values/tuples.js';
import { bigDecimalNumeric } from './big-numbers.js';
import { defineFactory, LazyFactory } from './factories.js';

defineFactory(
  'immutable.List immutable.LinearSeq immutable.Seq Seq immutable.Iterable Iterable',
  listOf,
);
defineFactory('immutable.Vector immutable.IndexedSeq IndexedSeq', (items) => new Vector(items));
defineFactory('immutable.ArraySeq', seqOf, { unsafeWrapArray: seqOf });
defineFactory('immutable.Queue', (items) => new ImmutableQueue(new Vector(items)));
defineFactory('Iterator', new LazyFactory((elements) => elements));

defineFactory('immutable.Set Set', sets.setOf);
defineFactory('immutable.HashSet', (items) => new sets.HashSet(TrieTable.of(items.map(keyEntry))));
defineFactory('immutable.ListSet', (items) =>
  new sets.ListSet(new ListTable([])).buildKeyed(items),
);
defineFactory('immutable.TreeSet immutable.SortedSet SortedSet', sets.treeSetOf);
defineFactory(
  'immutable.BitSet',
  (items) => new sets.BitSet(sets.treeSetOf(items, intOrdering).table),
);

defineFactory('immutable.Map Map', maps.defaultMapOf);
defineFactory('immutable.HashMap', maps.hashMapOf);
defineFactory('immutable.ListMap', (items) => new maps.ListMap(sets.insertionOrderTable(items)));
defineFactory(
  'immutable.VectorMap',
  (items) => new maps.VectorMap(sets.insertionOrderTable(items)),
);
defineFactory('immutable.SeqMap', (items) => new maps.SeqMap(sets.insertionOrderTable(items)));
defineFactory('immutable.TreeMap immutable.SortedMap SortedMap', maps.treeMapOf);

defineFactory(
  'mutable.ArrayBuffer mutable.Buffer mutable.IndexedSeq mutable.Seq mutable.Iterable',
  arrayBufferOf,
);
const wrapArray = (items: unknown[]): unknown => new MutableArraySeq(items);
defineFactory('mutable.ArraySeq', wrapArray, { make: wrapArray });
defineFactory('mutable.ListBuffer', (items) => new ListBuffer(items));
defineFactory('mutable.ArrayDeque', (items) => new ArrayDeque(items));
defineFactory('mutable.Queue', (items) => new Queue(items));
defineFactory('mutable.Stack', (items) => new Stack(items));
defineFactory('mutable.PriorityQueue', (items, order) => new PriorityQueue(order).addAll(items));

defineFactory('mutable.HashSet mutable.Set', (items, _, size) =>
  new mutableSets.MutableHashSet(ScalaHashTable.sizedFor(size)).addAll(items),
);
defineFactory('mutable.LinkedHashSet', (items) => new mutableSets.LinkedHashSet().addAll(items));
defineFactory('mutable.TreeSet mutable.SortedSet', (items, order) =>
  new mutableSets.MutableTreeSet(order).addAll(items),
);
defineFactory('mutable.BitSet', (items) => new mutableSets.MutableBitSet().addAll(items));
defineFactory('mutable.HashMap mutable.Map', (items, _, size) =>
  new mutableMaps.MutableHashMap(ScalaHashTable.sizedFor(size)).addAll(items),
);
defineFactory('mutable.LongMap', (items) => new MutableLongMap().addAll(items));
defineFactory('mutable.LinkedHashMap', (items) => new mutableMaps.LinkedHashMap().addAll(items));
defineFactory('mutable.TreeMap mutable.SortedMap', (items, order) =>
  new mutableMaps.MutableTreeMap(order).addAll(items),
);

/** The right side of `#::`, not yet evaluated. */
class Deferrer {
  constructor(
    private readonly kind: LazyList,
    private readonly rest: () => LazyList,
  ) {}

  '#::'(first: () => unknown): LazyList {
    return this.kind.cons(first, this.rest);
  }

  '#:::'(prefix: LazyList): LazyList {
    return prefix.lazyAppendedAll(this.rest);
  }
}

for (const kind of [emptyLazyList, emptyStream]) {
  const name = `immutable.${kind.className()}`;
  registerClass(`scala.collection.${name}.Deferrer`, Deferrer);
  defineFactory(
    name,
    new LazyFactory((elements) =>
      elements.knownSize() === 0 ? kind : kind.deferred(() => elements),
    ),
    {
      empty: () => kind,
      cons: (first: () => never, rest: () => LazyList<never>) => kind.cons(first, rest),
      toDeferrer: (rest: () => LazyList) => new Deferrer(kind, rest),
    },
  );
}

const headAndTail = {
  unapply: (sequence: Seq): Option =>
    sequence.isEmpty() ? None : new Some(new Tuple2(sequence.head(), sequence.tail())),
};
registerObject('scala.collection.+:', headAndTail);
registerObject('scala.#::', headAndTail);
registerObject('scala.collection.:+', {
  unapply: (sequence: Seq): Option =>
    sequence.isEmpty() ? None : new Some(new Tuple2(sequence.init(), sequence.last())),
});

registerObject('scala.collection.immutable.Range', {
  apply: (start: number, end: number, step?: number) => rangeOf(start, end, step),
  inclusive: (start: number, end: number, step?: number) => rangeOf(start, end, step, true),
});

function defineRanges(name: string, fixed?: Numeric): void {
  const ranges =
    (inclusive: boolean) => (start: unknown, end: unknown, step: unknown, given?: Numeric) =>
      new NumericRange(start, end, step, inclusive, (fixed ?? given)!);
  registerObject(`scala.collection.immutable.${name}`, {
    apply: ranges(false),
    inclusive: ranges(true),
  });
}
defineRanges('NumericRange');
defineRanges('Range.Long', longNumeric);
defineRanges('Range.BigDecimal', bigDecimalNumeric);

registerObject('scala.collection.IterableOnce', { iteratorOf });
