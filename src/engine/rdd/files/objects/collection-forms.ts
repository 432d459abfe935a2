import { unsupported } from '../../../errors/spark-errors.js';
import { ScalaHashTable } from '../../../values/collections/hash-table.js';
import {
  elementsOf,
  NumericRange,
  rangeOf,
  type Range,
} from '../../../values/collections/index.js';
import type { PriorityQueue } from '../../../values/collections/priority-queue.js';
import type { JavaCollection } from '../../../values/java-collections/collection.js';
import type { JavaMap } from '../../../values/java-collections/maps.js';
import { JavaList } from '../../../values/java-collections/lists.js';
import { MutableSortedTable } from '../../../values/collections/sorted-table.js';
import { keyEntry } from '../../../values/collections/table.js';
import { naturalOrdering, type Ordering } from '../../../values/ordering.js';
import type { Numeric } from '../../../values/numeric.js';
import type { Tuple2 } from '../../../values/tuples.js';
import { CompactBuffer } from '../../compact-buffer.js';
import { callStatic, construct, type StoredForm } from './stored-form.js';

type Elements = Iterable<unknown>;

const PACKAGE = 'scala.collection';

function qualified(name: string): string {
  return `${PACKAGE}.${name}`;
}

/** Its parts are its elements, from which its companion builds it again. */
function plain(name: string, ...otherClasses: string[]): StoredForm<Elements> {
  return {
    name: qualified(name),
    classes: [name, ...otherClasses].map(qualified),
    parts: elementsOf,
    rebuild: (elements: unknown[]) => callStatic(qualified(name), 'apply', elements),
  };
}

function sorted(
  name: string,
  ...otherClasses: string[]
): StoredForm<Elements & { ordering(): Ordering }> {
  return {
    ...plain(name, ...otherClasses),
    parts: (collection) => [collection.ordering(), ...collection],
    rebuild: ([ordering, ...elements]: unknown[]) =>
      callStatic(qualified(name), 'apply', elements, ordering),
  };
}

/** The number of its buckets decides the order in which it gives its elements. */
function hashed(name: string): StoredForm<Elements & { table: unknown }> {
  return {
    name: qualified(name),
    parts: (collection) => [(collection.table as ScalaHashTable).capacity, ...collection],
    rebuild([buckets, ...elements]: [number, ...unknown[]]) {
      const table = new ScalaHashTable(buckets);
      const isMap = name.endsWith('Map');
      table.putAll(isMap ? (elements as Tuple2[]) : elements.map(keyEntry));
      return construct(qualified(name), table);
    },
  };
}

function javaCollection(name: string): StoredForm<JavaCollection> {
  return {
    name: `java.util.${name}`,
    parts: (collection) => inDefaultOrder(collection, name).asArray(),
    rebuild(elements: unknown[]) {
      const collection = construct<JavaCollection>(`java.util.${name}`);
      for (const element of elements) collection.add(element);
      return collection;
    },
  };
}

function javaMap(name: string): StoredForm<JavaMap> {
  return {
    name: `java.util.${name}`,
    parts: (map) => inDefaultOrder(map, name).table.entries(),
    rebuild(entries: Tuple2[]) {
      const map = construct<JavaMap>(`java.util.${name}`);
      for (const { _1: key, _2: value } of entries) map.put(key, value);
      return map;
    },
  };
}

function inDefaultOrder<T extends object>(collection: T, name: string): T {
  const { table, isInAccessOrder } = collection as { table?: unknown; isInAccessOrder?: boolean };
  const hasComparator = table instanceof MutableSortedTable && table.ordering !== naturalOrdering;
  if (!hasComparator && !isInAccessOrder) return collection;
  throw unsupported(`saving a java.util.${name} with an order of its own in an object file`);
}

export const COLLECTION_FORMS: readonly StoredForm[] = [
  plain('immutable.List', 'immutable.::', 'immutable.Nil$'),
  plain('immutable.Vector', 'immutable.Vector.Patched'),
  plain('immutable.ArraySeq'),
  plain('immutable.Queue'),
  plain('immutable.Set', 'immutable.Set.Small', 'immutable.MapOps.ImmutableKeySet'),
  plain('immutable.HashSet'),
  plain('immutable.ListSet'),
  plain('immutable.BitSet'),
  plain('immutable.Map', 'immutable.Map.Small'),
  plain('immutable.HashMap'),
  plain('immutable.ListMap'),
  plain('immutable.SeqMap'),
  plain('immutable.VectorMap'),
  sorted('immutable.TreeSet', 'SortedMapOps.KeySortedSet'),
  sorted('immutable.TreeMap'),
  plain('mutable.ArraySeq'),
  plain('mutable.ArrayBuffer'),
  plain('mutable.ListBuffer'),
  plain('mutable.ArrayDeque'),
  plain('mutable.Queue'),
  plain('mutable.Stack'),
  plain('mutable.LinkedHashSet'),
  plain('mutable.LinkedHashMap'),
  plain('mutable.BitSet'),
  hashed('mutable.HashSet'),
  hashed('mutable.HashMap'),
  sorted('mutable.TreeSet'),
  sorted('mutable.TreeMap'),
  { ...sorted('mutable.PriorityQueue'), parts: (queue: PriorityQueue) => [queue.ord(), ...queue] },
  {
    name: qualified('immutable.Range'),
    classes: ['immutable.Range.Inclusive', 'immutable.Range.Exclusive'].map(qualified),
    parts: (range: Range) => [range.start(), range.end(), range.step(), range.isInclusive()],
    rebuild: (parts: Parameters<typeof rangeOf>) => rangeOf(...parts),
  },
  {
    name: qualified('immutable.NumericRange'),
    parts: (range: NumericRange) => [
      range.start(),
      range.end(),
      range.step(),
      range.isInclusive(),
      range.numeric,
    ],
    rebuild: (parts: [unknown, unknown, unknown, boolean, Numeric]) => new NumericRange(...parts),
  },
  {
    name: 'org.apache.spark.util.collection.CompactBuffer',
    parts: elementsOf,
    rebuild: (elements: unknown[]) => new CompactBuffer(elements),
  },
  {
    name: 'java.util.List',
    parts: (list: JavaList) => [
      list.freedom !== 'read only',
      list.freedom === 'open',
      ...list.asArray(),
    ],
    rebuild([canSet, canGrow, ...elements]: unknown[]): JavaList {
      if (!canSet) return new JavaList(elements, 'read only');
      return new JavaList(elements, canGrow ? 'open' : 'fixed size');
    },
  },
  ...'ArrayList LinkedList ArrayDeque Vector Stack HashSet LinkedHashSet TreeSet'
    .split(' ')
    .map(javaCollection),
  ...'HashMap LinkedHashMap TreeMap Properties concurrent.ConcurrentHashMap'
    .split(' ')
    .map(javaMap),
];
