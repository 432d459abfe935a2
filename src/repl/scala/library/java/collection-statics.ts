/** `Collections`, `Arrays`, `Comparator` and the factories of Java's collections. */
import {
  NoSuchElementException,
  NullPointerException,
} from '../../../../engine/errors/java-exceptions.js';
import { registerClass, registerObject } from '../../../../engine/values/class-registry.js';
import { tabulate } from '../../../../engine/values/collections/builders.js';
import { seqOf } from '../../../../engine/values/collections/index.js';
import { keyEntry } from '../../../../engine/values/collections/table.js';
import { javaEquals } from '../../../../engine/values/equality.js';
import { hashCode, javaListHash } from '../../../../engine/values/hashing.js';
import {
  JavaList,
  JavaMap,
  JavaSet,
  type JavaCollection,
} from '../../../../engine/values/java-collections/index.js';
import { JavaEntry } from '../../../../engine/values/java-collections/maps.js';
import {
  JavaStream,
  orderingOf,
  type JavaFunction,
} from '../../../../engine/values/java-collections/stream.js';
import {
  JavaLinkedTable,
  ReadOnlyTable,
} from '../../../../engine/values/java-collections/tables.js';
import { naturalOrdering, Ordering, type Comparator } from '../../../../engine/values/ordering.js';
import { JavaRandom } from '../../../../engine/values/random.js';
import { toText } from '../../../../engine/values/to-text.js';
import { Tuple2 } from '../../../../engine/values/tuples.js';
import { copyOfRange } from '../scala/arrays.js';
import { shuffleArray } from '../scala/random.js';
import { javaIteratorOf } from './converters.js';

type Order = Comparator<unknown> | null | undefined;

const frozenTable = (entries: Tuple2[]): ReadOnlyTable<unknown, unknown> =>
  new ReadOnlyTable(new JavaLinkedTable().putAll(entries));
const frozenList = (elements: Iterable<unknown> = []): JavaList =>
  new JavaList([...elements], 'read only');
const frozenSet = (elements: Iterable<unknown> = []): JavaSet =>
  new JavaSet(frozenTable(Array.from(elements, keyEntry)));

/** Takes keys and values in turn. */
function frozenMap(...parts: unknown[]): JavaMap {
  return new JavaMap(
    frozenTable(tabulate(parts.length / 2, (i) => new Tuple2(parts[2 * i], parts[2 * i + 1]))),
  );
}

function binarySearch(elements: readonly unknown[], key: unknown, order: Order): number {
  const result = seqOf(elements).search(key, orderingOf(order));
  return 'foundIndex' in result ? result.insertionPoint() : -result.insertionPoint() - 1;
}

function maximum(elements: JavaCollection, ordering: Ordering): unknown {
  if (elements.isEmpty()) throw new NoSuchElementException();
  return seqOf(elements.asArray()).max(ordering);
}

const reverseOrder = (order?: Order): Ordering => orderingOf(order).reverse();

registerObject('java.util.List', { of: frozenList, copyOf: frozenList });
registerObject('java.util.Set', { of: frozenSet, copyOf: frozenSet });
registerObject('java.util.Map', {
  of: frozenMap,
  entry: (key: unknown, value: unknown) => new JavaEntry(key, value),
});

registerObject('java.util.Collections', {
  emptyList: frozenList,
  emptySet: frozenSet,
  emptyMap: frozenMap,
  singletonList: (element: unknown) => frozenList([element]),
  singleton: (element: unknown) => frozenSet([element]),
  singletonMap: frozenMap,
  nCopies: (count: number, element: unknown) => frozenList(tabulate(count, () => element)),
  unmodifiableList: (list: JavaList) => new JavaList(list.items, 'read only'),
  unmodifiableSet: (set: JavaSet) => new JavaSet(new ReadOnlyTable(set.table)),
  unmodifiableMap: (map: JavaMap) => new JavaMap(new ReadOnlyTable(map.table)),
  /** A value never has two threads. */
  synchronized: (collection: unknown) => collection,
  sort: (list: JavaList, order: Order) => list.sort(order),
  reverse: (list: JavaList) => list.setAll(list.items.toReversed()),
  shuffle: (list: JavaList, random = new JavaRandom()) =>
    list.setAll(shuffleArray([...list], random)),
  swap: (list: JavaList, left: number, right: number) =>
    list.set(left, list.set(right, list.get(left))),
  rotate(list: JavaList, distance: number) {
    const cut = -distance % Math.max(list.size(), 1);
    list.setAll([...list.items.slice(cut), ...list.items.slice(0, cut)]);
  },
  fill: (list: JavaList, element: unknown) => list.setAll(list.items.map(() => element)),
  addAll: (target: JavaCollection, elements: unknown[]) => target.addAll(elements),
  max: (elements: JavaCollection, order: Order) => maximum(elements, orderingOf(order)),
  min: (elements: JavaCollection, order: Order) => maximum(elements, reverseOrder(order)),
  frequency: (elements: JavaCollection, value: unknown) =>
    elements.asArray().filter((element) => javaEquals(value, element)).length,
  disjoint: (left: JavaCollection, right: JavaCollection) =>
    !left.asArray().some((each) => right.contains(each)),
  binarySearch: (list: JavaList, key: unknown, order: Order) =>
    binarySearch(list.items, key, order),
  reverseOrder,
});

function arrayText(array: unknown[] | null, elementText = toText): string {
  return array === null ? 'null' : `[${array.map((element) => elementText(element)).join(', ')}]`;
}

function deepText(value: unknown): string {
  return Array.isArray(value) ? arrayText(value, deepText) : toText(value);
}

function sameArrays(left: unknown, right: unknown, same = javaEquals): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return javaEquals(left, right);
  return (
    left.length === right.length && left.every((element, index) => same(element, right[index]))
  );
}

const deepEquals = (left: unknown, right: unknown): boolean => sameArrays(left, right, deepEquals);

registerObject('java.util.Arrays', {
  asList: (elements: unknown[]) => new JavaList(elements, 'fixed size'),
  toText: (array: unknown[] | null) => arrayText(array),
  deepToString: deepText,
  areEqual: (left: unknown, right: unknown) => sameArrays(left, right),
  deepEquals,
  hashOf: (array: unknown[] | null) => (array === null ? 0 : javaListHash(array)),
  sort: (array: unknown[], order: Order) => orderingOf(order).sortArray(array),
  sortRange(array: unknown[], from: number, until: number) {
    naturalOrdering
      .sortArray(array.slice(from, until))
      .forEach((each, i) => (array[from + i] = each));
  },
  fill: (array: unknown[], element: unknown) => array.fill(element),
  fillRange: (array: unknown[], from: number, until: number, element: unknown) =>
    array.fill(element, from, until),
  copyOf: (array: unknown[], length: number) => copyOfRange(array, 0, length),
  copyOfRange,
  binarySearch,
  stream: (array: unknown[]) => new JavaStream(array),
});

registerObject('java.util.Objects', {
  areEqual: javaEquals,
  deepEquals,
  hash: javaListHash,
  hashOf: hashCode,
  toText: (value: unknown, ifNull = 'null') => (value === null ? ifNull : toText(value)),
  isNull: (value: unknown) => value === null,
  nonNull: (value: unknown) => value !== null,
  requireNonNull(value: unknown, message?: string) {
    if (value === null) throw new NullPointerException(message);
    return value;
  },
  requireNonNullElse: (value: unknown, fallback: unknown) => value ?? fallback,
});

class KeyComparator extends Ordering {
  constructor(
    private readonly key: JavaFunction<unknown, unknown>,
    private readonly keys: Ordering,
  ) {
    super();
  }

  compare(left: unknown, right: unknown): number {
    return this.keys.compare(this.key.apply(left), this.key.apply(right));
  }
}
registerClass('java.util.Comparators.ByKey', KeyComparator);

registerObject('java.util.Comparator', {
  naturalOrder: () => naturalOrdering,
  reverseOrder,
  comparing: (key: JavaFunction<unknown, unknown>, order: Order) =>
    new KeyComparator(key, orderingOf(order)),
  reversed: reverseOrder,
  thenComparing: (first: Order, second: Comparator<unknown>) => orderingOf(first).orElse(second),
});

registerObject('java.util.stream.Stream', {
  of: (elements: unknown[]) => new JavaStream(elements),
  toList: (stream: JavaStream) => frozenList(stream.elements),
  iterator: (stream: JavaStream) => javaIteratorOf(stream.elements),
});
